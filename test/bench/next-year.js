// A benchmark roster as it might be a year on, so that `compare` is measured on a year in which things happen.
import { createReadStream, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const LINES_AT_ONCE = 10_000;

/**
 * Writes the roster of 2026-12-31 from one of 2025-12-31 that has the columns of `make_roster.py`, and perhaps more.
 * Pay rises unevenly. About 1% die, some of them leaving a survivor, and others withdraw, retire or become disabled.
 * One entrant comes for every 25 actives, with an id after the last, and one birth date in 500 is corrected.
 *
 * @param {string} source The earlier roster's path.
 * @param {number} descriptor An open file, for the later one.
 */
export async function writeNextYear(source, descriptor, seed = 1) {
  const generator = xoroshiro128plus(seed);
  const random = () => uniformFloat64(generator);
  const dayIn = (year) => new Date(Date.UTC(year, 0, 1 + Math.floor(365 * random()))).toISOString().slice(0, 10);
  const times = (amount, factor) => (amount * factor).toFixed(2);
  const inactive = (row, status, benefit) => ({
    ...row,
    ...{ status, benefit, hire_date: '', salary: '' },
    ...('parity' in row && { spouse_share: 0.6, guarantee_left: 0, parity: 0 }),
  });

  /** The rows that come of one. */
  const aYearOn = (row) => {
    const { id, status, sex, salary, benefit } = row;
    const age = 2026 - Number(row.birth_date.slice(0, 4));
    if (row.end_age && age >= Number(row.end_age)) return [];
    if (random() < 0.000_025 * Math.exp(0.087 * age)) {
      const spouse = status === 'active' && random() < 0.7 ? dayIn(2026 - age) : row.spouse_birth_date;
      // A roster may name a spouse who is too old to be a member.
      if (!spouse || spouse < '1907') return [];
      // Half of the survivors have an id that tells whose they are.
      const survivor = { id: random() < 0.5 ? `${id}-1` : `S${id}`, sex: sex === 'M' ? 'F' : 'M', birth_date: spouse };
      const pension = times(benefit || 0.5 * salary, 0.6);
      return [{ ...inactive(row, 'beneficiary', pension), ...survivor, spouse_birth_date: '' }];
    }
    const own = { ...row, birth_date: random() < 0.002 ? dayIn(2026 - age) : row.birth_date };
    if (status === 'deferred') return [age > 60 ? { ...own, status: 'retired' } : own];
    if (status !== 'active') return [random() < 0.015 ? { ...own, spouse_birth_date: '' } : own];

    const service = 2026 - Number(row.hire_date.slice(0, 4));
    const earned = times(salary, 0.02 * Math.min(service, 35));
    if (age > 55 && service > 10 && random() < (age > 60 ? 0.8 : 0.1)) return [inactive(own, 'retired', earned)];
    if (random() < 0.002) return [inactive(own, 'disabled', times(salary, 0.5))];
    if (age <= 50 && random() < 0.025) return service > 3 ? [inactive(own, 'deferred', earned)] : [];
    return [{ ...own, salary: times(salary, 0.998 + 0.02 * (random() + random())) }];
  };

  const entrantLike = (row) => {
    const hired = dayIn(2026);
    return {
      ...row,
      ...{ birth_date: dayIn(1991 + Math.floor(12 * random())), hire_date: hired, prior_service: 0 },
      ...('paid_in' in row && { public_since: hired, paid_in: 0, earned: 0, child_birth_date: '' }),
      salary: times(row.salary, 0.7),
    };
  };

  let [headings, lastId, lines] = [undefined, 0, []];
  const entrants = [];
  const lineOf = (row) => `${headings.map((name) => row[name]).join(',')}\n`;
  const flush = () => writeFileSync(descriptor, lines.splice(0).join(''));
  for await (const line of createInterface({ input: createReadStream(source) })) {
    const cells = line.split(',');
    if (!headings) {
      headings = cells;
      lines.push(`${line}\n`);
      continue;
    }
    const row = Object.fromEntries(headings.map((name, at) => [name, cells[at]]));
    lastId = Math.max(lastId, Number(row.id));
    if (row.status === 'active' && random() < 0.04) entrants.push(lineOf({ ...entrantLike(row), id: '' }));
    if (lines.push(...aYearOn(row).map(lineOf)) >= LINES_AT_ONCE) flush();
  }
  for (const line of entrants) if (lines.push(String(++lastId).padStart(7, '0') + line) >= LINES_AT_ONCE) flush();
  flush();
}
