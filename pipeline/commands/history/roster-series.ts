import { basename, parse, resolve } from 'node:path';
import { isFolder, isWithin, realPath } from '../../io/output/paths.js';
import { refuse, type Problem } from '../../messages/problems.js';
import { dateInName, mentionsYear, type Dating } from '../../stages/runs/dated-name.js';
import { inOrder, originOf, outlineOf, requirePaths, visibleIn, type Entry, type Series } from './series.js';
import { say } from '../../messages/catalogue.js';

/** Those that cannot be read too: a year in such a file must fail, not vanish. */
const SPREADSHEET = /\.(?:csv|tsv|txt|xls[xmb]?|ods|dbf|zip|gz)$/i;

/** One valuation for each dated roster, all under one config. */
export function rosterSeries(config: string, paths: string[], out: string): Series {
  requirePaths([config, ...paths]);
  if (isFolder(config)) refuse({ file: config, ...say.history.folderOfConfigs() });
  const rosters = paths.flatMap((path) => rostersAt(path, out));
  if (rosters.length === 0) refuse({ file: paths.join(', '), ...say.history.noRoster() });

  const outline = outlineOf(config);
  const { language = 'en', name } = outline;
  const assets = originOf(outline, 'assets');
  const assetsDate = assets?.date ?? outline.date;
  const entries = [...new Map(rosters.map((roster) => [resolve(roster), roster])).values()].map((source): Entry => {
    const dating = dateOf(source, outline.date);
    const { date } = dating;
    const problems: Problem[] = [];
    if (date === undefined) problems.push({ severity: 'error', file: source, ...dating.reason });
    else if (assets && date !== assetsDate)
      problems.push({ severity: 'warning', file: config, column: 'assets', ...say.history.assetsLeftOut() });
    return { source, date, config, overrides: { roster: source, date, assets: date === assetsDate }, problems };
  });
  return { entries: inOrder(entries, say.history.rostersOfOneDate), language, statedLanguage: outline.language, name };
}

/** A folder holds a series, unless it is named for a date and is the roster of that date. */
function rostersAt(path: string, out: string): string[] {
  if (!isFolder(path)) return [path];
  if (realPath(path) === realPath(out)) refuse({ file: out, ...say.history.amongRosters() });
  const inside = visibleIn(path).filter((entry) =>
    isFolder(entry)
      ? mentionsYear(basename(entry)) && !isWithin(realPath(entry), realPath(out))
      : SPREADSHEET.test(entry),
  );
  const dating = dateInName(nameOf(path));
  if (dating.date !== undefined && !dating.isYearAlone) return [path];
  return mentionsYear(nameOf(path)) && !strangerIn(path, inside) ? [path] : inside;
}

/** An entry whose name may give another date than its folder's, as the months in a year's folder do. */
function strangerIn(folder: string, entries: string[]): string | undefined {
  const own = dateInName(nameOf(folder)).date;
  return entries.find((entry) => {
    const dating = dateInName(nameOf(entry));
    if (dating.date === undefined) return mentionsYear(nameOf(entry));
    return dating.isYearAlone ? dating.date.slice(0, 4) !== own?.slice(0, 4) : dating.date !== own;
  });
}

function dateOf(roster: string, configDate?: string): Dating {
  const stranger = isFolder(roster) ? strangerIn(roster, visibleIn(roster)) : undefined;
  if (stranger) return { reason: say.history.holdsOtherDate({ name: basename(stranger) }) };
  const dating = dateInName(nameOf(roster));
  if (dating.date !== undefined && dating.isYearAlone && configDate?.endsWith('-12-31') === false)
    return { reason: say.history.yearAlone() };
  return dating;
}

function nameOf(path: string): string {
  return SPREADSHEET.test(path) ? parse(path).name : basename(resolve(path));
}
