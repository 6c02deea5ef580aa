import { isFigure } from '../basis/fault.js';
import type { MemberBatch } from '../basis/member.js';
import type { Allocate } from '../worksheet/register.js';
import { AGE_GROUPS, SUMS } from './layout.js';

/** Adds up members and their figures by age group. */
export class AgeSums {
  private readonly width: number;
  private readonly sums: Float64Array;

  /** @param columns How many figures a member has. */
  constructor(readonly columns: number) {
    this.width = SUMS.figures + columns;
    this.sums = new Float64Array(AGE_GROUPS * this.width);
  }

  /** False if one of the member's figures, which start at `from`, is too large or no number. */
  add(batch: MemberBatch, row: number, ageGroup: number, figures: Float64Array, from: number): boolean {
    const { sums, columns } = this;
    const first = ageGroup * this.width;
    const count = batch.count[row];
    sums[first + SUMS.members] += count;
    sums[first + SUMS.amount] += count * batch.amount[row];
    sums[first + SUMS.service] += count * batch.service[row];
    for (let column = 0; column < columns; column++) {
      const figure = figures[from + column];
      if (!isFigure(figure)) return false;
      sums[first + SUMS.figures + column] += figure;
    }
    return true;
  }

  /** Each age group that has members, as its index and then its sums. They are 0 afterwards. */
  drain(allocate: Allocate): Float64Array {
    const { sums, width } = this;
    const used: number[] = [];
    for (let index = 0; index < AGE_GROUPS; index++) if (sums[index * width + SUMS.members] !== 0) used.push(index);
    const entries = allocate(used.length * (1 + width));
    used.forEach((index, place) => {
      entries[place * (1 + width)] = index;
      entries.set(sums.subarray(index * width, (index + 1) * width), place * (1 + width) + 1);
    });
    sums.fill(0);
    return entries;
  }
}
