import { MOST_MONTHS, type MemberBatch } from '../basis/member.js';
import { ELAPSED } from './timeline.js';

/** Some active members, and where each is expected to be at the start of every year of their career. */
export class Actives {
  /** Each member's years in turn. A year has the chance of being in service, the pay, and each account's balance. */
  private paths = new Float64Array(1024);
  private readonly starts = [0];
  private readonly width: number;
  /** The longest career, in valuations. */
  length = 0;

  /** @param accounts The columns that carry the accounts' balances. */
  constructor(
    private readonly today: MemberBatch,
    private readonly accounts: string[],
  ) {
    this.width = 2 + accounts.length;
  }

  /** Takes the next member's path from the first columns of a table of years, and leaves 0 there. */
  take(table: Float64Array, columns: number): void {
    let end = this.starts.at(-1) as number;
    let t = 0;
    for (; table[t * columns] > 0; t++) {
      if (end + this.width > this.paths.length) {
        const full = this.paths;
        (this.paths = new Float64Array(Math.ceil(1.5 * full.length))).set(full);
      }
      for (let at = t * columns; at < t * columns + this.width; at++) {
        this.paths[end++] = table[at];
        table[at] = 0;
      }
    }
    this.starts.push(end);
    this.length = Math.max(this.length, t);
  }

  /** The roster that those still in service would make after so many years, at time `t`, and their rows here. */
  after(years: number, t: number): { batch: MemberBatch; rows: number[] } {
    const { today, paths, starts, width } = this;
    const rows: number[] = [];
    for (let row = 0; row < today.length; row++) if (starts[row] + years * width < starts[row + 1]) rows.push(row);
    const batch = picked(today, rows);
    for (const name of this.accounts) batch.numbers.set(name, new Float64Array(rows.length));
    const balances = this.accounts.map((name) => batch.numbers.get(name) as Float64Array);
    batch.numbers.set(ELAPSED, new Float64Array(rows.length).fill(t));
    for (let row = 0; row < rows.length; row++) {
      const at = starts[rows[row]] + years * width;
      batch.ageMonths[row] = Math.min(MOST_MONTHS, batch.ageMonths[row] + 12 * years);
      batch.service[row] += years;
      batch.count[row] *= paths[at];
      batch.amount[row] = paths[at + 1];
      for (let account = 0; account < balances.length; account++) balances[account][row] = paths[at + 2 + account];
    }
    return { batch, rows };
  }
}

/** A copy of some rows of active members, whose children on the roster are not valued. */
export function picked(batch: MemberBatch, rows: number[]): MemberBatch {
  const of = <Values extends Uint8Array | Int16Array | Int32Array | Float64Array>(values: Values): Values => {
    const copy = values.slice(0, rows.length) as Values;
    for (let row = 0; row < rows.length; row++) copy[row] = values[rows[row]];
    return copy;
  };
  return {
    length: rows.length,
    status: of(batch.status),
    sex: of(batch.sex),
    ageMonths: of(batch.ageMonths),
    service: of(batch.service),
    amount: of(batch.amount),
    count: of(batch.count),
    spouseAgeMonths: of(batch.spouseAgeMonths),
    spouseSex: of(batch.spouseSex),
    startAge: of(batch.startAge),
    endAge: of(batch.endAge),
    numbers: new Map([...batch.numbers].map(([name, values]) => [name, of(values)])),
    texts: new Map([...batch.texts].map(([name, { values, index }]) => [name, { values, index: of(index) }])),
    dates: batch.dates,
  };
}
