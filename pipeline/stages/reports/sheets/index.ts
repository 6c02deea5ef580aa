import type { Valuation } from '../../valuation/result.js';
import { writeWorkbook, type Sheet } from '../../../io/workbook/index.js';
import { assumptionsSheet } from './assumptions.js';
import { benefitsSheet } from './benefits.js';
import { cashFlowsSheet, exitsSheet } from './cash-flows.js';
import { dataSheet, problemsSheet } from './data.js';
import { groupFlowsSheet, groupsSheet } from './groups.js';
import { membersSheet } from './members.js';
import { membershipSheet } from './membership.js';
import { planSheet } from './plan.js';
import { resultsSheets } from './results.js';
import { scenariosSheet } from './scenarios.js';
import { serviceTablesSheet } from './service-tables.js';
import { summarySheet } from './summary.js';

export async function writeValuationWorkbook(path: string, valuation: Valuation): Promise<void> {
  await writeWorkbook(path, {
    language: valuation.language,
    title: valuation.name,
    sheets: valuationSheets(valuation),
  });
}

function valuationSheets(valuation: Valuation): Sheet[] {
  const cashFlows = cashFlowsSheet(valuation);
  const groupFlows = groupFlowsSheet(valuation);
  return [
    summarySheet(valuation, cashFlows.overview),
    ...resultsSheets(valuation),
    benefitsSheet(valuation, cashFlows.byBenefit),
    groupsSheet(valuation, groupFlows?.chart),
    scenariosSheet(valuation),
    membershipSheet(valuation),
    cashFlows.sheet,
    groupFlows?.sheet,
    exitsSheet(valuation),
    assumptionsSheet(valuation),
    planSheet(valuation),
    serviceTablesSheet(valuation),
    dataSheet(valuation),
    problemsSheet(valuation),
    membersSheet(valuation),
  ].filter((sheet) => sheet !== undefined);
}
