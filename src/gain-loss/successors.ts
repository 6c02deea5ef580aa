import { hasSurvivors } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import type { AssumedPeriod } from './assumed-period.js';
import type { Assumed, Exit } from './assumed.js';
import { changesBetween } from './changes.js';
import { ENTRANTS } from './experience.js';
import type { Findings } from './findings.js';
import type { Link, MatchedMember } from './matched-member.js';
import { asCounted } from './part-year.js';
import { addQueries } from './queries.js';
import { onOpeningBasis } from './restate.js';
import { AT, type Amounts } from './sources.js';
import { causeOfChange } from './stated-exits.js';
import { enterBasisChanges, type Workings } from './workings.js';

const HALF_A_CENT = 0.005;

/** The opening basis's view of a member at the period's end. */
export interface Expected {
  /** Its `stayer` is in the closing date's prices. */
  assumed: Assumed;
  /** The liability of that stayer, and whether the basis could work it out. */
  stayer: number;
  isValued: boolean;
}

/** Enters the way from the member who was expected to one row that they have on the closing roster. */
export function enterSuccessor(
  workings: Workings,
  findings: Findings,
  amounts: Amounts,
  matched: MatchedMember,
  { assumed, stayer, isValued }: Expected,
  { member: listed, count, evidence }: Link,
): void {
  const { bases, period, assumed: basis, steps } = workings;
  const { experience, queries } = findings;
  const { before } = matched;
  const { years } = period;
  const member = onOpeningBasis(listed, before, basis.asListed(assumed.stayer), bases);
  const cause = causeOfChange(matched, member);
  const stays = member.status === before.status;
  const isWidowed = stays && years > 0 && !workings.lostSpouses && hasSpouse(before) && !member.spouse;
  const expected = basis.terms.elapsed.isWhole
    ? assumed.stayer
    : asCounted(before, assumed.stayer, member, stays ? yearsLeft(basis, member) : {});
  addQueries(queries, before, expected, { member, count, evidence }, bases[0]);
  if (isWidowed && hasSurvivors(bases[0].plan.inPayment)) queries.push({ kind: 'presumed_widowed', id: before.id });
  experience.move(before.status, member.status, count);
  if (member.count !== count) experience.move(ENTRANTS, member.status, member.count - count);
  if (cause && before.status === 'active') experience.exit(cause, count);
  if (stays) experience.stay(before, assumed.stayer, member, count);

  const balances = years > 0 && stays && member.status === 'active' ? basis.carriedBy(member) : undefined;
  const changes = changesBetween(expected, member, cause, isWidowed, balances);
  if (expected !== assumed.stayer) changes.unshift({ source: 'part_year', member: expected, isListed: false });
  const last = changes.length - 1;
  const actual = enterBasisChanges(workings, findings, amounts, listed, member);
  // With no value as a stayer, the surprise is that they stayed, not what they are paid.
  const unvalued = stays && !isValued ? likeliest(assumed) : undefined;
  let liability = stayer;
  let step = 0;
  for (let at = 0; at <= last; at++) {
    const found = at < last ? steps.atClosing(changes[at].member, !changes[at].isListed) : NaN;
    const next = Number.isNaN(found) ? actual : found;
    step = next - liability;
    liability = next;
    if (step !== 0) amounts[AT[unvalued ?? changes[at].source]] += count * step;
  }
  amounts[AT.data_changes] += (member.count - count) * actual;
  if (years > 0 && stays && Math.abs(step) >= HALF_A_CENT)
    for (const [key, left] of Object.entries(yearsLeft(basis, member)))
      if (left > expected.numbers[key]) findings.restarted.add(key);
}

/** Of a closing row's pension, by the keys of the terms. */
function yearsLeft(assumed: AssumedPeriod, member: Member): Record<string, number> {
  const { term, guarantee } = assumed.basis.plan.inPayment;
  if (member.status === 'active' || !(term || guarantee)) return {};
  const carried = assumed.carriedBy(member) ?? {};
  const years: Record<string, number> = {};
  for (const rule of [term, guarantee]) if (rule) years[rule.key] = carried[rule.key];
  return years;
}

function hasSpouse({ status, spouse }: Member): boolean {
  return spouse !== undefined && status !== 'active' && status !== 'beneficiary';
}

function likeliest({ exits }: Assumed): Exit | undefined {
  return exits.toSorted((one, other) => other.chance - one.chance).at(0)?.exit;
}
