import { integrate, sumOverPieces } from '../calculus/integrate.js';
import { sumOverYears } from '../calculus/sum-over-years.js';
import { check, checkChoice, checkFinite, checkOptions } from '../check.js';
import { discount, discounter, spotRate } from '../interest/discount.js';
import { interest } from '../interest/rates.js';
import { expectedOnExit, failureBetween, type CauseOptions } from '../status/probabilities.js';
import { snap, type Status } from '../status/status.js';
import { curveSteps, momentOf, multipleInYear, peakInYear, readTerms, TERMS, type Terms } from './terms.js';

export interface InsuranceOptions extends Terms, CauseOptions {
  /** `exact` unless given. `i/delta` multiplies the yearly value by i/δ, or by i/i⁽ᵐ⁾ for m periods a year. */
  method?: 'exact' | 'i/delta';
}

export interface EndowmentOptions extends InsuranceOptions {
  term: number;
  /** What is paid on survival. Unless given, the amount that the cover has at its end. */
  survivalAmount?: number;
}

export type PureEndowmentOptions = Pick<Terms, 'rate' | 'defer' | 'amount' | 'moment'> & { term: number };

type Cover = Required<Terms> & Pick<InsuranceOptions, 'causes' | 'method'>;

/**
 * An insurance: the amount is paid at the end of the period in which the status fails, or at that moment.
 *
 * @example insurance(life(table, 30), { rate: 0.06, term: 20, amount: 50_000, frequency: 'continuous' })
 */
export function insurance(status: Status, options: InsuranceOptions): number {
  const cover = readCover(options);
  return momentOf(cover.moment, (power) => onFailure(status, cover, power));
}

/**
 * A pure endowment: the amount is paid at the end of the term if the status is intact.
 *
 * @example pureEndowment(life(table, 30), { rate: 0.06, term: 20 })
 */
export function pureEndowment(status: Status, options: PureEndowmentOptions): number {
  checkOptions(options, ['rate', 'term', 'defer', 'amount', 'moment']);
  const terms = readTerms(options);
  checkMatures(terms);
  return momentOf(terms.moment, (power) => onSurvival(status, terms, terms.amount, power));
}

/**
 * An endowment: an insurance for the term, and a pure endowment at its end.
 *
 * @example endowment(life(table, 30), { rate: 0.06, term: 20, amount: 2, survivalAmount: 1, moment: 'variance' })
 */
export function endowment(status: Status, options: EndowmentOptions): number {
  const cover = readCover(options, ['survivalAmount']);
  checkMatures(cover);
  const lastYear = Math.max(0, Math.ceil(cover.term) - 1);
  const { opening, slope } = multipleInYear(cover, lastYear);
  const { survivalAmount = cover.amount * (opening + slope * (cover.term - lastYear)) } = options;
  checkFinite('survivalAmount', survivalAmount);
  // The two parts never both pay, so their powers add.
  return momentOf(
    cover.moment,
    (power) => onFailure(status, cover, power) + onSurvival(status, cover, survivalAmount, power),
  );
}

function readCover(options: InsuranceOptions, further: string[] = []): Cover {
  checkOptions(options, [...TERMS, 'method', 'causes', ...further]);
  const { method = 'exact', causes } = options;
  checkChoice('method', method, ['exact', 'i/delta']);
  const terms = readTerms(options);
  if (method === 'i/delta') {
    check(terms.term === Math.floor(terms.term), 'term', 'iDelta', terms.term);
    check(!terms.pattern.endsWith('linearly'), 'method', 'exact', method, terms.pattern);
    check(typeof terms.rate === 'number', 'method', 'curve', method);
  }
  return { ...terms, method, causes };
}

function checkMatures({ term }: Required<Terms>): void {
  check(term < Infinity, 'term', 'endowment', 'whole life');
}

function onSurvival(status: Status, { rate, defer, term }: Required<Terms>, amount: number, power: number): number {
  const intact = status.survival(defer + term);
  return intact === 0 ? 0 : intact * (amount * discount(rate, defer + term)) ** power;
}

function onFailure(status: Status, cover: Cover, power: number): number {
  const { rate, defer, term, amount, frequency, method } = cover;
  if (method === 'i/delta') {
    // A level benefit's second moment is its first at twice the force of interest.
    const rates = interest({ force: power * Math.log1p(rate as number), frequency });
    const earlier = rates.force === 0 ? 1 : rates.rate / rates.nominalRate;
    return earlier * onFailure(status, { ...cover, method: 'exact', frequency: 1 }, power);
  }
  const perUnit = sumOverYears({
    years: Math.min(term, status.horizon - defer),
    value: frequency === 'continuous' ? atFailure(status, cover, power) : atPeriodEnd(status, cover, frequency, power),
    chance: (year) => status.survival(defer + year),
    size: (year) => (peakInYear(cover, year) * discount(rate, defer + year)) ** power,
  });
  return perUnit * amount ** power;
}

function atPeriodEnd(status: Status, cover: Cover, periods: number, power: number): (year: number) => number {
  const { rate, defer, term, causes } = cover;
  const factorAt = discounter(rate);
  const between = failureBetween(status, causes);
  return (year) => {
    const { opening } = multipleInYear(cover, year);
    let total = 0;
    for (let period = 0; period < periods && year + period / periods < term; period++) {
      const end = year + (period + 1) / periods;
      const paid = opening * factorAt(snap(defer + end));
      total +=
        (power === 1 ? paid : paid * paid) * between(defer + (year + period / periods), defer + Math.min(end, term));
    }
    return total;
  };
}

function atFailure(status: Status, cover: Cover, power: number): (year: number) => number {
  const { rate, defer, term, causes } = cover;
  const byCause = causes && expectedOnExit(status, causes);
  return (year) => {
    const [start, end] = [defer + year, defer + Math.min(year + 1, term)];
    const { opening, slope } = multipleInYear(cover, year);
    return sumOverPieces(start, end, [...status.corners(start, end), ...curveSteps(rate, start, end)], (from, to) => {
      const spot = spotRate(rate, (from + to) / 2);
      const factorAt = discounter(spot);
      const multiple = (time: number): number => opening + slope * (time - start);
      const paid = (time: number): number => (multiple(time) * factorAt(time)) ** power;
      if (byCause) return byCause(paid, from, to);

      // By parts, on survival alone: a table or law that closes abruptly has deaths that no density describes.
      const force = Math.log1p(spot);
      const fall = (time: number): number => {
        const [factor, level] = [factorAt(time), multiple(time)];
        return factor * (force * level - slope) * (power === 1 ? 1 : 2 * level * factor);
      };
      const intact = status.survival(from);
      const noise = 1e-15 * intact * paid((from + to) / 2);
      const earlier = integrate((time) => fall(time) * (intact - status.survival(time)), from, to, noise + 1e-300);
      return paid(to) * (intact - status.survival(to)) + earlier;
    });
  };
}
