import type { Basis } from '../basis/basis.js';
import { discountFactor, discountPoint } from '../basis/time.js';
import { inServiceFlows } from '../fund/cash-flows.js';
import { expandPayments } from '../fund/expand.js';
import type { Tally } from '../fund/tally.js';
import { CONTRIBUTION_BASE } from '../model/contributions.js';
import { sum } from '../sum.js';
import { eachYear, flowFile, flowTitle, type Columns, type FlowFile, type FlowInputs } from './flow-file.js';
import { withContributionsCut, withGiven, withShortfallCovered } from './given-columns.js';
import type { ClassFlows, ValuedColumns } from './member-columns.js';
import type { FundRules, MemberClass } from './rules.js';

export function classFlows(memberClass: MemberClass, tally: Tally): ClassFlows {
  const inService = inServiceFlows(tally);
  const { basis } = tally.layout;
  const onPay = basis.plan.contributions.filter(({ base }) => base === 'salary');
  return {
    memberClass,
    payments: expandPayments(tally),
    salaries: inService('salaries', basis.contributionBase ? CONTRIBUTION_BASE : ''),
    onPay: new Map(onPay.map(({ name }) => [name, inService('contribution', name)])),
  };
}

/** The dates and rates of a file on this basis. A curve gives each row its forward rate. */
function flowTerms(basis: Basis, firstInstant: 0 | 1): Omit<FlowInputs, 'title' | 'assets' | 'columns'> {
  // The factors follow from the rates as they are written, which is to eight decimals.
  const forward = (t: number): number =>
    Number((100 * (discountFactor(basis, t) / discountFactor(basis, t + 1) - 1)).toFixed(8));
  return {
    firstYear: basis.firstYear,
    firstInstant,
    interest: eachYear((t) => forward(Math.max(0, t + firstInstant - 1))),
    returns: eachYear(forward),
  };
}

export interface FundFlows {
  file: FlowFile;
  /** Each year's, on the valuation's own timing and with exact factors. */
  presentValues: Columns;
  /** The file's result, had its factors not been rounded. */
  unroundedResult: number;
}

/**
 * A fund's cash-flow file, from its members' columns and the flows that the user gives.
 * @param setAside The share of the contributions on pay that is for benefits outside the file.
 */
export function fundFlows(
  basis: Basis,
  fund: FundRules,
  firstInstant: 0 | 1,
  members: ValuedColumns,
  setAside: number,
): FundFlows {
  const assets = sum(Object.values(fund.assets));
  const atInstant = (t: number): number => discountFactor(basis, t + firstInstant);
  const complete = (own: Columns, weight: (t: number) => number, toPresent: (t: number) => number): Columns => {
    const columns = withGiven(withContributionsCut(own, setAside), fund.given, basis.firstYear, weight);
    return fund.coversShortfall ? withShortfallCovered(columns, assets, toPresent) : columns;
  };
  const one = (): number => 1;
  const file = flowFile({
    ...flowTerms(basis, firstInstant),
    title: fund.title ?? flowTitle(fund.regime, 'current'),
    assets,
    columns: complete(members.paid, one, atInstant),
  });
  const point = discountPoint(basis, firstInstant);
  return {
    file,
    presentValues: complete(members.presentValue, (t) => discountFactor(basis, t + point), one),
    unroundedResult: assets + sum(eachYear((t) => file.columns[250001][t] * atInstant(t))),
  };
}
