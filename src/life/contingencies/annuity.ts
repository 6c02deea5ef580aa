import { integrate, sumOverPieces } from '../calculus/integrate.js';
import { sumOverYears } from '../calculus/sum-over-years.js';
import { check, checkChoice, checkNotNegative, checkOptions } from '../check.js';
import { discount, discounter } from '../interest/discount.js';
import { paymentPattern, type PaymentMethod, type PaymentTiming } from '../interest/payment-pattern.js';
import { snap, type Status } from '../status/status.js';
import { curveSteps, momentOf, multipleInYear, peakInYear, readTerms, TERMS, type Terms } from './terms.js';

export interface AnnuityOptions extends Terms {
  /** At the start of each period (`due`, unless given) or at its end (`immediate`). */
  timing?: PaymentTiming;
  /** `exact` unless given. `woolhouse` is the two-term approximation. */
  method?: PaymentMethod;
  /** Years paid in any case, once the status has lasted through the deferral. They are part of the term. */
  guaranteed?: number;
  /** Makes the annuity reversionary: it is paid only once this other status has failed. */
  after?: Status;
}

/** An annuity's checked terms, for the payments from time `from` on. */
type Schedule = Required<Omit<AnnuityOptions, 'after'>> & { after?: Status; from: number };

/**
 * An annuity: the amount is paid each year, in equal parts or continuously, while the status is intact.
 *
 * @example annuity(life(table, 65), { rate: 0.05, frequency: 12, guaranteed: 10 })
 * @example annuity(life(women, 62), { rate: 0.05, after: life(men, 65) }) // to a widow
 */
export function annuity(status: Status, options: AnnuityOptions): number {
  return annuityFrom(0, status, options);
}

/** The value at time 0 of the payments from a later time on. One in arrears at that very time is already made. */
export function annuityFrom(from: number, status: Status, options: AnnuityOptions): number {
  const schedule = readSchedule(options, from);
  return momentOf(schedule.moment, (power) => expectedPower(status, schedule, power) * schedule.amount ** power);
}

function readSchedule(options: AnnuityOptions, from: number): Schedule {
  checkOptions(options, [...TERMS, 'timing', 'method', 'guaranteed', 'after']);
  const terms = readTerms(options);
  const { timing = 'due', method = 'exact', guaranteed = 0, after } = options;
  checkChoice('timing', timing, ['due', 'immediate']);
  checkChoice('method', method, ['exact', 'woolhouse']);
  checkNotNegative('guaranteed', guaranteed);
  check(guaranteed <= terms.term, 'guaranteed', 'inTerm', guaranteed, terms.term);
  check(!after || guaranteed === 0, 'guaranteed', 'reversion', guaranteed);
  if (method === 'woolhouse' && terms.frequency !== 1) {
    check(terms.moment === 1, 'method', 'variance', method);
    check(!terms.pattern.endsWith('linearly'), 'method', 'exact', method, terms.pattern);
  }
  const periods = method === 'woolhouse' ? 1 : terms.frequency;
  const term = wholePeriods('term', terms.term, periods);
  return { ...terms, term, timing, method, guaranteed: wholePeriods('guaranteed', guaranteed, periods), after, from };
}

/** Whether a broken last period is paid in full, in part or not at all is the contract's business, not a default. */
function wholePeriods(option: string, years: number, periods: Schedule['frequency']): number {
  if (periods === 'continuous' || years === Infinity) return years;
  const count = Math.round(years * periods);
  check(Math.abs(years * periods - count) < 1e-6, option, periods === 1 ? 'years' : 'periods', years, periods);
  return count / periods;
}

/**
 * A payment is made if the status is intact and `after` has failed. So two payments are both made if `after` has failed
 * by the first and the status is intact at the second, and E[Y²] needs only a running total of the earlier payments.
 */
