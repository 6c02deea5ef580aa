import { sum } from '../sum.js';
import { hasSurvivors } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import type { Member, Status } from '../basis/member.js';
import type { Added, Amendment } from './amendment.js';
import type { AssumedPeriod } from './assumed-period.js';
import type { Assumed, Exit } from './assumed.js';
import type { BasisSteps, StepLiabilities } from './basis-steps.js';
import { changesBetween, type Change } from './changes.js';
import { expectedLines, LINES } from './expected-lines.js';
import { ENTRANTS, Experience, LEAVERS } from './experience.js';
import type { LiabilityBatches, Pending } from './liability-batches.js';
import type { Census, Evidence, Link, ListedMember, MatchedMember } from './matched-member.js';
import { asCounted } from './part-year.js';
import type { Period } from './period.js';
import type { PriceLevel } from './price-level.js';
import { queriesOf, queryOfArrival, type Query, type QueryKind } from './queries.js';
import { onOpeningBasis } from './restate.js';
import { addMovement, expectedClosing, noMovement, withRemainder, type Movement, type Source } from './sources.js';
import { released, type Released } from './settled.js';
import { causeOfChange } from './stated-exits.js';

/** The movement of one row of the opening roster and all that came of it, or of one arrival. */
export interface MemberMovement extends Movement {
  id: string;
  before?: Status;
  /** The rows of the closing roster. */
  after: ListedMember[];
  /** That of the opening roster. */
  row?: ListedMember;
  settled?: Released;
}

/** Adds its part to a movement, once the liabilities that it asked for are there. */
type Entry = (movement: Movement) => void;

/** What is reconciled. */
export interface Subject {
  opening: Census;
  closing: Census;
  period: Period;
  assumed: AssumedPeriod;
  batches: LiabilityBatches;
  steps: BasisSteps;
  prices: PriceLevel;
  amendment?: Amendment;
}

const SURVIVOR_QUERIES: Partial<Record<Evidence, QueryKind>> = {
  pension: 'presumed_survivor',
  spouse: 'survivor_by_spouse',
  child: 'survivor_by_child',
  id: 'survivor_by_id',
};

/** If a roster named this many spouses and the next names none, they have not all died. */
const MANY_SPOUSES = 5;

const HALF_A_CENT = 0.005;

/** Works out each member's gains and losses directly, as differences between liabilities. None is a balancing item. */
export class MemberLosses {
  readonly experience = new Experience();
  readonly queries: Query[] = [];
  /** Whether spouses have left the roster as a whole, though the basis still looks for them there. */
  readonly lostSpouses: boolean;
  /** The keys of the terms in years that should have fallen, and for someone have not. */
  readonly restarted = new Set<string>();

  constructor(private readonly subject: Subject) {
    const { opening, closing } = subject;
    this.lostSpouses =
      opening.basis.family.unknownSpouse === closing.basis.family.unknownSpouse &&
      !closing.members.some(({ spouse }) => spouse) &&
      sum(opening.members, ({ spouse }) => (spouse ? 1 : 0)) >= MANY_SPOUSES;
  }

  ofMatched(matched: MatchedMember): Pending<MemberMovement> {
    const { before, successors, survivors } = matched;
    const { assumed: period, prices, steps, amendment } = this.subject;
    const inRealTerms = period.of(before);
    const assumed = { ...inRealTerms, stayer: prices.raised(inRealTerms.stayer) };
    const found = steps.atClosing(assumed.stayer, true);
    // Only someone who was sure to leave can lack a value as a stayer. Any figure then cancels out; this one is near.
    const stayer = (): number => found() ?? sum(assumed.exits, ({ left }) => left);
    const added = amendment && this.added(amendment, matched);
    const entries = [
      this.asAssumed(before, assumed, stayer),
      ...successors.map((link) => this.successor(matched, assumed, link, stayer, found)),
      ...(matched.gone > 0 ? this.departure(matched, assumed, stayer) : []),
      ...(added ? [amended(added)] : []),
    ];
    const after = [...successors, ...survivors].map(({ member }) => member);
    const settled = released(matched, () => ({ ...before, ...period.asListed(assumed.stayer) }), stayer, steps, added);
    return () => ({
      id: before.id,
      before: before.status,
      row: before,
      after,
      settled: settled?.(),
      ...entered(entries),
    });
  }

