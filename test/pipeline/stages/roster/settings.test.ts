import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { RunFailure } from '../../../../pipeline/messages/failure.js';
import { openSources } from '../../../../pipeline/io/input/open-sources.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readJson } from '../../../support/files.js';
import { lines, membersOf, screen, xlsx } from '../../../support/rosters.js';
import { SMALLEST_CONFIG } from '../../../support/valuing.js';

const all = (members: Record<string, unknown>[], key: string) => members.map((member) => member[key]);

describe('values', () => {
  it('gives a missing sex and id, once the error has said how', async () => {
    const roster = lines(
      'DATE OF BIRTH,date of joining,Salary',
      '1980-01-20,2005-01-20,9000',
      '1981-01-20,2005-01-20,1',
      'Total,,9001',
    );
    const { faults } = await screen(roster, { status: 'active' });
    expect(all(faults, 'cure').join()).toMatch(/values: \{id: row-\}.*values: \{sex: M\}/);
    expect(await membersOf(roster, { status: 'active', values: { sex: 'F', id: 'row-' } })).toMatchObject([
      { id: 'row-2', sex: 'F', amount: 9000 },
      { id: 'row-3', sex: 'F', amount: 1 },
    ]);
  });

  it('numbers ids by line across chunks', async () => {
    const roster = `sex,age,benefit\n${'F,70,1000.00000000000000000000\n'.repeat(70_000)}`;
    const { members, chunks, problems } = await screen(roster, { status: 'retired', values: { id: 'r' } });
    expect([chunks > 1, members.at(-1).id, problems]).toEqual([true, 'r70001', []]);
  });

  it("fills empty cells, and never replaces the row's own", async () => {
    const roster = lines('id,sex,age,service,salary,grade', '1,,40,10,,', '2,F,40,,700,3');
    const values = { sex: 'M', salary: 500, hire_date: '2021-01-01', grade: 1 };
    expect(await membersOf(roster, { status: 'active', values }, { columns: { grade: 'number' } })).toMatchObject([
      { sex: 'M', service: 10, amount: 500, numbers: { grade: 1 } },
      { sex: 'F', service: 5, amount: 700, numbers: { grade: 3 } },
    ]);
  });
});

describe('several columns', () => {
  it('are read from the first that is filled, passing over a zero', async () => {
    const roster = lines('id,sex,age,A,B', '1,F,70,0,20', '2,F,70,100,7', '3,F,70,-,30', 'Total,,,100,50');
    const { members, problems } = await screen(roster, { status: 'retired', columns: { benefit: ['A', 'B'] } });
    expect([all(members, 'amount'), problems]).toEqual([[20, 100, 30], []]);
  });

  it('are joined by a formula, in which an empty cell is no zero unless the config says so', async () => {
    const roster = lines('id;sex;age;service;salary;Bonus pay', '1;F;40;10;1.200,00;20,5', '2;M;40;10;2.400,00;');
    const entry = { status: 'active', formulas: { salary: 'salary / 12 + [Bonus pay]' } };
    expect((await screen(roster, entry)).errors).toMatchObject([{ line: 3, column: 'Bonus pay' }]);
    expect(all(await membersOf(roster, { ...entry, values: { 'Bonus pay': 0 } }), 'amount')).toEqual([120.5, 200]);
  });
});

it('takes codes for a count', async () => {
  const roster = lines('id,status,sex,age,benefit,k', '1,retired,M,65,1000,2');
  const entry = { columns: { count: 'k' }, codes: { count: { 2: 1 } } };
  expect(await screen(roster, entry)).toMatchObject({ members: [{ count: 1 }], problems: [] });
  expect(await membersOf(roster, entry, { inputVersion: 1 })).toMatchObject([{ count: 2 }]);
});

