import { fold } from '../fold.js';
import type { Member, MemberBatch } from '../basis/member.js';
import { builtInColumn, groupRows, type GroupRows } from '../fund/group-rows.js';

const SEPARATOR = ' / ';

/** Tells which group a member is in. Each group has a number, and the name that its first member spelt. */
export class Grouping {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();
  /** The same by each name as it is spelt, since folding is slow. */
  private readonly spellings = new Map<string, number>();
  private readonly isSex: boolean[];

  /** @param columns Roster columns, or `sex`. With none, everyone is in one group. */
  constructor(readonly columns: readonly string[]) {
    this.isSex = columns.map((name) => builtInColumn(name) === 'sex');
    if (columns.length === 0) this.numbered('');
  }

  /** The group of the first of these rows that has the columns: an earlier roster may not have had them. */
  nameAmong(row: Member | undefined, later: Member[]): string {
    if (this.columns.length === 0) return '';
    let name = row && this.nameOf(row);
    for (const other of later) name ??= this.nameOf(other);
    return name ?? this.columns.map(() => '').join(SEPARATOR);
  }

  /** The rows of a batch by group, or undefined if there are no columns. The batch's own run has limited their number. */
  divide(batch: MemberBatch): { group: number; rows: number[] }[] | undefined {
    if (this.columns.length === 0) return undefined;
    const groups = groupRows(batch, this.columns) as GroupRows[];
    return groups.map(({ values, rows }) => ({ group: this.numbered(values.join(SEPARATOR)), rows }));
  }

  find(name: string): number | undefined {
    return this.numbers.get(fold(name));
  }

  /** A name that is new starts a group. */
  numbered(name: string): number {
    let number = this.spellings.get(name);
    if (number !== undefined) return number;
    number = this.find(name) ?? this.names.push(name) - 1;
    this.numbers.set(fold(name), number);
    this.spellings.set(name, number);
    return number;
  }

  private nameOf({ sex, texts }: Member): string | undefined {
    let name = '';
    for (let at = 0; at < this.columns.length; at++) {
      const text = this.isSex[at] ? sex : texts[this.columns[at]];
      if (text === undefined) return undefined;
      name = at === 0 ? text : name + SEPARATOR + text;
    }
    return name;
  }
}
