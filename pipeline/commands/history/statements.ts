import { existsSync, readFileSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LONGEST_PERIOD } from '../../../src/gain-loss/period.js';
import type { Measure } from '../../../src/gain-loss/sources.js';
import type { Language } from '../../../src/language.js';
import type { Statement } from '../../../src/statement/statement.js';
import { fingerprintOf } from '../../io/output/hashed-file.js';
import { isFolder } from '../../io/output/paths.js';
import { readManifest } from '../../io/run-folder/manifest.js';
import { displayed, type Sheet } from '../../io/workbook/index.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { note } from '../../stages/reports/sheets/parts.js';
import { compareRuns, type CompareOptions } from '../compare/compare.js';
import { yearsBetween } from '../compare/dates.js';
import { sourcesOf } from '../compare/note/json.js';
import { sideBySide } from '../compare/note/side-by-side.js';
import { NOTE_JSON, NOTE_WORKBOOK } from '../compare/note/workbook.js';
import { dateInName } from '../../stages/runs/dated-name.js';
import type { Outcome } from './outcome.js';
import { requirePaths, visibleIn, type Series } from './series.js';
import { HISTORY } from './words.js';

/** What a history reads of `statement.json`. */
export interface SavedStatement extends Statement {
  opening_date: string;
  closing_date: string;
  method: Measure;
  funded: boolean;
  cautions: string[];
}

/** Files of exits, by the date that ends their period. */
export function exitsByDate(paths: string[], { entries }: Series): Map<string, string> {
  requirePaths(paths);
  const files = new Map<string, string>();
  for (const file of paths.flatMap((path) => (isFolder(path) ? visibleIn(path) : path))) {
    const dating = dateInName(parse(file).name);
    if (dating.date === undefined) refuse({ file, ...dating.reason });
    const { date } = dating;
    const twin = files.get(date);
    if (twin) refuse({ file, ...say.history.exitsOfOneDate({ twin: basename(twin), date }) });
    if (!entries.some((entry) => entry.date === date)) refuse({ file, ...say.history.exitsOfNoDate({ date }) });
    files.set(date, file);
  }
  return files;
}

/** The periods that have a statement: between neighbours that are both valued, once any config has asked for one. */
export function periodsOf(outcomes: Outcome[], out: string, hasExits: boolean): [Outcome, Outcome][] {
  const asks = ({ date, summary }: Outcome): boolean =>
    summary !== undefined && 'statement' in readManifest(join(out, date as string)).config;
  if (!hasExits && !outcomes.some(asks)) return [];
  return outcomes.slice(1).flatMap((closing, at): [Outcome, Outcome][] => {
    const opening = outcomes[at];
    const [from, to] = [opening, closing].map(({ summary }) => summary?.valuation_date);
    return from && to && yearsBetween(from, to) <= LONGEST_PERIOD ? [[opening, closing]] : [];
  });
}

/**
 * Compares two dates' runs into a folder under `out`, unless it holds that comparison already.
 * @param before The statement of the period that ends on `from`.
 */
export async function statementBetween(
  from: string,
  to: string,
  out: string,
  { exits, workers }: Pick<CompareOptions, 'exits' | 'workers'>,
  before?: SavedStatement,
): Promise<SavedStatement> {
  const [older, newer, folder] = [join(out, from), join(out, to), join(out, 'statements', to)];
  const earlier = before && {
    dates: { opening: before.opening_date, closing: from },
    note: { statement: before, isFunded: before.funded },
    measure: before.method,
    hash: (await fingerprintOf(join(out, 'statements', from, NOTE_JSON))).sha256,
  };
  const isCurrent = async (): Promise<boolean> =>
    existsSync(join(folder, NOTE_WORKBOOK)) &&
    isDeepStrictEqual(savedIn(folder)?.sources, {
      ...(await sourcesOf(older, newer, exits)),
      ...(earlier && { comparative: earlier.hash }),
    });
  if (!(await isCurrent())) await compareRuns(older, newer, { out: folder, exits, workers, earlier });
  const saved = savedIn(folder) as SavedStatement;
  const { obligation, assets } = saved;
  return {
    ...saved,
    obligation: { ...obligation, transfers: 0 },
    assets: { ...assets, settlements: assets.settlements ?? 0, transfers: 0 },
  };
}

function savedIn(folder: string): (SavedStatement & { sources?: object }) | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, NOTE_JSON), 'utf8'));
  } catch {
    return undefined;
  }
}

/** A column for each period, and under them what each note warns of. */
export function statementsSheet(statements: SavedStatement[], language: Language): Sheet['blocks'] {
  const words = HISTORY[language].statements;
  const shown = (date: string): string => displayed(date, 'date', language);
  const sides = statements.map((statement) => ({
    group: words.from(shown(statement.opening_date)),
    heading: words.to(shown(statement.closing_date)),
    statement,
  }));
  return [
    sideBySide(sides, language),
    note(words.note),
    ...statements.flatMap(({ closing_date: date, cautions }) =>
      cautions.map((text) => note(`${shown(date)}: ${text}`)),
    ),
  ];
}
