import { fold } from '../../src/fold.js';
import type { FormulaColumn } from '../../src/valuation/member.js';
import { FIELDS, headingKey, usualColumns, type Field } from './headings.js';
import { NO_COLUMN, type Slot, type Variable } from './layout.js';
import type { Log, Place } from './log.js';
import { sprevCodes, sprevVariable } from './sprev.js';
import type { RosterEntry } from './types.js';
import { codeKey, meaningOf, MEANINGS, type CodedField, type Codes } from './words.js';

/** A heading as a formula would name it. */
export function variableName(heading: string): string {
  return fold(heading).replace(/[ _]+/g, '_');
}

export function codedField(name: string): CodedField | undefined {
  if (name === 'spouse_sex') return 'sex';
  return Object.hasOwn(MEANINGS, name) ? (name as CodedField) : undefined;
}

/** The columns that a heading in the config means: spelt the same if any is, and otherwise alike. */
export function columnsHeaded(wanted: string, headings: string[]): number[] {
  for (const form of [String, variableName, headingKey]) {
    const key = form(wanted);
    const columns = [...headings.keys()].filter((column) => key !== '' && form(headings[column]) === key);
    if (columns.length > 0) return columns;
  }
  return [];
}

/** Finds the column of each field and of each name that formulas use, in one row of headings. */
export class ColumnMatcher {
  readonly keys: string[];
  /** The fields that more than one column could be. */
  readonly ties = new Map<string, number[]>();
  private readonly mapping: Map<string, string | number | null>;
  private readonly codes: Map<string, Record<string, string | number>>;

  constructor(
    private readonly headings: string[],
    entry: RosterEntry,
  ) {
    this.keys = headings.map(headingKey);
    this.mapping = new Map(Object.entries(entry.columns ?? {}));
    this.codes = new Map(Object.entries(entry.codes ?? {}));
  }

  fields(): Record<Field, Slot> {
    // A column that the config gives to one field is not also taken for another.
    const taken = FIELDS.flatMap((field) => this.mapped(field));
    const free = this.keys.map((key, column) => (taken.includes(column) ? '' : key));
    const slots = FIELDS.map((field) => {
      const mapped = this.mapped(field);
      const usual = this.mapping.get(field) === null ? [] : usualColumns(field, free);
      const column = this.single(field, mapped.length > 0 ? mapped : field === 'id' ? usual.slice(0, 1) : usual);
      return [field, this.slot(field, column, sprevCodes(this.keys[column] ?? ''))];
    });
    return Object.fromEntries(slots);
  }

  variable({ name, type }: FormulaColumn): Variable {
    const mapped = this.mapped(name);
    const own = mapped.length > 0 || this.mapping.get(name) === null ? mapped : columnsHeaded(name, this.headings);
    if (own.length > 0) return { name, type, inDays: false, slots: [this.slot(name, this.single(name, own))] };
    const { columns, inDays = false, codes } = sprevVariable(name, this.keys);
    return {
      name,
      type,
      inDays,
      slots: columns.map((column) => this.slot(name, column, type === 'text' ? codes : {})),
    };
  }

  reportTies(place: Place, log: Log): void {
    for (const [name, columns] of this.ties) {
      log.fault(place, 'twoColumns', name, columns.map((column) => `"${this.headings[column]}"`).join(', '));
    }
  }

  private mapped(name: string): number[] {
    return columnsHeaded(String(this.mapping.get(name) ?? ''), this.headings);
  }

  private single(name: string, columns: number[]): number {
    if (columns.length > 1) this.ties.set(name, columns);
    return columns[0] ?? NO_COLUMN;
  }

  private slot(name: string, column: number, builtIn: Record<string, string> = {}): Slot {
    const own = this.codes.get(name) ?? (name === 'spouse_sex' ? this.codes.get('sex') : undefined);
    const codes: Codes = new Map(Object.entries(builtIn));
    const field = codedField(name);
    for (const [code, meaning] of Object.entries(own ?? {})) {
      codes.set(
        codeKey(code),
        field ? Object.keys(MEANINGS[field])[meaningOf(field, String(meaning))] : String(meaning),
      );
    }
    return { name, column, codes: codes.size > 0 ? codes : undefined };
  }
}
