import type { DecimalMark } from '../input/number-parser.js';
import { readNumbers } from '../input/read-numbers.js';
import type { Row } from '../input/read-sheets.js';
import { say } from '../../messages/catalogue.js';
import type { Findings } from './figures.js';
import { textAt } from './layout.js';

/** How tables show that they have no figure at an age. */
const NO_FIGURE = /^([-–—.…]*|#?n\/?[ad]|nan|null)$/i;

/** The numbers of a sheet's rows. A column's own cells settle its decimal mark, or failing that, the other columns'. */
export class SheetNumbers {
  private readonly columns = new Map<number, { values: Map<Row, number>; ambiguous: Set<Row> }>();

  constructor(
    private readonly rows: Row[],
    private readonly decimal: DecimalMark | undefined,
    private readonly findings: Findings,
  ) {}

  /** A column's numbers by row, with NaN for what is not one. */
  column(index: number): Map<Row, number> {
    return this.read(index).values;
  }

  /** Whether a cell is meant as a number, even if it cannot be read for sure. */
  isNumber(row: Row, index: number): boolean {
    const { values, ambiguous } = this.read(index);
    return Number.isFinite(values.get(row)) || ambiguous.has(row);
  }

  /** The number in a cell, if it is filled. Anything else there is an error. */
  at(row: Row, index: number, column?: string): number | undefined {
    const { values, ambiguous } = this.read(index);
    const number = values.get(row);
    if (!Number.isNaN(number)) return number;
    const place = { line: row.line, column, value: textAt(row, index) };
    if (ambiguous.has(row)) this.findings.refuse({ ...place, ...say.tableSheet.doubtfulMark() });
    this.findings.error({ ...place, ...say.tableSheet.notANumber({ decimal: this.decimal }) });
    return undefined;
  }

  private read(index: number): { values: Map<Row, number>; ambiguous: Set<Row> } {
    let known = this.columns.get(index);
    if (known) return known;
    const filled = this.rows.filter((row) => !NO_FIGURE.test(textAt(row, index)));
    const cells = filled.map((row) => row.cells[index]);
    let numbers = readNumbers(cells, this.decimal);
    if (numbers.ambiguous.length > 0) {
      numbers = readNumbers(cells, readNumbers(this.rows.flatMap((row) => row.cells)).decimal);
    }
    const values = new Map(filled.map((row, at) => [row, numbers.values[at] as number]));
    this.columns.set(index, (known = { values, ambiguous: new Set(numbers.ambiguous.map((at) => filled[at])) }));
    return known;
  }
}
