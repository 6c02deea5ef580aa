import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Problem } from '../../messages/problems.js';
import type { CsvDialect } from '../../io/output/csv.js';
import { differs, type Tolerance } from './tolerance.js';
import { say } from '../../messages/catalogue.js';

export type Difference = Omit<Problem, 'severity' | 'file'>;

export interface Comparison {
  /** Whether the recomputed file may have keys or columns that the saved one lacks, as a later release's may. */
  mayHaveMore: boolean;
  tolerance: Tolerance;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

export function* jsonDifferences(saved: unknown, again: unknown, how: Comparison, key = ''): Generator<Difference> {
  if (isObject(saved) && isObject(again)) {
    const [before, now] = [saved, again].map((object) => new Map(Object.entries(object)));
    for (const name of new Set([...before.keys(), ...(how.mayHaveMore ? [] : now.keys())]))
      yield* jsonDifferences(before.get(name), now.get(name), how, key ? `${key}.${name}` : name);
  } else if (saved === undefined) {
    yield { column: key, ...say.runFolder.missingFigure() };
  } else if (
    typeof saved === 'number' && typeof again === 'number' ? differs(saved, again, how.tolerance) : saved !== again
  ) {
    yield { column: key, value: JSON.stringify(saved), ...say.runFolder.recomputed({ found: JSON.stringify(again) }) };
  }
}

interface CsvComparison extends Comparison {
  ignored?: string[];
  /** Whether its figures have fixed decimals. In other files, 0.05 and 0.06 are not one rounding apart. */
  rounded?: boolean;
  /** The lines above it are captions. */
  headingLine?: number;
}

/** For two of Lastro's own CSV files, matched by line and heading, one line at a time. */
export async function* csvDifferences(
  files: [saved: string, again: string],
  { separator }: CsvDialect,
  { mayHaveMore, tolerance, ignored = [], rounded = false, headingLine = 1 }: CsvComparison,
): AsyncGenerator<Difference> {
  const streams = files.map((file) => createReadStream(file));
  const readers = streams.map((input) => createInterface({ input, crlfDelay: Infinity })[Symbol.asyncIterator]());
  const field = new RegExp(`(?<=^|${separator})(?:"(?:[^"]|"")*"|[^${separator}]*)`, 'g');
  const next = (): Promise<(string[] | undefined)[]> =>
    Promise.all(readers.map(async (lines) => (await lines.next()).value?.replace(/^\ufeff/, '').match(field)));
  try {
    for (let line = 1; line < headingLine; line++) {
      const [value, found] = (await next()).map((cells) => cells?.filter(Boolean).join(separator));
      if (value !== found) yield { line, value, ...say.runFolder.recomputed({ found }) };
    }
    const [headings = [], ownHeadings = []] = await next();
    const lacking = mayHaveMore ? [] : ownHeadings.filter((heading) => !headings.includes(heading));
    for (const column of lacking) yield { line: headingLine, column, ...say.runFolder.missingFigure() };
    const places = headings.map((heading) => ownHeadings.indexOf(heading));
    for (let line = headingLine + 1; ; line++) {
      const [cells, own] = await next();
      if (!cells && !own) return;
      if (!cells || !own) return yield { line, ...say.runFolder.otherRows({ fewer: !own }) };
      if (cells.length - headings.length > own.length - ownHeadings.length)
        yield { line, ...say.runFolder.fewerCells() };
      for (const [index, column] of headings.entries()) {
        const [value, found] = [cells[index], own[places[index]]];
        if (value === found || ignored.includes(column)) continue;
        if (column !== 'id' && column !== 'scenario' && sameFigure(value, found, tolerance, rounded)) continue;
        yield { line, column, value, ...say.runFolder.recomputed({ found }) };
      }
    }
  } finally {
    streams.forEach((stream) => stream.destroy());
  }
}

function sameFigure(
  saved: string | undefined,
  again: string | undefined,
  tolerance: Tolerance,
  rounded: boolean,
): boolean {
  if (!saved || !again) return false;
  const decimals = rounded ? /[.,](\d+)$/.exec(again)?.[1].length : undefined;
  return !differs(Number(saved.replace(',', '.')), Number(again.replace(',', '.')), tolerance, decimals);
}
