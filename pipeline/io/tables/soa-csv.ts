import { fold } from '../../../src/fold.js';
import type { DecimalMark } from '../input/number-parser.js';
import type { Row, Sheet } from '../input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import type { Findings, TableFile } from './figures.js';
import { textAt } from './layout.js';
import type { TableReference } from './reference.js';
import { SheetNumbers } from './sheet-numbers.js';
import { soaKind, soaParts, type SoaTable } from './soa.js';

const labelOf = (row: Row): string => fold(textAt(row, 0));
const isGridHeading = (row: Row): boolean => labelOf(row) === 'row\\column';

/** The Society of Actuaries' export, as CSV or as a workbook. */
export function isSoaExport({ rows }: Sheet): boolean {
  return rows.some(isGridHeading);
}

export function readSoaExport({ rows }: Sheet, reference: TableReference, findings: Findings): TableFile {
  const starts = [...rows.keys()].filter((index) => labelOf(rows[index]).startsWith('table #'));
  const sections = (starts.length > 0 ? starts : [0]).map((start, index) => rows.slice(start, starts[index + 1]));
  const tables = sections.map((section) => readSection(section, reference.decimal, findings));
  const about = ['table name:', 'table description:'].map((label) => field(rows, label)[0]).join('. ');
  const parts = soaParts(tables, about, reference, findings);
  return { title: field(rows, 'table name:')[0], kind: soaKind(field(rows, 'content type:')[0]), parts };
}

function field(rows: Row[], label: string): string[] {
  const cells = rows.find((row) => labelOf(row).endsWith(label))?.cells ?? [];
  return cells.slice(1).flatMap(({ text }) => text || []);
}

function readSection(rows: Row[], decimal: DecimalMark | undefined, findings: Findings): SoaTable {
  const top = rows.findIndex(isGridHeading);
  if (top < 0) findings.refuse({ line: rows[0].line, ...say.table.cutShort() });
  const body = rows.slice(top + 1).filter((row) => row.cells.slice(1).some(({ text }) => text !== ''));
  const numbers = new SheetNumbers(body, decimal, findings);
  const axes = field(rows, 'axisname:');
  const across = [...rows[top].cells.keys()].filter((index) => index > 0 && textAt(rows[top], index) !== '');
  const cells = body.flatMap((row) =>
    across.map((index) => ({
      keys: across.length > 1 ? [textAt(row, 0), textAt(rows[top], index)] : [textAt(row, 0)],
      value: numbers.at(row, index),
      line: row.line,
    })),
  );
  const [description] = field(rows, 'table description:');
  const lastKey = field(rows, 'maxscalevalue:')[0];
  const lastRow = rows.findLast((row) => /^\d+$/.test(textAt(row, 0)));
  if (lastRow && Number(textAt(lastRow, 0)) < Number(lastKey)) {
    findings.warn({ line: lastRow.line, ...say.table.stopsBeforeEnd({ last: lastKey }) });
  }
  return { description, scalingFactor: field(rows, 'scaling factor:')[0], axes, cells };
}
