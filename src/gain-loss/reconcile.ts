import { columnsUsedBy, formulasOf } from '../basis/formulas.js';
import type { Member } from '../basis/member.js';
import { Amendment } from './amendment.js';
import { AssumedPeriod, type Terms } from './assumed-period.js';
import { BasisSteps } from './basis-steps.js';
import type { Experience } from './experience.js';
import type { Findings } from './findings.js';
import type { CurveInterest } from './interest-rate.js';
import { Liabilities } from './liabilities.js';
import { matchedAt, matchedIn, matchRosters, type MatchedPage, type Matches, type Rosters } from './match-rosters.js';
import type { Census, StatedExit } from './matched-member.js';
import { movementOfArrival, movementOfMatched, type Deaths, type MemberMovement } from './member-losses.js';
import type { Elapsed, Period } from './period.js';
import { inflatedColumns, PriceLevel } from './price-level.js';
import { sortQueries, type Query } from './queries.js';
import { restated } from './restate.js';
import { countSpouses, datesOf, hasColumn, listedAt, PAGE, pageOf, statusesOf, workingOrder } from './roster.js';
import type { Measure, Movement } from './sources.js';
import { changeOfUnits } from './units.js';
import type { Workings } from './workings.js';

export interface Reconciliation {
  period: Period;
  movement: Movement;
  experience: Experience;
  /** By kind, then by id. */
  queries: Query[];
}

/** What the rosters and the bases do not say of a period. */
export interface Timing {
  elapsed: Elapsed;
  interest?: CurveInterest;
  /** Over the whole period, if the basis is in real terms. */
  inflation?: number;
  /** From the opening date to that of the plan's change, if that came before the closing one. */
  amended?: Elapsed;
}

/** Work on the members, cut into parts that any thread can do. */
export interface Divided<Subject, Part> {
  /** All that a thread must know, as data alone. */
  subject: Subject;
  /** Each gives its parts once it has the findings of the rounds before it. */
  rounds: ((findings: Findings) => Part[])[];
  queries(findings: Findings): Query[];
}

/** Gives each member's movement, in any order, and adds to the findings. */
export type PartWork<Part> = (part: Part, findings: Findings) => Iterable<MemberMovement>;

export interface Reconciled extends Rosters {
  terms: Terms;
  amended?: Elapsed;
  period: Period;
  /** The roster columns that are taken as money, beside the balances of accounts. */
  inflated: string[];
  lostSpouses: boolean;
}

export type ReconciledPart = MatchedPage | { arrivals: number[]; deaths: Deaths };

/** If a roster named this many spouses and the next names none, they have not all died. */
const MANY_SPOUSES = 5;

/** The rosters of a period, of which `opening` is the earlier or of the same date. */
export interface ToMatch extends Pick<Timing, 'elapsed' | 'amended' | 'inflation'> {
  opening: Census;
  closing: Census;
  measure: Measure;
  /** By the id of the opening roster. */
  exits?: ReadonlyMap<string, StatedExit>;
}

/** What became of the members, and what the rosters show as a whole. It is data alone. */
export type Matched = Matches & Pick<Reconciled, 'terms' | 'units' | 'inflated' | 'lostSpouses'>;

export function matchCensuses(given: ToMatch): Matched {
  const { opening, closing, measure, elapsed, amended, inflation = 0, exits = new Map() } = given;
  const { years } = elapsed;
  const dates = datesOf([opening.members, ...(amended ? [closing.members] : [])]);
  const terms = { measure, elapsed, inflation, dates };
  const assumed = new AssumedPeriod(opening.basis, terms);
  const roughly = new PriceLevel(inflation, assumed.balances());
  const listed = (member: Member): Member => roughly.raised(assumed.asListed(assumed.stayer(member)));
  const rosters = { opening, closing, units: changeOfUnits(opening, closing, years, listed) };
  const matches = matchRosters(rosters, {
    years,
    exits,
    assumedAmount: (member) => listed(member).amount,
    survivorPension: (member) => roughly.index * assumed.survivorPension(member),
  });

  const matched = matches.pages.map((page) => matchedIn(rosters, page));
  const inflated = inflatedColumns(opening.basis, matched, inflation).filter(
    (name) => !assumed.balances().includes(name),
  );
  const lostSpouses =
    opening.basis.family.unknownSpouse === closing.basis.family.unknownSpouse &&
    countSpouses(closing.members) === 0 &&
    countSpouses(opening.members) >= MANY_SPOUSES;
  return { ...matches, terms, units: rosters.units, inflated, lostSpouses };
}

