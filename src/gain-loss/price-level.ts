import { columnsUsedBy, formulasOf } from '../basis/formulas.js';
import type { Basis } from '../basis/basis.js';
import { withAmounts, type Member } from '../basis/member.js';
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
    return this.index === 1 ? member : scaled(member, this.money, this.up);
  }

  deflated(member: Member): Member {
    return this.index === 1 ? member : scaled(member, this.money, this.down);
  }

  private readonly up = (amount: number): number => amount * this.index;

  /** An amount that lay on a band's edge, and rose with prices, must come back to it. */
  private readonly down = (amount: number): number => Number((amount / this.index).toPrecision(14));
}

export function scaled(member: Member, money: string[], change: (amount: number) => number): Member {
  const numbers = { ...member.numbers };
  for (const name of money) if (name in numbers) numbers[name] = change(numbers[name]);
  return withAmounts(member, change(member.amount), numbers);
}

/** A config does not say which roster columns are money. Those are taken to be whose median rose with prices. */
export function inflatedColumns(basis: Basis, pages: Iterable<MatchedMember>[], inflation: number): string[] {
  const names = columnsUsedBy(formulasOf(basis)).flatMap(({ name, type }) => (type === 'number' ? name : []));
  if (inflation === 0 || names.length === 0) return [];
  const rises = names.map((): number[] => []);
  for (const page of pages)
    for (const { before, successors } of page)
      names.forEach((name, at) => {
        if (before.dates?.includes(name)) return;
        for (const { member } of successors) rises[at].push(member.numbers[name] / before.numbers[name]);
      });
  return names.filter((_, at) => Math.log(median(rises[at]) ?? 1) / Math.log1p(inflation) > 0.5);
}
