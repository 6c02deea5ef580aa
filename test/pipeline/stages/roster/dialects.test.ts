import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { lines, screen, xlsx } from '../../../support/rosters.js';

const { constantFrom: oneOf, integer } = fc;
const pad = (number) => String(number).padStart(2, '0');
const dateIn = (min, max) =>
  fc.tuple(integer({ min, max }), integer({ min: 1, max: 12 }), integer({ min: 1, max: 28 }));
const monthsSince = ([year, month]) => 12 * (2025 - year) + 12 - month;

const member = fc.record({
  id: fc.stringMatching(/^(?:0\d{1,5}|[A-Zçé]{1,3}[-/;,]?\d{1,3})$/),
  status: oneOf('active', 'deferred', 'retired', 'disabled', 'beneficiary'),
  sex: oneOf('F', 'M'),
  birth: dateIn(1930, 1980),
  hire: dateIn(1996, 2025),
  cents: fc.oneof(
    integer({ min: 1, max: 2e8 }),
    integer({ min: 1, max: 9999 }).map((whole) => 100 * whole),
  ),
  spouse: fc.option(dateIn(1930, 1999), { nil: undefined }),
  remark: oneOf('', 'José "Zé" d’Ávila', 'ver ficha; pasta 2, gaveta 3', 'duas\nlinhas', 'Total', 'a|b\tc'),
});

const FIELDS = ['id', 'status', 'sex', 'birth', 'hire', 'salary', 'benefit', 'spouse', 'remark'];
const HEADINGS = [
  'id,status,sex,birth_date,hire_date,salary,benefit,spouse_birth_date,remark',
  'Matrícula,Situação,Sexo,Data de Nascimento,Data de Admissão,Salário (R$),Valor do Benefício,Nasc. Cônjuge,Obs.',
  'nr_matricula,situacao,sexo,dt_nasc,dt_adm,vl_salario,vl_beneficio,dt_nasc_conjuge,obs',
  'N.º Colaborador,Estado,Género,Nascimento,Admissão,Vencimento Base,Pensão,Data Nascimento Cônjuge,Notas',
  "Employee No,Member Status,Gender,DOB,Date of Hire,Pensionable Salary,Pension,Spouse's Date of Birth,Notes",
];
const WORDS = [
  {},
  { active: 'Ativo', deferred: 'BPD', retired: 'Aposentado(a)', disabled: 'Inválido', beneficiary: 'Pensionista' },
  { active: 'Activo', deferred: 'Diferido', retired: 'Reformada', disabled: 'Invalidez', F: 'Feminino', M: 'Masc.' },
  { retired: 'Retiree', beneficiary: 'Survivor', F: 'Female', M: 'Male' },
];
const intl = (locale, options) => (value) => value.toLocaleString(locale, options);
const MONEY = [
  ['.', String],
  ['.', intl('en-US')],
  ['.', intl('en-GB', { style: 'currency', currency: 'GBP' })],
  [',', intl('pt-BR')],
  [',', intl('pt-BR', { style: 'currency', currency: 'BRL' })],
  [',', intl('pt-PT', { style: 'currency', currency: 'EUR' })],
];
const utc = ([year, month, day]) => new Date(Date.UTC(year, month - 1, day));
const DATES = [
  ['dmy', ([y, m, d]) => `${y}-${pad(m)}-${pad(d)}`],
  ['dmy', ([y, m, d]) => `${y}${pad(m)}${pad(d)}`],
  ['dmy', ([y, m, d]) => `${pad(d)}/${pad(m)}/${y}`],
  ['dmy', ([y, m, d]) => `${d}.${m}.${y} 00:00:00`],
  ['mdy', ([y, m, d]) => `${m}/${d}/${y}`],
  ['dmy', (date) => intl('pt-BR', { dateStyle: 'long', timeZone: 'UTC' })(utc(date))],
  ['mdy', (date) => intl('en-US', { dateStyle: 'medium', timeZone: 'UTC' })(utc(date))],
];

const dialect = fc.record({
  container: fc.oneof({ arbitrary: oneOf('csv', 'csv', 'csv', 'xlsx'), weight: 40 }, oneOf('biff8')),
  encoding: oneOf('utf-8', 'windows-1252', 'utf-16le', 'utf-16be'),
  addBOM: fc.boolean(),
  separator: oneOf(',', ';', '\t', '|'),
  lineEnd: oneOf('\n', '\r\n', '\r'),
  quoteAll: fc.boolean(),
  typed: fc.boolean(),
  date1904: fc.boolean(),
  order: fc.shuffledSubarray(FIELDS, { minLength: FIELDS.length }),
  headings: oneOf(...HEADINGS),
  words: oneOf(...WORDS),
  letters: oneOf(
    String,
    (text) => text.toUpperCase(),
    (text) => ` ${text.toLowerCase()} `,
  ),
  money: oneOf(...MONEY),
  dates: oneOf(...DATES),
  nothing: oneOf('', '-', 'NULL'),
  titles: oneOf([], [['Fundação Exemplo, base de 2025'], []], [['Data-base:', '31/12/2025']]),
  total: oneOf(undefined, '', 'TOTAL GERAL'),
  gap: fc.nat(30),
});