interface Stream {
  /** The chance that the status is intact, which in the guaranteed years is taken at the end of the deferral. */
  intact(time: number, guaranteed: boolean): number;
  /** The chance that `after` has failed. */
  released(time: number): number;
  /** The payments so far, discounted and weighted by `released`. */
  accrued: number;
}

function expectedPower(status: Status, schedule: Schedule, power: number): number {
  const { rate, term, defer, guaranteed, after, frequency, method } = schedule;
  const atStart = status.survival(defer);
  const stream: Stream = {
    intact: (time, inGuarantee) => (inGuarantee ? atStart : status.survival(time)),
    released: after ? (time) => 1 - after.survival(time) : () => 1,
    accrued: 0,
  };
  const exact = { ...schedule, method: 'exact' as const };
  const exactly =
    frequency === 'continuous' ? continuously(status, stream, exact, power) : byInstalments(stream, exact, power);
  const later = method === 'exact' ? exactly : byInstalments(stream, schedule, power);
  return sumOverYears({
    years: Math.min(term, Math.max(status.horizon - defer, guaranteed)),
    // The guaranteed years are an annuity certain, which has nothing to approximate.
    value: (year) => (year < guaranteed ? exactly : later)(year),
    chance: (year) => stream.intact(defer + year, year < guaranteed),
    size(year) {
      const paid = peakInYear(schedule, year) * discount(rate, defer + year);
      return power === 1 ? paid : paid * (paid + 2 * stream.accrued);
    },
  });
}

function byInstalments(stream: Stream, schedule: Schedule, power: number): (year: number) => number {
  const { rate, term, defer, guaranteed, timing, method, from } = schedule;
  // Woolhouse's formula for continuous payment is the limit of ever more instalments.
  const frequency = schedule.frequency === 'continuous' ? Number.MAX_SAFE_INTEGER : schedule.frequency;
  const factorAt = discounter(rate);
  const instalments = paymentPattern({ frequency, timing, method });
  return (year) => {
    const { opening } = multipleInYear(schedule, year);
    let total = 0;
    for (const { fraction, weight, inArrears } of instalments) {
      // Nudged into the period that it pays for, an instalment on a boundary falls on the right side of it.
      const paysFor = year + fraction + (inArrears ? -1e-9 : 1e-9);
      if (paysFor > term) break;
      if (defer + paysFor < from) continue;
      const time = snap(defer + year + fraction);
      const paid = opening * weight * factorAt(time);
      const owed = paid * stream.released(time);
      total += stream.intact(time, paysFor < guaranteed) * (power === 1 ? owed : paid * (owed + 2 * stream.accrued));
      stream.accrued += owed;
    }
    return total;
  };
}

function continuously(status: Status, stream: Stream, schedule: Schedule, power: number): (year: number) => number {
  const { rate, term, defer, guaranteed, after } = schedule;
  const factorAt = discounter(rate);
  const guaranteeEnds = defer + guaranteed;
  return (year) => {
    const [start, end] = [defer + year, defer + Math.min(year + 1, term)];
    const { opening, slope } = multipleInYear(schedule, year);
    const paid = (time: number): number => (opening + slope * (time - start)) * factorAt(time);
    const owed = (time: number): number => paid(time) * stream.released(time);
    const noise = after ? 1e-16 * paid((start + end) / 2) : 0;
    const corners = [status.corners(start, end), after?.corners(start, end) ?? [], curveSteps(rate, start, end)].flat();

    return sumOverPieces(Math.max(start, schedule.from), end, [...corners, guaranteeEnds], (from, to) => {
      const intact = (time: number): number => stream.intact(time, time < guaranteeEnds);
      if (power === 1) return integrate((time) => owed(time) * intact(time), from, to, noise * intact(from) + 1e-300);
      const accruedBy = (time: number): number => stream.accrued + integrate(owed, from, time, noise + 1e-300);
      const piece = integrate((time) => 2 * paid(time) * accruedBy(time) * intact(time), from, to);
      stream.accrued = accruedBy(to);
      return piece;
    });
  };
}
