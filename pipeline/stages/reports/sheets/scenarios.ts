import { MEMBER_METHODS, methodColumn } from '../../../../src/basis/basis.js';
import type { Figures } from '../../../../src/basis/results.js';
import type { ScenarioResult, Valuation } from '../../valuation/result.js';
import type { Block, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, moneyField, opening, ratio, tableOf, type Field } from './parts.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

type Row = { label: string; figures: Figures };
type Assumption = NonNullable<ScenarioResult['sensitivity']>['of'];

export function scenariosSheet(valuation: Valuation): Sheet | undefined {
  const { scenarios, totals, language } = valuation;
  if (scenarios.length === 0) return undefined;
  const [terms, words] = [TERMS[language], RESULTS[language].scenarios];
  const labelOf = ({ name, sensitivity }: ScenarioResult): string =>
    sensitivity
      ? `${words.of[sensitivity.of]} ${sensitivity.direction === 'up' ? '+' : '−'}${words.step[sensitivity.of]}`
      : name;
  const rows = [
    { label: words.base, figures: totals },
    ...scenarios.map((scenario) => ({ label: labelOf(scenario), figures: scenario.totals })),
  ];
  /** A figure and its change, then others beside it. A scenario may use a method that the base does not. */
  const compared = (title: string, column: string, others: Field<Row>[]): Table => {
    const change = ({ figures }: Row): number | undefined =>
      figures !== totals && column in totals ? figures[column] - totals[column] : undefined;
    const share = (row: Row): number | undefined => {
      const difference = change(row);
      return difference && ratio(difference, Math.abs(totals[column]));
    };
    return tableOf<Row>(
      [
        field(words.scenario, 'text', ({ label }) => label),
        moneyField(title, column),
        field(words.change, 'money', change),
        field(words.percentChange, 'percent', share),
        ...others,
      ],
      rows.filter(({ figures }) => column in figures),
    );
  };
  const terminal = compared(terms.terminalCost, 'terminal_cost', []);
  const methods = MEMBER_METHODS.flatMap((method) => {
    const normalCost = moneyField(terms.normalCost, methodColumn(method, 'normal_cost'));
    const table = compared(terms.liability, methodColumn(method, 'liability'), [normalCost]);
    return table.rows.length > 0 ? [heading(terms.method[method]), table] : [];
  });
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.title, valuation),
      heading(terms.reserve),
      compared(terms.reserve, 'reserve', [moneyField(terms.pvfb, 'pvfb'), moneyField(terms.pvfc, 'pvfc')]),
      ...sensitivities(valuation),
      ...(terminal.rows.length > 0 ? [heading(terms.terminalCost), terminal] : []),
      ...methods,
    ],
  };
}

/** The assumptions that move the provision most come first. */
function sensitivities({ scenarios, totals, language }: Valuation): Block[] {
  const words = RESULTS[language].scenarios;
  const effects = new Map<Assumption, { of: Assumption; up?: number; down?: number }>();
  for (const { sensitivity, totals: changed } of scenarios) {
    if (!sensitivity) continue;
    const { of, direction } = sensitivity;
    effects.set(of, { ...effects.get(of), of, [direction]: changed.reserve - totals.reserve });
  }
  if (effects.size === 0) return [];
  const reach = ({ up = 0, down = 0 }): number => Math.max(Math.abs(up), Math.abs(down));
  const rows = [...effects.values()].sort((one, other) => reach(other) - reach(one));
  const table = tableOf<(typeof rows)[number]>(
    [
      field(words.assumption, 'text', ({ of }) => `${words.of[of]} ±${words.step[of]}`),
      field(words.direction.down, 'money', ({ down }) => down),
      field(words.direction.up, 'money', ({ up }) => up),
    ],
    rows,
  );
  return [
    heading(words.sensitivity),
    table,
    { kind: 'chart', type: 'tornado', title: words.chart, table, categories: 0, series: [1, 2] },
  ];
}
