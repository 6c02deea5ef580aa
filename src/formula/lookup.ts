import { fold } from '../fold.js';
import { slack } from './operators.js';
import { newPiece, PIECE, setPoint, valueOn } from './piece.js';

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

/** A table as a function of its keys, with a text given by its place. It is NaN where the table has no value. */
interface Reader {
  compute(...keys: number[]): number;
  findPiece(piece: Float64Array): void;
}

const readers = new WeakMap<LookupTable, Reader>();

export function reader(table: LookupTable): Reader {
  if (!readers.has(table)) readers.set(table, newReader(table));
  return readers.get(table) as Reader;
}

function newReader({ keys, between, rows }: LookupTable): Reader {
  const isText = keys.map(({ texts }) => texts !== undefined);
  const slopes = isText.map((text) => between === 'linear' && !text);
  const fill = (piece: Float64Array, branch: Branch, depth: number): void => {
    const key = piece[PIECE.operands + depth];
    const at = placeOf(branch, key, isText[depth]);
    if (at < 0) return setPoint(piece, NaN);
    const low = branch.keys[at];
    const high = at + 1 < branch.keys.length ? branch.keys[at + 1] : Infinity;
    const isLine = slopes[depth] && high < Infinity;
    const isBetween = isLine && key > low + slack(low);
    if (depth + 1 === keys.length) {
      // Keys are met to a tolerance, so a piece stops short of them.
      const end = high - 2 * slack(high);
      piece[PIECE.from] = isBetween ? low + 2 * slack(low) : low;
      piece[PIECE.to] = isText[depth] || (isLine && !isBetween) ? Math.min(end, low + slack(low)) : end;
      piece[PIECE.origin] = low;
      piece[PIECE.width] = high - low;
      piece[PIECE.value] = branch.next[at] as number;
      piece[PIECE.rise] = isBetween ? (branch.next[at + 1] as number) - piece[PIECE.value] : 0;
      return;
    }
    fill(piece, branch.next[at] as Branch, depth + 1);
    if (!isBetween) return;
    const value = valueOn(piece, piece[PIECE.operands + keys.length - 1]);
    fill(piece, branch.next[at + 1] as Branch, depth + 1);
    const rise = valueOn(piece, piece[PIECE.operands + keys.length - 1]) - value;
    setPoint(piece, value + ((key - low) / (high - low)) * rise);
  };
  const own = newPiece(keys.length);
  return {
    findPiece: (piece) => fill(piece, rows, 0),
    compute(...wanted) {
      own.set(wanted, PIECE.operands);
      fill(own, rows, 0);
      return valueOn(own, wanted[keys.length - 1]);
    },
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
