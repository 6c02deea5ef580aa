import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Valuation } from '../valuation/result.js';
import { cashFlowsByGroupCsv, cashFlowsCsv, groupsCsv, scenariosCsv, serviceTableCsv } from './figures-csv.js';
import { filingCsvs } from './filings/csv-files.js';
import { toJson } from '../../io/output/json.js';
import { summarise } from './summary.js';

export const WORKBOOK = 'valuation.xlsx';

/** Loads exceljs and arquero ahead of need. It holds up this thread, so call it once the workers have their tasks. */
export async function preloadWorkbookLibraries(): Promise<void> {
  const { loadWriter } = await import('../../io/workbook/package.js');
  await Promise.all([loadWriter(), import('./sheets/index.js')]);
}

/** Writes the reports that follow `members.csv`, and returns their names. */
export async function writeReports(folder: string, valuation: Valuation): Promise<string[]> {
  const { writeValuationWorkbook } = await import('./sheets/index.js');
  await writeValuationWorkbook(join(folder, WORKBOOK), valuation);
  const filed = await writeFilingWorkbooks(folder, valuation);
  return [WORKBOOK, ...filed, ...writeFigures(folder, valuation)];
}

async function writeFilingWorkbooks(folder: string, valuation: Valuation): Promise<string[]> {
  if (!valuation.filings?.rpps && !valuation.filings?.efpc) return [];
  const { writeFilings } = await import('./filings/workbooks.js');
  return writeFilings(folder, valuation);
}

/** The reports that programs read. */
export function writeFigures(folder: string, valuation: Valuation): string[] {
  const reports = {
    'summary.json': toJson(summarise(valuation)),
    'cashflows.csv': cashFlowsCsv(valuation),
    'service-table.csv': serviceTableCsv(valuation),
    ...(valuation.scenarios.length > 0 && { 'scenarios.csv': scenariosCsv(valuation) }),
    ...(valuation.groupColumns.length > 0 && {
      'groups.csv': groupsCsv(valuation),
      'cashflows-by-group.csv': cashFlowsByGroupCsv(valuation),
    }),
    ...filingCsvs(valuation.filings),
  };
  for (const [name, text] of Object.entries(reports)) writeFileSync(join(folder, name), text);
  return Object.keys(reports);
}
