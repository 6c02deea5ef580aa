import { measures } from '../../src/fund/measures.js';
import { cashFlows, visibleYears } from '../../src/fund/cash-flows.js';
import { expandPayments } from '../../src/fund/expand.js';
import { ValuationFault } from '../../src/valuation/fault.js';
import { SEXES } from '../../src/valuation/member.js';
import type { Group, ServiceTable } from '../../src/valuation/results.js';
import { DEFAULT_ENTRY_AGE, serviceTable } from '../../src/fund/service-table.js';
import type { Traits } from '../../src/valuation/typical.js';
import { unmatchedTexts } from '../config/compared-texts.js';
import type { Config } from '../config/load.js';
import { translated } from '../config/translate.js';
import { inLanguage, say, sayFault } from '../messages/catalogue.js';
import { VERSION } from '../package-path.js';
import type { Problem } from '../problems.js';
import type { Valuation } from '../result.js';
import { basisWarnings } from './basis-warnings.js';
import type { ValuedRoster } from './value-roster.js';

/** From the members' running totals to the fund's results. */
export function conclude(
  config: Config,
  { tallies, members, typicalActive, texts, screening }: ValuedRoster,
): Valuation {
  const { basis, settings } = config;
  const [base, ...others] = tallies;
  const [groups, totals, payments] = [base.groups(), base.totals(), expandPayments(base)];
  const flows = visibleYears(cashFlows(base, payments));
  const fund = { assets: settings.assets, amortisationYears: settings.amortisation_years };
  const warnings = [
    ...config.warnings,
    ...[...basisWarnings(config, groups, payments.youngest), ...unmatchedTexts(config, texts)].map((warning) =>
      translated(warning, settings.language),
    ),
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
    groups,
    cashFlows: flows,
    serviceTables: serviceTables(config, groups, typicalActive, warnings),
    scenarios: config.scenarios.map(({ name, sensitivity }, index) => ({
      name,
      sensitivity,
      totals: others[index].totals(),
    })),
    members,
    membersLimit: settings.report.members_limit,
    screening,
    warnings,
  };
}

/** They follow an imagined entrant, whom the plan's formulas need not suit: that is worth a warning, not the run. */
function serviceTables(
  { basis, settings, complaints }: Config,
  groups: Group[],
  typical: Traits | undefined,
  warnings: Problem[],
): ServiceTable[] {
  const ages = groups.filter(({ status }) => status === 'active').map(({ age }) => age);
  const age = settings.report.entry_age ?? (ages.length > 0 ? Math.min(...ages) : DEFAULT_ENTRY_AGE);
  try {
    return SEXES.map((sex) =>
      serviceTable(basis, { amount: 0, numbers: {}, texts: {}, ...typical, sex, age }, settings.report.radix),
    );
  } catch (error) {
    if (!(error instanceof ValuationFault)) throw error;
    const warning = inLanguage(say.fault.noServiceTable({ age, fault: sayFault(error.detail) }), settings.language);
    warnings.push({ severity: 'warning', ...complaints.placeOfKey(error.key), ...warning });
    return [];
  }
}
