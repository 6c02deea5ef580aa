import { columnsUsedBy, formulasOf } from '../basis/formulas.js';
import type { Member } from '../basis/member.js';
import { Amendment } from './amendment.js';
import { AssumedPeriod } from './assumed-period.js';
import { BasisSteps } from './basis-steps.js';
import type { Experience } from './experience.js';
import { periodOf, type CurveInterest } from './interest-rate.js';
import { LiabilityBatches } from './liability-batches.js';
import { matchMembers } from './match.js';
import { datesOf, type Census, type StatedExit } from './matched-member.js';
import { MemberLosses, type MemberMovement } from './member-losses.js';
import { elapsedYears, type Elapsed, type Period } from './period.js';
import { inflatedColumns, PriceLevel } from './price-level.js';
import { byImportance, type Query } from './queries.js';
import { restated } from './restate.js';
import { addMovement, noMovement, type Measure, type Movement } from './sources.js';
import { settleExits } from './stated-exits.js';
import { linkSurvivors } from './survivors.js';
import { changeOfUnits } from './units.js';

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

/** Without `elapsed`, the dates are whole years apart. */
export interface ReconcileOptions extends Partial<Timing> {
  measure: Measure;
  /** By the id of the opening roster. */
  exits?: ReadonlyMap<string, StatedExit>;
  /** Given each member's part: the opening roster's rows in order, then the arrivals. */
  onMembers?: (members: MemberMovement[]) => void;
}

/** Explains the liability of `reported` from that of `opening`, which is earlier or of the same date. */
export function reconcile(opening: Census, reported: Census, options: ReconcileOptions): Reconciliation {
  const { measure, exits = new Map(), onMembers, interest, inflation = 0, amended } = options;
  const { elapsed = elapsedYears(reported.basis.firstYear - opening.basis.firstYear) } = options;
  const { years } = elapsed;
  const period = periodOf(opening, measure, { years, inflation, interest });
  const dates = datesOf([opening, ...(amended ? [reported] : [])]);
  const assumed = new AssumedPeriod(opening.basis, { measure, elapsed, inflation, dates });
  const roughly = new PriceLevel(inflation, assumed.balances());
  const listed = (member: Member): Member => roughly.raised(assumed.asListed(assumed.stayer(member)));
  const units = changeOfUnits(opening, reported, years, listed);
  const closing = { ...reported, members: reported.members.map((member) => restated(member, units)) };

  const matching = matchMembers(opening, closing, exits, years, (member) => listed(member).amount);
  const ofExits = settleExits(matching, exits, years);
  const arrivals = linkSurvivors(matching, years, (member) => roughly.index * assumed.survivorPension(member));

  const inflated = inflatedColumns(opening.basis, matching.members, inflation).filter(
    (name) => !assumed.balances().includes(name),
  );
  const prices = new PriceLevel(inflation, [...assumed.balances(), ...inflated]);
  const statuses = new Set(closing.members.map(({ status }) => status));
  const bases = { opening: opening.basis, atEnd: assumed.atEnd, closing: closing.basis, statuses, units };
  const batches = new LiabilityBatches(measure);
  const steps = new BasisSteps(bases, batches, prices, amended !== undefined);
  const amendment =
    amended && steps.planFirst ? new Amendment(bases, assumed, amended, period, batches, prices) : undefined;
  const losses = new MemberLosses({ opening, closing, period, assumed, batches, steps, prices, amendment });

  const movement = noMovement();
  const enter = (members: MemberMovement[]): void => {
    for (const member of members) addMovement(movement, member);
    onMembers?.(members);
  };
  batches.each(matching.members, (matched) => losses.ofMatched(matched), enter);
  batches.each(arrivals, (member) => losses.ofArrival(member), enter);

  const [from, to] = [opening, closing].map(({ basis }) => basis.payments.perYear);
  const ofFund: Omit<Query, 'id'>[] = [
    ...(from === to ? [] : [{ kind: units ? 'units' : 'per_year', old: from, new: to } as const]),
    ...steps.withPlan.map((key) => ({ kind: 'follows_plan', new: key }) as const),
    ...lostColumns(opening, closing).map((name) => ({ kind: 'lost_column', old: name }) as const),
    ...[...losses.restarted].map((key) => ({ kind: 'restarts', new: key }) as const),
    ...inflated.map((name) => ({ kind: 'inflated_column', new: name }) as const),
    ...(amended && !amendment ? [{ kind: 'no_amendment' } as const] : []),
    ...(matching.renumbered ? [{ kind: 'renumbered' } as const] : []),
    ...(losses.lostSpouses ? [{ kind: 'lost_spouses' } as const] : []),
  ];
  const queries = [...ofFund.map((query) => ({ id: '', ...query })), ...ofExits, ...losses.queries];
  return { period, movement, experience: losses.experience, queries: queries.sort(byImportance) };
}

/** The columns that the opening basis uses, and the closing roster does not give. */
function lostColumns(opening: Census, { members }: Census): string[] {
  return columnsUsedBy(formulasOf(opening.basis))
    .filter(({ name }) => members.length > 0 && !members.some(({ numbers, texts }) => name in numbers || name in texts))
    .map(({ name }) => name);
}
