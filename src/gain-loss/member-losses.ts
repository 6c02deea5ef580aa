// Works out each member's gains and losses directly, as differences between liabilities. None is a balancing item.
import { sum } from '../sum.js';
import type { Added, Amendment } from './amendment.js';
import { enterDeparture } from './departures.js';
import { enterLines, expectedLines } from './expected-lines.js';
import { ENTRANTS } from './experience.js';
import type { Findings } from './findings.js';
import type { ListedMember, MatchedMember } from './matched-member.js';
import { queryOfArrival } from './queries.js';
import { onOpeningBasis } from './restate.js';
import { released, type Released } from './settled.js';
import { addMovement, expectedClosing, noMovement, withRemainder, type Movement } from './sources.js';
import { enterSuccessor, type Expected } from './successors.js';
import { cannotValue, enterBasisChanges, type Workings } from './workings.js';

/** The movement of one row of the opening roster and all that came of it, or of one arrival. */
export interface MemberMovement {
  id: string;
  /** That of the opening roster. */
  row?: ListedMember;
  /** The rows of the closing roster. */
  after: ListedMember[];
  movement: Movement;
  settled?: Released;
}

/** How many died in the whole period. */
export interface Deaths {
  active: number;
  inactive: number;
}

export function movementOfMatched(workings: Workings, findings: Findings, matched: MatchedMember): MemberMovement {
  const { before, successors, survivors } = matched;
  const { assumed: period, prices, steps, amendment } = workings;
  const assumed = period.of(before);
  assumed.stayer = prices.raised(assumed.stayer);
  const found = steps.atClosing(assumed.stayer, true);
  // Only someone who was sure to leave can lack a value as a stayer. Any figure then cancels out; this one is near.
  const stayer = found ?? sum(assumed.exits, ({ left }) => left);
  const expected = { assumed, stayer, isValued: found !== undefined };

  const movement = noMovement();
  enterAssumed(workings, findings, movement, before, expected);
  for (const link of successors) enterSuccessor(workings, findings, movement, matched, expected, link);
  if (matched.gone > 0) enterDeparture(workings, findings, movement, matched, expected);
  const added = amendment && enterAmendment(workings, amendment, movement, matched);
  const settled =
    matched.stated?.isSettlement && matched.gone > 0
      ? released(matched, { ...before, ...period.asListed(assumed.stayer) }, stayer, steps, added)
      : undefined;
  const after = (survivors.length > 0 ? [...successors, ...survivors] : successors).map(({ member }) => member);
  return { id: before.id, row: before, after, movement: withRemainder(movement), settled };
}

/** @param deaths A beneficiary of nobody in particular is shared among them. */
export function movementOfArrival(
  workings: Workings,
  findings: Findings,
  member: ListedMember,
  wasRejected: boolean,
  { active, inactive }: Deaths,
): MemberMovement {
  const query = queryOfArrival(member, wasRejected, workings.period.years);
  if (query) findings.queries.push(query);
  findings.experience.move(ENTRANTS, member.status, member.count);

  const movement = noMovement();
  const { losses } = movement;
  const liability = member.count * enterBasisChanges(workings, findings, movement, member);
  if (query?.kind === 'untraced_survivor' && active + inactive > 0) {
    losses.death += (active / (active + inactive)) * liability;
    losses.inactive_mortality += (inactive / (active + inactive)) * liability;
  } else losses[member.status === 'active' && !wasRejected ? 'new_entrants' : 'data_changes'] += liability;
  return { id: member.id, row: undefined, after: [member], movement: withRemainder(movement), settled: undefined };
}

/** The roll-forward, and as a loss the release that each exit was expected to bring. Actual exits offset that. */
function enterAssumed(
  { assumed: basis, liabilities, period }: Workings,
  { experience }: Findings,
  movement: Movement,
  before: ListedMember,
  { assumed, stayer }: Expected,
): void {
  const { count } = before;
  const { losses } = movement;
  const { exits, afresh } = assumed;
  const lines =
    expectedLines(basis, liabilities, period.rate, before, assumed) ?? cannotValue(before, basis.terms.measure);
  experience.expect(assumed, count);
  enterLines(movement, lines, count);
  for (const { exit, chance, left } of exits) losses[exit] += count * (chance * stayer - left);
  losses.recalculation += count * afresh.recalculation;
  losses.inactive_mortality += count * afresh.family;
  if (basis.terms.elapsed.isWhole) return;
  // Between anniversaries, a valuation of those who are expected does not quite find what was rolled forward.
  const valued = stayer + sum(exits, ({ chance, left }) => left - chance * stayer);
  losses.part_year += count * (valued - (afresh.recalculation + afresh.family) - expectedClosing(lines));
}

/** Comes last. If the amendment cannot be measured at its date, it is as the closing roster shows it. */
function enterAmendment(
  { bases }: Workings,
  amendment: Amendment,
  movement: Movement,
  { before, successors, stated }: MatchedMember,
): Added | undefined {
  const row = successors.at(0)?.member;
  const { numbers, texts, dates, startAge } = row?.reported ?? row ?? before;
  const isPlansAge = row && onOpeningBasis(row, before, before, bases).startAge !== startAge;
  const later = { numbers, texts, dates, ...(isPlansAge && { startAge }) };
  const added = amendment.of(before, later, stated?.isSettlement === true);
  if (added) addMovement(movement, added.movement);
  else {
    movement.losses.plan_changes += movement.losses.after_amendment;
    movement.losses.after_amendment = 0;
  }
  return added;
}
