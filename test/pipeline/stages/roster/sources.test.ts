import { basename } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { lines, membersOf, screen, xlsx } from '../../../support/rosters.js';

const saying = (words) => expect.stringMatching(words);
const HEADINGS = ['Matrícula', 'Sexo', 'Nascimento', 'Admissão', 'Valor'];
const row = (id) => [id, 'F', '25/04/1960', '25/04/1990', '900,50'];
const table = (id = '1') => [HEADINGS, row(id)];
const plus = (heading, ...cells) => [[...HEADINGS, heading], ...cells.map((cell, id) => [...row(`${id}`), cell])];
const csv = (rows) => lines(...rows.map((cells) => cells.join(';')));
const statuses = async (...given) => (await membersOf(...given)).map(({ status }) => status);

describe('the status', () => {
  it.each([
    ['base_ativos_2025', 'active'],
    ['BaseAtivos', 'active'],
    ['Fundo de Pensão - Ativos', 'active'],
    ['SERVIDORES', 'active'],
    ['Servidores inativos', 'retired'],
    ['Aposentados por invalidez', 'disabled'],
    ['BPD', 'deferred'],
    ['Pensionistas', 'beneficiary'],
  ])('comes from the name %s', async (name, status) => {
    expect(await statuses({ [`${name}.csv`]: csv(table()) })).toEqual([status]);
    expect(await statuses({ [`${name}.xlsx`]: xlsx({ Plan1: table() }) })).toEqual([status]);
    expect(await statuses({ 'ativos.xlsx': xlsx({ [name]: table() }) })).toEqual([status]);
  });

  it.each(['Aposentados e pensionistas', 'Assistidos', 'Ativos e assistidos', 'Não ativos', 'Desligados'])(
    'is asked for on the sheet %s, whatever the file is called',
    async (name) => {
      const { faults } = await screen({ 'servidores.xlsx': xlsx({ [name]: table() }) });
      expect(faults).toMatchObject([{ sheet: name, message: saying(/gives the status/) }]);
    },
  );

  it("does not run on past another group's title", async () => {
    const faultsWith = async (...rows) => (await screen({ 'ativos.csv': csv([...table(), ...rows]) })).faults;
    expect(await faultsWith(['Relação de aposentados'], row('2'))).toMatchObject([
      { line: 3, message: saying(/title/) },
    ]);
    expect(await faultsWith(['Exclui aposentados'])).toEqual([]);
  });

  it('is found by its words under any heading', async () => {
    const content = csv(
      plus('Grupo', 'Ativo', 'Aposentadoria por idade', 'Aposentado (invalidez)', 'Pensão por morte'),
    );
    expect(await statuses(content)).toEqual(['active', 'retired', 'disabled', 'beneficiary']);
  });

  it('is doubted when such a column disagrees with the name', async () => {
    const { warnings } = await screen({ 'servidores.csv': csv(plus('Grupo', 'Ativo', 'Aposentado')) });
    expect(warnings).toMatchObject([{ column: 'Grupo', message: saying(/looks like status/) }]);
  });

  it('is not taken from a column that calls pensions in payment active', async () => {
    const files = { 'aposentados.csv': csv(plus('Situação', 'Ativo')) };
    expect((await screen(files)).faults).toMatchObject([{ column: 'Situação', message: saying(/calls them active/) }]);
    expect(await statuses(files, { status: 'retired', columns: { status: null } })).toEqual(['retired']);
  });
});

