import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { fold } from '../../../src/fold.js';
import type { RateTable } from '../../../src/life/mortality/rate-table.js';
import { decode, iconv, markedEncoding } from '../input/decode.js';
import { refuseFile, refuseLarge, refuseUnreadable } from '../input/faults.js';
import { LIMITS } from '../input/limits.js';
import { readSheets, type Sheet } from '../input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import { assemble } from './assemble.js';
import { columnsNamed } from './choose-column.js';
import type { Findings, TableFile } from './figures.js';
import { findLayout, isByServiceAlone, type Layout } from './layout.js';
import { choosePart } from './parts.js';
import { toRates } from './rates.js';
import type { TableReference } from './reference.js';
import { readSheetTable } from './sheet-table.js';
import { isSoaExport, readSoaExport } from './soa-csv.js';
import { checkAxes, refuseOptions, settleUse, type TableUse } from './use.js';

/** The table in `findings.file`, and the use that it was checked for. */
export async function readTableFile(
  reference: TableReference,
  wanted: TableUse,
  findings: Findings,
): Promise<{ table: RateTable; use: TableUse }> {
  const read = /\.(xml|xtbml)$/i.test(reference.table) ? readXml : readSpreadsheet;
  const { title, kind, parts } = await read(reference, wanted, findings);
  findings.stopOnErrors();
  const settled = settleUse(wanted, kind, findings);
  const part = choosePart(parts, reference.part, findings);
  const use =
    settled === 'any' && part.figures[0]?.byService && part.figures.every(({ value }) => value >= 0) ? 'rate' : settled;
  checkAxes(part, reference, use, findings);
  const rates = toRates(part, reference, use, findings);
  const kept = reference.part === 'ultimate' ? rates.filter(({ duration }) => duration === undefined) : rates;
  const { sheet, column, part: number } = reference;
  const details = [sheet, column, typeof number === 'number' ? `part ${number}` : number];
  const name = [title || basename(reference.table), ...details].filter((each) => each !== undefined).join(', ');
  return { table: assemble(kept, name, reference.entry_ages, findings), use };
}

async function readXml(reference: TableReference, _: TableUse, findings: Findings): Promise<TableFile> {
  refuseOptions(reference, ['sheet', 'column', 'decimal'], 'xtbml', findings);
  const origin = { file: findings.file };
  const failed = (error: unknown): never => refuseUnreadable(origin, error);
  const stats = await stat(findings.file).catch(failed);
  if (!stats.isFile()) refuseFile(origin, say.input.notAFile());
  if (stats.size > LIMITS.smallFileBytes) refuseLarge(origin);
  const bytes = await readFile(findings.file).catch(failed);
  const encoding = markedEncoding(bytes) ?? 'utf-8';
  const xml = encoding === 'utf-8' ? decode(bytes, 0, bytes.length) : iconv().decode(bytes, encoding);
  return (await import('./xtbml.js')).readXtbml(xml, reference, findings);
}

async function readSpreadsheet(reference: TableReference, use: TableUse, findings: Findings): Promise<TableFile> {
  const sheet = chooseSheet(await readSheets(findings.file), reference, use, findings);
  findings.sheet = sheet.name;
  if (!isSoaExport(sheet)) return readSheetTable(sheet, reference, use, findings);
  refuseOptions(reference, ['column'], 'soa', findings);
  return readSoaExport(sheet, reference, findings);
}

function chooseSheet(sheets: Sheet[], reference: TableReference, use: TableUse, findings: Findings): Sheet {
  if (sheets.every(({ rows }) => rows.length === 0)) findings.refuse(say.tableSheet.emptyFile());
  if (sheets[0].name === undefined) refuseOptions(reference, ['sheet'], 'csv', findings);
  const names = (some: Sheet[]): string[] => some.map(({ name = '' }) => name);
  if (reference.sheet !== undefined) {
    const value = String(reference.sheet);
    const named = sheets.find(({ name = '' }) => fold(name) === fold(value));
    return named ?? findings.refuse({ value, ...say.tableSheet.noSuchSheet({ sheets: names(sheets) }) });
  }
  const shown = sheets.filter(({ hidden, rows }) => !hidden && rows.length > 0);
  const layouts = new Map(shown.map((sheet) => [sheet, findLayout(sheet, reference.by, findings.inputVersion)]));
  const needsAges = use === 'mortality' || use === 'improvement';
  const suits = (layout?: Layout): boolean => !!layout && !(needsAges && isByServiceAlone(layout));
  const tables = shown.filter((sheet) => isSoaExport(sheet) || suits(layouts.get(sheet)));
  const withColumn = tables.filter(
    (sheet) => columnsNamed(layouts.get(sheet)?.columns ?? [], String(reference.column)).length > 0,
  );
  const fitting = reference.column !== undefined && withColumn.length > 0 ? withColumn : tables;
  if (fitting.length > 1) {
    findings.refuse(say.tableSheet.severalSheets({ sheets: names(fitting) }));
  }
  return fitting[0] ?? shown[0] ?? sheets[0];
}
