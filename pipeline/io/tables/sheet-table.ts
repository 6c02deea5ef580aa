import { fold } from '../../../src/fold.js';
import type { Sheet } from '../input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import { chooseColumn, roleOf } from './choose-column.js';
import { groupBy, type Findings, type Part, type TableFile } from './figures.js';
import { isByBirth } from './generations.js';
import { likelyHeadings, readSpan, unitIn } from './headings.js';
import { findLayout, isByServiceAlone, textAt, type Column } from './layout.js';
import { UNIT_DIGITS } from './options.js';
import type { TableReference } from './reference.js';
import { SheetBody, type Entry } from './sheet-body.js';
import { SheetNumbers } from './sheet-numbers.js';
import { columnShape, gridShape } from './sheet-shapes.js';
import { looksLikeSurvivors } from './survivors.js';
import type { TableUse } from './use.js';

/** Reads a table as people lay one out in a sheet. A column of sexes makes a part of each. */
export function readSheetTable(sheet: Sheet, reference: TableReference, use: TableUse, findings: Findings): TableFile {
  const layout = findLayout(sheet, reference.by, findings.inputVersion) ?? refuseHeadings(sheet, findings);
  if (layout.turned) findings.relocate = layout.turned.relocate;
  const rows = layout.body.filter((row) => layout.columns.some(({ role, index }) => role && textAt(row, index)));
  const body = new SheetBody(layout, new SheetNumbers(layout.body, reference.decimal, findings), findings);
  if (sheet.separator === ',' && !layout.turned) checkDecimalCommas(body);
  if (use === 'rate' || use === 'growth') checkUnnamedAges(body);
  if (layout.assumed) findings.warn(say.tableSheet.firstColumnAssumed());

  const filled = layout.columns.filter(
    ({ role, index }) => !role && rows.some((row) => body.numbers.isNumber(row, index)),
  );
  const headed = filled.filter(({ lines }) => lines.length > 0);
  const candidates = headed.length > 0 ? headed : filled;
  if (candidates.length === 0) findings.refuse(say.tableSheet.noNumbers());
  const { key, columns, place } =
    (reference.column === undefined ? gridShape(body, candidates) : undefined) ??
    columnShape(body, chooseColumn(candidates, reference, body.numbers, findings));

  const entries = body.entries(key, columns);
  if (candidates.length === 1 && !isByServiceAlone(layout)) warnOfBlankEnds(body, key, entries);
  const role = roleOf(columns[0]);
  const named = role === 'px' || role === 'lx' ? role : undefined;
  const unit = statedUnit(layout.title, key, columns[0], entries);
  const sex = body.key(['sex'], columns[0]);
  const groups = groupBy(entries, ({ row }) => (sex ? fold(textAt(row, sex.index)) : ''));
  const parts = [...groups].map(([description, own]): Part => {
    markOpenGroup(body, own, (reference.values ?? named) === 'lx');
    const figures = place(own);
    const words = `${layout.title} ${key.heading} ${columns[0].heading} ${body.key(['year'], columns[0])?.heading ?? ''}`;
    const isUnexplained = !role && !unit && !reference.unit && use !== 'growth' && use !== 'improvement';
    const values = named ?? (isUnexplained && looksLikeSurvivors(figures, SURVIVORS.test(words)) ? 'lx' : undefined);
    const byBirth = isByBirth(
      figures,
      { words, key: key.heading, values: reference.values ?? values },
      reference.years,
      findings,
    );
    return { description, figures, values, unit, byBirth };
  });
  findings.stopOnErrors();
  return { parts };
}

const SURVIVORS = /\bl ?\(?x\b|surviv(ors|ants)|sobrevivi?entes|supervivientes/i;

function refuseHeadings({ rows }: Sheet, findings: Findings): never {
  const row = likelyHeadings(rows);
  const headings = row?.cells.flatMap(({ text }) => text || []) ?? [];
  findings.refuse({ line: row?.line, ...say.tableSheet.noAges({ headings }) });
}

/** Exits and pay growth go by service as often as by age, and only old ages tell the two apart. */
function checkUnnamedAges({ layout, findings }: SheetBody): void {
  const keys = layout.body.flatMap((row) => readSpan(textAt(row, 0))?.from ?? []);
  const [first, last] = [keys[0], keys.at(-1) as number];
  const isUnnamed = layout.turned?.unnamed || (layout.assumed && first <= 1 && findings.inputVersion === 2);
  if (!isUnnamed || last >= (first <= 1 ? 80 : 55)) return;
  findings.refuse({ line: layout.body[0].line, ...say.tableSheet.agesOrService({ first, last }) });
}

/** In a file with commas between cells, an unquoted 0,0123 would otherwise be read as 0. */
function checkDecimalCommas({ layout, findings }: SheetBody): void {
  const width = layout.columns.findLastIndex(({ lines }) => lines.length > 0) + 1;
  const split = layout.body.find((row) => width > 0 && readSpan(textAt(row, 0)) && /^\d+%?$/.test(textAt(row, width)));
  if (!split) return;
  findings.refuse({ line: split.line, ...say.tableSheet.splitNumber() });
}

/** In a wide sheet each table has its own ages. In a table alone, an age with no figure may be a slip. */
function warnOfBlankEnds({ layout, findings }: SheetBody, key: Column, entries: Entry[]): void {
  const filled = new Set(entries.map(({ row }) => row));
  const aged = layout.body.filter((row) => readSpan(textAt(row, key.index)));
  for (const row of new Set([aged[0], aged.at(-1)])) {
    if (!row || filled.has(row)) continue;
    findings.warn({ line: row.line, ...say.tableSheet.blankEnd({ age: textAt(row, key.index) }) });
  }
}

function statedUnit(title: string, key: Column, column: Column, entries: Entry[]): Part['unit'] {
  const own = unitIn(column.heading);
  const digits = own ?? unitIn(`${title} ${key.heading}`);
  // A cell that Excel shows as 2% holds 0.02.
  const formatted =
    digits === UNIT_DIGITS.percent && entries.some(({ row }) => row.cells[column.index]?.type === 'number');
  return digits === undefined ? undefined : { digits, uncertain: own === undefined || formatted };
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
