import { fold } from '../fold.js';
import { numbered } from '../numbered.js';
import { SEXES, STATUSES, type MemberBatch } from '../basis/member.js';

/** The rows of a batch that are alike in every column of `groups`. */
export interface GroupRows {
  /** The first row's, as it spells them. */
  values: string[];
  rows: number[];
}

/** Each group has sums of its own, and a report of more would be the list of members again. */
export const MOST_GROUPS = 1000;

/** `status` and `sex` mean the member as valued, whatever the roster's heading and codes. */
export function builtInColumn(name: string): 'status' | 'sex' | undefined {
  return (['status', 'sex'] as const).find((field) => field === fold(name));
}

/** The same for a group in every batch. Folded text has no line ends. */
export function groupKey(values: string[]): string {
  return values.map(fold).join('\n');
}

/** In the order of their first rows. Texts are alike when they are to a formula. Undefined past `MOST_GROUPS`. */
export function groupRows(batch: MemberBatch, columns: readonly string[]): GroupRows[] | undefined {
  const texts = columns.map((name) => textsOf(batch, name));
  const groupOf = new Int32Array(batch.length);
  for (const { values, index } of texts) {
    const folded = new Map<string, number>();
    const codes = values.map((text) => numbered(folded, fold(text)));
    if (divide(groupOf, Int32Array.from(codes), index) > MOST_GROUPS) return undefined;
  }
  return rowsByNumber(groupOf).map((rows) => ({
    values: texts.map(({ values, index }) => values[index[rows[0]]]),
    rows,
  }));
}

/** Divides the rows' groups by one more column, and numbers them anew from 0. Returns how many there then are. */
function divide(groupOf: Int32Array, codes: Int32Array, index: ArrayLike<number>): number {
  const combinations = new Map<number, number>();
  let groups = 0;
  for (let row = 0; row < groupOf.length; row++) {
    groupOf[row] = numbered(combinations, groupOf[row] * codes.length + codes[index[row]]);
    groups = combinations.size;
  }
  return groups;
}

/** The rows that have each number. Numbers start from 0, and each new one is the next. */
export function rowsByNumber(numbers: Int32Array): number[][] {
  const lists: number[][] = [];
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] === lists.length) lists.push([row]);
    else lists[numbers[row]].push(row);
  }
  return lists;
}

function textsOf(batch: MemberBatch, name: string): { values: readonly string[]; index: ArrayLike<number> } {
  const field = builtInColumn(name);
  if (field) return { values: field === 'sex' ? SEXES : STATUSES, index: batch[field] };
  return batch.texts.get(name) as { values: string[]; index: Int32Array };
}
