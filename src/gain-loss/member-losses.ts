// Works out each member's gains and losses directly, as differences between liabilities. None is a balancing item.
import { each } from '../each.js';
import { sum } from '../sum.js';
import type { Added, Amendment } from './amendment.js';
import type { Assumed } from './assumed.js';
import { enterDeparture } from './departures.js';
import { enterLines, expectedLines, type Lines } from './expected-lines.js';
import { ENTRANTS } from './experience.js';
import type { Findings } from './findings.js';
import type { Link, ListedMember, MatchedMember } from './matched-member.js';
import { queryOfArrival } from './queries.js';
import { onOpeningBasis } from './restate.js';
import { PAGE } from './roster.js';
import { released, type Released } from './settled.js';
import { AT, expectedClosing, noAmounts, withRemainder, type Amounts } from './sources.js';
import { enterSuccessor, type Expected } from './successors.js';
import { cannotValue, enterBasisChanges, type Workings } from './workings.js';

/** The movement of one row of the opening roster and all that came of it, or of one arrival. */
export interface MemberMovement {
  /** Among those of its part, from 0. */
  place: number;
  id: string;
  /** That of the opening roster. */
  row?: ListedMember;
  /** The rows of the closing roster. */
  after: ListedMember[];
  amounts: Amounts;
  settled?: Released;
}

/** How many died in the whole period. */
export interface Deaths {
  active: number;
  inactive: number;
}

const memberOf = ({ member }: Link): ListedMember => member;

export function movementOfMatched(workings: Workings, findings: Findings, matched: MatchedMember): MemberMovement {
  const { before, successors, survivors } = matched;
  const { assumed: period, prices, steps, amendment } = workings;
  const assumed = period.of(before);
  assumed.stayer = prices.raised(assumed.stayer);
  const found = steps.atClosing(assumed.stayer, true);
  // Only someone who was sure to leave can lack a value as a stayer. Any figure then cancels out; this one is near.
  const isValued = !Number.isNaN(found);
  const stayer = isValued ? found : sum(assumed.exits, ({ left }) => left);
  const expected = { assumed, stayer, isValued };

  const amounts = noAmounts();
  enterAssumed(workings, findings, amounts, before, expected);
  for (const link of successors) enterSuccessor(workings, findings, amounts, matched, expected, link);
  if (matched.gone > 0) enterDeparture(workings, findings, amounts, matched, expected);
  const added = amendment && enterAmendment(workings, amendment, amounts, matched);
  const settled =
    matched.stated?.isSettlement && matched.gone > 0
      ? released(matched, { ...before, ...period.asListed(assumed.stayer) }, stayer, steps, added)
      : undefined;
  const isOne = successors.length === 1 && survivors.length === 0;
  const after = isOne ? [successors[0].member] : each([...successors, ...survivors], memberOf);
  return { place: before.row % PAGE, id: before.id, row: before, after, amounts: withRemainder(amounts), settled };
}

/** @param deaths A beneficiary of nobody in particular is shared among them. */
export function movementOfArrival(
  workings: Workings,
  findings: Findings,
  member: ListedMember,
  wasRejected: boolean,
  { active, inactive }: Deaths,
  place: number,
): MemberMovement {
  const query = queryOfArrival(member, wasRejected, workings.period.years);
  if (query) findings.queries.push(query);
  findings.experience.move(ENTRANTS, member.status, member.count);

  const amounts = noAmounts();
  const liability = member.count * enterBasisChanges(workings, findings, amounts, member);
  if (query?.kind === 'untraced_survivor' && active + inactive > 0) {
    amounts[AT.death] += (active / (active + inactive)) * liability;
    amounts[AT.inactive_mortality] += (inactive / (active + inactive)) * liability;
  } else amounts[AT[member.status === 'active' && !wasRejected ? 'new_entrants' : 'data_changes']] += liability;
  return { place, id: member.id, row: undefined, after: [member], amounts: withRemainder(amounts), settled: undefined };
}

/** The roll-forward, and as a loss the release that each exit was expected to bring. Actual exits offset that. */
function enterAssumed(
  { assumed: basis, liabilities, period }: Workings,
  { experience }: Findings,
  amounts: Amounts,
  before: ListedMember,
  { assumed, stayer }: Expected,
): void {
  const { count } = before;
  const { exits, afresh } = assumed;
  const lines =
    expectedLines(basis, liabilities, period.rate, before, assumed) ?? cannotValue(before, basis.terms.measure);
  experience.expect(assumed, count);
  enterLines(amounts, lines, count);
  for (const { exit, chance, left } of exits) amounts[AT[exit]] += count * (chance * stayer - left);
  amounts[AT.recalculation] += count * afresh.recalculation;
  amounts[AT.inactive_mortality] += count * afresh.family;
  if (!basis.terms.elapsed.isWhole) amounts[AT.part_year] += count * partYear(assumed, stayer, lines);
}

/** Between anniversaries, a valuation of those who are expected does not quite find what was rolled forward. */
function partYear({ exits, afresh }: Assumed, stayer: number, lines: Lines): number {
  const valued = stayer + sum(exits, ({ chance, left }) => left - chance * stayer);
  return valued - (afresh.recalculation + afresh.family) - expectedClosing(lines);
}

/** Comes last. If the amendment cannot be measured at its date, it is as the closing roster shows it. */
function enterAmendment(
  { bases }: Workings,
  amendment: Amendment,
  amounts: Amounts,
  { before, successors, stated }: MatchedMember,
): Added | undefined {
  const row = successors.at(0)?.member;
  const { numbers, texts, dates, startAge } = row?.reported ?? row ?? before;
  const isPlansAge = row && onOpeningBasis(row, before, before, bases).startAge !== startAge;
  const later = { numbers, texts, dates, ...(isPlansAge && { startAge }) };
  const added = amendment.of(before, later, stated?.isSettlement === true);
  if (added) added.amounts.forEach((amount, at) => (amounts[at] += amount));
  else {
    amounts[AT.plan_changes] += amounts[AT.after_amendment];
    amounts[AT.after_amendment] = 0;
  }
  return added;
}
