import { SEXES, type Sex } from '../../../../src/basis/member.js';
import { fold } from '../../../../src/fold.js';
import type { DecimalMark } from '../../../io/input/number-parser.js';
import { readNumbers } from '../../../io/input/read-numbers.js';
import type { Row, Sheet } from '../../../io/input/read-sheets.js';
import { say } from '../../../messages/catalogue.js';
import type { Message } from '../../../messages/message.js';
import type { Problem } from '../../../messages/problems.js';
import { furtherCodes, isNothing, meaningOf } from '../../roster/layout/words.js';

/** As in 60-64, 60 a 64, 90+, 90 ou mais and até 59. */
const BAND = /\d ?(?:[-–]|a|to) ?\d|\d ?(?:\+|ou mais|e mais|and over|or more)|^(?:[<>≤≥]|ate |up to )/;

/** The rows of a sheet of counts, read by field. What is wrong goes to `problems`, and gives NaN. */
export class CountSheet {
  readonly rows: Row[];
  private readonly numbers = new Map<number, ReturnType<typeof readNumbers>>();
  private readonly shown: DecimalMark | undefined;
  /** Beside H, for homem, M is mulher. */
  private readonly hasHomem: boolean;

  constructor(
    private readonly sheet: Sheet,
    private readonly heading: Row,
    readonly columns: Map<string, number[]>,
    private readonly settings: { decimal?: DecimalMark; sex?: Sex },
    private readonly problems: Problem[],
  ) {
    this.rows = sheet.rows.filter((row) => row.line > heading.line && !isAside(row));
    const all = this.rows.flatMap(({ cells }) => [...columns.values()].flat().map((column) => cells[column]));
    this.shown = readNumbers(all).decimal;
    this.hasHomem = this.rows.some((_, at) => fold(this.text(at, 'sex')) === 'h');
  }

  has(field: string): boolean {
    return (this.columns.get(field)?.length ?? 0) > 0;
  }

  text(at: number, field: string): string {
    return this.rows[at].cells[this.columns.get(field)?.[0] ?? -1]?.text ?? '';
  }

  sex(at: number): Sex | undefined {
    if (!this.has('sex')) return this.settings.sex;
    const text = this.text(at, 'sex');
    const sex = this.hasHomem && fold(text) === 'm' ? 'F' : SEXES[meaningOf('sex', text, furtherCodes('sex', 2))];
    // A study of a census without sexes leaves its own column empty.
    if (!sex && this.rows.some((_, other) => this.text(other, 'sex'))) this.fail(at, 'sex', say.studyCounts.notASex());
    return sex ?? this.settings.sex;
  }

  /** The sum of the field's columns. An empty cell is `otherwise`, or an error without it. */
  number(at: number, field: string, otherwise?: number): number {
    const cells = (this.columns.get(field) ?? []).map((column) => {
      const { values, ambiguous } = this.column(column);
      const value = values[at];
      const fail = (said: Message): number => this.fail(at, field, said, column);
      if (value === undefined || isNothing(this.rows[at].cells[column].text))
        return otherwise ?? fail(say.row.missing());
      if (Number.isNaN(value))
        return fail(ambiguous.includes(at) ? say.column.ambiguousDecimal() : say.row.notNumber());
      return value < 0 ? fail(say.row.negative()) : value;
    });
    return cells.length > 0 ? cells.reduce((total, value) => total + value) : (otherwise ?? NaN);
  }

  whole(at: number, field: string, most: number): number | undefined {
    if (!this.has(field)) return undefined;
    if (BAND.test(fold(this.text(at, field)))) return this.fail(at, field, say.studyCounts.band());
    const value = this.number(at, field);
    return value > most || value % 1 > 0 ? this.fail(at, field, say.row.notWholeYears({ most })) : value;
  }

  fail(at: number, field: string, said: Message, column = this.columns.get(field)?.[0] ?? -1): number {
    const { line, cells } = this.rows[at];
    const place = { file: this.sheet.file, sheet: this.sheet.name, line, column: this.heading.cells[column]?.text };
    this.problems.push({ severity: 'error', ...place, value: cells[column]?.text, ...said });
    return NaN;
  }

  private column(column: number): ReturnType<typeof readNumbers> {
    const cells = (): Row['cells'] => this.rows.map((row) => row.cells[column]);
    const read = this.numbers.get(column) ?? readNumbers(cells(), this.settings.decimal ?? this.shown);
    this.numbers.set(column, read);
    return read;
  }
}

/** A total, or a note of words alone. */
function isAside({ cells }: Row): boolean {
  const filled = cells.filter(({ text }) => text !== '').map(({ text }) => fold(text));
  const isTotal = filled.some((text) => /^(?:sub ?|grand )?(?:total|totais|soma|sum)(?: geral)?:?$/.test(text));
  return isTotal || (filled.length === 1 && /^\p{L}{3}/u.test(filled[0]));
}
