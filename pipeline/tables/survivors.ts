import { tableOfColumn } from '../../src/mortality/table-columns.js';
import { endsAbruptly } from './doubts.js';
import { groupBy, placeOf, type Figure, type Findings } from './figures.js';
import { checkRun } from './run.js';

/** Rates from numbers of survivors. Nobody is left after the last age, unless that is an open group such as "90+". */
export function ratesFromSurvivors(figures: Figure[], findings: Findings): Figure[] {
  const ultimate = figures.filter(({ duration }) => duration === undefined);
  const select = figures.filter(({ duration }) => duration !== undefined);
  const rates = [...groupBy(ultimate, ({ year }) => year).values()].flatMap((cohort) =>
    ratesOfCohort(checkRun(cohort, 'age', findings), findings),
  );
  for (const cohort of groupBy(select, ({ age }) => age).values()) {
    const run = checkRun(cohort, 'duration', findings);
    const joined = ultimate.find(({ age }) => age === run[0].age + run.length);
    if (!joined)
      findings.refuse({ line: run[0].line, message: 'These select survivors have no ultimate ones to join.' });
    rates.push(...ratesOfCohort([...run, joined], findings).slice(0, run.length));
  }
  return rates;
}

/** Survivors that just stop, with many still alive, do not say that those all die within the year. */
export function withoutCutOffEnd(rates: Figure[], survivors: Figure[], findings: Findings): Figure[] {
  const { age, line } = survivors.reduce((oldest, each) => (each.age > oldest.age ? each : oldest));
  const ages = groupBy(rates, (rate) => rate.age);
  const before = ages.get(age - 1)?.[0].value;
  if (!ages.has(age) || before === undefined || !endsAbruptly(ages.size, age, before)) return rates;
  findings.warn({
    line,
    message: `The survivors stop at age ${age} with many still alive, so the rates stop at age ${age - 1}.`,
    cure: `If nobody outlives age ${age}, add age ${age + 1} with 0 survivors.`,
  });
  return rates.filter((rate) => rate.age < age || rate.duration !== undefined);
}

function ratesOfCohort(run: Figure[], findings: Findings): Figure[] {
  for (const [index, figure] of run.entries()) {
    const fault = faultOf(figure.value, run[index - 1]?.value);
    if (fault) findings.error({ ...placeOf(figure), value: String(figure.value), message: fault });
  }
  findings.stopOnErrors();
  const { rates } = tableOfColumn({ lx: run.map(({ value }) => value) });
  return rates.map((value, index) => ({ ...run[index], value }));
}

function faultOf(alive: number, before: number | undefined): string | undefined {
  if (alive < 0) return 'Survivors cannot be negative.';
  if (before === undefined) return alive === 0 ? 'The table starts with no survivors.' : undefined;
  return alive > before ? `The survivors rise from ${before}, a year earlier.` : undefined;
}
