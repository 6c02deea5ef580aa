import { tableOfColumn } from '../../../src/life/mortality/table-columns.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { endsAbruptly } from './warnings.js';
import { groupBy, placeOf, type Figure, type Findings } from './figures.js';
import { checkRun } from './run.js';

/** Rates from numbers of survivors. Nobody is left after the last age, unless that is an open group such as "90+". */
export function ratesFromSurvivors(figures: Figure[], findings: Findings): Figure[] {
  const ultimate = figures.filter(({ duration }) => duration === undefined);
  const select = figures.filter(({ duration }) => duration !== undefined);
  const columns = [...groupBy(ultimate, ({ year }) => year).values()].map((cohort) =>
    ratesOfCohort(fromFirstAlive(checkRun(cohort, 'age', findings)), findings),
  );
  const oldest = Math.max(...columns.map((column) => (column.at(-1) as Figure).age));
  const rates = columns.flatMap((column) => closedUpTo(oldest, column));
  for (const cohort of groupBy(select, ({ age }) => age).values()) {
    const run = checkRun(cohort, 'duration', findings);
    if (ultimate.length === 0) {
      // Nothing follows, so the last survivors only show how many outlived the year before.
      rates.push(...ratesOfCohort(run, findings).slice(0, run.length - 1));
      continue;
    }
    const joined = ultimate.find(({ age }) => age === run[0].age + (run[0].duration as number) + run.length);
    if (!joined) findings.refuse({ line: run[0].line, ...say.tableRates.noSurvivorsToJoin() });
    rates.push(...ratesOfCohort([...run, joined], findings).slice(0, run.length));
  }
  return rates;
}

/** A grid by generation has zeros at the ages that were passed before the table begins. */
function fromFirstAlive(run: Figure[]): Figure[] {
  return run.slice(
    Math.max(
      0,
      run.findIndex(({ value }) => value !== 0),
    ),
  );
}

/** In a grid, some columns run out of lives before others. */
function closedUpTo(oldest: number, rates: Figure[]): Figure[] {
  const last = rates.at(-1) as Figure;
  const cutOff = endsAbruptly(rates.length, last.age, rates.at(-2)?.value ?? 1);
  const later = Array.from({ length: cutOff ? 0 : oldest - last.age }, (_, index) => last.age + index + 1);
  return [...rates, ...later.map((age) => ({ ...last, age }))];
}

/**
 * Whether figures that no heading explains can only be survivors: each run starts from a radix such as 100,000, and
 * falls without ever rising. A lone run from 1,000 could be chances of survival per mille.
 */
export function looksLikeSurvivors(figures: Figure[], titled: boolean): boolean {
  const select = figures.filter(({ duration }) => duration !== undefined);
  const ultimate = figures.filter(({ duration }) => duration === undefined);
  const runs = [...groupBy(select, ({ age }) => age).values(), ...groupBy(ultimate, ({ year }) => year).values()].map(
    (run) => fromFirstAlive(run.toSorted((a, b) => a.age - b.age || (a.duration ?? 0) - (b.duration ?? 0))),
  );
  const falls = (run: Figure[]): boolean => run.every(({ value }, at) => at === 0 || value <= run[at - 1].value);
  if (figures.some(({ percent }) => percent) || !runs.every(falls) || runs.every((run) => run.length < 2)) return false;
  const starts = runs.map(([{ value }]) => value);
  if (titled) return starts.every((start) => start > 1);
  const isRadix = (start: number): boolean =>
    Number.isInteger(Math.log10(start)) && start >= (runs.length > 1 ? 100 : 10_000);
  // Survivors that join an ultimate column start where they must, but are too many to be rates per mille.
  return starts.every(isRadix) || (runs.length > 1 && starts.some((start) => start > 1000) && ultimate.length > 1);
}

/** Survivors that just stop, with many still alive, do not say that those all die within the year. */
export function withoutCutOffEnd(rates: Figure[], survivors: Figure[], findings: Findings): Figure[] {
  if (survivors.every(({ duration }) => duration !== undefined)) return rates;
  const { age, line } = survivors.reduce((oldest, each) => (each.age > oldest.age ? each : oldest));
  const ages = groupBy(rates, (rate) => rate.age);
  const before = ages.get(age - 1)?.[0].value;
  if (!ages.has(age) || before === undefined || !endsAbruptly(ages.size, age, before)) return rates;
  findings.warn({ line, ...say.tableRates.survivorsCutOff({ age }) });
  return rates.filter((rate) => rate.age < age || rate.duration !== undefined);
}

function ratesOfCohort(run: Figure[], findings: Findings): Figure[] {
  for (const [index, figure] of run.entries()) {
    const fault = faultOf(figure.value, run[index - 1]?.value);
    if (fault) findings.error({ ...placeOf(figure), value: String(figure.value), ...fault });
  }
  findings.stopOnErrors();
  const { rates } = tableOfColumn({ lx: run.map(({ value }) => value) });
  return rates.map((value, index) => ({ ...run[index], value }));
}

function faultOf(alive: number, before: number | undefined): Message | undefined {
  if (alive < 0) return say.tableRates.negativeSurvivors();
  if (before === undefined) return alive === 0 ? say.tableRates.noSurvivors() : undefined;
  return alive > before ? say.tableRates.survivorsRise({ before }) : undefined;
}
