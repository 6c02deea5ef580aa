import { elapsedBetween } from '../../pipeline/commands/compare/dates.js';
import { batchOf } from '../../src/basis/member.js';
import { divideEstimate, estimator } from '../../src/gain-loss/estimate.js';
import { noFindings } from '../../src/gain-loss/findings.js';
import { periodOf } from '../../src/gain-loss/interest-rate.js';
import { divideReconciliation, matchCensuses, reconciler } from '../../src/gain-loss/reconcile.js';
import { RosterBuilder } from '../../src/gain-loss/roster-builder.js';
import { movementFrom, noAmounts } from '../../src/gain-loss/sources.js';
import { valueAgain } from '../../src/statement/position.js';
import { aged, basisOf } from './valuing.js';

/** A roster row. Without dates, as when a roster gives ages, unless `fields` have them. */
export const listed = (id, age, fields = {}) => aged(age, { id, birthDate: 0, hireDate: 0, ...fields });

/** The same row some months on, with nothing else changed but `fields`. */
export const monthsOn = (member, months, fields = {}) => ({
  ...member,
  ageMonths: member.ageMonths + months,
  service: member.status === 'active' && (fields.status ?? 'active') === 'active' ? member.service + months / 12 : 0,
  spouse: member.spouse && { ...member.spouse, ageMonths: member.spouse.ageMonths + months },
  ...(member.children && { children: member.children.map((age) => age + months) }),
  ...fields,
  numbers: {
    ...member.numbers,
    ...Object.fromEntries((member.dates ?? []).map((name) => [name, member.numbers[name] - months / 12])),
    ...fields.numbers,
  },
});

export const aYearOn = (member, fields = {}) => monthsOn(member, 12, fields);

/** The last day of the month that ends `months` after 2025. */
export const monthEnd = (months) => new Date(Date.UTC(2026, months, 0)).toISOString().slice(0, 10);

/** The time from the end of 2025 to then. */
export const elapsedTo = (months) => elapsedBetween(monthEnd(0), monthEnd(months));

/** A list of rows as a roster. They need not have the same columns. */
export function rosterOf(members) {
  const builder = new RosterBuilder();
  const columnsOf = ({ numbers, texts, dates }) => `${Object.keys(numbers)};${Object.keys(texts)};${dates}`;
  for (let first = 0, end = 0; first < members.length; first = end) {
    while (end < members.length && columnsOf(members[end]) === columnsOf(members[first])) end++;
    const [alike, starts] = [members.slice(first, end), [0]];
    for (const { id } of alike) starts.push(starts.at(-1) + Buffer.byteLength(id));
    const [birthDate, hireDate] = ['birthDate', 'hireDate'].map((key) => Int32Array.from(alike, (row) => row[key]));
    const idBytes = Buffer.from(alike.map(({ id }) => id).join(''));
    builder.add({ ...batchOf(alike), birthDate, hireDate, idBytes, idOffsets: Int32Array.from(starts) });
  }
  return builder.roster;
}

const withRoster = (census) => ({ ...census, members: rosterOf(census.members) });

function periodAfter({ basis, members }, { measure, elapsed, inflation = 0, interest }) {
  const isFlat = typeof basis.economy.discountRate === 'number';
  const payments = isFlat ? [] : valueAgain({ basis, batches: members.pages, measure, groupColumns: [] }).plan.payments;
  return periodOf(basis, payments, { years: elapsed.years, inflation, interest });
}

/** Does every part in turn. `onMembers` is given each part's movements, with their ids. */
function inTurn({ subject, rounds, queries }, workOn, onMembers) {
  const [work, findings, total] = [workOn(subject), noFindings(), noAmounts()];
  for (const partsOf of rounds)
    for (const part of partsOf(findings)) {
      const members = [...work(part, findings)].sort((one, other) => one.place - other.place);
      for (const { amounts } of members) amounts.forEach((amount, at) => (total[at] += amount));
      onMembers?.(members.map(({ id, amounts }) => ({ id, ...movementFrom(amounts) })));
    }
  const movement = movementFrom(total);
  return { period: subject.period, movement, experience: findings.experience, queries: queries(findings) };
}

/** Of censuses whose `members` are lists. */
export function reconcile(earlier, later, { onMembers, ...options }) {
  const [opening, closing] = [earlier, later].map(withRoster);
  const given = { ...options, opening, closing };
  const divided = divideReconciliation(given, matchCensuses(given), periodAfter(opening, options));
  return inTurn(divided, reconciler, onMembers);
}

export function estimate(census, options) {
  const opening = withRoster(census);
  return inTurn(divideEstimate(opening, { ...options, period: periodAfter(opening, options) }), estimator);
}

/** Reconciles `before` at the end of 2025 with `after` some `months` later, when the config's keys have had `changes`. */
export async function reconciled(
  keys,
  before,
  after,
  { changes = {}, rejected = [[], []], months = 12, ...options } = {},
) {
  const later = { ...keys, valuation_date: monthEnd(months), ...changes };
  const bases = [await basisOf(keys), await basisOf(later)];
  const [opening, closing] = [before, after].map((members, at) => ({
    basis: bases[at],
    members,
    rejected: new Set(rejected[at]),
  }));
  const elapsed = elapsedBetween(keys.valuation_date ?? monthEnd(0), later.valuation_date);
  return reconcile(opening, closing, { measure: 'puc', elapsed, ...options });
}

/** The losses that reach half a cent. */
export const visibleLosses = ({ movement }) =>
  Object.fromEntries(Object.entries(movement.losses).filter(([, loss]) => !(Math.abs(loss) < 0.005)));

/** Pensions of 2% a year of service from 60, also for those who leave before. */
export const PENSION_PLAN = {
  mortality: { healthy: { male: 'at-2000-basic-male', female: 'at-2000-basic-female' } },
  decrements: { withdrawal: 'if(age < 55, 0.05, 0)', retirement: { '60+': 1 } },
  family: { married: 0.8, age_gap: 3 },
  plan: {
    benefits: {
      ret: { exit: 'retirement', form: 'pension', amount: '0.02 * service * salary', reversion: 0.6 },
      ves: { exit: 'withdrawal', form: 'pension', start_age: 60, amount: '0.02 * service * salary', reversion: 0.6 },
      sur: { exit: 'death', form: 'survivor-pension', amount: '0.3 * salary' },
    },
    in_payment: { reversion: 0.6, start_age: 60 },
  },
};
