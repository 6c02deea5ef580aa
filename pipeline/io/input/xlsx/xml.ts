import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';
import { say } from '../../../messages/catalogue.js';
import { markedEncoding } from '../decode.js';
import { refuseDamaged, refuseFile, sayRecordFault, type Origin } from '../faults.js';
import { LIMITS } from '../limits.js';

const DEEPEST_ELEMENT = 100;

export type Attributes = Record<string, string | undefined>;

/** Element names come without their prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  shortcut?: Shortcut;
}

/** A quicker way than the parser's through an element of which a part has very many. */
export interface Shortcut {
  element: string;
  /**
   * For a prefix such as "x:", or none. Its result reads one whole, well-formed element from `at`, and returns where
   * that ends. For anything else it does nothing and returns `at`, and the parser reads it.
   */
  reader(prefix: string): (bytes: Buffer, at: number) => number;
}

/** Parses one part of a workbook, piece by piece. */
export class XmlReader {
  private readonly parser = new SaxesParser({ position: false });
  private decode?: (piece: Buffer) => string;
  private depth = 0;
  private sinceElement = 0;
  private lastClosed = '';
  private readQuickly?: ReturnType<Shortcut['reader']>;

  constructor(
    private readonly origin: Origin,
    private readonly handler: XmlHandler,
  ) {
    const { parser } = this;
    parser.on('opentag', ({ name, attributes }) => {
      this.sinceElement = 0;
      if (++this.depth > DEEPEST_ELEMENT) refuseDamaged(origin, say.input.xmlDepth());
      handler.open?.(localName(name), attributes as Attributes);
    });
    parser.on('closetag', ({ name }) => {
      this.depth--;
      this.lastClosed = name;
      handler.close?.(localName(name));
    });
    parser.on('text', (text) => handler.text?.(text));
    parser.on('cdata', (text) => handler.text?.(text));
  }

  write(piece: Buffer): void {
    // The parser holds a text or an attribute whole, however long it is.
    if ((this.sinceElement += piece.length) > 2 * LIMITS.lineBytes) refuseFile(this.origin, sayRecordFault('longLine'));
    const { parser } = this;
    const { shortcut } = this.handler;
    const decode = (this.decode ??= decoderFor(piece));
    let at = 0;
    for (let found; shortcut && (found = piece.indexOf(`${shortcut.element}>`, at)) >= 0;) {
      const last = found + shortcut.element.length;
      parser.write(decode(piece.subarray(at, last)));
      this.lastClosed = '';
      at = last + 1;
      parser.write(decode(piece.subarray(last, at)));
      // It may have been in a comment or CDATA. If not, the parser is between elements, and will not miss any.
      if (localName(this.lastClosed) === shortcut.element && this.depth > 0) at = this.take(shortcut, piece, at);
    }
    parser.write(decode(piece.subarray(at)));
  }

  close(): void {
    this.parser.close();
  }

  private take(shortcut: Shortcut, piece: Buffer, from: number): number {
    const read = (this.readQuickly ??= shortcut.reader(this.lastClosed.slice(0, -shortcut.element.length)));
    let at = from;
    for (let end; (end = read(piece, at)) > at;) at = end;
    return at;
  }
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** A part is in UTF-8 or UTF-16. For the first, `TextDecoder` is several times slower. */
function decoderFor(head: Buffer): (piece: Buffer) => string {
  const encoding = markedEncoding(head);
  if (encoding?.startsWith('utf-16')) {
    const decoder = new TextDecoder(encoding);
    return (piece) => decoder.decode(piece, { stream: true });
  }
  const decoder = new StringDecoder();
  return (piece) => decoder.write(piece);
}
