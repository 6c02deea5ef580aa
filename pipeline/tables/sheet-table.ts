import { fold } from '../../src/fold.js';
import type { Sheet } from '../input/read-sheets.js';
import { chooseColumn, roleOf } from './choose-column.js';
import { groupBy, type Findings, type Part, type TableFile } from './figures.js';
import { readSpan, unitIn } from './headings.js';
import { findLayout, textAt, type Column } from './layout.js';
import { UNIT_DIGITS } from './options.js';
import type { TableReference } from './reference.js';
import { SheetBody, type Entry } from './sheet-body.js';
import { SheetNumbers } from './sheet-numbers.js';
import { columnShape, gridShape, NO_AGES } from './sheet-shapes.js';

/** Reads a table as people lay one out in a sheet. A column of sexes makes a part of each. */
export function readSheetTable(sheet: Sheet, reference: TableReference, findings: Findings): TableFile {
  const layout = findLayout(sheet) ?? findings.refuse(NO_AGES);
  const rows = layout.body.filter((row) => layout.columns.some(({ role, index }) => role && textAt(row, index)));
  const body = new SheetBody(layout, new SheetNumbers(layout.body, reference.decimal, findings), findings);
  if (sheet.separator === ',') checkDecimalCommas(body);
  if (layout.assumed) findings.warn({ message: 'The first column has no heading, and is taken for the ages.' });

  const filled = layout.columns.filter(
    ({ role, index }) => !role && rows.some((row) => body.numbers.isNumber(row, index)),
  );
  const headed = filled.filter(({ lines }) => lines.length > 0);
  const candidates = headed.length > 0 ? headed : filled;
  if (candidates.length === 0) findings.refuse({ message: 'There is no column of numbers beside the ages.' });
  const { key, columns, place } =
    (reference.column === undefined ? gridShape(body, candidates) : undefined) ??
    columnShape(body, chooseColumn(candidates, reference, body.numbers, findings));

  const entries = body.entries(key, columns);
  if (candidates.length === 1) warnOfBlankEnds(body, key, entries);
  const role = roleOf(columns[0]);
  const values = role === 'px' || role === 'lx' ? role : undefined;
  const unit = statedUnit(layout.title, key, columns[0], entries);
  const sex = body.key(['sex'], columns[0]);
  const groups = groupBy(entries, ({ row }) => (sex ? fold(textAt(row, sex.index)) : ''));
  const parts = [...groups].map(([description, own]): Part => {
    markOpenGroup(body, own, (reference.values ?? values) === 'lx');
    return { description, figures: place(own), values, unit };
  });
  findings.stopOnErrors();
  return { parts };
}

/** In a file with commas between cells, an unquoted 0,0123 would otherwise be read as 0. */
function checkDecimalCommas({ layout, findings }: SheetBody): void {
  const width = layout.columns.findLastIndex(({ lines }) => lines.length > 0) + 1;
  const split = layout.body.find((row) => width > 0 && readSpan(textAt(row, 0)) && /^\d+%?$/.test(textAt(row, width)));
  if (!split) return;
  findings.refuse({
    line: split.line,
    message: 'The row has more cells than there are headings, as if a decimal comma had split a number.',
    cure: 'Save the file with semicolons between cells, or with decimal points.',
  });
}

/** In a wide sheet each table has its own ages. In a table alone, an age with no figure may be a slip. */
function warnOfBlankEnds({ layout, findings }: SheetBody, key: Column, entries: Entry[]): void {
  const filled = new Set(entries.map(({ row }) => row));
  const aged = layout.body.filter((row) => readSpan(textAt(row, key.index)));
  for (const row of new Set([aged[0], aged.at(-1)])) {
    if (!row || filled.has(row)) continue;
    findings.warn({ line: row.line, message: `Age ${textAt(row, key.index)} has no figure, so the table lacks it.` });
  }
}

function statedUnit(title: string, key: Column, column: Column, entries: Entry[]): Part['unit'] {
  const own = unitIn(column.heading);
  const digits = own ?? unitIn(`${title} ${key.heading}`);
  // A cell that Excel shows as 2% holds 0.02.
  const formatted =
    digits === UNIT_DIGITS.percent && entries.some(({ row }) => row.cells[column.index]?.type === 'number');
  return digits === undefined ? undefined : { digits, doubtful: own === undefined || formatted };
}

/**
 * IBGE writes its open group as a plain 90, with a probability of 1. What gives it away is that those who reach it
 * expect to live more than a year.
 */
function markOpenGroup({ layout, numbers }: SheetBody, entries: Entry[], survivors: boolean): void {
  const last = entries.reduce((oldest, entry) => (entry.figure.age > oldest.figure.age ? entry : oldest));
  const expectations = layout.columns.filter((column) => roleOf(column) === 'expectation');
  const expectation = expectations.find(({ index }) => index > last.column.index) ?? expectations.at(-1);
  if (!expectation || !((numbers.column(expectation.index).get(last.row) ?? 0) > 1)) return;
  const { value, age } = last.figure;
  const certain = value === 0 || (value >= 1 && Number.isInteger(Math.log10(value)));
  if (survivors || certain) entries.forEach(({ figure }) => (figure.open ||= figure.age === age));
}