describe('a workbook or folder', () => {
  it('has every roster read, and all else reported', async () => {
    const { members, skipped, faults } = await screen({
      'ativos.csv': csv(table('a')),
      'assistidos.xlsx': xlsx({ 'Leia-me': [['Base de 2025']], Aposentados: table('b'), Pensionistas: table('c') }),
      '~$assistidos.xlsx': 'lock',
      'carta.pdf': '%PDF',
    });
    expect([faults, members.map(({ id }) => id)]).toEqual([[], ['b', 'c', 'a']]);
    expect(skipped.map(({ file, sheet }) => sheet ?? basename(file)).sort()).toEqual(['Leia-me', 'carta.pdf']);
  });

  it("has one file's faults reported along with another's bad rows", async () => {
    const { faults, errors } = await screen({ 'a.xlsx': 'PK\x03\x04', 'ativos.csv': csv(table('')) });
    expect([faults, errors]).toMatchObject([[{ message: saying(/damaged/) }], [{ line: 2, column: 'Matrícula' }]]);
  });

  it.each([
    ['no headings', 'Outros', [row('2')], 'faults', /No row of headings/],
    [
      'no ids',
      'Outros',
      [
        ['Sexo', 'Idade', 'Salário'],
        ['F', 40, 900],
      ],
      'warnings',
      /may hold members/,
    ],
    ['no rows', 'Aposentados', [HEADINGS], 'warnings', /no members under them/],
    ['the dead', 'Falecidos', plus('Situação', 'Aposentado'), 'warnings', /left or died/],
    ['a hidden state', 'BPD', table('2'), 'warnings', /hidden/],
    [
      'a relationship but no amount',
      'Pensionistas',
      [['Id', 'Sexo', 'Nascimento', 'Parentesco', 'Cota'], row('2')],
      'faults',
      /for benefit/,
    ],
  ])('does not pass over a sheet with %s', async (_, sheet, rows, kind, message) => {
    const found = await screen(xlsx({ Ativos: table(), [sheet]: rows }, { hidden: ['BPD'] }));
    expect(found[kind]).toMatchObject([{ sheet, message: saying(message) }]);
  });

  it('has only the named sheets read, and none twice', async () => {
    const book = xlsx({ Um: table('a'), Dois: table('b') });
    const entry = { sheet: 'dois', status: 'retired' };
    expect(await screen(book, entry)).toMatchObject({ members: [{ id: 'b' }], skipped: [{ sheet: 'Um' }] });
    expect((await screen(book, [entry, entry])).faults).toMatchObject([{ message: saying(/twice/) }]);
    expect((await screen(book, { sheet: 'Três' })).faults).toMatchObject([{ cure: 'The sheets are: Um, Dois.' }]);
  });
});

describe('headings', () => {
  it.each([
    [
      ['Matrícula', 'Sexo', 'Nascimento', 'Valor', 'Cônjuge', ''],
      ['', '', '', '', 'Sexo', 'Nascimento'],
    ],
    [
      ['', 'Titular', '', '', 'Cônjuge', ''],
      ['Matrícula', 'Sexo', 'Nascimento', 'Valor', 'Sexo', 'Nascimento'],
    ],
  ])('may take two rows: %j', async (upper, lower) => {
    const book = xlsx({ Aposentados: [['Base'], upper, lower, ['1', 'F', '25/12/1955', 900, 'F', '25/12/1965']] });
    const { members, lines: found, skipped } = await screen(book);
    expect(members).toMatchObject([{ ageMonths: 840, amount: 900, spouse: { sex: 'F', ageMonths: 720 } }]);
    expect([found, skipped.map(({ line }) => line)]).toEqual([[4], [1]]);
  });

  it.each([
    'Member Ref;Gender;D.O.B.;Start Date;Basic Salary 2025',
    'Nº Matrícula;Gênero;Dt. Nasc.;Admissão na Patrocinadora;Salário Real de Contribuição dez/2025',
    'cpf;SEXO;dataNascimento;dataIngresso;Remuneração Bruta em 31/12/2025',
  ])('%s need no mapping', async (headings) => {
    const [member] = await membersOf({ 'ativos.csv': csv([[headings], row('1')]) });
    expect(member).toMatchObject({ id: '1', ageMonths: 65 * 12 + 8, service: 428 / 12, amount: 900.5 });
  });

  it('and codes can be mapped, in any encoding and separator', async () => {
    const content = iconv.encode(lines('Crachá#S#G#Anos#Mês#Valor', '="007"#9#1#70#900#5'), 'cp850');
    const columns = { id: 'Crachá', status: 'S', sex: 'G', age: 'anos', benefit: 'Mês' };
    const codes = { status: { 9: 'retired' }, sex: { 1: 'M' } };
    expect(await membersOf(content, { columns, codes, encoding: 'cp850', separator: '#' })).toMatchObject([
      { id: '007', status: 'retired', sex: 'M', ageMonths: 840, amount: 900 },
    ]);
  });

  it.each([
    [{ columns: { salry: 'Valor' } }, /Did you mean "salary"/],
    [{ columns: { salary: 'Paga' } }, /The headings are: Matrícula/],
    [{ codes: { sex: { 1: 'X' } } }, /Use one of: F, M/],
  ])('refuse the mapping %j', async (entry, cure) => {
    expect((await screen({ 'ativos.csv': csv(table()) }, entry)).faults).toMatchObject([{ cure: saying(cure) }]);
  });

  it.each([
    ['Idade do cônjuge', 13, /looks like spouse_birth_date/],
    ['Data de Óbito', 13, /still valued/],
    ['Pension p.a.', 13, /does not fit 13/],
    ['Benefício anual', 13, /does not fit 13/],
    ['Benefício (mensal)', 1, /does not fit 1 /],
  ])('such as %s are doubted', async (column, perYear, message) => {
    const { warnings } = await screen({ 'aposentados.csv': csv(plus(column, '60')) }, {}, { perYear });
    expect(warnings).toMatchObject([{ column, message: saying(message) }]);
  });
});

