import type { CellKey } from './cells.js';

/** The assumptions that are the mean of something, and not a rate of exit. They have a valuation's names. */
const AVERAGED = ['salary_growth', 'married', 'age_gap'] as const;
export type Averaged = (typeof AVERAGED)[number];

export interface Average {
  lives: number;
  actual: number;
  /** Of `actual`, taking the lives to be independent. One life has none. */
  standardError?: number;
  /** The same mean of what was assumed for each life, where there is an assumption. */
  assumed?: number;
}

export interface AveragesOf {
  assumption: Averaged;
  total: Average;
  cells: (CellKey & Average)[];
}

interface Sample {
  count: number;
  weight: number;
  actual: number;
  assumed?: number;
}

/** A weighted mean. */
class Mean {
  private lives = 0;
  private weights = 0;
  private actual = 0;
  private assumed = 0;
  /** Σ weight² × actual to the powers 0, 1 and 2. */
  private readonly squares = [0, 0, 0];

  add({ count, weight, actual, assumed = NaN }: Sample): void {
    this.lives += count;
    this.weights += count * weight;
    this.actual += count * weight * actual;
    this.assumed += count * weight * assumed;
    for (let power = 0; power < 3; power++) this.squares[power] += count * weight * weight * actual ** power;
  }

  result(): Average {
    const { lives, weights, squares } = this;
    const actual = this.actual / weights;
    const spread = Math.max(0, squares[2] - 2 * actual * squares[1] + actual * actual * squares[0]);
    return {
      lives,
      actual,
      standardError: lives > 1 ? Math.sqrt((spread * lives) / (lives - 1)) / weights : undefined,
      assumed: Number.isNaN(this.assumed) ? undefined : this.assumed / weights,
    };
  }
}

/** Collects pay growth, the share married and the age gap, by cell and in all. */
export class Averages {
  private readonly found = new Map<Averaged, { total: Mean; cells: Map<string, [CellKey, Mean]> }>();

  /** Weighted by pay, as the liability is. */
  addRise(key: CellKey, count: number, pay: { before: number; after: number; assumed: number }): void {
    const { before, after, assumed } = pay;
    if (before > 0 && after > 0)
      this.add('salary_growth', key, {
        count,
        weight: before,
        actual: after / before - 1,
        assumed: assumed / before - 1,
      });
  }

  /** @param older By how many years the member is older than their spouse, if they have one. */
  addFamily(key: CellKey, count: number, older?: number, assumed?: { married: number; ageGap: number }): void {
    this.add('married', key, { count, weight: 1, actual: Number(older !== undefined), assumed: assumed?.married });
    // The gap is the husband's age less the wife's.
    if (older !== undefined && key.sex)
      this.add('age_gap', key, {
        count,
        weight: 1,
        actual: key.sex === 'M' ? older : 0 - older,
        assumed: assumed?.ageGap,
      });
  }

  results(): AveragesOf[] {
    return AVERAGED.flatMap((assumption) => {
      const found = this.found.get(assumption);
      if (!found) return [];
      const cells = [...found.cells.values()].map(([key, mean]) => ({ ...key, ...mean.result() }));
      return { assumption, total: found.total.result(), cells };
    });
  }

  private add(assumption: Averaged, key: CellKey, sample: Sample): void {
    const found = this.found.get(assumption) ?? { total: new Mean(), cells: new Map() };
    const name = `${key.sex} ${key.age} ${key.service} ${key.group.join('\n')}`;
    const cell = found.cells.get(name) ?? [key, new Mean()];
    this.found.set(assumption, found);
    found.cells.set(name, cell);
    found.total.add(sample);
    cell[1].add(sample);
  }
}
