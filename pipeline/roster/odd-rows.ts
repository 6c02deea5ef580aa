import { fold } from '../../src/fold.js';
import { STATUSES } from '../../src/valuation/member.js';
import { DateParser, NoDate } from '../input/date-parser.js';
import { Evidence } from '../input/evidence.js';
import { NumberParser } from '../input/number-parser.js';
import { countHeadings, ENOUGH_HEADINGS, headingKey } from './headings.js';
import { slotsRead, type Layout } from './layout.js';
import { isNothing, meaningOf, namesGroup, statusFromName, UNKNOWN } from './words.js';

export type RowKind = 'empty' | 'note' | 'groupTitle' | 'heading' | 'secondTable' | 'total' | 'bareTotal' | 'member';

const TOTAL_LABEL =
  /^\W*(?:(?:sub|grand|valor)[ -]?)?(?:total|totais|totals|soma|somatorio|sum|media|average)\b|\btotal$/;
/** How the foot of a printed report starts. */
const FOOTER =
  /^(?:(?:pagina|pag|page)\b|(?:emitido|gerado|impresso|printed|generated) |(?:quantidade|qtde?|count)\b|\d+ (?:registros?|linhas?|participantes?|records?|rows?|members?)\b)/;
/** What a row under the headings may say of a column: (R$), anos, dd/mm/aaaa or M/F. */
const UNIT = /^(?:[([]\D{1,20}[)\]]|(?:em |in )?(?:R\$|[$€£%]|reais|anos|years)|[dmay/.-]{8,10}|[mfh] ?\/ ?[mf])$/i;
const dates = new DateParser();
const numbers = new NumberParser();

export function looksLikeDate(text: string): boolean {
  return dates.parseText(text, Evidence.first) !== NoDate.unreadable;
}

/** With no headings to go by: a date and a sex among several cells. */
export function looksLikeMember(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.length >= 4 && filled.some(looksLikeDate) && filled.some((cell) => meaningOf('sex', cell) !== UNKNOWN);
}

/** What a row is that could not be read as a member. In any doubt it is a member, and so is reported as faulty. */
export function classifyRow(cells: string[], layout: Layout): RowKind {
  const { fields, headings } = layout;
  const filled = [...cells.keys()].filter((column) => !isNothing(cells[column].replace(/^[=*_`~+|-]+$/, '')));
  if (filled.length === 0) return 'empty';
  const cell = (column: number): string => (filled.includes(column) ? cells[column] : '');
  const hasSex = meaningOf('sex', cell(fields.sex.column), fields.sex.codes) !== UNKNOWN;
  const hasBirth = looksLikeDate(cell(fields.birth_date.column));
  const within = filled.filter((column) => column < layout.width && headings[column]);
  if (within.length === 0 && !looksLikeMember(cells)) return 'note';
  if (within.length === 2 && cells[within[0]].endsWith(':') && !isTotalLabel(cells[within[0]])) return 'note';
  if (hasSex || hasBirth) return 'member';
  if (within.length > 1 && within.every((column) => headingKey(cells[column]) === headingKey(headings[column])))
    return 'heading';
  if (within.every((column) => UNIT.test(cells[column]))) return 'note';
  if (countHeadings(cells) >= ENOUGH_HEADINGS) return 'secondTable';
  if (filled.some((column) => looksLikeDate(cells[column])) && within.length > 2) return 'member';
  const id = cell(fields.id.column);
  // A member of the Media department has an id and an age of their own.
  const hasIdAndAge = id !== '' && !isTotalLabel(id) && cell(fields.age.column) !== '';
  if (!hasIdAndAge && filled.some((column) => isTotalLabel(cells[column]))) return 'total';
  if (within.length <= 3 && FOOTER.test(fold(cells[filled[0]].slice(0, 100)))) return 'note';
  if (within.length === 1 && isRemark(cells[within[0]]))
    return namesOtherStatus(cells[within[0]], layout) ? 'groupTitle' : 'note';
  const hasAmount = cell(fields.salary.column) !== '' || cell(fields.benefit.column) !== '';
  const allNumbers = slotsRead(layout).every(
    ({ column }) => cell(column) === '' || !Number.isNaN(numbers.parseText(cells[column], Evidence.first)),
  );
  return hasAmount && allNumbers && cell(fields.age.column) === '' ? 'bareTotal' : 'member';
}

function isTotalLabel(text: string): boolean {
  return TOTAL_LABEL.test(fold(text.slice(0, 100)));
}

function namesOtherStatus(text: string, { status }: Layout): boolean {
  const isTitle = !/:./.test(text) && text.split(' ').length <= 5 && namesGroup(text);
  return isTitle && status >= 0 && statusFromName(text) !== STATUSES[status];
}

/** Words, rather than an id or a whole row with another separator. */
function isRemark(text: string): boolean {
  if (looksLikeMember(text.split(/[;,|\s]/, 100)) || text.split(/[;|\t]|,(?! )/).length > 3) return false;
  if (/\d:\d\d/.test(text) && looksLikeDate(text)) return true;
  return /\p{L}{3}/u.test(text) && (!/\d/.test(text) || /\p{L}{3}:|\S\s+\S+\s+\S|\p{Ll}{3}\s/u.test(text));
}
