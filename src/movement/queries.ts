import { ageInYears, type Member } from '../valuation/member.js';
import type { Assumed } from './assumed-year.js';
import { causeOfMove } from './changes.js';
import { NOBODY, type Link, type ListedMember } from './story.js';

/** From the most doubtful to the least. */
export const QUERY_KINDS = [
  'sex',
  'birth_date',
  'age',
  'hire_date',
  'service',
  'status',
  'id',
  'count',
  'salary',
  'benefit',
  'spouse',
  'start_age',
  'end_age',
  'rejected',
  'was_rejected',
  'new_inactive',
  'early_hire',
  'not_on_old_basis',
  'untraced_survivor',
  'presumed_survivor',
  'presumed_exit',
] as const;
export type QueryKind = (typeof QUERY_KINDS)[number];

/** Something to ask the keeper of the roster about. A date is YYYYMMDD. */
export interface Query {
  kind: QueryKind;
  id: string;
  old?: string | number;
  new?: string | number;
}

/** A salary or benefit is doubted if it falls, or if it ends more than this share above what was assumed. */
export const LARGEST_RISE = 0.3;

/** Service that is given in years is often rounded. */
const SERVICE_SLACK = 0.1;

/** What should not have changed between two rows of one person, and has. */
export function queriesOf(
  before: ListedMember,
  { stayer }: Assumed,
  { member: after, count, evidence }: Link,
): Query[] {
  const queries: Query[] = [];
  const ask = (kind: QueryKind, old?: string | number, now?: string | number): void => {
    if (old !== now) queries.push({ kind, id: before.id, old, new: now });
  };
  ask('sex', before.sex, after.sex);
  if (before.birthDate && after.birthDate) ask('birth_date', before.birthDate, after.birthDate);
  else if (Math.abs(after.ageMonths - stayer.ageMonths) >= 12)
    queries.push({ kind: 'age', id: before.id, old: years(before), new: years(after) });
  if (evidence === 'birth') ask('id', before.id, after.id);
  if (after.count - count > NOBODY) ask('count', before.count, after.count);
  if (!causeOfMove(before.status, after.status)) ask('status', before.status, after.status);
  if (before.status !== after.status) return queries;

  if (
    after.amount < Math.min(before.amount, stayer.amount) - 0.005 ||
    after.amount > stayer.amount * (1 + LARGEST_RISE)
  ) {
    ask(after.status === 'active' ? 'salary' : 'benefit', before.amount, after.amount);
  }
  if (after.status !== 'active') {
    if (
      stayer.spouse &&
      after.spouse &&
      (stayer.spouse.sex !== after.spouse.sex || stayer.spouse.ageMonths !== after.spouse.ageMonths)
    ) {
      queries.push({
        kind: 'spouse',
        id: before.id,
        old: before.spouse && years(before.spouse),
        new: years(after.spouse),
      });
    }
    ask('start_age', before.startAge, after.startAge);
    ask('end_age', before.endAge, after.endAge);
  } else if (before.hireDate && after.hireDate) ask('hire_date', before.hireDate, after.hireDate);
  else if (Math.abs(after.service - stayer.service) > SERVICE_SLACK)
    queries.push({ kind: 'service', id: before.id, old: before.service, new: after.service });
  return queries;
}

/** Why a row that continues none is doubtful, if it is. */
export function queryOfArrival(member: ListedMember, wasRejected: boolean, yearsApart: number): Query | undefined {
  const { id, status, service } = member;
  if (wasRejected) return { kind: 'was_rejected', id };
  if (status === 'beneficiary') return { kind: 'untraced_survivor', id };
  if (status !== 'active') return { kind: 'new_inactive', id, new: status };
  return service > yearsApart + SERVICE_SLACK ? { kind: 'early_hire', id, new: service } : undefined;
}

function years({ ageMonths }: Pick<Member, 'ageMonths'>): number {
  return ageInYears(ageMonths, 'last-birthday');
}
