import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { compareRuns } from '../../pipeline/commands/compare/compare.js';
import { run } from '../../pipeline/run.js';
import { folderWith, readJson } from './files.js';
import { TABLE } from './small-fund.js';

/** Nobody dies or leaves before 60, when they are paid `amount` in one sum. Pensions are paid yearly in advance. */
export const lumpSumPlan = (rate, amount = 'salary') => ({
  name: 'Plan',
  economy: { discount_rate: rate },
  payments: { per_year: 1, frequency: 1 },
  mortality: { healthy: 'life.csv' },
  decrements: { retirement: { '60+': 1 } },
  plan: { benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount } } },
});

const toCsv = (rows) => {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return [columns, ...rows.map((row) => columns.map((name) => row[name] ?? ''))].join('\n');
};

/** Values a config whose `roster` is a list of rows, and gives its run folder. */
export async function runOf({ roster, ...keys }) {
  const rows = roster.map((row) => ({ status: 'active', sex: 'F', ...row }));
  const folder = folderWith({
    'life.csv': TABLE,
    'roster.csv': toCsv(rows),
    'config.json': JSON.stringify({ ...keys, roster: 'roster.csv' }, null, 1),
  });
  await run({ file: join(folder, 'config.json') }, join(folder, 'run'));
  return join(folder, 'run');
}

/** Compares two configs or run folders. `exits` is the text of that file. */
export async function noteOf(opening, closing, { exits, method } = {}) {
  const runs = [];
  for (const each of [opening, closing]) runs.push(typeof each === 'string' ? each : await runOf(each));
  const folder = folderWith();
  if (exits) writeFileSync(join(folder, 'exits.csv'), exits);
  const out = join(folder, 'out');
  await compareRuns(runs[0], runs[1], { out, method, exits: exits && join(folder, 'exits.csv') });
  const statement = readJson(join(out, 'statement.json'));
  [statement, ...Object.values(statement.groups ?? {})].forEach(expectTies);
  return { ...statement, movement: readJson(join(out, 'movement.json')), out };
}

/** The sums that an auditor would cast. */
export function expectTies({ obligation: o, assets: a, ceiling_effect: c, net_liability: net, profit_or_loss, oci }) {
  const [moved, received] = [o.transfers ?? 0, a.transfers ?? 0];
  const costs = o.service_cost + o.past_service_cost + o.interest + o.member_contributions;
  const losses = o.demographic + o.financial + o.experience;
  const paidIn = a.employer_contributions + a.member_contributions;
  const paidOut = a.benefits_paid + (a.settlements ?? 0) + a.expenses;
  const gaps = {
    obligation: o.opening + costs - o.benefits_paid - o.settlements + losses + moved - o.closing,
    assets: a.opening + a.interest + a.return + paidIn - paidOut + received - a.closing,
    ceiling: c.opening + c.interest + c.remeasurement - c.closing,
    opening: o.opening - a.opening + c.opening - net.opening,
    closing: o.closing - a.closing + c.closing - net.closing,
    net: net.opening + profit_or_loss + oci - a.employer_contributions + moved - received - net.closing,
  };
  expect(Object.entries(gaps).filter(([, gap]) => !(Math.abs(gap) < 1e-4))).toEqual([]);
}
