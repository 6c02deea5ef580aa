import { fold } from '../../../src/fold.js';
import { daysInMonth, isoDate, makeDate } from '../../io/input/calendar.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/catalogue.js';

/** The date that a name gives, or why it gives none. */
export type Dating = { date: string; isYearAlone?: boolean } | { date?: undefined; reason: Message };

const YEAR = '((?:19|20|21)\\d\\d)';
const whole = (pattern: string): RegExp => new RegExp(`(?<!\\d)${pattern}(?!\\d)`);

const ANY_YEAR = new RegExp(`(?<!\\d)${YEAR}`);
const YEAR_FIRST = whole(`${YEAR}([-_.]?)(\\d\\d)\\2(\\d\\d)`);
const YEAR_LAST = whole(`(\\d\\d)([-_.])(\\d\\d)\\2${YEAR}`);
const MONTH = whole(`${YEAR}[-_.](\\d\\d)`);
const YEAR_ALONE = whole(YEAR);

const PART_OF_YEAR = new RegExp(
  `(?<![a-z])(?:${[
    'jan(?:uary|eiro)?|feb(?:ruary)?|fev(?:ereiro)?|mar(?:ch|co)?|apr(?:il)?|abr(?:il)?|may|maio?|jun(?:e|ho)?',
    'jul(?:y|ho)?|aug(?:ust)?|ago(?:sto)?|sep(?:t|tember)?|set(?:embro)?|oct(?:ober)?|out(?:ubro)?',
    'nov(?:ember|embro)?|dec(?:ember)?|dez(?:embro)?|mid|half|quarter|semestre|trimestre|quadrimestre|bimestre',
  ].join('|')})(?![a-z])`,
);

/** Whether a name has anything that could be a date, even an ambiguous one. */
export function mentionsYear(name: string): boolean {
  return ANY_YEAR.test(name) || YEAR_LAST.test(name);
}

/** Reads the date in a roster's name, less its ending. A month or a year stands for its last day. */
export function dateInName(name: string): Dating {
  const text = fold(name);
  const [form, match] = [YEAR_FIRST, YEAR_LAST, MONTH, YEAR_ALONE]
    .map((pattern) => [pattern, pattern.exec(text)] as const)
    .find(([, found]) => found) ?? [undefined, null];
  if (!match) return { reason: say.history.noDate() };
  const rest = text.replace(match[0], ' ');
  if (mentionsYear(rest)) return { reason: say.history.severalDates() };

  const [, first, second, third, fourth] = match.map(Number);
  if (form === YEAR_FIRST) return existing(first, third, fourth);
  if (form === YEAR_LAST) {
    if (first !== third && Math.max(first, third) <= 12) return { reason: say.history.dayOrMonth() };
    return existing(fourth, Math.min(first, third), Math.max(first, third));
  }
  if (/\d/.test(rest) || PART_OF_YEAR.test(rest)) return { reason: say.history.partOfDate() };
  if (form === YEAR_ALONE) return { date: `${first}-12-31`, isYearAlone: true };
  if (second === (first + 1) % 100) return { reason: say.history.monthOrYear() };
  return existing(first, second, daysInMonth(first, second));
}

function existing(year: number, month: number, day: number): Dating {
  const date = makeDate(year, month, day);
  return date ? { date: isoDate(date) } : { reason: say.history.notInCalendar() };
}
