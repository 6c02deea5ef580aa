import { looksLikeTable } from '../../io/tables/load.js';
import { entriesAt, isMapping, valueAt, type Mapping } from './mapping.js';
import { RATE_KEYS } from './rate-forms.js';

/** A copy of a config with the path of each roster and table file changed. Bundled tables' ids stay. */
export function mapPaths(config: Mapping, change: (path: string, kind: 'roster' | 'table') => string): Mapping {
  const copy = structuredClone(config);
  const changeRoster = (entry: unknown): unknown => {
    if (Array.isArray(entry)) return entry.map(changeRoster);
    if (isMapping(entry) && 'file' in entry) return { ...entry, file: changeRoster(entry.file) };
    return typeof entry === 'string' && entry !== '' ? change(entry, 'roster') : entry;
  };
  const changeRate = (rate: unknown, key: PropertyKey): unknown => {
    if (isMapping(rate))
      return Object.fromEntries(Object.entries(rate).map(([name, part]) => [name, changeRate(part, name)]));
    if (typeof rate !== 'string' || ['when', 'sheet', 'column'].includes(String(key))) return rate;
    // An id, even a mistyped one, has no ending and no folder.
    return /[./\\]/.test(rate) && (key === 'table' || looksLikeTable(rate)) ? change(rate, 'table') : rate;
  };

  if ('roster' in copy) copy.roster = changeRoster(copy.roster);
  for (const part of [copy, ...entriesAt(copy, ['scenarios']).map(([, scenario]) => scenario)]) {
    for (const [section, key] of RATE_KEYS.map(({ path }) => path)) {
      const holder = valueAt(part, [section]);
      if (isMapping(holder) && key in holder) holder[key as string] = changeRate(holder[key as string], key);
    }
    for (const [, table] of entriesAt(part, ['tables'])) {
      if (isMapping(table) && 'file' in table) table.file = changeRate(table.file, 'table');
    }
  }
  return copy;
}
