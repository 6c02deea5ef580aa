import { CAUSES } from '../basis/basis.js';
import { STATUSES, type Member, type Status } from '../basis/member.js';
import type { Assumed, Exit } from './assumed.js';

export const EXITS: Exit[] = [...CAUSES, 'inactive_mortality'];

/** In the matrix of members, the old status of those who arrive and the new status of those who are gone. */
export const ENTRANTS = 'entrants';
export const LEAVERS = 'leavers';

const tableOf = <Key extends string, Value>(keys: readonly Key[], value: () => Value): Record<Key, Value> =>
  Object.fromEntries(keys.map((key) => [key, value()])) as Record<Key, Value>;

type Table = Record<string, Record<string, number>>;

function addTable(total: Table, part: Table): void {
  for (const [name, row] of Object.entries(part)) for (const key of Object.keys(row)) total[name][key] += row[key];
}

/** What happened to the members, in heads and in pay, beside what was assumed. */
export class Experience {
  /** By old status, then by new. */
  readonly matrix = tableOf([...STATUSES, ENTRANTS], () => tableOf([...STATUSES, LEAVERS], () => 0));
  /** `presumed` is the part of the actives' `actual` for which there is no record of the cause. */
  readonly exits = tableOf(EXITS, () => ({ expected: 0, actual: 0, presumed: 0 }));
  /** Of those whose status did not change, in roster units. */
  readonly amounts = tableOf(['salaries', 'pensions'], () => ({ opening: 0, expected: 0, actual: 0 }));

  /** Adds what happened to other members. */
  add({ matrix, exits, amounts }: Pick<Experience, 'matrix' | 'exits' | 'amounts'>): void {
    addTable(this.matrix, matrix);
    addTable(this.exits, exits);
    addTable(this.amounts, amounts);
  }

  expect({ exits }: Assumed, count: number): void {
    for (const { exit, chance } of exits) this.exits[exit].expected += count * chance;
  }

  move(from: Status | typeof ENTRANTS, to: Status | typeof LEAVERS, count: number): void {
    this.matrix[from][to] += count;
  }

  exit(exit: Exit, count: number, presumed = false): void {
    this.exits[exit].actual += count;
    if (presumed) this.exits[exit].presumed += count;
  }

  stay(before: Member, expected: Member, after: Member, count: number): void {
    const amounts = this.amounts[before.status === 'active' ? 'salaries' : 'pensions'];
    amounts.opening += count * before.amount;
    amounts.expected += count * expected.amount;
    amounts.actual += count * after.amount;
  }
}
