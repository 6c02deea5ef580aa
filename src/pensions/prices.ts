import type { Basis } from '../basis/basis.js';
import { discountFactor, FUTURE_YEARS } from '../basis/time.js';
import type { Leg, Living, Pension } from './legs.js';
import type { Lifetimes } from './lifetimes.js';
import { PaymentCalendar, slot } from './payment-calendar.js';
import { datedPayments, type ExpectedPayments, type Payment } from './payment-ledger.js';

/** Stands in for a second life, or a first: one who must be dead, and is. */
const NOBODY = Float64Array.of(0);

/** Turns legs into expected payments. Values and cash flows both come from those, and so cannot disagree. */
export class Prices {
  private readonly calendars = new Map<number, PaymentCalendar>();
  private readonly chances = new Float64Array(slot(FUTURE_YEARS + 2, 0));

  constructor(
    readonly basis: Basis,
    readonly lifetimes: Lifetimes,
  ) {}

  /** At time 0, of one roster unit paid on a leg, whatever its share. */
  presentValue(pension: Pension, leg: Leg): number {
    const { calendar, first, end, chances } = this.expectedPayments(pension, leg);
    return sumOfProducts(chances, calendar.discountedMoments(first, end), slot(first, 0), slot(end, 0));
  }

  /** The value of one roster unit of each of a pension's `parts`, when it is awarded. */
  whenAwarded(pension: Pension, parts: number): number[] {
    const { legs, awarded } = pension;
    const values = new Array<number>(parts).fill(0);
    const discount = discountFactor(this.basis, awarded);
    for (let at = 0; at < legs.length; at++) values[legs[at].part] += this.presentValue(pension, legs[at]) / discount;
    return values;
  }

  /**
   * What one roster unit on a leg is expected to pay in the years before `end`.
   * @param pace The share of its deaths that the last of those years has.
   */
  paymentsBefore(pension: Pension, leg: Leg, end: number, pace = 1): Payment[] {
    const expected = this.expectedPayments(pension, leg);
    for (const run of [0, 1]) for (const power of [1, 2]) expected.chances[slot(end - 1, run) + power] *= pace ** power;
    return datedPayments({ ...expected, end: Math.min(expected.end, end) }, leg);
  }

  /** The next call overwrites its `chances`. */
  expectedPayments({ awarded, start, holder }: Pension, leg: Leg): ExpectedPayments {
    const { chances, lifetimes } = this;
    const first = Math.floor(start);
    const calendar = this.calendar(start - first, leg.onDeath);
    const { alive } = leg;
    let years = Math.min(leg.end + 1, leg.until - first, FUTURE_YEARS - Math.max(first, 0));
    let reached = leg.share && leg.start < leg.end && years > 0 ? leg.chance : 0;
    if (reached !== 0) {
      const lives = lifetimes.survival(holder, awarded, start);
      reached *= leg.holder === 'alive' ? lives : 1 - lives;
    }
    if (reached === 0) return { calendar, first, end: first, chances };

    const one = lifeOf(leg, 0);
    const other = lifeOf(leg, 1);
    const ones = this.survivors(one, first);
    const others = this.survivors(other, first);
    if (alive.length > 0) years = Math.min(years, ones.length - (leg.onDeath ? 0 : 1));
    if (alive.length > 1) years = Math.min(years, others.length - 1);
    if (leg.onDeath) this.fillDeaths(leg, start, years, reached);
    else
      fillChances(chances, first, years, ones, this.scale(one, start), others, this.scale(other, start), reached, leg);
    return { calendar, first, end: first + years, chances };
  }

  private survivors(person: Living | undefined, from: number): Float64Array {
    return person ? this.lifetimes.survivorsFrom(person, from) : NOBODY;
  }

  /** What turns the survivors from the whole time before `start` into the chance that this person is alive. */
  private scale(person: Living | undefined, start: number): number {
    if (!person) return 0;
    const { lifetimes } = this;
    return lifetimes.survival(person, person.since, start) / lifetimes.survival(person, Math.floor(start), start);
  }

  private fillDeaths({ alive: [person], start: from, end }: Leg, start: number, years: number, reached: number): void {
    const { chances, lifetimes } = this;
    const first = Math.floor(start);
    const alive = (year: number): number => lifetimes.survival(person, person.since, start + year);
    const dying = (year: number): number => (year >= from && year < end ? alive(year) - alive(year + 1) : 0);
    chances.fill(0, slot(first, 0), slot(first + years, 0));
    for (let year = 0; year < years; year++)
      for (const run of [0, 1]) chances[slot(first + year, run)] = reached * dying(year - run);
  }

  calendar(startFraction: number, onDeath: boolean): PaymentCalendar {
    // Starts such as 62.1 − 40 and 62.1 − 41 differ in their last bits, and should share a calendar.
    const fraction = Math.round(startFraction * 1e9);
    const key = onDeath ? -1 - fraction : fraction;
    let calendar = this.calendars.get(key);
    if (!calendar) this.calendars.set(key, (calendar = new PaymentCalendar(this.basis, fraction / 1e9, onDeath)));
    return calendar;
  }
}

/** Of a leg's two lives, those who must be alive come first. */
function lifeOf({ alive, dead }: Leg, place: number): Living | undefined {
  return place < alive.length ? alive[place] : dead.at(place - alive.length);
}

// The loops stand apart, so that V8 optimises each of them once and quickly.

function fillChances(
  chances: Float64Array,
  first: number,
  years: number,
  one: Float64Array,
  oneAlive: number,
  other: Float64Array,
  otherAlive: number,
  reached: number,
  { alive, start, end, from, indexation }: Leg,
): void {
  // The chance of being alive at fraction f of a year is l − d·f, and of being dead 1 less that.
  const oneSign = alive.length > 0 ? 1 : -1;
  const otherSign = alive.length > 1 ? 1 : -1;
  const oneScale = oneSign * oneAlive;
  const otherScale = otherSign * otherAlive;
  // `level` is the pension from this year's anniversary on, and `previous` the one paid until then.
  let previous = 0;
  let indexed = reached;
  for (let year = 0, at = slot(first, 0); year < years; year++) {
    const level = year >= start && year < end ? indexed : 0;
    const oneLives = year + 1 < one.length;
    const otherLives = year + 1 < other.length;
    const a = (1 - oneSign) / 2 + (oneLives ? one[year] * oneScale : 0);
    const aSlope = oneLives ? (one[year + 1] - one[year]) * oneScale : 0;
    const b = (1 - otherSign) / 2 + (otherLives ? other[year] * otherScale : 0);
    const bSlope = otherLives ? (other[year + 1] - other[year]) * otherScale : 0;
    for (let run = 0; run < 2; run++, at += 3) {
      const amount = first + year < from ? 0 : run === 0 ? level : previous;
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
