import { basename } from 'node:path';
import { say } from '../../../messages/catalogue.js';
import { idAt } from '../rows/batch.js';
import type { ChunkIds } from '../rows/findings.js';
import { LISTED, showPlace, type Log } from './log.js';
import { IdSet } from './repeated-ids.js';
import type { SourceTally } from './source-tally.js';

interface Repeat {
  /** The position of the id's first row. */
  first: number;
  line: number;
  id: string;
}

interface Numbered {
  tally: SourceTally;
  /** Lines are numbered on from one source to the next, so that one number places the first row of an id. */
  base: number;
  /** For each id that an earlier source has too, from its position there to its first position here. */
  shared: Map<number, number>;
  /** The first of those. */
  listed: Repeat[];
}

/** Fewer ids in common than this are reported one by one, however short the sheets. */
const FEWEST_RESTARTED = 2;

/** Reports repeated ids: row by row, or once if each sheet numbers its own rows. */
export class Repeats {
  readonly ids = new IdSet();
  private readonly sources: Numbered[] = [];

  constructor(private readonly log: Log) {}

  add(ids: ChunkIds, tally: SourceTally, firstLine: number): void {
    const last = this.sources.at(-1);
    if (last?.tally !== tally)
      this.sources.push({ tally, base: last ? last.base + last.tally.firstLine : 0, shared: new Map(), listed: [] });
    const source = this.sources[this.sources.length - 1];
    const { base, shared, listed } = source;
    const repeats = this.ids.add(ids, base + firstLine);
    for (let at = 0; at < repeats.length; at += 2) {
      const [row, first] = [repeats[at], shared.get(repeats[at + 1]) ?? repeats[at + 1]];
      const line = firstLine + ids.lines[row];
      const repeat = (): Repeat => ({ first, line, id: idAt({ idBytes: ids.bytes, idOffsets: ids.offsets }, row) });
      if (first > base) this.report(source, repeat);
      else if (shared.set(first, base + line).size <= LISTED.warning) listed.push(repeat());
    }
  }

  finish(): void {
    const restarted: Numbered[] = [];
    let earlierRows = 0;
    for (const source of this.sources) {
      const { rows } = source.tally.valued;
      const { size } = source.shared;
      if (size >= FEWEST_RESTARTED && 2 * size > Math.min(rows, earlierRows)) restarted.push(source);
      else for (let index = 0; index < size; index++) this.report(source, () => source.listed[index]);
      earlierRows += rows;
    }
    if (restarted.length === 0) return;
    const { place, layout } = restarted[0].tally.plan;
    const count = restarted.reduce((total, { shared }) => total + shared.size, 0);
    const sources = restarted.map(({ tally }) => this.name(tally));
    this.log.warn(
      { ...place, column: layout.headings[layout.fields.id.column] },
      say.roster.restartedIds({ count, sources }),
    );
  }

  private report({ tally: { plan } }: Numbered, find: () => Repeat): void {
    this.log.add('warning', 'repeatedId', () => {
      const { first, line, id } = find();
      const earlier = this.sources.findLast(({ base }) => base < first) as Numbered;
      const details = { first: this.name(earlier.tally, first - earlier.base) };
      const { name, column } = plan.layout.fields.id;
      return this.log.describe('warning', { kind: 'repeatedId', line, name, column, value: id, id, details }, plan, 0);
    });
  }

  private name({ plan: { place } }: SourceTally, line?: number): string {
    return showPlace({ ...place, file: basename(place.file), line });
  }
}
