import { join, relative } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { describeProblem } from '../../../../pipeline/messages/problems.js';
import { ConfigProblems } from '../../../../pipeline/stages/config/config-problems.js';
import { readLayers } from '../../../../pipeline/stages/config/inherit.js';
import { merge } from '../../../../pipeline/stages/config/merge.js';
import { readLookups } from '../../../../pipeline/stages/config/read-lookups.js';
import { reader } from '../../../../src/formula/lookup.js';
import { folderWith } from '../../../support/files.js';
import { ages, grid, xtbml } from '../../io/tables/loading.js';

async function read(files, locate = undefined) {
  const folder = folderWith(files);
  const layers = readLayers(join(folder, 'fund.yaml'));
  const [problems, source] = [new ConfigProblems(layers), { files: new Set(), loaded: new Map(), locate }];
  const config = layers.map(({ data }) => data).reduce((base, changes) => merge(base, changes));
  const table = (await readLookups(config, source, problems)).get('x');
  const at = (...keys) =>
    reader(table).compute(...keys.map((key, depth) => table.keys[depth].texts?.indexOf(key) ?? key));
  const said = problems.all.map((each) => describeProblem({ ...each, file: relative(folder, each.file) }));
  const portuguese = problems.all.map((each) => inLanguage(each, 'pt-BR').message);
  return { table, at, said, portuguese, files: [...source.files].map((file) => relative(folder, file)) };
}

const inline = (form) => read({ 'fund.yaml': `tables:\n  x: ${form}` });
const fromFile = (content, keys, name = 'x.csv') =>
  read({ 'fund.yaml': `tables:\n  x: { file: ${name}, ${keys} }`, [name]: content });

function workbook(sheets, bookType) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows, { cellDates: true }), name);
  return write(book, { type: 'buffer', bookType });
}

describe('the factors 0.45 and 0.65 at service 5 and ages 55 and 60, and 0.8 at service 20 from age 60', () => {
  const ROWS = [['service \\ age', 55, 60], [5, 0.45, 0.65], [20, null, 0.8]]; // prettier-ignore
  const check = ({ at, said }, warnings = []) => {
    expect(said).toEqual(warnings);
    expect([at(5, 55), at(19, 59.5), at(5, 90), at(40, 60), at(20, 59), at(4, 60)]).toEqual([0.45, 0.45, 0.65, 0.8, NaN, NaN]); // prettier-ignore
  };

  it.each([
    ['as a list', 'service,age,factor\n5,55,0.45\n5,60,0.65\n20,60,0.8'],
    ['in any order', 'Factor,AGE,Service\n0.8,60,20\n0.65,60,5\n0.45,55,5'],
    [
      'under Portuguese headings',
      Buffer.from('Idade;Tempo de serviço;Fator\n55;5;0,45\n60;5;0,65\n60;20;0,8', 'latin1'),
    ],
    ['under other headings', 'a\tb\tc\n5\t55\t45%\n5\t60\t65%\n20\t60\t80%'],
    ['with no headings', '5,55,0.45\n5,60,0.65\n20,60,0.8'],
    ['under a title, beside remarks', 'Factors\n\n,service,age,factor,remark\n,5,55,0.45,old\n,5,60,0.65\n,20,60,0.8'],
    ['per cent', 'service,age,factor (%)\n5,55,45\n5,60,65\n20,60,80', ', unit: percent'],
    ['in one of two columns', 'service,age,old,new\n5,55,1,0.45\n5,60,1,0.65\n20,60,1,0.8', ', column: New'],
    ['in bands', 'service,age,factor\n5-19,55 a 59,0.45\n5-19,60+,0.65\n20 ou mais,60+,0.8'],
    ['as a grid', 'service \\ age,55,60\n5,0.45,0.65\n20,,0.8'],
    ['as a grid that names one key', 'Service;60+;55-59\n20+;0,8;-\n5-19;0,65;0,45'],
    ['as a grid with a row for its names', 'Service,Age\n,55,60\n5,0.45,0.65\n20,,0.8'],
  ])('%s', async (_, content, more = '') => check(await fromFile(content, `by: [service, age]${more}`)));

  it.each(['xlsx', 'xls'])('in a sheet of an .%s', async (type) => {
    const book = workbook({ Other: [['a', 1]], Redução: ROWS }, type);
    check(await fromFile(book, 'by: [service, age], sheet: reducao', `x.${type}`));
    expect((await fromFile(book, 'by: [service, age]', `x.${type}`)).said).toEqual([
      expect.stringMatching(/^fund.yaml:2: error: tables.x.*"Other", "Redução".*"sheet"/),
    ]);
  });

  it('in the config', async () => check(await inline('{ values: { 20: { 60+: 0.8 }, 5: { 60: 0.65, 55: 0.45 } } }')));

  it('says which way it reads a grid with a blank corner, and which rows it leaves out', async () =>
    check(await fromFile(',55,60\n5,0.45,0.65\n20,,0.8\nTotal,0.45,1.45\nSource: the rules', 'by: [service, age]'), [
      expect.stringMatching(/^x.csv:5: warning: .*Source: the rules.*note/),
      expect.stringMatching(/^x.csv:4: warning: .*totals/),
      expect.stringMatching(/^x.csv:1: warning: .*service down and age across/),
    ]));
});

