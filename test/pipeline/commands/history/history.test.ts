import fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { meeting, startUntil } from '../../../support/faults.js';
import { folderWith, project, readCsv, readJson } from '../../../support/files.js';
import { BASIS, edit, pensioners, snapshot, TABLE, WORTH } from '../../../support/small-fund.js';
import { readBack } from '../../stages/reports/read-back.js';

const DATES = ['2023-12-31', '2024-12-31', '2025-12-31'];
const COMMAND = ['history', 'years', '--out', 'out'];
const year = (number, assets) =>
  `extends: basis.json\nvaluation_date: ${number}-12-31\nroster: ../rosters/${number}.csv\nassets: ${assets}\n`;

const FILES = {
  'years/basis.json': JSON.stringify(BASIS),
  'years/life.csv': TABLE,
  'years/2023.yaml': year(2023, 900),
  'years/2024.yaml': year(2024, 5400),
  'years/2025.yaml': year(2025, 9000),
  'rosters/2023.csv': pensioners(1000),
  'rosters/2024.csv': pensioners(1000, 2000),
  'rosters/2025.csv': pensioners(4000),
};

const trendOf = (root, options) => readCsv(join(root, 'out/history.csv'), options);
const column = (root, name) => trendOf(root).map((row) => row[name]);
const workbookOf = (root) => readBack((path) => fs.copyFileSync(join(root, 'out/history.xlsx'), path));

function history(cwd, args = COMMAND, env = process.env) {
  const { status, stdout, stderr } = lastro([...args, '--json'], { cwd, env });
  const { runs, exit_status: stated } = JSON.parse(stdout);
  expect(stated).toBe(status);
  return { status, stderr, runs, valued: runs?.filter((run) => run.valued).map((run) => run.valuation_date) };
}

let original, first;
beforeAll(() => {
  original = folderWith(FILES);
  first = lastro([...COMMAND, '--workers', '2'], { cwd: original });
});

/** A copy of the folder after the first run. Every file has a new time and place. */
function afterFirstRun() {
  const root = folderWith();
  fs.cpSync(original, root, { recursive: true });
  return root;
}

describe('the first run', () => {
  test('values each config as lastro value does', () => {
    expect(first.status).toBe(0);
    expect(first.stdout).toMatch(/2024-12-31: valued\n[^]*2024-12-31 +Current +2 +5,400.00 +100.00%/);
    expect(fs.readdirSync(join(original, 'out'))).toEqual([
      '.lastro-files.json',
      ...DATES,
      'history.csv',
      'history.xlsx',
    ]);
    const alone = folderWith();
    lastro(['value', 'years/2024.yaml', '--out', alone], { cwd: original });
    expect(snapshot(join(original, 'out', DATES[1]))).toEqual(snapshot(alone));
  });

  test('writes the trend', () => {
    expect(trendOf(original)).toMatchObject([
      { valuation_date: DATES[0], members: '1', reserve: '1800.00', surplus: '-900.00', funded_ratio: '0.500000' },
      { valuation_date: DATES[1], members: '2', reserve: '5400.00', roster_benefits: '3000.00', source: '2024.yaml' },
      { valuation_date: DATES[2], status: 'current', puc_liability: '7200.00', surplus: '1800.00', note: '' },
    ]);
  });

  test('draws it in a workbook', async () => {
    const { names, rows, parts } = await workbookOf(original);
    expect(names).toEqual(['Trend', 'Methods', 'Members', 'Runs']);
    const [, , , , provision, assets] = rows('Trend').find((row) => row[0]?.toISOString?.().startsWith(DATES[2]));
    expect([provision, assets]).toEqual([expect.closeTo(4000 * WORTH), 9000]);
    expect(Object.keys(parts).filter((name) => /charts\/chart/.test(name))).toHaveLength(4);
  });
});

