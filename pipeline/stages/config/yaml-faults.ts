import { isMap, isPair, isScalar, visit, type Document, type Pair, type Scalar, type YAMLError } from 'yaml';
import type { Problem } from '../../messages/problems.js';

/** A fault at an offset in the file's text. */
export type Fault = Pick<Problem, 'column' | 'value' | 'message' | 'cure'> & { at: number };

const MOST_TABS = 20;
const KEY_WITHOUT_SPACE = /^ *[a-z_]+:[^\s:]/m;

/** What stops a file from being read at all. One slip upsets the lines after it, so only the first is believed. */
export function syntaxFaults({ errors }: Document, text: string): Fault[] {
  const fatal = errors.filter(({ code }) => code !== 'DUPLICATE_KEY');
  if (fatal.length === 0) return [];
  const tabs = fatal.filter(({ code }) => code === 'TAB_AS_INDENT').slice(0, MOST_TABS);
  if (tabs.length > 0) {
    return tabs.map(({ pos }) => ({
      at: pos[0],
      message: 'The line is indented with a tab.',
      cure: 'Indent with spaces.',
    }));
  }
  const at = text.search(KEY_WITHOUT_SPACE);
  if (at >= 0 && at <= fatal[0].pos[0])
    return [{ at, message: 'The key runs into its value.', cure: 'Put a space after the colon.' }];
  return [{ at: fatal[0].pos[0], ...explain(fatal[0]) }];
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
      faults.push({
        at,
        column: keys.join('.'),
        message: 'Between double quotes a backslash starts an escape, such as \\n for a new line.',
        cure: isPath
          ? `Write the path with forward slashes, as ${written.replace(/(?<!^")\\+/g, '/').replace('\\', '/')}, or in single quotes.`
          : 'Double each backslash, or use single quotes.',
      });
      // What follows an unclosed quote is misread.
      return at + written.length < end ? visit.BREAK : undefined;
    },
  });
  return faults;
}

function explain({ code, message }: YAMLError): Omit<Fault, 'at'> {
  if (code === 'MULTIPLE_DOCS')
    return { message: 'A second document starts here.', cure: 'Remove the line of dashes.' };
  return {
    message: `${message.replace(/\.$/, '')}.`,
    cure: 'Check the indentation and brackets of this line and the next, and put formulas and text with a colon in single quotes.',
  };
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
        add({ message: 'This key is given twice.', cure: 'Keep one.' });
      }
      if (key.value === '__proto__') add({ message: 'This name is reserved.', cure: 'Choose another.' });
      const isChange = inherits || (keys[0] === 'scenarios' && keys.length > 2);
      if (isScalar(value)) add(misreadValue(String(key.value), value, isChange));
    },
  });
  return faults;
}

function nameOf({ key }: Pair): string {
  return String(isScalar(key) ? key.value : key);
}

function misreadValue(
  key: string,
  { value, source = '', tag }: Scalar,
  isChange: boolean,
): Omit<Fault, 'at'> | undefined {
  // YAML takes the ! of "! eligible" for a tag and drops it, which would turn the condition into its opposite.
  if (tag?.startsWith('!')) return { message: 'A value cannot start with "!".', cure: 'Write "not".' };
  if (isChange && value === null && source === '') {
    return {
      message: 'It has no value.',
      cure: 'Delete the key to keep what it inherits, or write null to remove that.',
    };
  }
  if ((key === 'assets' || key === 'amount') && typeof value === 'number' && /^[1-9]\d{0,2}\.\d{3}$/.test(source)) {
    const cure = `Write ${source.replace('.', '')} if the point separates thousands, or ${source}0 if it marks decimals.`;
    return { value: source, message: 'This number can be read in two ways.', cure };
  }
  return undefined;
}