  /** Call it after every matched member, as a beneficiary of nobody in particular is shared among the deaths. */
  ofArrival(member: ListedMember): Pending<MemberMovement> {
    const wasRejected = this.subject.opening.rejected.has(member.id);
    const query = queryOfArrival(member, wasRejected, this.subject.period.years);
    if (query) this.queries.push(query);
    this.experience.move(ENTRANTS, member.status, member.count);

    const { death, inactive_mortality: inactive } = this.experience.exits;
    const deaths = death.actual + inactive.actual;
    const shares: Partial<Record<Source, number>> =
      query?.kind === 'untraced_survivor' && deaths > 0
        ? { death: death.actual / deaths, inactive_mortality: inactive.actual / deaths }
        : { [member.status === 'active' && !wasRejected ? 'new_entrants' : 'data_changes']: 1 };
    const entry = this.newcomer(member, shares);
    return () => ({ id: member.id, after: [member], ...entered([entry]) });
  }

  /** The roll-forward, and as a loss the release that each exit was expected to bring. Actual exits offset that. */
  private asAssumed(before: ListedMember, assumed: Assumed, stayer: Pending<number>): Entry {
    const { count } = before;
    const { assumed: basis, batches, period } = this.subject;
    const expected = expectedLines(basis, batches, period.rate, before, assumed);
    this.experience.expect(assumed, count);
    return (movement) => {
      const lines = expected() ?? this.cannotValue(before);
      for (const line of LINES) movement[line] = count * lines[line];
      for (const { exit, chance, left } of assumed.exits) movement.losses[exit] += count * (chance * stayer() - left);
      for (const [source, loss] of Object.entries(assumed.afresh)) movement.losses[source as Source] += count * loss;
      if (basis.terms.elapsed.isWhole) return;
      // Between anniversaries, a valuation of those who are expected does not quite find what was rolled forward.
      const valued = stayer() + sum(assumed.exits, ({ chance, left }) => left - chance * stayer());
      movement.losses.part_year += count * (valued - sum(Object.values(assumed.afresh)) - expectedClosing(lines));
    };
  }

  private added(amendment: Amendment, { before, successors, stated }: MatchedMember): Pending<Added | undefined> {
    const row = successors.at(0)?.member;
    const { numbers, texts, dates, startAge } = row?.reported ?? row ?? before;
    const isPlansAge = row && this.onOpeningBasis(row, before, before).startAge !== startAge;
    const later = { numbers, texts, dates, ...(isPlansAge && { startAge }) };
    return amendment.of(before, later, stated?.isSettlement === true);
  }

  private onOpeningBasis(row: ListedMember, before: ListedMember, expected: Member): ListedMember {
    return onOpeningBasis(row, before, expected, [this.subject.opening.basis, this.subject.closing.basis]);
  }

  private successor(
    matched: MatchedMember,
    assumed: Assumed,
    link: Link,
    stayer: Pending<number>,
    found: Pending<number | undefined>,
  ): Entry {
    const { opening, period, assumed: basis, steps: bases } = this.subject;
    const [{ before }, { count }, { years }] = [matched, link, period];
    const member = this.onOpeningBasis(link.member, before, basis.asListed(assumed.stayer));
    const cause = causeOfChange(matched, member);
    const stays = member.status === before.status;
    const isWidowed = stays && years > 0 && !this.lostSpouses && hasSpouse(before) && !member.spouse;
    const expected = basis.terms.elapsed.isWhole
      ? assumed.stayer
      : asCounted(before, assumed.stayer, member, stays ? this.yearsLeft(member) : {});
    this.queries.push(...queriesOf(before, expected, { ...link, member }, opening.basis));
    if (isWidowed && hasSurvivors(opening.basis.plan.inPayment))
      this.queries.push({ kind: 'presumed_widowed', id: before.id });
    this.experience.move(before.status, member.status, count);
    this.experience.move(ENTRANTS, member.status, member.count - count);
    if (cause && before.status === 'active') this.experience.exit(cause, count);
    if (stays) this.experience.stay(before, assumed.stayer, member, count);

    const balances = years > 0 && stays && member.status === 'active' ? basis.carriedBy(member) : {};
    const counted: Change[] = expected === assumed.stayer ? [] : [{ source: 'part_year', member: expected }];
    const changes = [...counted, ...changesBetween(expected, member, cause, isWidowed, balances)];
    const steps = changes.slice(0, -1).map((change) => bases.atClosing(change.member, !change.isListed));
    const byStep = bases.byStep(link.member, member);
    return (movement) => {
      const actual = this.changeBasis(movement, member, byStep);
      const liabilities = [stayer(), ...steps.map((step) => step() ?? actual), actual];
      // With no value as a stayer, the surprise is that they stayed, not what they are paid.
      const unvalued = stays && found() === undefined ? likeliest(assumed) : undefined;
      changes.forEach(({ source }, at) => {
        movement.losses[unvalued ?? source] += count * (liabilities[at + 1] - liabilities[at]);
      });
      movement.losses.data_changes += (member.count - count) * actual;
      if (years > 0 && stays && Math.abs(actual - liabilities[changes.length - 1]) >= HALF_A_CENT)
        for (const [key, left] of Object.entries(this.yearsLeft(member)))
          if (left > expected.numbers[key]) this.restarted.add(key);
    };
  }

