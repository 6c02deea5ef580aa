import { fold } from '../fold.js';
import { STATUSES, type Status } from '../basis/member.js';
import { ROOM } from '../worksheet/register.js';
import { builtInColumn, groupKey, MOST_GROUPS } from './group-rows.js';
import { Tally, withoutPensions, type BatchTally } from './tally.js';

/** The members who are alike in every column of `groups`. */
export interface GroupTally {
  /** One for each column, as the roster first spells it. An empty cell is ''. */
  values: string[];
  tally: Tally;
}

/** Groups share a fund's room for keys. With a smaller part than this, an ordinary plan's would not fit. */
const MOST_SHARES = 8;

/** The running totals of each group. The fund gets their sums as they come, and their pensions on `close`. */
export class GroupTallies {
  private readonly groups = new Map<string, GroupTally>();
  /** For each column, by folded text, so that one value has one spelling in all its combinations. */
  private readonly spellings: Map<string, string>[];

  constructor(
    private readonly columns: readonly string[],
    private readonly fund: Tally,
  ) {
    this.spellings = columns.map(() => new Map());
  }

  /** With no `values`, for the fund alone. False for a group beyond `MOST_GROUPS`. */
  add(values: string[], batch: BatchTally): boolean {
    this.fund.add(values.length === 0 ? batch : withoutPensions(batch));
    if (values.length === 0) return true;
    const key = groupKey(values);
    if (!this.groups.has(key)) {
      if (this.groups.size === MOST_GROUPS) return false;
      this.groups.set(key, { values: this.spelt(values), tally: new Tally(this.fund.layout.basis, this.fund) });
    }
    (this.groups.get(key) as GroupTally).tally.add(batch, ROOM / Math.min(this.groups.size, MOST_SHARES));
    return true;
  }

  /** Once, after the last batch. */
  close(): void {
    for (const { tally } of this.all()) this.fund.addPensionsOf(tally);
  }

  /** In the order of their values, column by column. */
  all(): GroupTally[] {
    const order = (one: GroupTally, other: GroupTally): number => {
      const at = one.values.findIndex((value, column) => value !== other.values[column]);
      return at < 0 ? 0 : compareValues(this.columns[at], one.values[at], other.values[at]);
    };
    return [...this.groups.values()].sort(order);
  }

  private spelt(values: string[]): string[] {
    return values.map((value, column) => {
      const [known, folded] = [this.spellings[column], fold(value)];
      if (!known.has(folded)) known.set(folded, folded && value.replace(/\s+/g, ' ').trim());
      return known.get(folded) as string;
    });
  }
}

/** Statuses as reports have them, 2 before 10, and the empty cell last. A collator could differ between machines. */
export function compareValues(column: string, one: string, other: string): number {
  if (builtInColumn(column) === 'status') return STATUSES.indexOf(one as Status) - STATUSES.indexOf(other as Status);
  if (one === '' || other === '') return other.length - one.length;
  const [a, b] = [one, other].map((text) => `${fold(text).replace(/\d+/g, (run) => run.padStart(20, '0'))}\n${text}`);
  return a < b ? -1 : Number(a > b);
}
