import { join } from 'node:path';
import { expect } from 'vitest';
import { loadConfig } from '../../pipeline/stages/config/load.js';
import { cashFlows } from '../../src/fund/cash-flows.js';
import { expandPayments } from '../../src/fund/expand.js';
import { Tally } from '../../src/fund/tally.js';
import { Valuer } from '../../src/fund/valuer.js';
import { batchOf } from '../../src/basis/member.js';
import { folderWith } from './files.js';

export const SMALLEST_CONFIG = {
  valuation_date: '2025-12-31',
  roster: 'roster.csv',
  economy: { discount_rate: 0.05 },
  payments: { per_year: 1, frequency: 1 },
  mortality: { healthy: 'at-2000-basic-male' },
};

/** Loads `keys`, laid over the smallest config, from a folder that also holds `files`. */
export function configOf(keys, files = {}) {
  return loadConfig(
    join(folderWith({ 'config.json': JSON.stringify({ ...SMALLEST_CONFIG, ...keys }), ...files }), 'config.json'),
  );
}

export const basisOf = async (keys, files = {}) => (await configOf(keys, files)).basis;

/** A member of `age` whole years: an active man with no service and a salary of 1, unless `fields` say otherwise. */
export const aged = (age, fields = {}) => ({
  ...{ status: 'active', sex: 'M', ageMonths: 12 * age, service: 0, amount: 1, count: 1, numbers: {}, texts: {} },
  ...fields,
});

export { batchOf };

/** Values members with the generated kernel, in this thread. */
export function valued(basis, members, valuer = new Valuer(basis)) {
  const { figures, tally: batchTally } = valuer.value(batchOf(members));
  const { columns } = valuer.layout;
  const tally = new Tally(basis);
  tally.add(batchTally);
  const payments = expandPayments(tally);
  return {
    members: members.map((_, row) =>
      Object.fromEntries(columns.map((name, column) => [name, figures[row * columns.length + column]])),
    ),
    totals: tally.totals(),
    payments,
    cashFlows: cashFlows(tally, payments),
  };
}

/** Each expected figure is there, within `absolute` plus `relative` of its size. */
export function expectFigures(actual, expected, { absolute = 1e-6, relative = 1e-10 } = {}) {
  const misses = Object.entries(expected)
    .filter(([name, value]) => !(Math.abs(actual[name] - value) <= absolute + relative * Math.abs(value)))
    .map(([name, value]) => `${name}: ${actual[name]}, not ${value}`);
  expect(misses).toEqual([]);
}
