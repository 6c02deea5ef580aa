import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvDialect, csvLine, csvText, toCsv } from '../../../../pipeline/io/output/csv.js';

const [en, pt] = [csvDialect('en'), csvDialect('pt-BR')];

test('each language has its separator and decimal mark', () => {
  expect(csvLine(['a,b', 1234.5, undefined, null], en)).toBe('"a,b",1234.5,,\n');
  expect(csvLine(['a,b', 1234.5, 'c;d'], pt)).toBe('a,b;1234,5;"c;d"\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '  =1'])('%j stays text', (text) => {
  expect(csvText(text, en)).toBe(`'${text}`);
});

test('decimals are fixed for all columns or for each, and zero has no sign', () => {
  expect(csvLine([-0.004, -0, -0.006, 2], en, 2)).toBe('0.00,0.00,-0.01,2.00\n');
  expect(csvLine([0.1 + 0.2, 1 / 3, -0.2], pt, [undefined, 4, 0])).toBe('0,30000000000000004;0,3333;0\n');
});

test.each([NaN, Infinity, -Infinity])('%d is refused', (value) => {
  expect(() => csvLine([value], en)).toThrow(/cannot hold/);
});

test('there is a byte-order mark only for an accent, or when asked for', () => {
  expect(toCsv([['é'], [1]], en)).toBe('\ufeffé\n1\n');
  expect(toCsv([['e'], [1]], en)).toBe('e\n1\n');
  expect(toCsv([['é']], en, { byteOrderMark: true })).toBe('\ufeffé\n');
});

test('another parser reads back any text and number', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé=-,;"\n\r\t 1') });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(fc.constantFrom(en, pt), text, number, (dialect, given, value) => {
      const [[read, digits]] = parse(csvLine([given, value], dialect), { delimiter: dialect.separator });
      expect(read.replace(/^'/, '')).toBe(given);
      expect(read).not.toMatch(/^\s*[=-]/);
      expect(Number(digits.replace(',', '.')) === value).toBe(true);
    }),
  );
});
