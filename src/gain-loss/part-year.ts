import { olderBy, withAmounts, type Member } from '../basis/member.js';
import { SERVICE_SLACK, type ListedMember } from './matched-member.js';
import { monthsIn, type Elapsed } from './period.js';

// The method knows whole ages, and rises that come once a year. These fit a member to a date between anniversaries.

/**
 * A member at the end of a period, with their share of the last year's rises.
 * @param advanced The member at a whole time.
 */
export function partWay(member: Member, advanced: (time: number) => Member, elapsed: Elapsed): Member {
  if (!elapsed.isWhole) return betweenAnniversaries(member, advanced, elapsed);
  return elapsed.years === 0 ? member : advanced(elapsed.years);
}

function betweenAnniversaries(member: Member, advanced: (time: number) => Member, { years, shift }: Elapsed): Member {
  const part = years % 1;
  const [from, to] = [advanced(Math.floor(years)), advanced(Math.ceil(years))];
  const numbers = Object.fromEntries(
    Object.entries(to.numbers).map(([name, value]) => [name, from.numbers[name] + part * (value - from.numbers[name])]),
  );
  for (const name of member.dates ?? []) numbers[name] = member.numbers[name] - shift;
  const amount = from.amount > 0 ? from.amount * (to.amount / from.amount) ** part : 0;
  const later = olderBy(monthsIn(years), member, amount, numbers);
  if (member.status === 'active') later.service = (12 * member.service + 12 * years) / 12;
  return later;
}

/**
 * The member who was expected, with the closing row's ages, service and terms where those differ only by how they are
 * counted: by the day of the month, or in whole years.
 * @param terms The years left of the closing row's pension, by the keys under which the `expected` one has them.
 */
export function asCounted(
  before: ListedMember,
  expected: Member,
  actual: ListedMember,
  terms: Record<string, number>,
): Member {
  const counted = (was: number, assumed: number, is: number, slack = 1): number =>
    Math.abs(is - assumed) <= (was % 12 === 0 && is % 12 === 0 ? 11.5 : slack) ? is : assumed;
  const aged = withAmounts(expected, expected.amount, { ...expected.numbers });
  if (before.birthDate === actual.birthDate || !before.birthDate || !actual.birthDate)
    aged.ageMonths = counted(before.ageMonths, expected.ageMonths, actual.ageMonths);
  if (actual.status === 'active' && (before.hireDate === actual.hireDate || !before.hireDate || !actual.hireDate)) {
    const months = counted(12 * before.service, 12 * expected.service, 12 * actual.service, 12 * SERVICE_SLACK);
    if (months === 12 * actual.service) aged.service = actual.service;
  }
  if (before.spouse && expected.spouse && actual.spouse) {
    const ageMonths = counted(before.spouse.ageMonths, expected.spouse.ageMonths, actual.spouse.ageMonths);
    aged.spouse = { ...expected.spouse, ageMonths };
  }
  if (expected.children)
    aged.children = expected.children.map((months, child) =>
      counted(before.children?.[child] ?? NaN, months, actual.children?.[child] ?? NaN),
    );
  for (const [key, years] of Object.entries(terms))
    if (Math.abs(years - expected.numbers[key]) < 1) aged.numbers[key] = years;
  return aged;
}
