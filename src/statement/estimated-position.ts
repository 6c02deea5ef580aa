import { STATUSES, type Status } from '../basis/member.js';
import type { Dated } from '../fund/measures.js';
import type { MemberMovement } from '../gain-loss/member-losses.js';
import { sum } from '../sum.js';
import type { Grouping } from './grouping.js';
import type { Position } from './position.js';

export interface Positions {
  plan: Position;
  groups: Position[];
}

/** Adds up an estimate's closing obligation by each member's opening group and status. */
export class EstimatedPositions {
  private readonly groups: Partial<Record<Status, number>>[] = [];

  constructor(private readonly grouping: Grouping) {}

  add(members: MemberMovement[]): void {
    for (const { row, before = 'active', closing } of members) {
      const group = (this.groups[this.grouping.of(row)] ??= {});
      group[before] = (group[before] ?? 0) + closing;
    }
  }

  /**
   * With no roster of the closing date, the fund is taken to keep its shape.
   * @param opening The opening roster's, on the closing discount rate.
   * @param index The rise in prices since.
   */
  from(opening: Positions, index: number): Positions {
    const of = (position: Position, groups: typeof this.groups): Position =>
      rescaled(position, (status) => sum(groups, (group) => group?.[status] ?? 0), index);
    return {
      plan: of(opening.plan, this.groups),
      groups: opening.groups.map((position, at) => of(position, [this.groups[at]])),
    };
  }
}

function rescaled(position: Position, obligationOf: (status: Status) => number, index: number): Position {
  const obligation = sum([...STATUSES], obligationOf);
  const growth = position.obligation === 0 ? 0 : obligation / position.obligation;
  const raised = (payments: Dated[]): Dated[] => payments.map(([time, amount]) => [time, amount * index]);
  const byStatus = STATUSES.map((status) => [
    status,
    { ...position.byStatus[status], obligation: obligationOf(status) },
  ]);
  const contributions = Object.entries(position.nextContributions).map(([name, amount]) => [name, amount * index]);
  return {
    ...position,
    obligation,
    byStatus: Object.fromEntries(byStatus),
    normalCost: position.normalCost * index,
    sensitivities: () =>
      position
        .sensitivities()
        .map((varied) => ({ ...varied, obligation: varied.obligation && varied.obligation * growth })),
    payments: raised(position.payments),
    paymentsByYear: position.paymentsByYear.map((amount) => amount * index),
    nextBenefits: raised(position.nextBenefits),
    nextContributions: Object.fromEntries(contributions),
  };
}
