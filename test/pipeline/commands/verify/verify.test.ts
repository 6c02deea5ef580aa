import fs from 'node:fs';
import { basename, join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeProblem } from '../../../../pipeline/messages/problems.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readJson } from '../../../support/files.js';
import { edit, pensioners, sha256, snapshot } from '../../../support/small-fund.js';
import { changeManifest, copyOf, rehash, valued } from '../../io/run-folder/runs.js';

let original;
beforeAll(async () => void (original = (await valued()).out));

/** What verify says of a copy of the run after `change`, whether it refuses the folder or finds differences. */
async function verdictAfter(change) {
  const folder = copyOf(original);
  change(folder);
  return verify(folder).then(({ differences }) => differences.map(describeProblem).join('\n'), String);
}

function editWorkbook(folder, part, from, to) {
  const file = join(folder, 'valuation.xlsx');
  const parts = unzipSync(fs.readFileSync(file));
  expect(strFromU8(parts[part])).toMatch(from);
  fs.writeFileSync(file, zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) }));
}

describe('the command', () => {
  test("ends with 0, gives the manifest's hash, and leaves nothing behind", () => {
    const [folder, temporary] = [copyOf(original), folderWith()];
    fs.writeFileSync(join(folder, 'letter.txt'), 'mine');
    const before = snapshot(folder);
    const { status, stdout } = lastro(['verify', folder], { env: { ...process.env, TMPDIR: temporary } });
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(sha256(fs.readFileSync(join(folder, 'manifest.json')))),
    ]);
    expect([snapshot(folder), snapshot(temporary)]).toEqual([before, {}]);
    expect(lastro(['verify', folder, '--quiet'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  test('ends with 4 on a difference, and names its place', () => {
    const folder = copyOf(original);
    edit(join(folder, 'members.csv'), '1800.00', '1800.01');
    rehash(folder);
    const { status, stdout, stderr } = lastro(['verify', folder, '--json']);
    expect([status, stderr]).toEqual([4, expect.stringContaining('Recomputing gives 1800.00.')]);
    expect(JSON.parse(stdout)).toMatchObject({ verified: false, problems: [{ line: 3, column: 'pvfb' }] });
  });

  test('ends with 2 on a folder that is not a run', () => {
    expect(lastro(['verify', folderWith()])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no manifest'),
    });
  });
});

test.each([
  ['has changed', (path) => fs.writeFileSync(path, fs.readFileSync(path).reverse())],
  ['is missing', (path) => fs.rmSync(path)],
])('every file that %s is named', async (fault, damage) => {
  const { inputs, outputs } = readJson(join(original, 'manifest.json'));
  const files = [...inputs, ...outputs].map(({ file }) => file);
  const verdict = await verdictAfter((folder) => files.forEach((file) => damage(join(folder, file))));
  for (const file of files) expect(verdict).toContain(`${file}: error: It ${fault}`);
});

describe('with the hashes recomputed to match', () => {
  const afterEdit = (change) => verdictAfter((folder) => (change(folder), rehash(folder)));

  test('an untouched run still verifies', async () => expect(await afterEdit(() => {})).toBe(''));

  test.each([
    ['inputs/roster/1/people/actives.csv', '2000', '2001', /members\.csv:2/],
    ['inputs/roster/1/people/pensions.csv', '-5', '5', /rejected\.csv: error: Recomputing does not give this file/],
    ['inputs/table/1/life.csv', '\n70,0\n', '\n70,0.0001\n', /members\.csv:3/],
    ['inputs/table/2/life.csv', '0.5', '0.6', /scenarios\.csv/],
    ['inputs/bundled-tables/alvaro-vindas.csv', /\n58,.*/, '\n58,0.5', /service-table\.csv:2/],
    ['inputs/valuation.json', '5000', '5001', /summary\.json: error: assets/],
    ['inputs/valuation.json', '0.25', '"high"', /discount_rate/],
    ['inputs/config/1/basis.json', '0.25', '0.26', /economy\.discount_rate: It disagrees/],
    ['inputs/config/2/fund.yaml', '5000', '6000', /assets: It disagrees/],
    ['members.csv', '007', '7', /members\.csv:2: error: id/],
    ['members.csv', /\np2.*/, '', /more rows/],
    ['members.csv', /\np2.*/, '$&$&', /fewer rows/],
    ['members.csv', /\np2.*/, '$&,1', /fewer cells/],
    ['members.csv', /,[^,]*$/gm, '', /puc_normal_cost: It is missing/],
    ['cashflows.csv', '3000.0000', '3000.0001', /cashflows\.csv:2/],
    ['service-table.csv', '100000', '100001', /service-table\.csv:2/],
    ['scenarios.csv', 'frail', 'sound', /scenarios\.csv:3/],
    ['rejected.csv', 'p3', 'p4', /rejected\.csv:2/],
    ['summary.json', '"rejected": 1', '"rejected": 0', /rows\.rejected/],
    ['summary.json', /"assets".*/, '', /assets: It is missing/],
    ['summary.json', /[^]*/, 'null', /totals: It is missing/],
    ['summary.json', '}', '', /damaged/],
    ['valuation.xlsx', /[^]*/, 'a,b', /valuation\.xlsx: error/],
  ])('%s with %o changed is found out', async (file, from, to, message) => {
    expect(await afterEdit((folder) => edit(join(folder, file), from, to))).toMatch(message);
  });

  test.each([
    ['a figure', 'xl/worksheets/sheet1.xml', '<v>5000</v>', '<v>6000</v>'],
    ['a text', 'xl/sharedStrings.xml', '2 * salary', '3 * salary'],
  ])('%s in the workbook is found out', async (_, part, from, to) => {
    expect(await afterEdit((folder) => editWorkbook(folder, part, from, to))).toMatch(
      /valuation\.xlsx \[.*\]:\d+: error/,
    );
  });

  test("a difference in a figure's last bit is let pass", async () => {
    const nudge = (folder) => edit(join(folder, 'summary.json'), '"assets": 5000', '"assets": 5000.000000000001');
    expect(await afterEdit(nudge)).toBe('');
  });
});

describe('a run from another Node', () => {
  const fromOtherNode = (folder) => changeManifest(folder, (manifest) => (manifest.runtime = 'Node 18.0.0 win32-x64'));
  const filesThatDiffer = async (folder) =>
    [...new Set((await verify(folder)).differences.map(({ file }) => basename(file)))].sort();
  const FILES = ['cashflows.csv', 'members.csv', 'summary.json', 'valuation.xlsx'];

  /** With a figure of each file moved by `steps` of what is allowed. */
  function shifted(steps) {
    const folder = copyOf(original);
    edit(join(folder, 'members.csv'), '1800.00', `1800.0${steps}`);
    edit(join(folder, 'cashflows.csv'), '3000.0000', `3000.000${steps}`);
    edit(join(folder, 'summary.json'), '"assets": 5000', `"assets": ${5000 + steps * 4e-6}`);
    editWorkbook(folder, 'xl/worksheets/sheet1.xml', '<v>5000</v>', `<v>${5000 + steps * 4e-6}</v>`);
    return folder;
  }

  test('may differ by rounding in every file, and the command says so', async () => {
    const folder = shifted(1);
    rehash(folder);
    expect(await filesThatDiffer(folder)).toEqual(FILES);
    fromOtherNode(folder);
    expect(lastro(['verify', folder])).toMatchObject({ status: 0, stdout: expect.stringContaining('by rounding') });
    const allowed = (run) => JSON.parse(lastro(['verify', run, '--json']).stdout).rounding_allowed;
    expect([allowed(folder), allowed(original)]).toEqual([true, false]);
  });

  test('may not differ by twice as much', async () => {
    const folder = shifted(2);
    [rehash, fromOtherNode].forEach((change) => change(folder));
    expect(await filesThatDiffer(folder)).toEqual(FILES);
  });

  test('is still held to its hashes', async () => {
    const folder = shifted(1);
    fromOtherNode(folder);
    expect(await filesThatDiffer(folder)).toEqual(FILES);
  });

  test.each([
    [1, []],
    [2, ['valuation.xlsx']],
  ])("with the summary's sentence %d cents away, differs in %j", async (cents, files) => {
    const folder = copyOf(original);
    const move = (amount) => (Number(amount.replace(',', '')) + cents / 100).toFixed(2);
    editWorkbook(folder, 'xl/sharedStrings.xml', /\d,\d{3}\.\d\d/, move);
    [rehash, fromOtherNode].forEach((change) => change(folder));
    expect(await filesThatDiffer(folder)).toEqual(files);
  });

  test('may not differ in the last decimal of a rate that was never rounded', async () => {
    const folder = copyOf(original);
    const next = (rate) => (Number(rate) + 10 ** (2 - rate.length)).toFixed(rate.length - 2);
    edit(join(folder, 'service-table.csv'), /(?<=,)0\.\d{2,5}(?=,)/, next);
    [rehash, fromOtherNode].forEach((change) => change(folder));
    expect(await filesThatDiffer(folder)).toEqual(['service-table.csv']);
  });
});

test('a roster that is added to the folder is found out', async () => {
  const add = (folder) => fs.writeFileSync(join(folder, 'inputs/roster/1/people/more.csv'), pensioners(0));
  expect(await verdictAfter(add)).toMatch(/more\.csv: error: It is not listed/);
});

describe('a manifest', () => {
  test.each([
    ['another name', (manifest) => (manifest.name = 'Other'), 'disagrees'],
    ['another date', (manifest) => (manifest.valuation_date = '2024-12-31'), 'disagrees'],
    ['another config', (manifest) => (manifest.config.assets = 1), 'disagrees'],
    ['another version', (manifest) => (manifest.product.version = '0.0.1'), 'not written by Lastro 0.0.1'],
    ['a later format', (manifest) => (manifest.format += 1), 'Upgrade Lastro'],
    ['another size', (manifest) => manifest.inputs[0].bytes++, 'has changed'],
    ['another name for an input', (manifest) => (manifest.inputs[0].name = 'other.yaml'), 'damaged'],
    ['a roster that is said not to be kept', (manifest) => (manifest.inputs.at(-1).kept = false), 'damaged'],
    ['a path that leaves the folder', (manifest) => (manifest.outputs[0].file = '../members.csv'), 'damaged'],
    ['no inputs', (manifest) => delete manifest.inputs, 'damaged'],
  ])('with %s is found out', async (_, change, message) => {
    expect(await verdictAfter((folder) => changeManifest(folder, change))).toContain(message);
  });

  test.each(['inputs', 'outputs'])('that lacks any of its %s is found out', async (list) => {
    for (const index of readJson(join(original, 'manifest.json'))[list].keys()) {
      const drop = (folder) => changeManifest(folder, (manifest) => manifest[list].splice(index, 1));
      expect(await verdictAfter(drop)).toMatch(/not listed|disagrees/);
    }
  });
});
