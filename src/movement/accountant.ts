import { sum } from '../sum.js';
import { ValuationFault } from '../valuation/fault.js';
import type { Member, Status } from '../valuation/member.js';
import { Appraiser, type Ladder, type Later } from './appraiser.js';
import { AssumedYear, noTimePassing, type Assumed, type Exit } from './assumed-year.js';
import { causeOfMove, changesBetween } from './changes.js';
import { ENTRANTS, Experience, LEAVERS } from './experience.js';
import { queriesOf, queryOfArrival, type Query } from './queries.js';
import { BASIS_CHANGES, noMovement, withRemainder, type Measure, type Movement, type Source } from './sources.js';
import type { Census, Link, ListedMember, Story } from './story.js';

/** The movement of one row of the opening roster and all that came of it, or of one arrival. */
export interface MemberMovement extends Movement {
  id: string;
  before?: Status;
  /** The rows of the closing roster. */
  after: ListedMember[];
}

/** Adds its part to a movement, once the liabilities that it asked for are there. */
type Entry = (movement: Movement) => void;

/** Works out each member's gains and losses directly, as differences between liabilities. None is a balancing item. */
export class Accountant {
  readonly experience = new Experience();
  readonly queries: Query[] = [];
  readonly appraiser: Appraiser;
  readonly year: AssumedYear;

  constructor(
    private readonly opening: Census,
    closing: Census,
    private readonly years: 0 | 1,
    private readonly measure: Measure,
  ) {
    this.appraiser = new Appraiser(opening.basis, closing.basis, years, measure);
    this.year = new AssumedYear(opening.basis, measure);
  }

  story(story: Story): Later<MemberMovement> {
    const { before, successors, survivors } = story;
    const assumed = this.years === 0 ? noTimePassing(before) : this.year.of(before);
    const found = this.appraiser.atClosing(assumed.stayer);
    // Only someone who was sure to leave can lack a value as a stayer. Any figure then cancels out; this one is near.
    const stayer = (): number => found() ?? sum(assumed.exits, ({ left }) => left);
    const entries = [
      this.asAssumed(before, assumed, stayer),
      ...successors.map((link) => this.successor(story, assumed, link, stayer)),
      ...(story.gone > 0 ? this.departure(story, assumed, stayer) : []),
    ];
    const after = [...successors, ...survivors].map(({ member }) => member);
    return () => ({ id: before.id, before: before.status, after, ...entered(entries) });
  }

