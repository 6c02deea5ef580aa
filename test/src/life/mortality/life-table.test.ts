import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { annuity, failure, force, insurance, lastSurvivor, life, lifeTable, survival } from '../../../../src/index.js';
import { anyRates, bundledColumn, expectNear, FRACTIONALS } from '../../../support/library.js';

const yearly = (status, years) =>
  Array.from({ length: years }, (_, year) => 1 - survival(status, year + 1) / survival(status, year));
const expectRates = (status, rates) =>
  yearly(status, rates.length).forEach((rate, year) => expectNear(rate, rates[year]));

it.each([{ qx: [0.2, 0.5, 1] }, { px: [0.8, 0.5, 0] }, { lx: [10, 8, 4] }, { lx: [10, 8, 4, 0, 0] }])(
  'reads %j',
  (column) => {
    expectRates(life(lifeTable({ firstAge: 60, ...column }), 60), [0.2, 0.5, 1]);
  },
);

it.each([
  ['udd', 0.95, 0.2 / 0.95],
  ['constant-force', 0.8 ** 0.25, -Math.log(0.8)],
  ['balducci', 0.8 / 0.85, 0.2 / 0.85],
])('has the survival and force of %s within a year', (fractional, alive, mu) => {
  const one = life(lifeTable({ qx: [0.2, 1] }, { fractional }), 0);
  expectNear(survival(one, 0.25), alive);
  expectNear(force(one, 0.25), mu);
  expectNear(failure(one, 0.75, { defer: 0.25 }), alive - 0.8);
});

describe('the end of a table', () => {
  it('is not dropped', () => {
    const table = lifeTable({ lx: [100, 90, 80, 70, 60, 50, 40, 30, 20, 10] });
    expectNear(insurance(life(table, 7), { rate: 0, frequency: 2 }), 1);
    expectNear(insurance(life(table, 6.2), { rate: 0 }), 1);
    const at2000 = lifeTable(bundledColumn('at-2000-basic-male'));
    expectNear(insurance(lastSurvivor(life(at2000, 100), life(at2000, 102)), { rate: 0 }), 1);
  });

  it('still closes after scaling', () => {
    fc.assert(
      fc.property(anyRates, fc.constantFrom(0, 0.75, 1.5), (qx, scale) => {
        const one = life(lifeTable({ qx }, { scale }), 0);
        expectNear(insurance(one, { rate: 0 }), 1);
        expect(survival(one, qx.length)).toBe(0);
      }),
    );
  });

  it.each(FRACTIONALS)('is met exactly from a fractional age under %s', (fractional) => {
    const table = lifeTable({ firstAge: 107, qx: [0.5, 0.5, 0.5, 1] }, { fractional });
    expectNear(survival(life(table, 107.9), 2.1), 0.125 / survival(life(table, 107), 0.9));
  });

  it('is not invented where the rates stop young', () => {
    const column = { name: 'short', firstAge: 88, qx: [0.1, 0.2] };
    expectNear(insurance(life(lifeTable(column), 88), { rate: 0, term: 2 }), 0.28);
    expect(() => annuity(life(lifeTable(column), 88), { rate: 0 })).toThrow(/short stop at age 89/);
    expect(() => lifeTable(column).cohort()).toThrow(/short stop at age 89/);
    expectNear(annuity(life(lifeTable(column, { close: true }), 88), { rate: 0 }), 2.62);
    expectNear(annuity(life(lifeTable({ ...column, firstAge: 99 }), 99), { rate: 0 }), 2.62);
  });
});

describe('a select table', () => {
  const rates = [0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 1];
  const selectRates = [
    [0.01, 0.02],
    [0.03, 0.04],
  ];
  const table = lifeTable({ shape: 'select', name: 'two-year', firstSelectAge: 40, selectRates, firstAge: 42, rates });

  it.each([
    [40, 0, [0.01, 0.02, 0.11, 0.12]],
    [41, 0, [0.03, 0.04, 0.12]],
    [41, 1, [0.02, 0.11]],
    [42, 1, [0.04, 0.12]],
    [45, 5, [0.14, 0.15]],
    [42, Infinity, [0.11, 0.12]],
  ])('follows a life aged %i, selected %f years ago', (age, sinceSelection, expected) => {
    expectRates(life(table, age, { sinceSelection }), expected);
  });

  it('keeps the age at selection between birthdays', () => {
    expectNear(survival(life(table, 41.3, { sinceSelection: 1.3 }), 0.7), 0.98 / (1 - 0.3 * 0.02));
  });

  it('refuses a selection that it has no rates for', () => {
    expect(() => life(table, 44)).toThrow(/two-year selects at ages 40 to 41/);
  });
});

it('follows a generational table along its diagonal', () => {
  const source = {
    shape: 'by-year',
    name: 'by year',
    firstAge: 60,
    firstYear: 2020,
    rates: [
      [0.1, 0.09],
      [0.2, 0.18],
      [1, 1],
    ],
  };
  expectRates(life(lifeTable(source, { year: 2020 }), 60), [0.1, 0.18, 1]);
  expectRates(life(lifeTable(source, { year: 2020 }), 61), [0.2, 1]);
  expect(() => lifeTable(source)).toThrow(/calendar year/);
});

it('shifts, scales and improves', () => {
  const improvement = { scale: { shape: 'aggregate', name: 'scale', firstAge: 0, rates: [0.1] }, baseYear: 2020 };
  const table = lifeTable({ firstAge: 60, qx: [0.1, 0.2, 0.4, 1] }, { shift: 3, scale: 0.5, improvement, year: 2021 });
  expectRates(life(table, 58), [0.1 * 0.9, 0.2 * 0.81, 1]);
});

it.each([2, 17.9, 91, 200])('names the table when age %f is outside it', (age) => {
  const table = lifeTable({ name: 'adults', firstAge: 18, qx: Array(73).fill(0.01) });
  expect(() => life(table, age)).toThrow(`Age ${age} is outside adults, which covers ages 18 to 90.`);
});

it.each([
  [{ ages: [0, 1, 5, 10], qx: [0.1, 0.1, 0.1, 1] }, /abridged/],
  [{ qx: [0.1, 1.2] }, /qx at age 1 must be between 0 and 1/],
  [{ lx: [10, 11] }, /lx at age 1 must be at most/],
  [{ qx: [1], lx: [1] }, /exactly one/],
])('refuses %j', (column, message) => expect(() => lifeTable(column)).toThrow(message));
