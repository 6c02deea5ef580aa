import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkRoster } from '../../../../pipeline/commands/check/check.js';
import { writeQuestions } from '../../../../pipeline/commands/check/workbook.js';
import { lastro } from '../../../support/cli.js';
import { folderWith } from '../../../support/files.js';
import { lines, xlsx } from '../../../support/rosters.js';
import { configOf, SMALLEST_CONFIG } from '../../../support/valuing.js';
import { readBack } from '../../stages/reports/read-back.js';

const HEADINGS = 'id,status,sex,age,service,Salário,benefit,count,extra';
const GOOD = ['1,active,F,40,10,1000,,3,1', '2,active,F,20,10,2000,,1,1', '3,retired,M,70,,,500,,'];
const BAD = '=1+1,retired,=2+2,70,,,300,,';
const FORMULA = { plan: { benefits: { grant: { exit: 'death', form: 'lump-sum', amount: 'extra * salary' } } } };

const check = async (keys, ...rows) => checkRoster(await configOf(keys, { 'roster.csv': lines(HEADINGS, ...rows) }));

function inFolder(keys, files) {
  const cwd = folderWith({ 'config.json': JSON.stringify({ ...SMALLEST_CONFIG, ...keys }), ...files });
  return { cwd, run: (command, ...args) => lastro([command, 'config.json', ...args], { cwd }) };
}

describe('lastro check', () => {
  it.each([
    ['warnings alone', 0, {}, GOOD],
    ['a bad row', 2, {}, [...GOOD, BAD]],
    ['a bad row that is skipped', 3, { on_invalid: 'skip' }, [...GOOD, BAD]],
    ['no good row', 2, { on_invalid: 'skip' }, [BAD]],
    ['an empty cell that a formula needs', 2, { on_invalid: 'skip', ...FORMULA }, ['1,active,F,40,10,1000,,,']],
  ])('exits as value does for %s', (_, status, keys, rows) => {
    const { cwd, run } = inFolder(keys, { 'roster.csv': lines(HEADINGS, ...rows) });
    const checked = run('check', '--quiet');
    expect(readdirSync(cwd)).toEqual(['config.json', 'roster.csv']);
    expect([checked.status, run('value', '--out', 'out').status]).toEqual([status, status]);
    expect([checked.stdout, checked.stderr.includes('warning'), checked.stderr.includes('error')]).toEqual([
      '',
      false,
      status > 0,
    ]);
  });

  it('gives the warnings that only valuing the members shows', () => {
    const grant = { exit: 'death', form: 'lump-sum', amount: 'if(extra == "teacher", 2, 1) * salary' };
    const keys = { plan: { benefits: { grant } }, mortality: { healthy: 'q.csv' } };
    const files = { 'roster.csv': lines(HEADINGS, ...GOOD), 'q.csv': lines('age,q', '50,0.01', '51,1') };
    const { run } = inFolder(keys, files);
    const warnings = ({ stderr }) => stderr.split('\n').filter((line) => line.includes('warning'));
    const checked = warnings(run('check'));
    expect(checked.join()).toMatch(/starts at age 50.*No member has "teacher"/);
    expect(checked).toEqual(warnings(run('value', '--out', 'out')));
  });

  it('prints JSON, and writes the questions into a new folder despite errors', () => {
    const { cwd, run } = inFolder({}, { 'other.csv': lines('Base', HEADINGS, ...GOOD, BAD) });
    const { status, stdout } = run('check', '--json', '--out', 'hr', '--roster', 'other.csv', '--date', '2024-06-30');
    expect([status, readdirSync(join(cwd, 'hr'))]).toEqual([2, ['questions.xlsx']]);
    expect(JSON.parse(stdout)).toMatchObject({
      exit_status: 2,
      out: join('hr', 'questions.xlsx'),
      valuation_date: '2024-06-30',
      rows: { read: 4, valued: 3, rejected: 1 },
      control_totals: { read: { salaries: 5000, benefits: 800 }, rejected: { salaries: 0, benefits: 300 } },
      sources: [{ file: 'other.csv', columns: { salary: 'Salário' } }],
      skipped: [{ line: 1 }],
      problems: [
        { severity: 'warning', column: 'plan.benefits' },
        { severity: 'warning', line: 4 },
        { severity: 'error', line: 6, column: 'sex', value: '=2+2' },
      ],
      problem_counts: { errors: 1, warnings: 2 },
    });
  });

  it('never replaces a roster, and does not read its own questions as one', () => {
    const book = xlsx({ Base: [HEADINGS, ...GOOD].map((row) => row.split(',')) });
    const { cwd, run } = inFolder({ roster: 'hr' }, { 'hr/base.xlsx': book });
    expect(run('check', '--out', 'hr/base.xlsx').stderr).toMatch(/overwrite an input/);
    expect(readFileSync(join(cwd, 'hr/base.xlsx')).equals(book)).toBe(true);
    expect(run('check', '--out', 'q.csv').stderr).toMatch(/Name an \.xlsx file, or a folder/);
    run('check', '--out', 'q.xlsx');
    cpSync(join(cwd, 'q.xlsx'), join(cwd, 'hr/questions.xlsx'));
    const again = run('check', '--out', 'hr');
    expect([again.status, again.stdout]).toEqual([
      0,
      expect.stringMatching(/Rows: 3 read[^]*Errors: 0. Warnings: 2\./),
    ]);
  });

  it('prints every error, but only the first ten of a warning, and counts the rest', () => {
    const twelve = (cells) => Array.from({ length: 12 }, (_, id) => `${cells.length}-${id},${cells}`);
    const rows = [...twelve('active,F,40,10,0,,,'), ...twelve('active,X,40,10,1000,,,'), 'young,retired,F,30,,,100,,'];
    const { run } = inFolder({}, { 'roster.csv': lines(HEADINGS, ...rows) });
    const { stderr } = run('check');
    const times = (pattern) => stderr.match(pattern).length;
    expect([times(/error: sex/g), times(/warning: Salário/g), times(/:26: warning/g)]).toEqual([12, 10, 1]);
    expect(stderr).toMatch(/Not listed here: 2 more.\n {2}12 in all: Salário: .*\n.*--json/);
    expect(JSON.parse(run('check', '--json').stdout).problems.filter(({ id }) => id)).toHaveLength(25);
  });

  it('profiles the members of a file in which a formula fails, with those of the others', async () => {
    const files = {
      'hr/a.csv': lines(HEADINGS, 'a,active,F,40,10,1000,,,1'),
      'hr/b.csv': lines(HEADINGS, 'b,active,F,40,5,200,,,', 'c,active,M,30,1,30,,,1'),
    };
    const { ageGroups } = await checkRoster(await configOf({ ...FORMULA, roster: 'hr' }, files));
    expect(ageGroups).toMatchObject([
      { sex: 'F', age: 40, members: 2, amount: 1200, service: 15 },
      { sex: 'M', age: 30, members: 1, amount: 30, service: 1 },
    ]);
  });

  it('names every member whom a formula cannot value', async () => {
    const rows = ['', '1', '', '-1', '1'].map((extra, id) => `m${id},active,F,40,10,1000,,,${extra}`);
    const { faults } = await check(FORMULA, ...rows);
    expect(faults.map(({ id, line }) => `${id}:${line}`)).toEqual(['m0:2', 'm2:4', 'm3:5']);
  });
});

