import { moneyColumns } from '../model/figures.js';
import { Method } from '../model/method.js';
import type { Flow } from '../model/model.js';
import type { Basis } from '../basis/basis.js';
import { ageInYears, OLDEST_MEMBER, SEXES, STATUSES, type AgeRule, type MemberBatch } from '../basis/member.js';
import type { Lookup } from '../worksheet/graph.js';

/** Ages from 0 up to the oldest member's nearest birthday. */
export const AGES = OLDEST_MEMBER + 2;

/** The members of one sex and age. They share their unit values and their rates from tables. */
export const COHORTS = SEXES.length * AGES;

export function cohortIndex(sex: number, age: number): number {
  return sex * AGES + age;
}

/** An age group is the members of one status in a cohort. */
export const AGE_GROUPS = STATUSES.length * COHORTS;

export function ageGroupIndex(status: number, cohort: number): number {
  return status * COHORTS + cohort;
}

/**
 * A batch's rows in the order of their age groups, and within one in their own. What a group shares then stays in the
 * processor's cache, and its branches go the same way.
 */
export function byAgeGroup({ length, status, sex, ageMonths }: MemberBatch, ages: AgeRule): Int32Array {
  const [order, starts] = [new Int32Array(length), new Int32Array(AGE_GROUPS + 1)];
  const groupOf = (row: number): number =>
    ageGroupIndex(status[row], cohortIndex(sex[row], ageInYears(ageMonths[row], ages)));
  for (let row = 0; row < length; row++) starts[groupOf(row) + 1]++;
  for (let group = 0; group < AGE_GROUPS; group++) starts[group + 1] += starts[group];
  for (let row = 0; row < length; row++) order[starts[groupOf(row)]++] = row;
  return order;
}

/** What is added up for an age group before its money columns. */
export const SUMS = { members: 0, amount: 1, service: 2, figures: 3 };

/** Where each running total is, so that a worker can hand them over as arrays and the main thread add them up. */
export class TallyLayout {
  readonly method: Method;
  readonly columns: string[];
  /** How many sums an age group has. */
  readonly width: number;
  /** The flows that are added up by year, and those that are added up by each lookup's key. */
  readonly byYear: Flow[];
  readonly byKey = new Map<Lookup, Flow[]>();

  constructor(readonly basis: Basis) {
    this.method = new Method(basis);
    this.columns = moneyColumns(basis);
    this.width = SUMS.figures + this.columns.length;
    const flows = STATUSES.flatMap((status) => this.method.of(status).flows);
    this.byYear = flows.filter(({ by }) => !by);
    for (const flow of flows) if (flow.by) this.byKey.set(flow.by, [...(this.byKey.get(flow.by) ?? []), flow]);
  }
}
