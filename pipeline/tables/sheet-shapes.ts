import { roleOf } from './choose-column.js';
import type { Figure } from './figures.js';
import { readSpan, type KeyRole } from './headings.js';
import { textAt, type Column } from './layout.js';
import { placeSelect, readDuration, type Duration, type SelectCell } from './select-layout.js';
import type { Entry, SheetBody } from './sheet-body.js';

/** The columns that hold a table, and what makes figures of their entries. */
export interface Shape {
  key: Column;
  columns: Column[];
  place: (entries: Entry[]) => Figure[];
}

const ROW_AGES: KeyRole[] = ['entry-age', 'age', 'attained-age'];
const FIRST_YEAR = 1700;

/** A table that takes all the columns: years or durations across, or ages across and years down. */
export function gridShape(body: SheetBody, columns: Column[]): Shape | undefined {
  const across = (column: Column): number => readSpan(column.label)?.from ?? NaN;
  const key = body.key(ROW_AGES, columns[0]);
  if (!key) {
    if (columns.some((column) => Number.isNaN(across(column)))) return undefined;
    const place: Shape['place'] = (entries) =>
      entries.map(({ figure, column }) => {
        return { ...figure, year: figure.age, age: across(column), open: readSpan(column.label)?.open };
      });
    return { key: body.key(['year'], columns[0]) as Column, columns, place };
  }
  if (columns.length < 2) return undefined;
  if (!columns.every((column) => across(column) >= FIRST_YEAR)) return selectGrid(body, key, columns);
  if (/birth|cohort|nascimento|coorte|gera[cç][aã]o/i.test(key.heading)) {
    body.findings.refuse({ message: 'The columns are years of birth.', cure: 'Lay the table out by calendar year.' });
  }
  return { key, columns, place: (all) => all.map(({ figure, column }) => ({ ...figure, year: across(column) })) };
}

function selectGrid(body: SheetBody, key: Column, all: Column[]): Shape | undefined {
  const rates = all.filter((column) => roleOf(column) !== 'lx');
  const columns = rates.length > 1 ? rates : all;
  const durations = new Map(columns.map((column) => [column, readDuration(column.label)]));
  const written = [...durations.values()];
  if (written.includes(undefined) || !written.some((duration) => duration?.years !== undefined)) return undefined;
  const attained = key.role === 'attained-age' ? undefined : body.key(['attained-age', 'age'], columns[0]);
  const cellOf = ({ figure, row, column }: Entry): SelectCell => ({
    figure,
    duration: durations.get(column) as Duration,
    attained: attained && attained !== key ? readSpan(textAt(row, attained.index))?.from : undefined,
  });
  const byService = /servi[cç]/i.test(columns[0].heading + key.heading);
  return {
    key,
    columns,
    place: (each) => placeSelect(each.map(cellOf), key.role as KeyRole, byService, body.findings),
  };
}

/** A table in one column, with the age and any year or duration of each figure in its row. */
export function columnShape(body: SheetBody, column: Column): Shape {
  const key = body.key(ROW_AGES, column) ?? body.findings.refuse(NO_AGES);
  const year = body.key(['year'], column);
  const duration = body.key(['duration', 'service'], column);
  const attained = key.role === 'entry-age' ? body.key(['attained-age', 'age'], column) : undefined;
  // One of a select grid's columns is by its rows' age, whatever stands beside the ultimate rates.
  const inGrid = body.layout.columns.some(({ label }) => readDuration(label)?.years !== undefined);
  const place: Shape['place'] = (entries) => {
    if (duration) return byDuration(body, entries, key, duration);
    if (attained && !inGrid) return byAttainedAge(body, entries, attained);
    const years = entries.map(({ row }) => year && body.span(row, year)?.from);
    const varies = years.some((each) => each !== years[0]);
    return entries.map(({ figure }, index) => (varies ? { ...figure, year: years[index] } : figure));
  };
  return { key, columns: [column], place };
}

export const NO_AGES = {
  message: 'No column of ages was found.',
  cure: 'A table needs a column headed "age" or "idade", with a whole age in each row, and its rates beside it.',
};

function byDuration(body: SheetBody, entries: Entry[], key: Column, column: Column): Figure[] {
  const cells = entries.flatMap(({ figure, row }): SelectCell[] => {
    const value = textAt(row, column.index);
    const duration = value === '' ? {} : readDuration(value);
    if (!duration) body.findings.error({ line: row.line, column: column.heading, value, message: 'Not a duration.' });
    return duration ? [{ figure, duration }] : [];
  });
  const select = new Set(cells.filter(({ duration }) => duration.years !== undefined).map(({ figure }) => figure.age));
  const ultimate = cells.filter(({ duration }) => duration.years === undefined);
  // Ultimate rows that do not simply end each entry age's rows are a table of their own, by attained age.
  if (
    key.role === 'age' &&
    (ultimate.length !== select.size || ultimate.some(({ figure }) => !select.has(figure.age)))
  ) {
    for (const cell of ultimate) cell.attained = cell.figure.age;
  }
  return placeSelect(cells, key.role as KeyRole, column.role === 'service', body.findings);
}

function byAttainedAge(body: SheetBody, entries: Entry[], column: Column): Figure[] {
  return entries.map(({ figure, row }) => {
    const age = body.span(row, column)?.from ?? figure.age;
    if (age < figure.age) body.findings.error({ line: row.line, message: 'The age is below the age at entry.' });
    return { ...figure, duration: age - figure.age };
  });
}
