import { printable } from '../../../messages/problems.js';
import { tableText } from '../../../stages/reports/headline.js';
import { conclusionOf } from './conclusion.js';
import type { Findings } from './findings.js';
import { overviewTable } from './fit-sheets.js';

const LINE = /\S.{0,99}(?=\s|$)|\S+/g;

/** The table of A/E and the conclusion, as lines for the terminal. Each paragraph ends with an empty one. */
export function findingsText(findings: Findings): string[] {
  const { headline, paragraphs, cautions } = conclusionOf(findings);
  const prose = [headline, ...paragraphs, ...cautions].map((text) => printable(text).match(LINE) ?? []);
  const table = tableText(overviewTable(findings), findings.language);
  return [table, ...prose].flatMap((lines) => (lines.length > 0 ? [...lines, ''] : []));
}
