import { looksLikeTable } from '../../io/tables/load.js';
import { forecastFiles } from './forecast/files.js';
import { entriesAt, isMapping, valueAt, type Mapping } from './mapping.js';
import { ratePaths } from './rate-forms.js';

/** A copy of a config with the path of each roster and table file changed. Bundled tables' ids stay. */
export function mapPaths(config: Mapping, change: (path: string, kind: 'roster' | 'table') => string): Mapping {
  const copy = structuredClone(config);
  const changeRoster = (entry: unknown): unknown => {
    if (Array.isArray(entry)) return entry.map(changeRoster);
    if (isMapping(entry) && 'file' in entry) return { ...entry, file: changeRoster(entry.file) };
    return typeof entry === 'string' && entry !== '' ? change(entry, 'roster') : entry;
  };
  const changeEach = (map: Mapping, each: (part: unknown, name: string) => unknown): Mapping =>
    Object.fromEntries(Object.entries(map).map(([name, part]) => [name, each(part, name)]));
  const changeRate = (rate: unknown, key?: PropertyKey): unknown => {
    // The names of cases are the roster's texts, and say nothing of what they hold.
    if (isMapping(rate)) return changeEach(rate, key === 'cases' ? (part) => changeRate(part) : changeRate);
    if (typeof rate !== 'string' || ['when', 'sheet', 'column'].includes(String(key))) return rate;
    // An id, even a mistyped one, has no ending and no folder.
    return /[./\\]/.test(rate) && (key === 'table' || looksLikeTable(rate)) ? change(rate, 'table') : rate;
  };

  if ('roster' in copy) copy.roster = changeRoster(copy.roster);
  for (const path of forecastFiles(copy)) {
    const [holder, key] = [valueAt(copy, path.slice(0, -1)) as Mapping, String(path.at(-1))];
    holder[key] = change(String(holder[key]), 'table');
  }
  const scenarios = entriesAt(copy, ['scenarios']).map(([, scenario]) => scenario);
  for (const part of [copy, ...scenarios, valueAt(copy, ['forecast', 'experience'])]) {
    for (const path of ratePaths(part)) {
      const [holder, key] = [valueAt(part, path.slice(0, -1)), String(path.at(-1))];
      if (isMapping(holder) && key in holder) holder[key] = changeRate(holder[key]);
    }
    for (const [, table] of entriesAt(part, ['tables'])) {
      if (isMapping(table) && 'file' in table) table.file = changeRate(table.file, 'table');
    }
  }
  return copy;
}
