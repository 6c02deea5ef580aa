import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SharedStrings } from '../../../../pipeline/io/input/xlsx/shared-strings.js';
import { SheetHandler } from '../../../../pipeline/io/input/xlsx/sheet.js';
import { XmlReader } from '../../../../pipeline/io/input/xlsx/xml.js';

const origin = { file: 'book.xlsx' };
const shared = { strings: ['a', 'b', 'c'], styles: ['plain', 'date', 5], date1904: false };

function sheet() {
  const found = [];
  return { found, handler: new SheetHandler(origin, { add: (...cell) => found.push(cell) }, shared) };
}

function strings() {
  const handler = new SharedStrings();
  return { found: handler.strings, handler };
}

/** What the part holds, or why it is refused. */
function outcome({ found, handler }, pieces) {
  const reader = new XmlReader(origin, handler);
  try {
    for (const piece of pieces) reader.write(piece);
    reader.close();
    return found;
  } catch (error) {
    return error.message;
  }
}

const bySaxes = ({ found, handler }, bytes) =>
  outcome({ found, handler: Object.assign(handler, { shortcut: undefined }) }, [bytes]);
const prefixed = (xml, prefix) => Buffer.from(xml.replace(/<\/?(?=\w)/g, (start) => start + prefix));

/** Mostly the usual, since one oddity sends its whole row to saxes. */
const mostly = (usual, odd) =>
  fc.oneof({ weight: 25, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) });
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(''));

const gap = mostly(['', '', '\r\n\t '], ['<!-- </row><row><c><v>1</v></c></row></si><si><t>x</t></si> -->', '<?a b?>']);
const text = several(
  mostly(
    ['a', ' ', '7', 'ç€😀', '&amp;', '&lt;', '&gt;&quot;&apos;', '&amp;lt;', '_x000A_', '"'],
    ['&#65;', '\r\n', '\t', '>', '<![CDATA[</row><row/></si>&]]>', '<!-- -->', '\u0085', '\u2028'],
  ),
  3,
);
const runs = fc.oneof(
  { weight: 8, arbitrary: joined(mostly(['<t>', '<t xml:space="preserve">'], ['<t >']), text, '</t>') },
  { weight: 1, arbitrary: joined('<r><t>', text, '</t></r><rPh><t>x</t></rPh><t/>') },
);
const number = fc.oneof(
  mostly(['0', '1', '2', '01', '2.', '36526', '36526.5', '.5'], ['', ' 1', '-1', '1E3', '.', '1.2.3']),
  fc.stringMatching(/^\d{1,9}\.\d{1,10}$/),
);
const formula = mostly(
  [
    '',
    '',
    '',
    '<f>SUM(A1:A9)</f>',
    '<f>A1&amp;B1</f>',
    '<f t="shared" ref="A1:A9" si="0">1</f>',
    '<f si="0"/>',
    '<f/>',
  ],
  ['<f></f>', '<f r="1">1</f>', "<f t='array'>SUM(A1:A9)</f>"],
);
const content = fc.oneof(
  joined(
    mostly(['', ' s="1"', ' s="2"', ' t="n"', ' t="n" s="1"'], [" s='1'"]),
    '>',
    formula,
    '<v>',
    number,
    '</v></c>',
  ),
  joined(mostly([' t="s"', ' s="1" t="s"'], [' t="s" cm="1"']), '><v>', mostly(['0', '1', '2'], [' 1']), '</v></c>'),
  joined(
    fc.constantFrom(' t="str"', ' t="e"', ' t="b"', ' t="d"'),
    '>',
    formula,
    '<v>',
    fc.oneof(text, number),
    '</v></c>',
  ),
  joined(mostly([' t="inlineStr"'], ['']), '><is>', runs, '</is></c>'),
  mostly(['/>', ' s="1" />', '></c>', '><f>1</f></c>'], ['><v/></c>', '> <v>1</v> </c>']),
);
const cell = joined(gap, '<c', mostly(['', ' r="A1"', ' r="AB12"'], [' r="b1"', " r='C1'", '  r="D1"']), content);
const row = joined(
  gap,
  '<row',
  mostly(['', ' r="3"', ' r="12345"'], [" r='4'", ' ht="1" r="5"', ' r="12345678901"']),
  mostly(['>', ' spans="1:3" x14ac:dyDescent="0.25">'], [' a="/>">', '/><row>', ' s="1"/><row>']),
  several(cell, 4),
  gap,
  '</row>',
);

describe.each([
  ['a sheet', sheet, joined('<sheetData><row></row>', several(row, 4), '</sheetData>')],
  ['shared texts', strings, joined('<sst><si></si>', several(joined(gap, '<si>', runs, '</si>'), 4), '</sst>')],
])('the shortcut through %s', (_, start, parts) => {
  const part = fc.tuple(parts, fc.constantFrom('', 'x:')).map(([xml, prefix]) => prefixed(xml, prefix));

  it('reads what saxes reads, wherever a piece ends', () => {
    const agrees = (bytes, place) => {
      const [at, expected] = [place % bytes.length, bySaxes(start(), bytes)];
      expect(expected).toBeInstanceOf(Array);
      expect(outcome(start(), [bytes])).toEqual(expected);
      expect(outcome(start(), [bytes.subarray(0, at), bytes.subarray(at)])).toEqual(expected);
    };
    fc.assert(fc.property(part, fc.nat(), agrees), { numRuns: 1000 });
  });

  it('refuses what saxes refuses, in the same words', () => {
    const damage = fc.constantFrom('', ...'<>/"& =1r\0\uffff', ']]>', ' s="1"', ' r="1"', ' spans="1"', '&x;');
    const agrees = (sound, place, lost, gained) => {
      const at = place % sound.length;
      const bytes = Buffer.concat([sound.subarray(0, at), Buffer.from(gained), sound.subarray(at + lost)]);
      expect(outcome(start(), [bytes])).toEqual(bySaxes(start(), bytes));
    };
    fc.assert(fc.property(part, fc.noBias(fc.nat()), fc.nat(2), damage, agrees), { numRuns: 2000 });
  });
});

it.each([
  '<row spans="1" spans="1"></row>',
  '<row r="2" r="3"></row>',
  '<row><c s="1" t="n" s="1"/></row>',
  '<row><c><f si="0" si="0"/></c></row>',
])('refuses %s', (broken) => {
  expect(outcome(sheet(), [Buffer.from(`<sheetData><row></row>${broken}</sheetData>`)])).toMatch(/duplicate attribute/);
});

it.each(['', 'x:'])('shows saxes only the first of the usual rows, with the prefix "%s"', (prefix) => {
  const usual =
    '<row r="2" spans="1:5"><c r="A2" s="1"><v>36526</v></c><c r="B2" t="s"><v>1</v></c><c r="C2" s="1"/>' +
    '<c t="inlineStr"><is><t>P&amp;D</t></is></c><c><f>1/3</f><v>0.33333333333333331</v></c></row>';
  const { found, handler } = sheet();
  const opened = [];
  const open = handler.open.bind(handler);
  handler.open = (name, attributes) => (opened.push(name), open(name, attributes));
  outcome({ found, handler }, [prefixed(`<sheetData>${usual.repeat(3)}</sheetData>`, prefix)]);
  expect([found.length, opened.filter((name) => name === 'row').length]).toEqual([15, 1]);
});
