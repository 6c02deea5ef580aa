import { describe, expect, it } from 'vitest';
import { lines, membersOf, screen, xlsx } from '../../../support/rosters.js';

const HEADINGS = 'id,status,sex,birth_date,hire_date,salary,benefit,spouse_birth_date,end_age';
const GOOD = [1, 2, 3].map((id) => `${id},active,F,1980-01-15,2005-01-15,5000.50,,,`);
const withRows = (...rows) => lines(HEADINGS, ...GOOD, ...rows);
const saying = (words) => expect.stringMatching(words);

describe('a row', () => {
  it.each([
    ['9,active,F,1990-02-30,2015-01-01,4100,,,', 'birth_date', '1990-02-30', /no such date/],
    ['9,active,F,soon,2015-01-01,4100,,,', 'birth_date', 'soon', /not a date/],
    ['9,active,F,13/01/90,2015-01-01,4100,,,', 'birth_date', '13/01/90', /two digits/],
    ['9,active,F,32874,2015-01-01,4100,,,', 'birth_date', '32874', /serial number/],
    ['9,retired,F,2026-01-01,,,900,,', 'birth_date', '2026-01-01', /after the valuation date/],
    ['9,retired,F,1904-12-31,,,900,,', 'birth_date', '1904-12-31', /over 120/],
    ['9,active,F,1990-01-01,1989-01-01,4100,,,', 'hire_date', '1989-01-01', /before birth/],
    ['9,active,F,1990-01-01,2026-01-01,4100,,,', 'hire_date', '2026-01-01', /after the valuation date/],
    ['9,active,F,1990-01-01,,4100,,,', 'hire_date', '', /missing/],
    ['9,active,F,1990-01-01,2015-01-01,,4100,,', 'salary', '', /missing/],
    ['9,active,F,1990-01-01,2015-01-01,-1,,,', 'salary', '-1', /negative/],
    ['9,active,F,1990-01-01,2015-01-01,5%,,,', 'salary', '5%', /not a number/],
    ['9,active,F,1990-01-01,2015-01-01,#N/D,,,', 'salary', '#N/D', /spreadsheet error/],
    ['9,retired,F,1950-01-01,,,12345678000199,,', 'benefit', '12345678000199', /too large/],
    ['9,retired,F,1950-01-01,,,900,1899-12-30,', 'spouse_birth_date', '1899-12-30', /over 120/],
    ['9,beneficiary,F,2010-01-01,,,900,,21.5', 'end_age', '21.5', /whole number/],
    ['9,on leave,F,1950-01-01,,,900,,', 'status', 'on leave', /unknown/],
    ['9,retired,1,1950-01-01,,,900,,', 'sex', '1', /either sex/],
    [',retired,F,1950-01-01,,,900,,', 'id', '', /missing/],
    ['9,retired,F,1950-01-01,,,9', undefined, undefined, /short/],
    ['9,active,F,1990-01-01,2015-01-01,4100,50,,,', undefined, undefined, /10 cells/],
    [',,,,,15001.40,,,', undefined, undefined, /not the sum/],
  ])('%s is rejected', async (row, column, value, message) => {
    const { errors, read, valued, rejected } = await screen(withRows(row));
    expect(errors.map((each) => [each.line, each.column, each.value, each.message])).toEqual([
      [5, column, value, saying(message)],
    ]);
    expect([read.rows, valued.rows, rejected.rows]).toEqual([4, 3, 1]);
  });

  it.each([
    ['2,active,M,1990-01-01,2015-01-01,4100,,,', 'id', /repeated/],
    ['9,active,F,1990-01-02,2004-01-01,4100,,,', 'hire_date', /under the age of 14/],
    ['9,active,F,1990-01-01,2015-01-01,410000,,,', 'salary', /over 10 times/],
    ['9,active,F,1990-01-01,2015-01-01,41,,,', 'salary', /under 1\/10/],
    ['9,active,F,1990-01-01,2015-01-01,0,,,', 'salary', /zero/],
    ['9,active,F,1950-01-01,2015-01-01,4100,,,', 'birth_date', /final age of 75/],
    ['9,retired,F,1950-01-01,,,900,2020-01-01,', 'spouse_birth_date', /too young/],
    ['9,beneficiary,F,2000-01-01,,,900,,21', 'end_age', /ends before/],
    ['9,beneficiary,F,2015-01-01,,,900,,', 'birth_date', /no age at which the pension ends/],
  ])('%s is valued with a warning', async (row, column, message) => {
    const { warnings, members } = await screen(withRows(row));
    expect(warnings).toMatchObject([{ line: 5, column, message: saying(message) }]);
    expect(members).toHaveLength(4);
  });

  it('has no warning when hired on the 14th birthday', async () => {
    expect((await screen(withRows('9,active,F,1990-01-02,2004-01-02,4100,,,'))).problems).toEqual([]);
  });

  it('is read through the unseen marks of pasted text', async () => {
    const [member] = await membersOf(lines(HEADINGS, '9\u200b,retired\u200b,F,\u202a1950-12-01,,,900\u200e,,'));
    expect(member).toMatchObject({ id: '9', status: 'retired', ageMonths: 900, amount: 900 });
  });

  it('has all its faults reported, and its amount in the control totals', async () => {
    const { errors, read, rejected } = await screen(withRows('9,active,X,1990-13-01,2030-01-01,100,,,'));
    expect(errors.map(({ column }) => column)).toEqual(['sex', 'birth_date', 'hire_date']);
    expect([read.salaries, rejected.salaries]).toEqual([15101.5, 100]);
  });

  it.each(['0', '00/00/0000', '0000-00-00 00:00:00', '  /  /', 'N/A', 'Não possui', '\0\0'])(
    'has no spouse born on %j',
    async (text) => {
      const [member] = await membersOf(lines(HEADINGS, `9,retired,F,1950-01-01,,,900,${text},`));
      expect(member.spouse).toBeUndefined();
    },
  );
});

