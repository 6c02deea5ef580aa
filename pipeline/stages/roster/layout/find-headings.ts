import { refuseFile, sayRecordFault } from '../../../io/input/faults.js';
import { Scanner } from '../../../io/input/scanner.js';
import type { Source } from '../../../io/input/source.js';
import { CHILD_BIRTH_HEADING, countHeadings, ENOUGH_HEADINGS, headingKey, isField } from './headings.js';
import { headingsNamed } from './match-columns.js';
import type { RosterEntry, RosterRequest } from '../types.js';

const ROWS_SEARCHED = 100;
/** Enough to guess the formats, and few enough to cost nothing. */
const SAMPLE_BYTES = 1 << 13;

export interface HeadRow {
  line: number;
  cells: string[];
  /** The offset and line at which the next row starts. */
  end: number;
  nextLine: number;
}

/** The start of a file or sheet. */
export interface Head {
  /** The first rows that are not empty. */
  rows: HeadRow[];
  heading?: HeadRow;
  /** The first records under the headings. */
  sample: Uint8Array<ArrayBuffer>;
  /** The cells of those that are full enough to be members. */
  firstRows: string[][];
}

export async function readHead(
  source: Source,
  entry: RosterEntry,
  { inputVersion, childAgeLimit }: RosterRequest,
): Promise<Head> {
  const mapped = headingsNamed(entry).map(({ heading }) => headingKey(heading));
  const ofChildren = (cells: string[]): string[] =>
    childAgeLimit === undefined ? [] : cells.map(headingKey).filter((key) => CHILD_BIRTH_HEADING.test(key));
  const count = (cells: string[]): number => countHeadings(cells, inputVersion, [...mapped, ...ofChildren(cells)]);
  const bytes = await firstBlock(source);
  const scanner = new Scanner(bytes, source.dialect);
  const rows: HeadRow[] = [];
  let heading: HeadRow | undefined;
  // A file that lacks fields has fewer headings to know it by.
  let best = ENOUGH_HEADINGS - (Object.keys(entry.values ?? {}).some(isField) ? 2 : 1);
  while (rows.length < ROWS_SEARCHED && scanner.next()) {
    if (scanner.fault && heading) break;
    if (scanner.fault)
      refuseFile({ file: source.file, sheet: source.sheet, line: scanner.line + 1 }, sayRecordFault(scanner.fault));
    if (scanner.isBlank()) continue;
    const row = {
      line: scanner.line + 1,
      cells: scanner.texts(),
      end: scanner.position,
      nextLine: scanner.nextLine + 1,
    };
    rows.push(row);
    const known = count(row.cells);
    if (known > best) [heading, best] = [row, known];
    // A line of labels above the table may pass for headings, but only until data follows.
    else if (heading && row.cells.filter(Boolean).length >= ENOUGH_HEADINGS) break;
  }
  heading &&= withSecondRow(heading, rows, count);
  const start = heading?.end ?? 0;
  while (scanner.position < start + SAMPLE_BYTES && scanner.next());
  const sample = bytes.slice(start, scanner.position);
  return { rows, heading, sample, firstRows: fullRows(new Scanner(sample, source.dialect)) };
}

/** Headings on two rows, such as "Cônjuge" merged over "Sexo" and "Nascimento", if that explains more of them. */
function withSecondRow(heading: HeadRow, rows: HeadRow[], count: (cells: string[]) => number): HeadRow {
  const at = rows.indexOf(heading);
  let best = heading;
  for (const [upper, lower] of [rows.slice(Math.max(0, at - 1), at + 1), rows.slice(at, at + 2)]) {
    if (upper.nextLine !== lower?.line || [...upper.cells, ...lower.cells].some((cell) => /^\d/.test(cell))) continue;
    let group = '';
    const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
      const [above = '', below = ''] = [upper.cells[column], lower.cells[column]];
      group = above || group;
      if (below === '') return above;
      return [`${group} ${below}`.trim(), below, above].find((text) => count([text]) > 0) ?? below;
    });
    if (count(cells) > count(best.cells)) best = { ...lower, line: upper.line, cells };
  }
  return best;
}

function fullRows(scanner: Scanner): string[][] {
  const rows: string[][] = [];
  while (scanner.next()) rows.push(scanner.texts());
  return rows.filter((cells) => cells.filter(Boolean).length > ENOUGH_HEADINGS);
}

async function firstBlock(source: Source): Promise<Uint8Array<ArrayBuffer>> {
  for await (const { bytes } of source.blocks()) return bytes;
  return new Uint8Array();
}
