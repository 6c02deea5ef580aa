import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runValuation } from '../../../../pipeline/index.js';
import { CsvFile } from '../../../../pipeline/io/output/csv-file.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { folderWith } from '../../../support/files.js';
import { BASIS, sha256, TABLE } from '../../../support/small-fund.js';

const lines = (count) => Array.from({ length: count }, (_, line) => `${line}\n`).join('');

test.each([
  ['plain ASCII', ['id\n', Buffer.from('1\n')], ''],
  ['an accent in its heading', ['pensão\n', 'é\n'], '\ufeff'],
  ['a mark of its own', ['\ufeffid\n', 'é\n'], ''],
  ['an accent in bytes', ['id\n', Buffer.from('José\n'), Buffer.from('Inês\n')], '\ufeff'],
  ['an accent after exactly one block', ['a'.repeat(1 << 20), 'é'], '\ufeff'],
  ['an accent after several megabytes', [lines(500_000), 'é\n', lines(10)], '\ufeff'],
])('a file with %s has the right mark, content and hash', (_, parts, mark) => {
  const path = join(folderWith(), 'file.csv');
  const file = new CsvFile(path);
  parts.forEach((part) => file.write(part));
  const expected = Buffer.from(mark + parts.join(''));
  expect(file.close()).toEqual({ bytes: expected.length, sha256: sha256(expected) });
  expect(readFileSync(path).equals(expected)).toBe(true);
});

test("an accent in a long roster's last rows marks an English run's files, for any number of workers", async () => {
  const rows = Array.from({ length: 60_000 }, (_, row) => `member-${row},retired,M,70,1000\n`).join('');
  const root = folderWith({
    'life.csv': TABLE,
    'roster.csv': `id,status,sex,age,benefit\n${rows}José,retired,M,70,1000\nInês,retired,F,70,-5\n`,
    'fund.json': JSON.stringify({ ...BASIS, valuation_date: '2025-12-31', roster: 'roster.csv', on_invalid: 'skip' }),
  });
  const read = (...path) => readFileSync(join(root, ...path), 'utf8');
  for (const workers of [1, 3]) await runValuation(join(root, 'fund.json'), { out: join(root, `${workers}`), workers });
  expect(read('1', 'manifest.json')).toBe(read('3', 'manifest.json'));
  const starts = ['members.csv', 'rejected.csv', 'cashflows.csv'].map((name) => read('3', name).slice(0, 3));
  expect(starts).toEqual(['\ufeffid', '\ufefffi', 't,y']);
  expect(read('3', 'members.csv').trimEnd().split('\n')).toHaveLength(60_002);
  expect((await verify(join(root, '3'))).differences).toEqual([]);
});
