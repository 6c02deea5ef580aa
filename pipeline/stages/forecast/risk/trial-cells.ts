import { fold } from '../../../../src/fold.js';
import type { Row } from '../../../io/input/read-sheets.js';
import type { Findings } from '../../../io/tables/figures.js';
import { textAt } from '../../../io/tables/layout.js';
import { say } from '../../../messages/catalogue.js';

const TRIAL = /^(trial|scenario|sim|simulation|path|run|simulacao|simulacoes|cenario|trajetoria)s?(?!\p{L})/u;
const YEAR = /^(year|ano|exercicio|t)s?(?!\p{L})/u;
const SUMMARY =
  /^(mean|average|avg|median|total|sum|min|max|sd|std|percentil|media|soma|desvio)(ana|a|[ie]m\w+|ev|e)?\b/;

/** A cell that holds a return, with the trial and the year that it is of. */
export interface TrialCell {
  trial: string;
  year: number;
  text: string;
  line: number;
  column: string;
}

export type Layout = (row: Row) => TrialCell[];

/** How to read the rows under these headings. Undefined if they are not the headings, as a title is not. */
export function layoutUnder(headings: Row, findings: Findings): Layout | undefined {
  const names = headings.cells.map(({ text }) => text);
  const filled = [...names.keys()].filter((index) => names[index] !== '');
  // "Year 1" heads a year's returns, and "Year" the years themselves.
  const find = (word: RegExp): number => names.findIndex((name) => word.test(fold(name)) && !/\d/.test(name));
  const [trials, years] = [find(TRIAL), find(YEAR)];
  const others = filled.filter((index) => index !== trials && index !== years);
  if (others.length === 0 || (trials !== filled[0] && years !== filled[0])) return undefined;
  if (trials >= 0 && years >= 0 && others.length > 1)
    findings.refuse({ line: headings.line, ...say.risk.notOneReturn() });

  const refuseAt = (row: Row, index: number, fault: 'notAYear' | 'notATrial'): never =>
    findings.refuse({
      line: row.line,
      column: names[index],
      value: textAt(row, index) || undefined,
      ...say.risk[fault](),
    });
  const yearAt = (row: Row, index: number): number =>
    Number(/^(?:\p{L}+[ _=.]*)?(\d{1,4})$/u.exec(textAt(row, index))?.[1] ?? refuseAt(row, index, 'notAYear'));
  const trialAt = (row: Row, index: number): string => {
    const name = textAt(row, index);
    return /^\d/.test(name) || (name && !SUMMARY.test(fold(name))) ? name : refuseAt(row, index, 'notATrial');
  };
  const columns = others.map((index) => ({
    index,
    trial: trials < 0 ? trialAt(headings, index) : undefined,
    year: years < 0 ? yearAt(headings, index) : undefined,
  }));
  return (row) => {
    const { line, cells } = row;
    const stray = cells.find(({ text }, index) => text !== '' && !names[index]);
    if (stray) findings.refuse({ line, value: stray.text, ...say.tableSheet.splitNumber() });
    const [ownTrial, ownYear] = [trials < 0 ? '' : trialAt(row, trials), years < 0 ? 0 : yearAt(row, years)];
    return columns.map(({ index, trial = ownTrial, year = ownYear }) => {
      return { trial, year, text: textAt(row, index), line, column: names[index] };
    });
  };
}
