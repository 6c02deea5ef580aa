import { memberMethods, methodColumn } from '../../../src/basis/basis.js';
import { discountFactor } from '../../../src/basis/time.js';
import type { ProjectedYear, Projection } from '../../../src/forecast/projection.js';
import { sum } from '../../../src/sum.js';
import type { Config } from '../config/load.js';
import type { Valuation } from '../valuation/result.js';
import type { ValuingOptions } from '../valuation/stream-roster.js';

/** INTERIM, to be replaced whole: a closed fund from its cash flows, with no head counts and no true liabilities. */
export async function projectFund(
  { basis }: Config,
  years: number,
  { valuation }: ValuingOptions & { valuation: Valuation },
): Promise<Projection> {
  const yearOf = (t: number, flows: Valuation['cashFlows']): ProjectedYear => {
    const [flow, v] = [flows[t], discountFactor(basis, t)];
    const [pvfb, pay, pvfc] = (['pvBenefits', 'pvSalaries', 'pvContributions'] as const).map(
      (key) => sum(flows.slice(t), (each) => each[key]) / v,
    );
    const methods = memberMethods(basis).flatMap((method) => {
      const [liability, cost] = [methodColumn(method, 'liability'), methodColumn(method, 'normal_cost')];
      const rate = (valuation.totals.pvfb - valuation.totals[liability]) / (valuation.totals.pv_salaries || 1);
      return [
        [liability, pvfb - rate * pay],
        [cost, (rate * (flow?.pvSalaries ?? 0)) / v],
      ];
    });
    const worth = flow?.contributions ? flow.pvContributions / v / flow.contributions : 0;
    const paidAs = (name: string): number => flow?.byContribution[name] ?? 0;
    return {
      members: { active: 0, deferred: 0, retired: 0, disabled: 0, beneficiary: 0 },
      salaries: { paid: flow?.salaries ?? 0, atStart: (flow?.pvSalaries ?? 0) / v },
      benefits: { paid: flow?.benefits ?? 0, atStart: (flow?.pvBenefits ?? 0) / v },
      contributions: Object.fromEntries(
        basis.plan.contributions.map(({ name }) => [name, { paid: paidAs(name), atStart: paidAs(name) * worth }]),
      ),
      figures: { pvfb, pv_salaries: pay, pvfc, reserve: pvfb - pvfc, ...Object.fromEntries(methods) },
    };
  };
  const all = (flows: Valuation['cashFlows']): ProjectedYear[] =>
    Array.from({ length: years + 1 }, (_, t) => yearOf(t, flows));
  return { current: all(valuation.cashFlows), future: all([]) };
}
