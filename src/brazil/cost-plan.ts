import type { Basis, MemberMethod } from '../basis/basis.js';
import { normalCostsByBenefit, terminalCostOf } from '../fund/cash-flows.js';
import type { Tally } from '../fund/tally.js';
import { sum } from '../sum.js';
import type { ValuedColumns, ClassFlows } from './member-columns.js';
import type { Coded, Regime, RegimeRules } from './rules.js';

export type Financing = 'advance' | 'terminal' | 'pay-as-you-go';

/** Each amount is of the first year, at its present value, as `payroll` is. */
export interface CostPlan {
  payroll: number;
  /** A line with no benefit is of the pensions in payment. */
  costs: { benefit?: string; financing: Financing; cost: number }[];
  expenses: number;
  /** The contributions on pay, with the terminal cost if the plan's rates leave it out. */
  inForce: { employer: number; members: number; terminal: number };
  /** The one share of all future pay that would balance the fund, beside the rates' own. */
  balancingRate?: number;
}

export interface CostInputs {
  basis: Basis;
  regime: Regime;
  tallies: Tally[];
  classes: ClassFlows[];
  /** The members' columns, before anything is taken from their contributions. */
  members: ValuedColumns['presentValue'];
  lines: Coded;
  expenses: number;
  discount(time: number): number;
}

export function costPlan(inputs: CostInputs, { costMethod, ratesIncludeTerminalCost }: RegimeRules): CostPlan {
  const { basis, regime, tallies, classes, members, lines, expenses, discount } = inputs;
  const payroll = members[109001]?.[0] ?? 0;
  const needed = lines[300000] + lines[400000] + lines[121000] + lines[122000] - lines[500000];
  const balancingRate = lines[109001] > 0 ? needed / lines[109001] : undefined;
  const paidNow = (account: 'benefit' | 'status', name?: string): number => {
    const all = classes.flatMap(({ payments }) => [...payments[account]]);
    const own = all.flatMap(([each, paid]) => (each === (name ?? each) ? paid : []));
    return sum(own, ({ t, time, amount }) => (t === 0 ? amount * discount(time) : 0));
  };
  const [totals, byMethod] = [tallies.map((tally) => tally.totals()), tallies.map(normalCostsByBenefit)];
  const valueOf = (name: string): number => sum(totals, (figures) => figures[`pvfb_${name}`]);
  const inAdvance = (name: string): number => {
    if (costMethod !== 'aggregate') return sum(byMethod, (costs) => costs.get(costMethod as MemberMethod)?.[name] ?? 0);
    // The balancing rate pays for the expenses too, and they have a line of their own.
    const whole = Math.max(0, (balancingRate ?? 0) * payroll - expenses);
    return valueOf(name) && (whole * valueOf(name)) / sum(basis.plan.benefits, (each) => valueOf(each.name));
  };
  const costs = basis.plan.benefits.map(({ name, financing }): CostPlan['costs'][number] => {
    if (financing === 'terminal')
      return { benefit: name, financing, cost: sum(tallies, (tally) => terminalCostOf(tally, name)) };
    return regime === 'funded'
      ? { benefit: name, financing, cost: inAdvance(name) }
      : { benefit: name, financing: regime, cost: paidNow('benefit', name) };
  });
  if (regime !== 'funded') costs.push({ financing: regime, cost: paidNow('status') });
  const paidBy = (start: string): number =>
    sum(Object.entries(members), ([code, values]) => (code.startsWith(start) ? values[0] : 0));
  const terminal = sum(costs, ({ financing, cost }) => (financing === 'terminal' ? cost : 0));
  return {
    payroll,
    costs,
    expenses,
    inForce: { employer: paidBy('121'), members: paidBy('122'), terminal: ratesIncludeTerminalCost ? 0 : terminal },
    balancingRate,
  };
}
