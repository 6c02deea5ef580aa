import type { Cause } from '../basis/basis.js';
import { withAmounts, type Member, type Status } from '../basis/member.js';
import type { Exit } from './assumed.js';
import type { Source } from './sources.js';

/** The member as they would be with this change and the ones before it, and no other. */
export interface Change {
  source: Source;
  member: Member;
  /** Whether it is a row of the closing roster, and not a member who has been carried to its date. */
  isListed: boolean;
}

const CAUSE_OF: Partial<Record<Status, Cause>> = {
  retired: 'retirement',
  disabled: 'disability',
  deferred: 'withdrawal',
};

/** The cause of a change of status, if it is one that members can make. */
export function causeOfMove(from: Status, to: Status): Cause | undefined {
  const possible = from === 'active' || (from === 'deferred' && to !== 'deferred');
  return possible ? CAUSE_OF[to] : undefined;
}

const carried = (source: Source, member: Member): Change => ({ source, member, isListed: false });

/**
 * The way from the member who was expected to the one on the closing roster, one source at a time.
 * @param isWidowed Whether a spouse who has left the row is taken to have died.
 * @param balances An active's actual accounts, by the keys under which the `expected` one has them.
 */
export function changesBetween(
  expected: Member,
  actual: Member,
  cause: Exit | undefined,
  isWidowed: boolean,
  balances?: Record<string, number>,
): Change[] {
  const last: Change = { source: 'data_changes', member: actual, isListed: true };
  if (cause)
    return [
      { source: cause, member: { ...actual, sex: expected.sex, ageMonths: expected.ageMonths }, isListed: true },
      last,
    ];
  if (expected.status !== actual.status) return [last];

  const paid = actual.amount === expected.amount ? expected : withAmounts(expected, actual.amount);
  if (actual.status === 'active')
    return balances
      ? [
          carried('salary', paid),
          carried('accounts', withAmounts(paid, paid.amount, { ...paid.numbers, ...balances })),
          last,
        ]
      : [carried('salary', paid), last];
  return isWidowed
    ? [carried('pension_increases', paid), carried('inactive_mortality', { ...paid, spouse: undefined }), last]
    : [carried('pension_increases', paid), last];
}
