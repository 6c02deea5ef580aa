import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../pipeline/messages/problems.js';
import { byAge, load } from './loading.js';

describe('the rates 0.125, 0.25 and 1 from age 60', () => {
  it.each([
    ['as qx', 'age,qx\n60,0.125\n61,0.25\n62,1'],
    ['as px', 'age,px\n60,0.875\n61,0.75\n62,0'],
    ['as lx', 'x,l(x)\n60,800\n61,700\n62,525'],
    ['as lx down to 0', 'age,lx\n60,800\n61,700\n62,525\n63,0\n64,0'],
    ['as lx with thousands', 'idade;sobreviventes\n60;8.000.000\n61;7.000.000\n62;5.250.000'],
    ['as lx under another name', 'age,mine\n60,800\n61,700\n62,525', { values: 'lx' }],
    ['as lx with a mark in doubt', 'age;lx\n60;1.000\n61;875\n62;656,25', { decimal: ',' }],
    ['in Brazilian CSV', '\ufeffIdade;Taxa\r\n60;0,125\r\n61;0,25\r\n62;1\r\n'],
    ['per mille by the heading', 'idade;qx (‰)\n60;125\n61;250\n62;1000'],
    ['per mille by the title', 'Tábua própria (por mil)\n\nidade;qx\n60;125\n61;250\n62;1000'],
    ['per mille by the option', 'age,qx\n60,125\n61,250\n62,1000', { unit: 'per-mille' }],
    ['per cent', 'idade;qx\n60;12,5%\n61;25%\n62;1'],
    ['with exponents', 'age,qx\n6.0E+01,1.25E-01\n6.1E+01,2.5e-1\n6.2E+01,1'],
    ['from the oldest down', 'age,qx\n62,1\n61,0.25\n60,0.125'],
    ['padded with zeros', 'age,qx\n60,0.125\n61,0.25\n62,1\n63,0\n64,0'],
    ['beside row numbers', ',age,qx\n1,60,0.125\n2,61,0.25\n3,62,1'],
    ['under a year', 'age,qx\n,2024\n60,0.125\n61,0.25\n62,1'],
    ['in a full life table', 'x,lx,dx,qx,px\n60,800,100,0.125,0.875\n61,700,175,0.25,0.75\n62,525,525,1,0'],
    ['in a wide sheet', 'x;A;B 2000\n59;0,1; \n60;0,2;0,125\n61;0,3;0,25\n62;0,4;1\n63;1;', { column: 'b 2000' }],
    ['by its letter', 'x,qx,qx\n60,0.2,0.125\n61,0.3,0.25\n62,1,1', { column: 'C' }],
    [
      'under a merged heading',
      ',Men,,Women,\nx,qx,lx,qx,lx\n60,1,9,0.125,8\n61,,,0.25,7\n62,,,1,5',
      { column: 'Women' },
    ],
    ['as one year of a grid', 'age,2025,2026\n60,0.2,0.125\n61,0.3,0.25\n62,1,1', { column: 2026 }],
    ['as one sex of a list', 'sex,age,qx\nM,60,1\nF,60,0.125\nF,61,0.25\nF,62,1', { part: 2 }],
  ])('%s', async (_, content, options) => {
    const table = await load(content, options);
    expect(table).toMatchObject({ shape: 'aggregate', firstAge: 60, rates: [0.125, 0.25, 1], warnings: '' });
  });

  it.each([
    ['60,0.125\n61,0.25\n62,1', 'taken for the ages'],
    ['age,1000qx\n60,125\n61,250\n62,1', 'table.csv:4: warning: 1000qx: The 1 at age 62 is taken as certain death'],
    ['age,qx\n59,n/a\n60,0.125\n61,0.25\n62,1', 'table.csv:2: warning: Age 59 has no figure'],
    ['age,qx\n60,0.125\n61,0.25\n62,1\nTotal,1.375', 'table.csv:5: warning: A row of totals'],
  ])('with a warning from %j', async (content, warning) => {
    const table = await load(content);
    expect(table).toMatchObject({ firstAge: 60, rates: [0.125, 0.25, 1], warnings: expect.stringContaining(warning) });
  });
});

