import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { read, utils } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { folderWith } from './files.js';

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

export const openWorkbook = (path) => read(readFileSync(path));

export const rowsOf = (sheet) => utils.sheet_to_json(sheet, { header: 1, range: 0, blankrows: true });

/**
 * Has LibreOffice work out workbooks from their formulas alone, all in one start, and reads the results.
 * Each job is a `path`, and any `edits` to make first, as [sheet, address, number or text].
 */
export function recalculated(jobs) {
  const folder = folderWith();
  const names = jobs.map((_, index) => `${index}.xlsx`);
  jobs.forEach(({ path, edits = [] }, index) => writeFileSync(join(folder, names[index]), stripped(path, edits)));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const args = ['--headless', profile, '--convert-to', 'xlsx', '--outdir', 'done', ...names];
  const { status, stderr } = spawnSync('soffice', args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`LibreOffice failed: ${stderr}`);
  return names.map((name) => openWorkbook(join(folder, 'done', name)));
}

function stripped(path, edits) {
  const parts = unzipSync(readFileSync(path));
  read(readFileSync(path), { bookSheets: true }).SheetNames.forEach((name, index) => {
    const part = `xl/worksheets/sheet${index + 1}.xml`;
    let xml = strFromU8(parts[part]).replace(
      /(<c r="\w+"(?: s="\d+")?)[^>]*>(<f>[^<]*<\/f>)(?:<v>[^<]*<\/v>|<v\/>)?/g,
      '$1>$2',
    );
    if (/<\/f><v/.test(xml)) throw new Error(`A result was left in ${name}.`);
    for (const [, address, value] of edits.filter(([sheet]) => sheet === name)) {
      const cell = new RegExp(`<c r="${address}"[^>]*>.*?</c>`);
      if (!cell.test(xml)) throw new Error(`${name} has no cell ${address}.`);
      const content =
        typeof value === 'number' ? `><v>${value}</v>` : ` t="inlineStr"><is><t xml:space="preserve">${value}</t></is>`;
      xml = xml.replace(cell, `<c r="${address}"${content}</c>`);
    }
    parts[part] = strToU8(xml);
  });
  return zipSync(parts, { level: 1 });
}

/** The cells of `saved` whose stored result is not what `again` has. */
export function staleCells(saved, again) {
  const same = (one, other) =>
    one.t === 'e' || other?.t === 'e'
      ? one.t === other?.t
      : typeof one.v === 'number'
        ? Math.abs(one.v - other?.v) <= 1e-7 + 1e-9 * Math.abs(one.v)
        : (one.v ?? '') === (other?.v ?? '');
  return saved.SheetNames.flatMap((name) =>
    Object.entries(saved.Sheets[name])
      .filter(([address, cell]) => cell.f && !same(cell, again.Sheets[name][address]))
      .map(([address, cell]) => `${name}!${address} =${cell.f}: ${cell.v}, not ${again.Sheets[name][address]?.v}`),
  );
}