describe('the workbook of questions', () => {
  const workbookOf = (found) => readBack((path) => writeQuestions(path, found));

  it.each([
    ['en', ['Questions', 'Overview', 'Membership', 'Data'], 'Error', 'The code is unknown.', 'Actives'],
    ['pt-BR', ['Pendências', 'Resumo', 'População', 'Cadastro'], 'Erro', 'O código é desconhecido.', 'Ativos'],
  ])('lists errors first and profiles the members, in %s', async (language, names, kind, message, actives) => {
    const book = await workbookOf(await check({ language }, ...GOOD, BAD));
    expect(book.names.slice(0, 4)).toEqual(names);
    expect(book.labelled(names[0], 1)[0].slice(0, 7)).toEqual([kind, 'roster.csv', 5, '=1+1', 'sex', '=2+2', message]);
    expect(book.labelled(names[0], 2)[0].slice(2, 6)).toEqual([3, '2', 'service', '10']);
    expect(book.labelled(names[2], actives)).toEqual([[4, 35, 10, 5000, 1250]]);
    expect(Object.values(book.sheets[names[0]]).filter((cell) => cell.f)).toEqual([]);
  });

  it('says so when there are none', async () => {
    expect((await workbookOf(await check({}, GOOD[0]))).rows('Questions')).toContainEqual(['There are no questions.']);
  });

  it('holds the fault of a file that cannot be read at all', async () => {
    const book = await workbookOf(await checkRoster(await configOf({})));
    expect(book.labelled('Questions', 1)[0]).toContain('The file was not found. Check the path.');
  });
});
