import { ABSENT, childrenAt, SEXES, STATUSES, type AgeRule, type MemberBatch, type Status } from '../basis/member.js';
import { byAgeGroup } from '../fund/layout.js';
import type { ListedMember } from './matched-member.js';

/** The rows of a page. Work is shared out and added up by the page, so no figure depends on the number of threads. */
export const PAGE = 8192;

export const NO_ROW = -1;

/** Which of a page's columns a row has. One that was read for another run's sake may be bad in some rows. */
export interface Shape {
  numbers: readonly string[];
  texts: readonly string[];
  dates?: readonly string[];
}

export interface Page extends MemberBatch {
  /** The ids in UTF-8, run together, and where each starts. */
  idBytes: Uint8Array;
  idOffsets: Int32Array;
  birthDate: Int32Array;
  hireDate: Int32Array;
  /** NaN where it is no other than `service`. */
  earlierService?: Float64Array;
  /** Index into the roster's `shapes`. */
  shape: Uint16Array;
}

/** A whole roster, column by column. Its arrays are in shared memory, so a thread that is sent it copies next to nothing. */
export interface Roster {
  length: number;
  pages: Page[];
  shapes: Shape[];
}

/** Most plans use no column. */
const NONE = Object.freeze({});

export function pageOf({ pages }: Roster, row: number): Page {
  return pages[Math.floor(row / PAGE)];
}

/** One in so many rows comes ahead of the rest. */
const SAMPLE = 32;

/**
 * The order in which to work on a page: by age group, but with a sample of all kinds first. V8 would otherwise optimise
 * for the first kind alone, and again for each that followed.
 */
export function workingOrder(page: Page, ages: AgeRule): number[] {
  const [sample, rest]: number[][] = [[], []];
  for (const place of byAgeGroup(page, ages)) (place % SAMPLE === 0 ? sample : rest).push(place);
  return sample.sort((one, other) => one - other).concat(rest);
}

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A list of codes for each of the usual lengths of an id. */
const CODES = Array.from({ length: 24 }, (_, length) => Array.from({ length }, () => 0));

export function idOf(roster: Roster, row: number): string {
  const { idBytes, idOffsets } = pageOf(roster, row);
  const start = idOffsets[row % PAGE];
  const length = idOffsets[(row % PAGE) + 1] - start;
  if (length < CODES.length) {
    const codes = CODES[length];
    let bits = 0;
    for (let at = 0; at < length; at++) bits |= codes[at] = idBytes[start + at];
    // A decoder takes several times as long.
    if (bits < 0x80) return String.fromCharCode(...codes);
  }
  return UTF8.decode(idBytes.slice(start, start + length));
}

export function hashOfId(roster: Roster, row: number): number {
  const { idBytes, idOffsets } = pageOf(roster, row);
  let hash = 0;
  for (let at = idOffsets[row % PAGE]; at < idOffsets[(row % PAGE) + 1]; at++)
    hash = Math.imul(hash ^ idBytes[at], 0x2c1b3c6d) ^ (hash >>> 15);
  return hash ^ (hash >>> 16);
}

export function isSameId(one: Roster, row: number, other: Roster, otherRow: number): boolean {
  const { idBytes, idOffsets } = pageOf(one, row);
  const { idBytes: otherBytes, idOffsets: otherOffsets } = pageOf(other, otherRow);
  const end = idOffsets[(row % PAGE) + 1];
  const shift = otherOffsets[otherRow % PAGE] - idOffsets[row % PAGE];
  if (otherOffsets[(otherRow % PAGE) + 1] !== end + shift) return false;
  for (let at = idOffsets[row % PAGE]; at < end; at++) if (idBytes[at] !== otherBytes[at + shift]) return false;
  return true;
}

export function statusOf(roster: Roster, row: number): Status {
  return STATUSES[pageOf(roster, row).status[row % PAGE]];
}

export function listedAt(roster: Roster, row: number): ListedMember {
  const page = pageOf(roster, row);
  const at = row % PAGE;
  const shape = roster.shapes[page.shape[at]];
  const spouseMonths = page.spouseAgeMonths[at];
  const earlierService = page.earlierService?.[at];
  return {
    id: idOf(roster, row),
    row,
    status: STATUSES[page.status[at]],
    sex: SEXES[page.sex[at]],
    ageMonths: page.ageMonths[at],
    service: page.service[at],
    amount: page.amount[at],
    count: page.count[at],
    spouse: spouseMonths === ABSENT ? undefined : { sex: SEXES[page.spouseSex[at]], ageMonths: spouseMonths },
    children: childrenAt(page, at),
    startAge: page.startAge[at] === ABSENT ? undefined : page.startAge[at],
    endAge: page.endAge[at] === ABSENT ? undefined : page.endAge[at],
    numbers: shape.numbers.length === 0 ? NONE : numbersAt(page, at, shape),
    texts: shape.texts.length === 0 ? NONE : textsAt(page, at, shape),
    dates: shape.dates,
    birthDate: page.birthDate[at],
    hireDate: page.hireDate[at],
    earlierService: Number.isNaN(earlierService) ? undefined : earlierService,
    reported: undefined,
  };
}

export function everyRow(roster: Roster): ListedMember[] {
  return Array.from({ length: roster.length }, (_, row) => listedAt(roster, row));
}

/** The ids of those who have one of these statuses. */
export function* idsOf(roster: Roster, statuses: readonly Status[]): Generator<string> {
  for (let row = 0; row < roster.length; row++) if (statuses.includes(statusOf(roster, row))) yield idOf(roster, row);
}

export function statusesOf({ pages }: { pages: MemberBatch[] }): Set<Status> {
  const isIn = (code: number): boolean => pages.some(({ status, length }) => status.subarray(0, length).includes(code));
  return new Set(STATUSES.filter((_, code) => isIn(code)));
}

export function countSpouses({ pages }: Roster): number {
  let spouses = 0;
  for (const { spouseAgeMonths, length } of pages)
    for (let at = 0; at < length; at++) if (spouseAgeMonths[at] !== ABSENT) spouses++;
  return spouses;
}

/** Whether any row has it. */
export function hasColumn({ shapes }: Roster, name: string): boolean {
  return shapes.some(({ numbers, texts }) => numbers.includes(name) || texts.includes(name));
}

/** The names of the columns that hold dates. */
export function datesOf(rosters: Roster[]): Set<string> {
  return new Set(rosters.flatMap(({ shapes }) => shapes.flatMap(({ dates = [] }) => dates)));
}

function numbersAt(page: Page, at: number, shape: Shape): ListedMember['numbers'] {
  const numbers: ListedMember['numbers'] = {};
  for (const name of shape.numbers) setCell(numbers, name, (page.numbers.get(name) as Float64Array)[at]);
  return numbers;
}

function textsAt(page: Page, at: number, shape: Shape): ListedMember['texts'] {
  const texts: ListedMember['texts'] = {};
  for (const name of shape.texts) {
    const column = page.texts.get(name) as { values: string[]; index: Int32Array };
    setCell(texts, name, column.values[column.index[at]]);
  }
  return texts;
}

/** A column may have any name, and to assign to this one would set no property. */
function setCell<Value>(cells: Record<string, Value>, name: string, value: Value): void {
  if (name === '__proto__') Object.defineProperty(cells, name, { value, enumerable: true, writable: true });
  else cells[name] = value;
}
