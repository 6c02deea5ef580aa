// The expected results in test/plans come from a third calculator, which shares nothing with the oracle or the product.
import { expect, it } from 'vitest';
import { project, readCsv } from '../files.js';
import careerAverage from '../plan-rules/career-average.js';
import indemnity from '../plan-rules/indemnity.js';
import rpps from '../plan-rules/rpps.js';
import teachers from '../plan-rules/teachers.js';
import { expectFigures } from '../valuing.js';
import { oracle } from './index.js';
import { total } from './results.js';
import { date } from './time.js';

const RULES = { 'career-average': careerAverage, indemnity, rpps, teachers };
const FOUR_DECIMALS = { absolute: 1e-4, relative: 1e-11 };
const DATES = ['birth_date', 'hire_date', 'public_since'];
const NUMBERS = ['prior_service', 'paid_in', 'earned', 'spouse_share', 'guarantee_left', 'parity'];

const partsOf = (text) => text.split('-').map(Number);

/** Completed months to 31 December 2025. */
function monthsSince(text) {
  const [year, month] = partsOf(text);
  return 12 * (2025 - year) + 12 - month;
}

function memberOf(row) {
  const { status, sex, hire_date: hired, spouse_birth_date: spouse, child_birth_date: child } = row;
  return {
    ...{ status, sex, count: 1, ageMonths: monthsSince(row.birth_date), amount: Number(row.salary || row.benefit) },
    service: hired ? (monthsSince(hired) + +hired.endsWith('-01')) / 12 : 0,
    spouse: spouse ? { sex: sex === 'M' ? 'F' : 'M', ageMonths: monthsSince(spouse) } : undefined,
    children: child ? [monthsSince(child)] : undefined,
    endAge: row.end_age ? Number(row.end_age) : undefined,
    numbers: Object.fromEntries([
      ...NUMBERS.map((name) => [name, parseFloat(row[name])]),
      ...DATES.map((name) => [name, row[name] ? date(...partsOf(row[name])) : NaN]),
    ]),
    texts: { category: row.category },
  };
}

const moneyOf = (row, labels) =>
  Object.fromEntries(
    Object.entries(row)
      .slice(labels)
      .map(([name, text]) => [name, Number(text)]),
  );

it.each(Object.keys(RULES))('the oracle gives the expected results of the plan %s', (name) => {
  const read = (file) => readCsv(project('test/plans', name, file));
  // Monthly pensions take the oracle half a minute, so the whole of those rosters is left to a run with RUNS set.
  const isWhole = name === 'indemnity' || process.env.RUNS !== undefined;
  const sample = (file) => read(file).filter((_, at) => isWhole || at < 7);
  const results = sample('roster.csv').map((row) => oracle(RULES[name], memberOf(row)));
  const members = sample('expected/members.csv');
  expect(results).toHaveLength(members.length);
  members.forEach((row, at) => expectFigures(results[at].figures, moneyOf(row, 5), FOUR_DECIMALS));
  if (!isWhole) return;

  for (const [t, row] of read('expected/cashflows.csv').entries()) {
    const year = ['salaries', 'benefits', 'contributions'].flatMap((kind) => [
      [kind, total(results, ({ flows }) => flows[kind][t] ?? 0)],
      [`pv_${kind}`, total(results, ({ values }) => values[kind][t] ?? 0)],
    ]);
    expectFigures(Object.fromEntries(year), moneyOf(row, 2), FOUR_DECIMALS);
  }
});
