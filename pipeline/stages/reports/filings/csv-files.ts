import { flowRows, type FlowFile } from '../../../../src/brazil/flow-file.js';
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

/** By name. Each has the fund's name in its own if there are several. */
export function filingCsvs({ rpps }: Filings = {}): Record<string, string> {
  const table = (rows: CsvValue[][]): string => toCsv(rows, FILING_DIALECT, { decimals: CENTS });
  const files = (rpps?.funds ?? []).flatMap(({ fund, file, lines, accounts, projection }, _, funds) => {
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
    const suffix = funds.length > 1 ? `-${fileSuffix(fund.name)}` : '';
    return Object.entries(texts).map(([name, text]) => [`${name}${suffix}.csv`, text]);
  });
  return Object.fromEntries(files);
}
