import type { AggregateTable, RateTable, SelectTable, TableByYear } from '../../src/mortality/rate-table.js';
import { groupBy, type Figure, type Findings } from './figures.js';
import { checkRun } from './run.js';

/** Far above any real table. A larger "age" is a year, a code or a count of months. */
const MAX_AGE = 200;

/** Puts rates in order as a table, which must have no gap and no repeat. */
export function assemble(rates: Figure[], name: string, findings: Findings): RateTable {
  if (rates.length === 0) findings.refuse({ message: 'The table has no rates.' });
  const tooOld = rates.find(({ age }) => age > MAX_AGE);
  if (tooOld) findings.refuse({ line: tooOld.line, value: String(tooOld.age), message: 'Not an age in years.' });
  if (rates.some(({ duration }) => duration !== undefined)) return selectTable(rates, name, findings);
  return rates[0].year === undefined ? aggregateTable(rates, name, findings) : tableByYear(rates, name, findings);
}

function aggregateTable(rates: Figure[], name: string, findings: Findings): AggregateTable {
  const run = checkRun(rates, 'age', findings);
  return { shape: 'aggregate', name, firstAge: run[0].age, rates: valuesOf(run) };
}

function tableByYear(rates: Figure[], name: string, findings: Findings): TableByYear {
  const rows = rowsByAge(rates, 'year', findings);
  const span = (row: Figure[]): string => `${row[0].year} to ${row.at(-1)?.year}`;
  const widest = rows.reduce((most, row) => (row.length > most.length ? row : most));
  for (const row of rows.filter((each) => span(each) !== span(widest))) {
    const message = `There is a gap: age ${row[0].age} has the years ${span(row)}, and others ${span(widest)}.`;
    findings.error({ line: row[0].line, message });
  }
  findings.stopOnErrors();
  const firstYear = widest[0].year as number;
  return { shape: 'by-year', name, firstAge: rows[0][0].age, firstYear, rates: rows.map(valuesOf) };
}

function selectTable(rates: Figure[], name: string, findings: Findings): SelectTable {
  const select = rates.filter(({ duration }) => duration !== undefined);
  const given = rates.filter(({ duration }) => duration === undefined);
  const rows = fromFirstWholeRow(rowsByAge(select, 'duration', findings), findings);
  const ultimate = aggregateTable(given.length > 0 ? given : longestDurations(select, findings), name, findings);
  for (const [{ age, duration, line }, ...later] of rows) {
    const joins = age + later.length + 1;
    const missing = duration !== 0 ? 'in its first year' : joins < ultimate.firstAge ? `at age ${joins}` : undefined;
    if (missing) findings.error({ line, message: `There is a gap: a life selected at ${age} has no rate ${missing}.` });
  }
  findings.stopOnErrors();
  return { ...ultimate, shape: 'select', firstSelectAge: rows[0][0].age, selectRates: rows.map(valuesOf) };
}

/** Tables for smokers, say, leave the first years of the youngest entrants blank. */
function fromFirstWholeRow(rows: Figure[][], findings: Findings): Figure[][] {
  const first = rows.findIndex(([{ duration }]) => duration === 0);
  if (first <= 0) return rows;
  findings.warn({
    message: `Lives selected before age ${rows[first][0].age} lack their first rates, and are left out.`,
  });
  return rows.slice(first);
}

function longestDurations(select: Figure[], findings: Findings): Figure[] {
  findings.warn({ message: 'The table has no ultimate rates, so the longest duration at each age stands for them.' });
  const attained = select
    .toSorted((a, b) => a.age - b.age)
    .map((rate) => ({ ...rate, age: rate.age + (rate.duration ?? 0) }));
  return [...groupBy(attained, ({ age }) => age).values()].map(([longest]) => longest);
}

function rowsByAge(rates: Figure[], across: 'year' | 'duration', findings: Findings): Figure[][] {
  const rows = groupBy(rates, ({ age }) => age);
  const firsts = [...rows.values()].map(([first]) => first);
  return checkRun(firsts, 'age', findings).map(({ age }) => checkRun(rows.get(age) as Figure[], across, findings));
}

function valuesOf(figures: Figure[]): number[] {
  return figures.map(({ value }) => value);
}
