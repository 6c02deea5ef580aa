import { fold } from '../../../../src/fold.js';
import { STATUSES } from '../../../../src/basis/member.js';
import { DateParser, NoDate } from '../../../io/input/date-parser.js';
import { Evidence } from '../../../io/input/evidence.js';
import { NumberParser } from '../../../io/input/number-parser.js';
import { countHeadings, ENOUGH_HEADINGS, headingKey } from '../layout/headings.js';
import { columnsOf, slotsRead, type Layout } from '../layout/layout.js';
import { inUsualWords, isNothing, meaningOf, namesGroup, statusFromName, UNKNOWN } from '../layout/words.js';

export type RowKind = 'empty' | 'note' | 'groupTitle' | 'heading' | 'secondTable' | 'total' | 'bareTotal' | 'member';

const TOTAL_LABEL =
  /^\W*(?:(?:sub|grand|valor)[ -]?)?(?:total|totais|totals|soma|somatorio|sum|media|average)\b|\btotal$/;
/** How the foot of a printed report starts. */
const FOOTER =
  /^(?:(?:pagina|pag|page)\b|(?:emitido|gerado|impresso|printed|generated) |(?:quantidade|qtde?|count)\b|\d+ (?:registros?|linhas?|participantes?|records?|rows?|members?)\b)/;
/** What a row under the headings may say of a column: (R$), anos, dd/mm/aaaa or M/F. */
const UNIT = /^(?:[([]\D{1,20}[)\]]|(?:em |in )?(?:R\$|[$€£%]|reais|anos|years)|[dmay/.-]{8,10}|[mfh] ?\/ ?[mf])$/i;
/** Spanish and French labels, which `input_version: 1` does not know. */
const FURTHER_TOTAL_LABEL = /^\W*(?:sous[ -])?(?:total(?:es)?|totaux|suma|somme|promedio|moyenne)\b/;
const dates = new DateParser(undefined, 1);

export function looksLikeDate(text: string): boolean {
  return dates.parseText(text, Evidence.first) !== NoDate.unreadable;
}

/** With no headings to go by: a date and a sex among several cells. */
export function looksLikeMember(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.length >= 4 && filled.some(looksLikeDate) && filled.some((cell) => meaningOf('sex', cell) !== UNKNOWN);
}

/**
 * What a row is that could not be read as a member. In any doubt it is a member, and so is reported as faulty.
 * @param hasSum It has a formula that adds up a column.
 */
export function classifyRow(cells: string[], layout: Layout, hasSum = false): RowKind {
  const { fields, headings, inputVersion } = layout;
  const isTotalLabel = (text: string): boolean =>
    (inputVersion === 1 ? [TOTAL_LABEL] : [TOTAL_LABEL, FURTHER_TOTAL_LABEL]).some((label) =>
      label.test(fold(text.slice(0, 100))),
    );
  const filled = [...cells.keys()].filter((column) => !isNothing(cells[column].replace(/^[=*_`~+|-]+$/, '')));
  if (filled.length === 0) return 'empty';
  const cell = (column: number): string => (filled.includes(column) ? cells[column] : '');
  const within = filled.filter((column) => column < layout.width && headings[column]);
  if (within.length === 0 && !looksLikeMember(cells)) return 'note';
  if (within.length === 2 && cells[within[0]].endsWith(':') && !isTotalLabel(cells[within[0]])) return 'note';
  if (meaningOf('sex', cell(fields.sex.column), fields.sex.codes) !== UNKNOWN) return 'member';
  if (looksLikeDate(cell(fields.birth_date.column))) return 'member';
  if (hasSum && inputVersion > 1) return 'total';
  if (within.length > 1 && within.every((column) => headingKey(cells[column]) === headingKey(headings[column])))
    return 'heading';
  if (within.every((column) => UNIT.test(cells[column]))) return 'note';
  if (countHeadings(cells, inputVersion) >= ENOUGH_HEADINGS) return 'secondTable';
  if (filled.some((column) => looksLikeDate(cells[column])) && within.length > 2) return 'member';
  const id = cell(fields.id.column);
  // A member of the Media department has an id and an age of their own.
  const hasIdAndAge = id !== '' && !isTotalLabel(id) && cell(fields.age.column) !== '';
  if (!hasIdAndAge && filled.some((column) => isTotalLabel(cells[column]))) return 'total';
  if (within.length <= 3 && FOOTER.test(fold(cells[filled[0]].slice(0, 100)))) return 'note';
  if (within.length === 1 && isRemark(cells[within[0]]))
    return namesOtherStatus(cells[within[0]], layout) ? 'groupTitle' : 'note';
  const hasAmount = [fields.salary, fields.benefit, fields.deferred_benefit]
    .flatMap(columnsOf)
    .some((column) => cell(column) !== '');
  const numbers = new NumberParser(inputVersion);
  const allNumbers = slotsRead(layout).every(
    ({ column }) => cell(column) === '' || !Number.isNaN(numbers.parseText(cells[column], Evidence.first)),
  );
  // Where the config gives the age, an id and an amount are all that a member needs.
  const isWhole = id !== '' && (fields.age.value ?? fields.birth_date.value) !== undefined;
  return hasAmount && allNumbers && !isWhole && cell(fields.age.column) === '' ? 'bareTotal' : 'member';
}

function namesOtherStatus(title: string, { status, inputVersion }: Layout): boolean {
  const text = inUsualWords(title, inputVersion);
  const isTitle = !/:./.test(title) && title.split(' ').length <= 5 && namesGroup(text);
  return isTitle && status >= 0 && statusFromName(text) !== STATUSES[status];
}

/** Words, rather than an id or a whole row with another separator. */
function isRemark(text: string): boolean {
  if (looksLikeMember(text.split(/[;,|\s]/, 100)) || text.split(/[;|\t]|,(?! )/).length > 3) return false;
  if (/\d:\d\d/.test(text) && looksLikeDate(text)) return true;
  return /\p{L}{3}/u.test(text) && (!/\d/.test(text) || /\p{L}{3}:|\S\s+\S+\s+\S|\p{Ll}{3}\s/u.test(text));
}
