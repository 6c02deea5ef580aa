import type { ProjectedYear, YearFlow } from '../projection.js';
import { Schedule } from './amortisation.js';
import {
  aggregateTerms,
  dustOf,
  forwardRate,
  keptContributions,
  liabilityOf,
  normalCostOf,
  sponsorTiming,
  timingOf,
  totalFlow,
  worthAt,
  type Fund,
} from './fund.js';
import type { Policy } from './policy.js';
import { Smoother } from './smoothing.js';

const SERIES = [
  /** At market value, at the year's start. Never below 0. */
  'assets',
  'smoothedAssets',
  /** The market value over the liability. NaN where there is no liability to measure it against. */
  'fundedRatio',
  /** The sponsor's, and those of the plan's own that go on. Without the `shortfall`. */
  'contributions',
  'sponsor',
  /** The part of the cost that is due to the deficit, before any floor or cap. */
  'amortisation',
  'expenses',
  /** The benefits and expenses that the assets could not meet, which someone must pay as they fall due. */
  'shortfall',
  /** All that is paid in: the contributions and the shortfall. */
  'cost',
  'costAtStart',
  'earnings',
] as const;

/** Each series is by t. Flows are as paid. */
export interface AssetPath extends Record<(typeof SERIES)[number], Float64Array> {
  /** The first t with a shortfall, or -1. */
  runsOut: number;
}

/**
 * Prepares to project the assets under a policy, for t from 0 to `lastYear`. The function that it gives takes each
 * year's return, the last standing for any later ones. It allocates nothing: every call fills the same `AssetPath`.
 */
export function assetProjector(
  fund: Fund,
  policy: Policy,
  lastYear = fund.years.length - 1,
): (returns: ArrayLike<number>) => AssetPath {
  const years = fund.years.slice(0, lastYear + 1).map((_, t) => termsOf(fund, policy, t));
  const series = Object.fromEntries(SERIES.map((name) => [name, new Float64Array(years.length)]));
  const path = { ...series, runsOut: -1 } as AssetPath;
  const smoother = policy.smoothing && new Smoother(policy.smoothing);
  const schedule =
    policy.amortisation && new Schedule(policy.amortisation, fund, (t) => sponsorTiming(fund, policy, t).worth);
  const [dust, { shareOfAssets }, paysCost] = [dustOf(fund), fund.expenses, policy.method !== undefined];

  return (returns) => {
    smoother?.restart();
    schedule?.restart();
    path.runsOut = -1;
    let market = fund.assets;
    for (let t = 0; t < years.length; t++) {
      const year = years[t];
      const smoothed = smoother ? smoother.valueOf(market) : market;
      const expenses = year.expenses + shareOfAssets * market;
      const amortisation = schedule ? schedule.payment(t, year.funded - smoothed) : 0;
      let sponsor = year.fixed;
      if (paysCost) {
        const normalCost = year.normalCost - year.aggregateShare * smoothed;
        const cost = normalCost + expenses * year.expenseWorth + amortisation * year.sponsorWorth;
        if (cost < 0) schedule?.leaveUnused(t, -cost);
        sponsor = Math.min(year.cap, Math.max(year.floor, (cost - year.kept.atStart) / year.sponsorWorth));
      }

      // Each flow earns the valuation's rate, and the excess over it for the part of the year that it is invested.
      const excess = (1 + returns[Math.min(t, returns.length - 1)]) / year.growth;
      const force = Math.log(Math.max(excess, Number.MIN_VALUE));
      const [fromSponsor, spent] = [sponsor * year.sponsorWorth, expenses * year.expenseWorth];
      const onBenefits = Math.exp(force * year.benefitsLeft);
      const expected = year.growth * (market + year.kept.atStart + fromSponsor - year.benefits.atStart - spent);
      const closing =
        year.growth *
        (market * excess +
          year.kept.atStart * Math.exp(force * year.keptLeft) +
          fromSponsor * Math.exp(force * year.sponsorLeft) -
          year.benefits.atStart * onBenefits -
          spent * Math.sqrt(excess));
      const shortfall = closing < -dust ? -closing / (year.growth * year.benefitWorth * onBenefits) : 0;
      if (shortfall > 0 && path.runsOut < 0) path.runsOut = t;
      if (closing > 0) smoother?.endYear(closing - expected, year.growth - 1);
      else smoother?.clear();

      const [contributions, next] = [year.kept.paid + sponsor, Math.max(0, closing)];
      path.assets[t] = market;
      path.smoothedAssets[t] = smoothed;
      path.fundedRatio[t] = year.liability > dust ? market / year.liability : NaN;
      path.contributions[t] = contributions;
      path.sponsor[t] = sponsor;
      path.amortisation[t] = amortisation;
      path.expenses[t] = expenses;
      path.shortfall[t] = shortfall;
      path.cost[t] = contributions + shortfall;
      path.costAtStart[t] = year.kept.atStart + fromSponsor + shortfall * year.benefitWorth;
      path.earnings[t] = next - market - contributions - shortfall + year.benefits.paid + expenses;
      market = next;
    }
    return path;
  };
}

