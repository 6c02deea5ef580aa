import { STATUSES } from '../basis/member.js';
import { idOf, NO_ROW, PAGE, pageOf } from '../gain-loss/roster.js';
import type { Released } from '../gain-loss/settled.js';
import { AT, FIGURES, movementFrom, type Movement } from '../gain-loss/sources.js';
import { Grouping } from './grouping.js';
import type { MovementRows } from './movement-rows.js';

export interface SettledRow {
  id: string;
  movement: Movement;
  settled: Released;
}

/** What some members of one group add to the note. */
export interface GroupSum {
  name: string;
  /** Their movements, in the order of `FIGURES`. */
  figures: Float64Array;
  /** Their closing liability, by their opening status in the order of `STATUSES`. */
  closing: Float64Array;
  settled: SettledRow[];
  /** The ids of the leavers whose payments are known, but for those that an earlier row of these members had. */
  paid: string[];
}

export function noSum(name: string): GroupSum {
  const [figures, closing] = [new Float64Array(FIGURES.length), new Float64Array(STATUSES.length)];
  return { name, figures, closing, settled: [], paid: [] };
}

/**
 * Adds up some members' movements by group, in the order of the groups' first members.
 * @param paid The ids for which the file of exits has a payment that is no settlement's price.
 */
export function groupSums(rows: MovementRows, paid: ReadonlySet<string>): GroupSum[] {
  const [groups, grouping, counted] = [[] as GroupSum[], new Grouping(rows.groupColumns), new Set<string>()];
  for (let row = 0; row < rows.length; row++) {
    const number = grouping.numbered(rows.groups[row]);
    const group = (groups[number] ??= noSum(grouping.names[number]));
    addRow(group, rows, row);
    if (paid.size === 0 || rows.before[row] === NO_ROW) continue;
    const id = idOf(rows.opening, rows.before[row]);
    if (!paid.has(id) || counted.has(id)) continue;
    counted.add(id);
    group.paid.push(id);
  }
  return groups;
}

function addRow(group: GroupSum, rows: MovementRows, row: number): void {
  const { figures, settled, opening } = rows;
  const first = row * FIGURES.length;
  for (let at = 0; at < FIGURES.length; at++) group.figures[at] += figures[first + at];
  const before = rows.before[row];
  if (before === NO_ROW) return;
  group.closing[pageOf(opening, before).status[before % PAGE]] += figures[first + AT.closing];
  const released = settled.size > 0 && settled.get(row);
  if (released)
    group.settled.push({
      id: idOf(opening, before),
      movement: movementFrom(figures.subarray(first)),
      settled: released,
    });
}
