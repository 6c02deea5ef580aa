import { columnsUsedBy, formulasOf } from '../basis/formulas.js';
import type { Basis } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import type { MatchedMember } from './matched-member.js';
import { median } from './units.js';

/** Turns a member's amounts from the opening date's prices to the closing date's, and back. */
export class PriceLevel {
  readonly index: number;

  /** @param money The names of the `numbers` that are amounts. */
  constructor(
    inflation: number,
    private readonly money: string[],
  ) {
    this.index = 1 + inflation;
  }

  raised(member: Member): Member {
    return this.index === 1 ? member : scaled(member, this.money, (amount) => amount * this.index);
  }

  deflated(member: Member): Member {
    // An amount that lay on a band's edge, and rose with prices, must come back to it.
    const back = (amount: number): number => Number((amount / this.index).toPrecision(14));
    return this.index === 1 ? member : scaled(member, this.money, back);
  }
}

export function scaled(member: Member, money: string[], change: (amount: number) => number): Member {
  const numbers = { ...member.numbers };
  for (const name of money) if (name in numbers) numbers[name] = change(numbers[name]);
  return { ...member, amount: change(member.amount), numbers };
}

/** A config does not say which roster columns are money. Those are taken to be whose median rose with prices. */
export function inflatedColumns(basis: Basis, matched: MatchedMember[], inflation: number): string[] {
  if (inflation === 0) return [];
  const rises = (name: string): number[] =>
    matched.flatMap(({ before, successors }) =>
      before.dates?.includes(name) ? [] : successors.map(({ member }) => member.numbers[name] / before.numbers[name]),
    );
  return columnsUsedBy(formulasOf(basis))
    .filter(({ name, type }) => type === 'number' && Math.log(median(rises(name)) ?? 1) / Math.log1p(inflation) > 0.5)
    .map(({ name }) => name);
}
