import type { AggregateTable } from '../../../src/life/mortality/rate-table.js';
import { isInRange, type Quantity } from '../../../src/basis/fault.js';
import { CLOSING_AGE } from '../../../src/basis/time.js';
import { say } from '../../messages/catalogue.js';
import { nearest } from '../../messages/suggest.js';
import type { Complaints } from './complaints.js';
import type { KeyPath, Mapping } from './mapping.js';
import { AGE_RANGE } from './rate-forms.js';
import { numberCure, splitValueCure } from './validate.js';

const FORMS = 'Ages are written as 55, 56-58 or 60+. Other rates have male and female, rate and when, or table.';

/** `{55: 0.1, 56-58: 0.03, 60+: 1}` as a table from age 0 to the last age that it names, with 0 in the gaps. */
export function readAgeMap(
  path: KeyPath,
  map: Mapping,
  quantity: Quantity,
  complaints: Complaints,
): AggregateTable | undefined {
  const entries = Object.entries(map);
  if (entries.length === 0) return complaints.error(path, 'It is empty.', 'Give a rate, or 0 for none.');
  const rates: (number | undefined)[] = [];
  const bands: { from: number; label: string }[] = [];
  for (const [key, rate] of entries) {
    const complain = (message: string, cure?: string): undefined =>
      complaints.error([...path, key], message, cure, rate);
    const [, first, open, last] = AGE_RANGE.exec(key) ?? [];
    const from = Number(first);
    const to = Math.min(open ? CLOSING_AGE : Number(last ?? first), CLOSING_AGE);
    if (!(from <= to)) {
      const meant = nearest(key, ['table', 'male', 'female', 'rate', 'when']);
      complain('Unknown key.', meant ? `Did you mean ${meant}?` : FORMS);
    } else if (typeof rate !== 'number') {
      complain('It must be a number.', splitValueCure(key, rate) ?? numberCure(String(rate)));
    } else if (!isInRange(rate, quantity)) {
      complain(say.fault.constantOutOfRange({ quantity }).message, 'Write 2% as 0.02.');
    } else if (quantity === 'growth' && rate >= 1) {
      complain('It must be below 1.', 'Write 2% as 0.02.');
    } else if (rates.slice(from, to + 1).some((known) => known !== undefined)) {
      complain('Some of these ages already have a rate.', 'Give each age one rate.');
    } else {
      for (let age = from; age <= to; age++) rates[age] = rate;
      bands.push({ from, label: `${key.trim()}: ${rate}` });
    }
  }
  if (bands.length < entries.length) return undefined;
  const labels = bands.sort((one, other) => one.from - other.from).map(({ label }) => label);
  return {
    shape: 'aggregate',
    name: `{${labels.join(', ')}}`,
    firstAge: 0,
    rates: Array.from(rates, (rate) => rate ?? 0),
  };
}