describe('what is not a member', () => {
  it.each([
    [',,,,,15001.50,,,', /^Total/],
    ['3,,,,,15001.50,,,', /^Total/],
    ['Total de participantes: 3', /^Total/],
    ['Fonte: folha de dezembro', /^Note/],
    [',,M/F,dd/mm/aaaa,,(R$),,,anos', /^Note/],
    [',Ativo Total,,,,15001.50,,,', /^Total/],
    ['Página 2 de 3,,,,,Emitido em 05/01/2026,,,', /^Note/],
    ['3 registros', /^Note/],
    ['05/01/2026 10:33', /^Note/],
    ['=======', /^Empty/],
    [',,,,,,,,', /^Empty/],
    [HEADINGS, /^The headings again/],
  ])('%s is skipped, and reported', async (row, reason) => {
    const { skipped, problems, read } = await screen(withRows(row));
    expect(skipped).toMatchObject([{ line: 5, reason: { en: saying(reason) } }]);
    expect([problems, read.rows]).toEqual([[], 3]);
  });

  it('warns of a total that the rows do not add up to', async () => {
    const { warnings } = await screen(withRows('Total,,,,,20002.00,,,'));
    expect(warnings).toMatchObject([{ value: '20002.00', cure: saying(/15,001\.50/) }]);
  });

  it.each(['9', '9;active;F;1990-01-01;2015-01-01;4100;;;', '9,,,,,,,,'])(
    '%s might be one, so is rejected',
    async (row) => {
      expect((await screen(withRows(row))).rejected.rows).toBe(1);
    },
  );

  it('does not take a faulty member of the Media department for an average', async () => {
    const { rejected } = await screen(lines('id,status,sex,age,benefit,unit', '1,retired,?,70,900,Media'));
    expect(rejected.rows).toBe(1);
  });
});

describe('a whole file is refused', () => {
  const short = (...rows) => lines('id;status;sex;birth_date;benefit', ...rows);
  it.each([
    ['ambiguous dates', short('1;retired;F;01/02/1950;900'), /Set `date_order`/],
    ['ambiguous amounts', short('1;retired;F;1950-01-01;1.234'), /Set `decimal`/],
    [
      'both decimal marks',
      short(...['1.5', '1,5', '1.234'].map((n) => `1;retired;F;1950-01-01;${n}`)),
      /mixes decimal/,
    ],
    ['both H and F', short(...['H', 'F', 'M'].map((sex) => `1;retired;${sex};1950-01-01;9`)), /both H and F/],
    ['a member above the headings', lines(GOOD[0], HEADINGS, GOOD[1]), /above the headings/],
    ['a second table', withRows('nome,matricula,nascimento,sexo'), /Another table/],
    ['two stray quotes', withRows('"9,retired,F,1950-01-01,,,900,,', '10",retired,F,1950-01-01,,,900,,'), /quotation/],
    ['two columns for a field', lines('id,sex,age,status,Salário,Remuneração'), /More than one column could be salary/],
    ['a hole of zeros', withRows('\0'.repeat(4096)), /zero bytes/],
    ['a web page', '<html><table></table></html>', /Save it as CSV or XLSX/],
    ['no members', lines(HEADINGS), /no members/],
  ])('for %s', async (_, content, words) => {
    const { faults } = await screen(content);
    expect(faults.map(({ message, cure }) => `${message} ${cure}`)).toEqual([saying(words)]);
  });

  it('for dates that a spreadsheet has swapped', async () => {
    const born = (id) => (id % 2 ? '25/04/1950' : { xml: '<c s="1"><v>18387</v></c>' });
    const rows = Array.from({ length: 20 }, (_, id) => [id, 'F', born(id), 900]);
    const { faults } = await screen(xlsx({ Aposentados: [['id', 'sexo', 'nascimento', 'valor'], ...rows] }));
    expect(faults).toMatchObject([{ sheet: 'Aposentados', message: saying(/swapped day and month/) }]);
  });

  it('unless the settings decide, and then the rows against them are rejected', async () => {
    const content = short('1;retired;F;01/02/1950;1.234', '2;retired;F;02/13/1950;1.5');
    const { members, errors } = await screen(content, { date_order: 'dmy', decimal: ',' });
    expect(members).toMatchObject([{ ageMonths: 75 * 12 + 10, amount: 1234 }]);
    expect(errors.map(({ value }) => value)).toEqual(['02/13/1950', '1.5']);
  });
});
