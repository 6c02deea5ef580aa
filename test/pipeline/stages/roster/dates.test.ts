import { describe, expect, it } from 'vitest';
import { lines, membersOf, screen, xlsx } from '../../../support/rosters.js';

const HEAD = 'id,status,sex,birth_date,hire_date,salary,since';
const roster = (...cells: string[]) =>
  lines(HEAD, ...cells.map((cell, row) => `${row + 1},active,F,1980-07-01,2010-01-01,1000,${cell}`));
const since = { columns: { since: 'number' } };
const times = (members, name = 'since') => members.map(({ numbers }) => numbers[name]);
const near = (...values: number[]) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 10)));

describe('a column of dates in formulas', () => {
  it('gives times from the day after the valuation date, past or future', async () => {
    const members = await membersOf(roster('16/04/2003', '01/07/2030', '', '00/00/0000', '1899-12-30'), {}, since);
    expect(times(members)).toEqual(near(-23 + 3.5 / 12, 4.5, NaN, NaN, NaN));
    expect(members.map(({ dates }) => dates)).toEqual(Array(5).fill(['since']));
  });

  it('knows the fields by their own names under any heading', async () => {
    const file = xlsx({
      Aposentados: [
        ['Matrícula', 'Sexo', 'Dt Nasc', 'Entrou', 'Benefício', 'Nascimento do Cônjuge'],
        [1, 'F', { xml: '<c s="1"><v>21916</v></c>' }, '1 de julho de 1990', 900, 19620101],
      ],
    });
    const columns = { birth_date: 'number', hire_date: 'number', spouse_birth_date: 'number' };
    const [member] = await membersOf({ 'base.xlsx': file }, { columns: { hire_date: 'Entrou' } }, { columns });
    expect(member.numbers).toEqual({ birth_date: -66, hire_date: -35.5, spouse_birth_date: -64 });
  });

  it('rejects the cells of the rarer kind', async () => {
    const dates = await screen(roster('2003-01-01', '12', '2004-01-01'), {}, since);
    expect(dates.errors).toMatchObject([{ line: 3, code: 'row.numberAmongDates' }]);
    const numbers = await screen(roster('11', '2003-01-01', '12'), {}, since);
    expect(numbers.errors).toMatchObject([{ line: 3, code: 'row.dateAmongNumbers' }]);
    expect(times(numbers.members)).toEqual([11, 12]);
  });

  it('is one kind across files, and though its first rows are empty', async () => {
    const files = { 'a.csv': roster('2003-01-01', '2004-01-01'), 'b.csv': roster('12') };
    const { errors } = await screen(files, {}, since);
    expect(errors).toMatchObject([{ file: expect.stringContaining('b.csv'), code: 'row.numberAmongDates' }]);

    const late = await screen(roster(...Array(400).fill(''), '07/01/2020', '12/31/2020'), {}, since);
    expect(late.errors).toEqual([]);
    expect(times(late.members.slice(400, 401))).toEqual([-5.5]);
  });

  it('asks for the order of day and month, and for the century', async () => {
    expect((await screen(roster('01/07/2020'), {}, since)).faults).toMatchObject([{ code: 'column.ambiguousDate' }]);
    expect((await screen(roster('16/04/20'), {}, since)).errors).toMatchObject([{ code: 'row.twoDigitYear' }]);
    const entry = { date_order: 'dmy', two_digit_years_from: 1950, values: { since: '2030-01-01' } };
    expect(times(await membersOf(roster('01/07/20', ''), entry, since))).toEqual([-5.5, 4]);
  });

  it("reports a field's bad date once", async () => {
    const file = roster('').replace('1980-07-01', '1980-02-30');
    expect((await screen(file, {}, { columns: { birth_date: 'number' } })).errors).toHaveLength(1);
  });

  it("takes the spouse's date from a list of dependants", async () => {
    const files = { 'a.csv': roster(''), 'dependants.csv': lines('id,relationship,birth_date', '1,wife,1976-01-01') };
    const members = await membersOf(files, {}, { columns: { spouse_birth_date: 'number' } });
    expect(times(members, 'spouse_birth_date')).toEqual([-50]);
  });

  it('is not made up from an age', async () => {
    const file = lines('id,status,sex,age,service,salary', '1,active,F,40,10,1000');
    const { faults } = await screen(file, {}, { columns: { birth_date: 'number' } });
    expect(faults).toMatchObject([{ code: 'rosterSetting.noDateField' }]);
  });
});