/** What does not depend on the returns. A `worth` is of 1 paid, at the year's start; a `left` is the year after it. */
interface YearTerms extends Cost {
  growth: number;
  liability: number;
  benefits: YearFlow;
  benefitWorth: number;
  benefitsLeft: number;
  kept: YearFlow;
  keptLeft: number;
  fixed: number;
  floor: number;
  cap: number;
  sponsorWorth: number;
  sponsorLeft: number;
  expenses: number;
  expenseWorth: number;
}

function termsOf(fund: Fund, policy: Policy, t: number): YearTerms {
  const { curve, expenses } = fund;
  const year = fund.years[t];
  const { benefits, salaries } = year;
  const kept = keptContributions(year, policy);
  const sponsor = sponsorTiming(fund, policy, t);
  const { funded, normalCost, aggregateShare } = costOf(year, fund, policy);
  return {
    funded,
    normalCost,
    aggregateShare,
    growth: 1 + forwardRate(curve, t),
    liability: liabilityOf(year, fund.target),
    benefits: totalFlow([benefits]),
    benefitWorth: benefits.paid > 0 ? benefits.atStart / benefits.paid : worthAt(curve, t, fund.usualTiming),
    benefitsLeft: 1 - timingOf(fund, benefits, t),
    kept,
    keptLeft: 1 - timingOf(fund, kept, t),
    fixed: (policy.shareOfPay ?? 0) * salaries.paid,
    floor: policy.floor === undefined ? -Infinity : policy.floor * salaries.paid,
    cap: policy.cap === undefined ? Infinity : policy.cap * salaries.paid,
    sponsorWorth: sponsor.worth,
    sponsorLeft: 1 - sponsor.timing,
    expenses: expenses.amount * (1 + expenses.growth) ** t + expenses.shareOfPay * salaries.paid,
    expenseWorth: worthAt(curve, t, 0.5),
  };
}

interface Cost {
  /** The liability whose deficit the policy amortises. */
  funded: number;
  /** The aggregate method takes `aggregateShare` of the assets off it. */
  normalCost: number;
  aggregateShare: number;
}

function costOf(year: ProjectedYear, { target, onPensions }: Fund, { method = target }: Policy): Cost {
  if (method !== 'aggregate')
    return { funded: liabilityOf(year, method), normalCost: normalCostOf(year, method), aggregateShare: 0 };
  const { unfunded, share } = aggregateTerms(year, onPensions);
  // Its normal cost is net of these, so they come on top of it.
  const fromPensions = totalFlow(onPensions.map((name) => year.contributions[name])).atStart;
  return { funded: 0, normalCost: share * unfunded + fromPensions, aggregateShare: share };
}