function rowsOf(members, { container, order, headings, words, letters, money, dates, nothing, total, ...rest }) {
  const typed = container !== 'csv' && rest.typed;
  const amount = (cents) => (typed ? cents / 100 : money[1](cents / 100));
  const serial = (date) => (utc(date) - (rest.date1904 ? utc([1904, 1, 1]) : utc([1899, 12, 30]))) / 864e5;
  const date = (parts) => (typed ? { t: 'n', v: serial(parts), z: 'dd/mm/yyyy' } : dates[1](parts));
  const column = (status) => (status === 'active' ? 'salary' : 'benefit');
  const body = members.map(({ id, status, sex, birth, hire, cents, spouse, remark }) => {
    const cells = { id, remark, birth: date(birth), spouse: spouse && date(spouse), [column(status)]: amount(cents) };
    Object.assign(cells, { status: letters(words[status] ?? status), sex: letters(words[sex] ?? sex) });
    return order.map((field) => (field === 'hire' && status === 'active' ? date(hire) : (cells[field] ?? nothing)));
  });
  const sum = (field) => members.reduce((all, each) => all + (column(each.status) === field ? each.cents : 0), 0);
  const sums = { id: total, salary: amount(sum('salary')), benefit: amount(sum('benefit')) };
  return [
    ...rest.titles,
    order.map((field) => letters(headings.split(',')[FIELDS.indexOf(field)])),
    ...body.toSpliced(rest.gap, 0, []),
    ...(total === undefined ? [] : [order.map((field) => sums[field] ?? '')]),
  ];
}

function fileOf(rows, { container, encoding, addBOM, separator, lineEnd, quoteAll, date1904 }) {
  if (container !== 'csv') {
    const book = { ...utils.book_new(utils.aoa_to_sheet(rows), 'Plan1'), Workbook: { WBProps: { date1904 } } };
    return write(book, { type: 'buffer', bookType: container, bookSST: addBOM });
  }
  const cell = (text) =>
    quoteAll || /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  return iconv.encode(rows.map((row) => row.map(cell).join(separator) + lineEnd).join(''), encoding, { addBOM });
}

it('gets a random roster back from a random dialect, or asks for a setting and then does', async () => {
  let asked = 0;
  const roundTrip = async (members, style) => {
    const file = fileOf(rowsOf(members, style), style);
    let found = await screen(file);
    if (found.faults.length > 0) {
      asked++;
      for (const { cure } of found.faults) expect(cure).toMatch(/^Set `(?:decimal|date_order)`/);
      found = await screen(file, { decimal: style.money[0], date_order: style.dates[0] });
    }
    expect([...found.faults, ...found.errors]).toEqual([]);
    expect(found.members).toMatchObject(
      members.map(({ id, status, sex, birth, hire, cents, spouse }) => ({
        ...{ id, status, sex, ageMonths: monthsSince(birth), amount: cents / 100 },
        // Service runs to the end of 31 December, which completes one more month for those hired on the 1st.
        service: status === 'active' ? (monthsSince(hire) + Number(hire[2] === 1)) / 12 : 0,
        spouse: spouse && !['active', 'beneficiary'].includes(status) ? { ageMonths: monthsSince(spouse) } : undefined,
      })),
    );
  };
  const numRuns = Number(process.env.RUNS ?? 400);
  await fc.assert(fc.asyncProperty(fc.array(member, { minLength: 1, maxLength: 25 }), dialect, roundTrip), { numRuns });
  expect(asked).toBeLessThan(numRuns / 10);
});

const ROWS = [HEADINGS[0], '1,active,F,1980-01-02,2000-03-04,"1,500.25",,,', '2,retired,M,25/06/1950,,,900,1/2/1955,é'];
const cells = ROWS.map((row) => row.replace('"1,500.25"', '1500.25').split(','));

it.each([
  ['nothing', Buffer.alloc(0)],
  ['a CSV file', Buffer.from(lines(...ROWS))],
  ['UTF-16', iconv.encode(lines(...ROWS), 'utf-16')],
  ['an XLSX file', xlsx({ A: cells })],
])('accounts for random bytes written over or after %s, and never throws', async (_, original) => {
  const byte = fc.oneof(fc.nat(255), oneOf(...Buffer.from('",;\n\r0-.')));
  const accounts = async (changes, tail) => {
    const bytes = Buffer.concat([original, Buffer.from(tail)]);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    const { faults, members, read, rejected } = await screen(bytes);
    if (faults.length > 0) return;
    expect(read.rows).toBe(members.length + rejected.rows);
    for (const { ageMonths, service, amount } of members)
      expect(ageMonths + service + amount).toBeGreaterThanOrEqual(0);
  };
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), byte), { maxLength: 6 });
  const tail = fc.array(byte, { maxLength: 200, size: original.length > 0 ? 'small' : 'max' });
  await fc.assert(fc.asyncProperty(changes, tail, accounts), { numRuns: Number(process.env.RUNS ?? 200) });
});
