import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SSF } from '@e965/xlsx';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { afterEach, expect, test, vi } from 'vitest';
import { formatCode, numberWidth } from '../../../../pipeline/io/workbook/formats.js';
import { displayed, writeWorkbook } from '../../../../pipeline/io/workbook/index.js';
import { folderWith } from '../../../support/files.js';
import { readBack } from '../../stages/reports/read-back.js';

const tableOf = (formats, rows, more) => ({
  kind: 'table',
  columns: formats.map((format) => ({ heading: format, format })),
  rows,
  ...more,
});
const bookOf = (...blocks) => ({ language: 'pt-BR', title: 'A & B', sheets: [{ name: 'S', blocks }] });
const written = (book) => readBack((path) => writeWorkbook(path, book));

afterEach(() => vi.useRealTimers());

test('numbers and dates are real, unrounded and formatted', async () => {
  const { sheets } = await written(
    bookOf(tableOf(['money', 'percent', 'date', 'date'], [[1234.5678, 0.125, '2025-12-31', '2025-02-30']])),
  );
  expect(sheets.S.A2).toMatchObject({ t: 'n', v: 1234.5678, w: '1,234.57' });
  expect(sheets.S.B2).toMatchObject({ v: 0.125, w: '12.50%' });
  expect(sheets.S.C2).toMatchObject({ t: 'n', v: 46022, w: '31/12/2025' });
  expect(sheets.S.D2).toMatchObject({ t: 's', v: '2025-02-30' });
});

test("a user's text stays as it was, less what XML cannot carry", async () => {
  const kept = ['=1+1', '007', '__proto__', 'constructor', '<a>&"', '_x0041_', ' ação 😀', 'a\nb'];
  const rows = [...kept, 'a\0b\x1b\ud800\uffff', 'x'.repeat(40_000)].map((text) => [text]);
  const { rows: read, parts } = await written(bookOf(tableOf(['text'], rows)));
  expect(read('S').flat()).toEqual(['text', ...kept, 'a b   ', `${'x'.repeat(32_766)}…`]);
  expect(parts['xl/worksheets/sheet1.xml']).not.toContain('<f>');
  for (const xml of Object.values(parts)) new SaxesParser().write(xml).close();
});

test('sheet names are made legal and unique', async () => {
  const wanted = ['a/b:[c]?', 'x'.repeat(40), 'X'.repeat(40), '', 'History', "'d'"];
  const { names } = await written({ ...bookOf(), sheets: wanted.map((name) => ({ name, blocks: [] })) });
  expect(names).toEqual(['a b c', `${'x'.repeat(30)}…`, `${'X'.repeat(26)}… (2)`, 'Sheet', 'History (2)', '’d’']);
});

test('formulas find their cells, on the same sheet and on a later one', async () => {
  const rate = { label: 'Rate', value: { value: 0.5, input: true } };
  const table = tableOf(
    ['money', 'money'],
    [
      [10, { value: 5, formula: (at) => `${at.cell(table, 0, 0)}*${at.line(rate)}` }],
      [1, 0],
    ],
  );
  table.total = [undefined, { value: 0, formula: (at) => `SUM(${at.column(table, 1)})` }];
  const sheets = [
    { name: 'S', blocks: [{ kind: 'title', text: 'Title' }, table] },
    { name: 'In puts', blocks: [{ kind: 'lines', lines: [{ label: 'Other', value: 1 }, rate] }] },
  ];
  const book = await written({ ...bookOf(), sheets });
  expect(book.sheets.S.B4).toMatchObject({ f: "A4*'In puts'!$B$2", v: 5 });
  expect(book.sheets.S.B6).toMatchObject({ f: 'SUM($B$4:$B$5)', v: 0 });
  expect(book.sheets['In puts'].B2).toMatchObject({ v: 0.5, s: { fgColor: { rgb: 'FFF8DC' } } });
});

test('a lone table has frozen and repeated headings, and a filter that leaves out the total', async () => {
  const table = tableOf(
    ['text', 'money'],
    [
      ['a', 1],
      ['b', 2],
    ],
    { filter: true, keyColumns: 1, total: ['Total', -123_456_789_012.34] },
  );
  const { parts, sheets } = await written(bookOf({ kind: 'title', text: 'Title' }, table));
  expect(parts['xl/worksheets/sheet1.xml']).toMatch(/<pane xSplit="1" ySplit="3".*<autoFilter ref="A3:B5"/);
  expect(parts['xl/workbook.xml']).toContain('!$3:$3');
  expect(sheets.S['!cols'][1].width).toBeGreaterThan('-123,456,789,012.34'.length);
});

test('no number is wider than the room that it is given', () => {
  const formats = fc.constantFrom('whole', 'count', 'money', 'factor', 'rate', 'percent', 'fine-percent');
  const values = fc
    .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: -8, max: 7 }))
    .map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(
      formats,
      values,
      (format, value) => numberWidth(value, format) >= SSF.format(formatCode(format, 'en'), value).length,
    ),
    { numRuns: 2000 },
  );
});

test('figures in sentences follow the language', () => {
  expect(displayed(-1234567.891, 'money', 'pt-BR')).toBe('-1.234.567,89');
  expect(displayed(1234.5, 'factor', 'en')).toBe('1,234.500000');
  expect(displayed(-0.00001, 'percent', 'pt-BR')).toBe('0,00%');
  expect(displayed(2026, 'whole', 'en')).toBe('2026');
});

test('the bytes do not depend on the clock', async () => {
  const book = bookOf(
    tableOf(
      ['money'],
      Array.from({ length: 3000 }, (_, row) => [row / 7]),
    ),
  );
  const first = await written(book);
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2041, 5, 5) });
  expect((await written(book)).bytes.equals(first.bytes)).toBe(true);
});

test.each([
  [/A2 of sheet "S" would hold NaN/, [[NaN]]],
  [/would hold Infinity/, [[{ value: Infinity, formula: '1/0' }]]],
  [/1048576 rows/, Array(1_048_576).fill([1])],
  [/more cells/, [[1, 2]]],
])('nothing is written when %s', async (message, rows) => {
  const path = join(folderWith(), 'book.xlsx');
  await expect(writeWorkbook(path, bookOf(tableOf(['money'], rows)))).rejects.toThrow(message);
  expect(existsSync(path)).toBe(false);
});

test('a missing folder rejects', async () => {
  await expect(writeWorkbook(join(folderWith(), 'no/book.xlsx'), bookOf())).rejects.toMatchObject({ code: 'ENOENT' });
});

test.runIf(existsSync('/dev/full'))('a full disk rejects', async () => {
  await expect(writeWorkbook('/dev/full', bookOf())).rejects.toMatchObject({ code: 'ENOSPC' });
});
