import { fold } from '../../../../src/fold.js';
import type { FormulaColumn } from '../../../../src/basis/member.js';
import type { InputVersion } from '../../../io/input/source.js';
import { say } from '../../../messages/catalogue.js';
import { listOf, type RosterEntry } from '../entry.js';
import {
  CHILD_BIRTH,
  CHILD_BIRTH_HEADING,
  DATE_FIELDS,
  FIELDS,
  headingKey,
  isField,
  NUMBER_FIELDS,
  PENSIONABLE_PAY,
  usualColumns,
  type Field,
} from './headings.js';
import { columnsOf, NO_COLUMN, slotOf, type Exclusion, type Slot, type Variable } from './layout.js';
import type { Log, Place } from '../screening/log.js';
import { parseRowFormula } from './row-formula.js';
import { sprevCodes, sprevStatus, sprevVariable } from './sprev.js';
import { codeKey, furtherCodes, meaningOf, MEANINGS, type CodedField } from './words.js';

/** A date comes before the number that says the same, unless the config works that number out. */
const DATE_FOR: Partial<Record<Field, Field>> = { birth_date: 'age', hire_date: 'service' };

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

/** The headings that an entry reads, each with the setting that names it. */
export function headingsNamed({
  columns = {},
  formulas = {},
  exclude = {},
}: RosterEntry): { heading: string; name: string }[] {
  const operands = (text: string): string[] => {
    const formula = parseRowFormula(text);
    return formula instanceof Error ? [] : formula.columns.map(({ name }) => name);
  };
  const settings = [
    ...Object.entries(columns).map(([name, headings]) => [name, listOf(headings)] as const),
    ...Object.entries(formulas).map(([name, text]) => [name, operands(text)] as const),
    [
      'exclude',
      [
        ...Object.keys(exclude.codes ?? {}).filter((key) => !isField(key)),
        ...listOf(exclude.exit_date),
        ...listOf(exclude.death_date),
      ],
    ] as const,
  ];
  return settings.flatMap(([name, headings]) => headings.map((heading) => ({ heading, name })));
}

/** Finds the column of each field and of each name that formulas use, in one row of headings. */
export class ColumnMatcher {
  readonly keys: string[];
  /** The fields that more than one column could be. */
  readonly ties = new Map<string, number[]>();
  /** The columns that the config says do not matter. */
  readonly ignored: number[];
  private readonly mapping: Map<string, NonNullable<RosterEntry['columns']>[string]>;
  private readonly codes: Map<string, Record<string, string | number>>;
  private readonly values: Map<string, string | number>;
  private readonly formulas: Map<string, string>;

  constructor(
    private readonly headings: string[],
    private readonly entry: RosterEntry,
    private readonly version: InputVersion,
  ) {
    this.keys = headings.map(headingKey);
    this.ignored = listOf(entry.ignore).flatMap((heading) => columnsHeaded(heading, headings));
    this.mapping = new Map(Object.entries(entry.columns ?? {}));
    this.codes = new Map(Object.entries(entry.codes ?? {}));
    this.values = new Map(Object.entries(entry.values ?? {}));
    this.formulas = new Map(Object.entries(entry.formulas ?? {}));
  }

  /** @param variables The columns that the plan's formulas use. */
  fields(variables: FormulaColumn[]): Record<Field, Slot> {
    const free = this.freeKeys();
    const slots = FIELDS.map((field) => {
      const configured = this.configured(field);
      if (configured) return [field, configured];
      const usual = this.isLeftUnread(field) ? [] : this.usual(field, free, variables);
      const column = this.single(field, field === 'id' ? usual.slice(0, 1) : usual);
      return [field, this.slot(field, column, sprevCodes(this.keys[column] ?? ''))];
    });
    return Object.fromEntries(slots);
  }

  variable({ name, type }: FormulaColumn): Variable {
    const one = (slot: Slot): Variable => ({ name, type, inDays: false, slots: [slot] });
    const configured = this.configured(name, {});
    if (configured) return one(configured);
    const own = this.mapping.get(name) === null ? [] : this.headed(name, type);
    if (own.length > 0) return one(this.slot(name, this.single(name, own)));
    const { columns, inDays = false, orHireDate, codes, value } = sprevVariable(name, this.keys);
    if (value !== undefined) return one(slotOf(name, NO_COLUMN, { value }));
    if (orHireDate && type === 'number')
      return { ...one(this.slot(name, columns[0] ?? NO_COLUMN)), isDate: true, orHireDate: !this.values.has(name) };
    if (columns.length === 0 && this.values.has(name)) return one(this.slot(name, NO_COLUMN));
    return {
      name,
      type,
      inDays,
      slots: columns.map((column) => this.slot(name, column, type === 'text' ? codes : {})),
    };
  }

  /** For a name whose usual headings the caller knows. Several columns are a tie. */
  slotAmong(name: string, columns: number[]): Slot {
    return this.slot(name, this.single(name, columns));
  }

  /** Every column that the config lists is a child's, and not only the first filled. */
  children(): Slot[] {
    const keys = this.freeKeys();
    const columns = this.mapping.has(CHILD_BIRTH)
      ? this.mapped(CHILD_BIRTH).flat()
      : [...keys.keys()].filter((column) => CHILD_BIRTH_HEADING.test(keys[column]));
    return [...new Set(columns)].map((column) => slotOf(CHILD_BIRTH, column));
  }

