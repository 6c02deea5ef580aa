import { join } from 'node:path';
import { writeWorkbook, type Sheet } from '../../../io/workbook/index.js';
import type { RegimeFilings } from '../../valuation/filings.js';
import type { Valuation } from '../../valuation/result.js';
import { amortisationSheets } from './amortisation-sheets.js';
import { assumptionsSheet } from './assumptions-sheet.js';
import { closedFundSheets } from './closed-fund-sheets.js';
import { costSheet } from './cost-sheet.js';
import { flowSheet, projectionSheet } from './flow-sheets.js';
import { LANGUAGE } from './page.js';
import { regimeSettings, settingsSheet } from './settings-sheet.js';
import { accountsSheet, reconciliationSheet, statementSheet } from './statement-sheets.js';
import { summarySheet } from './summary-sheet.js';

/** Writes a workbook for each section that the config has, and returns their names. */
export async function writeFilings(folder: string, valuation: Valuation): Promise<string[]> {
  const { rpps, efpc } = valuation.filings ?? {};
  const books = {
    ...(rpps && { 'rpps.xlsx': regimeSheets(valuation, rpps) }),
    ...(efpc && { 'efpc.xlsx': closedFundSheets(valuation, efpc) }),
  };
  for (const [name, sheets] of Object.entries(books))
    await writeWorkbook(join(folder, name), { language: LANGUAGE, title: valuation.name, sheets });
  return Object.keys(books);
}

function regimeSheets(valuation: Valuation, filings: RegimeFilings): Sheet[] {
  const subjects = filings.funds.map((fund) => ({ ...fund, valuation, filings }));
  const funds = subjects.map((subject) => {
    const [flow, projection] = [flowSheet(subject), projectionSheet(subject)];
    const sheets = [
      statementSheet(subject),
      accountsSheet(subject),
      costSheet(subject),
      ...amortisationSheets(subject),
      assumptionsSheet(subject),
      projection.sheet,
      flow.sheet,
      reconciliationSheet(subject),
    ];
    return { sheets, charts: [flow.chart, ...projection.charts] };
  });
  return [
    summarySheet(
      valuation,
      subjects,
      funds.flatMap(({ charts }) => charts),
    ),
    ...funds.flatMap(({ sheets }) => sheets),
    settingsSheet(
      valuation,
      regimeSettings(filings),
      'Confirme também a forma dos testes de mortalidade e de invalidez, o cálculo do custo em cada regime financeiro e as colunas do RREO. Os parâmetros a confirmar das regras de benefício estão marcados na configuração.',
      'O leiaute do fluxo é o de arquivos entregues em 2019 e 2023, e os códigos do DRAA são os de 2021. Nenhum arquivo gerado pelo Lastro foi enviado ao sistema do Ministério.',
    ),
  ];
}
