import type { DecimalMark } from '../../io/input/number-parser.js';
import { refuse } from '../../messages/problems.js';
import { say } from '../../messages/catalogue.js';
import { checkOut } from '../../io/output/out-file.js';
import { refuseRepeats, tableReference, type TableFlags } from '../table-flags.js';
import { bookOfFlags, readBook } from './book.js';
import { decimalMarkOf } from './cells.js';
import { FIELD_NAMES, flagOf, type FieldName } from './fields.js';
import { Models } from './models.js';
import { valueBook } from './value-book.js';
import { writeBook } from './write-book.js';
import { printProblems } from '../terminal.js';

/** Reads the cases, values them and writes them back. Nothing is written unless every case has a value. */
export async function calc(parsed: Record<string, unknown>): Promise<void> {
  const flag = (name: string): string | undefined => {
    refuseRepeats({ [name]: parsed[name] });
    return parsed[name] === undefined ? undefined : String(parsed[name]).trim();
  };
  const [file, out] = [flag('cases'), flag('out')];
  const flags = new Map<FieldName, string>(
    FIELD_NAMES.map((name) => [name, flag(flagOf(name)) ?? ''] as const).filter(([, text]) => text !== ''),
  );
  if (file === undefined && !flags.has('function')) {
    refuse(say.calc.nothingToValue());
  }
  checkOut(out, file === undefined ? [] : [file]);

  const book = file === undefined ? bookOfFlags(flags) : await readBook(file, flag('cases-sheet'));
  printProblems(book.warnings);
  const decimal = (flag('cases-decimal') as DecimalMark | undefined) ?? decimalMarkOf(book);
  const models = new Models(tableReference('', parsed as TableFlags));
  const values = await valueBook(book, { flags, decimal, models });
  printProblems(models.problems);
  checkOut(out, models.files);
  await writeBook(book, values, decimal, out);
}
