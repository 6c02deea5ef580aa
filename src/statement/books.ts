import { carriedToEnd, type Period } from '../gain-loss/period.js';
import { sum } from '../sum.js';
import { exceeds, TieFault, ties } from './fault.js';
import { atEnd, flowOf, less, NO_FLOW, scaled, total, type Flow } from './flows.js';
import type { Settled, Settling } from './settlements.js';
import { shared, sharesBy } from './share.js';
import type { FlowKey, Stated } from './stated.js';
import { DATES, inflowOf, type AtEachDate, type Books } from './statement.js';

export interface Group extends Settling, Settled {
  /** The lump sums and transfers in the file of exits. Left out if it gives none for any group. */
  leavers?: Flow;
}

export function isFunded(all: Stated[]): boolean {
  return all.some(({ assets }) => DATES.some((date) => assets[date] !== undefined));
}

/** Each group's books, from its own figures and its share of the plan's. A plan without groups is one group. */
export function booksOf(plan: Stated, groups: Group[], period: Period): Books[] {
  /** @param weight What the plan's amount is shared by. */
  const flows = (key: FlowKey, weight: (group: Group) => number): (Flow | undefined)[] => {
    const own = groups.map(({ stated }) => stated[key] && flowOf(stated[key], period));
    const claims = groups.map((group, at) => ({
      own: own[at]?.amount,
      known: key === 'benefits_paid' ? group.leavers?.amount : 0,
      weights: [weight(group), group.valued.opening, group.valued.closing],
    }));
    claims.forEach(({ own: stated, known: found = 0 }, at) => {
      if (stated !== undefined && exceeds(found, stated))
        throw new TieFault([...groups[at].stated.path, key], { code: 'leaversDiffer', stated, found });
    });
    if (!plan[key]) return own;
    const whole = flowOf(plan[key], period);
    return shared(whole.amount, claims, [...plan.path, key]).map(
      (amount, at) => own[at] ?? scaled(whole, whole.amount && amount / whole.amount),
    );
  };
  const regular = ({ valued, lumpSums, leavers }: Group): Flow => less(valued.benefits, leavers ? lumpSums : NO_FLOW);
  const benefits = flows('benefits_paid', (group) => regular(group).amount);
  const employer = flows('employer_contributions', ({ valued }) => valued.serviceCost);
  const member = flows('member_contributions', ({ valued }) => valued.serviceCost);
  const expenses = flows('expenses', ({ valued }) => valued.opening);

  const paid = groups.map((group, at) => ({
    benefits: benefits[at] ?? total([regular(group), group.leavers ?? NO_FLOW]),
    employer: employer[at] ?? NO_FLOW,
    member: member[at] ?? NO_FLOW,
    expenses: expenses[at] ?? NO_FLOW,
    settled: group.settled,
    price: group.price,
  }));

  const opening = assetsAt('opening', plan, groups);
  const closing = plan.rollsAssets
    ? paid.map((own, at) => carriedToEnd(period, opening[at], 0) + atEnd(inflowOf(own)))
    : assetsAt('closing', plan, groups);
  const effects = { opening: ceilingEffects('opening', opening), closing: ceilingEffects('closing', closing) };
  const transferred = assetsTransferred(plan, groups, sum(closing));
  const books = paid.map((own, at): Books => ({
    ...own,
    assets: { opening: opening[at], closing: closing[at] },
    assetsTransferred: transferred[at],
    ceilingEffect: { opening: effects.opening[at], closing: effects.closing[at] },
  }));
  return isFunded([plan, ...groups.map(({ stated }) => stated)]) ? books : paidDirectly(plan, groups, books, period);

  /** Groups with ceilings of their own are separate funds. Otherwise those in surplus share the plan's effect. */
  function ceilingEffects(date: keyof AtEachDate, assets: number[]): number[] {
    const surpluses = groups.map(({ valued }, at) => assets[at] - valued[date]);
    const effect = (surplus: number, ceiling = Infinity): number => Math.max(0, surplus - ceiling);
    const ceiling = plan.asset_ceiling[date];
    const claims = groups.map(({ stated }, at) => ({ own: stated.asset_ceiling[date], weights: [surpluses[at]] }));
    if (claims.every(({ own }) => own === undefined))
      return sharesBy(surpluses).map((share) => share * effect(sum(surpluses), ceiling));
    const ceilings =
      ceiling === undefined ? claims.map(({ own }) => own) : shared(ceiling, claims, [...plan.path, 'asset_ceiling']);
    return surpluses.map((surplus, at) => effect(surplus, ceilings[at]));
  }
}

/** Shared by the obligation at each date, so that a group opens a period with what it closed the last one. */
function assetsAt(date: keyof AtEachDate, plan: Stated, groups: Group[]): number[] {
  const claims = groups.map(({ stated, valued }) => ({ own: stated.assets[date], weights: [valued[date]] }));
  const whole = plan.assets[date];
  return whole === undefined ? claims.map(({ own = 0 }) => own) : shared(whole, claims, [...plan.path, 'groups']);
}

/** Unless the groups say otherwise, those who move take assets in the plan's closing ratio to its obligation. */
function assetsTransferred(plan: Stated, groups: Group[], assets: number): number[] {
  if (groups.every(({ stated }) => stated.assets_transferred === undefined)) {
    const obligation = sum(groups, ({ valued }) => valued.closing);
    return groups.map(({ valued }) => (obligation > 0 ? (valued.transfers * assets) / obligation : 0));
  }
  const amounts = groups.map(({ stated }) => stated.assets_transferred ?? 0);
  if (ties(sum(amounts), 0)) return amounts;
  throw new TieFault([...plan.path, 'groups'], { code: 'transfersDiffer', stated: 0, found: sum(amounts) });
}

/** With no fund, the employer contributes each payment as it falls due. */
function paidDirectly(plan: Stated, groups: Group[], books: Books[], period: Period): Books[] {
  const due = books.map(({ benefits, price, expenses, member }) => less(total([benefits, price, expenses]), member));
  const check = ({ employer_contributions: payments, path }: Stated, { amount: found }: Flow): void => {
    const stated = payments ? flowOf(payments, period).amount : found;
    if (!ties(stated, found))
      throw new TieFault([...path, 'employer_contributions'], { code: 'unfunded', stated, found });
  };
  check(plan, total(due));
  groups.forEach(({ stated }, at) => check(stated, due[at]));
  return books.map((own, at) => ({ ...own, employer: due[at] }));
}
