import { sum } from '../sum.js';
import { REACH } from './graph.js';
import { Register } from './register.js';
import type { Term } from './terms.js';

/** Into how many kinds traits may divide a cohort. Each kind has rows to fill and to keep. */
const MOST_KINDS = 8;

/** The traits that let members share the most of the work of these terms. */
export function bestTraits(terms: Term[]): Term[] {
  const sharable = terms.filter(({ byYear, byMember, traits }) => byYear && !byMember && traits.length > 0);
  const chosen: Term[] = [];
  for (let kinds = 1; ;) {
    const gains = [...new Set(sharable.flatMap(({ traits }) => traits))]
      .filter((trait) => !chosen.includes(trait) && kinds * (trait.kinds as number) <= MOST_KINDS)
      .map((trait) => ({
        trait,
        gain: sum(sharable, ({ traits, weight }) => (traits.includes(trait) ? weight / traits.length : 0)),
      }));
    if (gains.length === 0) return chosen;
    const { trait } = gains.reduce((best, other) => (other.gain > best.gain ? other : best));
    chosen.push(trait);
    kinds *= trait.kinds as number;
  }
}

/** What the members of a cohort with the same traits share: for each loop, a row for each year. */
export class CohortRows {
  readonly rows: Float64Array[];
  /** Where a caller puts the cohort, and then the traits. */
  readonly key: Float64Array;
  private readonly met: Register;
  private readonly room: number;

  constructor(cohorts: number, traits: Term[], widths: number[]) {
    // Members of working age fill under half of the cohorts.
    this.room = Math.ceil(cohorts * Math.max(1, traits.reduce((all, { kinds = 1 }) => all * kinds, 1) / 2));
    this.key = new Float64Array(new ArrayBuffer(8 * (1 + traits.length)));
    this.met = new Register(this.key.length, 0);
    // Rows that no member reaches are never touched, and so take no memory. V8 would still count them, and collect
    // garbage for their sake, if the buffer were not of the shared kind.
    this.rows = widths.map((width) => new Float64Array(new SharedArrayBuffer(8 * this.room * (REACH + 1) * width)));
  }

  /** The number of the rows for `key`. */
  find(): number {
    const found = this.met.find(this.key);
    if (found < this.room) return found;
    this.clear();
    return this.met.find(this.key);
  }

  clear(): void {
    for (const cells of this.rows) for (let at = 0; at < cells.length; at++) if (cells[at] !== 0) cells[at] = 0;
    this.met.clear();
  }
}
