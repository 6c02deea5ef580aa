import { STATUSES } from '../basis/member.js';
import { birthKey } from './match.js';
import { monthsIn } from './period.js';
import { hashOfId, idOf, isSameId, NO_ROW, PAGE, pageOf, type Roster } from './roster.js';

const DISPUTED = -2;

const BENEFICIARY = STATUSES.indexOf('beneficiary');

/**
 * Finds, on the columns alone, most of the pairs that the rules of matching would make by id and person: the rows that
 * are alone on each roster with their id, sex and birth, and stand for as many on both. No rule has more to say of those.
 * @param stated The ids to leave to the rules all the same.
 * @returns For each opening row, its closing row or `NO_ROW`.
 */
export function surePairs(
  opening: Roster,
  closing: Roster,
  years: number,
  stated: ReadonlyMap<string, unknown>,
): Int32Array {
  const pairs = new Int32Array(opening.length).fill(NO_ROW);
  // Each place holds an opening row plus 1, and then the hash of its key.
  const size = Math.ceil(1.4 * opening.length) + 1;
  const places = new Int32Array(2 * size);
  const [key, other] = [new Key(opening), new Key(opening)];
  const placeOfKey = (): number => {
    const hash = key.hash();
    for (let place = (hash >>> 1) % size; ; place = place + 1 < size ? place + 1 : 0) {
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
    if (stated.size > 0 && stated.has(idOf(opening, row))) pairs[row] = DISPUTED;
  }
  for (let row = 0; row < closing.length; row++) {
    key.read(closing, row, 0);
    const before = places[placeOfKey()] - 1;
    if (before >= 0) pairs[before] = pairs[before] === NO_ROW && key.count === other.count ? row : DISPUTED;
  }
  for (let row = 0; row < pairs.length; row++) if (pairs[row] === DISPUTED) pairs[row] = NO_ROW;
  return pairs;
}

class Key {
  count = 0;
  private row = 0;
  private kind = 0;
  private birth = 0;

  constructor(private roster: Roster) {}

  /** @param months From the roster's date to the closing one. */
  read(roster: Roster, row: number, months: number): this {
    const page = pageOf(roster, row);
    const at = row % PAGE;
    this.roster = roster;
    this.row = row;
    this.count = page.count[at];
    this.kind = (page.status[at] === BENEFICIARY ? 2 : 0) + page.sex[at];
    this.birth = birthKey(page.birthDate[at], page.ageMonths[at], months);
    return this;
  }

  equals({ roster, row, kind, birth }: Key): boolean {
    return this.kind === kind && this.birth === birth && isSameId(this.roster, this.row, roster, row);
  }

  hash(): number {
    const hash = Math.imul(
      hashOfId(this.roster, this.row) ^ Math.imul(4 * this.birth + this.kind, 0x9e3779b1),
      0xc2b2ae35,
    );
    return hash ^ (hash >>> 15);
  }
}
