import type { Basis, Benefit, Rate, Split } from '../../../src/basis/basis.js';
import { STATUSES } from '../../../src/basis/member.js';
import type { ClosedFundRules } from '../../../src/brazil/closed-fund.js';
import { CLASSES, type BenefitKind, type ParameterRates, type RegimeRules } from '../../../src/brazil/rules.js';
import type { LookupTable } from '../../../src/formula/lookup.js';
import { say } from '../../messages/catalogue.js';
import { nearest } from '../../messages/suggest.js';
import type { ConfigProblems } from './config-problems.js';
import type { EfpcSettings, RppsSettings } from './filings-form.js';
import { entriesAt, valueAt, type KeyPath, type Mapping } from './mapping.js';
import type { FormulaReader } from './read-formulas.js';
import { readFunds, readSchedule } from './read-funds.js';
import type { Settings } from './schema.js';

export interface FilingRules {
  rpps?: RegimeRules;
  efpc?: ClosedFundRules;
}

/** What was read with the basis. */
export interface ReadTables {
  /** By their dotted keys. */
  rates: Map<string, Rate | undefined>;
  lookups: Map<string, LookupTable | undefined>;
}

/** No real rate is this high, and a table in percent is. */
const HIGHEST_RATE = 0.3;

/** By fund, and then by class in the order of `CLASSES`. They are sound only if no error is reported. */
export function readSplits(config: Mapping, formulas: FormulaReader): Split[] | undefined {
  if (config.rpps === undefined) return undefined;
  const condition = (path: KeyPath, otherwise?: false): Split['cases'][number]['when'] =>
    formulas.read(path, valueAt(config, path) ?? otherwise, 'group', 'condition');
  const funds = entriesAt(config, ['rpps', 'funds']).map(([name, fund]) => ({
    name,
    when: condition(['rpps', 'funds', name, 'when']),
    discountRate: valueAt(fund, ['discount_rate']) as number | undefined,
    isPayAsYouGo: valueAt(fund, ['regime']) === 'pay-as-you-go',
  }));
  const classes = CLASSES.slice(0, -1).map((name) => ({ name, when: condition(['rpps', 'classes', name], false) }));
  return [
    { key: 'rpps.funds', statuses: STATUSES, cases: funds, isComplete: funds.length > 0 },
    { key: 'rpps.classes', statuses: ['active', 'deferred', 'retired'], cases: classes, isComplete: false },
  ];
}

export function readContributionBase(config: Mapping, formulas: FormulaReader): Basis['contributionBase'] {
  const path = ['rpps', 'contribution_base'];
  return formulas.read(path, valueAt(config, path), 'career', 'amount');
}

export function readFilings(settings: Settings, basis: Basis, read: ReadTables, problems: ConfigProblems): FilingRules {
  const { rpps, efpc, assets } = settings;
  if (efpc && assets === undefined) problems.error(['efpc'], say.filings.noAssets({ several: false }));
  return {
    rpps: rpps && readRegime(rpps, settings, basis, read, problems),
    efpc: efpc && readClosedFund(efpc, basis, read, problems),
  };
}

