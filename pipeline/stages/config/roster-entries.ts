import { extname } from 'node:path';
import { isMapping, type Mapping } from './mapping.js';

/** The `roster` key in its longest form. */
export function rosterEntries<Entry>(roster: string | Entry | (string | Entry)[]): (Entry | { file: string })[] {
  return (Array.isArray(roster) ? roster : [roster]).map((entry) =>
    typeof entry === 'string' ? { file: entry } : entry,
  );
}

/**
 * The `roster` key with other files in it. Last year's file is most likely laid out like this year's, so where the
 * config describes a single file, that description is kept.
 */
export function withRosterFiles(roster: unknown, files: string[]): Mapping[] {
  const entries = rosterEntries(roster).filter(isMapping);
  const describesOneFile = new Set(entries.map(({ file }) => file)).size === 1;
  return files.flatMap((file): Mapping[] => {
    const hasSheets = /^\.xls[xm]?$/i.test(extname(file));
    const fits = describesOneFile && (hasSheets || entries.every(({ sheet }) => sheet === undefined));
    return fits ? entries.map((entry) => ({ ...entry, file })) : [{ file }];
  });
}
