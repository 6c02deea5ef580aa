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
});