/**
 * Explains the closing liability from the opening one. The parts are the opening roster's rows in order, and then the
 * arrivals.
 */
export function divideReconciliation(
  { opening, closing, amended }: ToMatch,
  { terms, units, inflated, lostSpouses, ...matches }: Matched,
  period: Period,
): Divided<Reconciled, ReconciledPart> {
  const subject = { opening, closing, units, terms, amended, period, inflated, lostSpouses };
  const arrivals = ({ experience: { exits: seen } }: Findings): ReconciledPart[] =>
    Array.from({ length: Math.ceil(matches.arrivals.length / PAGE) }, (_, part) => ({
      arrivals: matches.arrivals.slice(part * PAGE, (part + 1) * PAGE),
      deaths: { active: seen.death.actual, inactive: seen.inactive_mortality.actual },
    }));
  const queries = (findings: Findings): Query[] =>
    sortQueries([
      ...queriesOfFund(subject, workingsOf(subject), findings, matches.renumbered),
      ...matches.queries,
      ...findings.queries,
    ]);
  return { subject, rounds: [() => matches.pages, arrivals], queries };
}

export function reconciler(subject: Reconciled): PartWork<ReconciledPart> {
  const { opening, closing, units } = subject;
  const workings = workingsOf(subject);
  return function* (part, findings) {
    if ('arrivals' in part)
      for (const [place, row] of part.arrivals.entries()) {
        const member = restated(listedAt(closing.members, row), units);
        yield movementOfArrival(workings, findings, member, opening.rejected.has(member.id), part.deaths, place);
      }
    else
      for (const place of workingOrder(pageOf(opening.members, part.first), opening.basis.ages))
        yield movementOfMatched(workings, findings, matchedAt(subject, part, place));
  };
}

function workingsOf(subject: Reconciled): Workings {
  const { opening, closing, units, terms, amended, period, inflated, lostSpouses } = subject;
  const assumed = new AssumedPeriod(opening.basis, terms);
  const prices = new PriceLevel(terms.inflation, [...assumed.balances(), ...inflated]);
  const statuses = statusesOf(closing.members);
  const bases = { opening: opening.basis, atEnd: assumed.atEnd, closing: closing.basis, statuses, units };
  const liabilities = new Liabilities(terms.measure);
  const steps = new BasisSteps(bases, liabilities, prices, amended !== undefined);
  const amendment =
    amended && steps.planFirst ? new Amendment(bases, assumed, amended, period, liabilities, prices) : undefined;
  return { bases: [opening.basis, closing.basis], period, assumed, liabilities, steps, prices, amendment, lostSpouses };
}

function queriesOfFund(
  { opening, closing, units, amended, inflated, lostSpouses }: Reconciled,
  { steps, amendment }: Workings,
  { restarted }: Findings,
  renumbered: boolean,
): Query[] {
  const [from, to] = [opening, closing].map(({ basis }) => basis.payments.perYear);
  const lost = columnsUsedBy(formulasOf(opening.basis)).filter(
    ({ name }) => closing.members.length > 0 && !hasColumn(closing.members, name),
  );
  const queries: Omit<Query, 'id'>[] = [
    ...(from === to ? [] : [{ kind: units ? 'units' : 'per_year', old: from, new: to } as const]),
    ...steps.withPlan.map((key) => ({ kind: 'follows_plan', new: key }) as const),
    ...lost.map(({ name }) => ({ kind: 'lost_column', old: name }) as const),
    ...[...restarted].map((key) => ({ kind: 'restarts', new: key }) as const),
    ...inflated.map((name) => ({ kind: 'inflated_column', new: name }) as const),
    ...(amended && !amendment ? [{ kind: 'no_amendment' } as const] : []),
    ...(renumbered ? [{ kind: 'renumbered' } as const] : []),
    ...(lostSpouses ? [{ kind: 'lost_spouses' } as const] : []),
  ];
  return queries.map((query) => ({ id: '', ...query }));
}
