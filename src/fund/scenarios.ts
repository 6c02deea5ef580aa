import type { Basis } from '../basis/basis.js';
import type { MemberBatch } from '../basis/member.js';
import { moneyColumns } from '../model/figures.js';
import { fresh, type Allocate } from '../worksheet/register.js';
import { AgeSums } from './age-sums.js';
import type { BatchTally } from './tally.js';
import { Variants } from './variants.js';

/** A kernel for more bases takes longer to optimise than they gain by sharing it. */
const MOST_TOGETHER = 12;

/** Values batches on the bases of a fund's scenarios, of which only the totals are wanted. */
export class ScenarioValuer {
  private readonly sets: { variants: Variants; sums: AgeSums[] }[];

  constructor(bases: Basis[]) {
    const sets: Basis[][] = [];
    for (const basis of bases) {
      const last = sets.at(-1);
      if (last && last.length < MOST_TOGETHER && last[0].ages === basis.ages) last.push(basis);
      else sets.push([basis]);
    }
    this.sets = sets.map((set) => ({
      variants: new Variants(set, (method, status) => method.of(status).figures),
      sums: set.map((basis) => new AgeSums(moneyColumns(basis).length)),
    }));
  }

  /** One for each basis. Undefined if some member cannot be valued on one: a `Valuer` then finds who, and why. */
  value(batch: MemberBatch, allocate: Allocate = fresh): BatchTally[] | undefined {
    const isSound = this.sets.every(({ variants, sums }) =>
      variants.value(batch, (figures, row, ageGroup) => {
        for (let at = 0, from = 0; at < sums.length; from += sums[at++].columns)
          sums[at].add(batch, row, ageGroup, figures, from);
      }),
    );
    const tallies = this.sets.flatMap(({ sums }) => sums.map((own) => ({ sums: [own.drain(allocate), allocate(0)] })));
    return isSound ? tallies : undefined;
  }
}
