import { describe, expect, it } from 'vitest';
import { ages, grid, load, xtbml } from './loading.js';

const loadXml = (content, options) => load(content, { table: 'table.xml', ...options });

const ROWS = [
  [0.1, 0.2],
  [0.25, 0.4],
];
const SELECT = { shape: 'select', firstSelectAge: 60, selectRates: ROWS, firstAge: 62, rates: [0.5, 1] };

describe('XTbML', () => {
  it('gives an aggregate table its name', async () => {
    const table = await loadXml(xtbml(ages(60, ['1.5E-1', 1])));
    expect(table).toEqual({ shape: 'aggregate', name: 'Tábua & Co', firstAge: 60, rates: [0.15, 1], warnings: '' });
  });

  it.each([0, 1])('joins select rates, with durations from %i, to their ultimate rates', async (first) => {
    const file = xtbml(grid('Duration', first, ROWS) + ages(62, [0.5, 1]));
    expect(await loadXml(file)).toMatchObject(SELECT);
    expect(await loadXml(file, { part: 'ultimate' })).toMatchObject({ shape: 'aggregate', rates: [0.5, 1] });
  });

  it('ends a select row at its empty cells', async () => {
    const file = xtbml(
      grid('Duration', 1, [
        [0.1, 0.2],
        [1, ''],
      ]) + ages(62, [1]),
    );
    expect((await loadXml(file)).selectRates).toEqual([[0.1, 0.2], [1]]);
  });

  it('reads a generational table', async () => {
    const table = await loadXml(xtbml(grid('Year', 2025, ROWS)));
    expect(table).toMatchObject({ shape: 'by-year', firstAge: 60, firstYear: 2025, rates: ROWS });
  });

  it('reads an improvement scale, which may be negative, and never as mortality', async () => {
    const file = xtbml(grid('Year', 2025, [[-0.01, 0.02]]), 'Projection Scale');
    expect((await loadXml(file, { use: 'improvement' })).rates).toEqual([[-0.01, 0.02]]);
    await expect(loadXml(file)).rejects.toThrow('This is an improvement scale, where a mortality table is needed.');
  });

  it('applies a scaling factor', async () => {
    const file = xtbml(ages(60, [13.47, 1000], '<ScalingFactor>3</ScalingFactor>'));
    expect((await loadXml(file)).rates).toEqual([0.01347, 1]);
  });

  it('asks which of several tables', async () => {
    const described = (rate, text) => ages(20, [rate], `<TableDescription>Turnover. ${text}.</TableDescription>`);
    const file = xtbml(described(0.3, 'New') + described(0.1, 'Settled'), 'Termination Voluntary');
    expect((await loadXml(file, { use: 'rate', part: 2 })).rates).toEqual([0.1]);
    for (const part of [undefined, 3])
      await expect(loadXml(file, { use: 'rate', part })).rejects.toThrow('Choose with "part": 1 (New), 2 (Settled).');
  });

  it.each([
    ['The XML is damaged', xtbml(ages(60, [0.1, 1])).slice(0, -30)],
    ['no XTbML table', '<html></html>'],
    ['no figure for age 61', xtbml(ages(60, [0.1, '', 1]))],
    ['outside 0 to 1', xtbml(ages(60, [0.1, 1.1, 1]))],
    ['"0,1": Not a number', xtbml(ages(60, ['0,1', 1]))],
    ['Its axes are Age and Month', xtbml(grid('Month', 1, ROWS))],
    ['has no rate at age 62', xtbml(grid('Duration', 1, ROWS) + ages(63, [1]))],
  ])('is refused with "%s"', (message, content) => expect(loadXml(content)).rejects.toThrow(message));
});

describe("the SOA's CSV export", () => {
  const section = (number, axes, last, rows) => [
    `Table # ,${number}`,
    'Scaling Factor:,0',
    `"Row, Column (if applicable)->AxisName:",${axes}`,
    `"Row, Column (if applicable)->MaxScaleValue:",${last}`,
    '',
    ...rows,
    '',
  ];
  const file = (...sections) =>
    ['Table Name:,"Mine, ANB"', 'Content Type:,CSO / CET', '', ...sections.flat()].join('\n');
  const ultimate = ['Row\\Column,1,', '62,0.5,', '63,1,'];

  it('holds an aggregate table', async () => {
    const table = await load(file(section(1, 'Age', 63, ultimate)));
    expect(table).toEqual({ shape: 'aggregate', name: 'Mine, ANB', firstAge: 62, rates: [0.5, 1], warnings: '' });
  });

  it('holds a select table', async () => {
    const select = section(1, 'Age,Duration', '61,2', ['Row\\Column,1,2', '60,0.1,0.2', '61,0.25,0.4']);
    expect(await load(file(select, section(2, 'Age', 63, ultimate)))).toMatchObject(SELECT);
  });

  it('shows when it is cut short', async () => {
    expect((await load(file(section(1, 'Age', 63, ultimate.slice(0, 2))))).warnings).toContain('stop before 63');
  });
});
