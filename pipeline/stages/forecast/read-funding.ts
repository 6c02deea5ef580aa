import { memberMethods } from '../../../src/basis/basis.js';
import { discountPoint } from '../../../src/basis/time.js';
import { forwardRate, type Fund } from '../../../src/forecast/funding/fund.js';
import { PLAN_POLICY, type Policy } from '../../../src/forecast/funding/policy.js';
import type { ProjectedYear } from '../../../src/forecast/projection.js';
import { paymentPattern } from '../../../src/life/interest/payment-pattern.js';
import { sum } from '../../../src/sum.js';
import type { Basis } from '../../../src/basis/basis.js';
import { MOST_YEARS, type ForecastSettings } from '../config/forecast/form.js';

const TIMINGS = { 'with-pay': undefined, 'year-start': 0, 'mid-year': 0.5, 'year-end': 1 };

export function targetOf({ method }: ForecastSettings, basis: Basis): Fund['target'] {
  return method ?? memberMethods(basis)[0] ?? 'reserve';
}

export function fundOf(settings: ForecastSettings, basis: Basis, assets: number, years: ProjectedYear[]): Fund {
  const { amount, growth, share_of_pay: shareOfPay, share_of_assets: shareOfAssets } = settings.expenses;
  return {
    years,
    curve: basis.economy.discountRate,
    assets,
    target: targetOf(settings, basis),
    expenses: { amount, growth, shareOfPay, shareOfAssets },
    onPensions: basis.plan.contributions.filter(({ base }) => base === 'pension').map(({ name }) => name),
    usualTiming: sum(paymentPattern(basis.payments), ({ fraction, weight }) => weight * discountPoint(basis, fraction)),
  };
}

/** The plan's own contributions, if the config has no other. */
export function policiesOf(settings: ForecastSettings, basis: Basis): Policy[] {
  const policies = Object.entries(settings.policies).map(([name, { amortisation, smoothing, ...policy }]): Policy => ({
    name,
    replaces: policy.replaces ?? [],
    shareOfPay: policy.share_of_pay,
    method: policy.method ?? (amortisation && targetOf(settings, basis)),
    amortisation: amortisation && { ...amortisation, unusedCredit: amortisation.unused_credit },
    floor: policy.floor ?? 0,
    cap: policy.cap,
    timing: TIMINGS[policy.timing],
    smoothing: smoothing && { ...smoothing, expectedOn: smoothing.expected_on },
  }));
  return policies.length > 0 ? policies : [PLAN_POLICY];
}

/** For every year that a forecast can reach. */
export function expectedReturns({ experience }: ForecastSettings, { economy }: Basis): number[] {
  const given = [experience.return ?? []].flat();
  return Array.from(
    { length: MOST_YEARS + 1 },
    (_, t) => given[t] ?? given.at(-1) ?? forwardRate(economy.discountRate, t),
  );
}

/** Further than the reports go, where a figure in them depends on later years. */
export function yearsToProject({ years, bond_rate: bondRate }: ForecastSettings, policies: Policy[]): number {
  if (bondRate !== undefined) return MOST_YEARS;
  const terms = policies.flatMap(({ amortisation: rule }) =>
    rule?.growth === 'pay' ? [rule.years + rule.lag, ...rule.layers.map((layer) => layer.years)] : [],
  );
  return Math.min(MOST_YEARS, years + Math.max(0, ...terms));
}
