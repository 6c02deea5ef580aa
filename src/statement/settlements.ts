import { carriedToEnd, type Period } from '../gain-loss/period.js';
import { sum } from '../sum.js';
import { exceeds, TieFault, ties } from './fault.js';
import { atEnd, flowOf, less, NO_FLOW, scaled, total, type Flow } from './flows.js';
import { shared, sharesBy } from './share.js';
import type { Stated } from './stated.js';
import type { Valued } from './statement.js';

/** Someone whose obligation was settled, as the file of exits says. */
export interface SettledMember {
  id: string;
  paid?: number;
  time?: number;
  promises: Promised[];
  /** What the changes of assumptions would have added, for each 1 of obligation. */
  demographic: number;
  financial: number;
}

/** What the opening plan, or an amendment of it, was expected to bring a member up to the period's end. */
export interface Promised extends Pick<Valued, 'serviceCost' | 'pastServiceCost' | 'benefits'> {
  lumpSums: Flow;
  /** When it starts, in years from the opening date. */
  from: number;
  /** The obligation then, and at the period's end had they stayed, on the opening assumptions. */
  atStart: number;
  atEnd: number;
}

/** A group's period, before and after its settlements are taken out of experience. */
export interface Settling {
  stated: Stated;
  valued: Valued;
  /** The part of `valued.benefits` that is paid in one sum. */
  lumpSums: Flow;
  settledMembers: SettledMember[];
}

export interface Settled {
  settled: Flow;
  price: Flow;
  /** The part of the price for which no obligation is known, and which is taken to have settled its own amount. */
  presumed: number;
}

/** In years. A mean of dates that are all the same is a rounding away from them. */
const SAME_DAY = 1e-9;

/** Works out each group's settlements, and ends the period of those who were settled on their date. */
export function settle<Group extends Settling>(plan: Stated, groups: Group[], period: Period): (Group & Settled)[] {
  const results = groups.map((group) => ({
    ...group,
    valued: { ...group.valued },
    ...{ settled: NO_FLOW, price: NO_FLOW, presumed: 0 },
  }));
  if (!groups.some(({ stated }) => stated.settlements)) {
    settleAmong(plan, results, period);
    return results;
  }
  for (const group of results) settleAmong(group.stated, [group], period);
  if (plan.settlements) {
    const claims = results.map(({ price }) => ({ own: price.amount, weights: [0] }));
    shared(flowOf(plan.settlements, period).amount, claims, [...plan.path, 'settlements']);
  }
  return results;
}

function settleAmong({ settlements = [], path }: Stated, groups: (Settling & Settled)[], period: Period): void {
  const key = [...path, 'settlements'];
  const ofMembers = settlements.filter(({ obligation }) => obligation === undefined);
  const stated = sum(ofMembers, ({ amount }) => amount);
  const middle = period.years / 2;
  const usualTime = stated > 0 ? sum(ofMembers, ({ amount, time = middle }) => amount * time) / stated : middle;
  const members = groups.flatMap((group) =>
    group.settledMembers.map((member) => {
      const time = member.time ?? usualTime;
      return { ...member, group, time, obligation: leave(group, member, time, period) };
    }),
  );

  const unpriced = members.filter(({ paid }) => paid === undefined);
  const found = sum(members, ({ paid = 0 }) => paid);
  if (ofMembers.length === 0) {
    if (unpriced.length > 0) throw new TieFault(key, { code: 'noPrice', id: unpriced[0].id });
  } else if (members.length > 0 && (unpriced.length > 0 ? exceeds(found, stated) : !ties(found, stated)))
    throw new TieFault(key, { code: 'leaversDiffer', stated, found });
  const shares = sharesBy(unpriced.map(({ obligation }) => obligation));
  unpriced.forEach((member, at) => (member.paid = shares[at] * (stated - found)));

  const enter = (group: Settled, price: number, obligation: number, time?: number): void => {
    group.price = total([group.price, flowOf([{ amount: price, time }], period)]);
    group.settled = total([group.settled, flowOf([{ amount: obligation, time }], period)]);
  };
  for (const { group, paid = 0, obligation, time } of members) enter(group, paid, obligation, time);
  const unnamed = settlements.filter(({ obligation }) => obligation !== undefined || members.length === 0);
  sharesBy(groups.map(({ valued }) => valued.opening)).forEach((share, at) => {
    for (const { amount, obligation, time } of unnamed) {
      enter(groups[at], share * amount, share * (obligation ?? amount), time);
      if (obligation === undefined) groups[at].presumed += share * amount;
    }
  });
}

/**
 * Takes out of the group's period the service and the benefits that the member was expected to have after `time`.
 * @returns Their obligation at that time, on the closing assumptions: a plan is remeasured before it is settled.
 */
function leave(group: Settling, member: SettledMember, time: number, period: Period): number {
  const { valued } = group;
  let carried = 0;
  for (const promised of member.promises) {
    const { from } = promised;
    const growth = carriedToEnd(period, 1, from);
    const rest = period.years > 0 ? Math.min(1, (period.years - time) / (period.years - from)) : 0;
    const [unearned, unpaid] = [rest * promised.serviceCost, scaled(promised.benefits, rest)];
    // An amendment that came after they had gone gave them nothing.
    const isLate = from - time > SAME_DAY;
    const ungranted = isLate ? promised.pastServiceCost : 0;
    if (!isLate) carried += (1 - rest) * promised.atEnd + rest * promised.atStart * growth;

    valued.serviceCost -= unearned;
    valued.pastServiceCost -= ungranted;
    valued.benefits = less(valued.benefits, unpaid);
    valued.interest += unpaid.interest - ungranted * (growth - 1);
    valued.experience += unearned + ungranted * growth - atEnd(unpaid);
    group.lumpSums = less(group.lumpSums, scaled(promised.lumpSums, rest));
  }
  const [demographic, financial] = [carried * member.demographic, carried * member.financial];
  valued.demographic += demographic;
  valued.financial += financial;
  valued.experience -= demographic + financial;
  return (carried + demographic + financial) / carriedToEnd(period, 1, time);
}
