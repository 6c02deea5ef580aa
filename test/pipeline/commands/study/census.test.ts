import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { runStudy } from '../../../../pipeline/index.js';
import { studyJsonSchema } from '../../../../pipeline/stages/study/schema.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, project, readJson } from '../../../support/files.js';
import { column, errorsOf, studyOf } from '../../../support/studying.js';

const YEAR = { census: 'census.csv', from: '2021-01-01', to: '2021-12-31' };
const HEADINGS = 'id,sex,birth_date,entry_date,exit_date,cause,amount';
const census = (rows, headings = HEADINGS) => ({ 'census.csv': [headings, ...rows, ''].join('\n') });

// In 2021, 1 is 61 all year, 2 dies at 71 and is exposed to its end, 3 is there for 73 days, and 4 has gone.
const ROWS = [
  '1,F,1960-01-01,2015-01-01,,,1000.50',
  '2,M,1950-01-01,2010-01-25,2021-07-20,death,2000',
  '3,M,1950-01-01,2020-01-01,2021-03-15,withdrawal,500',
  '4,M,1940-01-01,2000-01-01,2020-12-31,death,700',
];
const CELLS = [
  { sex: 'F', age: '61', actual: '0', exposure: '1', amount_actual: '0', amount_exposure: '1000.5' },
  { sex: 'M', age: '71', actual: '1', exposure: '1.2', amount_actual: '2000', amount_exposure: '2100' },
];
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('reading a census', () => {
  it('accounts for every life', async () => {
    const { rows, lives, warnings } = await studyOf(YEAR, census(ROWS));
    expect(rows).toEqual(CELLS);
    expect(lives).toEqual({ read: 4, used: 3, rejected: 0, outside: 1 });
    expect(warnings).toEqual([]);
  });

  it('keeps studies that are started together apart', async () => {
    const [all, one] = await Promise.all([studyOf(YEAR, census(ROWS)), studyOf(YEAR, census([ROWS[0]]))]);
    expect([all.rows, one.rows]).toEqual([CELLS, [CELLS[0]]]);
  });

  it('reads Portuguese in Windows-1252, with a title and a total', async () => {
    const text = `Base de assistidos\r\n\r\nMatrícula;Sexo;Data de Nascimento;DIB;Data de Saída;Motivo da saída;Benefício (R$)
1;Feminino;01/01/1960;01/01/2015;31/12/9999;Ativo;R$ 1.000,50
2;Masculino;01/01/1950;25/01/2010;20/07/2021;ÓBITO;2.000
3;Masculino;01/01/1950;01/01/2020;15/03/2021;Demissão sem justa causa;500
4;Masculino;01/01/1940;01/01/2000;31/12/2020;Falecido(a);700
Total;;;;;;4.200,50\r\n`;
    const found = await studyOf({ ...YEAR, cause: 'morte' }, { 'census.csv': Buffer.from(text, 'latin1') });
    expect(found).toMatchObject({ rows: CELLS, cause: 'death', lives: { read: 4 }, warnings: [] });
  });

  it('reads the sheets of a workbook', async () => {
    const book = new ExcelJS.Workbook();
    const typed = (row) =>
      row.split(',').map((cell) => (/-/.test(cell) ? new Date(cell) : Number(cell) || cell || null));
    book.addWorksheet('Vivos').addRows([HEADINGS.split(','), typed(ROWS[0])]);
    book.addWorksheet('Falecidos').addRows([HEADINGS.split(','), ...ROWS.slice(1).map(typed)]);
    const files = { 'census.xlsx': Buffer.from(await book.xlsx.writeBuffer()) };
    expect(await studyOf({ ...YEAR, census: 'census.xlsx' }, files)).toMatchObject({ rows: CELLS, warnings: [] });
  });

  it('reads again when a late row shows that the month comes first', async () => {
    const rows = Array.from({ length: 400 }, (_, id) => `${id},F,01/01/1960,01/01/2015,03/01/2021,withdrawal,1`);
    const found = await studyOf(YEAR, census([...rows, '400,F,01/01/1960,01/01/2015,03/15/2021,withdrawal,1']));
    expect(found.exposure).toBeCloseTo((400 * 59 + 73) / 365, 9);
    expect(found.lives.read).toBe(401);
  });

  it('takes a column of dates of death for the cause too', async () => {
    const files = census(['1,M,1950-01-01,2010-01-01,2021-07-20'], 'id,sexo,nascimento,admissao,Data do óbito');
    expect((await studyOf(YEAR, files)).rows).toEqual([{ sex: 'M', age: '71', actual: '1', exposure: '1' }]);
  });

  it('asks which of two columns has the exits', async () => {
    const files = census(['1,M,1950-01-01,2010-01-01,,,'], 'id,sexo,nascimento,admissao,óbito,demissão,motivo');
    expect(await errorsOf(YEAR, files)).toEqual([[1, undefined, 'heading.twoColumns']]);
  });

  it("studies a cause of the user's own, through codes, and leaves out rows on purpose", async () => {
    const rows = ROWS.map((row) => row.replace('withdrawal', '7'));
    const entry = { file: 'census.csv', codes: { cause: { 7: 'lapse' } }, exclude: { codes: { id: [1] } } };
    const found = await studyOf({ ...YEAR, census: entry, cause: 'lapse' }, census(rows));
    expect(found).toMatchObject({ actual: 1, lives: { read: 4, used: 2, outside: 2 } });
    expect(found.exposure).toBeCloseTo(1 + 200 / 365, 12);
  });

  it('follows a life through two spells, by service and group', async () => {
    const rows = ['1,F,1990-01-01,2019-01-01,2021-03-15,withdrawal,A', '1,F,1990-01-01,2021-10-20,,,a'];
    const files = census(rows, HEADINGS.replace('amount', 'plan'));
    expect((await studyOf({ ...YEAR, by: 'service', groups: ['plan'] }, files)).rows).toEqual([
      { plan: 'A', sex: 'F', service: '0', actual: '0', exposure: '0.2' },
      { plan: 'A', sex: 'F', service: '2', actual: '0', exposure: '0.2' },
    ]);
  });

  it('gives the share married and the age gap on the last day', async () => {
    const rows = [
      '1,M,1950-01-01,2010-01-01,,,1954-01-01',
      '2,F,1950-01-01,2010-01-01,,,',
      `${ROWS[3].slice(0, -3)}1980-01-01`,
    ];
    const { assumptions } = await studyOf(YEAR, census(rows, HEADINGS.replace('amount', 'Nascimento do cônjuge')));
    expect(assumptions).toMatchObject({ married: { lives: 2, actual: 0.5 }, age_gap: { lives: 1, actual: 4 } });
  });

  it('warns of a status of dead with no exit, and groups by status', async () => {
    const rows = [`${ROWS[0]},Falecido`, `${ROWS[1]},Falecido`, `${ROWS[0].replace('1', '5')},Aposentado`];
    const found = await studyOf({ ...YEAR, groups: ['status'] }, census(rows, `${HEADINGS},Situação`));
    expect(found.warnings.filter(({ code }) => code === 'row.goneWithoutExit')).toMatchObject([{ line: 2 }]);
    expect(found.rows.map(({ status }) => status)).toEqual(['Aposentado', 'Falecido', 'Falecido']);
  });

  it('warns when exits start long after the study does', async () => {
    const rows = Array.from(
      { length: 30 },
      (_, id) => `${id},F,1950-01-01,2000-01-01,2021-${10 + (id % 3)}-15,death,1`,
    );
    expect(codes(await studyOf(YEAR, census(rows)))).toEqual(['study.noEarlyExits']);
    expect(
      codes(await studyOf({ ...YEAR, from: '2021-10-01', to: '2022-12-31', method: 'distributed' }, census(rows))),
    ).toEqual(['study.noLateExits', 'study.noPriorExits']);
  });
});

