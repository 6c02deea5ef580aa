import { join } from 'node:path';
import type { CompareFlags } from './command.js';
import { compareRuns } from './compare.js';
import { estimateRun } from './estimate.js';
import { noteCautions } from './note/cautions.js';
import { statementJson } from './note/json.js';
import { RollForwards } from './note/roll-forwards.js';
import { tieTable } from './note/summary.js';
import { NOTE } from './note/words.js';
import { NOTE_WORKBOOK } from './note/workbook.js';
import { MOVEMENT_WORKBOOK, movementJson } from './report/files.js';
import { matrixTable, sourcesTable } from './report/sheets.js';
import { cautions, statement, subtitle } from './report/statement.js';
import { WORDS } from './report/words.js';
import { printable } from '../../messages/problems.js';
import { tableText } from '../../stages/reports/headline.js';
import { toJson } from '../../io/output/json.js';
import { displayed } from '../../io/workbook/formats.js';
import { statedLanguage } from '../../stages/config/stated-language.js';
import { followConfig, terminalLanguage } from '../terminal.js';

/** `lastro compare`. */
export async function compare(flags: CompareFlags): Promise<void> {
  const { old_run: older, new_run: newer = older, out, method, exits, to, workers, quiet, json } = flags;
  followConfig(statedLanguage(newer) ?? statedLanguage(older));
  const found = await (to === undefined
    ? compareRuns(older, newer, { out, method, exits, workers })
    : estimateRun(older, {
        out,
        method,
        workers,
        to,
        discountRate: flags['discount-rate'],
        statement: flags.statement,
      }));
  const comparison = { ...found, language: terminalLanguage() };
  if (json)
    return void process.stdout.write(
      toJson({ exit_status: 0, out, ...movementJson(comparison), statement: statementJson(comparison) }),
    );
  if (quiet) return;

  const { language, queries, isEstimate } = comparison;
  const words = WORDS[language];
  const sources = sourcesTable(comparison);
  const tables = [
    statement(comparison),
    ...(isEstimate ? [] : [{ ...sources, columns: sources.columns.slice(0, -1) }, matrixTable(comparison)]),
    tieTable([new RollForwards(comparison, comparison.language)], comparison.language),
  ];
  const closing = [
    ...cautions(comparison),
    ...noteCautions(comparison),
    ...(isEstimate
      ? []
      : [queries.length > 0 ? words.queries.count(displayed(queries.length, 'count', language)) : words.queries.none]),
    printable(words.written(out, join(out, MOVEMENT_WORKBOOK))),
    printable(NOTE[language].written(join(out, NOTE_WORKBOOK))),
  ];
  const paragraphs = [[printable(subtitle(comparison))], ...tables.map((table) => tableText(table, language)), closing];
  console.log(paragraphs.map((lines) => lines.join('\n')).join('\n\n'));
}
