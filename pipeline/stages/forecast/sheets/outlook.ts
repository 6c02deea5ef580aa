import { discountFactor } from '../../../../src/basis/time.js';
import { liabilityOf } from '../../../../src/forecast/funding/fund.js';
import { sum } from '../../../../src/sum.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Format, Table, Value } from '../../../io/workbook/types.js';
import { ratio } from '../../reports/sheets/parts.js';
import { known } from '../forecast-csv.js';
import type { Forecast, Funding, PolicyResult } from '../result.js';
import { FORECAST } from '../words/forecast.js';
import { keepsItsPayroll, policyName, targetName } from './parts.js';

/** A row of a table that has a column for each policy. One with nothing in it is left out. */
export type Measure<Result> = [label: string, format: Format, of: (result: Result) => Value, indent?: boolean];

export function sideBySide<Result extends Pick<PolicyResult, 'policy'>>(
  { valuation }: Forecast,
  results: Result[],
  measures: Measure<Result>[],
): Table {
  return {
    kind: 'table',
    columns: [
      { heading: '', format: 'text' },
      ...results.map(({ policy }) => ({ heading: policyName(policy, valuation.language), format: 'count' as const })),
    ],
    rows: measures
      .filter(([, , of]) => results.some((result) => of(result) !== undefined))
      .map(([label, format, of, indent]) => [
        { value: label, indent },
        ...results.map((result) => ({ value: of(result), format })),
      ]),
  };
}

/** The years that a reader is shown: the tenth, if the forecast goes well past it, and the last. */
function milestones({ settings: { years } }: Forecast): number[] {
  return years >= 15 ? [10, years] : [years];
}

/** The highest of each year's costs, and its year. Where costs are shown as shares of pay, so is this. */
export function peakRows<Result>(
  forecast: Forecast,
  label: (asShare: boolean) => string,
  costs: (result: Result) => ArrayLike<number>,
): Measure<Result>[] {
  const { whole, valuation } = forecast;
  const asShare = keepsItsPayroll(forecast);
  const shown = (result: Result): number[] =>
    whole.map(({ salaries }, t) => costs(result)[t] / (asShare ? salaries.paid : 1));
  const peak = (result: Result): number => Math.max(...shown(result));
  const yearOf = (result: Result): Value => {
    // Level payments differ in their last bits.
    const nearly = peak(result) * (1 - 1e-9);
    return nearly > 0 ? valuation.basis.firstYear + shown(result).findIndex((cost) => cost >= nearly) : undefined;
  };
  return [
    [label(asShare), asShare ? 'percent' : 'count', peak],
    [FORECAST[valuation.language].reachedIn, 'whole', yearOf, true],
  ];
}

export function startingPoint({ valuation: { language, assets }, whole, target }: Forecast): string | undefined {
  const liability = liabilityOf(whole[0], target);
  if (assets === undefined) return FORECAST[language].noAssets;
  if (liability <= 0) return undefined;
  const [has, owes] = [assets, liability].map((amount) => displayed(amount, 'count', language));
  return FORECAST[language].today(
    has,
    displayed(assets / liability, 'percent', language),
    owes,
    targetName(target, language),
  );
}

export function expectedTable(forecast: Forecast, { policies }: Funding): Table {
  const { valuation, whole, target } = forecast;
  const [words, first, last] = [FORECAST[valuation.language], valuation.basis.firstYear, whole.length - 1];
  const never = words.notBy(first + last);
  const fullyFunded = ({ policy: { method = target }, fundingPeriod: years }: PolicyResult): string => {
    const when = years === undefined ? never : years === 0 ? words.already : words.inYears(first + years, years);
    // It is then not the liability of the funded ratios above it.
    return method === target || method === 'aggregate' ? when : `${when} · ${targetName(method, valuation.language)}`;
  };
  return sideBySide(forecast, policies, [
    [words.costIn(first), 'count', ({ path }) => path.cost[0]],
    [words.asShare, 'percent', ({ path }) => ratio(path.cost[0], whole[0].salaries.paid), true],
    ...peakRows<PolicyResult>(forecast, words.highest, ({ path }) => path.cost),
    [
      words.presentValue(first + last - 1),
      'count',
      ({ path }) =>
        sum([...whole.keys()].slice(0, last), (t) => path.costAtStart[t] * discountFactor(valuation.basis, t)),
    ],
    [
      words.deficitLeft(first + last),
      'count',
      ({ path }) => (liabilityOf(whole[last], target) - path.assets[last]) * discountFactor(valuation.basis, last),
    ],
    ...milestones(forecast).map((t): Measure<PolicyResult> => [
      words.ratioIn(first + t),
      'percent',
      ({ path }) => known(path.fundedRatio[t]),
    ]),
    [words.fullyFunded, 'whole', fullyFunded],
    [words.runsOut, 'whole', ({ path }) => (path.runsOut < 0 ? never : first + path.runsOut)],
    [words.singleRate, 'percent', ({ singleRate }) => singleRate?.rate],
  ]);
}
