// The valuations that a comparison needs and a run folder does not hold.
import { SENSITIVITIES } from '../../../src/basis/sensitivities.js';
import { periodOf } from '../../../src/gain-loss/interest-rate.js';
import type { Census } from '../../../src/gain-loss/matched-member.js';
import type { Period } from '../../../src/gain-loss/period.js';
import type { Timing } from '../../../src/gain-loss/reconcile.js';
import type { Measure } from '../../../src/gain-loss/sources.js';
import type { Grouping } from '../../../src/statement/grouping.js';
import { positionsOf, type Positions } from '../../../src/statement/position.js';
import type { Threads } from './threads.js';

/**
 * Starts the note's valuations of a roster. Each basis is in one task, so that only one thread compiles it and prices
 * its pensions.
 * @returns What waits for them, and gives them for the groups that are known by then and those that the roster adds.
 */
export function startPositions(
  threads: Threads,
  { basis, members: { pages } }: Census,
  measure: Measure,
  groupColumns: readonly string[],
): (grouping: Grouping) => Promise<Positions> {
  const given = { basis, batches: pages, measure, groupColumns };
  // Bases share work within a task, so they are divided only among workers that would otherwise wait.
  const most = 2 * Math.ceil(SENSITIVITIES.length / threads.size);
  const varied = Array.from({ length: Math.ceil(SENSITIVITIES.length / most) }, (_, part) =>
    threads.run('sensitivities', { ...given, sensitivities: SENSITIVITIES.slice(part * most, (part + 1) * most) }),
  );
  const base = threads.run('positions', given);
  return async (grouping) => positionsOf(await base, (await Promise.all(varied)).flat(), grouping);
}

/** Under a curve, the period's rate depends on the opening roster's payments. */
export async function periodFrom(
  threads: Threads,
  { basis, members: { pages } }: Census,
  measure: Measure,
  { elapsed: { years }, inflation = 0, interest }: Timing,
): Promise<Period> {
  const isFlat = typeof basis.economy.discountRate === 'number';
  const valued = isFlat
    ? undefined
    : await threads.run('positions', { basis, batches: pages, measure, groupColumns: [] });
  return periodOf(basis, valued?.plan.payments ?? [], { years, inflation, interest });
}