describe('keys', () => {
  it('of text are the same in any letter case, and grades are not money', async () => {
    const { table, at } = await fromFile('grade,service,rate\nR1,0,0.2\nQ2,0,0.3\nr1,3,0.1', 'by: [grade, service]');
    expect(table.keys).toEqual([{ name: 'grade', texts: ['R1', 'Q2'] }, { name: 'service' }]);
    expect([at('R1', 2), at('R1', 3), at('Q2', 3)]).toEqual([0.2, 0.1, 0.3]);
  });

  it('that spell the sexes are M and F', async () => {
    const { at, said } = await fromFile('idade;Mulheres;Homens\n55;0,1;0,2\n60;0,3;0,4', 'by: [age, sex]');
    expect([said, at(57, 'F'), at(60, 'M')]).toEqual([[], 0.1, 0.4]);
  });

  it('of money take the mark that the file shows', async () => {
    const { at } = await fromFile('faixa;valor\n0;0\n1.518;113,85\n2.000;200', 'by: salary, between: linear');
    expect([at(759), at(1518)]).toEqual([56.925, 113.85]);
  });

  it('in bands that touch or exclude their start begin where the last one ends', async () => {
    const { table } = await inline('{ values: { "<2": 1, 2-5: 2, 5-10: 3, over 10: 4 } }');
    expect(table.rows).toEqual({ keys: [0, 2, 5, 11], next: [1, 2, 3, 4] });
  });
});

it('reads a published table by age, or by age and year', async () => {
  const bundled = await inline('{ file: at-49-male, by: age }');
  expect([bundled.at(65.5), bundled.files]).toEqual([0.023066, [expect.stringContaining('at-49-male.csv')]]);
  expect((await fromFile(xtbml(ages(60, [0.1, 0.2, 1])), 'by: [age]', 'x.xml')).at(61)).toBe(0.2);
  const byYear = xtbml(grid('Year', 2020, [[0.1, 0.09], [0.2, 0.19]])); // prettier-ignore
  expect((await fromFile(byYear, 'by: [age, year]', 'x.xml')).at(61, 2030)).toBe(0.19);
  expect((await fromFile(byYear, 'by: [year, age]', 'x.xml')).said).toEqual([expect.stringContaining('[age, year]')]);
});

