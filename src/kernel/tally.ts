import { sum } from '../sum.js';
import type { Basis } from '../valuation/basis.js';
import { SEXES, STATUSES } from '../valuation/member.js';
import type { Figures, Group } from '../valuation/results.js';
import { AGES, cohortIndex, GROUP, TallyLayout } from './layout.js';
import { KeyIndex } from './pension-key.js';

/** The running totals of one batch. */
export interface BatchTally {
  /** As `TallyLayout` places them. */
  sums: Float64Array;
  /** As `InPaymentValuer.batchDues` lists them. */
  inPayment: Float64Array;
}

/** The running totals of a whole roster. Batches are added in roster order, so the last digit is the same anywhere. */
export class Tally {
  readonly layout: TallyLayout;
  readonly sums: Float64Array;
  private readonly pensions = new KeyIndex();
  private readonly dues: number[] = [];

  constructor(basis: Basis) {
    this.layout = new TallyLayout(basis);
    this.sums = new Float64Array(this.layout.length);
  }

  add({ sums, inPayment }: BatchTally): void {
    addInto(this.sums, sums);
    const { dues } = this;
    const width = this.layout.inPaymentWidth;
    for (let at = 0; at < inPayment.length; at += 1 + width) {
      const first = width * this.pensions.of(inPayment[at]);
      while (dues.length < first + width) dues.push(0);
      for (let index = 0; index < width; index++) dues[first + index] += inPayment[at + 1 + index];
    }
  }

  /** Each `pensionKey`, with its dues. */
  inPayment(): [key: number, dues: number[]][] {
    const width = this.layout.inPaymentWidth;
    return this.pensions.keys.map((key, index) => [key, this.dues.slice(index * width, (index + 1) * width)]);
  }

  groups(): Group[] {
    const { layout, sums } = this;
    const groups: Group[] = [];
    for (const [statusIndex, status] of STATUSES.entries()) {
      for (const [sexIndex, sex] of SEXES.entries()) {
        for (let age = 0; age < AGES; age++) {
          const at = layout.group(statusIndex, cohortIndex(sexIndex, age));
          const members = sums[at + GROUP.members];
          if (members === 0) continue;
          const figures = Object.fromEntries(
            layout.columns.map((name, column) => [name, sums[at + GROUP.figures + column]]),
          );
          groups.push({
            status,
            sex,
            age,
            members,
            amount: sums[at + GROUP.amount],
            service: sums[at + GROUP.service],
            figures,
          });
        }
      }
    }
    return groups;
  }

  totals(): Figures {
    const groups = this.groups();
    return Object.fromEntries(this.layout.columns.map((name) => [name, sum(groups, ({ figures }) => figures[name])]));
  }
}

function addInto(totals: Float64Array, sums: Float64Array): void {
  for (let at = 0; at < sums.length; at++) totals[at] += sums[at];
}
