import type { Basis } from '../../../../src/basis/basis.js';
import { ageInYears } from '../../../../src/basis/member.js';
import type { AssumedRates } from '../../../../src/experience/assumed-rates.js';
import { Averages } from '../../../../src/experience/averages.js';
import { ratesReader } from '../../../../src/experience/cell-rates.js';
import type { Cell, CellKey } from '../../../../src/experience/cells.js';
import { groupedExposure } from '../../../../src/experience/counts.js';
import type { Fate } from '../../../../src/experience/fates.js';
import { fold } from '../../../../src/fold.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import type { Census, ListedMember } from '../../../../src/gain-loss/matched-member.js';
import { everyRow } from '../../../../src/gain-loss/roster.js';
import { sum } from '../../../../src/sum.js';
import type { StudyConfig } from '../config.js';

/** What a year's rows are read by. */
export interface Year {
  basis: Basis;
  assumed: AssumedRates;
  /** Turns a time from the run's date to one from the date of the study's formulas. */
  shift: number;
}

/** Adds up the years of runs' members. Rosters have no dates of exit, so exits are taken to fall in mid-year. */
export class MemberYears {
  readonly averages = new Averages();
  private readonly places = new Map<string, Required<Pick<Cell, 'amount'>> & Cell>();
  private readonly spellings = new Map<string, string>();
  private readonly ratesAt: ReturnType<typeof ratesReader>;

  constructor(private readonly config: StudyConfig) {
    this.ratesAt = ratesReader(config.tables.map(({ rate }) => rate));
  }

  get cells(): Cell[] {
    return [...this.places.values()];
  }

  /** Only an active member can leave by anything but death, or has service. */
  isAtRisk({ member: { status }, expires }: Fate): boolean {
    const { cause, by, statuses } = this.config.settings;
    return (
      !expires && (statuses?.includes(status) ?? true) && (status === 'active' || (cause === 'death' && by === 'age'))
    );
  }

  addExposure({ member, exits }: Fate, { basis, assumed, shift }: Year): void {
    const { cause, method, by } = this.config.settings;
    const { count, amount, service, texts, dates = [] } = member;
    const key = { ...this.keyOf(member, basis), ...(by === 'service' && { service: Math.floor(service) }) };
    const numbers = { ...member.numbers };
    for (const name of dates) numbers[name] += shift;
    const tested = this.ratesAt({ ...key, service, year: basis.firstYear }, { salary: amount, numbers, texts });
    const rates = [assumed.exit(member), ...tested];
    const name = JSON.stringify([key, rates]);
    const none = { actual: 0, exposure: 0 };
    const cell = this.places.get(name) ?? { ...key, ...none, amount: { ...none, exposureSquares: 0 }, rates };
    this.places.set(name, cell);

    const actual = sum(exits, (exit) => (exit.cause === cause ? exit.count : 0));
    const otherExits = sum(exits, (exit) => exit.count) - actual;
    const exposure = groupedExposure(
      { lives: count, entrants: 0, exits: actual, otherExits, earlierExits: 0 },
      0,
      1,
      method,
    );
    cell.actual += actual;
    cell.exposure += exposure;
    cell.amount.actual += actual * amount;
    cell.amount.exposure += exposure * amount;
    cell.amount.exposureSquares += exposure * amount * amount;
  }

  /** @param inflation The year's rise in prices, which a real assumption leaves out. */
  addRises({ member, stayers }: Fate, { basis, assumed }: Year, inflation: number): void {
    if (member.status !== 'active') return;
    const { age, ...key } = this.keyOf(member, basis);
    const axis = this.config.settings.by === 'age' ? { age } : { service: Math.floor(member.service) };
    for (const { member: after, count } of stayers) {
      const pay = {
        before: member.amount,
        after: after.amount / (1 + inflation),
        assumed: assumed.aYearOn(member).amount,
      };
      this.averages.addRise({ ...key, ...axis }, count, pay);
    }
  }

  /** A roster gives the spouses of those who are retired or disabled, if it gives any. */
  addFamilies({ members }: Census, { basis, assumed }: Year): void {
    const pensioners = everyRow(members).filter(({ status }) => status === 'retired' || status === 'disabled');
    for (const member of pensioners.some(({ spouse }) => spouse) ? pensioners : []) {
      const older = member.spouse && (member.ageMonths - member.spouse.ageMonths) / 12;
      const family = { married: assumed.married(member), ageGap: basis.family.ageGap };
      this.averages.addFamily(this.keyOf(member, basis), member.count, older, family);
    }
  }

  private keyOf(member: ListedMember, { ages }: Basis): CellKey {
    const group = (this.config.settings.groups ?? []).map((name) => {
      const field = builtInColumn(name);
      if (field) return member[field];
      const text = member.texts[name] ?? '';
      const key = `${name}\n${fold(text)}`;
      return this.spellings.get(key) ?? (this.spellings.set(key, text), text);
    });
    return { group, sex: member.sex, age: ageInYears(member.ageMonths, ages) };
  }
}
