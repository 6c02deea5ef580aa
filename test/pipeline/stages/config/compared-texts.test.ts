import { expect, it } from 'vitest';
import { FUND, valuedFund } from '../../../support/fund.js';

it('warns once of a text that no member has, where it was written', async () => {
  const earned = 'if(teaches or grade == "GENERAL" or grade == "", 1, 2) * salary';
  const plan = { ...FUND.plan, define: { earned, teaches: 'grade == "techer"' } };
  const { problems } = await valuedFund({ plan, sensitivities: true });
  expect(problems).toMatchObject([
    { severity: 'warning', column: 'plan.define.teaches', cure: 'Did you mean "teacher"?' },
  ]);
});

it('finds a text among many different ones', async () => {
  const rows = Array.from({ length: 50 }, (_, row) => `${row},active,F,40,5,1000,g${row}`);
  const roster = ['id,status,sex,age,service,salary,grade', ...rows].join('\n');
  const plan = { ...FUND.plan, define: { earned: 'if(grade == "g49", 1, 2) * salary' } };
  const { problems } = await valuedFund({ plan }, { 'roster.csv': roster });
  expect(problems.filter(({ column }) => column === 'plan.define.earned')).toEqual([]);
});
