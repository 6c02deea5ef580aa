import { closeSync, openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../../pipeline/messages/problems.js';
import { alignedText, writeTable } from '../../../../pipeline/io/workbook/write-table.js';
import { folderWith } from '../../../support/files.js';
import { readBack } from '../../stages/reports/read-back.js';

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

test('a CSV file with accents has the byte-order mark that Excel needs', async () => {
  const path = join(folderWith(), 'new folder', 'out.csv');
  await writeTable({ ...table, rows: [['Álvaro', 1]] }, path);
  expect(readFileSync(path, 'utf8')).toBe('\ufeffid;value\nÁlvaro;1\n');
});

test('another ending is bad input', async () => {
  await expect(writeTable(table, join(folderWith(), 'out.pdf'))).rejects.toThrow(InputError);
});

test('an input is never replaced, under any of its names', async () => {
  const folder = folderWith({ 'input.csv': 'kept' });
  const [input, link] = [join(folder, 'input.csv'), join(folder, 'link.csv')];
  symlinkSync(input, link);
  for (const out of [input, link]) await expect(writeTable(table, out, [input])).rejects.toThrow('overwrite an input');
  expect(readFileSync(input, 'utf8')).toBe('kept');
});

test.each(['out.csv', 'out.xlsx'])('%s is replaced in one step, so a reader never sees part of it', async (name) => {
  const folder = folderWith({ [name]: 'previous' });
  const reader = openSync(join(folder, name), 'r');
  await writeTable(table, join(folder, name));
  expect(readFileSync(reader, 'utf8')).toBe('previous');
  closeSync(reader);
  expect(readFileSync(join(folder, name), 'utf8')).not.toBe('previous');
  expect(readdirSync(folder)).toEqual([name]);
});
