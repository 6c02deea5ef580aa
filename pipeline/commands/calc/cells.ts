import { fold } from '../../../src/fold.js';
import type { DecimalMark } from '../../io/input/number-parser.js';
import { readNumbers } from '../../io/input/read-numbers.js';
import type { Cell } from '../../io/input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import type { Book } from './book.js';
import { CaseFault } from './case-fault.js';
import { FIELDS, type Field, type FieldName, type FieldValue } from './fields.js';

/** The decimal mark that the book's known columns show. A file separated by commas has points unless it shows commas. */
export function decimalMarkOf({ columns, rows, separator }: Book): DecimalMark | undefined {
  const cells = [...columns].flatMap(([name, index]) => {
    const { kind } = FIELDS[name];
    if (kind !== 'number' && kind !== 'numbers') return [];
    const texts = new Set(rows.map(({ cells }) => (cells[index]?.type === 'text' ? cells[index].text : '')));
    return [...texts].flatMap((text) => partsOf({ type: 'text', text }, kind));
  });
  return readNumbers(cells).decimal ?? (separator === ',' ? '.' : undefined);
}

/** Reads the filled cells of one column. A book repeats few values many times, so each is read once. */
export function cellReader(name: FieldName, decimal?: DecimalMark): (cell: Cell) => FieldValue {
  const known = new Map<string, FieldValue>();
  return (cell) => {
    const key = cell.type[0] + cell.text;
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = readCell(name, cell, decimal)));
    return value;
  };
}

function readCell(name: FieldName, cell: Cell, decimal?: DecimalMark): FieldValue {
  const { kind }: Field = FIELDS[name];
  if (kind === 'text') return cell.text;
  if (kind === 'word') return fold(cell.text).replace(/[ _]/g, '-');
  const values = partsOf(cell, kind).map((part) => readNumber(name, part, decimal));
  return kind === 'numbers' ? values : values[0];
}

function partsOf(cell: Cell, kind: Field['kind']): Cell[] {
  return kind === 'numbers' ? cell.text.split(/\s+/).map((text) => ({ type: cell.type, text })) : [cell];
}

function readNumber(name: FieldName, cell: Cell, decimal?: DecimalMark): number | string {
  const { words = [] }: Field = FIELDS[name];
  const word = words.length > 0 && words.find((known) => known === fold(cell.text));
  if (word) return word;
  const { values, ambiguous } = readNumbers([cell], decimal);
  const value = values[0] as number;
  if (ambiguous.length > 0) throw new CaseFault(name, say.calc.doubtfulMark());
  if (Number.isNaN(value)) {
    throw new CaseFault(name, say.calc.notANumber({ decimal: decimal ?? '.', words }));
  }
  if ((name === 'rate' || name === 'indexation') && value >= 1 && !cell.text.includes('%')) {
    throw new CaseFault(name, say.calc.largeRate({ percent: value * 100 }));
  }
  return value;
}
