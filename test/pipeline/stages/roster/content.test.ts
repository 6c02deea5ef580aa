import { describe, expect, it } from 'vitest';
import { lines, membersOf, screen, xlsx } from '../../../support/rosters.js';

const ACTIVES = [
  'id,sex,birth_date,hire_date,salary',
  '1,M,1970-01-20,2000-01-20,5000',
  '2,F,1972-02-20,2000-01-20,6000',
];
const RETIRED = ['id,sex,birth_date,benefit', '1,M,1955-01-20,2000', '2,F,1956-01-20,3000'];
const FIRST_RELEASE = { inputVersion: 1 };

/** The rows with one more column: its heading, then its cells. */
const widened = (rows: string[], ...cells: string[]) => lines(...rows.map((row, index) => `${row},${cells[index]}`));
const all = (members: Record<string, unknown>[], key: string) => members.map((member) => member[key]);

describe('a column that is not read', () => {
  it.each([
    ['DOT', '', '2024-06-30', /exit_date: DOT/],
    ['Fecha Baja', '', '30/06/2024', /exit_date: Fecha Baja/],
    ['Dt Óbito', '', '30/06/2024', /death_date: Dt Óbito/],
    ['LWD', '', '30-Jun-2024', /ignore: \[LWD\]/],
    ['X1', '', '20240630', /exits or deaths/],
    ['X1', '', 'Jun-24', /exits or deaths/],
    ['Obs', '', 'foi demitido em março', /exclude/],
    ['Reason', '', 'Voluntary termination', /exclude/],
    ['Motivo', '', 'Despido', /exclude/],
    ['Motif', '', 'Décès', /exclude/],
    ['Desligado', 'N', 'S', /exclude/],
    ['Ativo?', 'S', 'N', /exclude/],
    ['Motivo', '', 'Discapacidad', /retirement_type/],
    ['Gross Salary', '5000', '7000', /columns: \{salary: salary\}/],
  ])('is named once, until it is ignored: %s with "%s" and "%s"', async (column, first, value, cure) => {
    const roster = widened(ACTIVES, column, first, value);
    const { members, warnings } = await screen(roster, { status: 'active' });
    expect(members).toHaveLength(2);
    expect(warnings).toMatchObject([{ line: 3, column, value, cure: expect.stringMatching(cure) }]);
    expect((await screen(roster, { status: 'active', ignore: [column] })).problems).toEqual([]);
  });

  it.each([
    ['Deceased', 'N', 'N'],
    ['Ativo', 'S', 'S'],
    ['Termination date', '9999-12-31', ''],
    ['Nome', 'Ana Boa Morte', 'João Dias'],
    ['Marital', 'Separated', 'Widow'],
    ['Contract term', 'Permanent', 'Fixed'],
    ['Data de adesão', '2001-01-20', '2002-01-20'],
    ['Obs', 'Não desligado', ''],
  ])('raises nothing when harmless: %s', async (...column) => {
    expect((await screen(widened(ACTIVES, ...column), { status: 'active' })).problems).toEqual([]);
  });

  it('is named once when its only date is many chunks down', async () => {
    const rows = Array.from({ length: 60_000 }, (_, row) => `${row},F,1972-02-20,2000-01-20,6000,`);
    for (const row of [50_000, 59_000]) rows[row] += '2024-06-30';
    const { warnings, chunks } = await screen(`${ACTIVES[0]},Z\n${rows.join('\n')}`, { status: 'active' });
    expect(chunks).toBeGreaterThan(1);
    expect(warnings).toMatchObject([{ column: 'Z', line: 50_002 }]);
  });
});

