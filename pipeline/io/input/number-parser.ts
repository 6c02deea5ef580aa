import { decode } from './decode.js';
import { Evidence, type Format } from './evidence.js';
import type { InputVersion } from './source.js';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export function decimalFormat(mark: DecimalMark): Format {
  return mark === '.' ? Evidence.first : Evidence.second;
}

const [SPACE, DOLLAR, COMMA, POINT, ZERO, LETTER_R] = [32, 36, 44, 46, 48, 82];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

const CURRENCY =
  /^(?:R\$|US\$|[$€£]|BRL|USD|EUR|GBP|AOA|MZN|CVE|Kz|MTn?) ?| ?(?:R\$|[$€£]|BRL|USD|EUR|GBP|AOA|MZN|CVE|Kz|MTn?)$/i;
/** Any other sign, with its country's letters; the usual abbreviations; and the codes of ISO 4217. */
const OTHER_SIGN = String.raw`[A-Z]{0,3}\p{Sc}|(?:Rs|RS|rs|Rp|RP|RM|Bs|Gs|Ksh|KSh|[Kk]r|Fr|Tk|zł|Kč)\.?|S/\.?|F ?CFA|[A-Z]{3}`;
const OTHER_CURRENCY = new RegExp(
  String.raw`^(${OTHER_SIGN}|[RQ](?= ?\d)) ?(?=[-(\d])|(?<=[\d)]) ?(${OTHER_SIGN})$`,
  'u',
);
/** India groups by hundreds above the first thousand: 1,23,456. */
const LAKHS = /^[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?$/;
const SPACED_THOUSANDS = /^\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?$/;

/** Reads numbers as people type them. It keeps what the last one showed, so that no call allocates a result. */
export class NumberParser {
  evidence: Evidence = Evidence.none;
  /** The last value had a % sign, and has been divided by 100. */
  percent = false;

  constructor(private readonly version: InputVersion = 2) {}

  /** The number, or NaN. `format` settles a value such as 1.234; any other is read the one way that it can be. */
  parse(bytes: Buffer, start: number, end: number, format: Format): number {
    this.percent = false;
    let at = start;
    if (bytes[at] === LETTER_R && bytes[at + 1] === DOLLAR) {
      for (at += 2; at < end && (bytes[at] === SPACE || bytes[at] === 0xa0 || bytes[at] === 0xc2);) at++;
    }
    const value = this.parseDigits(bytes, at, end, format);
    return Number.isNaN(value) ? this.parseText(decode(bytes, start, end), format) : value;
  }

  /** The same, with currencies, signs, spaces between thousands, exponents and percentages. */
  parseText(text: string, format: Format): number {
    this.evidence = Evidence.none;
    this.percent = false;
    if (text.length > 100) return NaN;
    const value = this.parseUsual(text, format);
    if (!Number.isNaN(value) || this.version === 1) return value;
    // In 500/- the stroke stands for no cents.
    const { rest, negative } = splitSign(
      text
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/ ?\/[-=]$/, ''),
    );
    const bare = rest.replace(OTHER_CURRENCY, (all, before, after) => (isCurrency(before ?? after) ? '' : all));
    const inLakhs = LAKHS.test(splitSign(bare).rest);
    const other = this.parseUsual(
      `${negative ? '-' : ''}${inLakhs ? bare.replaceAll(',', '') : bare}`,
      inLakhs ? Evidence.first : format,
    );
    if (inLakhs) this.evidence = Evidence.first;
    return other;
  }

  private parseUsual(text: string, format: Format): number {
    const tidy = text
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/^'|^="(.*)"$/, '$1');
    const outer = splitSign(tidy);
    const inner = splitSign(outer.rest.replace(CURRENCY, ''));
    const [, digits, exponent = '0', percent] = /^(.*?)(?:e([+-]?\d{1,3}))?( ?%)?$/i.exec(inner.rest) ?? [];
    if (digits === undefined || (outer.negative && inner.negative)) return NaN;
    const spaced = SPACED_THOUSANDS.test(digits);
    const bytes = Buffer.from(spaced ? digits.replace(/[ '’]/g, '') : digits);
    // Nobody groups thousands before an exponent, so a mark there is decimal.
    const scientific = /\de/i.test(inner.rest);
    const own = decimalFormat(digits.includes(',') ? ',' : '.');
    const size = this.parseDigits(bytes, 0, bytes.length, scientific ? own : format);
    if (scientific && (this.evidence as Evidence) === Evidence.ambiguous) this.evidence = own;
    this.percent = percent !== undefined;
    const [mantissa, power] = size.toExponential().split('e');
    const value = Number(`${mantissa}e${Number(power) + Number(exponent) - (this.percent ? 2 : 0)}`);
    if (!Number.isFinite(value)) return NaN;
    return outer.negative || inner.negative ? 0 - value : value;
  }

  /** Digits, points and commas alone. */
  private parseDigits(bytes: Buffer, start: number, end: number, format: Format): number {
    let whole = 0;
    let marks = 0;
    let firstAt = start;
    let lastAt = start;
    let grouped = true;
    this.evidence = Evidence.none;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) whole = whole * 10 + (byte - ZERO);
      else if (byte !== POINT && byte !== COMMA) return NaN;
      else {
        if (marks++ === 0) firstAt = at;
        else grouped &&= at - lastAt === 4 && bytes[lastAt] === bytes[firstAt];
        lastAt = at;
      }
    }
    const digits = end - start - marks;
    if (digits === 0 || digits > 100) return NaN;
    let decimals = 0;
    if (marks > 0) {
      const after = end - lastAt - 1;
      grouped &&= firstAt > start && firstAt - start <= 3 && bytes[start] !== ZERO;
      const asDecimal = bytes[lastAt] === POINT ? Evidence.first : Evidence.second;
      const couldGroup = grouped && after === 3 && bytes[lastAt] === bytes[firstAt];
      const couldBeDecimal = marks === 1 || (grouped && bytes[lastAt] !== bytes[firstAt]);
      if (!couldGroup && !couldBeDecimal) return NaN;
      if (couldGroup && couldBeDecimal) this.evidence = Evidence.ambiguous;
      else this.evidence = couldBeDecimal ? asDecimal : ((3 - asDecimal) as Format);
      if (couldBeDecimal && (!couldGroup || asDecimal === format)) decimals = after;
    }
    // Up to 15 digits both operands are exact, so the quotient is the nearest double.
    if (digits <= 15) return whole / POWERS_OF_TEN[decimals];
    return Number(`${bytes.toString('latin1', start, end).replace(/[.,]/g, '')}e-${decimals}`);
  }
}

let currencyCodes: Set<string> | undefined;

function isCurrency(sign: string): boolean {
  return !/^[A-Z]{3}$/.test(sign) || (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(sign);
}

/** Accountants write a negative amount in brackets, and some payrolls put the minus last. */
function splitSign(text: string): { rest: string; negative: boolean } {
  const match = /^[-−–] ?(.+)$|^\((.+)\)$|^(.+?) ?-$/.exec(text);
  return match
    ? { rest: (match[1] ?? match[2] ?? match[3]).trim(), negative: true }
    : { rest: text.replace(/^\+ ?/, ''), negative: false };
}
