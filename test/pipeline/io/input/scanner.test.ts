import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lastRecordEnd, Scanner } from '../../../../pipeline/io/input/scanner.js';

function scan(text, separator = ',') {
  const scanner = new Scanner(Buffer.from(text), { separator: separator.charCodeAt(0), typed: false });
  const records = [];
  while (scanner.next()) records.push({ line: scanner.line, cells: scanner.texts(), fault: scanner.fault });
  return records;
}

const LINE_ENDS = ['\n', '\r\n', '\r'];
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
const awkward = textOf('a', '7', 'é', '€', '😀', ' ', '"', ',', ';', '\t', '|', ...LINE_ENDS);
const separators = fc.constantFrom(',', ';', '\t', '|');

describe('the scanner', () => {
  it('reads what csv-parse reads, with line ends mixed and quotes wherever they are allowed', () => {
    const record = fc.tuple(fc.array(fc.tuple(awkward, fc.boolean()), { minLength: 2 }), fc.constantFrom(...LINE_ENDS));
    const agrees = (records, delimiter, ended) => {
      const cell = ([text, quoted]) =>
        quoted || /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
      const whole = records.map(([cells, end]) => cells.map(cell).join(delimiter) + end).join('');
      const text = ended ? whole : whole.replace(/\r?\n$|\r$/, '');
      const expected = parse(text, { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true });
      const actual = scan(text, delimiter);
      expect(actual.map(({ cells }) => cells)).toEqual(expected.map((cells) => cells.map((each) => each.trim())));
      expect(actual.filter(({ fault }) => fault)).toEqual([]);
    };
    fc.assert(fc.property(fc.array(record), separators, fc.boolean(), agrees), { numRuns: 1000 });
  });

  it('finds the same records and lines in any text, wherever a block ends', () => {
    const pieces = fc.array(awkward).map((parts) => Buffer.from(parts.join('')));
    const same = (bytes, separator, at) => {
      const cut = lastRecordEnd(bytes.subarray(0, at % (bytes.length + 1)), separator.charCodeAt(0));
      const [before, after] = [bytes.subarray(0, cut), bytes.subarray(cut)];
      const passed = before.toString().match(/\r\n|\r|\n/g)?.length ?? 0;
      const rest = scan(after, separator).map((record) => ({ ...record, line: record.line + passed }));
      expect([...scan(before, separator), ...rest]).toEqual(scan(bytes, separator));
    };
    fc.assert(fc.property(pieces, separators, fc.nat(), same), { numRuns: 3000 });
  });

  it('keeps a quotation mark within a cell, as Excel does', () => {
    expect(scan('5" disk,Ana "Bia" Sá\n')[0].cells).toEqual(['5" disk', 'Ana "Bia" Sá']);
  });

  it('marks a quotation mark that is never closed', () => {
    expect(scan('a,b\nc,"d\ne,f\n').map(({ line, fault }) => [line, fault])).toEqual([
      [0, undefined],
      [1, 'openQuote'],
    ]);
  });
});
