import { say } from '../../messages/catalogue.js';
import { groupBy, range, type Figure, type Findings } from './figures.js';
import type { EntryAgeFill } from './options.js';
import { checkRun } from './run.js';

const WIDEST_STEP = 10;

/** Of a select table with no ultimate rates, the longest duration at each attained age. */
export function longestDurations(select: Figure[]): Figure[] {
  const attained = select
    .toSorted((a, b) => a.age - b.age)
    .map((rate) => ({ ...rate, age: rate.age + (rate.duration ?? 0) }));
  return [...groupBy(attained, ({ age }) => age).values()].map(([longest]) => longest);
}

/** The rates of a select table with those of the entry ages that it skips, as one with every fifth age does. */
export function withEveryEntryAge(rates: Figure[], fill: EntryAgeFill | undefined, findings: Findings): Figure[] {
  const select = rates.filter(({ duration }) => duration !== undefined).sort((a, b) => a.age - b.age);
  const byAge = groupBy(select, ({ age }) => age);
  const ages = [...byAge.keys()];
  if (!skipsByDesign(ages)) return rates;
  if (!fill) {
    findings.warn(say.tableRates.entryAgesSkipped({ ages }));
  }
  const given = rates.filter(({ duration }) => duration === undefined).sort((a, b) => a.age - b.age);
  // A column of ultimate rates beside the rows skips the same ages.
  const ultimate = skipsByDesign(given.map(({ age }) => age)) ? withAgesBetween(given, fill) : given;
  const settled = settledRates(ultimate, select);
  const oldest = Math.max(...rates.map(({ age, duration = 0 }) => age + duration));
  const rows = [...byAge.values()].map((row) => checkRun(row, 'duration', findings));
  const between = rows.slice(1).flatMap((upper, at) =>
    range(ages[at] + 1, ages[at + 1] - 1).flatMap((age) => {
      const weight = weightOf(age, ages[at], ages[at + 1], fill);
      const row = rowBetween(age, [rows[at], upper], weight, settled);
      return row.filter(({ duration = 0 }) => age + duration <= oldest);
    }),
  );
  return [...select, ...between, ...ultimate];
}

/** A single gap is a slip, unless it is all there is between two round ages. */
function skipsByDesign(ages: number[]): boolean {
  const steps = ages.slice(1).map((age, at) => age - ages[at]);
  const gaps = steps.filter((step) => step > 1);
  if (steps.some((step) => step === 0 || step > WIDEST_STEP)) return false;
  return gaps.length > 1 ? gaps.length >= steps.length / 2 : steps.length === 1 && steps[0] % 5 === 0;
}

/** How much an age takes of the rates of the age above it. */
function weightOf(age: number, lower: number, upper: number, fill: EntryAgeFill | undefined): number {
  const share = (age - lower) / (upper - lower);
  return fill === 'lower' ? 0 : fill === 'nearest' ? Number(share > 0.5) : share;
}

/** Rounded, so that a rate between 0.1 and 0.2 is not shown as 0.12000000000000001. */
function blend(lower: number, upper: number, weight: number): number {
  return Number((lower * (1 - weight) + upper * weight).toPrecision(14));
}

function withAgesBetween(rates: Figure[], fill: EntryAgeFill | undefined): Figure[] {
  return rates.flatMap((lower, at) => {
    const upper: Figure | undefined = rates[at + 1];
    if (!upper) return lower;
    return range(lower.age, upper.age - 1).map((age) => {
      return { ...lower, age, value: blend(lower.value, upper.value, weightOf(age, lower.age, upper.age, fill)) };
    });
  });
}

/** The rate at each attained age once selection has worn off: the ultimate rate, or else that of the longest duration. */
function settledRates(ultimate: Figure[], select: Figure[]): Map<number, number> {
  return new Map((ultimate.length > 0 ? ultimate : longestDurations(select)).map(({ age, value }) => [age, value]));
}

/**
 * Rates at the same duration are blended. Once both neighbours have reached the ultimate rates, those at the life's own
 * age apply: a blend would smear a step such as the end of withdrawals at 55 over five ages.
 */
function rowBetween(age: number, neighbours: Figure[][], weight: number, settled: Map<number, number>): Figure[] {
  const [lower, upper] = neighbours;
  const durations = new Set(neighbours.flat().map(({ duration }) => duration as number));
  return [...durations].map((duration) => {
    const [below, above] = neighbours.map((row) => row.find((figure) => figure.duration === duration));
    const [from, to] = [below ?? above, above ?? below] as Figure[];
    const used = [...(weight < 1 ? [from] : []), ...(weight > 0 ? [to] : [])];
    const isSettled =
      duration >= upper[0].age - lower[0].age && used.every((each) => each.value === settled.get(each.age + duration));
    const own = isSettled ? settled.get(age + duration) : undefined;
    return { ...from, age, value: own ?? blend(from.value, to.value, weight) };
  });
}
