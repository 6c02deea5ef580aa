import { carriedToEnd, type Period } from '../gain-loss/period.js';
import type { Movement } from '../gain-loss/sources.js';
import { sum } from '../sum.js';
import { booksOf, isFunded } from './books.js';
import type { GroupMovements } from './movements.js';
import { BUDGET, nextYearOf, type Budget, type NextYear } from './next-year.js';
import type { Position } from './position.js';
import { settle } from './settlements.js';
import { sharesBy } from './share.js';
import type { Stated } from './stated.js';
import { addedUp, statementOf, type Statement } from './statement.js';

/** All that the note says of a plan, or of one group. */
export interface Account {
  statement: Statement;
  position: Position;
  nextYear: NextYear;
}

export interface Note extends Account {
  isFunded: boolean;
  /** They add up to the plan. */
  groups: Account[];
  /** The benefits that the opening valuation expected. */
  expectedBenefits: number;
  /** The price of the settlements whose obligation nothing gave. */
  presumedSettled: number;
  hasSettledMembers: boolean;
}

export interface NoteInputs {
  period: Period;
  movement: Movement;
  movements: GroupMovements;
  positions: { plan: Position; groups: Position[] };
  stated: { plan: Stated; groups: Stated[] };
  /** What is left out of the budget goes on at the period's yearly rate. */
  next: { year: Period; budget: Partial<Budget> };
}

/** @throws TieFault */
export function drawUpNote({ period, movement, movements, positions, stated, next }: NoteInputs): Note {
  const closing = positions.groups.map(({ obligation }) => obligation);
  const periods = movements
    .periods(movement, closing, period)
    .map((own, at) => ({ ...own, stated: stated.groups[at] }));
  const groups = settle(stated.plan, periods, period);
  const statements = booksOf(stated.plan, groups, period).map((books, at) =>
    statementOf(groups[at].valued, books, carriedToEnd(period, 1, 0)),
  );

  const funded = isFunded([stated.plan, ...stated.groups]);
  const costs = positions.groups.map(({ normalCost }) => normalCost);
  const budgets = BUDGET.map((key) => {
    const [given, past] = [next.budget[key], statements.map(({ assets }) => assets[key])];
    if (given !== undefined) return sharesBy(past, costs, closing).map((share) => share * given);
    return past.map((amount) => (period.years > 0 ? amount / period.years : 0));
  });
  const accounts = statements.map((statement, at): Account => {
    const position = positions.groups[at];
    const budget = Object.fromEntries(BUDGET.map((key, line) => [key, budgets[line][at]])) as Budget;
    return { statement, position, nextYear: nextYearOf(statement, position, budget, next.year, funded) };
  });
  return {
    statement: addedUp(statements),
    position: positions.plan,
    nextYear: addedUp(accounts.map(({ nextYear }) => nextYear)),
    isFunded: funded,
    groups: accounts,
    expectedBenefits: sum(groups, ({ valued }) => valued.benefits.amount),
    presumedSettled: sum(groups, ({ presumed }) => presumed),
    hasSettledMembers: groups.some(({ settledMembers }) => settledMembers.length > 0),
  };
}
