import { STATUSES, type Status } from '../basis/member.js';
import type { StatedExit } from '../gain-loss/matched-member.js';
import { carriedToEnd, type Period } from '../gain-loss/period.js';
import { EXPERIENCE, FIGURES, movementFrom, noAmounts, type Movement } from '../gain-loss/sources.js';
import { sum } from '../sum.js';
import { TieFault } from './fault.js';
import { flowOf, less, scaled, type Flow, type Payment } from './flows.js';
import { noSum, type GroupSum, type SettledRow } from './group-sums.js';
import type { Grouping } from './grouping.js';
import type { Promised, SettledMember, Settling } from './settlements.js';
import type { Valued } from './statement.js';

/** Adds up the members' movements by the group in which each began the period, or which they joined. */
export class GroupMovements {
  private readonly groups: GroupSum[] = [];
  /** A payment is made once, however many rows have its id. */
  private readonly counted = new Set<string>();

  constructor(
    readonly grouping: Grouping,
    private readonly exits: ReadonlyMap<string, StatedExit> = new Map(),
  ) {}

  /** The ids for which the file of exits has a payment that is no settlement's price. */
  paid(): Set<string> {
    const paid = [...this.exits].filter(([, { paid, isSettlement }]) => paid !== undefined && !isSettlement);
    return new Set(paid.map(([id]) => id));
  }

  /** Those of the next members in the roster's order. */
  add(sums: GroupSum[]): void {
    for (const { name, figures, closing, settled, paid } of sums) {
      const group = this.at(this.grouping.numbered(name));
      figures.forEach((figure, at) => (group.figures[at] += figure));
      closing.forEach((figure, at) => (group.closing[at] += figure));
      for (const row of settled) group.settled.push(row);
      for (const id of paid) if (this.counted.size < this.counted.add(id).size) group.paid.push(id);
    }
  }

  total(): Movement {
    return movementFrom(FIGURES.map((_, at) => sum(this.groups, ({ figures }) => figures[at])));
  }

  /** The closing liability of those who opened in a group with a status. */
  closingOf(group: number, status: Status): number {
    return this.at(group).closing[STATUSES.indexOf(status)];
  }

  /**
   * @param whole The plan's, which opens and closes with the figures that the runs reported.
   * @param closing Each group's obligation on the closing roster.
   */
  periods(whole: Movement, closing: number[], period: Period): (Omit<Settling, 'stated'> & { leavers?: Flow })[] {
    const groups = closing.map((_, at) => this.at(at));
    const settled = new Set(groups.flatMap((group) => group.settled.map(({ id }) => id)));
    for (const [id, { isSettlement }] of this.exits)
      if (isSettlement && !settled.has(id)) throw new TieFault([], { code: 'notSettled', id });

    const largest = closing.indexOf(Math.max(...closing));
    // A row that the opening run rejected has no movement, but its money was paid all the same.
    const payers = this.paid();
    for (const id of payers) if (!this.counted.has(id)) groups[largest].paid.push(id);

    const paymentTo = (id: string): Payment => {
      const { paid = 0, time } = this.exits.get(id) as StatedExit;
      return { amount: paid, time };
    };
    const priced = new Set<string>();
    const periods = groups.map(({ figures, paid, settled }, at) => {
      const movement = movementFrom(figures);
      return {
        valued: {
          ...valuedFrom(movement, period),
          ...(groups.length > 1 && { closing: closing[at], transfers: closing[at] - movement.closing }),
        },
        lumpSums: lumpSumsOf(movement),
        leavers: payers.size > 0 ? flowOf(paid.map(paymentTo), period) : undefined,
        settledMembers: settled.map((member) => {
          const { paid, time } = this.exits.get(member.id) as StatedExit;
          const isFirst = priced.size < priced.add(member.id).size;
          return { ...expectedOf(member, period), time, paid: paid === undefined || isFirst ? paid : 0 };
        }),
      };
    });
    // What the reported figures differ by from the recomputed ones is nobody's, and goes to the largest group.
    const { valued } = periods[largest];
    const [atOpening, atClosing] = (['opening', 'closing'] as const).map(
      (date) => whole[date] - sum(periods, (each) => each.valued[date]),
    );
    valued.opening += atOpening;
    valued.closing += atClosing;
    valued.experience += atClosing - atOpening;
    return periods;
  }

  private at(group: number): GroupSum {
    return (this.groups[group] ??= noSum(this.grouping.names[group]));
  }
}

/** A movement in the terms of the accounts. */
function valuedFrom(movement: Movement, period: Period): Valued {
  const { opening, normalCost, curveInterest, losses, closing } = movement;
  const serviceCost = carriedToEnd(period, normalCost, 0);
  const interest = movement.interest + curveInterest - (serviceCost - normalCost);
  return {
    opening,
    serviceCost,
    pastServiceCost: losses.plan_changes,
    interest,
    benefits: { amount: movement.benefits, interest: movement.benefitInterest },
    demographic: losses.demographic_assumptions,
    financial: losses.financial_assumptions - curveInterest,
    // A better estimate of the same benefits on the same assumptions is a remeasurement, and no change of either.
    experience: sum([...EXPERIENCE], (source) => losses[source]) + losses.method_changes + losses.unexplained,
    transfers: 0,
    closing,
  };
}

function lumpSumsOf({ lumpSums: amount, lumpSumInterest: interest }: Movement): Flow {
  return { amount, interest };
}

function expectedOf(
  { id, movement: whole, settled }: SettledRow,
  period: Period,
): Omit<SettledMember, 'paid' | 'time'> {
  const { share, obligation, demographic, financial, added } = settled;
  const promiseOf = (movement: Movement, without: Movement): Omit<Promised, 'from' | 'atStart' | 'atEnd'> => {
    const [own, other] = [valuedFrom(movement, period), valuedFrom(without, period)];
    return {
      serviceCost: share * (own.serviceCost - other.serviceCost),
      pastServiceCost: share * (own.pastServiceCost - other.pastServiceCost),
      benefits: scaled(less(own.benefits, other.benefits), share),
      lumpSums: scaled(less(lumpSumsOf(movement), lumpSumsOf(without)), share),
    };
  };
  const promises: Promised[] = [
    {
      ...promiseOf(whole, movementFrom(added?.amounts ?? noAmounts())),
      from: 0,
      atStart: share * whole.opening,
      atEnd: obligation,
    },
  ];
  if (added)
    promises.push({
      ...promiseOf(movementFrom(added.amounts), movementFrom(noAmounts())),
      from: added.time,
      atStart: share * added.staying.atDate,
      atEnd: share * added.staying.atEnd,
    });
  return { id, promises, demographic, financial };
}
