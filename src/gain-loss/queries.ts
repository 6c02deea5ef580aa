import type { Basis } from '../basis/basis.js';
import { ageInYears, type Member } from '../basis/member.js';
import { causeOfMove } from './changes.js';
import { byText, indexBy, NOBODY, SERVICE_SLACK, type Link, type ListedMember } from './matched-member.js';

/** Presumptions about the whole fund. They have no id. */
export const FUND_QUERIES = [
  'units',
  'per_year',
  'follows_plan',
  'lost_column',
  'lost_spouses',
  'restarts',
  'inflated_column',
  'no_amendment',
  'renumbered',
] as const;

/** Where the file of exits and the rosters do not plainly agree. `old` is the stated cause. */
export const EXIT_QUERIES = [
  'exit_not_seen',
  'exit_other_id',
  'exit_other_status',
  'exit_shared_id',
  'exit_rejected',
  'exit_unused',
  'rehired',
  'id_reused',
] as const;

/** From the most important to the least. */
const QUERY_KINDS = [
  ...FUND_QUERIES,
  ...EXIT_QUERIES,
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
  'children',
  'start_age',
  'end_age',
  'rejected',
  'was_rejected',
  'missing',
  'new_inactive',
  'early_hire',
  'not_on_old_basis',
  'untraced_survivor',
  'presumed_match',
  'presumed_survivor',
  'survivor_by_spouse',
  'survivor_by_child',
  'survivor_by_id',
  'presumed_exit',
  'presumed_death',
  'presumed_widowed',
] as const;
export type QueryKind = (typeof QUERY_KINDS)[number];

/** Something to ask the keeper of the roster about. A date is YYYYMMDD. */
export interface Query {
  kind: QueryKind;
  id: string;
  old?: string | number;
  new?: string | number;
}

/** By kind, then by id. */
export function sortQueries(queries: Query[]): Query[] {
  const byKind = indexBy(queries, ({ kind }) => kind);
  const byId = (one: Query, other: Query): number =>
    byText(one.id, other.id) || byText(`${one.old} ${one.new}`, `${other.old} ${other.new}`);
  return QUERY_KINDS.flatMap((kind) => byKind.get(kind)?.sort(byId) ?? []);
}

/** A salary or benefit is queried if it falls, or if it ends more than this share above what was assumed. */
export const LARGEST_RISE = 0.3;

/** What should not have changed between two rows of one person, and has. */
export function addQueries(
  queries: Query[],
  before: ListedMember,
  stayer: Member,
  { member: after, count, evidence }: Link,
  basis: Basis,
): void {
  const { id } = before;
  // The amount to quote is the one in the roster.
  const { amount } = after.reported ?? after;
  ask(queries, id, 'sex', before.sex, after.sex);
  if (before.birthDate && after.birthDate) ask(queries, id, 'birth_date', before.birthDate, after.birthDate);
  else if (Math.abs(after.ageMonths - stayer.ageMonths) >= 12)
    queries.push({ kind: 'age', id, old: years(before), new: years(after) });
  if (evidence === 'birth') ask(queries, id, 'id', before.id, after.id);
  if (evidence === 'amount') queries.push({ kind: 'presumed_match', id, old: before.amount, new: amount });
  if (after.count - count > NOBODY) ask(queries, id, 'count', before.count, after.count);
  if (!causeOfMove(before.status, after.status)) ask(queries, id, 'status', before.status, after.status);
  if (before.status !== after.status) return;

  if (
    after.amount < Math.min(before.amount, stayer.amount) - 0.005 ||
    after.amount > stayer.amount * (1 + LARGEST_RISE)
  ) {
    queries.push({
      kind: after.status === 'active' ? 'salary' : 'benefit',
      id,
      old: before.amount,
      new: amount,
    });
  }
  if (after.status !== 'active') {
    if (
      after.spouse &&
      (stayer.spouse?.sex !== after.spouse.sex || stayer.spouse.ageMonths !== after.spouse.ageMonths)
    ) {
      queries.push({
        kind: 'spouse',
        id,
        old: before.spouse && years(before.spouse),
        new: years(after.spouse),
      });
    }
    ask(queries, id, 'children', dependants(stayer, basis), dependants(after, basis));
    ask(queries, id, 'start_age', before.startAge, after.startAge);
    ask(queries, id, 'end_age', before.endAge, after.endAge);
  } else if (before.hireDate && after.hireDate) ask(queries, id, 'hire_date', before.hireDate, after.hireDate);
  else if (Math.abs(after.service - stayer.service) > SERVICE_SLACK)
    queries.push({ kind: 'service', id, old: before.service, new: after.service });
}

function ask(queries: Query[], id: string, kind: QueryKind, old?: string | number, now?: string | number): void {
  if (old !== now) queries.push({ kind, id, old, new: now });
}

function dependants({ children }: Member, { ages, family }: Basis): number {
  let count = 0;
  if (children) for (const months of children) if (ageInYears(months, ages) < (family.childAgeLimit ?? 0)) count++;
  return count;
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
