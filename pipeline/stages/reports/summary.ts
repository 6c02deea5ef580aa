import { sum } from '../../../src/sum.js';
import { STATUSES } from '../../../src/basis/member.js';
import type { Figures } from '../../../src/basis/results.js';
import type { Problem } from '../../messages/problems.js';
import type { Valuation } from '../valuation/result.js';
import { filingFigures, type FilingFigures } from './filings/key-figures.js';
import { fundedInAdvance, shareOfPay } from './sheets/parts.js';
import type { Screening } from '../roster/types.js';
import { inLanguage } from '../../messages/catalogue.js';

interface Amounts {
  salaries: number;
  benefits: number;
}

/** The content of `summary.json`. A figure that has no meaning for the fund is left out. */
export interface ValuationSummary extends FilingFigures {
  name: string;
  valuation_date: string;
  /** The money columns of `members.csv`, summed unrounded. */
  totals: Figures;
  /** `excluded` is there when rows were left out on purpose. */
  rows: { read: number; valued: number; rejected: number; excluded?: number };
  /** Σ count × salary or benefit, in roster units. */
  control_totals: Record<'read' | 'valued' | 'rejected', Amounts> & { excluded?: Amounts };
  /** By status: Σ count, and the part of `totals`. */
  by_status: Record<string, { members: number; totals: Figures }>;
  /** The present value of the first year's pay. */
  first_year_pay: number;
  /** Macaulay duration in years of all projected benefits, and of the part in the projected unit credit liability. */
  duration?: number;
  puc_duration?: number;
  /** The one discount rate that gives the same `pvfb`. */
  equivalent_rate?: number;
  assets?: number;
  aggregate?: { liability: number; normal_cost_rate: number; normal_cost: number };
  /** By `reserve` and by method. */
  funding?: Record<string, { liability: number; surplus: number; funded_ratio?: number; amortisation?: number }>;
  /** Each scenario's `totals`. */
  scenarios?: Record<string, Figures>;
  /** The warnings, and the errors of rows that were left out. A long list is cut; `problem_counts` has them all. */
  problems: Problem[];
  problem_counts: { errors: number; warnings: number };
  /** By method and benefit, less those of terminal funding. Each rate is a share of `first_year_pay`. */
  normal_costs: Record<string, Record<string, { normal_cost: number; rate?: number }>>;
  /** `totals.terminal_cost` as a share of `first_year_pay`. */
  terminal_cost_rate?: number;
}

export function summarise(valuation: Valuation): ValuationSummary {
  const { totals, screening, measures, scenarios, warnings } = valuation;
  const { counts } = screening;
  const { aggregate, funding } = measures;
  return {
    name: valuation.name,
    valuation_date: valuation.valuationDate,
    totals,
    ...summariseRows(screening),
    by_status: byStatus(valuation),
    first_year_pay: measures.firstYearPay,
    duration: measures.duration,
    puc_duration: measures.pucDuration,
    equivalent_rate: measures.equivalentRate,
    assets: valuation.assets,
    aggregate: aggregate && {
      liability: aggregate.liability,
      normal_cost_rate: aggregate.rate,
      normal_cost: aggregate.normalCost,
    },
    funding:
      funding &&
      Object.fromEntries(
        funding.map(({ against, liability, surplus, fundedRatio, amortisation }) => [
          against,
          { liability, surplus, funded_ratio: fundedRatio, amortisation },
        ]),
      ),
    scenarios:
      scenarios.length > 0
        ? Object.fromEntries(scenarios.map((scenario) => [scenario.name, scenario.totals]))
        : undefined,
    problems: [...warnings, ...screening.problems].map((problem) => inLanguage(problem, valuation.language)),
    problem_counts: { errors: counts.errors, warnings: counts.warnings + warnings.length },
    normal_costs: normalCosts(valuation),
    terminal_cost_rate: shareOfPay(valuation, totals.terminal_cost),
    ...filingFigures(valuation.filings),
  };
}

function normalCosts(valuation: Valuation): ValuationSummary['normal_costs'] {
  const byMethod = valuation.normalCosts.map(([method, costs]) => {
    const byBenefit = fundedInAdvance(valuation).map((name) => [
      name,
      { normal_cost: costs[name], rate: shareOfPay(valuation, costs[name]) },
    ]);
    return [method, Object.fromEntries(byBenefit)];
  });
  return Object.fromEntries(byMethod);
}

export function summariseRows({
  read,
  valued,
  rejected,
  excluded,
}: Pick<Screening, 'read' | 'valued' | 'rejected' | 'excluded'>): Pick<ValuationSummary, 'rows' | 'control_totals'> {
  const amounts = ({ salaries, benefits }: typeof read): Amounts => ({ salaries, benefits });
  const any = excluded.rows > 0;
  return {
    rows: { read: read.rows, valued: valued.rows, rejected: rejected.rows, ...(any && { excluded: excluded.rows }) },
    control_totals: {
      read: amounts(read),
      valued: amounts(valued),
      rejected: amounts(rejected),
      ...(any && { excluded: amounts(excluded) }),
    },
  };
}

function byStatus({ ageGroups, totals }: Valuation): ValuationSummary['by_status'] {
  const entries = STATUSES.map((status) => {
    const own = ageGroups.filter((group) => group.status === status);
    const figures = Object.keys(totals).map((column) => [column, sum(own, (group) => group.figures[column])]);
    return [status, { members: sum(own, ({ members }) => members), totals: Object.fromEntries(figures) }];
  });
  return Object.fromEntries(entries);
}
