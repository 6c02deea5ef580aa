import { describe, expect, it } from 'vitest';
import { life, lifeTable, survival } from '../../../../src/index.js';
import { tableRate } from '../../../../src/life/mortality/rate-table.js';
import { ages, grid, load, xtbml } from './loading.js';

const loadXml = (parts, options) => load(xtbml(parts), { table: 'table.xml', ...options });
const loadExits = (content, options) => load(content, { use: 'rate', ...options });
/** q[x], q[x]+1, … */
const selectedAt = (table, age, years = 3) => Array.from({ length: years }, (_, t) => tableRate(table, age + t, 0, t));

describe('a select table by attained age', () => {
  const ROWS = [
    [0.05, 0.09],
    [0.06, 0.11],
    [0.07, 0.13],
  ];
  const ULTIMATE = ages(60, [0.1, 0.12, 0.14, 0.16, 0.3, 1]);
  const SAID = grid('Duration', 1, ROWS, '<TableDescription>Two years select: values of q[x-t]+t</TableDescription>');

  it('is known by its description', async () => {
    const table = await loadXml(SAID + ULTIMATE);
    expect([selectedAt(table, 60), selectedAt(table, 62)]).toEqual([
      [0.05, 0.11, 0.14],
      [0.07, 0.16, 0.3],
    ]);
    expect([tableRate(table, 60, 0, 1), table.warnings]).toEqual([0.09, '']);
  });

  it('keeps its old reading under input version 1', async () => {
    expect(selectedAt(await loadXml(SAID + ULTIMATE, { inputVersion: 1 }), 60)).toEqual([0.05, 0.09, 0.14]);
  });

  it('is asked about when its rates fit either reading', async () => {
    const file = grid('Duration', 1, ROWS) + ULTIMATE;
    expect((await loadXml(file)).warnings).toContain('taken as ages at entry. To settle it, set "by"');
    const told = await loadXml(file, { by: 'attained-age' });
    expect([selectedAt(told, 60), told.warnings]).toEqual([[0.05, 0.11, 0.14], '']);
  });

  it.each([
    ['youngest', [[0.05, ''], ...ROWS.slice(1)]],
    ['oldest', [...ROWS, ['', 0.15]]],
  ])('is known by the blank corner of its %s rows', async (_, rows) => {
    const table = await loadXml(grid('Duration', 1, rows) + ages(62, [0.14, 0.16, 0.3, 1]));
    expect([selectedAt(table, 60), table.warnings]).toEqual([[0.05, 0.11, 0.14], '']);
  });

  // As in the SOA's AM92, the two select rates meet at the oldest ages.
  it('is known by rates that rise with duration only when so read', async () => {
    const ultimate = Array.from({ length: 14 }, (_, at) => 0.01 * 1.1 ** at);
    const rows = ultimate.slice(0, 12).map((rate, at) => [0.6 * rate, (0.94 - 0.03 * at) * rate]);
    const table = await loadXml(grid('Duration', 1, rows) + ages(62, [...ultimate.slice(2), 1]));
    expect(selectedAt(table, 60)).toEqual([rows[0][0], rows[1][1], ultimate[2]]);
    expect(table.warnings).toContain('taken as attained ages');
  });

  it.each(['x,q[x],q[x-1]+1,qx', 'attained_age,1,2,ultimate', 'Select rates by attained age\nage,1,2,ultimate'])(
    'is known in a sheet by %j',
    async (headings) => {
      const table = await loadExits(`${headings}\n60,0.05,0.09,0.1\n61,0.06,0.11,0.12\n62,0.07,0.13,0.14`);
      expect([selectedAt(table, 60), table.warnings]).toEqual([[0.05, 0.11, 0.14], '']);
    },
  );
});

describe('a select table with every fifth entry age', () => {
  const FIFTHS = 'entry_age,1,2,ultimate\n20,0.2,0.1,0.05\n25,0.1,0.05,0.04\n30,0.05,0.02,0.01';

  it.each([
    ['interpolate', [0.16, 0.08, 0.046], [0.14, 0.07, 0.044]],
    ['nearest', [0.2, 0.1, 0.05], [0.1, 0.05, 0.04]],
    ['lower', [0.2, 0.1, 0.05], [0.2, 0.1, 0.05]],
  ])('fills the ages between with %s', async (fill, at22, at23) => {
    const table = await loadExits(FIFTHS, { entry_ages: fill });
    expect([20, 22, 23].map((age) => selectedAt(table, age))).toEqual([[0.2, 0.1, 0.05], at22, at23]);
    expect(table.warnings).toBe('');
  });

  it('says that it interpolates', async () => {
    const table = await loadExits(FIFTHS);
    expect([selectedAt(table, 22, 1), table.warnings]).toEqual([[0.16], expect.stringContaining('are interpolated')]);
  });

  it('is not confused with a missing row', () =>
    expect(loadExits('entry_age,1,2\n20,0.2,0.1\n21,0.2,0.1\n23,0.2,0.1')).rejects.toThrow('no figure for age 22'));
});

describe('a select row that starts blank', () => {
  const ULTIMATE = ages(60, [0.1, 0.12, 0.14, 0.16, 1]);
  const YOUNGEST =
    grid('Duration', 1, [
      ['', 0.09],
      [0.06, 0.11],
    ]) + ULTIMATE;

  it('keeps its later rates, and has no life in its blank years', async () => {
    const table = await loadXml(YOUNGEST);
    expect(selectedAt(table, 60)).toEqual([0.1, 0.09, 0.14]);
    expect(table.warnings).toContain('before age 61 lack their first rates');
    expect(survival(life(lifeTable(table), 61, { sinceSelection: 1 }), 1)).toBeCloseTo(0.91, 14);
    expect(() => life(lifeTable(table), 60)).toThrow(/age 6[01]/);
  });

  it('is left out under input version 1', async () => {
    expect(selectedAt(await loadXml(YOUNGEST, { inputVersion: 1 }), 60)).toEqual([0.1, 0.12, 0.14]);
  });

  it('needs an ultimate rate to stand in, among whole rows', async () => {
    const select = grid('Duration', 1, [
      [0.05, 0.09],
      ['', 0.11],
      [0.07, 0.13],
    ]);
    const table = await loadXml(select + ULTIMATE);
    expect(selectedAt(table, 61)).toEqual([0.12, 0.11, 0.16]);
    expect(table.warnings).toContain('A life selected at 61 lacks its first rates');
    await expect(loadXml(select + ages(62, [0.14, 0.16, 1]))).rejects.toThrow(
      'selected at 61 has no rate in its first',
    );
  });
});
