import { describe, expect, it } from 'vitest';
import { View } from '../../../src/model/view.js';
import { Evaluation } from '../../../src/worksheet/evaluate.js';
import { Table } from '../../../src/worksheet/graph.js';
import { aged, basisOf, valued } from '../../support/valuing.js';

const FILES = {
  'short.csv': 'age,qx\n60,0.1\n61,0.2\n62,0.8\n63,1\n',
  'by-year.csv': 'age,year,qx\n60,2026,0.1\n60,2027,0.2\n61,2026,0.3\n61,2027,0.4\n',
  'falls.csv': 'age,year,rate\n60,2021,0.1\n60,2022,0.2\n61,2021,0.5\n61,2022,0.5\n',
};

async function rate(cause, written, age, year = 2026) {
  const { decrements } = await basisOf({ decrements: { [cause]: written } }, FILES);
  const view = new View(new Table('one'), { variables: { age, year, service: 0 } });
  return new Evaluation({ facts: { male: 0 } }).number(view.rate(decrements.rates[cause], 'probability'));
}

describe('rates from tables', () => {
  const improved = { table: 'short.csv', improvement: 'falls.csv', base_year: 2021 };
  it.each([
    ['below its first age, mortality gives its first rate', 'death', 'short.csv', 20, 2026, 0.1],
    ['past its last age, mortality gives 1', 'death', { table: 'by-year.csv', scale: 0.5 }, 62, 2026, 1],
    ['other tables give 0 outside their ages', 'withdrawal', 'short.csv', 59, 2026, 0],
    ['a map gives 0 outside its ages, even for death', 'death', { 30: 0.5 }, 31, 2026, 0],
    ['shift reads an older age', 'death', { table: 'short.csv', shift: 2 }, 59, 2026, 0.2],
    ['scale is capped at 1', 'death', { table: 'short.csv', scale: 1.5 }, 62, 2026, 1],
    ['a mortality of 1 stays 1', 'death', { ...improved, scale: 0.5 }, 63, 2030, 1],
    ['a 1 in another table is scaled', 'retirement', { table: 'short.csv', scale: 0.5 }, 63, 2026, 0.5],
    ['a table by year repeats its last year', 'death', 'by-year.csv', 61, 2050, 0.4],
    ['and its first', 'death', 'by-year.csv', 61, 1990, 0.3],
    ['improvement starts the year after the base', 'death', improved, 60, 2023, 0.1 * 0.8 * 0.8],
    ['and divides before it', 'death', improved, 60, 2019, 0.1 / 0.9 / 0.9],
    ['the scale is shifted too, and repeats its last age', 'death', { ...improved, shift: 2 }, 60, 2022, 0.4],
    ['one fall serves all ages', 'death', { ...improved, improvement: 0.01 }, 61, 2023, 0.2 * 0.99 ** 2],
  ])('%s', async (_, cause, written, age, year, expected) => {
    expect(await rate(cause, written, age, year)).toBeCloseTo(expected, 14);
  });

  it('reads a select table by years of service, and then its ultimate rates', async () => {
    const plan = { benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount: 1 } } };
    const basis = await basisOf({
      economy: { discount_rate: 0 },
      decrements: { death: 0, withdrawal: 0.5, final_age: 44 },
      plan,
    });
    const selectRates = [
      [0.5, 0.4],
      [0.3, 0.2],
    ];
    const table = {
      shape: 'select',
      name: 'turnover',
      firstSelectAge: 40,
      selectRates,
      firstAge: 42,
      rates: [0.1, 0.05],
    };
    basis.decrements.rates.withdrawal = {
      kind: 'table',
      key: 'decrements.withdrawal',
      table,
      role: 'other',
      adjustments: {},
    };
    const { members } = valued(basis, [
      aged(41, { service: 0.5 }),
      aged(41, { service: 1.5 }),
      aged(42, { service: 5 }),
    ]);
    expect(members.map(({ pvfb }) => pvfb)).toEqual(
      [0.7 * 0.8 * 0.95, 0.6 * 0.9 * 0.95, 0.9 * 0.95].map((p) => expect.closeTo(p, 14)),
    );
  });
});
