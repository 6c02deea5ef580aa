import { PLAN_POLICY, type Policy, type Target } from '../../../../src/forecast/funding/policy.js';
import type { Language } from '../../../../src/language.js';
import type { Block, Cell, Chart, Format, Table } from '../../../io/workbook/types.js';
import { leftOutNotice } from '../../reports/sheets/key-figures.js';
import { field, opening, tableOf, type Field } from '../../reports/sheets/parts.js';
import { SUMMARY } from '../../reports/words/summary.js';
import { TERMS } from '../../reports/words/terms.js';
import type { Forecast, Funding } from '../result.js';
import { FORECAST } from '../words/forecast.js';
import { RULES } from '../words/policies.js';

/** A column with a row for each t. */
export type Yearly = Field<number>;

export function yearly(heading: string, format: Format, of: (t: number) => Cell, group?: string): Yearly {
  return field(heading, format, of, group);
}

export function yearTable({ valuation, whole }: Forecast, fields: Yearly[]): Table {
  const year = yearly(TERMS[valuation.language].heading.year, 'whole', (t) => valuation.basis.firstYear + t);
  return { ...tableOf([year, ...fields], [...whole.keys()]), keyColumns: 1 };
}

export function chartOf(type: 'line' | 'stacked-column', title: string, table: Table, fields: Yearly[]): Chart {
  return {
    kind: 'chart',
    type,
    title,
    table,
    categories: 0,
    fromZero: true,
    series: fields.map((each) => table.columns.indexOf(each)),
  };
}

/** What the figures leave out. */
export function omissions({ valuation }: Forecast): string[] {
  const terminal = valuation.basis.plan.benefits.flatMap(({ name, financing }) =>
    financing === 'terminal' ? name : [],
  );
  const { language } = valuation;
  const ofBenefits = `${FORECAST[language].terminal(terminal.join(', '))} ${SUMMARY[language].terminalCaution}`;
  return [
    leftOutNotice(valuation),
    terminal.length > 0 ? ofBenefits : undefined,
    valuation.filings?.rpps && FORECAST[language].regime,
  ].filter((text) => text !== undefined);
}

/** The omissions head every sheet, since one may be printed or sent alone. */
export function head(title: string, forecast: Forecast, ...notes: string[]): Block[] {
  const notices = omissions(forecast).map((text): Block => ({ kind: 'notice', text }));
  return [...opening(title, forecast.valuation, ...notes), ...notices];
}

export function policyName(policy: Policy, language: Language): string {
  return policy === PLAN_POLICY ? RULES[language].planPolicy : policy.name;
}

export function targetName(target: Target, language: Language): string {
  return target === 'reserve' ? TERMS[language].reserve : TERMS[language].method[target];
}

/** As a closed fund's payroll dwindles, any cost becomes a huge share of it, which says nothing. */
export function keepsItsPayroll({ whole }: Forecast): boolean {
  return whole.every(({ salaries }) => salaries.paid > whole[0].salaries.paid / 3);
}

/** The top of an axis of funded ratios. A surplus can grow without bound, and would flatten all that matters. */
export function ratioAxis({ policies }: Funding, most: number): number | undefined {
  return roundedUp(Math.min(most, 2 * Math.max(1, policies[0].path.fundedRatio[0] || 1)));
}

/** To a number at which an axis may end. */
export function roundedUp(value: number): number | undefined {
  const step = 10 ** Math.floor(Math.log10(value)) / 2;
  return value > 0 ? Number((Math.ceil(value / step) * step).toPrecision(2)) : undefined;
}
