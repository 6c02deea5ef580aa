import { dirname } from 'node:path';
import { ActuarialError } from '../../../src/life/check.js';
import type { DecimalMark } from '../../io/input/number-parser.js';
import type { Row } from '../../io/input/read-sheets.js';
import { say, sayRefusal } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { bookOfFlags, placeOf, type Book } from './book.js';
import { CaseFault } from './case-fault.js';
import { cellReader, decimalMarkOf } from './cells.js';
import { FIELD_NAMES, optionOf, type Case, type FieldName } from './fields.js';
import type { Models } from './models.js';
import { caseValuer, type Valued } from './value-case.js';

export interface BookSettings {
  /** The flags that fill empty cells. */
  flags: Map<FieldName, string>;
  decimal?: DecimalMark;
  models: Models;
}

/** The value of every row, or an error that lists all that is wrong. */
export async function valueBook(book: Book, { flags, decimal, models }: BookSettings): Promise<Valued[]> {
  const problems: Problem[] = [];
  const flagBook = bookOfFlags(flags);
  const [defaults] = readCases(flagBook, decimalMarkOf(flagBook), problems);
  if (!defaults) throw new InputError(problems);
  const cases = book.file === undefined ? [defaults] : readCases(book, decimal, problems);

  for (const field of ['table', 'improvement'] as const) {
    if (defaults[field]) await models.load(field, defaults[field] as string, '.');
    for (const text of new Set(cases.map((own) => own?.[field]))) {
      if (text) await models.load(field, text as string, dirname(book.file ?? '.'));
    }
  }
  const tablesFailed = models.problems.some(isError);
  const valueCase = caseValuer(models, defaults);
  const values = cases.map((own, index) => {
    if (!own || (tablesFailed && models.failed({ ...defaults, ...own }))) return undefined;
    try {
      return valueCase(own);
    } catch (error) {
      return void problems.push(problemOf(error, book, book.rows[index], flags));
    }
  });

  problems.sort((left, right) => (left.line ?? 0) - (right.line ?? 0));
  if (tablesFailed || problems.length > 0) throw new InputError([...models.problems.filter(isError), ...problems]);
  return values as Valued[];
}

function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** Each row's case, or undefined if `problems` says why not. */
function readCases(book: Book, decimal: DecimalMark | undefined, problems: Problem[]): (Case | undefined)[] {
  const readers = [...book.columns].map(([name, index]) => ({ name, index, read: cellReader(name, decimal) }));
  return book.rows.map((row) => {
    if (isMisshapen(book, row)) {
      const said = say.calc.misshapen({ cells: row.cells.length, headings: book.headings.length });
      return void problems.push({ severity: 'error', ...placeOf(book, row), ...said });
    }
    const before = problems.length;
    const own: Case = {};
    for (const { name, index, read } of readers) {
      try {
        if (row.cells[index]?.text) own[name] = read(row.cells[index]);
      } catch (error) {
        problems.push(problemOf(error, book, row));
      }
    }
    return problems.length === before ? own : undefined;
  });
}

/** In a CSV file, a cell too many or too few has moved the others under the wrong headings. */
function isMisshapen({ headings, separator }: Book, { cells }: Row): boolean {
  return separator === undefined ? cells.length > headings.length : cells.length !== headings.length;
}

const FIELD_OF_OPTION = new Map<string | undefined, FieldName>([
  ...FIELD_NAMES.flatMap((name) => [[name, name] as const, [optionOf(name), name] as const]),
  ['age', 'ages'],
  ['close', 'table'],
  ['years', 'duration'],
  ['time', 'duration'],
]);

function problemOf(error: unknown, book: Book, row: Row, flags?: Map<FieldName, string>): Problem {
  const { field, said } = faultOf(error);
  return { severity: 'error', ...placeOf(book, row, field, field && flags?.get(field)), ...said };
}

function faultOf(error: unknown): { field?: FieldName; said: Message } {
  if (error instanceof CaseFault) return error;
  if (!(error instanceof ActuarialError)) throw error;
  // The column is named beside the message, and the library's name for it may be another.
  const refusal = sayRefusal({ code: error.code, details: { ...error.details, unnamed: true } });
  const said = error.option === 'close' ? say.calc.tableStops({ refusal }) : refusal;
  return { field: FIELD_OF_OPTION.get(error.option), said };
}
