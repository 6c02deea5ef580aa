import fs from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { runValuation } from '../../../../pipeline/index.js';
import { folderWith, readJson } from '../../../support/files.js';
import { BASIS, pensioners, sha256, TABLE } from '../../../support/small-fund.js';

const ACTIVES = 'id,sex,age,service,salary,name\n007,M,58,10,2000,Ana\n';

export function workbookOf(sheets) {
  const book = utils.book_new();
  for (const [name, csv] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(csv.split('\n').map((line) => line.split(','))), name);
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}

/** A fund that uses every kind of input: a base config, table files, a bundled table and a folder of rosters. */
export const FUND = {
  'base/basis.json': JSON.stringify({
    ...BASIS,
    decrements: { disability: 'alvaro-vindas', final_age: 60 },
    plan: { benefits: { grant: { exit: ['retirement', 'disability'], form: 'lump-sum', amount: '2 * salary' } } },
  }),
  'base/life.csv': TABLE,
  'life.csv': TABLE.replace('\n70,0\n', '\n70,0.5\n'),
  'fund.yaml': `extends: base/basis.json
valuation_date: 2025-12-31
roster: people
assets: 5000
on_invalid: skip
scenarios: {frail: {mortality: {healthy: life.csv}}}
`,
  'people/actives.csv': ACTIVES,
  'people/pensions.csv': pensioners(1000, 2000, -5),
  'people/members.ods': '',
};

/** Values `fund.yaml`, with `more` added to it, and returns the folder of the originals and the run folder. */
export async function valued(more = '', { files = FUND, roster, date } = {}) {
  const root = folderWith({ ...files, 'fund.yaml': files['fund.yaml'] + more });
  const out = join(folderWith(), 'run');
  await runValuation(join(root, 'fund.yaml'), { out, roster: roster?.map((path) => join(root, path)), date });
  return { root, out };
}

export function copyOf(folder) {
  const copy = join(folderWith(), 'cópia de 2025');
  fs.cpSync(folder, copy, { recursive: true });
  return copy;
}

export function changeManifest(folder, change) {
  const manifest = readJson(join(folder, 'manifest.json'));
  change(manifest);
  fs.writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
}

/** Makes the manifest agree with whatever the files now hold. */
export function rehash(folder) {
  changeManifest(folder, (manifest) => {
    manifest.config = readJson(join(folder, 'inputs/valuation.json'));
    for (const record of [...manifest.inputs, ...manifest.outputs]) {
      const content = fs.readFileSync(join(folder, record.file));
      Object.assign(record, { bytes: content.length, sha256: sha256(content) });
    }
  });
}
