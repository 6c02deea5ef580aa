import type { AggregateTable, RateTable, SelectTable, TableByYear } from '../../../src/life/mortality/rate-table.js';
import { say } from '../../messages/catalogue.js';
import { serviceTable } from './by-service.js';
import { longestDurations, withEveryEntryAge } from './entry-ages.js';
import { groupBy, type Figure, type Findings } from './figures.js';
import type { EntryAgeFill } from './options.js';
import { checkRun } from './run.js';

/** Far above any real table. A larger "age" is a year, a code or a count of months. */
const MAX_AGE = 200;

/** Puts rates in order as a table, which must have no gap and no repeat. */
export function assemble(rates: Figure[], name: string, fill: EntryAgeFill | undefined, findings: Findings): RateTable {
  if (rates.length === 0) findings.refuse(say.tableRates.noRates());
  const tooOld = rates.find(({ age }) => age > MAX_AGE);
  if (tooOld) findings.refuse({ line: tooOld.line, value: String(tooOld.age), ...say.tableRates.notAnAge() });
  if (rates[0].byService) return serviceTable(rates, name, findings);
  if (rates.some(({ duration }) => duration !== undefined)) return selectTable(rates, name, fill, findings);
  return rates[0].year === undefined ? aggregateTable(rates, name, findings) : tableByYear(rates, name, findings);
}

function aggregateTable(rates: Figure[], name: string, findings: Findings): AggregateTable {
  const run = checkRun(rates, 'age', findings);
  return { shape: 'aggregate', name, firstAge: run[0].age, rates: valuesOf(run) };
}

function tableByYear(rates: Figure[], name: string, findings: Findings): TableByYear {
  const rows = rowsByAge(rates, 'year', findings);
  const span = (row: Figure[]): number[] => [row[0].year, row.at(-1)?.year] as number[];
  const widest = rows.reduce((most, row) => (row.length > most.length ? row : most));
  for (const row of rows.filter((each) => span(each).join() !== span(widest).join())) {
    findings.error({
      line: row[0].line,
      ...say.tableRates.unevenYears({ age: row[0].age, own: span(row), others: span(widest) }),
    });
  }
  findings.stopOnErrors();
  const firstYear = widest[0].year as number;
  return { shape: 'by-year', name, firstAge: rows[0][0].age, firstYear, rates: rows.map(valuesOf) };
}

function selectTable(rates: Figure[], name: string, fill: EntryAgeFill | undefined, findings: Findings): SelectTable {
  const whole = withEveryEntryAge(rates, fill, findings);
  const select = whole.filter(({ duration }) => duration !== undefined);
  const given = whole.filter(({ duration }) => duration === undefined);
  const all = rowsByAge(select, 'duration', findings);
  const first = all.findIndex(([{ duration }]) => duration === 0);
  if (first < 0) findings.refuse({ line: all[0][0].line, ...say.tableRates.noFirstYear({ age: all[0][0].age }) });
  const rows = findings.inputVersion === 1 ? all.slice(first) : all;
  if (given.length === 0) {
    findings.warn(say.tableRates.noUltimate());
  }
  const ultimate = aggregateTable(given.length > 0 ? given : longestDurations(select), name, findings);
  checkBlankStarts(all, first, ultimate.firstAge, findings);
  for (const row of all.slice(first)) {
    const { age, duration = 0, line } = row[0];
    const joins = age + duration + row.length;
    if (joins < ultimate.firstAge) findings.error({ line, ...say.tableRates.gapBeforeUltimate({ age, joins }) });
  }
  findings.stopOnErrors();
  const selectRates = rows.map((row) => [...Array<null>(row[0].duration ?? 0).fill(null), ...valuesOf(row)]);
  return { ...ultimate, shape: 'select', firstSelectAge: rows[0][0].age, selectRates };
}

/** The youngest entrants' first years are blank in many tables for smokers. Later ones are more likely a slip. */
function checkBlankStarts(rows: Figure[][], first: number, ultimateFrom: number, findings: Findings): void {
  const whole = rows[first][0].age;
  if (first > 0 && findings.inputVersion === 1) {
    findings.warn(say.tableRates.youngestLeftOut({ age: whole }));
  } else if (first > 0 && !rows[0][0].byAttainedAge) {
    // By attained age nothing is blank: those years come before the table's first row.
    findings.warn(say.tableRates.youngestFilled({ age: whole }));
  }
  for (const [{ age, duration, line }] of rows.slice(first)) {
    if (duration === 0) continue;
    if (age < ultimateFrom) findings.error({ line, ...say.tableRates.noFirstYear({ age }) });
    else findings.warn({ line, ...say.tableRates.firstRatesFilled({ age }) });
  }
}

function rowsByAge(rates: Figure[], across: 'year' | 'duration', findings: Findings): Figure[][] {
  const rows = groupBy(rates, ({ age }) => age);
  const firsts = [...rows.values()].map(([first]) => first);
  return checkRun(firsts, 'age', findings).map(({ age }) => checkRun(rows.get(age) as Figure[], across, findings));
}

function valuesOf(figures: Figure[]): number[] {
  return figures.map(({ value }) => value);
}
