import { carriedToEnd, type Period } from '../gain-loss/period.js';
import { flowOf, less, total } from './flows.js';
import type { Position } from './position.js';
import type { Statement } from './statement.js';

export const BUDGET = ['employer_contributions', 'member_contributions', 'expenses'] as const;
export type Budget = Record<(typeof BUDGET)[number], number>;

/** What is expected of the twelve months after the closing date, with the keys of `statement.json`. */
export interface NextYear extends Budget {
  service_cost: number;
  net_interest: number;
  profit_or_loss: number;
  benefits: number;
  /** What the plan's rules ask for, by the name of each contribution. */
  plan_contributions: Record<string, number>;
}

/** @param year The coming one, at the closing rate. */
export function nextYearOf(
  statement: Statement,
  position: Position,
  budget: Budget,
  year: Period,
  isFunded: boolean,
): NextYear {
  const indexed = (time: number): number => (1 + year.inflation) ** time;
  const benefits = flowOf(
    position.nextBenefits.map(([time, amount]) => ({ time, amount: amount * indexed(time) })),
    year,
  );
  const [given, member, expenses] = BUDGET.map((key) => flowOf([{ amount: budget[key] }], year));
  const employer = isFunded ? given : less(total([benefits, expenses]), member);
  // Benefits lower the obligation and the assets alike, and so earn no net interest.
  const paidIn = less(total([employer, member]), expenses);
  const serviceCost = carriedToEnd(year, position.normalCost, 0) - member.amount;
  const interest = statement.net_liability.closing * year.rate - paidIn.interest;
  return {
    service_cost: serviceCost,
    net_interest: interest,
    expenses: expenses.amount,
    profit_or_loss: serviceCost + interest + expenses.amount,
    employer_contributions: employer.amount,
    member_contributions: member.amount,
    benefits: benefits.amount,
    plan_contributions: position.nextContributions,
  };
}
