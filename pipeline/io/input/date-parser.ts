import { fold } from '../../../src/fold.js';
import { makeDate } from './calendar.js';
import { decode } from './decode.js';
import { Evidence, type Format } from './evidence.js';
import type { InputVersion } from './source.js';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export function dateFormat(order: DateOrder): Format {
  return order === 'dmy' ? Evidence.first : Evidence.second;
}

/** Why a text gave no date. */
export const NoDate = { impossible: 0, unreadable: -1, twoDigitYear: -2 } as const;

const [SPACE, DASH, SLASH, ZERO, LETTER_T] = [32, 45, 47, 48, 84];
const FULL_LENGTH = 10;
const MONTH_NAMES = [
  'january february march april may june july august september october november december',
  'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
].flatMap((names) => names.split(' '));
const FIRST_MONTH_NAMES = MONTH_NAMES.slice(0, 24);
const TIME = /(?:t|,? )\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|[+-]\d\d(?::?\d\d)?)?$/;
const FILLER =
  /\b(?:de|of|(?:mon|tues|wednes|thurs|fri|satur|sun)day|[a-z]+-feira|sabado|domingo)\b|(?<=\d)(?:st|nd|rd|th|º)/g;

/** Reads dates as people type them. It keeps what the last one showed, so that no call allocates a result. */
export class DateParser {
  evidence: Evidence = Evidence.none;
  private readonly parts = new Int32Array(3);
  private readonly widths = new Int32Array(3);

  /** @param firstYear The earliest year that two digits can mean. Without it they are refused. */
  constructor(
    private readonly firstYear?: number,
    private readonly version: InputVersion = 2,
  ) {}

  /** YYYYMMDD, or a `NoDate`. `format` settles a date such as 01/02/2000; any other is read the one way it can be. */
  parse(bytes: Buffer, start: number, end: number, format: Format): number {
    this.evidence = Evidence.none;
    const date = end - start === FULL_LENGTH ? this.parseFull(bytes, start, format) : NoDate.unreadable;
    return date === NoDate.unreadable ? this.parseNumbers(bytes, start, end, format) : date;
  }

  /** Nearly every date is like 2000-01-31 or 31/01/2000, which need no loop. */
  private parseFull(bytes: Buffer, start: number, format: Format): number {
    const yearFirst = isSeparator(bytes[start + 4]);
    const yearAt = yearFirst ? start : start + 6;
    const restAt = yearFirst ? start + 5 : start;
    const year = 100 * twoDigits(bytes, yearAt) + twoDigits(bytes, yearAt + 2);
    const first = twoDigits(bytes, restAt);
    const second = twoDigits(bytes, restAt + 3);
    const separated = isSeparator(bytes[restAt + 2]) && (yearFirst || isSeparator(bytes[start + 5]));
    if (!separated || (year | first | second) < 0) return NoDate.unreadable;
    return yearFirst ? makeDate(year, first, second) : this.inEitherOrder(year, first, second, format);
  }

  private parseNumbers(bytes: Buffer, start: number, end: number, format: Format): number {
    const { parts, widths } = this;
    let at = start;
    for (let part = 0; part < 3; part++, at++) {
      const first = at;
      let value = 0;
      for (let digit; at < end && (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) value = (value * 10 + digit) | 0;
      parts[part] = value;
      widths[part] = at - first;
      const followed = part < 2 ? at < end && isSeparator(bytes[at]) : at === end || startsTime(bytes, at, end);
      if (at === first || !followed) return this.parseText(decode(bytes, start, end), format);
    }
    return this.fromParts(format);
  }

  /** The same, with month names, spaces or no separators at all. */
  parseText(text: string, format: Format): number {
    this.evidence = Evidence.none;
    if (text.length > 100) return NoDate.unreadable;
    const tidy = fold(text)
      .replace(/^'|^="(.*)"$/, '$1')
      .replace(TIME, '')
      .replace(FILLER, ' ');
    if (/[^a-z\d ,./\-–]/.test(tidy)) return NoDate.unreadable;
    const words = splitCompact(tidy) ?? tidy.match(/\d+|[a-z]+/g) ?? [];
    if (words.length !== 3) return NoDate.unreadable;
    const named = words.findIndex((part) => /\D/.test(part));
    if (named < 0) return this.fromWords(words, format);
    const names = this.version === 1 ? FIRST_MONTH_NAMES : MONTH_NAMES;
    // "jui" starts both juin and juillet.
    const month = /^(?:.{0,2}|jui)$/.test(words[named]) ? -1 : names.findIndex((name) => name.startsWith(words[named]));
    const numbers = words.toSpliced(named, 1);
    if (month < 0 || /\D/.test(numbers.join(''))) return NoDate.unreadable;
    const [day, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
    const fullYear = this.fullYear(Number(year), year.length);
    return fullYear < 0 ? fullYear : makeDate(fullYear, (month % 12) + 1, Number(day));
  }

  private fromWords(words: string[], format: Format): number {
    this.parts.set(words.map(Number));
    this.widths.set(words.map((part) => part.length));
    return this.fromParts(format);
  }

  private fromParts(format: Format): number {
    const { parts, widths } = this;
    if (widths[1] > 2) return NoDate.unreadable;
    if (widths[0] === 4 && widths[2] <= 2) return makeDate(parts[0], parts[1], parts[2]);
    const year = widths[0] > 2 ? NoDate.unreadable : this.fullYear(parts[2], widths[2]);
    return year < 0 ? year : this.inEitherOrder(year, parts[0], parts[1], format);
  }

  private inEitherOrder(year: number, first: number, second: number, format: Format): number {
    const dayFirst = makeDate(year, second, first);
    const monthFirst = makeDate(year, first, second);
    if (dayFirst === monthFirst) return dayFirst;
    this.evidence = monthFirst === 0 ? Evidence.first : dayFirst === 0 ? Evidence.second : Evidence.ambiguous;
    return (this.evidence === Evidence.ambiguous ? format : this.evidence) === Evidence.first ? dayFirst : monthFirst;
  }

  private fullYear(year: number, width: number): number {
    if (width === 4) return year;
    if (width !== 2) return NoDate.unreadable;
    if (this.firstYear === undefined) return NoDate.twoDigitYear;
    return this.firstYear + ((year - (this.firstYear % 100) + 100) % 100);
  }
}

/** A dash, a point or a slash. */
function isSeparator(byte: number): boolean {
  return byte >= DASH && byte <= SLASH;
}

/** If they are not digits, so far below 0 that a year made with it is negative too. */
function twoDigits(bytes: Buffer, at: number): number {
  const tens = bytes[at] - ZERO;
  const units = bytes[at + 1] - ZERO;
  return tens >>> 0 <= 9 && units >>> 0 <= 9 ? 10 * tens + units : -10_000;
}

function startsTime(bytes: Buffer, at: number, end: number): boolean {
  const colon = 58;
  return (bytes[at] === SPACE || bytes[at] === LETTER_T) && end - at > 5 && bytes[at + 3] === colon;
}

/** No month is 19 or 20, so eight digits show which end their year is at. */
function splitCompact(text: string): string[] | undefined {
  return (/^(\d\d)(\d\d)((?:19|20)\d\d)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text))?.slice(1);
}
