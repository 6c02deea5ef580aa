import { win32 } from 'node:path';
import { POINTS } from '../../../../src/forecast/risk/liability-spread.js';
import { PERCENTILES, type Fan, type PolicyRisk } from '../../../../src/forecast/risk/policy-risk.js';
import { sum } from '../../../../src/sum.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Chart, Format, Sheet, Table } from '../../../io/workbook/types.js';
import { portfolioOf } from '../../config/forecast/read-risk.js';
import { heading, note, ratio, type Statement } from '../../reports/sheets/parts.js';
import { SUMMARY } from '../../reports/words/summary.js';
import { TERMS } from '../../reports/words/terms.js';
import { known } from '../forecast-csv.js';
import type { Forecast, Funding, Risk } from '../result.js';
import { FORECAST } from '../words/forecast.js';
import { RISK } from '../words/risk.js';
import { peakRows, sideBySide, type Measure } from './outlook.js';
import { head, keepsItsPayroll, policyName, ratioAxis, roundedUp, yearly, yearTable, type Yearly } from './parts.js';

type Returns = NonNullable<Risk['returns']>;

const at = ({ percentiles }: Fan, percent: (typeof PERCENTILES)[number]): number[] =>
  percentiles[PERCENTILES.indexOf(percent)];

export function riskTable(forecast: Forecast, { trials, policies }: Returns): { title: string; table: Table } {
  const { valuation, settings } = forecast;
  const { language, basis } = valuation;
  const [words, last] = [RISK[language], settings.years];
  const chances = policies[0].chances.map(({ event, threshold }, index): Measure<PolicyRisk> => [
    event === 'runsOut'
      ? words.runsOut(basis.firstYear + last)
      : words[event](displayed(threshold, 'percent', language)),
    'percent',
    (risk) => risk.chances[index].byYear[last],
  ]);
  return {
    title: words.heading(displayed(trials, 'count', language)),
    table: sideBySide(forecast, policies, [
      ...chances,
      [words.ratioIn(basis.firstYear + last), 'percent', ({ fundedRatio }) => known(at(fundedRatio, 50)[last])],
      [words.bad, 'percent', ({ fundedRatio }) => known(at(fundedRatio, 5)[last]), true],
      ...peakRows<PolicyRisk>(forecast, words.highest, ({ cost }) => at(cost, 95)),
    ]),
  };
}

export function riskAssumptions({ valuation: { language }, settings, risk }: Forecast): Statement[] {
  if (!settings.risk || !risk) return [];
  const words = RISK[language];
  const percent = (share: number): string => displayed(share, 'percent', language);
  const [names, { classes }] = [Object.keys(settings.risk.asset_classes), portfolioOf(settings.risk)];
  const each = classes.map(({ weight, expectedReturn, volatility }, index) =>
    words.assetClass(names[index], percent(weight), percent(expectedReturn), percent(volatility)),
  );
  const mean = sum(classes, ({ weight, expectedReturn }) => weight * expectedReturn);
  const file = settings.risk.returns?.file;
  const { lives } = risk;
  const [low, high] = ([5, 95] as const).map(
    (point) => lives && ratio(lives.points[POINTS.indexOf(point)], lives.pvfb),
  );
  return [
    [
      words.random,
      risk.returns && (file ? words.imported(win32.basename(file)) : words.classes(percent(mean), each.join('; '))),
    ],
    [words.lives, low === undefined || high === undefined ? undefined : words.spread(percent(low), percent(high))],
  ];
}

/** The fans of each policy, and the figures that they draw. */
export function riskSheets(forecast: Forecast, funding: Funding, { policies }: Returns): Sheet[] {
  const { valuation, whole } = forecast;
  const { language } = valuation;
  const words = RISK[language];
  const asShare = keepsItsPayroll(forecast);
  const titles = [
    SUMMARY[language].fundedRatio,
    asShare ? FORECAST[language].shareOfPay : TERMS[language].contributions,
  ];
  const columns = (
    group: string,
    format: Format,
    fan: Fan,
    expected: Float64Array,
    unit: (t: number) => number,
  ): Yearly[] =>
    [...fan.percentiles, expected].map((series, index) => {
      const percent = PERCENTILES[index];
      const name = percent === undefined ? words.expected : percent === 50 ? words.median : words.percentile(percent);
      return yearly(name, format, (t) => known(series[t] / unit(t)), group);
    });
  const costUnit = (t: number): number => (asShare ? whole[t].salaries.paid : 1);
  const most = (of: (risk: PolicyRisk) => number[]): number =>
    Math.max(...policies.flatMap(of).filter(Number.isFinite));
  // One scale for all policies, or the riskiest could look like the safest.
  const tops = [
    ratioAxis(
      funding,
      most(({ fundedRatio }) => at(fundedRatio, 95)),
    ),
    roundedUp(most(({ cost }) => at(cost, 95).map((amount, t) => amount / costUnit(t)))),
  ];

  const parts = policies.map((risk, index) => {
    const { path } = funding.policies[index];
    const name = policyName(risk.policy, language);
    const fans = [
      columns(titles[0], 'percent', risk.fundedRatio, path.fundedRatio, () => 1),
      columns(titles[1], asShare ? 'percent' : 'count', risk.cost, path.cost, costUnit),
    ];
    const table = yearTable(forecast, [
      ...fans.flat(),
      yearly(words.emptyBy, 'percent', (t) => risk.chances[0].byYear[t]),
    ]);
    const charts = fans.map((fan, measure): Chart => {
      const [lowest, low, median, high, highest, expected] = fan.map((column) => table.columns.indexOf(column));
      const [edges, series] = [
        [lowest, low, high, highest],
        [median, expected],
      ];
      return {
        kind: 'chart',
        type: 'fan',
        title: `${titles[measure]} · ${name}`,
        table,
        categories: 0,
        edges,
        bands: words.bands,
        series,
        highest: tops[measure],
      };
    });
    return { charts, figures: [heading(name), table] satisfies Block[] };
  });
  const charts = parts.flatMap((part) => part.charts);
  const notes = [note(words.fanNote), note(FORECAST[language].costNote)];
  return [
    { name: words.sheet, blocks: [...head(words.title, forecast), ...notes, ...charts] },
    { name: words.figures, blocks: [...head(words.title, forecast), ...parts.flatMap((part) => part.figures)] },
  ];
}
