import fc from 'fast-check';
import { expect, it } from 'vitest';
import { idOf, isSameId, PAGE, workingOrder } from '../../../src/gain-loss/roster.js';
import { listed, rosterOf } from '../../support/census.js';

it('gives back any id, and knows which are the same', () => {
  const id = fc.oneof(fc.string({ unit: 'binary', maxLength: 30 }), fc.stringMatching(/^(\ufeff)?[01]{0,3}$/));
  const agrees = (ids) => {
    const roster = rosterOf(ids.map((own) => listed(own, 40)));
    expect(ids.map((_, row) => idOf(roster, row))).toEqual(ids);
    expect(ids.map((_, row) => isSameId(roster, 0, roster, row))).toEqual(ids.map((own) => own === ids[0]));
  };
  fc.assert(fc.property(fc.array(id, { maxLength: 20 }), agrees), { numRuns: 300 });
});

it('makes room for longer ids in later batches and pages', () => {
  const ids = Array.from({ length: PAGE + 10 }, (_, row) => String(row).padStart(row < 100 ? 1 : 40, 'x'));
  // Rows with other columns are another batch.
  const roster = rosterOf(ids.map((id, row) => listed(id, 40, { numbers: row < 100 ? {} : { bonus: 1 } })));
  expect(ids.map((_, row) => idOf(roster, row))).toEqual(ids);
});

it('works on each row of a page once', () => {
  const rows = Array.from({ length: 200 }, (_, row) => row);
  const { pages } = rosterOf(rows.map((row) => listed(`${row}`, 120 - (row % 90), { sex: row % 3 ? 'F' : 'M' })));
  expect(workingOrder(pages[0], 'nearest-birthday').toSorted((one, other) => one - other)).toEqual(rows);
});
