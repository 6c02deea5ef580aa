import fc from 'fast-check';
import { expect } from 'vitest';
import { life, lifeTable } from '../../src/index.js';
import { project, readCsv } from './files.js';

export function expectNear(actual, expected, relative = 1e-10, absolute = 1e-13) {
  const allowed = relative * Math.abs(expected) + absolute;
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}

/** Compares with a figure as it is printed, to half a unit of its last digit. */
export function expectPrinted(actual, printed) {
  expectNear(actual, Number(printed), 1e-12, 0.5 * 10 ** -(printed.split('.')[1]?.length ?? 0));
}

export function bundledColumn(id) {
  const rows = readCsv(project('tables', `${id}.csv`));
  return { name: id, firstAge: Number(rows[0].age), qx: rows.map((row) => Number(row.qx)) };
}

export const FRACTIONALS = ['udd', 'constant-force', 'balducci'];

const thousandths = (min, max) => fc.integer({ min, max }).map((count) => count / 1000);

export const anyRate = fc.oneof(fc.constant(0), thousandths(-50, 200));

/** Rates from age 0 that close. */
export const anyRates = fc.array(thousandths(0, 950), { minLength: 3, maxLength: 15 }).map((qx) => [...qx, 1]);

export const anyLife = fc
  .tuple(anyRates, fc.constantFrom(...FRACTIONALS), fc.oneof(fc.constantFrom(0, 1, 3), thousandths(0, 3000)))
  .map(([qx, fractional, age]) => life(lifeTable({ qx }, { fractional }), age));
