import { parse } from 'node:path';
import { fold } from '../../../../src/fold.js';
import { STATUSES, type Status } from '../../../../src/basis/member.js';
import type { InputVersion, Source } from '../../../io/input/source.js';
import type { Field } from './headings.js';
import { isGiven, NO_COLUMN, type Slot } from './layout.js';
import { sprevStatus } from './sprev.js';
import type { RosterEntry } from '../types.js';
import {
  furtherCodes,
  inUsualWords,
  meaningOf,
  namesActives,
  namesGroup,
  namesLeavers,
  statusFromName,
  UNKNOWN,
} from './words.js';

export type StatusOrigin = 'Column' | 'Config' | 'Name' | 'Layout';
type Fields = Record<Field, Slot>;

/** A sheet's own name, unless it says nothing of who is on it, as `Plan1` does not. */
export function groupName({ file, sheet }: Pick<Source, 'file' | 'sheet'>, version: InputVersion): string {
  const own = inUsualWords(sheet ?? '', version);
  return namesGroup(own) ? own : inUsualWords(parse(file).name, version);
}

/** The status of every row, if they all have the same, and what gives it. */
export function findStatus(
  name: string,
  entry: RosterEntry,
  keys: string[],
  fields: Fields,
): [Status | undefined, StatusOrigin] {
  if (entry.status) return [entry.status, 'Config'];
  if (isGiven(fields.status)) return [undefined, 'Column'];
  const byName = statusFromName(name);
  const byLayout = namesLeavers(name) ? undefined : sprevStatus(keys);
  const refines = byLayout === 'retired' && byName === 'disabled';
  return byLayout && byLayout !== byName && !refines ? [byLayout, 'Layout'] : [byName, 'Name'];
}

/** What the first rows have in a column, as indexes into `STATUSES` or `UNKNOWN`. Empty cells are left out. */
export function statusesIn(rows: string[][], { column, codes }: Pick<Slot, 'column' | 'codes'>): number[] {
  return rows.flatMap((cells) => (cells[column] ? meaningOf('status', cells[column], codes) : []));
}

/** The columns that no field has taken, and whose first rows mostly hold words for a status. */
export function columnsOfStatuses(
  rows: string[][],
  headings: string[],
  fields: Fields,
  version: InputVersion,
): number[] {
  const codes = furtherCodes('status', version);
  const taken = new Set(Object.values(fields).map(({ column }) => column));
  return [...headings.keys()].filter((column) => {
    // The status of a pension's late member is not the pensioner's.
    if (taken.has(column) || headings[column] === '' || /institu|titular|anterior/i.test(headings[column]))
      return false;
    const known = statusesIn(rows, { column, codes }).filter((status) => status !== UNKNOWN);
    return known.length > rows.length / 2;
  });
}

/** On a sheet of pensioners, "Ativo" may say only that the pension is being paid. */
export function contradictsName(name: string, rows: string[][], fields: Fields): boolean {
  const paid = rows.filter((cells) => /[1-9]/.test(cells[fields.benefit.column] ?? ''));
  const known = statusesIn(paid, fields.status).filter((status) => status !== UNKNOWN);
  const allActive = known.length > 0 && known.every((status) => STATUSES[status] === 'active');
  return allActive && namesGroup(name) && !namesActives(name);
}

/** Pensioners have a relationship too, and must not pass for dependants just because their amount was not found. */
export function listsDependants(
  source: Source,
  group: string,
  entry: RosterEntry,
  keys: string[],
  fields: Fields,
): boolean {
  const has = (field: Field): boolean => fields[field].column !== NO_COLUMN || fields[field].formula !== undefined;
  if (!has('relationship') || has('salary') || has('benefit') || entry.status) return false;
  const name = fold(source.sheet ?? parse(source.file).name);
  if (/depend|famili|conjuge|spouse/.test(name)) return true;
  if (/pensionista|pensao|pensoes|survivor/.test(fold(group)) || sprevStatus(keys)) return false;
  return has('member_id') || !(has('status') || namesGroup(group));
}
