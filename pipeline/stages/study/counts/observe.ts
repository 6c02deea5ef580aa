import { OLDEST_MEMBER } from '../../../../src/basis/member.js';
import { ratesReader } from '../../../../src/experience/cell-rates.js';
import type { Cell } from '../../../../src/experience/cells.js';
import { groupedExposure, type Counts } from '../../../../src/experience/counts.js';
import { fold } from '../../../../src/fold.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import { sum } from '../../../../src/sum.js';
import { readSheets, type Sheet } from '../../../io/input/read-sheets.js';
import { say } from '../../../messages/catalogue.js';
import { InputError, refuse, type Problem } from '../../../messages/problems.js';
import { columnsHeaded } from '../../roster/layout/match-columns.js';
import { listHeadings } from '../../roster/layout/plan-source.js';
import type { StudyConfig } from '../config.js';
import { columnsNeeded, experienceOf, withRates, type Observation } from '../observation.js';
import type { CountsEntry } from '../schema.js';
import { countColumns, PARTS } from './columns.js';
import { CountSheet } from './count-sheet.js';

const LAST_YEAR = 2200;
const END_OF_BAND = /^(?:age|idade)[ _](?:to|ate|final)$/;

/** A row's figures by number or by amount. `size` is its lives or, where it gives none, its exposure. */
type Figures = { size: number; actual: number; exposure: number };

/** Counts of lives and exits by age or service. A bad row always stops the study, since it stands for many lives. */
export async function observeCounts(config: StudyConfig): Promise<Observation> {
  const { counts, from, to } = config.settings;
  const entry = typeof counts === 'string' ? { file: counts } : (counts as CountsEntry);
  const problems: Problem[] = [];
  const sheets = await openSheets(entry, config, problems);
  const hasAmounts = sheets.every(
    (sheet) => sheet.has('amount_actual') && (sheet.has('amount_lives') || sheet.has('amount_exposure')),
  );
  const read = sheets.flatMap((sheet) => sheet.rows.map((_, at) => readRow(sheet, at, config, hasAmounts)));
  if (problems.some(({ severity }) => severity === 'error')) throw new InputError(problems);
  if (hasAmounts) problems.push({ severity: 'warning', file: entry.file, ...say.studyCounts.equalAmounts() });

  const [first, last] = [from, to].map((date) => Number(date?.slice(0, 4)));
  const isOutside = ({ year = NaN }: { year?: number }): boolean => year < first || year > last;
  const years = from ? Array.from({ length: last - first + 1 }, (_, at) => first + at) : [NaN];
  const ratesAt = ratesReader(config.tables.map(({ rate }) => rate));
  const spellings = new Map<string, string>();
  const spelt = (text: string, at: number): string =>
    spellings.get(`${at} ${fold(text)}`) ?? (spellings.set(`${at} ${fold(text)}`, text), text);
  const used = read.filter(({ cell }) => !isOutside(cell));
  const cells = withRates(config, () =>
    used.flatMap(({ cell, traits }): Cell[] => {
      if (cell.exposure === 0 && cell.actual === 0) return [];
      // Counts of several years together have the mean of those years' rates.
      const each = (cell.year === undefined && config.needs.has('year') ? years : [cell.year]).map((year) =>
        ratesAt({ ...cell, year }, traits),
      );
      const rates = config.tables.map((_, table) => sum(each, (own) => own[table]) / each.length);
      return [{ ...cell, group: cell.group.map(spelt), rates }];
    }),
  );
  const [inside, outside] = [used, read.filter(({ cell }) => isOutside(cell))].map((rows) =>
    sum(rows, ({ size }) => size),
  );
  return {
    experience: experienceOf(config, cells),
    averages: [],
    lives: { read: inside + outside, used: inside, rejected: 0, outside },
    rejectedRows: [],
    problems,
    files: [entry.file],
  };
}

/** Every sheet with the headings of counts. */
async function openSheets(entry: CountsEntry, config: StudyConfig, problems: Problem[]): Promise<CountSheet[]> {
  const { file, sheet: wanted, encoding, separator } = entry;
  const all = await readSheets(file, { encoding, separator });
  const chosen = all.filter(({ name }) => wanted === undefined || name === undefined || fold(name) === fold(wanted));
  if (wanted !== undefined && chosen.length === 0)
    refuse({ file, ...say.roster.noSuchSheet({ sheet: wanted, sheets: all.map(({ name }) => name).join(', ') }) });
  const sheets = chosen.flatMap((sheet) => openSheet(sheet, entry, config, problems) ?? []);
  if (sheets.length === 0) refuse({ file, ...say.studyCounts.noCounts({ by: config.settings.by }) });
  if (problems.some(({ severity }) => severity === 'error')) throw new InputError(problems);
  // One of them may be the total of the others.
  if (sheets.length > 1)
    problems.push({ severity: 'warning', file, ...say.studyCounts.severalSheets({ count: sheets.length }) });
  return sheets;
}

