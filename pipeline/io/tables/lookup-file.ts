import { resolve } from 'node:path';
import { fold } from '../../../src/fold.js';
import type { LookupTable } from '../../../src/formula/lookup.js';
import { say } from '../../messages/catalogue.js';
import type { Problem } from '../../messages/problems.js';
import type { DecimalMark } from '../input/number-parser.js';
import { readNumbers } from '../input/read-numbers.js';
import { readSheets, type Row, type Sheet } from '../input/read-sheets.js';
import { writtenPath } from '../written-path.js';
import { Findings, type Place } from './figures.js';
import { unitIn } from './headings.js';
import { textAt } from './layout.js';
import { isBundledTable, loadTable, type TableContext } from './load.js';
import { arrange, type Label, type LookupEntry } from './lookup-entries.js';
import { headingOf, lookupLayout, type LookupLayout } from './lookup-layout.js';
import { UNIT_DIGITS, type Unit } from './options.js';
import { SheetNumbers } from './sheet-numbers.js';
import { isSoaExport } from './soa-csv.js';
import { refuseOptions } from './use.js';

export interface LookupFile {
  file: string;
  by: string[];
  between: LookupTable['between'];
  sheet?: string | number;
  column?: string | number;
  unit?: Unit;
  decimal?: DecimalMark;
}

interface LoadedLookup extends Pick<LookupTable, 'keys' | 'rows'> {
  /** Absolute, before `locate`. */
  files: string[];
  warnings: Problem[];
}

/** Reads a lookup table from a file, or from a bundled table. A fault in it is an `InputError`. */
export async function loadLookup(form: LookupFile, locate: TableContext['locate']): Promise<LoadedLookup> {
  if (isBundledTable(form.file) || /\.(xml|xtbml)$/i.test(form.file) || !/[./\\]/.test(form.file))
    return fromRateTable(form, locate);
  const path = resolve(writtenPath('.', form.file));
  const findings = new Findings(locate?.(path) ?? path);
  const sheet = chooseSheet(await readSheets(findings.file), form, findings);
  if (isSoaExport(sheet)) return fromRateTable(form, locate);
  findings.sheet = sheet.name;
  const layout = lookupLayout(sheet.rows, form.by, form.column?.toString(), findings);
  const entries = readEntries(layout, form, findings);
  findings.stopOnErrors();
  if (entries.length === 0) findings.refuse({ line: layout.headings?.line, ...say.lookup.empty() });
  const table = arrange(entries, form.by, form.between, {
    error: ({ text, place }, message) => findings.error({ ...place, value: text, ...message }),
    warn: ({ text, place }, message) => findings.warn({ ...place, value: text, ...message }),
    lineOf: ({ line }) => line,
  });
  findings.stopOnErrors();
  // A key of text cannot be taken for one of numbers: the formula would be refused.
  if (layout.grid?.isNamed === false && !table.keys[0].texts === !table.keys[1].texts)
    findings.warn({ line: layout.headings?.line, ...say.lookup.gridAssumed({ by: form.by }) });
  return { ...table, files: [path], warnings: findings.warnings };
}

export function chooseSheet(sheets: Sheet[], { sheet }: Pick<LookupFile, 'sheet'>, findings: Findings): Sheet {
  const shown = sheets.filter(({ hidden, rows }) => !hidden && rows.length > 0);
  const names = (some: Sheet[]): string[] => some.map(({ name = '' }) => name);
  if (sheet === undefined) {
    if (shown.length > 1) findings.refuse(say.tableSheet.severalSheets({ sheets: names(shown) }));
    return shown.at(0) ?? findings.refuse(say.tableSheet.emptyFile());
  }
  if (sheets[0]?.name === undefined) refuseOptions({ table: findings.file, sheet }, ['sheet'], 'csv', findings);
  return (
    sheets.find(({ name = '' }) => fold(name) === fold(String(sheet))) ??
    findings.refuse({ value: String(sheet), ...say.tableSheet.noSuchSheet({ sheets: names(sheets) }) })
  );
}

