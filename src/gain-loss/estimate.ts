import { ValuationFault } from '../basis/fault.js';
import { AssumedPeriod } from './assumed-period.js';
import { expectedLines, LINES } from './expected-lines.js';
import { Experience } from './experience.js';
import { periodOf } from './interest-rate.js';
import { LiabilityBatches, type Pending } from './liability-batches.js';
import { datesOf, type Census, type ListedMember } from './matched-member.js';
import type { MemberMovement } from './member-losses.js';
import type { ReconcileOptions, Reconciliation, Timing } from './reconcile.js';
import { addMovement, expectedClosing, noMovement } from './sources.js';

export interface EstimateOptions extends Pick<ReconcileOptions, 'measure' | 'onMembers'>, Omit<Timing, 'amended'> {
  /** At the closing date. Without it, the opening basis goes on. */
  discountRate?: number;
}

/**
 * The liability at a later date with no new roster: what is left of the opening members' benefits, with their further
 * service, if all goes as assumed. Rolled forward at the new rate, that is their value at the new rate.
 */
export function estimate(opening: Census, options: EstimateOptions): Reconciliation {
  const { measure, elapsed, interest, inflation = 0, discountRate, onMembers } = options;
  const { basis } = opening;
  const period = periodOf(opening, measure, { years: elapsed.years, inflation, interest });
  const terms = { measure, elapsed, inflation, dates: datesOf([opening]) };
  const before = new AssumedPeriod(basis, terms);
  const after =
    discountRate === undefined
      ? undefined
      : new AssumedPeriod({ ...basis, economy: { ...basis.economy, discountRate } }, terms);
  const [batches, experience, movement] = [new LiabilityBatches(measure), new Experience(), noMovement()];

  const rolled = (member: ListedMember): Pending<MemberMovement> => {
    const { id, status, count } = member;
    const assumed = before.of(member);
    const atOld = expectedLines(before, batches, period.rate, member, assumed);
    const atNew = after ? expectedLines(after, batches, period.rate, member, after.of(member)) : atOld;
    experience.expect(assumed, count);
    return () => {
      const [lines, remeasured] = [atOld(), atNew()];
      if (!lines || !remeasured) throw new ValuationFault('--method', { code: 'notUnderMethod', id, method: measure });
      const own = { ...noMovement(), closing: count * expectedClosing(remeasured) };
      for (const line of LINES) own[line] = count * lines[line];
      own.losses.financial_assumptions = count * (expectedClosing(remeasured) - expectedClosing(lines));
      return { id, before: status, row: member, after: [], ...own };
    };
  };
  batches.each(opening.members, rolled, (members) => {
    for (const member of members) addMovement(movement, member);
    onMembers?.(members);
  });
  return { period, movement, experience, queries: [] };
}