function openSheet(sheet: Sheet, entry: CountsEntry, config: StudyConfig, problems: Problem[]): CountSheet | undefined {
  const { settings, needs } = config;
  const columnsOf = (texts: string[]): Map<string, number[]> => countColumns(texts, settings.cause, entry.columns);
  const fieldsIn = (texts: string[]): number =>
    [...columnsOf(texts).values()].filter(({ length }) => length > 0).length;
  const heading = sheet.rows.slice(0, 100).find(({ cells }) => fieldsIn(cells.map(({ text }) => text)) >= 2);
  if (!heading) return undefined;
  const headings = heading.cells.map(({ text }) => text);
  const columns = columnsOf(headings);
  const others = columnsNeeded(config).map(({ name }) => name);
  for (const name of others) if (!columns.has(name)) columns.set(name, columnsHeaded(name, headings));

  const place = { file: sheet.file, sheet: sheet.name, line: heading.line };
  const has = (field: string): boolean => (columns.get(field)?.length ?? 0) > 0;
  // To be told to map the band's first age would lead to rates that are too low.
  if (headings.some((text) => END_OF_BAND.test(fold(text)))) refuse({ ...place, ...say.studyCounts.band() });
  const given = { sex: entry.values?.sex, year: settings.from, service: undefined, age: undefined };
  const ofTables = Object.entries(given).filter(([key, value]) => needs.has(key as keyof typeof given) && !value);
  const required = [settings.by, 'actual', has('exposure') ? 'exposure' : 'lives', ...ofTables.map(([key]) => key)];
  for (const name of new Set([...required, ...others, ...Object.keys(entry.columns ?? {})])) {
    const details = { name: name === 'lives' ? 'lives / exposure' : name, headings: listHeadings(headings) };
    const said =
      name === 'sex' ? say.heading.noColumnOrValue({ ...details, example: 'M' }) : say.heading.noColumn(details);
    if (!has(name)) problems.push({ severity: 'error', ...place, ...said });
  }
  for (const [name, found] of columns) {
    if (found.length < 2 || name.endsWith('other_exits')) continue;
    const said = say.studyCounts.twoCountColumns({
      name,
      headings: listHeadings(found.map((column) => headings[column])),
    });
    problems.push({ severity: 'error', ...place, ...said });
  }
  const taken = [...columns.values()].flat();
  const unread = headings.filter((text, column) => text && !taken.includes(column) && !/expected|esperad/i.test(text));
  if (unread.length > 0)
    problems.push({
      severity: 'warning',
      ...place,
      ...say.studyCounts.unreadCounts({ headings: listHeadings(unread) }),
    });
  const read = new CountSheet(sheet, heading, columns, { decimal: entry.decimal, sex: entry.values?.sex }, problems);
  // An empty cell is no exits, but an empty column was never filled in.
  if (has('actual') && read.rows.length > 0 && read.rows.every((_, at) => read.text(at, 'actual') === ''))
    read.fail(0, 'actual', say.studyCounts.noExitsGiven());
  return read;
}

function readRow(
  sheet: CountSheet,
  at: number,
  config: StudyConfig,
  hasAmounts: boolean,
): { cell: Omit<Cell, 'rates'>; traits: Parameters<ReturnType<typeof ratesReader>>[1]; size: number } {
  const { groups = [], method } = config.settings;
  const [start, end] = [sheet.number(at, 'start', 0), sheet.number(at, 'end', 1)];
  if (start >= end || end > 1)
    sheet.fail(at, end > 1 || !sheet.has('start') ? 'end' : 'start', say.studyCounts.notPartOfYear());
  const figures = (prefix: string): Figures => {
    if (sheet.has(`${prefix}exposure`)) {
      const [actual, exposure] = [sheet.number(at, `${prefix}actual`, 0), sheet.number(at, `${prefix}exposure`)];
      if (actual > 0 && exposure === 0 && method !== 'central')
        sheet.fail(at, `${prefix}actual`, say.studyCounts.moreExitsThanLives());
      return { size: exposure, actual, exposure };
    }
    const parts = Object.entries(PARTS).map(([field, part]) => [
      part,
      sheet.number(at, prefix + field, field === 'lives' ? undefined : 0),
    ]);
    const counts: Counts = Object.fromEntries(parts);
    const size = counts.lives + counts.entrants;
    if (counts.exits + counts.otherExits > size * (1 + 1e-12))
      sheet.fail(at, `${prefix}actual`, say.studyCounts.moreExitsThanLives());
    return { size, actual: counts.exits, exposure: groupedExposure(counts, start, end, method) };
  };
  const { size, actual, exposure } = figures('');
  const weighted = hasAmounts ? figures('amount_') : undefined;
  const amount = weighted && {
    actual: weighted.actual,
    exposure: weighted.exposure,
    exposureSquares: exposure > 0 ? weighted.exposure ** 2 / exposure : 0,
  };
  const sex = sheet.sex(at);
  const [age, service] = ['age', 'service'].map((field) => sheet.whole(at, field, OLDEST_MEMBER + 10));
  const group = groups.map((name) => (builtInColumn(name) === 'sex' ? (sex ?? '') : sheet.text(at, name)));
  const ofType = <Value>(wanted: string, read: (name: string) => Value): Record<string, Value> =>
    Object.fromEntries(
      columnsNeeded(config).flatMap(({ name, type }) => (type === wanted ? [[name, read(name)]] : [])),
    );
  const traits = {
    numbers: ofType('number', (name) => sheet.number(at, name)),
    texts: ofType('text', (name) => sheet.text(at, name)),
  };
  return {
    cell: { group, sex, age, service, year: sheet.whole(at, 'year', LAST_YEAR), actual, exposure, amount },
    traits,
    size,
  };
}