describe("a formula's column", () => {
  const using = (columns, content, entry = {}) => screen({ 'ativos.csv': csv(content) }, entry, { columns });

  it.each([
    ['Tempo anterior', ['1.250', '2.5', '5%', ''], [1.25, 2.5, 0.05, NaN]],
    ['tempo_anterior', ['1.250', '2,5'], [1250, 2.5]],
    ['tempo_anterior', ['1.250'], [1250]],
  ])('%s is read in its own format, or else that of its file: %j', async (name, cells, expected) => {
    const { members, sources } = await using({ [name]: 'number' }, plus('Tempo Anterior', ...cells));
    expect(members.map(({ numbers, amount }) => [numbers[name], amount])).toEqual(expected.map((n) => [n, 900.5]));
    expect(sources[0].understood.map(({ en }) => en).join()).not.toMatch(/not read/);
  });

  it('is listed as not read when no formula uses it', async () => {
    const { sources } = await using({}, plus('Tempo Anterior', '1'));
    expect(sources[0].understood.map(({ en }) => en)).toContain('columns not read: Tempo Anterior');
  });

  it.each([
    ['valor', 'number', 'salary'],
    ['sexo', 'text', 'sex'],
  ])('may not be the field %s by accident', async (name, type, field) => {
    const { faults } = await using({ [name]: type }, table());
    expect(faults).toMatchObject([{ file: 'config.yaml', cure: saying(`^Write ${field} instead`) }]);
  });

  it('may be a field when the config says so', async () => {
    const { members, faults } = await using({ valor: 'number' }, table(), { columns: { valor: 'Valor' } });
    expect([faults, members]).toMatchObject([[], [{ amount: 900.5, numbers: { valor: 900.5 } }]]);
  });

  it('must exist, and is missed where actives lack it', async () => {
    expect((await using({ crago: 'text' }, plus('Cargo', 'x'))).faults).toMatchObject([
      { cure: 'Did you mean "cargo"?' },
    ]);
    const book = xlsx({ Ativos: plus('Cargo', 'x'), 'Ativos 2': table('b'), Aposentados: table('c') });
    expect((await screen(book, {}, { columns: { cargo: 'text' } })).warnings).toMatchObject([{ sheet: 'Ativos 2' }]);
  });
});
