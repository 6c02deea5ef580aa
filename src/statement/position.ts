import { methodColumn, type Basis } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { batchOf, STATUSES, type Member, type MemberBatch, type Status } from '../basis/member.js';
import { SENSITIVITIES, varied, type Sensitivity } from '../basis/sensitivities.js';
import { cashFlows } from '../fund/cash-flows.js';
import { expandPayments } from '../fund/expand.js';
import { byDate, duration, equivalentRate, type Dated } from '../fund/measures.js';
import { Tally } from '../fund/tally.js';
import { MemberFault, Valuer } from '../fund/valuer.js';
import type { Measure } from '../gain-loss/sources.js';
import { sum } from '../sum.js';
import type { Grouping } from './grouping.js';

/** What the note discloses of a plan or a group at one date. */
export interface Position {
  obligation: number;
  byStatus: Record<Status, { members: number; obligation: number }>;
  /** Of the coming year, valued at its start. */
  normalCost: number;
  /** The obligation on each varied basis. Undefined if some member cannot be valued on it. The first call is slow. */
  sensitivities(): (Sensitivity & { obligation?: number })[];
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

const BATCH = 8192;

/** Values a roster again, for what its run folder does not hold. */
export function positionsOf(
  { basis: given, members }: { basis: Basis; members: Member[] },
  measure: Measure,
  grouping: Grouping,
): { plan: Position; groups: Position[] } {
  const basis: Basis = { ...given, methods: measure === 'reserve' ? [] : [measure], results: [] };
  const column = measure === 'reserve' ? measure : methodColumn(measure, 'liability');
  const numbers = members.map((member) => grouping.of(member));
  const rows = grouping.names.map((): Member[] => []);
  members.forEach((member, at) => rows[numbers[at]].push(member));
  const batches = rows.map(inBatches);

  const whole = new Tally(basis);
  const valuer = new Valuer(basis);
  const tallies = batches.map((own) => {
    const tally = batches.length > 1 ? new Tally(basis, whole) : whole;
    for (const batch of own) {
      const { tally: sums } = valuer.value(batch);
      for (const each of new Set([whole, tally])) each.add(sums);
    }
    return tally;
  });
  let variations: (number[] | undefined)[] | undefined;
  const position = (tally: Tally, of: (byGroup: number[]) => number): Position => ({
    ...positionOf(tally, measure, column),
    sensitivities() {
      variations ??= SENSITIVITIES.map((sensitivity) => totalsOn(varied(basis, sensitivity), batches, column));
      return variations.map((totals, at) => ({ ...SENSITIVITIES[at], obligation: totals && of(totals) }));
    },
  });
  const plan = position(whole, (byGroup) => sum(byGroup));
  return { plan, groups: tallies.map((tally, at) => (tally === whole ? plan : position(tally, (all) => all[at]))) };
}

function inBatches(members: Member[]): MemberBatch[] {
  return Array.from({ length: Math.ceil(members.length / BATCH) }, (_, at) =>
    batchOf(members.slice(at * BATCH, (at + 1) * BATCH)),
  );
}

/** One money column's total in each group. */
function totalsOn(basis: Basis, groups: MemberBatch[][], name: string): number[] | undefined {
  try {
    const valuer = new Valuer(basis, { cashFlows: false });
    const { columns } = valuer.layout;
    const totalOf = (batch: MemberBatch): number => {
      const { figures } = valuer.value(batch);
      let total = 0;
      for (let at = columns.indexOf(name); at < figures.length; at += columns.length) total += figures[at];
      return total;
    };
    return groups.map((batches) => sum(batches, totalOf));
  } catch (error) {
    if (error instanceof MemberFault || error instanceof ValuationFault) return undefined;
    throw error;
  }
}

function positionOf(tally: Tally, measure: Measure, column: string): Omit<Position, 'sensitivities'> {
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