describe('a column that changes the result', () => {
  it.each(['SP_DOB', 'DtNascCjg', 'Fecha nacimiento cónyuge'])('is read as the spouse: %s', async (heading) => {
    const roster = widened(RETIRED, heading, '1985-01-20', '');
    expect(all(await membersOf(roster, { status: 'retired' }), 'spouse')).toMatchObject([
      { ageMonths: 491 },
      undefined,
    ]);
    expect((await membersOf(roster, { status: 'retired' }, FIRST_RELEASE))[0].spouse).toBeUndefined();
  });

  it.each([
    ['tp_aposentadoria', 'Invalidez', 'Idade'],
    ['Tipo de Aposentadoria', 'Apos. Inval.', 'Idade'],
    ['Retirement type', 'Ill-health', 'Non-disability'],
    ['Z', 'Invalidez', 'Tempo de contribuição'],
  ])('is read as the kind of retirement: %s with %s', async (...column) => {
    const roster = widened(RETIRED, ...column);
    expect(all(await membersOf(roster, { status: 'retired' }), 'status')).toEqual(['disabled', 'retired']);
    expect((await membersOf(roster, { status: 'retired' }, FIRST_RELEASE))[0].status).toBe('retired');
  });

  it("does not take a survivor's pension for a kind of retirement", async () => {
    const { errors } = await screen(widened(RETIRED, 'Tipo pensión', 'Viudedad', 'Vejez'), { status: 'retired' });
    expect(errors).toMatchObject([{ line: 2, value: 'Viudedad' }]);
  });

  it.each(['Pensionable Salary', 'Salário de Contribuição'])('is the salary, with a warning: %s', async (heading) => {
    const roster = widened(ACTIVES, heading, '4000', '6000');
    const { members, warnings } = await screen(roster, { status: 'active' });
    expect([all(members, 'amount'), warnings]).toMatchObject([[4000, 6000], [{ column: 'salary', line: 2 }]]);
    const chosen = await screen(roster, { status: 'active', columns: { salary: 'salary' } });
    expect([all(chosen.members, 'amount'), chosen.problems]).toEqual([[5000, 6000], []]);
    expect(all(await membersOf(roster, { status: 'active' }, FIRST_RELEASE), 'amount')).toEqual([5000, 6000]);
  });

  it.each([
    ['age', '56', '40'],
    ['service', '25', '3'],
  ])('is warned of where it disagrees with its date: %s', async (column, agrees, value) => {
    const { members, warnings } = await screen(widened(ACTIVES, column, agrees, value), { status: 'active' });
    expect(members[1]).toMatchObject({ ageMonths: 646, service: 311 / 12 });
    expect(warnings).toMatchObject([{ line: 3, column, value }]);
  });
});

describe('the letter M', () => {
  const file = (first: number, ...sexes: string[]) =>
    lines('Matrícula;Sexo;Idade;Benefício', ...sexes.map((sex, row) => `${first + row};${sex};70;1000`));
  const widows = { 'Pensionistas.csv': file(3, 'M', 'M') };

  it.each([
    ['H', 'MFFF'],
    ['V', 'MFFF'],
    ['F', 'FMMM'],
  ])('follows another file that has it beside %s', async (letter, sexes) => {
    const { members, problems } = await screen({ 'Aposentados.csv': file(1, letter, 'M'), ...widows });
    expect([all(members, 'sex').join(''), problems]).toEqual([sexes, []]);
  });

  it('is decided file by file under input version 1', async () => {
    const members = await membersOf({ 'Aposentados.csv': file(1, 'H', 'M'), ...widows }, {}, FIRST_RELEASE);
    expect(all(members, 'sex').join('')).toBe('MFMM');
  });

  it('is asked about when the other files disagree, or there are none', async () => {
    const mixed = { 'Aposentados.csv': file(1, 'H', 'M'), 'Inválidos.csv': file(5, 'F', 'M'), ...widows };
    expect((await screen(mixed)).faults).toMatchObject([{ file: expect.stringMatching(/Pensionistas/), value: 'M' }]);
    expect((await screen(widows)).warnings).toMatchObject([{ message: expect.stringMatching(/mulher/) }]);
    const told = await screen(widows, { codes: { sex: { M: 'F' } } });
    expect([all(told.members, 'sex'), told.problems]).toEqual([['F', 'F'], []]);
  });
});

describe('a status', () => {
  it("leaves out a leaver whom the config's status would hide, and says so", async () => {
    const roster = widened(ACTIVES, 'Status', 'Active', 'Terminated');
    const { members, excluded, warnings } = await screen(roster, { status: 'active' });
    expect([all(members, 'id'), excluded]).toEqual([['1'], { rows: 1, salaries: 6000, benefits: 0 }]);
    expect(warnings).toMatchObject([{ line: 3, value: 'Terminated' }]);
    expect(await membersOf(roster, { status: 'active' }, FIRST_RELEASE)).toHaveLength(2);
    expect((await screen(roster)).errors).toMatchObject([{ line: 3, cure: expect.stringMatching(/exclude/) }]);
  });

  it("warns of an unknown code that the config's status hides", async () => {
    const { members, warnings } = await screen(widened(ACTIVES, 'Status', 'Active', 'T'), { status: 'active' });
    expect([members.length, warnings]).toMatchObject([2, [{ line: 3, value: 'T' }]]);
  });

  it('does not retire a young "Inativo" unless told to', async () => {
    const roster = lines(
      'id,Situação,sex,age,Valor',
      '1,Inativo,F,29,6000',
      '2,Inativo,M,45,6000',
      '3,Inativo,M,66,6000',
    );
    const { members, errors, warnings } = await screen(roster);
    expect([all(members, 'id'), all(errors, 'line'), all(warnings, 'line')]).toEqual([['2', '3'], [2], [3]]);
    expect(await membersOf(roster, { codes: { status: { Inativo: 'retired' } } })).toHaveLength(3);
    expect(await membersOf(roster, {}, FIRST_RELEASE)).toHaveLength(3);
  });
});

