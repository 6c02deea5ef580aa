import { measures } from '../../../src/fund/measures.js';
import { cashFlows, normalCostsByBenefit, visibleYears } from '../../../src/fund/cash-flows.js';
import { expandPayments } from '../../../src/fund/expand.js';
import type { GroupTally } from '../../../src/fund/group-tallies.js';
import { sum } from '../../../src/sum.js';
import { unmatchedTexts } from '../config/compared-texts.js';
import type { Config } from '../config/load.js';
import { VERSION } from '../../io/package-path.js';
import type { ServiceTables } from '../service-tables/service-tables.js';
import type { GroupResult, Valuation } from './result.js';
import { basisWarnings } from './basis-warnings.js';
import { filingsOf, filingWarnings } from './filings.js';
import type { ValuedRoster } from './stream-roster.js';

/** From the members' running totals to the fund's results. */
export function valueFund(
  config: Config,
  { tallies, groups, segments, typicalActive, members, texts, screening }: ValuedRoster,
  serviceTables: ServiceTables,
): Valuation {
  const { basis, settings } = config;
  const [base, ...others] = tallies;
  const [ageGroups, totals, payments] = [base.ageGroups(), base.totals(), expandPayments(base)];
  const flows = visibleYears(cashFlows(base, payments));
  const fund = { assets: settings.assets, amortisationYears: settings.amortisation_years };
  const filings =
    segments &&
    filingsOf(config, { segments, typicalActive, serviceTables: serviceTables.tables, totals, cashFlows: flows });
  const warnings = [
    ...config.warnings,
    ...basisWarnings(config, ageGroups, payments.youngest),
    ...unmatchedTexts(config, texts),
    ...serviceTables.warnings,
    ...filingWarnings(config, filings ?? {}),
  ];
  return {
    name: config.name,
    valuationDate: settings.valuation_date,
    language: settings.language,
    version: VERSION,
    basis,
    ...fund,
    totals,
    measures: measures({ basis, totals, payments, firstYearPay: flows[0].pvSalaries, ...fund }),
    normalCosts: [...normalCostsByBenefit(base)],
    ageGroups,
    groupColumns: settings.groups ?? [],
    byGroup: groups.map((group) => valueGroup(group, flows.length)),
    cashFlows: flows,
    serviceTables: serviceTables.tables,
    scenarios: config.scenarios.map(({ name, sensitivity }, index) => ({
      name,
      sensitivity,
      totals: others[index].totals(),
    })),
    filings,
    members,
    membersLimit: settings.report.members_limit,
    notes: settings.report.notes,
    screening,
    warnings,
  };
}

/** @param years Those that the fund's cash flows show, so that the groups' add up to them. */
function valueGroup({ values, tally }: GroupTally, years: number): GroupResult {
  const [ageGroups, totals, payments] = [tally.ageGroups(), tally.totals(), expandPayments(tally)];
  const members = sum(ageGroups, (group) => group.members);
  const flows = cashFlows(tally, payments).slice(0, years);
  return {
    values,
    tally,
    members,
    averageAge: members && sum(ageGroups, (group) => group.members * group.age) / members,
    totals,
    measures: measures({ basis: tally.layout.basis, totals, payments, firstYearPay: flows[0].pvSalaries }),
    normalCosts: [...normalCostsByBenefit(tally)],
    cashFlows: flows,
    payments: expandPayments.bind(undefined, tally),
  };
}