test('measures the assets against the provision and against each method', async () => {
  // With no interest and no exits before 60, 1,000 a year of service: 40,000 in all, of which 20,000 is past service.
  const config = {
    ...BASIS,
    economy: { discount_rate: 0 },
    decrements: { final_age: 60 },
    plan: { benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount: '1000 * service' } } },
    ...{ valuation_date: DATES[0], roster: '../roster.csv', assets: 30_000 },
  };
  const root = folderWith({
    'years/life.csv': TABLE,
    'years/2023.json': JSON.stringify(config),
    'years/2024.json': JSON.stringify({ ...config, valuation_date: DATES[1], methods: ['ean-amount'], assets: 10_000 }),
    'roster.csv': 'id,status,sex,age,service,salary\n1,active,F,40,20,100\n',
  });
  expect(lastro(COMMAND, { cwd: root }).stdout).toMatch(
    /Funded ratio +Against puc +Against ean-amount.*\n.* 75.00% +150.00% .*\n.* 25.00% +50.00% /,
  );
  expect(trendOf(root)).toMatchObject([
    { funded_ratio: '0.750000', puc_funded_ratio: '1.500000', puc_surplus: '10000.00', ean_amount_surplus: '' },
    { funded_ratio: '0.250000', puc_funded_ratio: '', ean_amount_funded_ratio: '0.500000' },
  ]);
  expect(history(root).runs[0].funding.puc.funded_ratio).toBeCloseTo(1.5);
  const { rows } = await workbookOf(root);
  const firstOn = (sheet) => rows(sheet).find((row) => row[0]?.toISOString?.().startsWith(DATES[0]));
  expect(firstOn('Trend').slice(7, 9)).toEqual([expect.closeTo(0.75), expect.closeTo(1.5)]);
  expect(firstOn('Methods')).toContainEqual(expect.closeTo(10_000));
});

