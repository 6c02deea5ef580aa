import type { Basis } from '../basis/basis.js';
import { discountFactor, FUTURE_YEARS } from '../basis/time.js';
import { inServiceFlows, terminalCostOf } from '../fund/cash-flows.js';
import type { Tally } from '../fund/tally.js';
import { sum } from '../sum.js';
import { deficitOf, limitOptions, paymentsOf, schedule, SHAPES } from './amortisation.js';
import type { Deficit, Horizons, LimitOption, ScheduleYear, Shape } from './amortisation.js';
import { assumptionChecks, inactivesLifeExpectancy, type Check, type TypicalCareer } from './assumption-checks.js';
import { costPlan, type CostPlan } from './cost-plan.js';
import { allowedRate, meanTerm, netBenefits, type AllowedRate } from './duration.js';
import { eachYear, type FlowFile } from './flow-file.js';
import { classFlows, fundFlows } from './fund-flows.js';
import { balances, type Balance } from './ledger-accounts.js';
import { memberColumns } from './member-columns.js';
import { projection, type Projection } from './projection.js';
import type { Coded, FundRules, MemberClass, RegimeRules } from './rules.js';
import { statement } from './statement.js';

export interface FundMembers {
  /** With the fund's own discount rate and financing. */
  basis: Basis;
  parts: { memberClass: MemberClass; tally: Tally }[];
  careers: TypicalCareer[];
}

export interface Amortisation {
  deficit: Deficit;
  options: LimitOption[];
  chosen: LimitOption;
  /** Without those by a share of pay, if there is no pay. */
  schedules: { shape: Shape | 'in-force'; years: ScheduleYear[] }[];
}

/** Everything that one fund files. */
export interface FundFiling {
  fund: FundRules;
  basis: Basis;
  members: { active: number; inactive: number };
  file: FlowFile;
  /** The share of the contributions on pay that is for benefits outside the file. */
  setAside: number;
  /** The DRAA's. */
  lines: Coded;
  /** The steps from the members' own provisions, PVFB less PVFC, to the file's result. */
  bridge: Record<'reserve' | 'setAside' | 'compensation' | 'expenses' | 'timing' | 'rounding', number>;
  accounts: Balance[];
  projection: Projection;
  horizons: Horizons;
  allowedRate?: AllowedRate;
  checks: Check[];
  costPlan: CostPlan;
  /** None for a fund whose shortfall the treasury covers. */
  amortisation?: Amortisation;
}

export function fundFiling(fund: FundRules, { basis, parts, careers }: FundMembers, rules: RegimeRules): FundFiling {
  const known = new Map<number, number>();
  const discount = (time: number): number =>
    known.get(time) ?? (known.set(time, discountFactor(basis, time)).get(time) as number);
  const tallies = parts.map(({ tally }) => tally);
  const groups = tallies.flatMap((tally) => tally.ageGroups());
  const classes = parts.map(({ memberClass, tally }) => classFlows(memberClass, tally));
  const members = memberColumns(classes, rules, discount);

  const onPay = classes.flatMap((each) => [...each.onPay.values()].map(({ presentValue }) => presentValue));
  const terminalCost = sum(tallies, (tally) => sum(basis.plan.benefits, ({ name }) => terminalCostOf(tally, name)));
  const isSetAside = rules.ratesIncludeTerminalCost && terminalCost > 0;
  const setAside = isSetAside ? Math.min(1, terminalCost / sum(onPay, ([first]) => first)) : 0;
  const { file, presentValues, unroundedResult } = fundFlows(basis, fund, rules.firstInstant, members, setAside);
  const values: Coded = Object.fromEntries(Object.entries(presentValues).map(([code, years]) => [code, sum(years)]));
  const lines = statement({
    presentValues: values,
    firstYear: { income: file.columns[190000][0], outgo: file.columns[240000][0] },
    stated: { ...fund.assets, ...fund.otherFunds },
  });

  const net = netBenefits(file.columns, rules.durationIncludesCompensation);
  const horizons = {
    duration: meanTerm(net, fund.previousRate ?? basis.economy.discountRate, rules.durationPoint),
    lifeExpectancy: inactivesLifeExpectancy(basis, groups),
    toRetirement: meanTimeToRetirement(basis, tallies),
  };
  const allowed =
    rules.parameterRates && horizons.duration !== undefined
      ? allowedRate(rules.parameterRates, horizons.duration, fund, file.assets)
      : undefined;
  const toBeGranted = values[220000] - values[229000];
  const count = (isActive: boolean): number =>
    sum(groups, (group) => ((group.status === 'active') === isActive ? group.members : 0));
  const expenses = presentValues[239901][0];
  return {
    ...{ fund, basis, file, setAside, lines, horizons, allowedRate: allowed },
    members: { active: count(true), inactive: count(false) },
    bridge: {
      reserve: sum(groups, ({ figures }) => figures.reserve),
      setAside: setAside * sum(onPay.flat()),
      compensation: values[219901] + values[229000] - values[119900] - values[129000],
      expenses: values[239901],
      timing: unroundedResult - (file.assets + values[250001]),
      rounding: file.result - unroundedResult,
    },
    accounts: balances(fund.accounts, lines),
    projection: projection(file, rules.projectionIncludesReturn),
    checks: [
      {
        assumption: 'interest',
        found: Math.max(...[basis.economy.discountRate].flat()),
        limit: allowed?.rate,
        bound: 'most',
      },
      ...assumptionChecks(basis, groups, careers, rules.limits),
      {
        assumption: 'compensation',
        found: toBeGranted && values[129000] / toBeGranted,
        limit: rules.limits.compensation,
        bound: 'most',
      },
    ],
    costPlan: costPlan(
      { basis, regime: fund.regime, tallies, classes, members: members.presentValue, lines, expenses, discount },
      rules,
    ),
    amortisation: fund.coversShortfall ? undefined : amortisation(file, lines, horizons, rules, discount),
  };
}

function amortisation(
  { columns }: FlowFile,
  lines: Coded,
  horizons: Horizons,
  { amortisation: rules }: RegimeRules,
  discount: (time: number) => number,
): Amortisation {
  const deficit = deficitOf(lines, rules.grantedFirst);
  const options = limitOptions(deficit, horizons, rules);
  const chosen = options.find(({ basis }) => basis === rules.limit) ?? options[0];
  const parts = chosen.parts.map(({ amount, years }) => ({ amount, years: rules.years ?? years }));
  const terms = { ...rules, firstYear: columns[100201][0], payroll: columns[109001][0], discount };
  const debt = deficit.whole - chosen.limit;
  const inForce = columns[130101].slice(0, columns[130101].findLastIndex((amount) => amount > 0) + 1);
  const schedules = [
    ...SHAPES.filter((shape) => shape === 'level' || terms.payroll > 0).map((shape) => ({
      shape,
      years: schedule(debt, paymentsOf(shape, parts, terms), terms),
    })),
    { shape: 'in-force' as const, years: debt > 0 ? schedule(debt, inForce, terms) : [] },
  ];
  return { deficit, options, chosen, schedules: schedules.filter(({ years }) => years.length > 0) };
}

/** Over the retirements that are expected. */
function meanTimeToRetirement(basis: Basis, tallies: Tally[]): number | undefined {
  const each = tallies.map((tally) => inServiceFlows(tally)('exits', 'retirement').paid);
  const retiring = eachYear((t) => sum(each, (years) => years[t]), FUTURE_YEARS);
  return meanTerm(retiring, 0, basis.decrements.retirementTiming === 'competing' ? 0.5 : 0);
}
