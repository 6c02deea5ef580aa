import { sum } from '../sum.js';
import type { Status } from '../basis/member.js';
import { discountFactor, FUTURE_YEARS } from '../basis/time.js';
import type { Leg, Pension } from '../pensions/legs.js';
import { slot, type PaymentCalendar } from '../pensions/payment-calendar.js';
import type { ExpectedPayments } from '../pensions/payment-ledger.js';
import type { Prices } from '../pensions/prices.js';
import type { ProjectedYear, YearFlow } from './projection.js';

const YEARS = FUTURE_YEARS + 2;

/** By year: what is paid, its value at time 0, and the value at time 0 of what is left to pay on pensions awarded earlier. */
export type Account = Record<'paid' | 'value' | 'left', Float64Array>;

const newAccount = (): Account => ({
  paid: new Float64Array(YEARS),
  value: new Float64Array(YEARS),
  left: new Float64Array(YEARS),
});

/** How a pension came to be. */
export interface Awarded {
  /** The first valuation that finds it awarded. */
  from: number;
  /** By how much its increases turn out to exceed the assumed ones. */
  extraIndexation: number;
}

/** Follows pensions from their award to their last payment, valuing what is left of them at the start of each year. */
export class RunOff {
  readonly benefits = newAccount();
  readonly contributions = new Map<string, Account>();
  private readonly heads: Record<Exclude<Status, 'active'>, Float64Array> = {
    deferred: new Float64Array(YEARS),
    retired: new Float64Array(YEARS),
    disabled: new Float64Array(YEARS),
    beneficiary: new Float64Array(YEARS),
  };
  /** Of one unit on the leg in hand. */
  private readonly unit = newAccount();
  private readonly weights = new Map<PaymentCalendar, Float64Array>();

  constructor(private readonly prices: Prices) {}

  contribution(name: string): Account {
    if (!this.contributions.has(name)) this.contributions.set(name, newAccount());
    return this.contributions.get(name) as Account;
  }

  /** `amounts[i]` of a leg goes to `accounts[i]`, and so many `people` get it. */
  add(pension: Pension, leg: Leg, awarded: Awarded, accounts: Account[], amounts: number[], people: number): void {
    const expected = this.prices.expectedPayments(pension, leg);
    const { unit } = this;
    const { first, end } = expected;
    this.follow(expected, awarded, leg.onDeath ? 1 : 1 + awarded.extraIndexation / (1 + leg.indexation));
    for (let at = 0; at < accounts.length; at++) {
      const amount = amounts[at];
      if (amount === 0) continue;
      const { paid, value, left } = accounts[at];
      for (let t = first; t < end; t++) {
        paid[t] += amount * unit.paid[t];
        value[t] += amount * unit.value[t];
      }
      for (let t = awarded.from; t < end; t++) left[t] += amount * unit.left[t];
    }
    if (people > 0 && !leg.onDeath && end > first) this.count(pension, leg, expected, awarded.from, people);
  }

  /** Adds it all to the rows of a projection, the first of which is time 0. */
  addTo(years: ProjectedYear[]): void {
    years.forEach(({ members, benefits, contributions, figures }, t) => {
      const discount = discountFactor(this.prices.basis, t);
      const add = (flow: YearFlow, { paid, value }: Account): void => {
        flow.paid += paid[t];
        flow.atStart += value[t] / discount;
      };
      add(benefits, this.benefits);
      for (const [name, account] of this.contributions) add(contributions[name], account);
      const pvfb = this.benefits.left[t] / discount;
      const pvfc = sum([...this.contributions.values()], ({ left }) => left[t]) / discount;
      for (const name in figures) if (name === 'pvfb' || name.endsWith('_liability')) figures[name] += pvfb;
      figures.pvfc += pvfc;
      for (const [name, { left }] of this.contributions) figures[`pvfc_${name}`] += left[t] / discount;
      figures.reserve += pvfb - pvfc;
      for (const [status, heads] of Object.entries(this.heads)) members[status as Status] += heads[t];
    });
  }

  /**
   * Payments take the increases that are really granted. A valuation takes those granted so far, and assumes the rest.
   * @param gain What each real increase is, over the assumed one.
   */
  private follow({ calendar, first, end, chances }: ExpectedPayments, { from }: Awarded, gain: number): void {
    const { paid, value, left } = this.unit;
    const discounted = calendar.discountedMoments(first, end);
    const weights = this.weightsOf(calendar);
    // A year's payments come after that year's anniversary, or before it.
    let after = gain ** (end - first);
    let remaining = 0;
    for (let t = end - 1, at = slot(t, 0); t >= first; t--, at -= 6) {
      after /= gain;
      const before = t === first ? 1 : after / gain;
      const late = dot(chances, at, discounted, at);
      const early = dot(chances, at + 3, discounted, at + 3);
      paid[t] = after * dot(chances, at, weights, 0) + before * dot(chances, at + 3, weights, 3);
      value[t] = after * late + before * early;
      remaining += late + early;
      left[t] = remaining * (calendar.startFraction === 0 ? after : before);
    }
    for (let t = from; t < first; t++) left[t] = remaining;
  }

  /** The roster gives the members at time 0. */
  private count(pension: Pension, leg: Leg, expected: ExpectedPayments, from: number, people: number): void {
    const { calendar, first, end, chances } = expected;
    const { holder, awarded, start } = pension;
    const own = holder.mortality === 'disabled' ? 'disabled' : 'retired';
    const heads = this.heads[leg.payee === 'member' ? own : 'beneficiary'];
    const run = calendar.startFraction === 0 ? 0 : 1;
    for (let t = first + run, index = 1; t < end; t++, index *= 1 + leg.indexation)
      if (t >= Math.max(1, from)) heads[t] += (people * chances[slot(t, run)]) / index;
    if (leg.payee !== 'member') return;
    for (let t = Math.max(1, from); t < start; t++)
      this.heads.deferred[t] += people * this.prices.lifetimes.survival(holder, awarded, t);
  }

  /** A calendar's moments without discount. */
  private weightsOf(calendar: PaymentCalendar): Float64Array {
    if (!this.weights.has(calendar)) {
      const moments = calendar.runs.flatMap((parts) =>
        [0, 1, 2].map((power) => sum(parts, ({ weight, fraction }) => weight * fraction ** power)),
      );
      this.weights.set(calendar, Float64Array.from(moments));
    }
    return this.weights.get(calendar) as Float64Array;
  }
}

function dot(one: Float64Array, at: number, other: Float64Array, from: number): number {
  return one[at] * other[from] + one[at + 1] * other[from + 1] + one[at + 2] * other[from + 2];
}
