import { columnsUsedBy, formulasOf } from '../basis/formulas.js';
import { spotRate } from '../life/interest/discount.js';
import { AssumedYear } from './assumed-year.js';
import { stepsBetween } from './bases.js';
import type { Experience } from './experience.js';
import { LiabilityBatches, type Pending } from './liability-batches.js';
import { matchMembers } from './match.js';
import type { Census, ListedMember, StatedExit } from './matched-member.js';
import { MemberLosses, type MemberMovement } from './member-losses.js';
import type { Period } from './period.js';
import { byImportance, type Query } from './queries.js';
import { restated } from './restate.js';
import { rolledForward } from './roll-forward.js';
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

export interface ReconcileOptions {
  measure: Measure;
  /** By the id of the opening roster. */
  exits?: ReadonlyMap<string, StatedExit>;
  /** Given each member's part: the opening roster's rows in order, then the arrivals. */
  onMembers?: (members: MemberMovement[]) => void;
}

/** Small enough for the objects of a batch to die young. */
const BATCH = 128;

/** Explains the liability of `reported` from that of `opening`, which is a year earlier or of the same date. */
export function reconcile(
  opening: Census,
  reported: Census,
  { measure, exits = new Map(), onMembers }: ReconcileOptions,
): Reconciliation {
  const years = reported.basis.firstYear === opening.basis.firstYear ? 0 : 1;
  const dates = new Set<string>();
  for (const member of opening.members) for (const name of member.dates ?? []) dates.add(name);
  const rolled = rolledForward(opening.basis, years, dates);
  const year = new AssumedYear(opening.basis, rolled, measure);
  const assumed = (member: ListedMember): number => (years === 0 ? member.amount : year.aYearOn(member).amount);
  const units = changeOfUnits(opening, reported, years, (member) =>
    years === 0 ? member : year.asListed(year.aYearOn(member)),
  );
  const closing = { ...reported, members: reported.members.map((member) => restated(member, units)) };

  const matching = matchMembers(opening, closing, exits, years, assumed);
  const ofExits = settleExits(matching, exits, years);
  const arrivals = linkSurvivors(matching, years, (member) => year.survivorPension(member));

  const statuses = new Set(closing.members.map(({ status }) => status));
  const { bases, withPlan } = stepsBetween(rolled, closing.basis, statuses, units);
  const batches = new LiabilityBatches(opening.basis, year.carried, [rolled, ...bases], measure);
  const losses = new MemberLosses({ opening, closing, years, measure }, year, batches);

  const movement = noMovement();
  const enter = <Item>(items: Item[], account: (item: Item) => Pending<MemberMovement>): void => {
    for (let start = 0; start < items.length; start += BATCH) {
      const pending = items.slice(start, start + BATCH).map(account);
      batches.value();
      const members = pending.map((member) => member());
      for (const member of members) addMovement(movement, member);
      onMembers?.(members);
    }
  };
  enter(matching.members, (matched) => losses.ofMatched(matched));
  enter(arrivals, (member) => losses.ofArrival(member));

  const [from, to] = [opening, closing].map(({ basis }) => basis.payments.perYear);
  const ofFund: Omit<Query, 'id'>[] = [
    ...(from === to ? [] : [{ kind: units ? 'units' : 'per_year', old: from, new: to } as const]),
    ...withPlan.map((key) => ({ kind: 'follows_plan', new: key }) as const),
    ...lostColumns(opening, closing).map((name) => ({ kind: 'lost_column', old: name }) as const),
    ...[...losses.restarted].map((key) => ({ kind: 'restarts', new: key }) as const),
    ...(matching.renumbered ? [{ kind: 'renumbered' } as const] : []),
    ...(losses.lostSpouses ? [{ kind: 'lost_spouses' } as const] : []),
  ];
  const queries = [...ofFund.map((query) => ({ id: '', ...query })), ...ofExits, ...losses.queries];
  const period = { years, rate: spotRate(opening.basis.economy.discountRate, 1), inflation: 0 };
  return { period, movement, experience: losses.experience, queries: queries.sort(byImportance) };
}

/** The columns that the opening basis uses, and the closing roster does not give. */
function lostColumns(opening: Census, { members }: Census): string[] {
  return columnsUsedBy(formulasOf(opening.basis))
    .filter(({ name }) => members.length > 0 && !members.some(({ numbers, texts }) => name in numbers || name in texts))
    .map(({ name }) => name);
}