describe('headings', () => {
  it.each([
    ['Activos.csv', 'No. Empleado;Sexo;Fecha de Nacimiento;Fecha de Ingreso;Sueldo Mensual', 'Mujer;20 enero 1970'],
    ['Actifs.csv', "N° matricule;Sexe;Date de naissance;Date d'entrée;Salaire brut mensuel", 'Femme;20 janvier 1970'],
  ])('are read in %s', async (name, headings, cells) => {
    const { members, problems } = await screen({ [name]: lines(headings, `7;${cells};20/01/2000;5000`) });
    expect(members).toMatchObject([
      { id: '7', status: 'active', sex: 'F', ageMonths: 671, service: 311 / 12, amount: 5000 },
    ]);
    expect(problems).toEqual([]);
  });

  it('are listed with the missing fields when none is known', async () => {
    const { faults } = await screen(lines('Bestand', 'Kennung;Geschlecht;Geboren;Rentenhöhe', '1;M;20.01.1950;500'), {
      status: 'retired',
    });
    expect(faults).toMatchObject([
      {
        line: 2,
        message: expect.stringContaining('Kennung, Geschlecht, Geboren, Rentenhöhe'),
        cure: expect.stringContaining('id, sex, birth_date / age, benefit'),
      },
    ]);
  });

  it('give deferred pensions a column of their own', async () => {
    const roster = lines(
      'id,status,sex,age,deferred_pension,pension_in_payment',
      '1,retired,F,69,,18000',
      '2,deferred,M,54,14000,',
    );
    for (const entry of [{}, { columns: { benefit: 'pension_in_payment' } }])
      expect(all(await membersOf(roster, entry), 'amount')).toEqual([18000, 14000]);
  });
});

describe('amounts', () => {
  const roster = (text: string) => lines('id;status;sex;age;benefit', `1;retired;F;70;${text}`);

  it.each([
    ['1,23,456.00', 123456],
    ['₹ 12,34,567.50', 1234567.5],
    ['Rs. 85000', 85000],
    ['Rs.500/-', 500],
    ['Rp 90000', 90000],
    ['1,200.50 MXN', 1200.5],
  ])('are read from %s', async (text, amount) => {
    expect(await membersOf(roster(text), { decimal: '.' })).toMatchObject([{ amount }]);
    expect((await screen(roster(text), { decimal: '.' }, FIRST_RELEASE)).rejected.rows).toBe(1);
  });

  it.each(['ABC 500', '1,2,456.00', '12,34'])('are not read from %s', async (text) => {
    expect((await screen(roster(text), { decimal: '.' })).errors).toMatchObject([{ value: text }]);
  });
});

describe('a workbook', () => {
  const HEADINGS = ['id', 'sex', 'age', 'benefit'];
  const withLast = (formula: string) => ({
    'Retired.xlsx': xlsx({
      Sheet1: [
        HEADINGS,
        [1, 'F', 70, '1000'],
        [2, 'M', 70, 500],
        ['', '', '', { xml: `<c><f>${formula}</f><v>500</v></c>` }],
      ],
    }),
  });

  it.each(['SUM(D2:D3)', 'SUBTOTAL(9,$D$2:$D$3)', 'ROUND(SUM(D2,D3),2)', 'SUM(Staff[benefit])'])(
    'has a total in %s, though it misses the amounts that are text',
    async (formula) => {
      const { read, problems } = await screen(withLast(formula));
      expect(read).toEqual({ rows: 2, salaries: 0, benefits: 1500 });
      expect(problems).toMatchObject([{ severity: 'warning', line: 4 }]);
      expect((await screen(withLast(formula), {}, FIRST_RELEASE)).rejected.rows).toBe(1);
    },
  );

  it.each(['SUM(E4:G4)', 'E4/SUM(E2:E4)'])('has no total in %s', async (formula) => {
    expect((await screen(withLast(formula))).errors).toMatchObject([{ line: 4 }]);
  });

  it('gets one note for ids that restart on each sheet, and still one for a repeat within a sheet', async () => {
    const sheet = (rows: number) => [HEADINGS, ...Array.from({ length: rows }, (_, row) => [row + 1, 'F', 70, 500])];
    const book = xlsx({ Retired: sheet(30), Disabled: sheet(10), Survivors: [...sheet(20), [5, 'F', 70, 500]] });
    const { valued, warnings } = await screen({ 'book.xlsx': book });
    expect(valued.rows).toBe(61);
    expect(warnings).toMatchObject([
      { message: expect.stringMatching(/start again.* 30 in/) },
      { sheet: 'Survivors', line: 22, value: '5' },
    ]);
  });
});

it('finds one death among a thousand different remarks', async () => {
  const rows = Array.from({ length: 1000 }, (_, row) => `${row},F,1956-01-20,3000,ver ficha ${row}`);
  const roster = lines(`${RETIRED[0]},Obs`, ...rows, 'x,F,1956-01-20,3000,faleceu em maio');
  expect((await screen(roster, { status: 'retired' })).warnings).toMatchObject([{ column: 'Obs', line: 1002 }]);
});
