import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { readSheets } from '../../../../pipeline/io/input/read-sheets.js';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { withoutField } from '../../../../pipeline/stages/reports/sheets/data.js';
import { describeScreening, rejectedCsvLines } from '../../../../pipeline/stages/roster/read-roster.js';
import { built } from '../../../support/build.js';
import { folderWith } from '../../../support/files.js';
import { lines, screen, xlsx } from '../../../support/rosters.js';

const HEADINGS = 'id,status,sex,Nascimento,hire_date,salary';
const GOOD = [1, 2, 3].map((id) => `${id},active,F,1980-03-25,2005-02-14,4100`);
const withRows = (...rows) => lines(HEADINGS, ...GOOD, ...rows);
const inPortuguese = (problem) => inLanguage(problem, 'pt-BR');
const ENGLISH = /\b(?:the|is|was|of|it|row|binary|undefined|NaN)\b|\[object/i;

function expectPortuguese(problems, code) {
  const problem = problems.find((each) => each.code === code);
  const { message, cure = '' } = inPortuguese(problem);
  expect(problem.message).toMatch(ENGLISH);
  expect(`${message} ${cure}`).not.toMatch(ENGLISH);
}

describe('a problem has a code, and comes in Portuguese', () => {
  it.each([
    ['row.unknownCode', withRows('4,active,X,1980-03-25,2005-02-14,4100')],
    ['row.shortRow', withRows('4,active,F')],
    ['row.repeatedId', withRows(GOOD[0])],
    ['column.conflictingDate', withRows('4,active,F,25/03/1980,,1', '5,active,F,03/25/1980,,1')],
    ['heading.noColumn', lines('id,status,sex,salary', '1,active,F,1')],
    ['rosterSetting.badValue', withRows(), { values: { sex: 'Q' } }],
    ['rosterSetting.badFormula', withRows(), { formulas: { salary: '(salary * 2' } }],
    ['roster.noSuchSheet', xlsx({ Ativos: [[1]] }), { sheet: 'Outra' }],
    ['input.openQuote', withRows('4,active,"F')],
    ['input.notATable', new Uint8Array(64).map((_, at) => at % 7)],
    ['input.damaged', xlsx({ Ativos: [[1]] }).subarray(0, 700)],
  ])('%s', async (code, file, entry = {}) => {
    const { faults, problems } = await screen(file, entry);
    expectPortuguese([...faults, ...problems], code);
  });

  it('from the thread that reads an .xls file', async () => {
    built();
    const book = utils.book_new(utils.aoa_to_sheet([Array(256).fill('x'.repeat(4100))]));
    const file = join(
      folderWith({ 'a.xls': write(book, { type: 'buffer', bookType: 'biff8', bookSST: true }) }),
      'a.xls',
    );
    expectPortuguese((await readSheets(file).catch((error) => error)).problems, 'input.longLine');
  });
});

it("names a column's field in either language, except in a workbook", async () => {
  const [error] = (await screen(withRows('4,active,F,1980-02-31,2005-02-14,4100'))).errors;
  expect([error, inPortuguese(error), withoutField(error, 'pt-BR')].map(({ message }) => message)).toEqual([
    'There is no such date (birth_date).',
    'Esta data não existe (birth_date).',
    'Esta data não existe.',
  ]);
  const row = { file: 'a.csv', line: 5, id: '4', problems: [error], headings: [], cells: [] };
  expect(rejectedCsvLines([row], 'pt-BR')).toContain(';Nascimento = 1980-02-31: Esta data não existe (birth_date).;');
});

it('writes amounts and the account of the screening as each language does', async () => {
  const screening = await screen(withRows('4,active,F,1980-03-25,2005-02-14,410000.5', 'Total,,,,,1000'));
  const [outlier, total] = screening.warnings;
  expect([outlier.value, inPortuguese(outlier).value]).toEqual(['410,000.50', '410.000,50']);
  expect(inPortuguese(total).cure).toContain('Elas somam 422.300,50.');
  expect(describeScreening(screening, 'pt-BR').join('\n')).toMatch(/cabeçalho na linha 1[^]*Ignorado/);
  expect(describeScreening(screening, 'en').join('\n')).toMatch(/headings on line 1[^]*Skipped/);
});
