import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { folderWith } from '../../../support/files.js';
import { expectNear, expectPrinted } from '../../../support/library.js';

const AT_2000 = ['--table', 'at-2000-basic-male'];
const FILES = { 'short.csv': 'age,qx\n100,0.25\n101,1\n', 'wide.csv': 'age,men,women\n100,0.5,0.2\n101,1,1\n' };

function calc(cases, args = AT_2000) {
  const cwd = folderWith({ ...FILES, 'cases.csv': cases });
  return { cwd, ...lastro(['calc', '--cases', 'cases.csv', ...args], { cwd }) };
}
const rowsOf = ({ stdout }) => parse(stdout, { columns: true });

it('values one case from flags, and names the approximation', () => {
  const flags = '--function annuity --ages 40 --rate 5% --frequency 12 --method woolhouse'.split(' ');
  const [row] = rowsOf(lastro(['calc', ...AT_2000, ...flags]));
  expect(row.value_method).toBe('woolhouse');
  expectPrinted(Number(row.value), '17.221230');
});

it('copies unknown columns and negative numbers, keeps formulas inert, and fills empty cells from flags', () => {
  const run = calc('id,function,ages,rate,frequency\n007,annuity,100,-0.25,\n=1+1,annuity,100,,2\n', [
    '--table',
    'short.csv',
    '--rate',
    '0',
  ]);
  expect(run.stdout).toBe(
    "id,function,ages,rate,frequency,value_method,value\n007,annuity,100,-0.25,,,2\n'=1+1,annuity,100,,2,exact,1.5\n",
  );
});

it('answers a Brazilian file in its own dialect', () => {
  const cases = Buffer.from('Apólice;Function;Ages;Rate;Amount\r\nJoão;annuity;100;-0,25;1.000,25\r\n', 'latin1');
  const run = calc(cases, ['--table', 'short.csv', '--out', 'out.csv']);
  expect(readFileSync(join(run.cwd, 'out.csv'), 'utf8')).toBe(
    '\ufeffApólice;Function;Ages;Rate;Amount;value\nJoão;annuity;100;-0,25;1.000,25;2000,5\n',
  );
});

it('asks for the decimal mark when nothing shows it', () => {
  const cases = 'function;ages;rate;amount\ninsurance;40;0;1.500\n';
  expect(calc(cases).stderr).toMatch(/cases.csv:2: error: amount = "1.500".*--cases-decimal/);
  const { stdout } = calc(cases, [...AT_2000, '--cases-decimal', ',']);
  expectNear(Number(stdout.split(';').at(-1).replace(',', '.')), 1500);
});

describe('the further columns', () => {
  const [short, law] = ['short.csv', 'constant-force(force=0.02)'];
  const cases = [
    [{ function: 'insurance', rate: 0, term: 1, amount: 10, moment: 'variance' }, 18.75],
    [{ function: 'endowment', rate: 0, term: 1, amount: 2, survival_amount: 1, moment: 'variance' }, 0.1875],
    [
      { function: 'insurance', rate: 0.1, term: 1, frequency: 'continuous', method: 'i/delta' },
      0.025 / 1.1 / Math.log(1.1),
    ],
    [{ function: 'annuity', rate: 0, frequency: 'continuous', table: law }, 50],
    [{ function: 'annuity', rate: 0, guaranteed: 3, indexation: 0.1 }, 3.31],
    [{ function: 'annuity', rate: 0, ages: '100 100', status: 'joint', table: 'wide.csv#men | wide.csv#women' }, 1.4],
    [{ function: 'annuity', rate: 0, ages: '100 100', status: 'reversionary', table: `${short}|wide.csv#women` }, 0.2],
    [{ function: 'annuity-certain', rate: 0.25, term: 2, timing: 'immediate' }, 1.44],
    [{ function: 'net-premium', cover: 'insurance', rate: 0, amount: 7 }, 4],
    [{ function: 'reserve', cover: 'insurance', rate: 0, amount: 7, duration: 1 }, 3],
    [{ function: 'reserve', cover: 'insurance', rate: 0, amount: 7, duration: 1, premium: 5 }, 2],
    [{ function: 'failure', duration: 1, defer: 1, ages: 98, shift: 2, scale: 2 }, 0.5],
    [{ function: 'force', duration: 1, ages: 1, table: 'makeham(a=0.1, b=0.2, c=2)' }, 0.9],
    [{ function: 'density', duration: 3, ages: 60, table: 'de-moivre(limit_age=100)' }, 0.025],
    // RP-2000 gives 0.012737 at 65, and Scale AA 1.4% a year.
    [
      {
        function: 'failure',
        duration: 1,
        ages: 65,
        table: 'rp-2000-combined-male',
        improvement: 'scale-aa-male',
        base_year: 2000,
        year: 2010,
      },
      0.012737 * 0.986 ** 10,
    ],
  ];
  const headings = [...new Set(cases.flatMap(([own]) => Object.keys(own)))];
  const lines = [headings, ...cases.map(([own]) => headings.map((name) => `"${own[name] ?? ''}"`))];
  const rows = rowsOf(calc(lines.join('\n'), ['--table', short, '--ages', '100']));

  it.each(cases.map((each, index) => [...each, index]))('reach %j', (_, expected, index) => {
    expectNear(Number(rows[index].value), expected);
  });
});

