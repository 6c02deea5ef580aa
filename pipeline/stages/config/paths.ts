import { looksLikeTable } from '../../io/tables/load.js';
import { forecastFiles } from './forecast/files.js';
import { entriesAt, isMapping, valueAt, type Mapping } from './mapping.js';
import { ratePaths } from './rate-forms.js';

type Change = (path: string, kind: 'roster' | 'table') => string;

/** What stands under `roster`, with each path changed. */
export function mapRosterPaths(entry: unknown, change: Change): unknown {
  if (Array.isArray(entry)) return entry.map((each) => mapRosterPaths(each, change));
  if (isMapping(entry) && 'file' in entry) return { ...entry, file: mapRosterPaths(entry.file, change) };
  return typeof entry === 'string' && entry !== '' ? change(entry, 'roster') : entry;
}

/** A rate, with the path of each table file changed. */
export function mapRatePaths(rate: unknown, change: Change, key?: PropertyKey): unknown {
  if (isMapping(rate)) {
    // The names of cases are the roster's texts, and say nothing of what they hold.
    const parts = Object.entries(rate).map(([name, part]) => [
      name,
      mapRatePaths(part, change, key === 'cases' ? undefined : name),
    ]);
    return Object.fromEntries(parts);
  }
  if (typeof rate !== 'string' || ['when', 'sheet', 'column'].includes(String(key))) return rate;
  // An id, even a mistyped one, has no ending and no folder.
  return /[./\\]/.test(rate) && (key === 'table' || looksLikeTable(rate)) ? change(rate, 'table') : rate;
}

/** A copy of a config with the path of each roster and table file changed. Bundled tables' ids stay. */
export function mapPaths(config: Mapping, change: Change): Mapping {
  const copy = structuredClone(config);
  if ('roster' in copy) copy.roster = mapRosterPaths(copy.roster, change);
  for (const path of forecastFiles(copy)) {
    const [holder, key] = [valueAt(copy, path.slice(0, -1)) as Mapping, String(path.at(-1))];
    holder[key] = change(String(holder[key]), 'table');
  }
  const scenarios = entriesAt(copy, ['scenarios']).map(([, scenario]) => scenario);
  for (const part of [copy, ...scenarios, valueAt(copy, ['forecast', 'experience'])]) {
    for (const path of ratePaths(part)) {
      const [holder, key] = [valueAt(part, path.slice(0, -1)), String(path.at(-1))];
      if (isMapping(holder) && key in holder) holder[key] = mapRatePaths(holder[key], change);
    }
    for (const [, table] of entriesAt(part, ['tables'])) {
      if (isMapping(table) && 'file' in table) table.file = mapRatePaths(table.file, change, 'table');
    }
  }
  return copy;
}