  exclusions(fields: Record<Field, Slot>): Exclusion[] {
    const { codes = {}, exit_date: exits, death_date: deaths } = this.entry.exclude ?? {};
    const slots = (name: string, heading: string): Slot[] => {
      const headed = columnsHeaded(heading, this.headings);
      const ofField = isField(heading) ? columnsOf(fields[heading]) : [];
      return (ofField.length > 0 ? ofField : headed).map((column) => slotOf(name, column));
    };
    return [
      ...Object.entries(codes).flatMap(([heading, listed]) =>
        slots('exclude', heading).map((slot) => ({ slot, codes: new Set(listOf(listed).map(codeKey)) })),
      ),
      ...listOf(exits).flatMap((heading) => slots('exit_date', heading).map((slot) => ({ slot, activesOnly: true }))),
      ...listOf(deaths).flatMap((heading) => slots('death_date', heading).map((slot) => ({ slot }))),
    ];
  }

  /** Whether the config has said where a field comes from, or that it is not to be read. */
  isSettled(field: Field): boolean {
    return this.mapped(field).length > 0 || this.isLeftUnread(field);
  }

  isLeftUnread(field: Field): boolean {
    return this.mapping.get(field) === null || this.formulas.has(field) || this.formulas.has(DATE_FOR[field] ?? '');
  }

  reportTies(place: Place, log: Log): void {
    for (const [name, columns] of this.ties) {
      const headings = columns.map((column) => `"${this.headings[column]}"`).join(', ');
      log.fault(place, say.heading.twoColumns({ name, headings }));
    }
  }

  /** A column that the config gives to one field is not also taken for another. */
  private freeKeys(): string[] {
    const taken = [...this.ignored, ...FIELDS.flatMap((field) => this.mapped(field).flat())];
    return this.keys.map((key, column) => (taken.includes(column) ? '' : key));
  }

  /** A field that is a date goes by its own name in formulas, whatever its heading. */
  private headed(name: string, type: FormulaColumn['type']): number[] {
    const own = columnsHeaded(name, this.headings);
    const isDateField = type === 'number' && DATE_FIELDS.includes(name);
    return own.length === 0 && isDateField ? usualColumns(name as Field, this.freeKeys(), this.version) : own;
  }

  /** Of several kinds of pay, a pension is earned on the pensionable one. */
  private usual(field: Field, keys: string[], variables: FormulaColumn[]): number[] {
    const usual = usualColumns(field, keys, this.version);
    if (field !== 'salary' || this.version === 1 || sprevStatus(keys)) return usual;
    // A plan that names that column itself means the other by `salary`.
    const named = variables.flatMap((variable) => this.variable(variable).slots.flatMap(columnsOf));
    const pensionable = [...keys.keys()].filter(
      (column) => PENSIONABLE_PAY.test(keys[column]) && !named.includes(column),
    );
    return pensionable.length > 0 ? pensionable : usual;
  }

  /** The slot that `formulas` or `columns` gives, if any. */
  private configured(name: string, builtIn?: Record<string, string>): Slot | undefined {
    const text = this.formulas.get(name);
    const parsed = text === undefined ? undefined : parseRowFormula(text);
    if (text !== undefined && parsed && !(parsed instanceof Error)) {
      const operands = parsed.columns.map((operand) => ({
        ...operand,
        slot: this.slot(operand.name, this.single(operand.name, columnsHeaded(operand.name, this.headings))),
      }));
      return slotOf(name, NO_COLUMN, {
        value: this.slot(name, NO_COLUMN).value,
        formula: { text, expression: parsed.expression, operands },
      });
    }
    const columns = this.mapped(name).map((alike) => this.single(name, alike));
    if (columns.length === 0) return undefined;
    const slot = this.slot(name, columns[0], builtIn ?? sprevCodes(this.keys[columns[0]]));
    return slotOf(name, columns[0], { ...slot, choices: columns.length > 1 ? columns : undefined });
  }

  /** For each heading that the config gives and the source has, the columns under it. */
  private mapped(name: string): number[][] {
    return listOf(this.mapping.get(name))
      .map((heading) => columnsHeaded(heading, this.headings))
      .filter((columns) => columns.length > 0);
  }

  private single(name: string, columns: number[]): number {
    if (columns.length > 1) this.ties.set(name, columns);
    return columns[0] ?? NO_COLUMN;
  }

  private slot(name: string, column: number, builtIn: Record<string, string> = {}): Slot {
    const unheeded = this.version === 1 && NUMBER_FIELDS.includes(name);
    const own = unheeded ? {} : (this.codes.get(name) ?? (name === 'spouse_sex' ? this.codes.get('sex') : undefined));
    const field = codedField(name);
    const codes = new Map([...(field ? furtherCodes(field, this.version) : []), ...Object.entries(builtIn)]);
    // V is varón in Spanish, but vrouw in Dutch.
    if (field === 'sex' && this.version > 1 && /sexo|genero/.test(this.keys[column] ?? '')) codes.set('v', 'M');
    for (const [code, meaning] of Object.entries(own ?? {})) {
      codes.set(
        codeKey(code),
        field ? Object.keys(MEANINGS[field])[meaningOf(field, String(meaning))] : String(meaning),
      );
    }
    return slotOf(name, column, {
      codes: codes.size > 0 ? codes : undefined,
      value: this.values.get(name)?.toString(),
    });
  }
}
