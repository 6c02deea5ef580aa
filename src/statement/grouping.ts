import { fold } from '../fold.js';
import type { Member } from '../basis/member.js';

const SEPARATOR = ' / ';

/** Tells which group a member is in. Each group has a number, and the name that its first member spelt. */
export class Grouping {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  /** @param columns Roster columns, or `sex`. With none, everyone is in one group. */
  constructor(readonly columns: readonly string[]) {
    if (columns.length === 0) this.numbered('');
  }

  /** The group of the first of these rows that has the columns: an earlier roster may not have had them. */
  of(...rows: (Member | undefined)[]): number {
    if (this.columns.length === 0) return 0;
    const values = rows
      .map((row) => this.columns.map((name) => (fold(name) === 'sex' ? row?.sex : row?.texts[name])))
      .find((texts) => !texts.includes(undefined));
    return this.numbered((values ?? this.columns.map(() => '')).join(SEPARATOR));
  }

  find(name: string): number | undefined {
    return this.numbers.get(fold(name));
  }

  private numbered(name: string): number {
    const known = this.find(name);
    if (known !== undefined) return known;
    this.numbers.set(fold(name), this.names.length);
    return this.names.push(name) - 1;
  }
}
