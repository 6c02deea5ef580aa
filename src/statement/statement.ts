import { sum } from '../sum.js';
import { atEnd, less, total, type Flow } from './flows.js';

export const DATES = ['opening', 'closing'] as const;
export type AtEachDate<Value = number> = Record<(typeof DATES)[number], Value>;

/** The obligation's movement as the rosters show it, in which the benefits paid are those expected. */
export interface Valued extends AtEachDate {
  /** With its interest to the period's end, and before the members' contributions. */
  serviceCost: number;
  pastServiceCost: number;
  /** Less that on the service cost. */
  interest: number;
  benefits: Flow;
  demographic: number;
  financial: number;
  experience: number;
  /** What came with members from other groups, less what left with them. */
  transfers: number;
}

/** What the books show, for a plan or for one group. */
export interface Books {
  benefits: Flow;
  employer: Flow;
  member: Flow;
  expenses: Flow;
  /** The obligation that was settled, and the price paid for that. */
  settled: Flow;
  price: Flow;
  assets: AtEachDate;
  assetsTransferred: number;
  /** The surplus that may not be recognised. */
  ceilingEffect: AtEachDate;
}

/** With the keys of `statement.json`. Payments are positive, and are taken away. Costs and losses are positive. */
export interface Statement {
  obligation: AtEachDate &
    Record<'service_cost' | 'past_service_cost' | 'interest' | 'member_contributions' | 'benefits_paid', number> &
    Record<'settlements' | 'demographic' | 'financial' | 'experience' | 'transfers', number>;
  assets: AtEachDate &
    Record<'interest' | 'return' | 'employer_contributions' | 'member_contributions', number> &
    Record<'benefits_paid' | 'settlements' | 'expenses' | 'transfers', number>;
  ceiling_effect: AtEachDate & Record<'interest' | 'remeasurement', number>;
  net_liability: AtEachDate;
  profit_or_loss: number;
  profit_or_loss_items: Record<
    'service_cost' | 'past_service_cost' | 'settlements' | 'net_interest' | 'expenses',
    number
  >;
  oci: number;
  oci_items: Record<'demographic' | 'financial' | 'experience' | 'return' | 'ceiling_effect', number>;
  /** The parts of `obligation.experience`. */
  experience_items: Record<'members' | 'benefits_paid', number>;
}

/** What was paid into the assets, less what was paid from them. */
export function inflowOf(books: Pick<Books, 'employer' | 'member' | 'benefits' | 'price' | 'expenses'>): Flow {
  return less(total([books.employer, books.member]), books.benefits, books.price, books.expenses);
}

/** @param growth What 1 grows to over the period. */
export function statementOf(valued: Valued, books: Books, growth: number): Statement {
  const { benefits, employer, member, expenses, settled, price, ceilingEffect } = books;
  // The rosters show those who were settled as a gain, and know nothing of what was really paid.
  const experience = {
    members: valued.experience + atEnd(settled),
    benefits_paid: atEnd(benefits) - atEnd(valued.benefits),
  };
  const obligation = {
    opening: valued.opening,
    service_cost: valued.serviceCost - member.amount,
    past_service_cost: valued.pastServiceCost,
    interest: valued.interest + less(valued.benefits, benefits, settled).interest,
    member_contributions: member.amount,
    benefits_paid: benefits.amount,
    settlements: settled.amount,
    demographic: valued.demographic,
    financial: valued.financial,
    experience: experience.members + experience.benefits_paid,
    transfers: valued.transfers,
    closing: valued.closing,
  };

  const { opening, closing } = books.assets;
  const inflow = inflowOf(books);
  const assets = {
    opening,
    interest: opening * (growth - 1) + inflow.interest,
    return: closing - opening * growth - atEnd(inflow) - books.assetsTransferred,
    employer_contributions: employer.amount,
    member_contributions: member.amount,
    benefits_paid: benefits.amount,
    settlements: price.amount,
    expenses: expenses.amount,
    transfers: books.assetsTransferred,
    closing,
  };
  const ceiling = {
    opening: ceilingEffect.opening,
    interest: ceilingEffect.opening * (growth - 1),
    remeasurement: ceilingEffect.closing - ceilingEffect.opening * growth,
    closing: ceilingEffect.closing,
  };

  const expense = {
    service_cost: obligation.service_cost,
    past_service_cost: obligation.past_service_cost,
    settlements: price.amount - settled.amount,
    net_interest: obligation.interest - assets.interest + ceiling.interest,
    expenses: expenses.amount,
  };
  const remeasured = {
    demographic: obligation.demographic,
    financial: obligation.financial,
    experience: obligation.experience,
    return: -assets.return,
    ceiling_effect: ceiling.remeasurement,
  };
  const net = (date: keyof AtEachDate): number => obligation[date] - assets[date] + ceiling[date];
  return {
    obligation,
    assets,
    ceiling_effect: ceiling,
    net_liability: { opening: net('opening'), closing: net('closing') },
    profit_or_loss: sum(Object.values(expense), (amount) => amount),
    profit_or_loss_items: expense,
    oci: sum(Object.values(remeasured), (amount) => amount),
    oci_items: remeasured,
    experience_items: experience,
  };
}

/** Adds up, key by key, objects that hold nothing but amounts. */
export function addedUp<Amounts extends object>(parts: Amounts[]): Amounts {
  const entries = Object.entries(parts[0]).map(([key, first]) => {
    const values = parts.map((part) => part[key as keyof Amounts]);
    return [key, typeof first === 'number' ? sum(values, Number) : addedUp(values as object[])];
  });
  return Object.fromEntries(entries);
}
