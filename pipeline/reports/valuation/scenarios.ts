import { MEMBER_METHODS } from '../../../src/valuation/basis.js';
import { methodColumn } from '../../../src/valuation/columns.js';
import type { Figures } from '../../../src/valuation/results.js';
import type { ScenarioResult, Valuation } from '../../result.js';
import type { Block, Sheet } from '../workbook/types.js';
import { field, heading, moneyFields, opening, tableOf } from './parts.js';
import { RESULTS } from './words/results.js';

type Row = { label: string; figures: Figures };
type Assumption = NonNullable<ScenarioResult['sensitivity']>['of'];

export function scenariosSheet(valuation: Valuation): Sheet | undefined {
  const { scenarios, totals, language } = valuation;
  if (scenarios.length === 0) return undefined;
  const words = RESULTS[language].scenarios;
  const labelOf = ({ name, sensitivity }: ScenarioResult): string =>
    sensitivity
      ? `${words.of[sensitivity.of]} ${sensitivity.direction === 'up' ? '+' : '−'}${words.step[sensitivity.of]}`
      : name;
  const rows = scenarios.map((scenario) => ({ label: labelOf(scenario), figures: scenario.totals }));
  const fields = [field<Row>(words.scenario, 'text', ({ label }) => label), ...moneyFields(withEveryMethod(valuation))];
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.title, valuation),
      heading(words.results),
      tableOf<Row>(fields, [{ label: words.base, figures: totals }, ...rows]),
      heading(words.changes),
      tableOf<Row>(
        fields,
        rows.map(({ label, figures }) => ({ label, figures: change(figures, totals) })),
      ),
      ...sensitivities(valuation),
    ],
  };
}

/** A scenario may use a method that the base does not. */
function withEveryMethod(valuation: Valuation): Valuation {
  const { basis, scenarios } = valuation;
  const used = MEMBER_METHODS.filter((method) =>
    scenarios.some(({ totals }) => methodColumn(method, 'liability') in totals),
  );
  return { ...valuation, basis: { ...basis, methods: [...new Set([...basis.methods, ...used])] } };
}

function change(figures: Figures, base: Figures): Figures {
  const common = Object.keys(figures).filter((column) => column in base);
  return Object.fromEntries(common.map((column) => [column, figures[column] - base[column]]));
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
