import { dataSheet, placeNames, withoutField } from '../../stages/reports/sheets/data.js';
import { membershipSheet } from '../../stages/reports/sheets/membership.js';
import { field, note, opening, tableOf } from '../../stages/reports/sheets/parts.js';
import { DATA } from '../../stages/reports/words/data.js';
import { displayed, writeWorkbook, type Sheet } from '../../io/workbook/index.js';
import type { ProblemCount, RosterProblem } from '../../stages/roster/types.js';
import type { Check } from './check.js';
import { CHECK } from './words.js';

/** The workbook for whoever keeps the roster. Warnings about the config are not theirs to answer. */
export function writeQuestions(path: string, check: Check): Promise<void> {
  const { name, language } = check;
  const sheets = [questionsSheet(check), overviewSheet(check), profileSheet(check), dataSheet(check)];
  const title = `${CHECK[language].title} · ${name}`;
  return writeWorkbook(path, { language, title, sheets: sheets.filter((sheet) => sheet !== undefined) });
}

function questionsSheet(check: Check): Sheet {
  const { faults, screening, language } = check;
  const [words, terms] = [CHECK[language], DATA[language].problems];
  const listed = errorsFirst([...faults, ...screening.problems]).map((problem) => withoutField(problem, language));
  if (listed.length === 0) return { name: words.sheet, blocks: opening(words.title, check, words.none) };
  const place = placeNames(screening);
  const table = tableOf<RosterProblem & { number: number }>(
    [
      field(words.number, 'whole', ({ number }) => number),
      field(terms.kind, 'text', ({ severity }) => ({ value: terms.severity[severity], strong: severity === 'error' })),
      field(terms.file, 'text', place),
      field(terms.line, 'whole', ({ line }) => line),
      field(words.id, 'text', ({ id }) => id),
      field(terms.column, 'text', ({ column }) => column),
      field(terms.value, 'text', ({ value }) => value),
      field(terms.message, 'text', question),
      field(words.answer, 'text', () => ({ value: undefined, input: true })),
    ],
    listed.map((problem, index) => ({ ...problem, number: index + 1 })),
  );
  const unlisted = screening.counts.errors + screening.counts.warnings - screening.problems.length;
  const more = unlisted > 0 ? [DATA[language].more(displayed(unlisted, 'count', language))] : [];
  return {
    name: words.sheet,
    blocks: [...opening(words.title, check, words.howTo, ...more), { ...table, filter: true }],
  };
}

/** A row's cure that names a `setting` is for the actuary, who has it on the terminal. */
function question({ message, cure, id }: RosterProblem): string {
  if (id === undefined) return [message, cure].filter(Boolean).join(' ');
  return cure === undefined || cure.includes('`') ? message : `${message} ${cure}`;
}

function overviewSheet(check: Check): Sheet | undefined {
  const { screening, language } = check;
  if (!screening.kinds?.length) return undefined;
  const [words, terms] = [CHECK[language].overview, DATA[language].problems];
  const table = tableOf<ProblemCount>(
    [
      field(terms.kind, 'text', ({ severity }) => terms.severity[severity]),
      field(terms.column, 'text', ({ column }) => column),
      field(terms.message, 'text', (kind) => withoutField(kind, language).message),
      field(words.count, 'count', ({ count }) => count),
    ],
    errorsFirst(screening.kinds.toSorted((one, other) => other.count - one.count)),
  );
  return { name: words.sheet, blocks: [...opening(words.title, check), table] };
}

function profileSheet(check: Check): Sheet | undefined {
  if (check.ageGroups.length === 0) return undefined;
  const sheet = membershipSheet(check);
  if (check.screening.rejected.rows === 0) return sheet;
  return { ...sheet, blocks: sheet.blocks.toSpliced(2, 0, note(CHECK[check.language].profileNote)) };
}

function errorsFirst<Item extends Pick<RosterProblem, 'severity'>>(items: Item[]): Item[] {
  return items.toSorted((one, other) => Number(one.severity !== 'error') - Number(other.severity !== 'error'));
}
