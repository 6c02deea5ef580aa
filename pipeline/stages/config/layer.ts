import { closeSync, openSync, readSync } from 'node:fs';
import { isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, Parser, type Document } from 'yaml';
import { say } from '../../messages/catalogue.js';
import { errorCode } from '../../messages/failure.js';
import { decode, iconv, markedEncoding } from '../../io/input/decode.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import { isMapping, type KeyPath, type Mapping } from './mapping.js';
import { escapedPaths, misreadings, syntaxFaults, unanchoredAlias, type Fault } from './yaml-faults.js';

export const CONFIG_LIMITS = { bytes: 1 << 18, aliases: 1000, values: 100_000, depth: 40 };

/** What one file, or one scenario in it, says. */
export interface Layer {
  file: string;
  data: Mapping;
  /** Of a scenario, the keys that lead to it. */
  root?: KeyPath;
  /** Errors that leave the rest of it readable. */
  problems?: Problem[];
  /** How many keys of the path the layer has, and the line of the last of them. */
  find(path: KeyPath): { depth: number; line?: number };
}

/** `verbatim` takes the text as the first release did, to check the copies in its run folders. */
export function readLayer(file: string, { verbatim = false } = {}): Layer {
  const lines = new LineCounter();
  const text = verbatim ? readText(file) : asSeen(readText(file));
  refuseIfTooDeep(file, text);
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, merge: true, logLevel: 'error' });
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  const placed = ({ at, ...fault }: Fault): Problem => ({ severity: 'error', file, line: lineAt(at), ...fault });
  const paths = verbatim ? [] : escapedPaths(document, text);
  const unreadable = paths.length > 0 ? paths : syntaxFaults(document, text);
  if (unreadable.length > 0) throw new InputError(unreadable.map(placed));

  const data = toData(document, file);
  if (!isMapping(data)) {
    refuse({ file, line: 1, ...say.configFile.noKeys() });
  }
  return { file, data, problems: misreadings(document).map(placed), find: (path) => findKey(document, path, lineAt) };
}

/** The library composes by recursion, and Node can abort if the stack runs out while it compiles a pattern. */
function refuseIfTooDeep(file: string, text: string): void {
  const most = 10 * CONFIG_LIMITS.depth;
  if ((text.match(/[[{?:-]/g) ?? []).length < most) return;
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > most)
      refuse({
        file,
        line: text.slice(0, parser.offset).split('\n').length,
        ...say.configFile.syntax({ slip: 'depth' }),
      });
  }
}

export function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readAtMost(file, CONFIG_LIMITS.bytes + 1);
  } catch (error) {
    const errno = errorCode(error);
    if (errno === 'ENOENT') refuse({ file, ...say.configFile.missing() });
    refuse({ file, ...(errno === 'EISDIR' ? say.configFile.folder() : say.configFile.unreadable({ errno })) });
  }
  if (bytes.length > CONFIG_LIMITS.bytes) {
    refuse({ file, ...say.configFile.tooLarge({ kib: CONFIG_LIMITS.bytes / 1024 }) });
  }
  const encoding = markedEncoding(bytes);
  return encoding ? iconv().decode(bytes, encoding) : decode(bytes, 0, bytes.length);
}

/**
 * The text as an editor shows it. Mail, Word and web pages leave line ends, spaces and marks that YAML does not know.
 * An odd space between two words stays, since it may be part of a file's name, and so does all of valid JSON.
 */
function asSeen(text: string): string {
  if (isJson(text)) return text;
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029\v]/g, '\n')
    .replace(/(?![\t\n])[\p{Cc}\p{Cf}]/gu, '')
    .replace(/(?<![\p{L}\d])\p{Zs}|\p{Zs}(?![\p{L}\d])/gu, ' ');
}

function isJson(text: string): boolean {
  try {
    return isMapping(JSON.parse(text));
  } catch {
    return false;
  }
}

function readAtMost(file: string, limit: number): Buffer {
  const bytes = Buffer.allocUnsafe(limit);
  const descriptor = openSync(file, 'r');
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < limit; length += read)
      read = readSync(descriptor, bytes, length, limit - length, null);
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

function toData(document: Document, file: string): unknown {
  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: CONFIG_LIMITS.aliases });
  } catch {
    const unanchored = unanchoredAlias(document);
    refuse({ file, ...say.configFile.badAliases({ limit: CONFIG_LIMITS.aliases, unanchored }) });
  }
  let values = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (++values > CONFIG_LIMITS.values || depth > CONFIG_LIMITS.depth) {
      refuse({ file, ...say.configFile.expandsTooFar(CONFIG_LIMITS) });
    }
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    if (!isMapping(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, depth + 1)]));
  };
  return copy(data, 0);
}

function findKey(document: Document, path: KeyPath, lineAt: (offset: number) => number): ReturnType<Layer['find']> {
  let node: unknown = document.contents;
  let line: number | undefined;
  for (const [depth, key] of path.entries()) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const marker = pair?.key ?? (isSeq(node) ? node.items[Number(key)] : undefined);
    if (!isNode(marker)) return { depth, line };
    line = lineAt(marker.range?.[0] ?? 0);
    node = pair ? pair.value : marker;
  }
  return { depth: path.length, line };
}
