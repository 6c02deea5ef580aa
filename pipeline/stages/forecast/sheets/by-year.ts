import { STATUSES } from '../../../../src/basis/member.js';
import { liabilityOf, totalFlow } from '../../../../src/forecast/funding/fund.js';
import type { ProjectedYear } from '../../../../src/forecast/projection.js';
import { sum } from '../../../../src/sum.js';
import type { Cell, Chart, Format, Sheet } from '../../../io/workbook/types.js';
import { methodFields, note, ratio } from '../../reports/sheets/parts.js';
import { SUMMARY } from '../../reports/words/summary.js';
import { TERMS } from '../../reports/words/terms.js';
import { known } from '../forecast-csv.js';
import type { Forecast, Funding, PolicyResult } from '../result.js';
import { FORECAST } from '../words/forecast.js';
import {
  chartOf,
  head,
  keepsItsPayroll,
  policyName,
  ratioAxis,
  targetName,
  yearly,
  yearTable,
  type Yearly,
} from './parts.js';

/** A column for today's members and one for future ones, or none in a closed fund. */
function byGeneration(forecast: Forecast, group: string, of: (year: ProjectedYear) => number): Yearly[] {
  if (!forecast.settings.entrants) return [];
  const { generations } = FORECAST[forecast.valuation.language];
  return (['current', 'future'] as const).map((name) =>
    yearly(generations[name], 'count', (t) => of(forecast[name][t]), group),
  );
}

export function populationSheet(forecast: Forecast): Sheet {
  const { valuation, whole } = forecast;
  const [words, terms] = [FORECAST[valuation.language], TERMS[valuation.language]];
  const all = ({ members }: ProjectedYear): number => sum(Object.values(members));
  const statuses = STATUSES.filter((status) => whole.some(({ members }) => members[status] > 0)).map((status) =>
    yearly(terms.statuses[status], 'count', (t) => whole[t].members[status]),
  );
  const generations = byGeneration(forecast, terms.members, all);
  const table = yearTable(forecast, [...statuses, yearly(terms.total, 'count', (t) => all(whole[t])), ...generations]);
  return {
    name: words.population,
    blocks: [
      ...head(words.populationTitle, forecast),
      chartOf('stacked-column', words.byStatus, table, statuses),
      chartOf('stacked-column', words.byGeneration, table, generations),
      table,
    ],
  };
}

export function flowsSheet(forecast: Forecast): Sheet {
  const { valuation, whole, funding } = forecast;
  const [words, terms] = [FORECAST[valuation.language], TERMS[valuation.language]];
  const path = funding?.policies[0].path;
  const ofAssets = (['earnings', 'expenses', 'shortfall'] as const).flatMap((name) =>
    path?.[name].some(Boolean) ? yearly(words[name], 'count', (t) => path[name][t]) : [],
  );
  const flows = [
    yearly(terms.benefits, 'count', (t) => whole[t].benefits.paid),
    yearly(
      terms.contributions,
      'count',
      (t) => path?.contributions[t] ?? totalFlow(Object.values(whole[t].contributions)).paid,
    ),
    ...ofAssets,
  ];
  const generations = byGeneration(forecast, terms.benefits, ({ benefits }) => benefits.paid);
  const table = yearTable(forecast, [
    yearly(terms.salaries, 'count', (t) => whole[t].salaries.paid),
    ...flows,
    ...generations,
  ]);
  return {
    name: words.flows,
    blocks: [
      ...head(words.flowsTitle, forecast, ...underFirstPolicy(forecast)),
      chartOf('line', words.flowsChart, table, flows),
      chartOf('stacked-column', words.benefitsChart, table, generations),
      table,
    ],
  };
}

export function liabilitiesSheet(forecast: Forecast): Sheet {
  const { valuation, whole, funding, target } = forecast;
  const { language } = valuation;
  const [words, terms] = [FORECAST[language], TERMS[language]];
  const title = words.liabilitiesChart(targetName(target, language));
  const liability = yearly(SUMMARY[language].obligation, 'count', (t) => liabilityOf(whole[t], target));
  const assets = funding ? [yearly(SUMMARY[language].assets, 'count', (t) => funding.policies[0].path.assets[t])] : [];
  const generations = byGeneration(forecast, liability.heading, (year) => liabilityOf(year, target));
  const table = yearTable(forecast, [
    liability,
    ...assets,
    ...generations,
    ...(['pvfb', 'reserve'] as const).map((name) => yearly(terms[name], 'count', (t) => whole[t].figures[name])),
    ...methodFields(valuation).map(({ heading, of, group }) => yearly(heading, 'count', (t) => of(whole[t]), group)),
  ]);
  return {
    name: words.liabilities,
    blocks: [
      ...head(words.liabilitiesTitle, forecast, ...underFirstPolicy(forecast)),
      chartOf('line', title, table, [liability, ...assets, ...generations.slice(0, 1)]),
      table,
    ],
  };
}

/** Its charts are for the summary to show. */
export function policiesSheet(forecast: Forecast, funding: Funding): { sheet: Sheet; charts: Chart[] } {
  const { policies } = funding;
  const { valuation, whole } = forecast;
  const { language } = valuation;
  const [words, summary, terms] = [FORECAST[language], SUMMARY[language], TERMS[language]];
  const each = (group: string, format: Format, of: (path: PolicyResult['path'], t: number) => Cell): Yearly[] =>
    policies.map(({ policy, path }) => yearly(policyName(policy, language), format, (t) => of(path, t), group));
  const ratios = each(summary.fundedRatio, 'percent', (path, t) => known(path.fundedRatio[t]));
  const shares = keepsItsPayroll(forecast)
    ? each(words.shareOfPay, 'percent', (path, t) => ratio(path.cost[t], whole[t].salaries.paid))
    : [];
  const most = Math.max(...policies.flatMap(({ path }) => [...path.fundedRatio]).filter(Number.isFinite));
  const costs = each(terms.contributions, 'count', (path, t) => path.cost[t]);
  const table = yearTable(forecast, [
    ...ratios,
    ...shares,
    ...costs,
    ...each(summary.assets, 'count', (path, t) => path.assets[t]),
  ]);
  return {
    sheet: { name: words.policies, blocks: [...head(words.policiesTitle, forecast), table, note(words.costNote)] },
    charts: [
      { ...chartOf('line', summary.fundedRatio, table, ratios), highest: ratioAxis(funding, 1.05 * most) },
      shares.length > 0
        ? chartOf('line', words.shareOfPay, table, shares)
        : chartOf('line', terms.contributions, table, costs),
    ],
  };
}

function underFirstPolicy({ valuation: { language }, funding }: Forecast): string[] {
  return funding ? [FORECAST[language].under(policyName(funding.policies[0].policy, language))] : [];
}