describe('a fault is placed, with its cure, in both languages', () => {
  const check = ({ table, said, portuguese }, pattern) => {
    expect([table, said]).toEqual([undefined, [expect.stringMatching(pattern)]]);
    expect(portuguese[0]).not.toMatch(/\b(the|is|has|undefined)\b/);
  };

  it.each([
    ['age,rate\n55,0.1\n56,0.2\n55.0,0.3', 'age', /^x.csv:4: error: age = "55.0".*first is on line 2.*Remove/],
    ['age,rate\n55,0.1\n56,high', 'age', /^x.csv:3: error: rate = "high": Not a number/],
    ['age,rate\n55,0.1\n56,\n57,0.2', 'age', /^x.csv:3: error: rate: The value is missing/],
    ['age,rate\n55,0.1\n56', 'age', /^x.csv:3: error: rate: The value is missing/],
    ['a \\ b,0,5\n1,1,2\n2,,\n3,1,2', '[a, b]', /^x.csv:3: .*The value is missing/],
    ['age,rate\n55,0,1\n56,0,2', 'age', /^x.csv:2: error: C = "1".*decimal comma/],
    ['age,rate (%)\n55,5', 'age', /^x.csv:2: error: rate \(%\).*"unit" to percent/],
    ['age,rate', 'age', /^x.csv:1: error: The table has no values/],
    ['55\n56', 'age', /^fund.yaml:2: error: tables.x.*both a key and a value/],
    ['age,male,female\n55,0.1,0.2', 'age', /^x.csv:1: .*"male", "female".*"column"/],
    ['age,male,female\n55,0.1,0.2', 'age, column: men', /^x.csv:1: .*no such column.*"male", "female"/],
    ['age,rate\n55,0.1\n55,0.2', '[age, grade]', /^x.csv:1: .*one for grade and one for the value/],
    ['age,age,rate\n55,1,0.1', 'age', /^x.csv:1: .*Several columns could be age/],
    ['pay;rate\n0;1\n1.518;2', 'pay', /^x.csv:3: error: pay = "1.518".*"decimal"/],
    ['year;wage\n2025;1.518', 'year', /^x.csv:2: error: wage = "1.518".*"decimal"/],
    ['kind,age,rate\na,55,0.1\n,60,0.2', '[kind, age]', /^x.csv:3: error: kind: The key is missing/],
    ['age \\ service,0,5\n55,1,2', '[service, age]', /^x.csv:1: .*age down and service across.*by: \[age, service\]/],
    ['Idade,0,5\n55,1,2', '[service, age]', /^x.csv:1: .*age down and service across/],
    ['x1,y1,z1\n1,2,3\n4,5,6', '[a, b]', /^x.csv:1: .*two keys and a value, or a grid/],
    ['age,rate\n50-54,0.1\n60+,0.2', 'age', /^x.csv:2: error: age = "50-54".*gap.*from 55/],
    ['age,rate\n50-57,0.1\n55-59,0.2', 'age', /^x.csv:2: .*overlaps 55-59/],
    ['age,rate\n50+,0.1\n60,0.2', 'age', /^x.csv:2: .*overlaps 60/],
    ['age,rate\n50-54,0.1\n55,0.2', 'age, between: linear', /^x.csv:2: .*no one point/],
  ])('%j by %s', async (content, by, pattern) => check(await fromFile(content, `by: ${by}`), pattern));

  it('a band that Excel made a date of', async () => {
    const book = workbook({ A: [['service', 'rate'], [0, 0.2], [new Date(2025, 4, 1), 0.1]] }, 'xlsx'); // prettier-ignore
    check(await fromFile(book, 'by: service', 'x.xlsx'), /^x.xlsx.*3: error: service.*format the cell as text/);
  });

  it.each([
    ['{ between: linear }', /^fund.yaml:2: error: tables.x: .*neither values nor a file/],
    ['{ file: x.csv }', /tables.x.by: .*names of its keys/],
    ['{ file: x.csv, by: age }', /^fund.yaml:2: error: tables.x: .*x.csv/],
    ['{ file: at-49-mal, by: age }', /tables.x.*at-49-male/],
    ['{ values: { 0: 1 }, file: x.csv }', /tables.x.file: .*Remove one/],
    ['{ values: {} }', /tables.x.values: The table has no values/],
    ['{ values: { 0: 0,85 } }', /tables.x.values.85: .*decimal/],
    ['\n    values:\n      0: 1\n      5: 3%', /^fund.yaml:5: error: tables.x.values.5 = "3%"/],
    ['\n    values:\n      a: 1\n      A: 2', /^fund.yaml:5: .*second value for A: the first is on line 4/],
    ['{ values: { 0: { 1: 2 }, 5: 3 } }', /tables.x.values.5: This value is under 1 key, and the table has 2/],
    ['{ values: { 0: 1 }, by: [a, b] }', /under 1 key, and the table has 2/],
  ])('%s', async (form, pattern) => check(await inline(form), pattern));

  it('a key in the config that may have a thousands separator', async () =>
    expect((await inline('{ values: { 0: 0, 1.518: 113.85 } }')).said).toEqual([
      expect.stringMatching(/^fund.yaml:2: error: tables.x.values.1.518.*two ways/),
    ]));

  it('but a word among numbers is only a warning', async () =>
    expect((await fromFile('age,rate\n55,0.1\n6O,0.2\n65,0.3', 'by: age')).said).toEqual([
      expect.stringMatching(/^x.csv:3: warning: age = "6O".*taken as text/),
    ]));
});

describe('a config that extends another', () => {
  const over = (base, change, locate = undefined) =>
    read(
      {
        'base/base.yaml': `tables: { x: ${base} }`,
        'base/x.csv': 'age,rate\n0,1\n10,2',
        'x.csv': 'age,rate\n0,10\n10,20',
        'fund.yaml': `extends: base/base.yaml\ntables: { x: ${change} }`,
      },
      locate,
    );
  const [FILE, VALUES] = ['{ file: x.csv, by: age }', '{ values: { 0: 3, 4: 7 }, between: linear }'];

  it.each([
    [FILE, '{ between: linear }', 1.5, [join('base', 'x.csv')]],
    [FILE, '{ file: x.csv }', 10, ['x.csv']],
    [FILE, '{ values: { 0: 9 } }', 9, []],
    [VALUES, '{ values: { 0: 0, 10: 1 } }', 0.5, []],
    [VALUES, FILE, 15, ['x.csv']],
  ])('lays over %s the change %s', async (base, change, value, used) => {
    const { at, files, said } = await over(base, change);
    expect([said, at(5), files]).toEqual([[], value, used]);
  });

  it("opens a run folder's copy, and lists the original", async () => {
    const { at, files } = await over(FILE, '{}', (path) => join(path, '../../x.csv'));
    expect([at(5), files]).toEqual([10, [join('base', 'x.csv')]]);
  });
});
