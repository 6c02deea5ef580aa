import { FUTURE_YEARS } from '../basis/time.js';
import { eachYear, FLOW_YEARS, withSubtotals, type Columns } from './flow-file.js';
import { inYear, type Coded, type GivenFlow } from './rules.js';

/** The columns of *compensação* on benefits in payment, and on those to be granted. */
const ON_GRANTED = [119900, 219901];
const ON_TO_BE_GRANTED = [129000, 229000];

/**
 * The user's flows, beside the members' columns. It serves for amounts and for present values alike.
 * @param weight What an amount that is given for year t counts as.
 */
export function withGiven(
  members: Columns,
  given: Coded<GivenFlow>,
  firstYear: number,
  weight: (t: number) => number,
): Columns {
  const columns = withSubtotals(members, FUTURE_YEARS);
  const added = Object.entries(given).map(([key, { amounts, shareOfPay, shareOfBenefits }]) => {
    const code = Number(key);
    const benefits = columns[ON_GRANTED.includes(code) ? 210000 : ON_TO_BE_GRANTED.includes(code) ? 220000 : 240000];
    const amount = (t: number): number =>
      (t < FLOW_YEARS ? inYear(amounts, firstYear + t) * weight(t) : 0) +
      inYear(shareOfPay, firstYear + t) * columns[109001][t] +
      inYear(shareOfBenefits, firstYear + t) * benefits[t];
    return [code, eachYear(amount, FUTURE_YEARS)];
  });
  return withSubtotals({ ...columns, ...Object.fromEntries(added) }, FUTURE_YEARS);
}

/** The contributions on pay, each less this share of itself. */
export function withContributionsCut(columns: Columns, share: number): Columns {
  const cut = Object.entries(columns).map(([code, amounts]) => [
    code,
    /^12[12]/.test(code) ? amounts.map((amount) => amount * (1 - share)) : amounts,
  ]);
  return Object.fromEntries(cut);
}

/**
 * With what the treasury must pay in each year once the assets are spent.
 * @param toPresent What brings an amount of these columns to the valuation date.
 */
export function withShortfallCovered(columns: Columns, assets: number, toPresent: (t: number) => number): Columns {
  let balance = assets;
  const cover = columns[250001].map((net, t) => {
    const needed = Math.max(0, -(balance + net * toPresent(t)));
    balance = Math.max(0, balance + net * toPresent(t));
    return needed / toPresent(t);
  });
  return withSubtotals({ ...columns, 139901: cover }, FUTURE_YEARS);
}
