import type { Flow } from '../model/model.js';
import { sum } from '../sum.js';
import type { Basis } from '../basis/basis.js';
import { SEXES, STATUSES } from '../basis/member.js';
import type { Figures, AgeGroup } from '../basis/results.js';
import type { Prices } from '../pensions/prices.js';
import { REACH } from '../worksheet/graph.js';
import { Register, ROOM, type Entry } from '../worksheet/register.js';
import { AGES, COHORTS, SUMS, TallyLayout } from './layout.js';
import { Ledgers, pricesForLedgers, type ExpandedPensions } from './ledgers.js';

/** The running totals of one batch. */
export interface BatchTally {
  /** By age group, by year, and then by the key of each lookup. */
  sums: Float64Array[];
  /** In place of the sums by key, if the batch had too many keys. */
  expanded?: ExpandedPensions;
}

const NONE = new Float64Array(0);

export function withoutPensions({ sums }: BatchTally): BatchTally {
  return { sums: sums.slice(0, 2) };
}

/** The sums by key of one of the layout's lookups. */
export interface Keyed {
  lookup: number;
  entries: Float64Array;
}

/**
 * The running totals of a roster, or of a group of it. Batches are added in roster order, so the last digit is the same
 * anywhere.
 */
export class Tally {
  readonly layout: TallyLayout;
  readonly prices: Prices;
  /** The pensions that are no longer kept by key. */
  readonly ledgers: Ledgers;
  private readonly sums: Register;
  private readonly years: Float64Array;
  private readonly registers: Register[];

  /** @param fund Of a group: the whole, whose layout and prices it shares. */
  constructor(basis: Basis, fund?: Tally) {
    const layout = (this.layout = fund?.layout ?? new TallyLayout(basis));
    this.prices = fund?.prices ?? pricesForLedgers(basis);
    this.ledgers = new Ledgers(this.prices);
    this.sums = new Register(1, layout.width);
    this.years = new Float64Array(REACH * layout.byYear.length);
    this.registers = [...layout.byKey].map(([{ key }, flows]) => new Register(key.length, flows.length));
  }

  /** @param room How many numbers it may keep by key. */
  add({ sums: [ages, years, ...keyed], expanded }: BatchTally, room = ROOM): void {
    this.sums.add(ages);
    for (let at = 0; at < years.length; at++) this.years[at] += years[at];
    keyed.forEach((entries, index) => this.registers[index].add(entries));
    if (expanded) this.ledgers.addExpanded(expanded);
    if (this.held() <= room) return;
    for (const [flows, entries] of this.byKey()) this.ledgers.addKeyed(flows, entries);
    for (const register of this.registers) register.clear();
  }

  /** Adds the pensions of a part, whose batches it was given without them. */
  addPensionsOf({ registers, ledgers }: Tally): void {
    const keyed = registers.map((register) => register.drain(0));
    keyed.forEach((entries, index) => registers[index].add(entries));
    this.add({ sums: [NONE, NONE, ...keyed], expanded: ledgers.expanded() });
  }

  /** Hands over the sums by key, if they are `least` numbers or more, for `expandKeys` to turn into payments. */
  takeKeys(least: number): Keyed[] {
    if (this.held() < least) return [];
    return this.registers.flatMap((register, lookup) => {
      if (register.size === 0) return [];
      const entries = register.drain(0);
      register.clear();
      return { lookup, entries };
    });
  }

  /** Each flow that is added up by year, with its sums from year 0. */
  byYear(): [Flow, number[]][] {
    const flows = this.layout.byYear;
    return flows.map((flow, column) => [
      flow,
      Array.from({ length: REACH }, (_, t) => this.years[t * flows.length + column]),
    ]);
  }

  /** The flows of each lookup, with their sums for each key. */
  byKey(): [Flow[], Entry[]][] {
    return [...this.layout.byKey.values()].map((flows, index) => [flows, this.registers[index].entries()]);
  }

  /** In the order of status, sex and age. */
  ageGroups(): AgeGroup[] {
    return this.sums.entries().map(({ key: [index], values }) => ({
      status: STATUSES[Math.floor(index / COHORTS)],
      sex: SEXES[Math.floor((index % COHORTS) / AGES)],
      age: index % AGES,
      members: values[SUMS.members],
      amount: values[SUMS.amount],
      service: values[SUMS.service],
      figures: Object.fromEntries(this.layout.columns.map((name, column) => [name, values[SUMS.figures + column]])),
    }));
  }

  totals(): Figures {
    const groups = this.ageGroups();
    return Object.fromEntries(this.layout.columns.map((name) => [name, sum(groups, ({ figures }) => figures[name])]));
  }

  private held(): number {
    return sum(this.registers, (register) => register.held());
  }
}