  /** Of a closing row's pension, by the keys of the terms. */
  private yearsLeft(member: Member): Record<string, number> {
    const { term, guarantee } = this.subject.opening.basis.plan.inPayment;
    const keys = member.status === 'active' ? [] : [term ?? [], guarantee ?? []].flat().map(({ key }) => key);
    const carried = keys.length > 0 ? this.subject.assumed.carriedBy(member) : {};
    return Object.fromEntries(keys.map((key) => [key, carried[key]]));
  }

  private departure(matched: MatchedMember, assumed: Assumed, stayer: Pending<number>): Entry[] {
    const { before, survivors, stated, rejected, gone } = matched;
    const { id } = before;
    const isActive = before.status === 'active';
    const died = Math.min(
      gone,
      sum(survivors, ({ count }) => count),
    );
    const others = gone - died;
    const exit = this.exitOf(matched);
    const death: Exit = isActive ? (stated?.cause ?? 'death') : 'inactive_mortality';
    const isCounted = exit === 'inactive_mortality' ? !assumed.expires : isActive;

    this.experience.move(before.status, LEAVERS, gone);
    const isPresumed = isActive && !stated;
    this.experience.exit(death, died, isPresumed && survivors.some(({ evidence }) => evidence === 'pension'));
    if (exit && isCounted) this.experience.exit(exit, others, isPresumed);
    if (rejected)
      this.queries.push(stated ? { kind: 'exit_rejected', id, old: stated.cause } : { kind: 'rejected', id });
    else if (!stated && others > 0) {
      if (!exit) this.queries.push({ kind: 'missing', id });
      else if (isCounted)
        this.queries.push(isActive ? { kind: 'presumed_exit', id, new: exit } : { kind: 'presumed_death', id });
    }
    for (const { member, evidence } of survivors) {
      const kind = SURVIVOR_QUERIES[evidence];
      if (kind) this.queries.push({ kind, id: member.id, old: id });
      this.experience.move(ENTRANTS, member.status, member.count);
    }

    const release: Entry = ({ losses }) => {
      losses[death] -= died * stayer();
      losses[exit ?? 'data_changes'] -= others * stayer();
    };
    return [release, ...survivors.map(({ member }) => this.newcomer(member, { [death]: 1 }))];
  }

  /** Why those who left no survivor are gone. With no exit, it is a matter of data. */
  private exitOf({ before, stated, rejected }: MatchedMember): Exit | undefined {
    if (!stated && (rejected || this.subject.period.years === 0)) return undefined;
    if (before.status === 'active') return stated?.cause ?? this.subject.assumed.likelyExit(before);
    return !stated || stated.cause === 'death' ? 'inactive_mortality' : stated.cause;
  }

  private newcomer(member: ListedMember, shares: Partial<Record<Source, number>>): Entry {
    const byStep = this.subject.steps.byStep(member);
    return (movement) => {
      const liability = member.count * this.changeBasis(movement, member, byStep);
      for (const [source, share] of Object.entries(shares)) movement.losses[source as Source] += share * liability;
    };
  }

  /** Enters a closing row's liability and what the changes of basis did to it. Returns it before them, for one member. */
  private changeBasis(movement: Movement, member: ListedMember, byStep: Pending<StepLiabilities | undefined>): number {
    const { liabilities, incomplete } = byStep() ?? this.cannotValue(member);
    if (incomplete) this.queries.push({ kind: 'not_on_old_basis', id: member.id });
    const { sources } = this.subject.steps;
    sources.forEach(
      (source, at) => (movement.losses[source] += member.count * (liabilities[at + 1] - liabilities[at])),
    );
    movement.closing += member.count * liabilities[sources.length];
    return liabilities[0];
  }

  private cannotValue({ id }: Member & { id: string }): never {
    throw new ValuationFault('--method', { code: 'notUnderMethod', id, method: this.subject.assumed.terms.measure });
  }
}

/** Comes last. If the amendment cannot be measured at its date, it is as the closing roster shows it. */
function amended(measured: Pending<Added | undefined>): Entry {
  return (movement) => {
    const added = measured();
    if (added) return addMovement(movement, added.movement);
    movement.losses.plan_changes += movement.losses.after_amendment;
    movement.losses.after_amendment = 0;
  };
}

function hasSpouse({ status, spouse }: Member): boolean {
  return spouse !== undefined && status !== 'active' && status !== 'beneficiary';
}

function likeliest({ exits }: Assumed): Exit | undefined {
  return exits.toSorted((one, other) => other.chance - one.chance).at(0)?.exit;
}

function entered(entries: Entry[]): Movement {
  const movement = noMovement();
  for (const enter of entries) enter(movement);
  return withRemainder(movement);
}