function readRegime(
  rpps: RppsSettings,
  { assets }: Settings,
  { plan, methods, economy }: Basis,
  { rates, lookups }: ReadTables,
  problems: ConfigProblems,
): RegimeRules {
  const mustBeAmong = (path: KeyPath, name: string, known: string[]): void => {
    if (!known.includes(name)) problems.error(path, say.filings.notAmong({ known, meant: nearest(name, known) }), name);
  };
  const onPay = plan.contributions.flatMap(({ name, base }) => (base === 'salary' ? name : []));
  const names = plan.benefits.map(({ name }) => name);
  rpps.employer_contributions.forEach((name, at) => mustBeAmong(['rpps', 'employer_contributions', at], name, onPay));
  for (const name of Object.keys(rpps.benefits)) mustBeAmong(['rpps', 'benefits', name], name, names);
  if (rpps.cost_method) mustBeAmong(['rpps', 'cost_method'], rpps.cost_method, methods);
  const kinds = plan.benefits.map((benefit) => {
    const kind = Object.hasOwn(rpps.benefits, benefit.name) ? rpps.benefits[benefit.name] : kindOf(benefit);
    if (!kind)
      problems.error(['plan', 'benefits', benefit.name, 'exit'], say.filings.mixedExits({ name: benefit.name }));
    return [benefit.name, kind];
  });

  const matching = rpps.first_instant === 1 ? 'year-end' : 'year-start';
  if (economy.discountAt !== matching) problems.warn(['rpps', 'first_instant'], say.filings.otherTiming({ matching }));
  if (rpps.rates_include_terminal_cost === undefined && plan.benefits.some(({ financing }) => financing === 'terminal'))
    problems.warn(['rpps'], say.filings.terminalCostUnstated());
  const { amortisation: terms } = rpps;
  return {
    funds: readFunds(rpps, assets, problems),
    benefits: Object.fromEntries(kinds),
    employerContributions: rpps.employer_contributions,
    reversions: rpps.retirees_reversions,
    firstInstant: rpps.first_instant,
    ratesIncludeTerminalCost: rpps.rates_include_terminal_cost ?? false,
    costMethod: rpps.cost_method ?? methods[0],
    durationPoint: rpps.duration_point,
    durationIncludesCompensation: rpps.duration_includes_compensation,
    parameterRates: readParameterRates('rpps', rpps.parameter_rates, lookups, problems),
    projectionIncludesReturn: rpps.rreo_includes_return,
    amortisation: {
      limit: terms.limit,
      years: terms.years,
      grantedFirst: terms.granted_first,
      durationFactor: terms.duration_factor,
      lifeExpectancyOffset: terms.life_expectancy_offset,
      yearsWithoutLimit: terms.years_without_limit,
      durationMultiple: terms.duration_multiple,
      retirementMultiple: terms.retirement_multiple,
      payrollGrowth: terms.payroll_growth,
      shareGrowth: terms.share_growth,
      interestShares: readSchedule(['rpps', 'amortisation', 'interest_share'], terms.interest_share, problems),
    },
    limits: {
      mortality: rates.get('rpps.minimum_mortality'),
      disability: rates.get('rpps.minimum_disability'),
      salaryGrowth: rpps.minimum_salary_growth,
      turnover: rpps.maximum_turnover,
      compensation: rpps.maximum_compensation,
    },
  };
}

/** Undefined for one whose payments would belong in two columns, and are not kept apart. */
function kindOf({ form, exits }: Benefit): BenefitKind | undefined {
  if (form === 'lump-sum') return 'other';
  const kinds = new Set(exits.map((exit) => (exit === 'withdrawal' ? 'retirement' : exit)));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

function readClosedFund(efpc: EfpcSettings, basis: Basis, read: ReadTables, problems: ConfigProblems): ClosedFundRules {
  const { provisions, deficit, contingency, corridor } = efpc;
  if (provisions !== 'reserve' && !basis.methods.includes(provisions)) {
    const known = ['reserve', ...basis.methods.filter((method) => method !== 'aggregate')];
    problems.error(['efpc', 'provisions'], say.filings.notAmong({ known }), provisions);
  }
  return {
    provisions,
    pricingAdjustment: efpc.pricing_adjustment,
    durationPoint: efpc.duration_point,
    deficit: { ...deficit, leastShare: deficit.least_share, termMultiple: deficit.term_multiple },
    contingency,
    corridor: { floorShare: corridor.floor_share, margin: corridor.margin },
    parameterRates: readParameterRates('efpc', efpc.parameter_rates, read.lookups, problems),
  };
}

function readParameterRates(
  section: keyof FilingRules,
  name: string | undefined,
  lookups: ReadTables['lookups'],
  problems: ConfigProblems,
): ParameterRates | undefined {
  if (name === undefined) return undefined;
  const [path, table] = [[section, 'parameter_rates'], lookups.get(name)];
  if (!table || table.keys.length !== 1 || table.keys[0].texts)
    return problems.error(path, say.filings.notRatesByDuration(), name);
  const rates = table.rows.keys.map((duration, at) => ({ duration, rate: table.rows.next[at] as number }));
  const odd = rates.find(({ rate }) => Math.abs(rate) > HIGHEST_RATE);
  return odd ? problems.error(['tables', name], say.filings.ratesInPercent(odd)) : rates;
}
