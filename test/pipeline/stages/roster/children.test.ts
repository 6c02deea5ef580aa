import { describe, expect, it } from 'vitest';
import { lines, membersOf, screen } from '../../../support/rosters.js';

const valued = { childAgeLimit: 21 };
const roster = (headings: string, ...rows: string[]) =>
  lines(
    `id,status,sex,birth_date,service,salary,benefit,${headings}`,
    ...rows.map((row, index) => `${index + 1},${row.replace(/^\w+/, '$&,F,1965-01-01,5,900,900')}`),
  );
const listed = (...rows: string[]) => ({
  'members.csv': roster('child_birth_date', 'retired,', 'active,', 'deferred,2020-12-31'),
  'dependants.csv': lines('member_id,relationship,birth_date,Inválido', ...rows),
});
const childrenOf = (members) => members.map(({ children }) => children);
const said = (problems) => problems.map(({ line, code }) => `${line} ${code}`);

describe("children on the member's row", () => {
  it('are read from every such column, youngest first, for members who have left with a pension', async () => {
    const statuses = ['retired', 'disabled', 'deferred', 'active', 'beneficiary'];
    const rows = statuses.map((status) => `${status},31/12/1995,30/06/2025,,31/12/2010`);
    const file = roster(
      'child_birth_date,Data de Nascimento do Filho 2,Nasc. 3º filho,Child 4 DOB',
      ...rows,
      'retired,,,,',
    );
    const { members, problems } = await screen(file, {}, valued);
    expect(childrenOf(members)).toEqual([...Array(3).fill([6, 180, 360]), undefined, undefined, undefined]);
    expect(problems).toEqual([]);
  });

  it('are read from each heading that the config lists, and from headings on two rows', async () => {
    const file = roster('A,B', 'retired,2010-12-31,2020-12-31');
    const mapped = await membersOf(file, { columns: { child_birth_date: ['A', 'B'] } }, valued);
    const merged = await membersOf(
      `,,,,,,,Filho 1,Filho 2\n${file.replace('A,B', 'Nascimento,Nascimento')}`,
      {},
      valued,
    );
    expect(childrenOf([...mapped, ...merged])).toEqual(Array(2).fill([60, 180]));
  });

  it('are left unread without the limit, and the warning names it', async () => {
    const { members, problems } = await screen(roster('Nascimento Filho', 'retired,2030-01-01'));
    expect(childrenOf(members)).toEqual([undefined]);
    expect(problems).toMatchObject([{ severity: 'warning', cure: expect.stringContaining('child_age_limit') }]);
  });

  it('reject a row with a birth to come, or with more dependants than are kept', async () => {
    const years = (last: number) => Array.from({ length: 11 }, (_, child) => `${last - child}-12-31`);
    const headings = years(0).map((_, child) => `child_birth_date_${child + 1}`);
    const rows = [years(2026), years(2015), years(2014)].map((dates) => `retired,${dates}`);
    const { members, errors } = await screen(roster(headings.join(), ...rows), {}, valued);
    expect(said(errors)).toEqual(['2 row.afterValuation', '2 row.manyChildren', '3 row.manyChildren']);
    expect(childrenOf(members)).toEqual([[132, 144, 156, 168, 180, 192, 204, 216, 228, 240]]);
  });

  it('are not silently lost when given as ages', async () => {
    const { warnings } = await screen(roster('Idade do filho', 'retired,7'), {}, valued);
    expect(warnings).toMatchObject([{ column: 'Idade do filho', code: 'column.unusedColumn' }]);
  });
});

describe('children in a list of dependants', () => {
  it('join their member, unless the row has its own', async () => {
    const rows = ['01,Filha,2010-12-31,N', '1,Cônjuge,1960-12-31,', '1,Enteado,2015-12-31,', '2,Filho,2010-12-31,'];
    const files = listed(...rows, '1,Mãe,1940-12-31,', '3,Filho,2019-12-31,');
    const { members, problems } = await screen(files, {}, valued);
    expect(childrenOf(members)).toEqual([[120, 180], undefined, [60]]);
    expect(members.map(({ spouse }) => spouse?.ageMonths)).toEqual([780, undefined, undefined]);
    expect(said(problems)).toEqual(['4 row.otherChildren']);

    const without = await screen(files);
    expect(childrenOf(without.members)).toEqual([undefined, undefined, undefined]);
    expect(without.sources[0].understood.map(({ en }) => en)).toContain(
      'children: 4, not valued without family.child_age_limit',
    );
  });

  it('reject the member whose value depends on a faulty row', async () => {
    const { errors, warnings } = await screen(listed('1,Filho,2026-01-01,', '2,Filho,,'), {}, valued);
    expect(said(errors)).toEqual(['2 row.badChildRow']);
    expect(said(warnings)).toEqual(['2 row.afterValuation', '3 row.missing']);
  });

  it('are warned of where the value may be wrong', async () => {
    const rows = ['1,Filho inválido,1990-01-01,', '1,Filho,2010-01-01,Sim', '1,Filho não inválido,2010-01-01,Não'];
    const more = ['1,Irmão,2015-01-01,', '9,Filho,2015-01-01,', '1,Filho,1970-01-01,', '2,Filho inválido,1990-01-01,'];
    const { warnings } = await screen(listed(...rows, ...more), {}, valued);
    expect(said(warnings)).toEqual([
      '2 roster.disabledChild',
      '3 roster.disabledChild',
      '4 roster.twins',
      '5 row.youngDependant',
      '6 roster.orphanChild',
      '2 row.oldChild',
    ]);
  });

  it("are known by the Ministry's codes", async () => {
    const dependants = lines(
      'ID_SEGURADO_MATRICULA;DT_NASC_DEPENDENTE;CO_CONDICAO_DEPENDENTE;CO_TIPO_DEPENDECIA',
      ...['1;31/12/2020;1;3', '1;31/12/2015;2;3', '1;31/12/1990;1;4', '1;31/12/1940;1;5'],
    );
    const { members, warnings } = await screen({ ...listed(), 'dependants.csv': dependants }, {}, valued);
    expect(members[0].children).toEqual([60, 120, 420]);
    expect(said(warnings)).toEqual(['3 roster.disabledChild', '4 roster.disabledChild']);
  });
});
