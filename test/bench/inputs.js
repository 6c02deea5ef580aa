// The benchmark's rosters and configs. They are large and slow to make, so they are kept between runs.
import { execFileSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { writeNextYear } from './next-year.js';
import { writeVaried } from './varied.js';

export const project = (...parts) => resolve(import.meta.dirname, '../..', ...parts);

export const FOLDER = project('out/bench');
export const BASELINE = project('test/bench/baseline');

async function kept(name, make) {
  const [file, partial] = [join(FOLDER, name), join(FOLDER, 'partial')];
  if (existsSync(file)) return file;
  mkdirSync(dirname(file), { recursive: true });
  const descriptor = openSync(partial, 'w');
  await make(descriptor, partial);
  closeSync(descriptor);
  renameSync(partial, file);
  return file;
}

const linesOf = (file) => readFileSync(file, 'utf8').trimEnd().split('\n');

/** The rows of `source`, over and over, with ids of their own. */
export function repeatedRoster(name, source, rows) {
  return kept(name, (descriptor) => {
    const [heading, ...lines] = linesOf(source);
    writeFileSync(descriptor, `${heading}\n`);
    for (let start = 0; start < rows; start += 100_000) {
      const block = Array.from({ length: Math.min(100_000, rows - start) }, (_, row) => {
        const line = lines[(start + row) % lines.length];
        return `${String(start + row + 1).padStart(7, '0')}${line.slice(line.indexOf(','))}\n`;
      });
      writeFileSync(descriptor, block.join(''));
    }
  });
}

/** One of `test/plans`, with about so many members like its own. */
export function planRoster(name, rows) {
  const source = project('test/plans', name, 'roster.csv');
  return kept(`${name}-varied-${rows}.csv`, (_, file) =>
    writeVaried(file, source, rows / (linesOf(source).length - 1)),
  );
}

/** A folder of the Ministry's four files, like the RPPS template's, with ten employers in `ORGAO`. */
export async function regimeRoster(rows) {
  const sample = project('config/templates/rpps/cadastro');
  const isMembers = (name) => name !== 'DEPENDENTES.csv';
  const names = readdirSync(sample);
  const members = names.filter(isMembers).reduce((all, name) => all + linesOf(join(sample, name)).length - 1, 0);
  for (const name of names)
    await kept(join(`regime-${rows}`, name), (_, file) =>
      writeVaried(file, join(sample, name), rows / members, isMembers(name) && 'ORGAO'),
    );
  return join(FOLDER, `regime-${rows}`);
}

export const nextYearRoster = (source) => kept(`next-${basename(source)}`, (file) => writeNextYear(source, file));

export function baselineRoster(python, rows) {
  return kept(`baseline-${rows}.csv`, (descriptor) =>
    execFileSync(python, [join(BASELINE, 'make_roster.py'), String(rows), '1'], {
      stdio: ['ignore', descriptor, 'inherit'],
    }),
  );
}

/** As Excel saves it: shared strings, and real numbers and dates. */
export function workbookRoster(name, source, rows) {
  return kept(name, async (_, filename) => {
    const { default: ExcelJS } = await import('exceljs');
    const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true, useStyles: true });
    const sheet = workbook.addWorksheet('Roster');
    const typed = (text, column) =>
      text === '' ? null : /^\d{4}-/.test(text) ? new Date(text) : column > 0 && /^\d/.test(text) ? Number(text) : text;
    for (const line of linesOf(source).slice(0, rows + 1)) sheet.addRow(line.split(',').map(typed)).commit();
    await workbook.commit();
  });
}

/** The example study, on another census. */
export function studyFile(census) {
  const file = join(FOLDER, `${basename(census)}.json`);
  const example = parse(readFileSync(project('config/study/mortality.yaml'), 'utf8'));
  writeFileSync(file, JSON.stringify({ ...example, census }));
  return file;
}

/** One of the example configs, with `changes`. */
export function configFile(name, example, changes) {
  const file = join(FOLDER, `${name}.json`);
  // The baseline computes version 1, and must be given the same work.
  const plain = { method_version: 1, sensitivities: false, ...(example === 'example' && { scenarios: null }) };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, JSON.stringify({ extends: project(`config/${example}.yaml`), ...plain, ...changes }));
  return file;
}

/** 75 years with entrants, 10,000 trials of a policy that amortises and smooths, and the spread from the lives. */
export const FORECAST = {
  methods: ['puc'],
  assets: 4e10,
  forecast: {
    years: 75,
    entrants: {},
    policies: {
      layered: { replaces: ['sponsor'], amortisation: { years: 20, growth: 'pay' }, smoothing: { years: 5 } },
    },
    risk: {
      trials: 10_000,
      asset_classes: {
        bonds: { weight: 0.6, expected_return: 0.04, volatility: 0.06 },
        equities: { weight: 0.3, expected_return: 0.065, volatility: 0.2 },
        property: { weight: 0.1, expected_return: 0.05, volatility: 0.12 },
      },
      correlations: { equities: { bonds: 0.25 }, property: { bonds: 0.2, equities: 0.5 } },
      funded_ratio_below: 0.8,
      contributions_above: 0.3,
    },
  },
};