describe('a later run', () => {
  test('skips all that is unchanged, and is silent with --quiet', () => {
    const root = afterFirstRun();
    const { ino } = fs.statSync(join(root, 'out', DATES[0], 'members.csv'));
    expect(lastro([...COMMAND, '--quiet'], { cwd: root })).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(fs.statSync(join(root, 'out', DATES[0], 'members.csv')).ino).toBe(ino);
    expect(snapshot(root)).toEqual(snapshot(original));
  });

  test('values the dates whose roster or config changed, even to the same size', () => {
    const root = afterFirstRun();
    edit(join(root, 'rosters/2023.csv'), '1000', '2000');
    edit(join(root, 'years/2025.yaml'), '9000', '3600');
    expect(history(root)).toMatchObject({ status: 0, valued: [DATES[0], DATES[2]] });
    expect(column(root, 'funded_ratio')).toEqual(['0.250000', '1.000000', '0.500000']);
  });

  test('values every date when a table changed', () => {
    const root = afterFirstRun();
    edit(join(root, 'years/life.csv'), '\n70,0\n', '\n70,0.5\n');
    expect(history(root).valued).toEqual(DATES);
    expect(column(root, 'reserve')).toEqual(['1400.00', '4200.00', '5600.00']);
  });

  test('repairs a run that is damaged, lacks a file or comes from another version', () => {
    const root = afterFirstRun();
    edit(join(root, 'out', DATES[0], 'summary.json'), '"reserve": 1', '"reserve": 2');
    fs.rmSync(join(root, 'out', DATES[1], 'inputs/roster'), { recursive: true });
    edit(join(root, 'out', DATES[2], 'manifest.json'), /"version": ".*"/, '"version": "0.0.1"');
    expect(history(root).valued).toEqual(DATES);
    expect(snapshot(root)).toEqual(snapshot(original));
  });

  test('carries on past a failure, and does not show the old figures', async () => {
    const root = afterFirstRun();
    edit(join(root, 'rosters/2023.csv'), '1000', 'much');
    edit(join(root, 'rosters/2025.csv'), '4000', '5000');
    const { status, stderr, runs, valued } = history(root);
    expect([status, valued]).toEqual([2, [DATES[2]]]);
    expect(stderr).toMatch(/2023\.csv:2: error: benefit = "much"[^]*2023-12-31: failed[^]*failed: 1 of 3/);
    expect(runs[0]).toEqual({ ...runs[0], status: 'failed', totals: undefined });
    const filled = Object.entries(trendOf(root)[0]).filter(([, value]) => value !== '');
    expect(filled.map(([heading]) => heading)).toEqual(['valuation_date', 'status', 'source', 'note']);
    expect(column(root, 'reserve')).toEqual(['', '5400.00', '9000.00']);
    expect(snapshot(join(root, 'out', DATES[0]))).toEqual(snapshot(join(original, 'out', DATES[0])));
    const { names, rows, parts } = await workbookOf(root);
    for (const name of names) expect(rows(name)[2][0]).toContain('2023-12-31 (failed)');
    expect(Object.values(parts).join()).not.toContain('v>1800<');
    expect(Object.values((await workbookOf(original)).parts).join()).toContain('v>1800<');
  });

  test('carries on past a full disk, which ends it with status 1', () => {
    const root = folderWith(FILES);
    const { status, stderr } = history(root, COMMAND, meeting({ writing: 'members.csv', action: 'fill' }));
    expect([status, stderr]).toEqual([1, expect.stringContaining('The disk is full')]);
    expect(column(root, 'status')).toEqual(['failed', 'current', 'current']);
  });

  test('marks as stale the run of a config that is gone or unreadable, and keeps its folder', () => {
    const root = afterFirstRun();
    fs.rmSync(join(root, 'years/2023.yaml'));
    fs.writeFileSync(join(root, 'years/2024.yaml'), 'roster: [');
    expect(history(root).status).toBe(2);
    expect(trendOf(root)).toMatchObject([
      { valuation_date: DATES[0], status: 'stale', reserve: '' },
      { valuation_date: DATES[1], status: 'stale', reserve: '' },
      { valuation_date: DATES[2], status: 'current', reserve: '7200.00' },
      { valuation_date: '', status: 'failed', source: '2024.yaml' },
    ]);
    expect(snapshot(join(root, 'out', DATES[0]))).toEqual(snapshot(join(original, 'out', DATES[0])));
  });

  test('ends with status 3 for as long as a date has rows left out', () => {
    const root = afterFirstRun();
    fs.appendFileSync(join(root, 'years/2024.yaml'), 'on_invalid: skip');
    edit(join(root, 'rosters/2024.csv'), '2000', '-1');
    expect(history(root)).toMatchObject({ status: 3, valued: [DATES[1]] });
    expect(history(root)).toMatchObject({ status: 3, valued: [], stderr: expect.stringContaining('left out: 1 of 2') });
    expect(trendOf(root)[1]).toMatchObject({ status: 'incomplete', rows_rejected: '1', reserve: '1800.00' });
  });

  test("shows no surplus for a year that inherits another's assets", () => {
    const root = afterFirstRun();
    fs.writeFileSync(
      join(root, 'years/2025.yaml'),
      year(2025)
        .replace('basis.json', '2024.yaml')
        .replace(/assets.*/, ''),
    );
    expect(history(root).stderr).toContain('inherits assets from 2024.yaml');
    expect(trendOf(root)[2]).toMatchObject({ reserve: '7200.00', assets: '', surplus: '', funded_ratio: '' });
  });

  test('resumes after a kill, and meanwhile shows the dates to come as pending', () => {
    const root = afterFirstRun();
    edit(join(root, 'years/basis.json'), '0.25', '0');
    const env = meeting({ writing: 'roster.1.2024\\.csv', action: 'kill' });
    expect(lastro(COMMAND, { cwd: root, env }).signal).toBe('SIGKILL');
    expect(column(root, 'status')).toEqual(['current', 'pending', 'pending']);
    expect(column(root, 'reserve')).toEqual(['2000.00', '', '']);
    expect(history(root)).toMatchObject({ status: 0, valued: DATES.slice(1) });
    expect(column(root, 'reserve')).toEqual(['2000.00', '6000.00', '8000.00']);
    expect(Object.keys(snapshot(root)).sort()).toEqual(Object.keys(snapshot(original)).sort());
  });

  test('is refused while another holds the folder', async () => {
    const root = folderWith(FILES);
    const { child, resume } = await startUntil({ writing: 'manifest', action: 'pause' }, COMMAND, root);
    expect(history(root)).toMatchObject({ status: 2, stderr: expect.stringContaining(`(process ${child.pid})`) });
    expect(await resume()).toMatchObject({ status: 0 });
    expect(snapshot(root)).toEqual(snapshot(original));
  });

  test.each([
    ['a mistyped path', ['yaers', '--out', 'out'], 'no such file'],
    ['a folder without configs', ['rosters', '--out', 'out'], 'no config'],
    ['two bases', ['years/2023.yaml', 'years/2024.yaml', '--rosters', 'rosters', '--out', 'out'], 'one config'],
    ["a run's folder", ['years', '--out', `out/${DATES[0]}`], 'single run'],
    ["the rosters' folder", ['years/2023.yaml', '--rosters', 'rosters', '--out', 'rosters'], 'among the rosters'],
  ])('changes nothing when given %s', (_, args, message) => {
    const root = afterFirstRun();
    expect(history(root, ['history', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(snapshot(root)).toEqual(snapshot(original));
  });
});

describe('under one basis', () => {
  const command = ['history', 'years/2024.yaml', '--rosters', 'rosters', '--out', 'out'];

  test('the assets count for their own date alone', () => {
    const root = folderWith(FILES);
    const scenario = 'scenarios: {rich: {assets: 1, methods: [aggregate]}}';
    fs.appendFileSync(join(root, 'years/2024.yaml'), `methods: [puc, aggregate]\namortisation_years: 5\n${scenario}`);
    const { status, valued, stderr } = history(root, command);
    expect([status, valued, stderr.match(/belong to one date/g).length]).toEqual([0, DATES, 1]);
    expect(column(root, 'reserve')).toEqual(['1800.00', '5400.00', '7200.00']);
    expect(column(root, 'surplus')).toEqual(['', '0.00', '']);
    expect(Object.keys(readJson(join(root, 'out', DATES[0], 'summary.json')))).not.toContain('funding');
    expect(lastro(['verify', `out/${DATES[0]}`], { cwd: root })).toMatchObject({ status: 0, stderr: '' });
  });

  test('a new roster, or a new file in a dated folder, is valued alone', () => {
    const root = folderWith({ ...FILES, 'rosters/2022/north.csv': pensioners(100), 'rosters/2022/notes.pdf': '' });
    fs.appendFileSync(join(root, 'years/2024.yaml'), 'keep_roster: false');
    expect(history(root, command).valued).toHaveLength(4);
    fs.writeFileSync(join(root, 'rosters/2026-06.csv'), pensioners(10));
    expect(history(root, command).valued).toEqual(['2026-06-30']);
    fs.writeFileSync(join(root, 'rosters/2022/south.csv'), pensioners(200));
    expect(history(root, command).valued).toEqual(['2022-12-31']);
    expect(column(root, 'reserve')).toEqual(['540.00', '1800.00', '5400.00', '7200.00', '18.00']);
  });

  test('the trend is in Portuguese if the config is, and names stay text', async () => {
    const root = folderWith({ ...FILES, 'rosters/=1+1.csv': pensioners(1) });
    fs.appendFileSync(join(root, 'years/2024.yaml'), 'language: pt-BR\nname: =1+1');
    const { status, stdout } = lastro(command, { cwd: root });
    expect([status, stdout]).toEqual([2, expect.stringMatching(/31\/12\/2024 +Atual +2 +5\.400,00/)]);
    const trend = trendOf(root, { delimiter: ';' });
    expect(trend[1]).toMatchObject({ valuation_date: DATES[1], status: 'current', reserve: '5400,00' });
    expect(trend[3]).toMatchObject({ status: 'failed', source: "'=1+1.csv", note: expect.stringMatching(/^'=1\+1/) });
    const { names, rows, parts } = await workbookOf(root);
    expect(names).toEqual(['Evolução', 'Métodos', 'Participantes', 'Execuções']);
    expect(rows('Evolução')[1]).toEqual(['=1+1']);
    expect(Object.values(parts).join()).not.toContain('<f>');
  });
});

test('the example years give the same trend in English and in Portuguese', () => {
  const [english, portuguese] = ['years', 'anos'].map((name) =>
    history(folderWith(), ['history', project('config', name), '--out', 'out']),
  );
  expect([english, portuguese]).toMatchObject(Array(2).fill({ status: 0, valued: DATES }));
  const reserves = ({ runs }) => runs.map(({ totals }) => totals.reserve.toFixed(2));
  expect(reserves(portuguese)).toEqual(reserves(english));
});
