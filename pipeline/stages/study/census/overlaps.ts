import { basename } from 'node:path';
import { NO_EXIT } from '../../../../src/experience/exposure.js';
import { isoDate } from '../../../io/input/calendar.js';
import { say } from '../../../messages/catalogue.js';
import type { Message } from '../../../messages/message.js';
import type { Problem } from '../../../messages/problems.js';
import { idAt } from '../../roster/rows/batch.js';
import type { ChunkIds } from '../../roster/rows/findings.js';
import { showPlace } from '../../roster/screening/log.js';
import { IdSet } from '../../roster/screening/repeated-ids.js';
import type { ChunkPlace, RejectedRow } from '../../roster/types.js';
import type { Spells } from './spells.js';

type Source = Omit<ChunkPlace, 'firstLine'>;

/** Holds the rows that share an id against each other. A life may have several spells, but only one at a time. */
export class Overlaps {
  readonly ids = new IdSet();
  /** By the first row of each id that has several. */
  private readonly repeated = new Map<number, { id: string; rows: number[] }>();
  private readonly sources: { start: number; place: Source }[] = [];
  private counting = new Int32Array(0);

  /** Says where the spells from `start` on come from. */
  place(start: number, { file, sheet }: Source): void {
    const last = this.sources.at(-1)?.place;
    if (last?.file !== file || last.sheet !== sheet) this.sources.push({ start, place: { file, sheet } });
  }

  /** @param start The first of these rows' place among the spells. */
  add(ids: ChunkIds, start: number): void {
    const { length } = ids.lines;
    if (this.counting.length < length) this.counting = Int32Array.from({ length: 2 * length }, (_, row) => row);
    const repeats = this.ids.add({ ...ids, lines: this.counting.subarray(0, length) }, start + 1);
    for (let at = 0; at < repeats.length; at += 2) {
      const [row, first] = [repeats[at], repeats[at + 1] - 1];
      const life = this.repeated.get(first) ?? {
        id: idAt({ idBytes: ids.bytes, idOffsets: ids.offsets }, row),
        rows: [first],
      };
      life.rows.push(start + row);
      this.repeated.set(first, life);
    }
  }

  /** Both rows of a clash are rejected, since there is no telling which is right. */
  judge(spells: Spells, death: number): { rejected: Map<number, RejectedRow>; problems: Problem[] } {
    const { birth, entry, exit, cause } = spells;
    const rejected = new Map<number, RejectedRow>();
    const problems: Problem[] = [];
    const sourceOf = (row: number): Source => this.sources.findLast(({ start }) => start <= row)?.place as Source;
    const placeOf = (row: number): Source & { line: number } => ({ ...sourceOf(row), line: spells.line[row] });
    const named = (row: number): string => showPlace({ ...placeOf(row), file: basename(sourceOf(row).file) });
    const sharing: Problem[] = [];
    for (const { id, rows } of this.repeated.values()) {
      const about = (row: number, said: Message, severity: Problem['severity'] = 'error'): Problem => ({
        severity,
        ...placeOf(row),
        column: 'id',
        value: id,
        ...said,
      });
      const reject = (row: number, problem: Problem): void => {
        const cells = [birth[row], entry[row], exit[row]].map((date) => (date === NO_EXIT ? '' : isoDate(date)));
        const headings = ['birth_date', 'entry_date', 'exit_date'];
        if (!rejected.has(row)) rejected.set(row, { ...placeOf(row), id, problems: [problem], headings, cells });
      };
      // In order of entry, a spell can clash only with the earlier one that ends last: its life's, or its source's.
      const latest = new Map<number | Source, number>();
      for (const row of rows.sort((one, other) => entry[one] - entry[other] || exit[one] - exit[other])) {
        const [own, beside] = [latest.get(birth[row]), latest.get(sourceOf(row))];
        const clash = [own, beside].find((earlier) => earlier !== undefined && entry[row] < exit[earlier]);
        const other = clash ?? (own !== undefined && cause[own] === death ? own : undefined);
        if (other !== undefined) {
          const word = clash === undefined ? say.study.spellAfterDeath : say.study.overlap;
          problems.push(about(row, word({ other: named(other) })));
          reject(row, problems[problems.length - 1]);
          reject(other, about(other, word({ other: named(row) })));
        } else if (own === undefined && row !== rows[0])
          sharing.push(about(row, say.study.sharedId({ other: named(rows[0]), count: 1 }), 'warning'));
        for (const key of [birth[row], sourceOf(row)])
          if (exit[row] >= exit[latest.get(key) ?? row]) latest.set(key, row);
      }
    }
    if (sharing.length > 0) {
      const details = { ...(sharing[0].details as { other: string }), count: sharing.length };
      problems.push({ ...sharing[0], ...say.study.sharedId(details) });
    }
    return { rejected, problems };
  }
}
