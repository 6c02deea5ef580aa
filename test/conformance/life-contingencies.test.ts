import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import {
  annuity,
  endowment,
  insurance,
  joint,
  lastSurvivor,
  life,
  lifeTable,
  makeham,
  pureEndowment,
} from '../../src/index.js';
import { lastro } from '../support/cli.js';
import { readCsv, shared } from '../support/files.js';
import { expectNear, expectPrinted } from '../support/library.js';

const TABLE = shared('outside/tables/soa-illustrative-life-table.csv');
const table = lifeTable({ lx: readCsv(TABLE).map(({ lx }) => Number(lx)) });

describe('the reference values, through lastro calc', () => {
  const CASES = shared('reference/life-contingencies.csv');
  const run = lastro(['calc', '--table', TABLE, '--cases', CASES]);
  const printed = parse(run.stdout, { columns: true });

  it('are all priced without a warning', () => {
    expect([run.status, run.stderr, printed.length]).toEqual([0, '', readCsv(CASES).length]);
  });

  it.each(readCsv(CASES).map((row, index) => [index + 2, row.function, row]))('line %i, %s', (line, _, row) => {
    expect(printed[line - 2]).toMatchObject(row);
    expectNear(Number(printed[line - 2].value), Number(row.expected), 1e-9, 1e-14);
  });
});

describe('the Illustrative Life Table at 6%', () => {
  const policy = { rate: 0.06, amount: 50_000 };
  const term = { ...policy, term: 20 };
  const rows = readCsv(shared('reference/premiums-by-age.csv'));
  const expectCovers = (model, row, cents) => {
    const expectMoney = (value, printed) => expectNear(value, Number(printed), 1e-12, cents / 100);
    const insured = life(model, Number(row.age));
    expectMoney(insurance(insured, policy), row.whole_life);
    expectMoney(insurance(insured, term), row.term_20);
    expectMoney(endowment(insured, term), row.endowment_20);
    expectMoney(pureEndowment(insured, term), row.pure_endowment_20);
  };

  it.each(rows)('gives the four covers at age $age', (row) => expectCovers(table, row, 0.5));

  it.each(rows.slice(20, 97))("agrees with Makeham's law, closed at 110, at age $age", (row) => {
    // The table's l are rounded, so the law comes within a cent of each figure, but may round the other way.
    expectCovers(makeham({ a: 0.0007, b: 0.00005, c: 10 ** 0.04, limitAge: 111 }), row, 1);
  });

  it.each(['i/delta', 'exact'])('pays at the moment of death by the %s method', (method) => {
    const atDeath = { frequency: 'continuous', method };
    expectPrinted(insurance(life(table, 30), { ...policy, ...atDeath }), '5276.41');
    expectPrinted(endowment(life(table, 30), { ...term, ...atDeath }), '16196.97');
  });

  it('covers two lives after a deferral', () => {
    const lives = [life(table, 30), life(table, 40)];
    const cover = { rate: 0.05, amount: 20_000, defer: 10, term: 20 };
    expectPrinted(insurance(joint(...lives), cover), '2278.34');
    expectPrinted(insurance(lastSurvivor(...lives), cover), '235.739');
  });

  it("does not take an annuity's second moment at doubled interest", () => {
    expectPrinted(annuity(life(table, 65), { rate: 0.03, moment: 2 }), '179.77');
  });
});