describe('bad rows', () => {
  const BAD = [
    ['5,F,1960-01-01,2021-05-01,2021-04-30,death,1', 'exit_date', 'row.exitBeforeEntry'],
    ['6,F,1960-01-01,2015-01-01,2021-04-30,abducted,1', 'cause', 'row.unknownCause'],
    ['7,F,1960-01-01,2015-01-01,2021-04-30,não falecido,1', 'cause', 'row.unknownCause'],
    ['8,F,1960-01-01,2015-01-01,2021-04-30,,1', 'cause', 'row.exitWithoutCause'],
    ['9,F,1960-01-01,2015-01-01,,death,1', 'exit_date', 'row.causeWithoutExit'],
    ['10,F,1960-01-01,1959-01-01,,,1', 'entry_date', 'row.entryBeforeBirth'],
    ['11,F,1890-01-01,1959-01-01,,,1', 'birth_date', 'row.tooOld'],
    ['12,F,1960-02-30,2015-01-01,,,1', 'birth_date', 'row.impossibleDate'],
    ['13,F,1960-01-01,2015-01-01,,,', 'amount', 'row.noAmount'],
    ['1,F,1960-01-01,2021-06-01,,,1', 'id', 'study.overlap'],
    ['4,M,1940-01-01,2021-06-01,,,1', 'id', 'study.spellAfterDeath'],
  ];
  const files = census([...ROWS, ...BAD.map(([row]) => row)]);

  it('are all reported, with their lines', async () => {
    expect(await errorsOf(YEAR, files)).toEqual(BAD.map(([, name, code], at) => [6 + at, name, code]));
  });

  it('are listed if they are skipped, with both rows of a clash', async () => {
    const { lives, rows, read } = await studyOf({ ...YEAR, on_invalid: 'skip' }, files);
    expect(lives).toEqual({ read: 15, used: 2, rejected: 13, outside: 0 });
    expect(rows).toEqual([CELLS[1]]);
    expect(column(read('rejected.csv'), 'line').sort((a, b) => a - b)).toEqual([2, 5, ...BAD.map((_, at) => 6 + at)]);
  });

  it('do not include a widow who takes over an id', async () => {
    const found = await studyOf(YEAR, census([...ROWS, '2,F,1955-01-01,2021-07-20,,,900']));
    expect([found.lives.used, codes(found)]).toEqual([4, ['study.sharedId']]);
  });
});

