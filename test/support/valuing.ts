import { join } from 'node:path';
import { expect } from 'vitest';
import { loadConfig } from '../../pipeline/config/load.js';
import { cashFlows } from '../../src/kernel/cash-flows.js';
import { expandPayments } from '../../src/kernel/expand.js';
import { Tally } from '../../src/kernel/tally.js';
import { Valuer } from '../../src/kernel/valuer.js';
import { SEXES, STATUSES } from '../../src/valuation/member.js';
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

export function batchOf(members) {
  const names = (kind) => Object.keys(members[0][kind]);
  return {
    length: members.length,
    status: Uint8Array.from(members, ({ status }) => STATUSES.indexOf(status)),
    sex: Uint8Array.from(members, ({ sex }) => SEXES.indexOf(sex)),
    ageMonths: Int16Array.from(members, ({ ageMonths }) => ageMonths),
    service: Float64Array.from(members, ({ service }) => service),
    amount: Float64Array.from(members, ({ amount }) => amount),
    count: Float64Array.from(members, ({ count }) => count),
    spouseAgeMonths: Int16Array.from(members, ({ spouse }) => spouse?.ageMonths ?? -1),
    spouseSex: Uint8Array.from(members, ({ spouse }) => SEXES.indexOf(spouse?.sex ?? 'F')),
    startAge: Int16Array.from(members, ({ startAge }) => startAge ?? -1),
    endAge: Int16Array.from(members, ({ endAge }) => endAge ?? -1),
    numbers: new Map(
      names('numbers').map((name) => [name, Float64Array.from(members, ({ numbers }) => numbers[name])]),
    ),
    texts: new Map(
      names('texts').map((name) => [
        name,
        { values: members.map(({ texts }) => texts[name]), index: Int32Array.from(members.keys()) },
      ]),
    ),
  };
}

/** Values members with the generated kernel, in this thread. */
export function valued(basis, members) {
  const valuer = new Valuer(basis);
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
