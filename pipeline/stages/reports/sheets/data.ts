import { basename } from 'node:path';
import type { Language } from '../../../../src/language.js';
import type { Problem } from '../../../messages/problems.js';
import type { Valuation } from '../../valuation/result.js';
import type { ControlTotals, Screening } from '../../roster/types.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, note, opening, section, tableOf } from './parts.js';
import { DATA } from '../words/data.js';
import { TERMS } from '../words/terms.js';
import type { Message } from '../../../messages/message.js';
import { inLanguage } from '../../../messages/catalogue.js';

/** A longer list is not read, and slows every run of a large roster. */
const MOST_LISTED = 1000;
/** So that a common warning does not crowd out the others. */
const MOST_ALIKE = 100;

type Stage = 'read' | 'valued' | 'rejected' | 'excluded';

export function dataSheet(valuation: Pick<Valuation, 'name' | 'valuationDate' | 'language' | 'screening'>): Sheet {
  const { screening, language } = valuation;
  const { sources, skipped } = screening;
  const words = DATA[language];
  const place = placeNames(screening);
  const sourceBlocks = sources.flatMap((source) => [
    ...section(place(source), [
      [words.understood, source.understood.map((label) => label[language]).join('\n') || undefined],
      [
        words.headings,
        Object.entries(source.columns)
          .map(([name, title]) => `${name} ← ${title}`)
          .join('\n'),
      ],
    ]),
    ...(sources.length > 1 ? [controlTable(source, language)] : []),
  ]);
  const skips = skipped
    .slice(0, MOST_LISTED)
    .map((skip): [string, string] => [
      skip.line === undefined ? place(skip) : `${place(skip)}, ${words.line} ${skip.line}`,
      skip.reason[language],
    ]);
  const exclusions = screening.excludedRows.map((row): [string, string] => [
    `${place(row)}, ${words.line} ${row.line}`,
    words.exclusion(row.id, row.column, row.value),
  ]);
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.title, valuation),
      heading(words.control),
      controlTable(screening, language),
      note(words.controlNote(screening.excluded.rows > 0)),
      ...sourceBlocks,
      ...section(words.excluded, exclusions),
      ...unlisted(screening.excluded.rows - exclusions.length, language),
      ...section(words.skipped, skips),
      ...unlisted(skipped.length - skips.length, language),
    ],
  };
}

/** None when all is well. */
export function problemsSheet(valuation: Valuation): Sheet | undefined {
  const { screening, warnings, language } = valuation;
  const count = warnings.length + screening.counts.errors + screening.counts.warnings;
  if (count === 0) return undefined;
  const words = DATA[language].problems;
  const place = placeNames(screening);
  const seen = new Map<string, number>();
  const isWanted = ({ severity, message }: Problem): boolean => {
    seen.set(message, (seen.get(message) ?? 0) + 1);
    return severity === 'error' || (seen.get(message) as number) <= MOST_ALIKE;
  };
  const listed = [...warnings, ...screening.problems].filter(isWanted).slice(0, MOST_LISTED);
  const table = tableOf<Problem>(
    [
      field(words.kind, 'text', ({ severity }) => words.severity[severity]),
      field(words.file, 'text', place),
      field(words.line, 'whole', ({ line }) => line),
      field(words.column, 'text', ({ column }) => column),
      field(words.value, 'text', ({ value }) => value),
      field(words.message, 'text', ({ message, cure }) => [message, cure].filter(Boolean).join(' ')),
    ],
    listed.map((problem) => withoutField(problem, language)),
  );
  const blocks = [...opening(words.title, valuation, words.note), ...unlisted(count - listed.length, language)];
  return { name: words.sheet, blocks: [...blocks, { ...table, filter: true }] };
}

/** A workbook's reader knows a column by its heading, not by Lastro's name for it. */
export function withoutField<Said extends Partial<Message>>(said: Said, language: Language): Said {
  return inLanguage({ ...said, details: { ...said.details, field: undefined } }, language);
}

function unlisted(count: number, language: Language): Block[] {
  return count > 0 ? [note(DATA[language].more(displayed(count, 'count', language)))] : [];
}

function controlTable(totals: Record<Stage, ControlTotals>, language: Language): Table {
  const [terms, words] = [TERMS[language], DATA[language]];
  return tableOf<Stage>(
    [
      field('', 'text', (stage) => words.stage[stage]),
      field(words.rows, 'count', (stage) => totals[stage].rows),
      field(terms.salaries, 'money', (stage) => totals[stage].salaries),
      field(terms.benefits, 'money', (stage) => totals[stage].benefits),
    ],
    totals.excluded.rows > 0 ? ['valued', 'rejected', 'excluded'] : ['valued', 'rejected'],
    'read',
  );
}

/** A client has no use for the actuary's folders, so a file goes by its name alone unless another has the same. */
export function placeNames({ files }: Screening): (place: { file?: string; sheet?: string }) => string {
  const names = [...new Set(files)].map((file) => basename(file));
  return ({ file = '', sheet }) => {
    const name = basename(file);
    return (names.indexOf(name) === names.lastIndexOf(name) ? name : file) + (sheet === undefined ? '' : ` [${sheet}]`);
  };
}
