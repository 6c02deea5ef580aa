import { STATUSES, type Status } from '../basis/member.js';
import type { Dated } from '../fund/measures.js';
import { sum } from '../sum.js';
import type { GroupMovements } from './movements.js';
import type { Position, Positions } from './position.js';

/**
 * With no roster of the closing date, the fund is taken to keep its shape. Each member's estimate stays in their
 * opening group and status.
 * @param opening The opening roster's, on the closing discount rate.
 * @param index The rise in prices since.
 */
export function estimatedPositions(opening: Positions, movements: GroupMovements, index: number): Positions {
  const of = (position: Position, groups: number[]): Position =>
    rescaled(position, (status) => sum(groups, (group) => movements.closingOf(group, status)), index);
  return {
    plan: of(opening.plan, [...opening.groups.keys()]),
    groups: opening.groups.map((position, at) => of(position, [at])),
  };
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
    sensitivities: position.sensitivities.map((varied) => ({
      ...varied,
      obligation: varied.obligation && varied.obligation * growth,
    })),
    payments: raised(position.payments),
    paymentsByYear: position.paymentsByYear.map((amount) => amount * index),
    nextBenefits: raised(position.nextBenefits),
    nextContributions: Object.fromEntries(contributions),
  };
}
