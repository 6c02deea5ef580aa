import type { Candidate } from '../../../../src/experience/advice/ranking.js';
import type { Experience } from '../../../../src/experience/cells.js';
import { continueWithGompertz, stopsEarly } from '../../../../src/life/mortality/continuation.js';
import type { RateTable } from '../../../../src/life/mortality/rate-table.js';
import { bundledPath, bundledTables, readBundled, type BundledTable } from '../../../io/tables/bundled.js';

const KINDS = new Map<string, BundledTable['kind'][]>([
  ['death', ['mortality', 'disabled-mortality']],
  ['disability', ['disability-entry']],
]);

/** The bundled tables that suit a study. Where it knows the sexes, the tables of men and of women go as one. */
export function candidatesFor({ cause, by, cells }: Experience): Candidate[] {
  const entries = bundledTables().filter(({ kind }) => by === 'age' && KINDS.get(cause)?.includes(kind));
  const role = cause === 'death' ? 'mortality' : 'other';
  const read = (entry: BundledTable): RateTable => {
    const table = readBundled(entry.id, bundledPath(entry));
    return role === 'mortality' && stopsEarly(table) ? continueWithGompertz(table) : table;
  };
  const hasSexes = cells.some(({ sex }) => sex);
  const nameOf = ({ id }: BundledTable): string => (hasSexes ? id.replace(/-(?:fe)?male$/, '') : id);
  return [...new Set(entries.map(nameOf))].map((name) => {
    const own = entries.filter((entry) => nameOf(entry) === name);
    const [F, M] = ['female', 'male'].map((sex) => read(own.find((entry) => entry.sex === sex) ?? own[0]));
    return { name, role, tables: { F, M } };
  });
}
