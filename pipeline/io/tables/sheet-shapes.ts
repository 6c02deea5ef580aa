import { say } from '../../messages/catalogue.js';
import { byService } from './by-service.js';
import { roleOf } from './choose-column.js';
import { groupBy, type Figure } from './figures.js';
import { FIRST_CALENDAR_YEAR, withoutCalendar } from './generations.js';
import { AGE_ROLES, readSpan, SERVICE_ROLES, type KeyRole } from './headings.js';
import { isByServiceAlone, textAt, type Column } from './layout.js';
import { placeSelect, readDuration, type Duration, type SelectCell, type SelectRows } from './select-layout.js';
import type { Entry, SheetBody } from './sheet-body.js';

/** The columns that hold a table, and what makes figures of their entries. */
export interface Shape {
  key: Column;
  columns: Column[];
  place: (entries: Entry[]) => Figure[];
}

/** A table that takes all the columns: years or durations across, or ages across and years down. */
export function gridShape(body: SheetBody, columns: Column[]): Shape | undefined {
  const across = (column: Column): number => readSpan(column.label)?.from ?? NaN;
  if (isByServiceAlone(body.layout)) return undefined;
  const key = body.key(AGE_ROLES, columns[0]);
  if (!key) {
    if (columns.some((column) => Number.isNaN(across(column)))) return undefined;
    const place: Shape['place'] = (entries) =>
      entries.map(({ figure, column }) => {
        return { ...figure, year: figure.age, age: across(column), open: readSpan(column.label)?.open };
      });
    return { key: body.key(['year'], columns[0]) as Column, columns, place };
  }
  if (columns.length < 2) return undefined;
  if (!columns.every((column) => across(column) >= FIRST_CALENDAR_YEAR)) return selectGrid(body, key, columns);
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
  const rows = selectRows(body, key, columns[0]);
  const place: Shape['place'] = (entries) => {
    const cells = entries.map(cellOf);
    if (key.role !== 'age' || !isFolded(cells, columns.length)) return placeSelect(cells, rows, body.findings);
    return cells.map(({ figure, duration }) => ({ ...figure, age: figure.age + (duration.years as number) }));
  };
  return { key, columns, place };
}

/**
 * Whether one table by age is printed five or ten ages to a row, under 0, 1, 2, … Its figures then go on from each
 * row into the next, where those of a select table would turn back.
 */
function isFolded(cells: SelectCell[], width: number): boolean {
  const isOffset = ({ duration: { years = width, shows } }: SelectCell): boolean => years < width && !shows;
  if (width < 5 || !cells.every(isOffset)) return false;
  const rows = [...groupBy(cells, ({ figure }) => figure.age).values()].map((row) => row.map(({ figure }) => figure));
  if (rows.length < 2 || rows.some(([{ age }], at) => age !== rows[0][0].age + at * width)) return false;
  const onward = rows.slice(1).filter(([next], at) => {
    const [first, last] = [rows[at][0].value, (rows[at].at(-1) as Figure).value];
    return (next.value - last) * (last - first) >= 0;
  });
  return onward.length > (rows.length - 1) / 2;
}

function selectRows({ layout, findings }: SheetBody, key: Column, durations: Column): SelectRows {
  const headings = `${durations.heading}. ${key.heading}`;
  const isNew = findings.inputVersion === 2;
  if (isNew && /\b(months?|weeks?|mes(es)?|mois|semanas?)\b/i.test(headings)) {
    findings.refuse({ column: durations.heading, ...say.tableSheet.durationsNotYears() });
  }
  const byService =
    durations.role === 'service' ||
    (!durations.role && /servi[cç]/i.test(headings)) ||
    (isNew && /\b(yos|tenure|tempo de|anti[gq][uü]|anciennet)/i.test(headings));
  return { role: key.role as KeyRole, byService, words: `${layout.title}. ${headings}` };
}

/** A table in one column, with the age and any year or duration of each figure in its row. */
export function columnShape(body: SheetBody, column: Column): Shape {
  const year = body.key(['year'], column);
  const duration = body.key(SERVICE_ROLES, column);
  const key = body.key(AGE_ROLES, column);
  if (!key) {
    if (!duration) body.findings.refuse({ column: year?.heading, ...say.tableSheet.yearsAlone() });
    const place: Shape['place'] = (entries) =>
      byService(
        entries.map(({ figure }) => figure),
        duration,
        body.findings,
      );
    return { key: duration, columns: [column], place };
  }
  const attained = key.role === 'entry-age' ? body.key(['attained-age', 'age'], column) : undefined;
  // One of a select grid's columns is by its rows' age, whatever stands beside the ultimate rates.
  const inGrid = body.layout.columns.some(({ label }) => readDuration(label)?.years !== undefined);
  const place: Shape['place'] = (entries) => {
    if (duration) return byDuration(body, entries, key, duration);
    if (attained && !inGrid) return byAttainedAge(body, entries, attained);
    const years = entries.map(({ row }) => year && body.span(row, year)?.from);
    const varies = years.some((each) => each !== years[0]);
    const place = { line: entries[0]?.row.line, column: year?.heading };
    if (
      year &&
      varies &&
      withoutCalendar(
        years.flatMap((each) => each ?? []),
        place,
        body.findings,
      )
    ) {
      return byDuration(body, entries, key, year);
    }
    return entries.map(({ figure }, index) => (varies ? { ...figure, year: years[index] } : figure));
  };
  return { key, columns: [column], place };
}

function byDuration(body: SheetBody, entries: Entry[], key: Column, column: Column): Figure[] {
  const cells = entries.flatMap(({ figure, row }): SelectCell[] => {
    const value = textAt(row, column.index);
    const duration = value === '' ? {} : readDuration(value);
    if (!duration)
      body.findings.error({ line: row.line, column: column.heading, value, ...say.tableSheet.notADuration() });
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
  return placeSelect(cells, selectRows(body, key, column), body.findings);
}

function byAttainedAge(body: SheetBody, entries: Entry[], column: Column): Figure[] {
  return entries.map(({ figure, row }) => {
    const age = body.span(row, column)?.from ?? figure.age;
    if (age < figure.age) body.findings.error({ line: row.line, ...say.tableSheet.belowEntryAge() });
    return { ...figure, duration: age - figure.age };
  });
}
