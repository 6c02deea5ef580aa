import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Exposure, NO_EXIT } from '../../../src/experience/exposure.js';

// The other computation walks through the calendar with Date, a day at a time.
const DAY = 86_400_000;
const day = (text) => Date.parse(text) / DAY;
const digits = (number) => Number(new Date(number * DAY).toISOString().slice(0, 10).replaceAll('-', ''));
const yearOf = (number) => new Date(number * DAY).getUTCFullYear();

function yearAround(origin, today) {
  const date = new Date(origin * DAY);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const after = (years) =>
    Math.min(Date.UTC(year + years, month, date.getUTCDate()), Date.UTC(year + years, month + 1, 0)) / DAY;
  let years = yearOf(today) - year + 1;
  while (after(years) > today) years--;
  return { years, first: after(years), next: after(years + 1) };
}

function dayByDay(lives, { from, to, method, by, split }) {
  const cells = {};
  let used = 0;
  for (const { cohort, birth, hire, entry, exit, isStudied, count, amount } of lives) {
    const origin = by === 'age' ? birth : hire;
    const cellOn = (today) => {
      const age = by === 'age' || split.age ? yearAround(birth, today).years : undefined;
      const service = by === 'service' || split.service ? yearAround(hire, today).years : undefined;
      return (cells[[cohort, age, service, split.year ? yearOf(today) : undefined].join()] ??= [0, 0, 0, 0, 0]);
    };
    const counted = isStudied && exit >= from && exit <= to;
    const yearEnd = isStudied && exit <= to ? yearAround(origin, exit).next : -Infinity;
    let isUsed = counted;
    for (let today = Math.max(from, entry); today <= to + 366; today++) {
      const isPresent = today < exit && today <= to;
      const isKeptOn = today < yearEnd && { annual: counted, distributed: today <= to, central: false }[method];
      if (!isPresent && !isKeptOn) break;
      const { first, next } = yearAround(origin, today);
      const cell = cellOn(today);
      [1, amount, amount ** 2].forEach((weight, at) => (cell[2 + at] += (count * weight) / (next - first)));
      isUsed = true;
    }
    if (counted) [1, amount].forEach((weight, at) => (cellOn(exit)[at] += count * weight));
    used += Number(isUsed);
  }
  return { cells, used };
}

const edges = ['2019-12-31', '2020-01-01', '2020-02-28', '2020-02-29', '2020-03-01', '2021-02-28', '2021-03-01'];
const between = (first, last, ...usual) =>
  fc.oneof(fc.integer({ min: day(first), max: day(last) }), fc.constantFrom(...usual.map(day)));
const recent = between('2018-01-01', '2023-01-01', ...edges, '2021-12-31', '2022-01-01');

const life = fc
  .record({
    cohort: fc.nat(1),
    birth: between('1950-01-01', '1953-01-01', '1952-02-29', '1951-01-01', '1951-12-31', '1951-02-28', '1951-03-01'),
    hire: between('1999-01-01', '2002-01-01', '2000-02-29', '2001-01-01', '2023-01-01'),
    dates: fc.tuple(recent, fc.oneof(recent, recent, fc.constant(Infinity))),
    isStudied: fc.boolean(),
    count: fc.integer({ min: 1, max: 3 }),
    amount: fc.integer({ min: 0, max: 9 }),
  })
  .map(({ dates, hire, ...rest }) => {
    const [entry, exit] = [Math.min(...dates), Math.max(...dates)];
    return { ...rest, hire: Math.min(hire, entry), entry, exit };
  });

const study = fc.record({
  from: between('2019-06-01', '2020-06-01', ...edges.slice(0, 5)),
  to: between('2020-06-01', '2022-03-01', '2021-02-27', '2021-02-28', '2021-12-31'),
  method: fc.constantFrom('annual', 'distributed', 'central'),
  by: fc.constantFrom('age', 'service'),
  split: fc.record({ age: fc.boolean(), service: fc.boolean(), year: fc.boolean() }),
});

it('agrees with a count of each day, for every method and on 29 February', () => {
  fc.assert(
    fc.property(fc.array(life, { minLength: 4, maxLength: 8 }), study, (lives, window) => {
      const exposure = new Exposure({ ...window, from: digits(window.from), end: digits(window.to + 1) });
      const used = lives.filter(({ birth, hire, entry, exit, ...rest }) =>
        exposure.add({
          ...rest,
          birth: digits(birth),
          hire: digits(hire),
          entry: digits(entry),
          exit: exit === Infinity ? NO_EXIT : digits(exit),
        }),
      );
      const expected = dayByDay(lives, window);
      const found = exposure.cells.map(({ cohort, age, service, year, actual, exposure, amount }) => [
        [cohort, age, service, year].join(),
        [actual, amount.actual, exposure, amount.exposure, amount.exposureSquares].map((sum) => expect.closeTo(sum, 8)),
      ]);
      expect(expected.cells).toEqual(Object.fromEntries(found));
      expect(used.length).toBe(expected.used);
    }),
    { numRuns: 150 },
  );
});