describe.each(['xlsx', 'xls'])('a workbook in .%s', (bookType) => {
  const table = `table.${bookType}`;
  const workbook = (sheets) => {
    const book = utils.book_new();
    for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    return write(book, { type: 'buffer', bookType });
  };
  const headings = [
    ['Idades', 'Probabilidades de Morte', 'Óbitos', 'l ( X )', 'L (X, N)', 'T(X)', 'Expectativa de Vida'],
    ['Exatas', 'entre Duas Idades Exatas', 'D (X, N)', null, null, null, 'à Idade X'],
    ['(X)', 'Q (X, N) (Por Mil)', null, null, null, null, 'E(X)'],
  ];
  const ibge = (open) => [
    ['BRASIL: Tábua Completa de Mortalidade - Homens - 2030'],
    [null, null, null, null, null, null, '(Continua)'],
    ...headings,
    [88, 125, 100, 800, 750, 3462.5, 4.33],
    [],
    ['BRASIL: Tábua Completa de Mortalidade - Homens - 2030'],
    [null, null, null, null, null, null, '(Conclusão)'],
    ...headings,
    [89, 250, 175, 700, 612.5, 2712.5, 3.88],
    [open, 1000, 525, 525, 2100, 2100, 4],
    ['Notas:'],
    ['N = 1'],
  ];

  it.each([
    ['90 ou mais', {}],
    ['90+', {}],
    [90, {}],
    [90, { values: 'lx' }],
  ])("in IBGE's layout stops before the open group %j, with %j", async (open, options) => {
    const loaded = await load(workbook({ Homens: ibge(open) }), { table, ...options });
    expect(loaded).toMatchObject({ firstAge: 88, rates: [0.125, 0.25] });
    expect(loaded.warnings).toContain('The open group 90+ is no yearly rate');
  });

  it('needs a sheet named only if several hold tables', async () => {
    const sheet = (rate) => [
      ['age', 'qx'],
      [60, rate],
      [61, 1],
    ];
    const Notes = [['Read me']];
    expect((await load(workbook({ Notes, Men: sheet(0.2) }), { table })).rates).toEqual([0.2, 1]);
    const both = workbook({ Notes, Men: sheet(0.2), Women: sheet(0.1) });
    expect((await load(both, { table, sheet: 'women' })).rates).toEqual([0.1, 1]);
    await expect(load(both, { table })).rejects.toThrow('Several sheets hold tables: "Men", "Women"');
    await expect(load(both, { table, sheet: 'All' })).rejects.toThrow('There is no such sheet');
  });
});

it.each([
  'age,year,qx\n60,2025,0.2\n60,2026,0.1\n61,2025,0.4\n61,2026,0.3',
  'age,2025,2026\n60,0.2,0.1\n61,0.4,0.3',
  'age,Year,\n,2025,2026\n60,0.2,0.1\n61,0.4,0.3',
  'year,60,61\n2025,0.2,0.4\n2026,0.1,0.3',
])('reads rates by calendar year from %j', async (content) => {
  const rates = [
    [0.2, 0.1],
    [0.4, 0.3],
  ];
  expect(await load(content)).toMatchObject({ shape: 'by-year', firstAge: 60, firstYear: 2025, rates });
});

it.each([
  '[x],q[x],q[x]+1,qx+2,x+2\n60,0.1,0.2,0.5,62\n61,0.25,0.4,1,63',
  'entry_age,1,2,ultimate\n60,0.1,0.2,0.5\n61,0.25,0.4,1',
  'entry_age,0,1,ultimate\n60,0.1,0.2,0.5\n61,0.25,0.4,1',
  'x,q[x],q[x-1]+1,qx\n60,0.1,,\n61,0.25,0.2,\n62,,0.4,0.5\n63,,,1',
  'x,l[x],l[x]+1,lx+2\n60,1000,900,720\n61,800,600,360',
  'age,duration,qx\n60,1,0.1\n60,2,0.2\n61,1,0.25\n61,2,0.4\n62,ultimate,0.5\n63,ultimate,1',
])('reads a select table from %j', async (content) => {
  const selectRates = [
    [0.1, 0.2],
    [0.25, 0.4],
  ];
  expect(await load(content)).toMatchObject({ firstSelectAge: 60, selectRates, firstAge: 62, rates: [0.5, 1] });
  expect(await load(content, { part: 'ultimate' })).toMatchObject({
    shape: 'aggregate',
    firstAge: 62,
    rates: [0.5, 1],
  });
});

it('reads a select table by age at entry and attained age', async () => {
  const table = await load('entry_age,age,qx\n20,20,0.3\n20,21,0.2\n20,22,0.1\n21,21,0.25\n21,22,0.15', {
    use: 'rate',
  });
  expect(table).toMatchObject({
    firstSelectAge: 20,
    selectRates: [
      [0.3, 0.2, 0.1],
      [0.25, 0.15],
    ],
  });
});

it('repeats the rate of an open age, except in a life table', async () => {
  const { rates } = await load('age,rate\n64,0.2\n65+,0.5', { use: 'rate' });
  expect([rates[0], rates[1], rates[100 - 64]]).toEqual([0.2, 0.5, 0.5]);
});

describe('a life table that is cut off', () => {
  const survivors = byAge('age,lx', 0, 60, (age) => 1000 - age);

  it('is not closed for want of later survivors', async () => {
    const { rates, warnings } = await load(survivors);
    expect([rates.length, rates.at(-1)]).toEqual([60, 1 / 941]);
    expect(warnings).toContain('table.csv:62: warning: The survivors stop at age 60');
  });

  it('closes if it says so, with a warning', async () => {
    for (const content of [`${survivors}\n61,0`, byAge('age,qx', 0, 60, (age) => (age < 60 ? 0.01 : 1))]) {
      const { rates, warnings } = await load(content);
      expect([rates.length, rates.at(-1)]).toEqual([61, 1]);
      expect(warnings).toContain('to 1 at age 60');
    }
  });

  it('is not one whose lives run out', async () => {
    const { rates, warnings } = await load(byAge('age,lx', 0, 9, (age) => 100 - 10 * age));
    expect([rates.slice(-2), warnings]).toEqual([[0.5, 1], '']);
  });
});