  /** Call it after every story, as a beneficiary of nobody in particular is shared among the deaths. */
  arrival(member: ListedMember): Later<MemberMovement> {
    const wasRejected = this.opening.rejected.has(member.id);
    const query = queryOfArrival(member, wasRejected, this.years);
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
  private asAssumed(before: ListedMember, assumed: Assumed, stayer: Later<number>): Entry {
    const { count } = before;
    const opening = this.appraiser.atOpening(before);
    const accumulation = this.year.accumulation ** this.years;
    this.experience.expect(assumed, count);
    return (movement) => {
      const { liability, normalCost } = opening() ?? this.cannotValue(before);
      const cost = this.years * normalCost + assumed.pvContributions;
      movement.opening = count * liability;
      movement.normalCost = count * cost;
      movement.benefits = count * assumed.benefits;
      movement.interest =
        count * ((liability + cost) * (accumulation - 1) - (assumed.pvBenefits * accumulation - assumed.benefits));
      for (const { exit, chance, left } of assumed.exits) movement.losses[exit] += count * (chance * stayer() - left);
      movement.losses.inactive_mortality += count * assumed.widowing;
    };
  }

  private successor({ before, known }: Story, assumed: Assumed, link: Link, stayer: Later<number>): Entry {
    const { count } = link;
    // A column that only the opening basis uses may have left the roster.
    const member = {
      ...link.member,
      numbers: { ...before.numbers, ...link.member.numbers },
      texts: { ...before.texts, ...link.member.texts },
    };
    const moved = causeOfMove(before.status, member.status);
    const cause = moved && before.status === 'active' ? (known?.cause ?? moved) : moved;
    this.queries.push(...queriesOf(before, assumed, link));
    this.experience.move(before.status, member.status, count);
    this.experience.move(ENTRANTS, member.status, member.count - count);
    if (cause && before.status === 'active') this.experience.exit(cause, count);
    if (member.status === before.status) this.experience.stay(before, assumed.stayer, member, count);

    const changes = changesBetween(assumed.stayer, member, cause);
    const steps = changes.slice(0, -1).map((change) => this.appraiser.atClosing(change.member));
    const ladder = this.appraiser.ladder(member);
    return (movement) => {
      const actual = this.changeBasis(movement, member, ladder);
      const liabilities = [stayer(), ...steps.map((step) => step() ?? actual), actual];
      changes.forEach(({ source }, at) => (movement.losses[source] += count * (liabilities[at + 1] - liabilities[at])));
      movement.losses.data_changes += (member.count - count) * actual;
    };
  }

  private departure(story: Story, assumed: Assumed, stayer: Later<number>): Entry[] {
    const { before, survivors } = story;
    const died = Math.min(
      story.gone,
      sum(survivors, ({ count }) => count),
    );
    const { exit, presumed } = this.exitOf(story);
    const death: Exit = before.status === 'active' ? (story.known?.cause ?? 'death') : 'inactive_mortality';
    const others = story.gone - died;
    const inferred = survivors.filter(({ evidence }) => evidence === 'pension');

    this.experience.move(before.status, LEAVERS, story.gone);
    this.experience.exit(death, died, inferred.length > 0 && before.status === 'active' && !story.known);
    const counts = exit === 'inactive_mortality' ? !assumed.expires : before.status === 'active';
    if (exit && counts) this.experience.exit(exit, others, presumed);
    if (story.rejected) this.queries.push({ kind: 'rejected', id: before.id });
    if (presumed && others > 0) this.queries.push({ kind: 'presumed_exit', id: before.id, new: exit });
    for (const { member } of inferred) this.queries.push({ kind: 'presumed_survivor', id: member.id, old: before.id });
    for (const { member } of survivors) this.experience.move(ENTRANTS, member.status, member.count);

    const release: Entry = ({ losses }) => {
      losses[death] -= died * stayer();
      losses[exit ?? 'data_changes'] -= others * stayer();
    };
    return [release, ...survivors.map(({ member }) => this.newcomer(member, { [death]: 1 }))];
  }

  /** Why those who left no survivor are gone. With no exit, it is a matter of data. */
  private exitOf({ before, known, rejected }: Story): { exit?: Exit; presumed?: boolean } {
    if (rejected || (this.years === 0 && !known)) return {};
    if (before.status !== 'active')
      return { exit: !known || known.cause === 'death' ? 'inactive_mortality' : known.cause };
    return known ? { exit: known.cause } : { exit: this.year.likelyExit(before), presumed: true };
  }

  private newcomer(member: ListedMember, shares: Partial<Record<Source, number>>): Entry {
    const ladder = this.appraiser.ladder(member);
    return (movement) => {
      const liability = member.count * this.changeBasis(movement, member, ladder);
      for (const [source, share] of Object.entries(shares)) movement.losses[source as Source] += share * liability;
    };
  }

  /** Enters a closing row's liability and what the changes of basis did to it. Returns it before them, for one member. */
  private changeBasis(movement: Movement, member: ListedMember, ladder: Later<Ladder | undefined>): number {
    const { liabilities, incomplete } = ladder() ?? this.cannotValue(member);
    if (incomplete) this.queries.push({ kind: 'not_on_old_basis', id: member.id });
    BASIS_CHANGES.forEach(
      (source, at) => (movement.losses[source] += member.count * (liabilities[at + 1] - liabilities[at])),
    );
    movement.closing += member.count * liabilities[BASIS_CHANGES.length];
    return liabilities[0];
  }

  private cannotValue({ id }: Member & { id: string }): never {
    throw new ValuationFault(
      '--method',
      `Member ${id} cannot be valued under ${this.measure}.`,
      'Choose a method that both runs used.',
    );
  }
}

function entered(entries: Entry[]): Movement {
  const movement = noMovement();
  for (const enter of entries) enter(movement);
  return withRemainder(movement);
}
