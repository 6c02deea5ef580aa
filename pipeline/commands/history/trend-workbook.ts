import { MEMBER_METHODS, methodColumn } from '../../../src/basis/basis.js';
import { STATUSES } from '../../../src/basis/member.js';
import type { Language } from '../../../src/language.js';
import { VERSION } from '../../io/package-path.js';
import type { ValuationSummary } from '../../stages/reports/summary.js';
import { field, note, ratio, tableOf, type Field } from '../../stages/reports/sheets/parts.js';
import { SUMMARY } from '../../stages/reports/words/summary.js';
import { TERMS } from '../../stages/reports/words/terms.js';
import { displayed, type Block, type Format, type Sheet } from '../../io/workbook/index.js';
import { type Workbook } from '../../io/workbook/types.js';
import { remarkOn, sourceName, type Outcome } from './outcome.js';
import type { Series } from './series.js';
import { statementsSheet } from './statements.js';
import { membersOf } from './trend-csv.js';
import { HISTORY } from './words.js';

type Figure = Field<Outcome>;

interface Page {
  sheet: string;
  title: string;
  figures: Figure[];
  charts: { type: 'column' | 'stacked-column' | 'line'; title: string; of: Figure[] }[];
  note: string;
}

export function trendWorkbook({ name, language }: Series, outcomes: Outcome[]): Workbook {
  const words = HISTORY[language];
  const opening = (title: string): Block[] => [
    { kind: 'title', text: title },
    ...(name === undefined ? [] : [note(name)]),
    ...notice(outcomes, language),
  ];
  const pages = [provisionsPage(language), methodsPage(language), membersPage(language)];
  const runs = tableOf<Outcome>(
    [
      ...keyFields(language),
      field(words.source, 'text', sourceName),
      field(words.remark, 'text', (outcome) => remarkOn(outcome, language)),
    ],
    outcomes,
  );
  const statements = outcomes.flatMap(({ statement }) => statement ?? []);
  const { sheet, title } = words.statements;
  return {
    language,
    title: name ?? words.provisions.title,
    sheets: [
      ...pages.map((page) => sheetOf(page, opening(page.title), outcomes, language)),
      ...(statements.length > 0
        ? [{ name: sheet, blocks: [...opening(title), ...statementsSheet(statements, language)] }]
        : []),
      { name: words.runs, blocks: [...opening(words.runs), runs, note(SUMMARY[language].colophon(VERSION))] },
    ],
  };
}

/** It heads every sheet, since one may be printed or sent alone. */
function notice(outcomes: Outcome[], language: Language): Block[] {
  const words = HISTORY[language];
  const doubtful = outcomes
    .filter(({ status }) => status !== 'current')
    .map((outcome) => {
      const name = outcome.date ? displayed(outcome.date, 'date', language) : sourceName(outcome);
      return `${name} (${words.status[outcome.status].toLowerCase()})`;
    });
  return doubtful.length > 0 ? [{ kind: 'notice', text: words.notice(doubtful.join(', '), words.runs) }] : [];
}

function keyFields(language: Language): Figure[] {
  const words = HISTORY[language];
  return [
    field(words.date, 'date', ({ date }) => date),
    field(words.state, 'text', ({ status }) => ({ value: words.status[status], strong: status !== 'current' })),
  ];
}

function sheetOf(page: Page, opening: Block[], outcomes: Outcome[], language: Language): Sheet {
  const dated = outcomes.filter(({ date }) => date !== undefined);
  const filled = page.figures.filter(({ of }) => dated.some((outcome) => of(outcome) !== undefined));
  const fields = [...keyFields(language), ...filled];
  const table = tableOf(fields, dated);
  const charts = page.charts.map(({ type, title, of }): Block => {
    const series = of.filter((each) => dated.some(each.of)).map((each) => fields.indexOf(each));
    return { kind: 'chart', type, title, table, categories: 0, series };
  });
  return { name: page.sheet, blocks: [...opening, table, note(page.note), ...charts] };
}

function figure(
  heading: string,
  format: Format,
  of: (run: ValuationSummary) => number | undefined,
  group?: string,
): Figure {
  return field(heading, format, ({ summary }) => summary && of(summary), group);
}

function provisionsPage(language: Language): Page {
  const [terms, summary, words] = [TERMS[language], SUMMARY[language], HISTORY[language].provisions];
  const reserve = figure(terms.reserve, 'money', ({ totals }) => totals.reserve);
  const assets = figure(summary.assets, 'money', (run) => run.assets);
  const funded = (['reserve', ...MEMBER_METHODS] as const).map((against) =>
    figure(
      against === 'reserve' ? terms.reserve : terms.method[against],
      'percent',
      ({ funding }) => funding?.[against]?.funded_ratio,
      summary.fundedRatio,
    ),
  );
  return {
    ...words,
    figures: [
      figure(terms.pvfb, 'money', ({ totals }) => totals.pvfb),
      figure(terms.pvfc, 'money', ({ totals }) => totals.pvfc),
      reserve,
      figure(terms.terminalCost, 'money', ({ totals }) => totals.terminal_cost),
      assets,
      figure(summary.surplus, 'money', ({ funding }) => funding?.reserve.surplus),
      ...funded,
      figure(summary.discountRate, 'percent', (run) => run.equivalent_rate),
      figure(summary.duration, 'decimal', ({ duration }) => duration),
    ],
    charts: [
      { type: 'column', title: words.chart, of: [reserve, assets] },
      { type: 'line', title: summary.fundedRatio, of: funded },
    ],
  };
}

function methodsPage(language: Language): Page {
  const [terms, summary, words] = [TERMS[language], SUMMARY[language], HISTORY[language].methods];
  const byMethod = (
    group: string,
    format: Format,
    of: (run: ValuationSummary, method: (typeof MEMBER_METHODS)[number]) => number | undefined,
  ): Figure[] => MEMBER_METHODS.map((method) => figure(terms.method[method], format, (run) => of(run, method), group));
  const costTitle = `${terms.normalCost}, ${summary.shareOfPay}`;
  const liabilities = byMethod(
    terms.liability,
    'money',
    ({ totals }, method) => totals[methodColumn(method, 'liability')],
  );
  const surpluses = byMethod(summary.surplus, 'money', ({ funding }, method) => funding?.[method]?.surplus);
  const costs = [
    ...byMethod(costTitle, 'percent', ({ totals, first_year_pay: pay }, method) => {
      const cost: number | undefined = totals[methodColumn(method, 'normal_cost')];
      return cost === undefined ? undefined : ratio(cost, pay);
    }),
    figure(terms.method.aggregate, 'percent', ({ aggregate }) => aggregate?.normal_cost_rate, costTitle),
  ];
  return {
    ...words,
    note: summary.methodsNote,
    figures: [...liabilities, ...costs, ...surpluses],
    charts: [
      { type: 'column', title: terms.liability, of: liabilities },
      { type: 'line', title: costTitle, of: costs },
    ],
  };
}

function membersPage(language: Language): Page {
  const [terms, words] = [TERMS[language], HISTORY[language].members];
  const counts = STATUSES.map((status) =>
    figure(terms.statuses[status], 'count', (run) => run.by_status[status].members, terms.members),
  );
  return {
    ...words,
    figures: [
      ...counts,
      figure(terms.total, 'count', membersOf, terms.members),
      figure(terms.salaries, 'money', (run) => run.control_totals.valued.salaries, words.amounts),
      figure(terms.benefits, 'money', (run) => run.control_totals.valued.benefits, words.amounts),
    ],
    charts: [{ type: 'stacked-column', title: words.chart, of: counts }],
  };
}