it('reports every bad row, with its line and column, and writes nothing', () => {
  const bad = [
    ['anuity,40,,0.05,,', /function = "anuity".*Did you mean annuity/],
    ['annuity,forty,,0.05,,', /ages = "forty": Not a number/],
    ['annuity,140,,0.05,,', /ages = "140".*covers ages 0 to 115/],
    ['annuity,40,,5,,', /rate = "5".*500%/],
    ['annuity,40,,,,', /rate: Missing/],
    ['annuity,40 50,,0.05,,', /status: Missing/],
    ['annuity,40,joint,0.05,,', /ages = "40".*several lives/],
    ['insurance,40,,0.05,immediate,', /timing = "immediate".*does not apply/],
    ['annuity,40,,0,05,,', /7 cells, under 6 headings/],
    ['annuity,40,,0.05,,gompertz(b=0.1)', /table = .*Write it as gompertz/],
    ['annuity,40,,-0.03,,constant-force(force=0.02)', /term: The value diverges/],
  ];
  const lines = ['function,ages,status,rate,timing,table', 'annuity,40,,0.05,,', ...bad.map(([line]) => line)];
  const run = calc(lines.join('\n'), [...AT_2000, '--out', 'out.csv']);
  expect([run.status, run.stdout, existsSync(join(run.cwd, 'out.csv'))]).toEqual([2, '', false]);
  const errors = run.stderr.trimEnd().split('\n');
  expect(errors.map((error) => error.split(': ')[0])).toEqual(bad.map((_, index) => `cases.csv:${index + 3}`));
  bad.forEach(([, message], index) => expect(errors[index]).toMatch(message));
});

it('warns of a column under another name, and of a file with no cases', () => {
  const { stderr } = calc('function,ages,rate,Prazo,sum_assured,name\n');
  expect(stderr.match(/means \w+|no cases/g)).toEqual(['no cases', 'means term', 'means amount']);
});

it('warns of a heading that looks mistyped, and of a table that stops early', () => {
  expect(calc('function,ages,rate,deffer\nannuity,40,0.05,5\n').stderr).toMatch(/warning: deffer.*defer/);
  const cases = 'function,ages,rate\nannuity,65,0.05\n';
  expect(calc(cases, ['--table', 'ibge-2024-male']).stderr).toMatch(/stop at age 89.*--continue-with/);
  expect(calc(cases, ['--table', 'ibge-2024-male', '--continue-with', 'gompertz']).status).toBe(0);
});

it.each([
  [['--table', 'at-2000-basic-mal'], /Did you mean at-2000-basic-male/],
  [[], /table: Missing/],
  [[...AT_2000, '--out', 'cases.csv'], /overwrite an input/],
  [[...AT_2000, '--term', '1', '--term', '2'], /--term: Given more than once/],
])('refuses the flags %j', (args, message) => {
  expect(calc('function,ages,rate\nannuity,40,0.05\n', args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

it('reads a workbook with a title, and writes one with real numbers', async () => {
  const cwd = folderWith(FILES);
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Notes').addRow(['Priced in May']);
  book.addWorksheet('Book').addRows([['Policies'], ['id', 'function', 'ages', 'rate'], ['007', 'annuity', 100, -0.25]]);
  await book.xlsx.writeFile(join(cwd, 'in.xlsx'));
  const run = lastro(['calc', '--table', 'short.csv', '--cases', 'in.xlsx', '--out', 'out.xlsx'], { cwd });
  expect(run.stderr).toMatch(/in.xlsx \[Book\]:1: warning: Left out/);
  const { worksheets } = await new ExcelJS.Workbook().xlsx.readFile(join(cwd, 'out.xlsx'));
  expect(worksheets[0].getRow(2).values.slice(1)).toEqual(['007', 'annuity', 100, -0.25, 2]);
});

it('scales policies that differ only in amount, and refuses an amount on a probability', () => {
  const table = ['--table', 'short.csv', '--rate', '0', '--ages', '100', '--amount', '8'];
  const run = calc('function,amount,moment\nannuity,4,\nannuity,1,\nannuity,,\nannuity,0,\nannuity,4,2\n', table);
  expect(rowsOf(run).map(({ value }) => Number(value))).toEqual([7, 1.75, 14, 0, 52]);
  expect(calc('function,amount,duration\nsurvival,4,1\n', table).stderr).toMatch(/amount = "4".*does not apply/);
});
