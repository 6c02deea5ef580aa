import { methodColumn, type Basis } from '../basis/basis.js';
import { STATUSES, type MemberBatch, type Status } from '../basis/member.js';
import { SENSITIVITIES, type Sensitivity } from '../basis/sensitivities.js';
import { cashFlows } from '../fund/cash-flows.js';
import { expandPayments } from '../fund/expand.js';
import { byDate, duration, equivalentRate, type Dated } from '../fund/measures.js';
import { Tally } from '../fund/tally.js';
import { Valuer } from '../fund/valuer.js';
import { columnOf, measuredBy } from '../gain-loss/liabilities.js';
import type { Measure } from '../gain-loss/sources.js';
import { sum } from '../sum.js';
import { Grouping } from './grouping.js';

/** What the note discloses of a plan or a group at one date. */
export interface Position {
  obligation: number;
  byStatus: Record<Status, { members: number; obligation: number }>;
  /** Of the coming year, valued at its start. */
  normalCost: number;
  /** The obligation on each varied basis. Undefined if some member cannot be valued on it. */
  sensitivities: (Sensitivity & { obligation?: number })[];
  /** Under `puc` the payments for past service, and otherwise all the members' payments. */
  payments: Dated[];
  /** The same by year, from the first. */
  paymentsByYear: number[];
  duration?: number;
  equivalentRate?: number;
  /** All the benefits of the coming year, and the contributions that the plan's rules ask for in it. */
  nextBenefits: Dated[];
  nextContributions: Record<string, number>;
}

export interface Positions {
  plan: Position;
  groups: Position[];
}

/** A roster to value again, for what its run folder does not hold. */
export interface ToValue {
  basis: Basis;
  batches: MemberBatch[];
  measure: Measure;
  groupColumns: readonly string[];
}

type Unvaried = Omit<Position, 'sensitivities'>;

export interface Revalued {
  plan: Unvaried;
  /** In the order of their first members, if there are columns to group by. */
  groups: { name: string; position: Unvaried }[];
  /** Of a group that has no member left. */
  empty?: Unvaried;
}

/** @throws MemberFault */
export function valueAgain({ basis: given, batches, measure, groupColumns }: ToValue): Revalued {
  const basis = measuredBy(given, measure);
  const [whole, valuer, grouping] = [new Tally(basis), new Valuer(basis), new Grouping(groupColumns)];
  const groups: Tally[] = [];
  for (const batch of batches) {
    const parts = grouping.divide(batch);
    const { tallies } = valuer.valueGroups(
      batch,
      parts?.map(({ rows }) => rows),
    );
    for (const tally of tallies) whole.add(tally);
    parts?.forEach(({ group }, at) => (groups[group] ??= new Tally(basis, whole)).add(tallies[at]));
  }
  return {
    plan: positionOf(whole, measure),
    groups: groups.map((tally, at) => ({ name: grouping.names[at], position: positionOf(tally, measure) })),
    empty: groupColumns.length > 0 ? positionOf(new Tally(basis, whole), measure) : undefined,
  };
}

/**
 * For the groups of `grouping`, to which it adds any that only this roster has.
 * @param obligations On each of `SENSITIVITIES`.
 */
export function positionsOf(
  { plan, groups, empty }: Revalued,
  obligations: (number[] | undefined)[],
  grouping: Grouping,
): Positions {
  const position = (own: Unvaried, of: (byGroup: number[]) => number): Position => ({
    ...own,
    sensitivities: obligations.map((totals, at) => ({ ...SENSITIVITIES[at], obligation: totals && of(totals) })),
  });
  const whole = position(plan, (byGroup) => sum(byGroup));
  if (!empty) return { plan: whole, groups: [whole] };
  const numbers = groups.map(({ name }) => grouping.numbered(name));
  const ofGroup = (_: string, number: number): Position => {
    const at = numbers.indexOf(number);
    return position(groups[at]?.position ?? empty, (byGroup) => byGroup[at] ?? 0);
  };
  return { plan: whole, groups: grouping.names.map(ofGroup) };
}

function positionOf(tally: Tally, measure: Measure): Unvaried {
  const column = columnOf(measure, 'liability');
  const { basis } = tally.layout;
  const [ageGroups, totals, expanded] = [tally.ageGroups(), tally.totals(), expandPayments(tally)];
  const [first] = cashFlows(tally, expanded);
  const inPayment = [...expanded.status.values()].flat();
  const all = [...expanded.benefit.values(), inPayment].flat();
  const owed = measure === 'puc' ? [...expanded.accrued.values(), inPayment].flat() : all;
  const paymentsByYear: number[] = [];
  for (const { t, amount } of owed) paymentsByYear[t] = (paymentsByYear[t] ?? 0) + amount;

  const ofStatus = (status: Status): Position['byStatus'][Status] => {
    const own = ageGroups.filter((group) => group.status === status);
    return { members: sum(own, ({ members }) => members), obligation: sum(own, ({ figures }) => figures[column]) };
  };
  const cost = measure === 'reserve' ? first.pvContributions : totals[methodColumn(measure, 'normal_cost')];
  const payments = byDate(owed);
  return {
    obligation: totals[column],
    byStatus: Object.fromEntries(STATUSES.map((status) => [status, ofStatus(status)])) as Position['byStatus'],
    normalCost: cost + (totals.terminal_cost ?? 0),
    payments,
    paymentsByYear: Array.from(paymentsByYear, (amount) => amount ?? 0),
    duration: duration(basis, payments),
    equivalentRate: equivalentRate(basis, payments),
    nextBenefits: byDate(all.filter(({ t }) => t === 0)),
    nextContributions: first.byContribution,
  };
}
