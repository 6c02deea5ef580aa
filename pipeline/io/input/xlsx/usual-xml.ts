const [LESS, GREATER, POINT, ZERO, LETTER_A] = [60, 62, 46, 48, 65];
const MOST_DIGITS = 15;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** Other entities, and what either version of XML forbids or takes for the end of a line. */
const UNUSUAL_TEXT = /[\p{Cc}\u2028\ufffe\uffff>]|&(?!(?:amp|lt|gt|quot|apos);)/u;
/** None comes twice, and none is `r`. */
const OTHER_ATTRIBUTES = /^(?: (?!r=)([a-zA-Z][\w:]*)="[\w .:$-]*"(?!.* \1=)){0,20}(?: ?\/)?>$/;

/**
 * Steps over XML in the forms that spreadsheets write, many times faster than the parser, which is left all others.
 * So it need not take all that is valid, but must take nothing that is not, or that the parser would read differently.
 * A step that fails stays where it was.
 */
export class UsualXml {
  bytes: Buffer = Buffer.alloc(0);
  at = 0;

  moveTo(bytes: Buffer, at: number): void {
    this.bytes = bytes;
    this.at = at;
  }

  skip(token: Buffer): boolean {
    const { bytes, at } = this;
    const { length } = token;
    if (at + length > bytes.length) return false;
    for (let index = 0; index < length; index++) if (bytes[at + index] !== token[index]) return false;
    this.at = at + length;
    return true;
  }

  skipSpace(): void {
    for (let byte; (byte = this.byteAt(this.at)) === 32 || byte === 10 || byte === 13 || byte === 9;) this.at++;
  }

  /** Or -1. */
  wholeNumber(): number {
    let { at } = this;
    let value = 0;
    for (let digit; (digit = this.byteAt(at) - ZERO) >= 0 && digit <= 9 && value < 1e8; at++)
      value = value * 10 + digit;
    if (at === this.at) return -1;
    this.at = at;
    return value;
  }

  /** From 0, for letters such as AB, or -1. */
  column(): number {
    let column = 0;
    for (let letter; (letter = this.byteAt(this.at) - LETTER_A) >= 0 && letter < 26 && column < 1e4; this.at++)
      column = column * 26 + letter + 1;
    return column - 1;
  }

  /** A text that is only digits and a point, and so few that dividing gives the nearest double. */
  number(): number | undefined {
    let { at } = this;
    let whole = 0;
    let digits = 0;
    let scale = 0;
    for (let byte; (byte = this.byteAt(at)) !== LESS; at++) {
      if (byte === POINT && scale === 0) scale = 1;
      else if (byte < ZERO || byte > ZERO + 9 || ++digits > MOST_DIGITS) return undefined;
      else {
        whole = whole * 10 + (byte - ZERO);
        scale *= 10;
      }
    }
    if (digits === 0) return undefined;
    this.at = at;
    return scale === 0 ? whole : whole / scale;
  }

  /** Up to the next tag. */
  text(): string | undefined {
    const end = this.find(LESS);
    const text = this.bytes.toString('utf8', this.at, end);
    if (UNUSUAL_TEXT.test(text)) return undefined;
    this.at = end;
    return text.includes('&') ? text.replace(/&(\w+);/g, (_, name: string) => ENTITIES[name]) : text;
  }

  /** Attributes that are not read, with the > or /> after them. */
  restOfTag(): string | undefined {
    const rest = this.bytes.toString('latin1', this.at, this.find(GREATER) + 1);
    if (!OTHER_ATTRIBUTES.test(rest)) return undefined;
    this.at += rest.length;
    return rest;
  }

  private find(byte: number): number {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== byte) at++;
    return at;
  }

  private byteAt(at: number): number {
    return at < this.bytes.length ? this.bytes[at] : 0;
  }
}

/** The bytes of each text, with the prefix in its tags. */
export function tokens<Name extends string>(prefix: string, texts: Record<Name, string>): Record<Name, Buffer> {
  const entries = Object.entries<string>(texts).map(([name, text]) => [
    name,
    Buffer.from(text.replace(/<\/?/g, (start) => start + prefix)),
  ]);
  return Object.fromEntries(entries);
}

/** Reads a shared or inline text of one run, which the element holds. */
export function plainTextReader(xml: UsualXml, prefix: string, element: string): () => string | undefined {
  const { start, spacedStart, end } = tokens(prefix, {
    start: `<${element}><t>`,
    spacedStart: `<${element}><t xml:space="preserve">`,
    end: `</t></${element}>`,
  });
  return () => {
    const { at } = xml;
    const text = xml.skip(start) || xml.skip(spacedStart) ? xml.text() : undefined;
    if (text !== undefined && xml.skip(end)) return text;
    xml.at = at;
    return undefined;
  };
}
