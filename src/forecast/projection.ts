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
  /** What a valuation at the year's start would give: `pvfb`, `pv_salaries`, `pvfc`, `reserve` and each method's columns. */
  figures: Figures;
}

/** Each has a row for every t from 0 to the forecast's `years`. */
export interface Projection {
  /** Today's members. */
  current: ProjectedYear[];
  /** Those who join from t = 1 on. All zeros in a closed fund. */
  future: ProjectedYear[];
}
