import { distance } from 'fastest-levenshtein';
import { fold } from '../../../src/fold.js';
import { memberAt, type Member } from '../../../src/basis/member.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import { idAt } from '../../stages/roster/rows/batch.js';
import { showPlace } from '../../stages/roster/screening/log.js';
import { inThisThread, readRoster } from '../../stages/roster/read-roster.js';
import type { ExcludedRow, RosterRequest } from '../../stages/roster/types.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/catalogue.js';

/** A roster row and where it is. */
export interface Row {
  id: string;
  file: string;
  sheet?: string;
  line: number;
  member: Member;
}

export interface Found {
  rows: Row[];
  /** Warnings about those rows, and the errors of any row with the id that was rejected. */
  problems: Problem[];
  /** How many rows of other members were rejected. */
  othersRejected: number;
  /** Every roster file that was opened. */
  files: string[];
}

const MOST_ROWS = 20;
const SUGGESTIONS = 5;
const MOST_EDITS = 2;

/** The rows with an id, or the one on `line`. @throws InputError if there is none that can be valued. */
export async function findMember(request: RosterRequest, id: string, line?: number): Promise<Found> {
  let search = new Search(id, line);
  const screening = await readRoster(request, {
    ...inThisThread(
      (batch, { firstLine, ...place }) => {
        for (let row = 0; row < batch.length; row++) {
          const at = firstLine + batch.lineOffsets[row];
          if (search.wants(idAt(batch, row), place, at))
            search.rows.push({ id, ...place, line: at, member: memberAt(batch, row) });
        }
      },
      () => (search = new Search(id, line)),
    ),
    reject(rows) {
      for (const row of rows) if (search.wants(row.id, row, row.line)) search.rejections.push(row.problems);
    },
    exclude: (rows) => rows.forEach((row) => search.exclude(row)),
  });

  const { rows, rejections, exclusions, matches } = search;
  if (matches === 0 && exclusions.length > 0) throw new InputError(exclusions);
  if (matches === 0 || matches > MOST_ROWS) refuse({ column: 'id', value: id, ...search.complaint() });
  if (rows.length === 0) {
    throw new InputError([
      ...rejections.flat(),
      { severity: 'error', column: 'id', value: id, ...say.explain.rejected() },
    ]);
  }
  const warnings = screening.problems.filter(
    (problem) => problem.severity === 'warning' && rows.some((row) => showPlace(row) === showPlace(problem)),
  );
  return {
    rows,
    problems: [...warnings, ...rejections.flat()],
    othersRejected: screening.rejected.rows - rejections.length,
    files: screening.files,
  };
}

/** One pass over the ids. It keeps a bounded number of anything, however long the roster. */
class Search {
  readonly rows: Row[] = [];
  readonly rejections: Problem[][] = [];
  readonly exclusions: Problem[] = [];
  /** Valued or rejected. An excluded row has no bearing on another with its id. */
  matches = 0;
  private readonly places: string[] = [];
  private readonly near: { id: string; edits: number }[] = [];
  private readonly key: string;

  constructor(
    private readonly id: string,
    private readonly line?: number,
  ) {
    this.key = essence(id);
  }

  wants(id: string, place: Pick<Row, 'file' | 'sheet'>, line: number): boolean {
    return this.isAskedFor(id, place, line) && ++this.matches <= MOST_ROWS;
  }

  exclude({ id, file, sheet, line, column, value }: ExcludedRow): void {
    if (!this.isAskedFor(id, { file, sheet }, line) || this.exclusions.length === MOST_ROWS) return;
    const said = say.explain.excluded({ column, value });
    this.exclusions.push({ severity: 'error', file, sheet, line, column: 'id', value: id, ...said });
  }

  complaint(): Message {
    const { matches, places, line } = this;
    if (matches > 0) return say.explain.manyRows({ rows: matches, places });
    if (places.length > 0) return say.explain.notOnLine({ line, places });
    return say.explain.unknownId({ near: this.near.map(({ id }) => id) });
  }

  private isAskedFor(id: string, { file, sheet }: Pick<Row, 'file' | 'sheet'>, line: number): boolean {
    if (id !== this.id) {
      if (this.places.length === 0) this.consider(id);
      return false;
    }
    if (this.places.length < SUGGESTIONS) this.places.push(showPlace({ file, sheet, line }));
    return this.line === undefined || this.line === line;
  }

  private consider(id: string): void {
    const { near, key } = this;
    const limit = near.length < SUGGESTIONS ? MOST_EDITS : near[SUGGESTIONS - 1].edits - 1;
    const other = essence(id);
    if (id === '' || Math.abs(other.length - key.length) > limit) return;
    const edits = distance(key, other);
    // Any short id is a few edits from any other.
    if (edits > limit || (edits > 0 && edits >= Math.max(id.length, this.id.length))) return;
    if (near.some((known) => known.id === id)) return;
    near.push({ id, edits });
    near.sort((one, another) => one.edits - another.edits).splice(SUGGESTIONS);
  }
}

/** An id without what people and spreadsheets drop or change: leading zeros, punctuation, case and accents. */
function essence(id: string): string {
  return (/^\d*$/.test(id) ? id : fold(id).replace(/[^\p{L}\p{N}]/gu, '')).replace(/^0+/, '');
}
