import { posix } from 'node:path';
import { utils } from '@e965/xlsx';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { writeWorkbook } from '../../../../pipeline/io/workbook/index.js';
import { readBack } from '../../stages/reports/read-back.js';

const columns = [
  { heading: 'Step', format: 'text' },
  { heading: 'A <&>', format: 'money' },
  { heading: 'B', format: 'money' },
];
const rows = [
  ['Open', 100, 1],
  ['Up & up', 40, 2],
  ['Through', -190, 3],
  ['Under', -10, 4],
  ['Back', 80, 5],
  ['Close', 20, 6],
];
const table = { kind: 'table', columns, rows, total: ['Total', 40, 21] };

const KINDS = [
  { type: 'column', series: [1, 2] },
  { type: 'stacked-column', series: [1, 2] },
  { type: 'line', series: [1, 2] },
  { type: 'tornado', series: [1, 2] },
  { type: 'pyramid', left: [2], right: [2] },
  { type: 'waterfall', values: 1, levels: [0, 5] },
  { type: 'fan', edges: [2, 1], bands: ['Band'], series: [1] },
];

function written(kinds) {
  const blocks = kinds.map((kind) => ({
    kind: 'chart',
    title: '"<T>"',
    valueTitle: 'V',
    table,
    categories: 0,
    ...kind,
  }));
  const sheets = [
    { name: 'Pictures', blocks },
    { name: 'A & B', blocks: [table] },
  ];
  return readBack((path) => writeWorkbook(path, { language: 'en', title: 'T', sheets }));
}

