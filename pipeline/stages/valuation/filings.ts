import { methodColumn, type Basis } from '../../../src/basis/basis.js';
import { unlessFaulty } from '../../../src/basis/fault.js';
import type { CashFlowYear, Figures, ServiceTable } from '../../../src/basis/results.js';
import { passes, type TypicalCareer } from '../../../src/brazil/assumption-checks.js';
import { solvency, type Solvency } from '../../../src/brazil/closed-fund.js';
import { fundFiling, type FundFiling } from '../../../src/brazil/fund-filing.js';
import { CLASSES, type RegimeRules } from '../../../src/brazil/rules.js';
import { basisOfSegment, type SegmentTally } from '../../../src/fund/segments.js';
import { meanPayGrowth } from '../../../src/fund/service-table.js';
import type { Traits } from '../../../src/fund/typical.js';
import { sum } from '../../../src/sum.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import type { Problem } from '../../messages/problems.js';
import type { EfpcSettings, RppsSettings } from '../config/filings-form.js';
import type { Config } from '../config/load.js';

export interface RegimeFilings {
  funds: FundFiling[];
  rules: RegimeRules;
  /** As the config has them, for the report to list. */
  settings: RppsSettings;
}

export interface Filings {
  rpps?: RegimeFilings;
  efpc?: Solvency & { settings: EfpcSettings };
}

interface Results {
  segments: SegmentTally[];
  serviceTables: ServiceTable[];
  typicalActive?: Traits;
  totals: Figures;
  cashFlows: CashFlowYear[];
}

/** A table of parameter rates has a point for each half year, or at worst each year. */
const FARTHEST_POINT = 1;

/** What a Brazilian fund files, if its config asks. */
export function filingsOf({ basis, settings, filings: { rpps, efpc } }: Config, results: Results): Filings {
  const filings: Filings = {};
  if (rpps) {
    const careers = typicalCareers(basis, results);
    const funds = rpps.funds.map((fund, index) => {
      const own = results.segments.filter(({ segment }) => segment[0] === index);
      const parts = own.map(({ segment, tally }) => ({ memberClass: CLASSES[segment[1]], tally }));
      return fundFiling(fund, { basis: basisOfSegment(basis, [index]), parts, careers }, rpps);
    });
    filings.rpps = { funds, rules: rpps, settings: settings.rpps as RppsSettings };
  }
  if (efpc) {
    const column = efpc.provisions === 'reserve' ? 'reserve' : methodColumn(efpc.provisions, 'liability');
    const position = { provisions: results.totals[column], assets: settings.assets as number };
    filings.efpc = { ...solvency(basis, results.cashFlows, position, efpc), settings: settings.efpc as EfpcSettings };
  }
  return filings;
}

function typicalCareers(basis: Basis, { serviceTables, typicalActive }: Results): TypicalCareer[] {
  return serviceTables.map((table) => {
    const entrant = typicalActive && { ...typicalActive, sex: table.sex, age: table.entryAge };
    const years = Math.max(1, table.rows.length - 1);
    return { table, growth: entrant && unlessFaulty(() => meanPayGrowth(basis, entrant, years)) };
  });
}

export function filingWarnings({ places }: Config, { rpps, efpc }: Filings): Problem[] {
  const warnings: Problem[] = [];
  const warn = (key: string, message: Message): void =>
    void warnings.push({ severity: 'warning', ...places.placeOfKey(key), ...message });
  const checkPoint = (key: string, duration = 0, nearest = duration): void => {
    if (Math.abs(duration - nearest) > FARTHEST_POINT)
      warn(key, say.filings.outsideRates({ duration: Number(duration.toFixed(2)), nearest }));
  };
  checkPoint('efpc.parameter_rates', efpc?.duration, efpc?.corridor?.point.duration);
  for (const { members, checks, horizons, allowedRate, amortisation, costPlan, ...filing } of rpps?.funds ?? []) {
    const { name: fund } = filing.fund;
    const { amortisation: terms, ratesIncludeTerminalCost } = (rpps as RegimeFilings).rules;
    if (members.active + members.inactive === 0) warn(`rpps.funds.${fund}`, say.filings.emptyFund());
    const count = checks.filter((check) => passes(check) === false).length;
    if (count > 0) warn('rpps', say.filings.checksFail({ fund, count }));
    checkPoint('rpps.parameter_rates', horizons.duration, allowedRate?.point.duration);
    const terminal = sum(costPlan.costs, ({ financing, cost }) => (financing === 'terminal' ? cost : 0));
    if (ratesIncludeTerminalCost && terminal > costPlan.inForce.employer + costPlan.inForce.members)
      warn('rpps.rates_include_terminal_cost', say.filings.contributionsTooLow({ fund }));
    if (!amortisation?.deficit.whole) continue;
    if (amortisation.chosen.basis !== terms.limit) warn('rpps.amortisation.limit', say.filings.noLimit({ fund }));
    const longest = Math.min(...amortisation.chosen.parts.flatMap(({ amount, years }) => (amount > 0 ? years : [])));
    if ((terms.years ?? 0) > longest) warn('rpps.amortisation.years', say.filings.termTooLong({ fund, longest }));
  }
  return warnings;
}
