import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Problem } from '../problems.js';
import type { CsvDialect } from '../reports/csv.js';

export type Difference = Omit<Problem, 'severity' | 'file'>;

export interface Comparison {
  /** Whether the recomputed file may have keys or columns that the saved one lacks, as a later release's may. */
  mayHaveMore: boolean;
  /** The size of the fund's largest figures. A surplus is a small difference of two, and carries their rounding. */
  scale?: number;
}

/** Another version of Node may round a power differently in its last bit. This is far below a cent of any figure. */
const TOLERANCE = 1e-13;

/** Rates, ratios and durations are below this, and are held to their own size however large the fund is. */
const SMALLEST_SCALED = 100;

export function differs(saved: number, again: number, scale = 1): boolean {
  const size = Math.abs(again);
  return !(Math.abs(saved - again) <= TOLERANCE * Math.max(size, size < SMALLEST_SCALED ? 1 : scale));
}

export function recomputed(value: unknown): string {
  return value === undefined ? 'Recomputing does not give it.' : `Recomputing gives ${value}.`;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

export function* jsonDifferences(saved: unknown, again: unknown, how: Comparison, key = ''): Generator<Difference> {
  if (isObject(saved) && isObject(again)) {
    const [before, now] = [saved, again].map((object) => new Map(Object.entries(object)));
    for (const name of new Set([...before.keys(), ...(how.mayHaveMore ? [] : now.keys())]))
      yield* jsonDifferences(before.get(name), now.get(name), how, key ? `${key}.${name}` : name);
  } else if (saved === undefined) {
    yield { column: key, message: 'It is missing.' };
  } else if (
    typeof saved === 'number' && typeof again === 'number' ? differs(saved, again, how.scale) : saved !== again
  ) {
    yield { column: key, value: JSON.stringify(saved), message: recomputed(JSON.stringify(again)) };
  }
}

/** For two of Lastro's own CSV files, matched by line and heading, one line at a time. */
export async function* csvDifferences(
  files: [saved: string, again: string],
  { separator }: CsvDialect,
  { mayHaveMore, ignored = [] }: Comparison & { ignored?: string[] },
): AsyncGenerator<Difference> {
  const streams = files.map((file) => createReadStream(file));
  const readers = streams.map((input) => createInterface({ input, crlfDelay: Infinity })[Symbol.asyncIterator]());
  const field = new RegExp(`(?<=^|${separator})(?:"(?:[^"]|"")*"|[^${separator}]*)`, 'g');
  const next = (): Promise<(string[] | undefined)[]> =>
    Promise.all(readers.map(async (lines) => (await lines.next()).value?.replace(/^\ufeff/, '').match(field)));
  try {
    const [headings = [], ownHeadings = []] = await next();
    const lacking = mayHaveMore ? [] : ownHeadings.filter((heading) => !headings.includes(heading));
    for (const column of lacking) yield { line: 1, column, message: 'It is missing.' };
    const places = headings.map((heading) => ownHeadings.indexOf(heading));
    for (let line = 2; ; line++) {
      const [cells, own] = await next();
      if (!cells && !own) return;
      if (!cells || !own) return yield { line, message: `Recomputing gives ${cells ? 'fewer' : 'more'} rows.` };
      if (cells.length - headings.length > own.length - ownHeadings.length)
        yield { line, message: 'Recomputing gives fewer cells.' };
      for (const [index, column] of headings.entries()) {
        const [value, found] = [cells[index], own[places[index]]];
        if (value === found || ignored.includes(column) || sameFigure(value, found, column)) continue;
        yield { line, column, value, message: recomputed(found) };
      }
    }
  } finally {
    streams.forEach((stream) => stream.destroy());
  }
}

function sameFigure(saved: string | undefined, again: string | undefined, column: string): boolean {
  if (!saved || !again || column === 'id' || column === 'scenario') return false;
  return !differs(Number(saved.replace(',', '.')), Number(again.replace(',', '.')));
}
