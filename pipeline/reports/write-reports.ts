import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Valuation } from '../result.js';
import { cashFlowsCsv, scenariosCsv, serviceTableCsv } from './figures-csv.js';
import { toJson } from './json.js';
import { summarise } from './summary.js';
import { writeValuationWorkbook } from './valuation/index.js';

export const WORKBOOK = 'valuation.xlsx';

/** Writes the reports that follow `members.csv`, and returns their names. */
export async function writeReports(folder: string, valuation: Valuation): Promise<string[]> {
  await writeValuationWorkbook(join(folder, WORKBOOK), valuation);
  return [WORKBOOK, ...writeFigures(folder, valuation)];
}

/** The reports that programs read. */
export function writeFigures(folder: string, valuation: Valuation): string[] {
  const reports = {
    'summary.json': toJson(summarise(valuation)),
    'cashflows.csv': cashFlowsCsv(valuation),
    'service-table.csv': serviceTableCsv(valuation),
    ...(valuation.scenarios.length > 0 && { 'scenarios.csv': scenariosCsv(valuation) }),
  };
  for (const [name, text] of Object.entries(reports)) writeFileSync(join(folder, name), text);
  return Object.keys(reports);
}
