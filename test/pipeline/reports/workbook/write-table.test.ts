import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../../pipeline/problems.js';
import { alignedText, writeTable } from '../../../../pipeline/reports/workbook/write-table.js';
import { folderWith } from '../../../support/files.js';
import { readBack } from '../read-back.js';

const columns = [
  { heading: 'id', format: 'text' },
  { heading: 'value', format: 'money' },
];
const table = {
  title: 'Values',
  language: 'pt-BR',
  columns,
  rows: [
    ['=a\x1bb', 1234.567],
    ['c', undefined],
  ],
};

test('the terminal gets rounded, aligned text with no control characters', () => {
  expect(alignedText(table)).toEqual(['id       value', '=a b  1.234,57', 'c']);
});

test('files get full precision, by their ending', async () => {
  const path = join(folderWith(), 'out.CSV');
  await writeTable(table, path);
  expect(readFileSync(path, 'utf8')).toBe("id;value\n'=a\x1bb;1234,567\nc;\n");
  const { rows } = await readBack((out) => writeTable(table, out));
  expect(rows('Values')).toEqual([['id', 'value'], ['=a b', 1234.567], ['c']]);
});

test.each(['out.pdf', 'missing/out.csv', 'missing/out.xlsx'])('%s is bad input', async (name) => {
  await expect(writeTable(table, join(folderWith(), name))).rejects.toThrow(InputError);
});
