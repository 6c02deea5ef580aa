import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MemberResults } from '../../../../src/fund/member-results.js';
import { resultsAt } from '../../../../src/fund/result-column.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readCsv } from '../../../support/files.js';
import { aged, basisOf, batchOf, configOf, SMALLEST_CONFIG } from '../../../support/valuing.js';

async function resultsOf(keys, members) {
  const columns = new MemberResults(await basisOf(keys), '2025-12-31').of(batchOf(members));
  return members.map((_, row) => resultsAt(columns, row));
}

describe('a formula today', () => {
  it('is for actives, or for the others if it uses their benefit', async () => {
    const plan = { accounts: { saved: { credit: '0.1 * salary' } }, define: { accrued: '0.02 * service * salary' } };
    const results = {
      accrued: 'accrued',
      saved: 'saved',
      band: 'if(age < 50, "Young", "Old")',
      yearly: '13 * benefit',
    };
    const members = [aged(40, { service: 10, amount: 3000, count: 2 }), aged(70, { status: 'retired', amount: 100 })];
    expect(await resultsOf({ plan, results }, members)).toEqual([
      [600, 3000, 'Young', undefined],
      [undefined, undefined, undefined, 1300],
    ]);
  });

  it.each(['2 * bonus', 'if(bonus > 0, "yes", "no")'])(
    'stops at the member for whom %s has no value',
    async (formula) => {
      const members = [1, NaN].map((bonus) => aged(40, { numbers: { bonus } }));
      await expect(resultsOf({ results: { extra: formula } }, members)).rejects.toMatchObject({
        row: 1,
        fault: { key: 'results.extra', detail: { code: 'emptyColumn', column: 'bonus' } },
      });
    },
  );
});

it('gives the first age at which a condition holds, and a value at that age', async () => {
  const first_age = 'age + service >= 85';
  const results = { at: { first_age }, pay: { first_age, value: 'salary' }, rich: { first_age: 'salary > 1e6' } };
  const economy = { discount_rate: 0.05, salary_growth: 0.1 };
  const members = [aged(50, { service: 30, amount: 1000 }), aged(60, { service: 30 }), aged(74, { service: 9 })];
  expect(await resultsOf({ economy, results }, [...members, aged(74)])).toEqual([
    [53, expect.closeTo(1331, 9), undefined],
    [60, 1, undefined],
    [75, 1.1, undefined],
    [undefined, undefined, undefined],
  ]);
});

it('gives a time as the first day on or after it', async () => {
  const times = [0, -1e-13, 1e-5, -1e-5, 1 / 12, 2 + (1 + 14 / 28) / 12, 2 + (1 + 28 / 29) / 12, 1.999, 150];
  const members = times.map((time) => aged(40, { numbers: { time } }));
  expect((await resultsOf({ results: { day: { date: 'time' } } }, members)).join(' ')).toBe(
    '2026-01-01 2026-01-01 2026-01-02 2026-01-01 2026-02-01 2028-02-15 2028-02-29 2028-01-01 ',
  );
});

it('writes dates, texts and numbers after the money in members.csv', () => {
  const roster = [
    'id,status,sex,birth_date,hire_date,salary,benefit,post',
    'a,active,F,1964-02-29,2000-01-01,1000,,=Médica',
    'b,active,M,1960-06-15,2021-03-10,1000,,x',
    'c,active,M,1950-01-01,1990-08-20,1000,,x',
    'd,retired,M,1950-01-01,,,10,x',
  ];
  const first_date = 'age >= 64 and service >= 10';
  const results = {
    from: { first_date },
    rule: { first_date, value: 'if(year < 2020, "old", post)' },
    // For the second it holds from December 2024, and then not again until June.
    tightens: { first_date: 'age >= if(year < 2025, 64.5, 65)' },
    third: 'salary / 3',
  };
  const folder = folderWith({
    'config.json': JSON.stringify({ ...SMALLEST_CONFIG, results }),
    'roster.csv': roster.join('\n'),
  });
  const out = join(folder, 'out');
  expect(lastro(['value', join(folder, 'config.json'), '--out', out])).toMatchObject({ status: 0 });
  const rows = readCsv(join(out, 'members.csv'));
  expect(rows.map(({ from, rule, third }) => [from, rule, third])).toEqual([
    ['2028-02-29', "'=Médica", '333.333333'],
    ['2031-03-10', 'x', '333.333333'],
    ['2014-01-01', 'old', '333.333333'],
    ['', '', ''],
  ]);
  // 14/30 of a month has gone by on the 15th of June, but of December only on the 16th.
  expect(rows[1].tightens).toBe('2024-12-16');
});

it.each([
  [{ pvfb_x: 'age' }, 'basis.resultNameTaken'],
  [{ when: { value: 'age' } }, 'basis.resultForm'],
  [{ when: { date: 't', value: 'age' } }, 'basis.resultForm'],
  [{ when: { first_date: 'salary > 1' } }, 'basis.unavailableInput'],
])('refuses %j', async (results, code) => {
  await expect(configOf({ results })).rejects.toMatchObject({ problems: [{ code }] });
});
