import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readSheets } from '../../../../pipeline/io/input/read-sheets.js';
import { folderWith } from '../../../support/files.js';
import { xlsx } from '../../../support/rosters.js';

const sheetsOf = (bytes, name = 'book.xlsx') => readSheets(join(folderWith({ [name]: bytes }), name));
const shown = ({ cells }) => cells.map(({ type, text }) => `${type} ${text}`.trim());

const CELLS = [
  ['a shared text in runs, without its phonetic guide', '<c t="s"><v>0</v></c>', 'text João'],
  ['an escaped line break', '<c t="s"><v>1</v></c>', 'text a\nb'],
  ['inline runs', '<c t="inlineStr"><is><r><t>A&amp;</t></r><r><t>B</t></r></is></c>', 'text A&B'],
  ["a formula's number", '<c><f>1+1</f><v>2</v></c>', 'number 2'],
  ["a formula's text", '<c t="str"><f>"0"&amp;7</f><v>07</v></c>', 'text 07'],
  ['a formula that was never calculated', '<c><f>1+1</f><v/></c>', 'error #UNCALCULATED'],
  ['an error', '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'error #DIV/0!'],
  ['a date with a time', '<c s="1"><v>36526.5</v></c>', 'date 2000-01-01'],
  ['a date in the strict format', '<c t="d"><v>2000-01-01T00:00:00</v></c>', 'date 2000-01-01'],
  ['a code padded by its format', '<c s="2"><v>7</v></c>', 'number 00007'],
  ['money whose format has the letters of a date', '<c s="3"><v>1.2345E3</v></c>', 'number 1234.5'],
];
const strings = ['<r><t>Jo</t></r><r><rPr><b/></rPr><t>ão</t></r><rPh><t>x</t></rPh>', '<t>a_x000A_b</t>'];

describe.each(['', 'x'])('XLSX with the prefix "%s"', (prefix) => {
  it.each(CELLS)('reads %s', async (_, xml, expected) => {
    const [{ rows }] = await sheetsOf(xlsx({ A: [[{ xml }]] }, { strings, prefix }));
    expect(rows.map(shown)).toEqual([[expected]]);
  });
});

describe('XLSX', () => {
  it.each(['1', 'true'])('counts from 1904 when date1904 is %s', async (date1904) => {
    const [{ rows }] = await sheetsOf(xlsx({ A: '<row><c s="1"><v>35064</v></c></row>' }, { date1904 }));
    expect(shown(rows[0])).toEqual(['date 2000-01-01']);
  });

  it('places rows and cells with and without references', async () => {
    const A = '<row r="3"><c r="B3"><v>1</v></c><c><v>2</v></c></row><row><c/><c><v>3</v></c></row>';
    const [{ rows }] = await sheetsOf(xlsx({ A }));
    expect(rows.map((row) => [row.line, ...shown(row)])).toEqual([
      [3, 'empty', 'number 1', 'number 2'],
      [4, 'empty', 'number 3'],
    ]);
  });

  it('keeps accents and line numbers across blocks', async () => {
    const texts = Array.from({ length: 9000 }, (_, row) => `ação çãõé€ ${row}\nçãõ`);
    const [{ rows }] = await sheetsOf(xlsx({ A: texts.map((text) => [text]) }));
    expect(rows.map(({ line, cells }) => [line, cells[0].text])).toEqual(texts.map((text, row) => [row + 1, text]));
  });

  it.each(['le', 'be'])('reads a sheet in UTF-16%s', async (order) => {
    const parts = unzipSync(xlsx({ A: [['João'], ['Sá']] }));
    const sheet = Buffer.from(`\ufeff${Buffer.from(parts['xl/sheet0.xml'])}`, 'utf16le');
    const [{ rows }] = await sheetsOf(zipSync({ ...parts, 'xl/sheet0.xml': order === 'be' ? sheet.swap16() : sheet }));
    expect(rows.map(shown)).toEqual([['text João'], ['text Sá']]);
  });

  it('refuses a part that cannot be unpacked', async () => {
    const bytes = Buffer.from(xlsx({ A: [[1]] }));
    // The packed data follows the part's name. These bits start a block of a type that does not exist.
    bytes[bytes.indexOf('xl/sheet0.xml') + 'xl/sheet0.xml'.length] = 0b111;
    await expect(sheetsOf(bytes)).rejects.toThrow(/damaged.*invalid block type/);
  });

  it('refuses a part in which a digit has changed', async () => {
    const bytes = Buffer.from(zipSync(unzipSync(xlsx({ A: [[123456]] })), { level: 0 }));
    bytes.write('9', bytes.indexOf('123456'));
    await expect(sheetsOf(bytes)).rejects.toThrow(/damaged.*CRC/);
  });

  it('refuses a file that is cut short', async () => {
    await expect(sheetsOf(xlsx({ A: [[1]] }).subarray(0, 700))).rejects.toThrow(/damaged, cut short/);
  });
});

it.each([false, true])('reads .xls by its content, with date1904 %s', async (date1904) => {
  const date = { t: 'n', v: date1904 ? 35064 : 36526, z: 'dd/mm/yyyy' };
  const book = utils.book_new(utils.aoa_to_sheet([[], ['João', 1234.5, date, { t: 'e', v: 0x2a }]]), 'Inválidos');
  book.Workbook = { WBProps: { date1904 } };
  const [{ name, rows }] = await sheetsOf(write(book, { type: 'buffer', bookType: 'biff8' }), 'named.csv');
  expect([name, rows[0].line]).toEqual(['Inválidos', 2]);
  expect(shown(rows[0])).toEqual(['text João', 'number 1234.5', 'date 2000-01-01', 'error #N/A']);
});

it('refuses an .xls file that is cut short, or that sends its library round in circles', async () => {
  const rows = [
    ['id', 'status', 'sex', 'age', 'benefit'],
    ['1', 'retired', 'F', 70, 100],
  ];
  const bytes = write(utils.book_new(utils.aoa_to_sheet(rows)), { type: 'buffer', bookType: 'biff8' });
  await expect(sheetsOf(bytes.subarray(0, 1500))).rejects.toThrow(/damaged/);
  // These make a cell into a formula with no end.
  await expect(sheetsOf(Object.assign(bytes, { 1256: 186, 2177: 155, 2322: 6 }))).rejects.toThrow(/damaged/);
});
