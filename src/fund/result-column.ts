import { Register } from '../worksheet/register.js';

/** A date is YYYY-MM-DD. Undefined where a result does not apply, or its condition never holds. */
export type ResultValue = number | string | undefined;

const MOST_KEPT = 50_000;

/** One result in each row of a batch. Rules and dates recur, so each is made once, and kept for the next batches. */
export class ResultColumn {
  /** It only grows, or else is replaced. */
  values: ResultValue[] = [undefined];
  /** Each row's place among them. */
  index = new Int32Array(0);
  private readonly known = new Register(1, 0);
  private readonly key = new Float64Array(1);

  /**
   * @param meaningOf Gives what a number stands for.
   * @param lasts Whether it does so in every batch.
   */
  constructor(
    private readonly meaningOf: (number: number) => ResultValue,
    private readonly lasts: boolean,
  ) {}

  /** Starts a batch, in which no row has a value yet. */
  open(rows: number): void {
    this.index = new Int32Array(rows);
    if (this.lasts && this.values.length <= MOST_KEPT) return;
    this.values = [undefined];
    this.known.clear();
  }

  set(row: number, number: number): void {
    this.key[0] = number;
    const place = (this.index[row] = 1 + this.known.find(this.key));
    if (place === this.values.length) this.values.push(this.meaningOf(number));
  }
}

/** One member's results. */
export function resultsAt(columns: ResultColumn[], row: number): ResultValue[] {
  return columns.map(({ values, index }) => values[index[row]]);
}
