import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import { operandsOf, type Node, type Span, type Step, type Table } from '../../../src/worksheet/graph.js';
import { displayed } from '../../io/workbook/formats.js';
import { formatFor } from './format-for.js';
import type { Page, TextColumn } from './page.js';
import { sheetInWords, totalsOf, type Subject } from './subject.js';
import { unlessFaulty } from '../../../src/basis/fault.js';
import { WORDS } from './words.js';

/** The member's worksheet, in the rows that the figures come from. */
export function showSteps(page: Page, subject: Subject): void {
  const { model, language, evaluation } = subject;
  const totalled = totalsOf(subject).flatMap(({ of, year }) => (year === undefined ? of : []));
  // Only year 0's exits bear on the cost of a terminal benefit.
  const firstYearOnly = 'terminal' in model ? model.terminal.map(({ table }) => table) : [];
  const columnOf = (step: Step, years: number[]): TextColumn<number>[] => {
    const { label, group, format } = step.heading;
    const of = (t: number): number | string | undefined =>
      unlessFaulty(() => (step.optional ? (evaluation.known(step, t) ?? NaN) : evaluation.value(step, t)));
    if (years.every((t) => of(t) === undefined || isOfNobody(step, t, evaluation))) return [];
    const heading = group ? `${group[language]} · ${label[language]}` : label[language];
    return [{ heading, format: format ?? formatFor(years.map(of)), of, summed: totalled.includes(step) }];
  };
  const showTotalled = (tables: Table[]): void => {
    const years = tables.length > 0 ? evaluation.years(tables[0].rows as Span) : [];
    if (years.length === 0) return page.notes(WORDS[language].noRows);
    const sums = tables.flatMap(({ title, steps }) =>
      steps
        .filter((step) => totalled.includes(step) || step === (step.table.rows as Span).state)
        .flatMap((step) => columnOf(step, years))
        .map((column) => ({ ...column, heading: title?.[language] ?? column.heading })),
    );
    page.table(years, [...columnOf(tables[0].steps[0], years), ...sums]);
  };

  for (const sheet of model.sheets) {
    const { name, title = name, about, notes } = sheetInWords(sheet, subject);
    page.heading(title, about);
    if (sheet.brief) showTotalled(sheet.tables);
    for (const table of sheet.brief ? [] : sheet.tables) {
      if (table.title && table.title !== sheet.title) page.notes('', table.title[language]);
      const years = yearsOf(table, evaluation).filter((t) => t === 0 || !firstYearOnly.includes(table));
      const columns = table.steps.flatMap((step) => columnOf(step, years));
      if (years.length === 0) page.notes(WORDS[language].noRows);
      else if (table.rows !== 'one') page.table(years, columns, table.keyColumns);
      else page.facts(columns.map(({ heading, format, of }) => [heading, displayed(of(0), format, language)]));
    }
    if (notes.length > 0) page.notes('', ...notes);
  }
}

function yearsOf(table: Table, evaluation: Evaluation): number[] {
  const { rows, steps, when } = table;
  if (rows === 'one') return [0];
  if (rows === 'all years') return evaluation.yearsKnown(steps);
  return evaluation
    .years(rows)
    .filter((t) => rows.state.table === table || unlessFaulty(() => Number(evaluation.holds(when, t))));
}

/** Whether a step is the factor, or an amount, of dependants that there cannot be. */
function isOfNobody(step: Step, t: number, evaluation: Evaluation): boolean {
  const isFamilyFactor = (node: Node): boolean =>
    typeof node === 'object' && node.kind === 'looked-up' && node.index > 0;
  const own = step.when ? [step.when.test, ...operandsOf(step.when.test)] : [step];
  return own.some(
    (node) =>
      typeof node === 'object' &&
      node.kind === 'step' &&
      isFamilyFactor(node.body as Node) &&
      unlessFaulty(() => evaluation.number(node, t)) === 0,
  );
}
