import { describe, expect, it } from 'vitest';
import { inThisThread, screenRoster } from '../../../../pipeline/stages/roster/read-roster.js';
import { memberAt, type Member } from '../../../../src/basis/member.js';
import { lines, xlsx } from '../../../support/rosters.js';
import { configOf } from '../../../support/valuing.js';

const planOf = (amount: string) => ({ benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount } } });

/** Reads one active member who has `cell` under `heading`, for a plan whose one benefit is `amount`. */
async function read(amount: string, heading: string, cell, entry = {}, keys = {}) {
  const rows = [
    ['id', 'status', 'sex', 'age', 'service', 'salary', heading],
    [1, 'active', 'F', 50, 22, 1000, cell],
  ];
  const [file, content] = typeof cell === 'string' ? ['r.csv', lines(...rows)] : ['r.xlsx', xlsx({ Plan1: rows })];
  const config = await configOf({ roster: [{ file, ...entry }], plan: planOf(amount), ...keys }, { [file]: content });
  const members: Member[] = [];
  const { screening, faults } = await screenRoster(
    config.roster,
    inThisThread((batch) => void (batch.length > 0 && members.push(memberAt(batch, 0)))),
  );
  const codes = [...config.warnings, ...faults, ...screening.problems].map(({ code }) => String(code));
  const said = codes.filter((code) => /^(?:row|roster)/.test(code)).map((code) => code.split('.')[1]);
  return { config, value: Object.values(members[0]?.numbers ?? {})[0], said };
}

describe('a cell that may be a date or a number', () => {
  // 1 January 2004 is 22 years before time 0, and Excel's day 37987.
  const dateCell = { xml: '<c s="1"><v>37987</v></c>' };
  it.each([
    ['t - since', 'since', dateCell, -22, []],
    ['t - since', 'since', 37987, -22, []],
    ['t - since', 'since', '20040101', -22, []],
    ['t - since', 'since', '37987', undefined, ['serialDate']],
    ['if(since + 20 <= t, 1, 0)', 'since', '01012004', -22, []],
    ['if(since <= date(2003, 12, 31), 1, 0)', 'since', 37987, -22, []],
    ['if(since <= date(2003, 12, 31), 1, 0)', 'since', '2004', undefined, ['numberAmongDates']],
    ['since - t + date(2019, 11, 13)', 'since', '30', 30, []],
    ['0 - hire_date', 'hire_date', '20040101', -22, []],
    ['if(t < since, 1, 0)', 'since', '9999', 9999, []],
    ['2 * since', 'since', 37987, 37987, []],
    ['if(hire_date <= 20031231, 1, 0)', 'hire_date', '20040101', 20040101, []],
    ['(20251231 - hire_date) / 10000', 'hire_date', '20040101', 20040101, ['mayBeDates']],
    ['if(hire_date < 2003-12-31, 1, 0)', 'hire_date', dateCell, -22, ['dateAgainstNumber']],
  ])('is settled by its use: %s, where %s is %j', async (amount, heading, cell, value, said) => {
    expect(await read(amount, heading, cell)).toMatchObject({ value, said });
  });

  it('is what `types` says', async () => {
    const stated = (since: string) => read('abs(since)', 'since', '20040101', { types: { since } });
    expect(await stated('date')).toMatchObject({ value: -22, said: [] });
    expect(await stated('number')).toMatchObject({ value: 20040101, said: [] });
  });

  it('is never filled with a number among dates', async () => {
    const { said } = await read('t - since', 'since', '2004-01-01', { values: { since: 0 } });
    expect(said).toEqual(['numberForDate']);
  });
});

describe('a column named projected_service', () => {
  it('comes before the variable, in a scenario too', async () => {
    const shadowed = { value: 35, said: ['shadowingColumn'] };
    expect(await read('projected_service', 'Projected Service', '35')).toMatchObject(shadowed);
    const scenarios = { other: { plan: planOf('projected_service') } };
    const mapped = { columns: { projected_service: 'Tempo final' } };
    expect(await read('1', 'Tempo final', '35', mapped, { scenarios })).toMatchObject(shadowed);
  });

  it('leaves the variable alone when it is absent or unread', async () => {
    const unread = { columns: { projected_service: null } };
    const builtIn = { value: undefined, said: [] };
    expect(await read('projected_service', 'other', '35')).toMatchObject(builtIn);
    expect(await read('projected_service', 'projected_service', '35', unread)).toMatchObject(builtIn);
  });
});

it('reads children up to the greatest limit of any scenario', async () => {
  const scenarios = { low: { family: { child_age_limit: 18 } }, high: { family: { child_age_limit: 24 } } };
  expect((await read('1', 'other', '', {}, { scenarios })).config.roster.childAgeLimit).toBe(24);
});

it('needs no start age on a deferred row when the plan has a formula for it', async () => {
  const roster = lines('id,status,sex,age,benefit', '1,deferred,F,50,900');
  const plan = { in_payment: { start_age: 'if(sex == "F", 62, 65)' } };
  const config = await configOf({ plan }, { 'roster.csv': roster });
  const { screening } = await screenRoster(
    config.roster,
    inThisThread(() => {}),
  );
  expect(screening).toMatchObject({ valued: { rows: 1 }, problems: [] });
});