it.each([
  ['a missing age', 'age,qx\n60,0.1\n61,0.2\n63,1', ':4: error: qx: There is a gap: no figure for age 62.'],
  ['an empty cell', 'age,qx\n60,0.1\n61,\n62,1', 'There is a gap: no figure for age 61.'],
  ['a missing year', 'age,2025,2026\n60,0.1,0.1\n61,0.2,', 'There is a gap: age 61 has the years 2025 to 2025'],
  ['a missing duration', 'entry_age,1,2,3,ult\n60,0.1,,0.2,1', 'There is a gap: no figure for duration'],
  ['a repeated age', 'age,qx\n60,0.1\n60,0.2\n61,1', 'second figure for age 60: the first is on line 2'],
  ['abridged rates', 'age,qx\n0,0.1\n1,0.01\n5,0.02\n10,1', 'abridged table: its ages are 0, 1, 5, 10.'],
  ['abridged survivors', 'age,lx\n0,100\n1,90\n5,80\n10,70', 'abridged table'],
  ['groups of ages', 'age,qx\n0,0.1\n1-4,0.01\n5-9,0.02', ':3: error: age = "1-4": This is an abridged table'],
  [
    'entry ages too far apart',
    'entry_age,1,2\n20,0.2,0.1\n35,0.2,0.1\n50,0.2,0.1',
    'its ages at entry are 20, 35, 50.',
  ],
  ['a rate above 1', 'age,qx\n60,0.1\n61,1.2\n62,1', ':3: error: qx = "1.2": The rate at age 61 is outside 0 to 1.'],
  ['a negative rate', 'age,qx\n60,-0.1\n61,1', 'The rate at age 60 is outside 0 to 1.'],
  ['an unstated unit', 'age,qx\n60,12.5\n61,250\n62,1000', 'set "unit" to per-mille'],
  ['a unit in doubt', 'Rates per 1000\nage,qx\n20,0.5\n21,0.6', 'could as well be fractions'],
  ['unnamed survivors', 'age,mine\n60,800\n61,700\n62,525', 'set "values" to lx'],
  ['unnamed survivors from 1', 'age,mine\n60,1\n61,0.875\n62,0.5', 'Set "values" to px or lx'],
  ['unnamed chances of survival', 'age,mine\n60,0.99\n61,0.98\n62,0', 'Set "values" to px or lx'],
  ['rising survivors', 'age,lx\n60,800\n61,900\n62,0', ':3: error: lx = "900": The survivors rise from 800'],
  ['two tables', 'age,male,female\n60,0.1,0.2\n61,1,1', '2 columns could be the table: "male" (B), "female" (C).'],
  ['qx beside another rate', 'x,qx,ix\n60,0.1,0.2\n61,1,0.3', '2 columns could be the table'],
  ['a heading used twice', 'x,a,a\n60,0.1,0.2\n61,1,1', '2 columns could be the table', { column: 'a' }],
  ['a mistyped column', 'age,male,female\n60,0.1,0.2', 'Did you mean "female"?', { column: 'femal' }],
  ['two sexes', 'sex,age,qx\nM,60,1\nF,60,1', 'Choose with "part": 1 (m), 2 (f).'],
  ['central rates', 'age,mx\n60,0.1\n61,0.2', 'neither yearly probabilities nor survivors'],
  ['years of birth', 'age/cohort,1950,1951\n60,0.1,0.2', 'years of birth'],
  ['a mark in doubt', 'age;lx\n60;100.000\n61;98.765', 'Set "decimal"'],
  ['a split decimal comma', 'age,qx\n60,0,1\n61,0,2\n62,1', 'as if a decimal comma had split a number'],
  ["a spreadsheet's error", 'age,qx\n60,0.1\n61,#DIV/0!', ':3: error: qx = "#DIV/0!": Not a number.'],
  ['a fractional age', 'age,qx\n60,0.1\n60.5,0.2\n61,1', 'Not a whole age.'],
  ['a bad first age', 'age,qx\n6o,0.1\n61,0.2\n62,1', ':2: error: age = "6o": Not a whole age.'],
  ['no first age', 'age,lx\n,1000\n61,900\n62,800', ':2: error: age: Not a whole age.'],
  ['no ages', 'qx\n0.1\n0.2\n1', 'No column of ages'],
  ['nothing', '', 'empty'],
  ['an option that does nothing', 'age,qx\n60,1', 'does not apply to a CSV file', { sheet: 'Men' }],
])('refuses %s', async (_, content, message, options) => {
  const error = await load(content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
