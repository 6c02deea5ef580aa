import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Problem } from '../problems.js';
import type { CsvDialect } from '../reports/csv.js';

type Difference = Omit<Problem, 'severity' | 'file'>;

/** Another version of Node may round a power differently in its last bit. This is far below a cent of any figure. */
const TOLERANCE = 1e-13;

const differs = (saved: number, again: number): boolean =>
  !(Math.abs(saved - again) <= TOLERANCE * Math.max(1, Math.abs(saved)));

const recomputed = (value: unknown): string =>
  value === undefined ? 'Recomputing does not give it.' : `Recomputing gives ${value}.`;

/** Every value of `saved` must be in `again`, which may have more: a later release can add keys. */
export function* jsonDifferences(saved: unknown, again: unknown, key = ''): Generator<Difference> {
  if (typeof saved === 'object' && saved !== null) {
    for (const [name, value] of Object.entries(saved)) {
      yield* jsonDifferences(
        value,
        (again as Record<string, unknown> | undefined)?.[name],
        key ? `${key}.${name}` : name,
      );
    }
  } else if (typeof saved === 'number' ? differs(saved, again as number) : saved !== again) {
    yield { column: key, value: String(saved), message: recomputed(again) };
  }
}

/** The same for two of Lastro's own CSV files, matched by line and heading, one line at a time. */
export async function* csvDifferences(
  saved: string,
  again: string,
  { separator }: CsvDialect,
): AsyncGenerator<Difference> {
  const streams = [saved, again].map((file) => createReadStream(file));
  const readers = streams.map((input) => createInterface({ input, crlfDelay: Infinity })[Symbol.asyncIterator]());
  const field = new RegExp(`(?<=^|${separator})(?:"(?:[^"]|"")*"|[^${separator}]*)`, 'g');
  const next = (): Promise<(string[] | undefined)[]> =>
    Promise.all(readers.map(async (lines) => (await lines.next()).value?.match(field)));
  try {
    const [headings = [], ownHeadings = []] = await next();
    const places = headings.map((heading) => ownHeadings.indexOf(heading));
    for (let line = 2; ; line++) {
      const [cells, own] = await next();
      if (!cells && !own) return;
      if (!cells || !own) return yield { line, message: `Recomputing gives ${cells ? 'fewer' : 'more'} rows.` };
      for (const [column, heading] of headings.entries()) {
        const [value, found] = [cells[column], own[places[column]]];
        const isFigure = column > 0 && Boolean(value) && Boolean(found);
        if (value === found || (isFigure && !differs(Number(value.replace(',', '.')), Number(found.replace(',', '.')))))
          continue;
        yield { line, column: heading, value, message: recomputed(found) };
      }
    }
  } finally {
    streams.forEach((stream) => stream.destroy());
  }
}
