import { describe, expect, it } from 'vitest';
import { tableRate } from '../../../../src/life/mortality/rate-table.js';
import { load } from './loading.js';

describe('a table with its ages across', () => {
  const WIDE = 'TÁBUA,99,100,101,102\nUm,0.3,0.4,0.6,1\nDois,0.2,0.3,0.5,1\n';

  it.each([
    [WIDE, { column: 'Dois' }],
    ['99,100,101,102\n0.2,0.3,0.5,1'],
    ['Idade;99;100;101;102\nlx;1000;800;560;280\nqx;0,2;0,3;0,5;1\nex;2;1,5;1;0,5'],
    ['age,99,100,101,102\nlx,1000,800,560,280'],
    ['Tábuas\n\nNome;Sexo;99;100;101;102\nAT;M;0,3;0,4;0,6;1\nAT;F;0,2;0,3;0,5;1\nFonte: própria', { column: 'AT F' }],
    ['age,99,100\nqx,0.2,0.3\nage,101,102\nqx,0.5,1'],
    ['table,Age 99,Age 100,Age 101,Age 102\nAT,0.2,0.3,0.5,1'],
    ['table,q99,q100,q101,q102\nAT,0.2,0.3,0.5,1'],
  ])('is read from %j', async (content, options) => {
    const rates = [0.2, 0.3, 0.5, 1].map((rate) => expect.closeTo(rate, 14));
    expect(await load(content, options)).toMatchObject({ shape: 'aggregate', firstAge: 99, rates, warnings: '' });
  });

  it('is not mistaken for numbered columns', async () => {
    expect((await load('age,q2,q3,q4\n99,0.1,0.2,0.3\n100,1,1,1', { column: 'q3' })).rates).toEqual([0.2, 1]);
  });

  it.each([
    ['2 rows could be the table: "Um" (line 2), "Dois" (line 3)', WIDE],
    [':2: error: C = "x": Not a number', 'age,60,61,62\nqx,0.1,x,1'],
    [':2: error: D: There is a gap: no figure for age 62', 'age,60,61,63\nqx,0.1,0.2,1'],
  ])('is refused with "%s"', (message, content) => expect(load(content)).rejects.toThrow(message));
});

describe('a grid of survivors', () => {
  const BODY = '\n60,100000,100000\n61,90000,95000\n62,45000,76000\n63,0,0';

  it('goes by calendar year', async () => {
    const table = await load(`age,2025,2026${BODY}`);
    expect([2025, 2026].map((year) => tableRate(table, 61, year))).toEqual([0.5, 0.2]);
    expect(table.warnings).toContain('taken as calendar years');
  });

  it.each([[`age,1950,1951${BODY}`, { years: 'birth' }], [`Survivors by year of birth\nage,1950,1951${BODY}`]])(
    'follows each generation in %j',
    async (content, options) => {
      const table = await load(content, options);
      const generation = (born) => [60, 61, 62].map((age) => tableRate(table, age, born + age));
      expect([generation(1950), generation(1951), table.warnings]).toEqual([[0.1, 0.5, 1], [0.05, 0.2, 1], '']);
    },
  );

  it('asks what early years are', () =>
    expect(load(`age,1950,1951${BODY}`)).rejects.toThrow('Set "years" to calendar or birth'));

  it('goes by entry age and duration', async () => {
    const table = await load('entry_age,0,1,2\n30,10000,8000,7200\n31,10000,7000,5600', { use: 'rate' });
    expect(table.selectRates).toEqual([
      [0.2, 0.1],
      [0.3, 0.2],
    ]);
  });

  it('may be one table, five ages to a row', async () => {
    const table = await load('age,0,1,2,3,4\n95,100000,90000,80000,70000,60000\n100,50000,40000,30000,20000,10000');
    const rates = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1].map((alive) => expect.closeTo(1 / alive, 14));
    expect(table).toMatchObject({ shape: 'aggregate', firstAge: 95, rates });
  });
});

describe('years that are not of the calendar', () => {
  const POLICY_YEARS = 'age,year,qx\n40,1,0.20\n40,2,0.10\n41,1,0.19\n41,2,0.09\n';

  it('are years since entry', async () => {
    const table = await load(POLICY_YEARS, { use: 'rate' });
    expect(table).toMatchObject({
      shape: 'select',
      firstSelectAge: 40,
      selectRates: [
        [0.2, 0.1],
        [0.19, 0.09],
      ],
    });
    expect(table.warnings).toContain('taken as years since entry');
  });

  it('keep their old reading under input version 1', async () => {
    expect(await load(POLICY_YEARS, { use: 'rate', inputVersion: 1 })).toMatchObject({
      shape: 'by-year',
      firstYear: 1,
    });
  });

  it('are refused if they may be shortened years', () =>
    expect(load('idade,ano,qx\n40,25,0.2\n40,26,0.1')).rejects.toThrow('Write calendar years in full'));
});
