import { expect, it } from 'vitest';
import { ResultColumn, resultsAt } from '../../../src/fund/result-column.js';

/** The values of a batch that has these numbers, and no value where it has none. */
function filled(column, numbers) {
  column.open(numbers.length);
  numbers.forEach((number, row) => number === undefined || column.set(row, number));
  return numbers.map((_, row) => resultsAt([column], row)[0]);
}

it('makes a value that recurs once, and leaves nothing of one batch in the next', () => {
  const made = [];
  const column = new ResultColumn((number) => (made.push(number), `#${number}`), true);
  expect(filled(column, [5, 7, 5])).toEqual(['#5', '#7', '#5']);
  expect(filled(column, [undefined, 5, 0])).toEqual([undefined, '#5', '#0']);
  expect(made).toEqual([5, 7, 0]);
});

it("asks again in each batch what a batch's own code means", () => {
  let texts = ['a', 'b'];
  const column = new ResultColumn((code) => texts[code], false);
  expect(filled(column, [0, 1])).toEqual(['a', 'b']);
  texts = ['c', 'a'];
  expect(filled(column, [0, 1])).toEqual(['c', 'a']);
});

it('does not grow with the roster', () => {
  const column = new ResultColumn((number) => number, true);
  for (let batch = 0; batch < 10; batch++) {
    const numbers = Array.from({ length: 20_000 }, (_, row) => batch + row / 20_000);
    expect(filled(column, numbers).every((value, row) => value === numbers[row])).toBe(true);
    expect(column.values.length).toBeLessThan(80_000);
  }
});
