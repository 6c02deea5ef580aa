import { isAlias, isMap, isPair, isScalar, visit, type Document, type ErrorCode, type Pair, type Scalar } from 'yaml';
import { say } from '../../messages/catalogue.js';
import type { SyntaxSlip } from '../../messages/config-file.js';
import type { Message } from '../../messages/message.js';
import type { Problem } from '../../messages/problems.js';

/** A fault at an offset in the file's text. */
export type Fault = Message & Pick<Problem, 'column' | 'value'> & { at: number };

const SLIPS: Partial<Record<ErrorCode, SyntaxSlip>> = {
  BAD_INDENT: 'indent',
  MISSING_CHAR: 'missing',
  BLOCK_AS_IMPLICIT_KEY: 'colon',
  BLOCK_IN_FLOW: 'colon',
  MULTILINE_IMPLICIT_KEY: 'lines',
  BAD_SCALAR_START: 'start',
  ALIAS_PROPS: 'mark',
  BAD_ALIAS: 'mark',
  BAD_DIRECTIVE: 'mark',
  BAD_PROP_ORDER: 'mark',
  MULTIPLE_ANCHORS: 'mark',
  MULTIPLE_TAGS: 'mark',
  TAG_RESOLVE_FAILED: 'mark',
  RESOURCE_EXHAUSTION: 'depth',
};

const MONEY_KEY =
  /(^|\.)(assets|amount|statement\.(?!.*inflation$).+|(in_payment|benefits\..+)\.(death_grant|survivors)|accounts\..+\.(opening|credit))$/;
const MOST_TABS = 20;
const KEY_WITHOUT_SPACE = /^ *[a-z_]+:[^\s:]/m;

/** What stops a file from being read at all. One slip upsets the lines after it, so only the first is believed. */
export function syntaxFaults({ errors }: Document, text: string): Fault[] {
  const fatal = errors.filter(({ code }) => code !== 'DUPLICATE_KEY');
  if (fatal.length === 0) return [];
  const tabs = fatal.filter(({ code }) => code === 'TAB_AS_INDENT').slice(0, MOST_TABS);
  if (tabs.length > 0) return tabs.map(({ pos }) => ({ at: pos[0], ...say.configFile.tab() }));
  const at = text.search(KEY_WITHOUT_SPACE);
  if (at >= 0 && at <= fatal[0].pos[0]) return [{ at, ...say.configFile.noSpace() }];
  const [{ code, pos }] = fatal;
  if (code === 'MULTIPLE_DOCS') return [{ at: pos[0], ...say.configFile.secondDocument() }];
  return [{ at: pos[0], ...say.configFile.syntax({ slip: SLIPS[code] ?? 'unexpected' }) }];
}

const PATH_KEYS = ['extends', 'roster', 'file', 'table'];
const FILE_ENDING = /\.(csv|tsv|txt|xls[xm]?|ods|xml|xtbml|ya?ml|json)"$/i;
/** The escapes that someone who knows of them would write in a path. */
const MEANT_ESCAPE = /\\([\\/"\n]|u[\da-f]{4})/gi;

/** Windows paths in double quotes, where \q is an error and, worse, the \n of tabuas\new.csv is a line break. */
export function escapedPaths(document: Document, text: string): Fault[] {
  const faults: Fault[] = [];
  visit(document, {
    Scalar(_, { type, range }, ancestors) {
      if (type !== 'QUOTE_DOUBLE' || !range) return undefined;
      const [at, end] = range;
      const keys = ancestors.filter(isPair).map(nameOf);
      const isPathKey = PATH_KEYS.includes(keys.at(-1) ?? '') && !keys.includes('columns');
      // A folder's last backslash hides the closing quote, so a path is taken to end at the next one.
      const written =
        isPathKey && document.errors.length > 0
          ? (/^"[^"\n]*"/.exec(text.slice(at, end))?.[0] ?? '')
          : text.slice(at, end);
      const isBad = document.errors.some(({ code, pos }) => code === 'BAD_DQ_ESCAPE' && pos[0] >= at && pos[0] < end);
      const isPath = isPathKey || FILE_ENDING.test(written);
      if (!isBad && !(isPath && written.slice(0, -1).replace(MEANT_ESCAPE, '').includes('\\'))) return undefined;
      const mendedPath = isPath ? written.replace(/(?<!^")\\+/g, '/').replace('\\', '/') : undefined;
      faults.push({ at, column: keys.join('.'), ...say.configFile.backslash({ mendedPath }) });
      // What follows an unclosed quote is misread.
      return at + written.length < end ? visit.BREAK : undefined;
    },
  });
  return faults;
}

/** The name of the first alias that has no anchor before it. */
export function unanchoredAlias(document: Document): string | undefined {
  const anchors = new Set<string>();
  let name: string | undefined;
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) name ??= node.source;
      if (node.anchor) anchors.add(node.anchor);
    },
  });
  return name;
}

/** Text that YAML can read, but not as its author meant. */
export function misreadings(document: Document): Fault[] {
  const faults: Fault[] = [];
  const inherits = isMap(document.contents) && document.contents.has('extends');
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      if (!isScalar(key)) return;
      const keys = [...ancestors.filter(isPair).map(nameOf), String(key.value)];
      const at = key.range?.[0] ?? 0;
      const add = (fault?: Omit<Fault, 'at'>): unknown =>
        fault && faults.push({ at, column: keys.join('.'), ...fault });
      if (document.errors.some(({ code, pos }) => code === 'DUPLICATE_KEY' && pos[0] === at)) {
        add(say.configFile.repeatedKey());
      }
      if (key.value === '__proto__') add(say.configFile.reservedKey());
      const [section, , holder] = keys[0] === 'scenarios' ? keys.slice(2) : keys;
      if (section === 'tables' && holder === 'values') add(ambiguity(key));
      const isChange = inherits || (keys[0] === 'scenarios' && keys.length > 2);
      if (isScalar(value)) add(misreadValue(keys.join('.'), value, isChange));
    },
  });
  return faults;
}

function nameOf({ key }: Pair): string {
  return String(isScalar(key) ? key.value : key);
}

function misreadValue(key: string, scalar: Scalar, isChange: boolean): Omit<Fault, 'at'> | undefined {
  // YAML takes the ! of "! eligible" for a tag and drops it, which would turn the condition into its opposite.
  if (scalar.tag?.startsWith('!')) return say.configFile.leadingBang();
  if (isChange && scalar.value === null && !scalar.source) {
    return say.configFile.blankChange();
  }
  return MONEY_KEY.test(key) ? ambiguity(scalar) : undefined;
}

/** 1.518 is a minimum wage in Brazil. */
function ambiguity({ value, source = '' }: Scalar): Omit<Fault, 'at'> | undefined {
  if (typeof value !== 'number' || !/^[1-9]\d{0,2}\.\d{3}$/.test(source)) return undefined;
  return { value: source, ...say.configFile.ambiguousNumber({ typed: source }) };
}
