import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readBook } from '../../../../pipeline/commands/calc/book.js';
import { folderWith } from '../../../support/files.js';

const bookOf = (content) => readBook(join(folderWith({ 'cases.csv': content }), 'cases.csv'));
const CASES = 'id,function,ages,rate,amount\n1,annuity,65,0.05,1000\n2,annuity,60,0.05,2000\n';

it.each([
  ['Total,,,,3000', [4]],
  ['TOTAL GERAL,,,,2999', [4]],
  [',,,,3000', [4]],
  [',Soma,,,3000', [4]],
  ['Subtotal,,,,3000\n3,annuity,70,0.05,500\nGrand total,,,,3500', [4, 6]],
  ['Total Seguros,annuity,70,0.05,500', []],
  ['3,annuity,70,0.05,3000', []],
  ['3,,,,500', []],
])('after two cases, %j has totals on lines %j', async (more, lines) => {
  const { rows, warnings } = await bookOf(CASES + more);
  expect(warnings.map(({ line, message }) => [line, message])).toEqual(
    lines.map((line) => [line, 'Left out: a row of totals.']),
  );
  expect(rows).toHaveLength(2 + more.split('\n').length - lines.length);
});

it.each([',', ';', '\t'])('keeps the bar between two tables in a file parted by %j', async (separator) => {
  const cells = ['at-2000-basic-male | at-2000-basic-female', '65 62', 'last'];
  const { rows } = await bookOf(
    [['table', 'ages', 'status'], cells, cells, cells, cells].map((row) => row.join(separator)).join('\n'),
  );
  expect(rows.map((row) => row.cells.map(({ text }) => text))).toEqual(Array(4).fill(cells));
});

it('lists the headings that it does not know', () =>
  expect(bookOf('produto,idade,juros\nannuity,65,0.05')).rejects.toThrow(
    'This one has "produto", "idade", "juros", and lacks function, ages, rate. Rename "produto" to function, "idade" to ages',
  ));
