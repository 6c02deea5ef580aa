import { sum } from '../sum.js';
import type { Basis } from '../basis/basis.js';
import { discountFactor, FUTURE_YEARS } from '../basis/time.js';
import type { Leg, Pension, Person } from './legs.js';
import type { Lifetimes } from './lifetimes.js';
import { PaymentCalendar, slot } from './payment-calendar.js';
import { PaymentLedger, type ExpectedPayments } from './payment-ledger.js';

/** Stands in for a second life, or a first: one who must be dead, and is. */
const NOBODY = Float64Array.of(0);

/** Turns legs into expected payments. Values and cash flows both come from those, and so cannot disagree. */
export class Prices {
  private readonly calendars = new Map<number, PaymentCalendar>();
  private readonly chances = new Float64Array(slot(FUTURE_YEARS + 2, 0));

  constructor(
    private readonly basis: Basis,
    readonly lifetimes: Lifetimes,
  ) {}

  /** At time 0, of one roster unit paid on a leg, whatever its share. */
  presentValue(pension: Pension, leg: Leg): number {
    const { calendar, first, end, chances } = this.expectedPayments(pension, leg);
    return sumOfProducts(chances, calendar.discountedMoments(first, end), slot(first, 0), slot(end, 0));
  }

  /** What one roster unit on a leg is expected to pay in year 0, and the present value of that. */
  firstYear(pension: Pension, leg: Leg): [paid: number, value: number] {
    const [expected, ledger] = [this.expectedPayments(pension, leg), new PaymentLedger()];
    ledger.addPension({ ...expected, end: Math.min(expected.end, 1) }, 1);
    const payments = ledger.payments();
    const value = sum(payments, ({ amount, time }) => amount * discountFactor(this.basis, time));
    return [sum(payments, ({ amount }) => amount), value];
  }

  /** The next call overwrites its `chances`. */
  expectedPayments({ awarded, start, holder }: Pension, leg: Leg): ExpectedPayments {
    const { chances, lifetimes } = this;
    const first = Math.floor(start);
    const calendar = this.calendar(start - first);
    const reached = leg.share && leg.chance && leg.chance * lifetimes.survival(holder, awarded, start);
    if (reached === 0) return { calendar, first, end: first, chances };

    const { alive, dead } = leg;
    const one = this.survivors(alive.length > 0 ? alive[0] : dead[0], first);
    const other = this.survivors(alive.length > 1 ? alive[1] : dead[1 - alive.length], first);
    let years = Math.min(leg.end + 1, FUTURE_YEARS - Math.max(first, 0));
    if (alive.length > 0) years = Math.min(years, one.length - 1);
    if (alive.length > 1) years = Math.min(years, other.length - 1);
    years = Math.max(0, years);
    fillChances(chances, slot(first, 0), years, start - first, one, other, alive.length, reached, leg);
    return { calendar, first, end: first + years, chances };
  }

  private survivors(person: Person | undefined, from: number): Float64Array {
    return person ? this.lifetimes.survivorsFrom(person, from) : NOBODY;
  }

  private calendar(startFraction: number): PaymentCalendar {
    // Starts such as 62.1 − 40 and 62.1 − 41 differ in their last bits, and should share a calendar.
    const key = Math.round(startFraction * 1e9);
    let calendar = this.calendars.get(key);
    if (!calendar) this.calendars.set(key, (calendar = new PaymentCalendar(this.basis, key / 1e9)));
    return calendar;
  }
}

// The loops stand apart, so that V8 optimises each of them once and quickly.

/** @param living How many of the two lives must be alive. They come first. */
function fillChances(
  chances: Float64Array,
  first: number,
  years: number,
  startFraction: number,
  one: Float64Array,
  other: Float64Array,
  living: number,
  reached: number,
  { start, end, indexation }: Leg,
): void {
  // The chance of being alive at fraction f of a year is l − d·f, and of being dead 1 less that.
  const [oneSign, otherSign] = [living > 0 ? 1 : -1, living > 1 ? 1 : -1];
  const oneScale = one.length > 1 ? oneSign / (1 - startFraction * (1 - one[1])) : 0;
  const otherScale = other.length > 1 ? otherSign / (1 - startFraction * (1 - other[1])) : 0;
  // `level` is the pension from this year's anniversary on, and `previous` the one paid until then.
  let previous = 0;
  let indexed = reached;
  for (let year = 0, at = first; year < years; year++) {
    const level = year >= start && year < end ? indexed : 0;
    const oneLives = year + 1 < one.length;
    const otherLives = year + 1 < other.length;
    const a = (1 - oneSign) / 2 + (oneLives ? one[year] * oneScale : 0);
    const aSlope = oneLives ? (one[year + 1] - one[year]) * oneScale : 0;
    const b = (1 - otherSign) / 2 + (otherLives ? other[year] * otherScale : 0);
    const bSlope = otherLives ? (other[year + 1] - other[year]) * otherScale : 0;
    for (let run = 0; run < 2; run++, at += 3) {
      const amount = run === 0 ? level : previous;
      chances[at] = amount * a * b;
      chances[at + 1] = amount * (a * bSlope + aSlope * b);
      chances[at + 2] = amount * aSlope * bSlope;
    }
    previous = level;
    indexed *= 1 + indexation;
  }
}

function sumOfProducts(one: Float64Array, other: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let at = from; at < to; at += 3)
    total += one[at] * other[at] + one[at + 1] * other[at + 1] + one[at + 2] * other[at + 2];
  return total;
}
