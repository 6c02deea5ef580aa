import { memberMethods, methodColumn, type Basis } from '../basis/basis.js';
import type { Status } from '../basis/member.js';
import type { Figures } from '../basis/results.js';

/** What is paid over a year, and what that is worth at the year's start at the valuation's rate. */
export interface YearFlow {
  paid: number;
  atStart: number;
}

/** A population in year `t`, in expectation. */
export interface ProjectedYear {
  /** At the year's start. A family that is paid after a member's death is one beneficiary. */
  members: Record<Status, number>;
  salaries: YearFlow;
  benefits: YearFlow;
  /** The plan's own, by name. */
  contributions: Record<string, YearFlow>;
  /**
   * What a valuation at the year's start would give: `pvfb`, `pv_salaries`, `pvfc`, `reserve`, each method's columns,
   * and `pvfc_NAME` for each contribution on pensions.
   */
  figures: Figures;
}

/** Each has a row for every t from 0 to the forecast's `years`. */
export interface Projection {
  /** Today's members. */
  current: ProjectedYear[];
  /** Those who join from t = 1 on. All zeros in a closed fund. */
  future: ProjectedYear[];
}

/** The rows of a population that has nobody in it. */
export function emptyYears(basis: Basis, years: number): ProjectedYear[] {
  const ofMethods = memberMethods(basis).flatMap((method) => [
    methodColumn(method, 'liability'),
    methodColumn(method, 'normal_cost'),
  ]);
  const onPensions = basis.plan.contributions.flatMap(({ name, base }) => (base === 'pension' ? `pvfc_${name}` : []));
  const none = (): YearFlow => ({ paid: 0, atStart: 0 });
  return Array.from({ length: years + 1 }, () => ({
    members: { active: 0, deferred: 0, retired: 0, disabled: 0, beneficiary: 0 },
    salaries: none(),
    benefits: none(),
    contributions: Object.fromEntries(basis.plan.contributions.map(({ name }) => [name, none()])),
    figures: Object.fromEntries(
      ['pvfb', 'pv_salaries', 'pvfc', 'reserve', ...onPensions, ...ofMethods].map((name) => [name, 0]),
    ),
  }));
}

/** Adds `times` the numbers of one tree to those of another of the same shape. */
export function addScaled<Tree extends object>(total: Tree, part: Tree, times: number): void {
  const sums = total as Record<string, number | object>;
  for (const [key, value] of Object.entries(part)) {
    if (typeof value === 'number') (sums[key] as number) += times * value;
    else addScaled(sums[key] as object, value, times);
  }
}
