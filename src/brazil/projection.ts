import type { FlowFile } from './flow-file.js';

const PROJECTION_YEARS = 75;

export interface ProjectedYear {
  year: number;
  income: number;
  /** The part of the income that is the return on the assets. */
  earned: number;
  outgo: number;
  result: number;
  balance: number;
}

export interface Projection {
  years: ProjectedYear[];
  /** The first with a negative balance, which may be past those shown. */
  runsOutIn?: number;
}

/**
 * The RREO's table. Unlike the cash-flow file's, its balance may be negative, and then earns nothing. The treasury's
 * cover of a shortfall is left out, since the table is there to show the need for it.
 */
export function projection({ columns, assets }: FlowFile, includesReturn: boolean): Projection {
  let balance = assets;
  const years = columns[100201].map((year, t): ProjectedYear => {
    const [received, outgo] = [columns[190000][t] - columns[139901][t], columns[240000][t]];
    const earned = includesReturn ? (Math.max(0, balance + received - outgo) * columns[270001][t]) / 100 : 0;
    const result = received + earned - outgo;
    return { year, income: received + earned, earned, outgo, result, balance: (balance += result) };
  });
  return { years: years.slice(0, PROJECTION_YEARS), runsOutIn: years.find((each) => each.balance < -0.005)?.year };
}
