import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runValuation } from '../../../../pipeline/index.js';
import { openRun } from '../../../../pipeline/stages/config/saved/open-run.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { lastro } from '../../../support/cli.js';
import { startUntil } from '../../../support/faults.js';
import { folderWith, project, readJson } from '../../../support/files.js';
import { edit, pensioners, sha256, snapshot } from '../../../support/small-fund.js';
import { copyOf, FUND, valued, workbookOf } from './runs.js';

const VERIFIED = { recomputed: true, differences: [] };

test('the manifest lists every input and output with its hash', async () => {
  const { root, out } = await valued();
  const manifest = readJson(join(out, 'manifest.json'));
  expect(manifest).toMatchObject({
    format: 2,
    product: { name: 'lastro', version: readJson(project('package.json')).version },
    runtime: expect.stringContaining(process.versions.node),
    name: 'Small fund',
    valuation_date: '2025-12-31',
    config: {
      method_version: 2,
      input_version: 2,
      ages: 'nearest-birthday',
      economy: { discount_rate: 0.25 },
      roster: 'roster/1/people',
    },
  });
  expect(manifest.inputs.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    ...['config basis.json', 'config fund.yaml', 'table life.csv', 'bundled-table alvaro-vindas.csv', 'table life.csv'],
    ...['roster actives.csv', 'roster pensions.csv'],
  ]);
  const listed = [...manifest.inputs, ...manifest.outputs].map(({ file, sha256 }) => [join(file), sha256]);
  const there = Object.entries(snapshot(out)).filter(
    ([name, hash]) => hash !== 'folder' && !/^manifest|^\./.test(name),
  );
  expect(listed.sort()).toEqual(there.sort());
  expect(manifest.inputs.at(-1).sha256).toBe(sha256(FUND['people/pensions.csv']));
  expect(JSON.stringify(manifest)).not.toContain(root);
});

describe('with the originals deleted and the folder moved', () => {
  const retired = 'id,sex,birth_date,benefit\n1,F,1950-03-20,1000\n';
  const tableBook = workbookOf({ other: 'notes', rates: FUND['life.csv'] });
  const files = {
    ...FUND,
    'fund.yaml': 'extends: base/basis.json\nvaluation_date: 2025-12-31\n',
    'book.xlsx': workbookOf({ Ativos: FUND['people/actives.csv'], Aposentados: retired, Notas: 'Enviado pelo RH' }),
    'north/aposentados.csv': retired,
    'south/aposentados.csv': retired.replace('1000', '3000'),
    'tables.xlsx': tableBook,
  };
  const bundled = JSON.stringify(project('tables/alvaro-vindas.csv'));

  test.each([
    ['a roster folder, table files, a scenario and rejected rows', '', undefined],
    ['Portuguese and sensitivities', 'language: pt-BR\nsensitivities: true', undefined],
    ['workbooks', 'roster: book.xlsx\nmortality: {healthy: {table: tables.xlsx, sheet: rates}}', { files }],
    ['files whose one name gives the status', 'roster: [north/aposentados.csv, south/aposentados.csv]', { files }],
    ['--roster and --date', 'roster: gone.csv', { files, roster: ['south'], date: '2020-06-30' }],
    ['a bundled table by id and by path', `decrements: {withdrawal: ${bundled}}`, undefined],
    ['an amount with three decimals', 'plan: {benefits: {grant: {amount: 1.1250}}}', undefined],
  ])('a run of %s verifies, and can be repeated', async (_, more, options) => {
    const { root, out } = await valued(more, options);
    const moved = copyOf(out);
    for (const folder of [root, out]) fs.rmSync(folder, { recursive: true });
    expect(await verify(moved)).toMatchObject(VERIFIED);
    const again = folderWith();
    await runValuation(join(moved, 'inputs/valuation.json'), { out: again });
    for (const name of ['members.csv', 'cashflows.csv']) expect(snapshot(again)[name]).toBe(snapshot(moved)[name]);
  });
});

describe('keep_roster: false', () => {
  const left = () => valued('keep_roster: false');

  test('leaves the roster out, and verifies against the original', async () => {
    const { out } = await left();
    expect(Object.keys(snapshot(out)).filter((name) => name.includes('roster'))).toEqual([]);
    expect(await verify(copyOf(out))).toMatchObject(VERIFIED);
  });

  test('finds a roster that was moved and renamed, by its hashes', async () => {
    const { root, out } = await left();
    const archive = join(root, 'archive');
    fs.renameSync(join(root, 'people'), archive);
    fs.renameSync(join(archive, 'actives.csv'), join(archive, 'a.csv'));
    fs.writeFileSync(join(archive, 'later.csv'), pensioners(1));
    expect(lastro(['verify', out])).toMatchObject({ status: 4, stderr: expect.stringContaining('kept no copy') });
    expect(lastro(['verify', out, '--roster', archive])).toMatchObject({ status: 0, stderr: '' });
    const { differences } = await verify(out, { roster: [archive, join(archive, 'later.csv')] });
    expect(differences).toMatchObject([{ message: 'This is not the roster that the run read.' }]);
  });

  test('does not open once the original has changed, or its folder has gained members', async () => {
    const { root, out } = await left();
    expect((await openRun(out)).config.roster.entries).toEqual([{ file: join(root, 'people') }]);
    fs.writeFileSync(join(root, 'people/later.csv'), pensioners(1));
    await expect(openRun(out)).rejects.toThrow(/later\.csv: error: It is not listed/);
    edit(join(root, 'people/actives.csv'), 'Ana', 'Eva');
    await expect(openRun(out)).rejects.toThrow(/actives\.csv: error: It has changed/);
    expect((await verify(out)).recomputed).toBe(false);
  });
});

test.each(['people/actives.csv', 'life.csv', 'fund.yaml'])('a run fails if %s changes under it', async (file) => {
  const root = folderWith(FUND);
  const { resume } = await startUntil(
    { writing: 'summary', action: 'pause' },
    ['value', 'fund.yaml', '--out', 'out'],
    root,
  );
  fs.appendFileSync(join(root, file), '\n');
  expect(await resume()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${file} changed during the run`),
  });
  expect(fs.existsSync(join(root, 'out'))).toBe(false);
});

test('results are not written into the folder of rosters', async () => {
  const root = folderWith(FUND);
  await expect(runValuation(join(root, 'fund.yaml'), { out: join(root, 'people') })).rejects.toThrow(
    'among the rosters',
  );
});