function elementsOf(xml) {
  const [all, open, parser] = [[], [], new SaxesParser({ xmlns: true })];
  parser.on('opentag', ({ local }) => {
    const element = { name: local, children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
    all.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return all;
}

const cached = (reference) =>
  reference.children[1].children.filter(({ name }) => name === 'pt').map((point) => point.children[0].text);

// The sequences of ECMA-376, part 1, for the elements in use. Excel offers to repair a file that departs from them.
const AXIS =
  'axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr crossAx crosses';
const ORDER = {
  worksheet:
    'sheetPr sheetViews sheetFormatPr cols sheetData autoFilter mergeCells pageMargins pageSetup headerFooter rowBreaks ignoredErrors drawing',
  chartSpace: 'roundedCorners chart spPr txPr',
  chart: 'title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs',
  plotArea: 'layout areaChart barChart lineChart catAx valAx',
  barChart: 'barDir grouping varyColors ser gapWidth overlap axId',
  areaChart: 'grouping varyColors ser axId',
  lineChart: 'grouping varyColors ser marker axId',
  ser: 'idx order tx spPr invertIfNegative marker cat val smooth',
  catAx: `${AXIS} auto tickLblSkip`,
  valAx: `${AXIS} crossBetween`,
  legend: 'legendPos legendEntry overlay',
};

test("every part is well formed, in the schema's order, declared and linked", async () => {
  const { parts } = await written(KINDS);
  expect(Object.keys(parts).filter((name) => name.startsWith('xl/charts/'))).toHaveLength(KINDS.length);
  for (const [name, xml] of Object.entries(parts)) {
    for (const element of elementsOf(xml).filter((each) => each.name in ORDER)) {
      const children = [...new Set(element.children.map((child) => child.name))];
      expect(children).toEqual(ORDER[element.name].split(' ').filter((child) => children.includes(child)));
    }
    if (/^xl\/(charts|drawings)\/\w+\.xml$/.test(name)) expect(parts['[Content_Types].xml']).toContain(`"/${name}"`);
    for (const [, target] of xml.matchAll(/Target="(.*?)"/g))
      expect(Object.keys(parts)).toContain(posix.join(name, '../..', target));
  }
});

test.each(KINDS)('a $type caches what its cells hold', async (kind) => {
  const { parts, sheets } = await written([kind]);
  const references = elementsOf(parts['xl/charts/chart1_1.xml']).filter(({ name }) => /^(num|str)Ref$/.test(name));
  expect(references.length).toBeGreaterThanOrEqual(4);
  for (const reference of references) {
    const [, sheet, range] = reference.children[0].text.replaceAll('$', '').match(/'(.*)'!(.*)/);
    expect(cached(reference)).toEqual(utils.sheet_to_json(sheets[sheet], { header: 1, range }).flat().map(String));
  }
});

test('a waterfall floats its movements, through zero and below it', async () => {
  const { rows: read } = await written([KINDS[5]]);
  // The base, the level, the rise and fall above zero, and the rise and fall below.
  expect(
    read('Chart data')
      .slice(1)
      .map((row) => Array.from(row, (value) => value ?? 0).slice(2)),
  ).toEqual([
    [0, 100],
    [100, 0, 40, 0, 0, 0],
    [0, 0, 0, 140, 0, -50],
    [-50, 0, 0, 0, 0, -10],
    [0, 0, 20, 0, -60, 0],
    [0, 20],
  ]);
});

test('a fan stacks the gaps between its edges, under its lines, and names each band once', async () => {
  const columns = ['Year', 'a', 'b', 'c', 'd', 'Median'].map((heading) => ({ heading, format: 'number' }));
  const table = { kind: 'table', columns, rows: [[2026, 1, 3, 7, 15, 5], [2027]] };
  const chart = {
    kind: 'chart',
    type: 'fan',
    title: 'T',
    table,
    categories: 0,
    edges: [1, 2, 3, 4],
    bands: ['Wide', 'Narrow'],
    series: [5],
  };
  const { rows: read, parts } = await readBack((path) =>
    writeWorkbook(path, { language: 'en', title: 'T', sheets: [{ name: 'Fan', blocks: [table, chart] }] }),
  );
  expect(read('Chart data').slice(0, 2)).toEqual([
    ['Wide', 'Narrow', 'Wide'],
    [2, 4, 8],
  ]);
  const xml = parts['xl/charts/chart1_1.xml'];
  expect(xml.split('<c:lineChart>').map((part) => part.split('<c:ser>').length - 1)).toEqual([4, 1]);
  expect([...xml.matchAll(/legendEntry><c:idx val="(\d)"/g)].map(([, index]) => index)).toEqual(['0', '3']);
});

test("a pyramid's left side is negative only on the hidden sheet", async () => {
  const { sheets, parts } = await written([KINDS[4]]);
  expect(sheets['Chart data'].A3).toMatchObject({ v: -2, f: "-'A & B'!C3" });
  expect(parts['xl/workbook.xml']).toMatch(/name="Chart data" state="hidden"/);
});

test('a chart of nothing is left out', async () => {
  const { parts } = await written([
    { type: 'line', series: [] },
    { type: 'line', series: [1], table: { ...table, rows: [] } },
  ]);
  expect(Object.keys(parts).join() + parts['xl/worksheets/sheet1.xml']).not.toMatch(/drawing/);
});

test('slants the labels of many years, and not those of a few', async () => {
  const slanted = async (length) => {
    const table = {
      kind: 'table',
      columns: [
        { heading: 'Year', format: 'whole' },
        { heading: 'Paid', format: 'money' },
      ],
      rows: Array.from({ length }, (_, t) => [2026 + t, t]),
    };
    const chart = { kind: 'chart', type: 'column', title: 'Paid', table, categories: 0, series: [1] };
    const sheets = [{ name: 'Flows', blocks: [table, chart] }];
    const { parts } = await readBack((path) => writeWorkbook(path, { language: 'en', title: 'Flows', sheets }));
    return parts['xl/charts/chart1_1.xml'].includes('rot="-2700000"');
  };
  expect([await slanted(10), await slanted(100)]).toEqual([false, true]);
});

test("a line's axis may start at 0, unless a value is negative", async () => {
  const { parts } = await written([2, 1].map((column) => ({ type: 'line', series: [column], fromZero: true })));
  const feet = [1, 2].map((chart) => parts[`xl/charts/chart1_${chart}.xml`].match(/<c:min val="(.*?)"/)?.[1]);
  expect(feet).toEqual(['0', undefined]);
});