it.each([
  [{ values: { sex: 'X' } }, /values.sex/],
  [{ values: { birth_date: '01/02/1950' } }, /values.birth_date/],
  [{ values: { benfit: 1 } }, /benefit/],
  [{ formulas: { benefit: 'benefit +' } }, /cannot be read/],
  [{ formulas: { benefit: 'benefit + Extra' } }, /"Extra"/],
  [{ formulas: { sex: 'age' } }, /not one/],
  [{ exclude: { exit_date: 'Out' } }, /"Out"/],
  [{ exclude: { codes: { status: 'retired' } } }, /Every row/],
])('refuses %j', async (entry, said) => {
  const { faults } = await screen(lines('id,status,sex,age,benefit', '1,retired,M,65,1000'), entry);
  expect(faults.map(({ message, cure }) => `${message} ${cure}`).join()).toMatch(said);
});

describe('exclude', () => {
  const roster = lines(
    'id,Status,sex,age,hire_date,Valor,Out,Died',
    '1,Active,F,40,2010-01-20,100,,',
    '2,Gone,F,70,,200,,',
    '3,Active,F,40,2010-01-20,400,2025-12-31,',
    '4,Active,F,40,2010-01-20,300,2026-01-01,',
    '5,Retired,M,70,,800,2015-06-30,',
    '6,Retired,M,70,,900,2015-06-30,2025-03-31',
    '7,Active,F,40,2010-01-20,500,2005-06-30,',
  );
  const exclude = { codes: { status: 'Gone' }, exit_date: 'Out', death_date: 'Died' };

  it('leaves out leavers and the dead, but no pensioner or rehired member for an old exit', async () => {
    const { members, excludedRows, problems } = await screen(roster, { exclude });
    expect(all(members, 'id')).toEqual(['1', '4', '5', '7']);
    expect(all(excludedRows, 'column')).toEqual(['Status', 'Out', 'Died']);
    expect(problems).toMatchObject([{ severity: 'warning', line: 8, column: 'Out' }]);
  });

  it('does not take an unreadable exit for none', async () => {
    const { errors } = await screen(roster.replace('2026-01-01', 'soon'), { exclude });
    expect(errors).toMatchObject([{ line: 5, value: 'soon' }]);
  });

  it('is counted and listed in a run that succeeds and verifies', () => {
    const config = JSON.stringify({ ...SMALLEST_CONFIG, roster: { file: 'roster.csv', exclude } });
    const cwd = folderWith({ 'config.json': config, 'roster.csv': roster });
    const { status, stdout } = lastro(['value', 'config.json', '--out', 'out'], { cwd });
    expect([status, stdout]).toEqual([0, expect.stringContaining('7 read = 4 valued + 0 rejected + 3 excluded')]);
    expect(readJson(join(cwd, 'out/summary.json')).rows).toEqual({ read: 7, valued: 4, rejected: 0, excluded: 3 });
    expect(readFileSync(join(cwd, 'out/excluded.csv'), 'utf8').trimEnd().split(/\r?\n/)).toEqual([
      'file,sheet,line,id,column,value,salary,benefit',
      'roster.csv,,3,2,Status,Gone,0.00,200.00',
      'roster.csv,,4,3,Out,2025-12-31,400.00,0.00',
      'roster.csv,,7,6,Died,2025-03-31,0.00,900.00',
    ]);
    expect(lastro(['verify', 'out'], { cwd }).status).toBe(0);
  });
});

describe('a roster that is cut short while it is read', () => {
  const rows = Array.from({ length: 300 }, (_, row) => [row, 'retired', 'F', 70, 1000]);
  const table = [['id', 'status', 'sex', 'age', 'benefit'], ...rows];

  it.each([
    ['roster.csv', table.join('\n')],
    ['roster.xlsx', xlsx({ Base: table })],
  ])('is a failure of the run, and no fault of %s', async (name, content) => {
    const file = join(folderWith({ [name]: content }), name);
    const [source] = await openSources(file);
    truncateSync(file, 100);
    await expect(source.blocks().next()).rejects.toThrow(RunFailure);
  });
});
