import { expect, it } from 'vitest';
import { openRun } from '../../../../pipeline/stages/config/saved/open-run.js';
import { readCensus } from '../../../../pipeline/stages/runs/read-run.js';
import { everyRow } from '../../../../src/gain-loss/roster.js';
import { lumpSumPlan, runOf } from '../../../support/statements.js';

it("gives each row those of an earlier run's columns that are good in it, and leaves out a row of nobody", async () => {
  const rows = (bonus) => [
    { id: 'José', count: 1, bonus: 1, grade: 10 },
    { id: 'nobody', count: 0, bonus: 2, grade: 20 },
    { id: 'bad', count: 1, bonus, grade: 30 },
    { id: 'last', count: 2.5, bonus: 4, grade: 40 },
  ];
  const runWith = async (amount, bonus) => {
    const roster = rows(bonus).map((row) => ({ ...row, age: 50, service: 10, salary: 100 }));
    return openRun(await runOf({ ...lumpSumPlan(0.05, amount), valuation_date: '2025-12-31', roster }));
  };
  const earlier = await runWith('salary + bonus + grade', 3);
  const read = async (bonus) => {
    const { members } = await readCensus(await runWith('salary', bonus), earlier.config.roster);
    return everyRow(members).map(({ id, count, numbers }) => [id, count, numbers]);
  };
  const [first, last] = [
    ['José', 1, { bonus: 1, grade: 10 }],
    ['last', 2.5, { bonus: 4, grade: 40 }],
  ];
  expect(await read(3)).toEqual([first, ['bad', 1, { bonus: 3, grade: 30 }], last]);
  expect(await read('three')).toEqual([first, ['bad', 1, { grade: 30 }], last]);
});
