import type { Language } from '../../../src/language.js';
import { printable } from '../../messages/problems.js';
import type { Valuation } from '../valuation/result.js';
import { filedTable } from './filings/key-figures.js';
import {
  assetLines,
  fundingTable,
  interestLines,
  leftOutNotice,
  methodsTable,
  provisionsTable,
  terminalLines,
} from './sheets/key-figures.js';
import { SUMMARY } from './words/summary.js';
import { TERMS } from './words/terms.js';
import { valueOf } from '../../io/workbook/cells.js';
import { displayed } from '../../io/workbook/formats.js';
import type { Line, Table } from '../../io/workbook/types.js';
import { alignedText } from '../../io/workbook/write-table.js';

/** The summary's main figures as lines for the terminal, in the run's language. */
export function headline(valuation: Valuation): string[] {
  const { name, valuationDate, language } = valuation;
  const words = SUMMARY[language];
  const text = (table: Table): string[] => tableText(table, language);
  const sentence = ({ label, value, format = 'money' }: Line): string =>
    `${label}: ${displayed(valueOf(value), format, language)}`;
  const provisions = provisionsTable(valuation);
  const columns = provisions.columns.map((column, index) => ({
    ...column,
    heading: words.shortSides[index - 1] ?? column.heading,
  }));
  const funding = fundingTable(valuation);
  const terminal = terminalLines(valuation).map(sentence);
  const notice = leftOutNotice(valuation);
  const paragraphs = [
    [`${printable(name)} · ${TERMS[language].valuationAt(displayed(valuationDate, 'date', language))}`],
    text({ ...provisions, columns }),
    terminal.length > 0 ? [...terminal, words.terminalCaution] : [],
    text(methodsTable(valuation)),
    funding ? [...assetLines(valuation).map(sentence), ...text(withoutColumn(funding, 1))] : [],
    interestLines(valuation).map(sentence),
    text(filedTable(valuation.filings, language)),
    notice === undefined ? [] : [notice],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

export function tableText({ columns, rows, total }: Table, language: Language): string[] {
  return rows.length > 0 ? alignedText({ language, columns, rows: total ? [...rows, total] : rows }) : [];
}

/** The liabilities are in the tables above, and a terminal is narrow. */
function withoutColumn(table: Table, column: number): Table {
  return {
    ...table,
    columns: table.columns.toSpliced(column, 1),
    rows: table.rows.map((row) => row.toSpliced(column, 1)),
  };
}
