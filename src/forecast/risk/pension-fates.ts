import { discountFactor, FUTURE_YEARS } from '../../basis/time.js';
import type { Leg, Living, Pension } from '../../pensions/legs.js';
import type { Lifetimes } from '../../pensions/lifetimes.js';
import { slot, type PaymentCalendar } from '../../pensions/payment-calendar.js';
import type { Prices } from '../../pensions/prices.js';

/** What becomes of one leaver, as numbers from 0 up to 1. All the benefits of the exit are paid on the same. */
export interface Fate {
  /** Each dies when their chance of being alive has fallen to this. */
  member: number;
  spouse: number;
  /** They exist if their chance is above it. */
  family: number;
}

/** The present value of what is paid on a fate. */
export type Payout = (fate: Fate) => number;

/** The present value of one roster unit on a leg: of its payments before a time, or of the one for a death then. */
type Schedule = (time: number) => number;

/** A plan that gives each member terms of their own would otherwise keep a schedule for each. */
const MOST_KEPT = 5000;

/** Pays pensions for given deaths, where `Prices` pays them in expectation. */
export class PensionFates {
  private readonly schedules = new Map<string, Schedule>();
  private readonly instalments = new Map<PaymentCalendar, Float64Array>();

  constructor(private readonly prices: Prices) {}

  /** @param amounts Of each part, in roster units. */
  payout(pension: Pension, amounts: number[]): Payout {
    const { start, holder } = pension;
    const legs = pension.legs.filter((leg) => amounts[leg.part] !== 0 && leg.chance > 0 && leg.start < leg.end);
    // The basis need have no rates for someone who cannot be paid.
    if (legs.length === 0) return () => 0;
    const isHolder = ({ mortality }: Living): boolean => mortality === holder.mortality;
    const other = legs.flatMap(({ alive, dead }) => [...alive, ...dead]).find((person) => !isHolder(person));
    const holderDies = deathOf(this.prices.lifetimes, { ...holder, since: pension.awarded });
    const otherDies = other && deathOf(this.prices.lifetimes, other);
    const terms = legs.map((leg) => ({
      amount: amounts[leg.part],
      chance: leg.chance,
      afterStart: leg.holder === 'alive',
      onDeath: leg.onDeath,
      schedule: this.schedule(pension, leg),
      whileHolder: leg.alive.some(isHolder),
      whileOther: !leg.alive.every(isHolder),
      afterHolder: leg.dead.some(isHolder),
      afterOther: !leg.dead.every(isHolder),
    }));
    const isSpouse = holder.mortality === 'spouse';
    return (fate) => {
      const holderDeath = holderDies(isSpouse ? fate.spouse : fate.member);
      const otherDeath = otherDies ? otherDies(fate.spouse) : 0;
      let value = 0;
      for (const leg of terms) {
        if (fate.family >= leg.chance || holderDeath > start !== leg.afterStart) continue;
        const from = Math.max(leg.afterHolder ? holderDeath : 0, leg.afterOther ? otherDeath : 0);
        const until = Math.min(leg.whileHolder ? holderDeath : Infinity, leg.whileOther ? otherDeath : Infinity);
        if (leg.onDeath) value += leg.amount * leg.schedule(until);
        else if (from < until) value += leg.amount * (leg.schedule(until) - leg.schedule(from));
      }
      return value;
    };
  }

  private schedule(pension: Pension, leg: Leg): Schedule {
    const key = [pension.start, leg.start, leg.end, leg.from, leg.until, leg.indexation, leg.onDeath].join();
    if (this.schedules.size >= MOST_KEPT) this.schedules.clear();
    if (!this.schedules.has(key))
      this.schedules.set(key, leg.onDeath ? this.grant(pension, leg) : this.certain(pension, leg));
    return this.schedules.get(key) as Schedule;
  }

  private grant({ start }: Pension, leg: Leg): Schedule {
    const first = Math.floor(start);
    const calendar = this.prices.calendar(start - first, true);
    const run = calendar.runs.findIndex((parts) => parts.length > 0);
    const [{ weight, point }] = calendar.runs[run];
    return (death) => {
      const year = Math.floor(death - start);
      const isCovered = year >= leg.start && year < leg.end;
      return isCovered ? weight * discountFactor(this.prices.basis, first + year + run + point) : 0;
    };
  }

  /** A leg that depends on nobody is expected to pay just what it does pay. */
  private certain(pension: Pension, leg: Leg): Schedule {
    const sure: Leg = { ...leg, share: 1, chance: 1, holder: 'alive', alive: [], dead: [] };
    const { calendar, first, end, chances } = this.prices.expectedPayments(
      { ...pension, awarded: pension.start },
      sure,
    );
    const moments = calendar.discountedMoments(first, end);
    // For each year: the value of the years before it, and the amount of each of its two runs.
    const years = new Float64Array(3 * (end - first + 1));
    for (let t = first, at = 0; t < end; t++, at += 3) {
      const [one, two] = [slot(t, 0), slot(t, 1)];
      years[at + 1] = chances[one];
      years[at + 2] = chances[two];
      years[at + 3] = years[at] + chances[one] * moments[one] + chances[two] * moments[two];
    }
    const parts = calendar.runs.flatMap((dated, run) => dated.map(({ fraction }) => ({ fraction, run })));
    const values = this.discounted(calendar);
    return (time) => {
      if (time < first) return 0;
      if (time >= end) return years[3 * (end - first)];
      const t = Math.floor(time);
      const at = 3 * (t - first);
      let value = years[at];
      for (let part = 0; part < parts.length; part++)
        if (parts[part].fraction < time - t) value += years[at + 1 + parts[part].run] * values[t * parts.length + part];
      return value;
    };
  }

  /** The present value of each of a calendar's instalments, year after year. */
  private discounted(calendar: PaymentCalendar): Float64Array {
    const parts = calendar.runs.flat();
    const valueAt = (_: unknown, at: number): number => {
      const { weight, point } = parts[at % parts.length];
      return weight * discountFactor(this.prices.basis, Math.floor(at / parts.length) + point);
    };
    if (!this.instalments.has(calendar))
      this.instalments.set(calendar, Float64Array.from({ length: FUTURE_YEARS * parts.length }, valueAt));
    return this.instalments.get(calendar) as Float64Array;
  }
}

/** The time at which someone's chance of being alive falls to a given one. Survivors fall linearly within each year. */
function deathOf(lifetimes: Lifetimes, person: Living): (chance: number) => number {
  const origin = Math.floor(person.since);
  const [alive, atFirst] = [lifetimes.survivorsFrom(person, origin), lifetimes.survival(person, origin, person.since)];
  return (chance) => {
    const left = chance * atFirst;
    let low = 0;
    for (let high = alive.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (alive[middle] > left) low = middle;
      else high = middle;
    }
    return origin + low + (alive[low] - left) / (alive[low] - alive[low + 1]);
  };
}
