import { flowRows, type FlowFile } from '../../../../src/brazil/flow-file.js';
import type { FundFiling } from '../../../../src/brazil/fund-filing.js';
import { STATEMENT_LINES } from '../../../../src/brazil/statement-layout.js';
import { csvDialect, csvLine, toCsv, type CsvValue } from '../../../io/output/csv.js';
import { fileSuffix } from '../../config/read-funds.js';
import type { Filings } from '../../valuation/filings.js';

/** Whatever the run's language, they are for Brazilian systems and spreadsheets. */
export const FILING_DIALECT = csvDialect('pt-BR');

export const FILING_CSV = /^(fluxo-atuarial|draa|pcasp|rreo)(-.*)?\.csv$/;

const [CENTS, FINE] = [2, 5];

/** The instant, the year and the two rates keep all their digits. */
const EXACT_COLUMNS = [0, 1, 2, 64];

/** With no byte-order mark, as the filed ones have none. */
export function flowCsv(file: FlowFile): string {
  const rows = flowRows(file);
  const decimals = rows[0].map((_, column) => (EXACT_COLUMNS.includes(column) ? undefined : FINE));
  return rows.map((row, at) => csvLine(row, FILING_DIALECT, at < rows.length - 2 ? decimals : CENTS)).join('');
}

/** It has the fund's name in it if there are several. */
function fileName(name: string, funds: FundFiling[], index: number): string {
  return funds.length > 1 ? `${name}-${fileSuffix(funds[index].fund.name)}.csv` : `${name}.csv`;
}

/** By name, from a file or none for each fund. */
export function futureFlowCsvs(filings: Filings | undefined, files: (FlowFile | undefined)[]): Record<string, string> {
  const name = (index: number): string => fileName('fluxo-atuarial-geracao-futura', filings?.rpps?.funds ?? [], index);
  return Object.fromEntries(files.flatMap((file, index) => (file ? [[name(index), flowCsv(file)]] : [])));
}

/** By name. */
export function filingCsvs({ rpps }: Filings = {}): Record<string, string> {
  const table = (rows: CsvValue[][]): string => toCsv(rows, FILING_DIALECT, { decimals: CENTS });
  const files = (rpps?.funds ?? []).flatMap(({ file, lines, accounts, projection }, index, funds) => {
    const texts = {
      'fluxo-atuarial': flowCsv(file),
      draa: table([
        ['code', 'caption', 'current_generation'],
        ...STATEMENT_LINES.map(([code, caption]) => [String(code), caption, lines[code]]),
      ]),
      pcasp: table([
        ['account', 'caption', 'balance'],
        ...accounts.map(({ account, caption, balance }) => [account, caption, balance]),
      ]),
      rreo: table([
        ['year', 'income', 'outgo', 'result', 'balance'],
        ...projection.years.map(({ year, income, outgo, result, balance }) => [
          String(year),
          income,
          outgo,
          result,
          balance,
        ]),
      ]),
    };
    return Object.entries(texts).map(([name, text]) => [fileName(name, funds, index), text]);
  });
  return Object.fromEntries(files);
}
