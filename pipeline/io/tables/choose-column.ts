import { fold } from '../../../src/fold.js';
import { columnLetters } from '../workbook/layout.js';
import { say } from '../../messages/catalogue.js';
import type { ColumnName } from '../../messages/table-sheet.js';
import { nearest } from '../../messages/suggest.js';
import type { Findings } from './figures.js';
import { unitIn, valueRole, type ValueRole } from './headings.js';
import type { Column } from './layout.js';
import { UNIT_DIGITS } from './options.js';
import type { TableReference } from './reference.js';
import type { SheetNumbers } from './sheet-numbers.js';

export function roleOf({ label, heading, lines }: Column): ValueRole | undefined {
  return lines.length > 0 ? (valueRole(label) ?? valueRole(heading)) : undefined;
}

/** The columns that a name fits best. Letter case counts only where it tells columns apart, as in lx and Lx. */
export function columnsNamed(columns: Column[], name: string): Column[] {
  const bare = (text: string): string => fold(text).replace(/[\s_()]/g, '');
  const tests: ((column: Column) => boolean)[] = [
    ({ heading }) => heading === name,
    ({ heading }) => fold(heading) === fold(name),
    ({ heading, lines }) => [heading, ...lines].some((line) => bare(line) === bare(name)),
    (column) => roleOf(column) === name,
    ({ index, line }) => !line && columnLetters(index) === name,
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The one column that holds the table. It is never a guess between columns that could each be a table. */
export function chooseColumn(
  columns: Column[],
  reference: TableReference,
  numbers: SheetNumbers,
  findings: Findings,
): Column {
  const name = reference.column === undefined ? undefined : String(reference.column);
  const named = name === undefined ? columns : columnsNamed(columns, name);
  if (name !== undefined && named.length === 0) {
    const headings = columns.map(({ heading }) => heading);
    const meant = nearest(name, headings);
    findings.refuse({ column: name, ...say.tableSheet.noSuchColumn({ meant, columns: listed(columns) }) });
  }
  const chosen = named.length > 1 ? narrow(named, reference, numbers) : named;
  if (chosen.length > 1) {
    findings.refuse({ column: name, ...say.tableSheet.severalColumns({ columns: listed(chosen) }) });
  }
  const [column] = chosen;
  if (!reference.values && ['other', 'expectation'].includes(roleOf(column) as string)) {
    findings.refuse({ column: column.heading, ...say.tableSheet.notRates() });
  }
  return column;
}

/** A full life table is one table, read from its qx, or else its px or lx. */
function narrow(columns: Column[], { values, unit }: TableReference, numbers: SheetNumbers): Column[] {
  const kind = (values ? [values] : ['qx', 'px', 'lx']).find((each) => columns.some((one) => roleOf(one) === each));
  if (!kind) return columns;
  let own = columns.filter((column) => roleOf(column) === kind);
  const lowerCase = own.filter(({ label }) => !/^n?L/.test(label));
  if (kind === 'lx' && lowerCase.length > 0) own = lowerCase;
  const certainty = 10 ** (unit ? UNIT_DIGITS[unit] : (unitIn(own[0].heading) ?? 0));
  const largest = ({ index }: Column): number =>
    [...numbers.column(index).values()].reduce((most, value) => (value > most ? value : most), 0);
  // Beside rates, a column with figures too large to be rates is no rival.
  const outOfReach = (column: Column): boolean =>
    kind !== 'lx' && !unitIn(column.heading) && largest(column) > certainty && largest(own[0]) <= certainty;
  return columns.filter((column) => own.includes(column) || (!roleOf(column) && !outOfReach(column)));
}

function listed(columns: Column[]): ColumnName[] {
  return columns.map(({ heading, index, line }) => ({ heading, letter: columnLetters(index), line }));
}
