import { expect, test } from 'vitest';
import { writeWorkbook } from '../../../../pipeline/io/workbook/index.js';
import { limitPassed } from '../../../../pipeline/io/workbook/limits.js';
import { readBack } from '../../stages/reports/read-back.js';

const written = (sheets, language = 'en') => readBack((path) => writeWorkbook(path, { language, title: 'T', sheets }));
const tableOf = (rows, more) => ({
  kind: 'table',
  columns: rows[0].map((_, column) => ({ heading: `c${column}`, format: 'number' })),
  rows,
  ...more,
});
const sumOf = (count, term = '1') => `SUM(${Array(count).fill(term)})`;
const nested = (levels, open = 'N(') => `${open.repeat(levels)}1${')'.repeat(levels)}`;

test.each([
  ['8,192 characters with the equals sign', `${'1+'.repeat(4095)}1`, undefined],
  ['one more', `${'1+'.repeat(4095)}10`, 'length'],
  ['255 arguments', sumOf(255), undefined],
  ['256 arguments', sumOf(256), 'arguments'],
  ['256 arguments in an inner call', `IF(1,${sumOf(256)},0)`, 'arguments'],
  ['255 arguments that have their own', sumOf(255, 'MAX((1),2)'), undefined],
  ['commas and brackets in text and in names of sheets', sumOf(255, `'a,N(b'!A1&",""N("`), undefined],
  ['a long list of constants', `SUM({${Array(300).fill(1)}})`, undefined],
  ['64 levels', nested(64), undefined],
  ['65 levels', nested(65), 'nesting'],
  ['65 levels between plain brackets', nested(65, 'ABS((1)+'), 'nesting'],
  ['plain brackets alone', nested(100, '('), undefined],
  ['calls side by side', Array(70).fill(nested(2)).join('+'), undefined],
  ['a text of 255 characters', `"${'""'.repeat(255)}"`, undefined],
  ['a text of 256', `"${'a'.repeat(256)}"`, 'text'],
])('a formula with %s', (_, formula, limit) => expect(limitPassed(formula)).toBe(limit));

test('a formula past a limit gives way to its value, which is marked and listed on a first sheet', async () => {
  const table = tableOf([
    [
      { value: 255, formula: sumOf(255) },
      { value: 256, formula: () => sumOf(256) },
    ],
    [
      { value: undefined, unknown: true, formula: nested(65) },
      { value: 256, formula: (at) => at.cell(table, 0, 1) },
    ],
  ]);
  const { names, sheets, rows } = await written([{ name: 'Fixed values', blocks: [table] }]);
  expect(names).toEqual(['Fixed values (2)', 'Fixed values']);
  expect(rows(names[0]).slice(1)).toEqual([
    [expect.stringContaining('If you change an input, these cells will not follow')],
    ['Sheet', 'Cell', 'Its formula has'],
    ['Fixed values', 'B2', 'a function with more than 255 arguments'],
    ['Fixed values', 'A3', 'more than 64 levels of nested functions'],
  ]);
  const { A2, B2, A3, B3 } = sheets['Fixed values'];
  expect([A2, B2, A3, B3].map(({ f, w }) => [f, w])).toEqual([
    [sumOf(255), '255'],
    [undefined, '256'],
    [undefined, '#N/A'],
    ['B2', '256'],
  ]);
  expect([A2.s.fgColor, B2.s.fgColor.rgb]).toEqual([undefined, 'FDE9E4']);
});

test('a chart has up to 255 series, and past that a note takes its place', async () => {
  const table = tableOf([Array(257).fill(1)]);
  const chart = (count) => {
    const series = Array.from({ length: count }, (_, index) => index + 1);
    return { kind: 'chart', type: 'line', title: `De ${count}`, table, categories: 0, series };
  };
  const { names, parts, rows } = await written([{ name: 'S', blocks: [chart(256), chart(255), table] }], 'pt-BR');
  const charts = Object.entries(parts).filter(([name]) => name.startsWith('xl/charts/'));
  expect(charts.map(([, xml]) => xml.match(/<c:ser>/g).length)).toEqual([255]);
  expect([names, rows('S')[0][0]]).toEqual([['S'], expect.stringContaining('“De 256” foi omitido: tem 256 séries')]);
});

test("each filter has Excel's hidden name, beside those of print titles", async () => {
  const filtered = () =>
    tableOf(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      { filter: true, total: [5, 7, 9] },
    );
  const { parts } = await written([
    { name: 'Plain', blocks: [tableOf([[{ value: 256, formula: sumOf(256) }]])] },
    { name: 'P&L $1', blocks: [{ kind: 'title', text: 'T' }, filtered()] },
    { name: 'Last', blocks: [filtered()] },
  ]);
  const xml = parts['xl/workbook.xml'];
  // The list of fixed values is sheet 0.
  expect(xml.match(/(?<=<definedName name="_xlnm._FilterDatabase" ).*?(?=<)/g)).toEqual([
    `localSheetId="2" hidden="1">'P&#38;L $1'!$A$3:$C$5`,
    `localSheetId="3" hidden="1">'Last'!$A$1:$C$3`,
  ]);
  expect(xml.match(/<\/?definedNames>/g)).toEqual(['<definedNames>', '</definedNames>']);
  expect(parts['xl/worksheets/sheet3.xml']).toContain('<autoFilter ref="A3:C5"/>');
});

test('a workbook with no other name still has that of its filter', async () => {
  const blocks = [tableOf([[1]], { filter: true }), { kind: 'heading', text: 'More' }];
  const { parts } = await written([{ name: 'S', blocks }]);
  expect(parts['xl/workbook.xml']).toMatch(
    /<\/sheets><definedNames><definedName [^>]*>'S'!\$A\$1:\$A\$2<\/definedName><\/definedNames>/,
  );
});
