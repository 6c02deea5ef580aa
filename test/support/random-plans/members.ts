import fc from 'fast-check';
import { oneOf } from './pairs.js';

const sex = oneOf('F', 'M');
const months = (from, to) => fc.integer({ min: 12 * from, max: 12 * to });
const common = {
  sex,
  amount: fc.integer({ min: 0, max: 2_000_000 }).map((cents) => cents / 100),
  count: oneOf(1, 1, 3),
  numbers: fc.record({ prior: fc.integer({ min: 0, max: 9 }), paid_in: oneOf(0, 1234.56, 90_000) }),
  texts: fc.record({ category: oneOf('teacher', 'general', '') }),
};

const active = fc
  .record({ ...common, status: oneOf('active'), ageMonths: months(18, 72), career: oneOf(0, 0.02, 0.3, 0.61, 1) })
  .map(({ career, ...member }) => ({ ...member, service: Math.floor(career * (member.ageMonths - 12 * 18)) / 12 }));

const children = fc.array(months(0, 24), { minLength: 1, maxLength: 3 }).map((ages) => ages.sort((a, b) => a - b));

const inactive = fc.record({
  ...common,
  status: oneOf('deferred', 'retired', 'disabled', 'beneficiary'),
  ageMonths: fc.oneof(months(0, 118), months(35, 70)),
  service: oneOf(0),
  spouse: fc.option(fc.record({ sex, ageMonths: months(18, 112) }), { nil: undefined, freq: 2 }),
  children: fc.oneof(oneOf(undefined), oneOf(undefined), children),
  startAge: oneOf(undefined, 65),
  endAge: oneOf(undefined, undefined, 21, 80),
});

/** Born and hired in the middle of a month. */
const withDates = (member) => ({
  ...member,
  numbers: { ...member.numbers, birth_date: -(member.ageMonths + 0.5) / 12, hire_date: -member.service - 0.5 / 12 },
  dates: ['birth_date', 'hire_date'],
});

export const rosters = fc.array(fc.oneof(active, inactive).map(withDates), { minLength: 1, maxLength: 6 });