function readEntries(layout: LookupLayout, form: LookupFile, findings: Findings): LookupEntry<Place>[] {
  const { headings, body, keys, values, grid } = layout;
  const numbers = new SheetNumbers(body, form.decimal, findings);
  const mark = readNumbers(body.flatMap(({ cells }) => cells)).decimal;
  const labels = (cells: [Row, number][]): Label<Place>[] => readLabels(cells, headings, form.decimal, mark, findings);
  const down = keys.map((index) => labels(body.map((row) => [row, index])));
  const across = grid && labels(values.map((index) => [headings as Row, index]));
  return body.flatMap((row, at) =>
    values.flatMap((index, position) => {
      const place = { line: row.line, column: headingOf(headings, index) };
      const value = numbers.at(row, index, place.column);
      if (value === undefined) {
        // A grid may be ragged, but no row is without a value.
        if (position === 0 && !values.some((each) => numbers.column(each).has(row)))
          findings.error({ ...place, ...say.lookup.noValue() });
        return [];
      }
      const hasSign = textAt(row, index).endsWith('%');
      const stated = unitIn(textAt(headings, grid ? keys[0] : index));
      if (stated && value !== 0 && !hasSign && !form.unit) {
        const unit = Object.entries(UNIT_DIGITS).find(([, digits]) => digits === stated)?.[0];
        findings.refuse({ ...place, ...say.tableRates.doubtfulUnit({ stated: unit, per: 10 ** stated }) });
      }
      const own = [...down.map((column) => column[at]), ...(across ? [across[position]] : [])];
      return { labels: own, value: hasSign ? value : shifted(value, UNIT_DIGITS[form.unit ?? 'fraction']) };
    }),
  );
}

/** Dividing would make 0.07 of 7 in one case and 0.07000000000000001 in another. */
function shifted(value: number, digits: number): number {
  const [mantissa, power] = value.toExponential().split('e');
  return Number(`${mantissa}e${Number(power) - digits}`);
}

function readLabels(
  places: [Row, number][],
  headings: Row | undefined,
  decimal: DecimalMark | undefined,
  sheetMark: DecimalMark | undefined,
  findings: Findings,
): Label<Place>[] {
  const cells = places.map(([row, index]) => row.cells.at(index));
  const own = readNumbers(cells, decimal);
  const { values, ambiguous } = own.ambiguous.length > 0 ? readNumbers(cells, sheetMark) : own;
  return places.map(([row, index], at) => {
    const [text, place] = [textAt(row, index), { line: row.line, column: headingOf(headings, index) }];
    const type = cells[at]?.type;
    if (at === ambiguous[0]) findings.refuse({ ...place, value: text, ...say.tableSheet.doubtfulMark() });
    if (!text || type === 'error') findings.error({ ...place, value: text || undefined, ...say.lookup.noKey() });
    if (type === 'date') findings.error({ ...place, value: text, ...say.lookup.dateKey() });
    return { text, number: keyNumber(text, values[at]), place };
  });
}

/** Grades such as R1 and Q2 are no amounts of money, and 60- is no negative one. */
function keyNumber(text: string, read: number | undefined): number | undefined {
  return Number.isFinite(read) && !/^\p{L} ?\d|-$/u.test(text) ? read : undefined;
}

/** A published table is by age, or by age and calendar year. */
async function fromRateTable(form: LookupFile, locate: TableContext['locate']): Promise<LoadedLookup> {
  const { file, by, sheet, column, unit, decimal } = form;
  const reference = { table: file, sheet, column, unit, decimal };
  const { table, files, warnings } = await loadTable(reference, { folder: '.', use: 'any', locate });
  const names = table.shape === 'by-year' ? ['age', 'year'] : ['age'];
  const isTurned = by.length === 2 && (/year|ano/i.test(by[0]) || /age|idade/i.test(by[1]));
  if (table.shape === 'select' || by.length !== names.length || isTurned)
    return new Findings(file).refuse(
      table.shape === 'select' ? say.lookup.selectTable() : say.lookup.ownKeys({ names }),
    );
  const from = (first: number, next: LookupTable['rows']['next']): LookupTable['rows'] => ({
    keys: next.map((_, index) => first + index),
    next,
  });
  const next = table.shape === 'by-year' ? table.rates.map((row) => from(table.firstYear, row)) : table.rates;
  return { keys: by.map((name) => ({ name })), rows: from(table.firstAge, next), files, warnings };
}
