import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MonthCounter, serialToDate } from '../../../../pipeline/io/input/calendar.js';
import { DateParser, NoDate } from '../../../../pipeline/io/input/date-parser.js';
import { Evidence } from '../../../../pipeline/io/input/evidence.js';
import { NumberParser } from '../../../../pipeline/io/input/number-parser.js';

const { none, first, second, ambiguous } = Evidence;

function read(parser, text, format = first) {
  const bytes = Buffer.from(text);
  return [parser.parse(bytes, 0, bytes.length, format), parser.evidence];
}

describe('numbers', () => {
  it.each([
    ['1234', 1234, none],
    ['1,234.56', 1234.56, first],
    ['R$\u00a01.234,56', 1234.56, second],
    ['1 234,56 €', 1234.56, second],
    ["1'234.56", 1234.56, first],
    ['1.234.567', 1234567, second],
    ['0,125', 0.125, second],
    ['1234.567', 1234.567, first],
    ['1.234', 1.234, ambiguous],
    ['(1.234,50)', -1234.5, second],
    ['-R$ 12,50', -12.5, second],
    ['12,50-', -12.5, second],
    ['1,234E+03', 1234, second],
    ['7,5%', 0.075, second],
  ])('reads %s', (text, ...expected) => expect(read(new NumberParser(), text)).toEqual(expected));

  it.each(['1.23.4', '12,34,56', '1,234.567,8', '12 34', '1e', '0x10', 'Infinity', '5 mil', '1/2', '--5', '.'])(
    'refuses %s',
    (text) => expect(read(new NumberParser(), text)[0]).toBeNaN(),
  );

  it.each([
    ['en-US', 'USD', first],
    ['en-GB', 'GBP', first],
    ['pt-BR', 'BRL', second],
    ['pt-PT', 'EUR', second],
  ])('reads back to the last bit what Intl writes for %s', (locale, currency, format) => {
    const styles = [{}, { useGrouping: false }, { style: 'currency', currency }];
    const writers = fc.constantFrom(...styles.map((style) => new Intl.NumberFormat(locale, style)));
    fc.assert(
      fc.property(fc.integer({ min: -1e12, max: 1e12 }), writers, (cents, writer) => {
        expect(read(new NumberParser(), writer.format(cents / 100), format)[0]).toBe(cents / 100);
      }),
      { numRuns: 500 },
    );
  });
});

describe('dates', () => {
  it('gives each serial number from March 1900 to 2200 the date that `Date` gives it', () => {
    const serials = Array.from({ length: 110_000 }, (_, day) => 61 + day);
    const expected = (serial) => {
      const date = new Date(Date.UTC(1899, 11, 30 + serial));
      return date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
    };
    expect(serials.filter((serial) => serialToDate(serial, false) !== expected(serial))).toEqual([]);
  });

  it('reads ten characters as it reads them with a time, which takes the longer way', () => {
    const full = fc.stringMatching(/^(?:[12][90]\d\d[-/.][01]\d[-/.][0-3]\d|[0-3]\d[-/.][0-3]\d[-/.][12][90]\d\d)$/);
    const agrees = (date, at, slip, format) => {
      const text = (date.slice(0, at) + slip + date.slice(at + slip.length)).slice(0, 10);
      expect(read(new DateParser(1930), text, format)).toEqual(read(new DateParser(1930), `${text} 00:00`, format));
    };
    const slips = fc.constantFrom('', '7', '-', ':', 'x');
    fc.assert(fc.property(full, fc.nat(9), slips, fc.constantFrom(first, second), agrees), { numRuns: 2000 });
  });

  it.each([
    ['1985-04-02', 19850402, none],
    ['1985-04-02T00:00:00.000Z', 19850402, none],
    ['19850402', 19850402, none],
    ['25041985', 19850425, first],
    ['25.4.1985 0:00', 19850425, first],
    ['4/25/1985 12:00:00 AM', 19850425, second],
    ['02/04/1985', 19850402, ambiguous],
    ['04/04/1985', 19850404, none],
    ['1º de março de 1985', 19850301, none],
    ['02-FEV-1985', 19850202, none],
    ['April 2nd, 1985', 19850402, none],
    ['29/02/2000', 20000229, first],
    ['29/02/1900', NoDate.impossible, none],
    ['02/04/85', NoDate.twoDigitYear, none],
    ['04/1985', NoDate.unreadable, none],
    ['02/04/19855', NoDate.unreadable, none],
  ])('reads %s', (text, ...expected) => expect(read(new DateParser(), text)).toEqual(expected));

  it('puts two-digit years in the century that it is given', () => {
    expect(['13/01/30', '13/01/29'].map((text) => read(new DateParser(1930), text)[0])).toEqual([19300113, 20290113]);
  });

  it("knows Excel's two calendars, and its 29 February 1900", () => {
    expect([59, 60, 61, 36526.75].map((serial) => serialToDate(serial, false))).toEqual([
      19000228, 0, 19000301, 20000101,
    ]);
    expect(serialToDate(35064, true)).toBe(20000101);
  });

  it("lets a month's last day complete any month", () => {
    expect(new MonthCounter(20250228).since(20250131)).toBe(1);
    expect(new MonthCounter(20240228).since(20240131)).toBe(0);
  });
});