describe('the tables', () => {
  it('take every form of rate', async () => {
    const tables = {
      flat: 0.01,
      ages: { '0-70': 0.02, '71+': 0.03 },
      formula: 'age / 1000 + service / 100',
      file: { table: 'q.csv', shift: 1, scale: 2 },
      improved: { table: 'q.csv', improvement: 0.1, base_year: 2020 },
      sexes: { male: 0.1, female: 0.2 },
      cases: { by: 'id', cases: { 3: 0.5 }, else: 0 },
      when: { rate: 0.1, when: 'salary > 1500' },
    };
    const q = ['age,qx', ...Array.from({ length: 30 }, (_, at) => `${50 + at},${(50 + at) / 1000}`)].join('\n');
    const config = { ...YEAR, census: { file: 'census.csv', columns: { key: 'id' } }, tables };
    tables.cases.by = 'key';
    const { expected } = await studyOf(config, { ...census(ROWS), 'q.csv': q });
    const near = (figure) => expect.closeTo(figure, 12);
    expect(expected).toEqual({
      flat: near(0.022),
      ages: near(0.02 + 1.2 * 0.03),
      formula: near(0.061 + 0.06 + 1.2 * 0.071 + (24 * 0.1 + 341 * 0.11) / 365 + 0.2 * 0.01),
      file: near(2 * (0.062 + 1.2 * 0.072)),
      improved: near(0.9 * (0.061 + 1.2 * 0.071)),
      sexes: near(0.32),
      cases: near(0.1),
      when: near(0.1),
    });
  });

  it('are forces under the central method', async () => {
    const { expected } = await studyOf({ ...YEAR, method: 'central', tables: { flat: 0.5 } }, census(ROWS));
    expect(expected.flat).toBeCloseTo(Math.LN2 * (1.2 + 200 / 365), 12);
  });
});

describe('the config', () => {
  const start = 'census: census.csv\nfrom: 2021-01-01\n';
  it.each([
    [
      `${start}to: 2020-12-31\nmetod: central\ntables:\n  a: at-2000-basic-mail`,
      [3, 'to'],
      [4, 'metod'],
      [6, 'tables.a'],
    ],
    [start, [1, 'to']],
    ['from: 2021-01-01\nto: 2021-12-31', [1, 'census']],
    [`${start}to: 2021-12-31\ncause: deaht`, [4, 'cause']],
    [`${start}to: 2021-12-31\ntables:\n  a: t / 100`, [5, 'tables.a']],
    [`${start}to: 2021-12-31\ntables:\n  a: age / 70`, [5, 'tables.a']],
    [`${start}to: 2021-12-31\ngroups: [plan]`, [4, 'groups']],
    [`${start}to: 2021-12-31\ngroups: [age]`, [4, 'groups[1]']],
    ['census: census.csv\nfrom: 1990-01-01\nto: 1990-12-31', [2, 'from']],
  ])('is refused at the faulty key: %j', async (text, ...places) => {
    expect((await errorsOf(text, census(ROWS))).map((error) => error.slice(0, 2))).toEqual(places);
  });

  it('has a JSON Schema that is up to date', () => {
    expect(readJson(project('config/study/schema.json'))).toEqual(JSON.parse(JSON.stringify(studyJsonSchema())));
  });

  it('has a JSON Schema that takes the examples, and no misspelt key', () => {
    const schema = z.fromJSONSchema(studyJsonSchema());
    const examples = ['mortality', 'mortalidade', 'runs'].map((name) =>
      parse(readFileSync(project(`config/study/${name}.yaml`), 'utf8')),
    );
    expect([...examples, { metod: 'annual' }].map((config) => schema.safeParse(config).success)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it('of the example gives no warning', async () => {
    const found = await runStudy(project('config/study/mortality.yaml'), { out: join(folderWith(), 'out') });
    expect(found).toMatchObject({ lives: { read: 3000, rejected: 0 }, warnings: [] });
  });
});

it('runs as a command in Portuguese, and keeps the last study when the next fails', () => {
  const folder = folderWith({ 'study.json': JSON.stringify({ ...YEAR, language: 'pt-BR' }), ...census(ROWS) });
  const run = () => lastro(['study', 'study.json', '--out', 'out'], { cwd: folder });
  const { status, stdout } = run();
  expect(status).toBe(0);
  expect(stdout).toContain('Vidas: 4 lidas = 3 usadas + 0 rejeitadas + 1 fora do estudo');
  const written = readFileSync(join(folder, 'out/exposure.csv'), 'utf8');
  expect(written).toContain('M;71;1;1,2;');

  writeFileSync(join(folder, 'census.csv'), census(['5,F,1960-01-01,2021-05-01,2021-04-30,death,1'])['census.csv']);
  const failed = run();
  expect(failed.status).toBe(2);
  expect(failed.stderr).toContain('census.csv:2: error: exit_date = "2021-04-30": A saída é anterior à entrada');
  expect(readFileSync(join(folder, 'out/exposure.csv'), 'utf8')).toBe(written);
  expect(existsSync(join(folder, 'out/rejected.csv'))).toBe(false);
});
