import { fold } from '../fold.js';
import { slack } from './operators.js';

/** A table of the config's, which formulas call by its name. */
export interface LookupTable {
  kind: 'table';
  name: string;
  /** In the order in which they are searched. */
  keys: LookupKey[];
  between: 'step' | 'linear';
  rows: Branch;
}

/** A key of text lists its texts, each once when folded. The branches hold their places in that list. */
export interface LookupKey {
  name: string;
  texts?: string[];
}

/** The values of one key in rising order, each with the branch of the next key or, for the last, the table's value. */
export interface Branch {
  keys: number[];
  next: (Branch | number)[];
}

export const MOST_KEYS = 6;

const places = new WeakMap<string[], Map<string, number>>();

/** NaN if it is none of them. */
export function placeAmong(texts: string[], text: string): number {
  if (!places.has(texts)) places.set(texts, new Map(texts.map((each, place) => [fold(each), place])));
  return places.get(texts)?.get(fold(text)) ?? NaN;
}

type Reader = (...keys: number[]) => number;
const readers = new WeakMap<LookupTable, Reader>();

/** The table as a function of its keys, with a text given by its place. NaN where the table has no value. */
export function reader(table: LookupTable): Reader {
  if (!readers.has(table)) readers.set(table, newReader(table));
  return readers.get(table) as Reader;
}

function newReader({ keys, between, rows }: LookupTable): Reader {
  const wanted = new Float64Array(MOST_KEYS);
  const [isText, isLinear] = [keys.map(({ texts }) => texts !== undefined), between === 'linear'];
  const read = (branch: Branch | number, depth: number): number => {
    if (typeof branch === 'number') return branch;
    const key = wanted[depth];
    const at = placeOf(branch, key, isText[depth]);
    if (at < 0) return NaN;
    const value = read(branch.next[at], depth + 1);
    const low = branch.keys[at];
    if (!isLinear || at + 1 === branch.keys.length || key <= low + slack(low)) return value;
    return value + ((key - low) / (branch.keys[at + 1] - low)) * (read(branch.next[at + 1], depth + 1) - value);
  };
  return (a, b = 0, c = 0, d = 0, e = 0, f = 0) => {
    wanted[0] = a;
    wanted[1] = b;
    wanted[2] = c;
    wanted[3] = d;
    wanted[4] = e;
    wanted[5] = f;
    return read(rows, 0);
  };
}

/** Which key a table has no row for, if any, and the first that it does have there. */
export function missingKey(table: LookupTable, wanted: number[]): { depth: number; first: number } | undefined {
  const search = (branch: Branch | number, depth: number): ReturnType<typeof missingKey> => {
    if (typeof branch === 'number') return undefined;
    const at = placeOf(branch, wanted[depth], table.keys[depth].texts !== undefined);
    if (at < 0) return { depth, first: branch.keys[0] };
    const isBetween = table.between === 'linear' && wanted[depth] > branch.keys[at] && at + 1 < branch.keys.length;
    return search(branch.next[at], depth + 1) ?? (isBetween ? search(branch.next[at + 1], depth + 1) : undefined);
  };
  return search(table.rows, 0);
}

/** Of the greatest key at or below this one, to the tolerance of comparisons; −1 if there is none. */
function placeOf({ keys }: Branch, key: number, exactly: boolean): number {
  const limit = key + slack(key);
  let low = -1;
  for (let high = keys.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (keys[middle] <= limit) low = middle;
    else high = middle;
  }
  return exactly && low >= 0 && keys[low] !== key ? -1 : low;
}
