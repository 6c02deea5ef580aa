import type { Basis } from '../valuation/basis.js';
import { FUTURE_YEARS } from '../valuation/time.js';
import { Lifetimes } from './lifetimes.js';
import { PaymentCalendar, slot } from './payment-calendar.js';
import type { Pension } from './pension.js';

/** Present values at time 0 of one roster unit paid to the recipient, and of one paid to the spouse after them. */
export interface UnitValue {
  own: number;
  spouse: number;
}

/**
 * A pension's expected payments in the valuation years from `first` up to `end`. Survivors fall linearly within a
 * year, so the indexed chance that a payment at fraction f is made is a + b·f + c·f², with a, b, c at `slot(t, run)`.
 * That is exact, and takes a twelfth of the work of going month by month. The next call overwrites the arrays.
 */
export interface ExpectedPayments {
  calendar: PaymentCalendar;
  first: number;
  end: number;
  own: Float64Array;
  spouse: Float64Array;
}

const NOBODY = Float64Array.of(0);

/** Turns pensions into expected payments. Unit values and cash flows both come from those, and so cannot disagree. */
export class PensionValues {
  readonly lifetimes: Lifetimes;
  private readonly calendars = new Map<number, PaymentCalendar>();
  private readonly own = new Float64Array(slot(FUTURE_YEARS + 2, 0));
  private readonly spouse = new Float64Array(this.own.length);

  constructor(private readonly basis: Basis) {
    this.lifetimes = new Lifetimes(basis);
  }

  unitValue(pension: Pension): UnitValue {
    const { calendar, first, end, own, spouse } = this.expectedPayments(pension);
    const moments = calendar.discountedMoments(first, end);
    const [from, to] = [slot(first, 0), slot(end, 0)];
    return { own: sumOfProducts(own, moments, from, to), spouse: sumOfProducts(spouse, moments, from, to) };
  }

  expectedPayments(pension: Pension): ExpectedPayments {
    const { own, spouse, lifetimes } = this;
    const first = Math.floor(pension.start);
    const startFraction = pension.start - first;
    const calendar = this.calendar(startFraction);
    const reached =
      pension.chance && pension.chance * lifetimes.survival(pension.recipient, pension.from, pension.start);
    if (reached === 0) return { calendar, first, end: first, own, spouse };

    const alive = lifetimes.survivorsFrom(pension.recipient, first);
    const partner = pension.spouse ? lifetimes.survivorsFrom(pension.spouse, first) : NOBODY;
    const ownScale = 1 / (1 - startFraction * (1 - alive[1]));
    const spouseScale = pension.spouse ? pension.spouse.chance / (1 - startFraction * (1 - partner[1])) : 0;
    const yearsPaid = pension.end === undefined ? Infinity : pension.end - pension.start;
    const years = Math.max(0, Math.min(Math.max(alive.length, partner.length) - 1, Math.ceil(yearsPaid) + 1));
    const growth = 1 + this.basis.economy.indexation;
    fillChances(own, spouse, slot(first, 0), years, alive, ownScale, partner, spouseScale, reached, growth, yearsPaid);
    return { calendar, first, end: first + years, own, spouse };
  }

  private calendar(startFraction: number): PaymentCalendar {
    // Starts such as 62.1 − 40 and 62.1 − 41 differ in their last bits, and should share a calendar.
    const key = Math.round(startFraction * 1e9);
    let calendar = this.calendars.get(key);
    if (!calendar) this.calendars.set(key, (calendar = new PaymentCalendar(this.basis, key / 1e9)));
    return calendar;
  }
}

// The loops stand apart, on numbers alone, so that V8 optimises each of them once and quickly.

function fillChances(
  own: Float64Array,
  spouse: Float64Array,
  first: number,
  years: number,
  alive: Float64Array,
  ownScale: number,
  partner: Float64Array,
  spouseScale: number,
  reached: number,
  growth: number,
  yearsPaid: number,
): void {
  // `level` is the pension from this year's anniversary on, and `previous` the one paid until then.
  let previous = 0;
  let indexed = reached;
  for (let year = 0, at = first; year < years; year++) {
    const level = year < yearsPaid ? indexed : 0;
    const lives = year + 1 < alive.length;
    const atStart = lives ? alive[year] * ownScale : 0;
    const dying = lives ? atStart - alive[year + 1] * ownScale : 0;
    const spouseLives = year + 1 < partner.length;
    const spouseAtStart = spouseLives ? partner[year] * spouseScale : 0;
    const spouseDying = spouseLives ? spouseAtStart - partner[year + 1] * spouseScale : 0;
    for (let run = 0; run < 2; run++, at += 3) {
      const amount = run === 0 ? level : previous;
      own[at] = amount * atStart;
      own[at + 1] = -amount * dying;
      // (spouseAtStart − spouseDying·f) · (1 − atStart + dying·f): the spouse is alive and the member is not.
      spouse[at] = amount * spouseAtStart * (1 - atStart);
      spouse[at + 1] = amount * (spouseAtStart * dying - spouseDying * (1 - atStart));
      spouse[at + 2] = -amount * spouseDying * dying;
    }
    previous = level;
    indexed *= growth;
  }
}

function sumOfProducts(one: Float64Array, other: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let at = from; at < to; at += 3)
    total += one[at] * other[at] + one[at + 1] * other[at + 1] + one[at + 2] * other[at + 2];
  return total;
}
