import { STATUSES } from '../basis/member.js';
import { birthKey, hireKey } from './match.js';
import { monthsIn } from './period.js';
import { idOf, PAGE, pageOf, type Roster } from './roster.js';

/** In place of a row of the closing roster. */
export const NO_ROW = -1;
const DISPUTED = -2;

const ACTIVE = STATUSES.indexOf('active');

/**
 * Finds, on the columns alone, most of what the first rule of matching would: the rows that are alone on each roster
 * with their id, status, sex, birth and hire, and stand for as many on both. No later rule has any say in those.
 * @param stated The ids to leave to the rules all the same.
 * @returns For each opening row, its closing row or `NO_ROW`.
 */
export function surePairs(
  opening: Roster,
  closing: Roster,
  years: number,
  stated: { has(id: string): boolean },
): Int32Array {
  const pairs = new Int32Array(opening.length).fill(NO_ROW);
  // Each place holds an opening row plus 1, and then the hash of its key.
  const size = 2 ** Math.ceil(Math.log2(1.5 * opening.length + 2));
  const places = new Int32Array(2 * size);
  const [key, other] = [new Key(), new Key()];
  const placeOfKey = (): number => {
    const hash = key.hash();
    for (let place = hash & (size - 1); ; place = (place + 1) & (size - 1)) {
      const row = places[2 * place] - 1;
      if (row < 0) places[2 * place + 1] = hash;
      if (row < 0 || (places[2 * place + 1] === hash && key.equals(other.read(opening, row, monthsIn(years)))))
        return 2 * place;
    }
  };

  for (let row = 0; row < opening.length; row++) {
    key.read(opening, row, monthsIn(years));
    const place = placeOfKey();
    if (places[place] > 0) pairs[places[place] - 1] = DISPUTED;
    else places[place] = row + 1;
    if (stated.has(key.id)) pairs[row] = DISPUTED;
  }
  for (let row = 0; row < closing.length; row++) {
    key.read(closing, row, 0);
    const before = places[placeOfKey()] - 1;
    if (before >= 0) pairs[before] = pairs[before] === NO_ROW && key.count === other.count ? row : DISPUTED;
  }
  return pairs.map((row) => Math.max(row, NO_ROW));
}

class Key {
  id = '';
  count = 0;
  private kind = 0;
  private birth = 0;
  private hire = 0;

  /** @param months From the roster's date to the closing one. */
  read(roster: Roster, row: number, months: number): this {
    const page = pageOf(roster, row);
    const at = row % PAGE;
    this.id = idOf(roster, row);
    this.count = page.count[at];
    this.kind = 2 * page.status[at] + page.sex[at];
    this.birth = birthKey(page.birthDate[at], page.ageMonths[at], months);
    this.hire = page.status[at] === ACTIVE ? hireKey(page.hireDate[at], page.service[at], months) : 0;
    return this;
  }

  equals({ id, kind, birth, hire }: Key): boolean {
    return this.kind === kind && this.birth === birth && this.hire === hire && this.id === id;
  }

  hash(): number {
    const { id } = this;
    let hash = Math.imul(Math.imul(this.birth, 0x9e3779b1) ^ this.hire, 0x85ebca6b) ^ this.kind;
    for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 16), 0xc2b2ae35);
    return hash ^ (hash >>> 15);
  }
}
