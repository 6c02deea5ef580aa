import { refuseDamaged, type Origin } from '../faults.js';
import type { Block } from '../source.js';
import { markedCell, numberCell, textCell, TypedRows, withFormula, type NumberStyle } from '../typed-rows.js';
import { Archive } from './archive.js';
import { RichText } from './rich-text.js';
import { blankCell, UsualRows, type SheetCell } from './usual-rows.js';
import type { Attributes, Shortcut, XmlHandler } from './xml.js';

/** What a sheet needs from the rest of its workbook. */
interface Shared {
  strings: string[];
  styles: NumberStyle[];
  date1904: boolean;
}

export async function* sheetBlocks(origin: Origin, part: string, shared: Shared): AsyncGenerator<Block> {
  const archive = await Archive.open(origin);
  const rows = new TypedRows(origin);
  try {
    for await (const fraction of archive.stream(part, new SheetHandler(origin, rows, shared))) {
      if (rows.isFull) yield rows.take(fraction);
    }
    yield rows.takeLast();
  } finally {
    archive.close();
  }
}

export class SheetHandler implements XmlHandler {
  readonly shortcut: Shortcut = { element: 'row', reader: (prefix) => this.rowReader(prefix) };
  private row = 0;
  private column = -1;
  private cell = blankCell();
  private inValue = false;
  private inFormula = false;
  private readonly inline = new RichText();

  constructor(
    private readonly origin: Origin,
    private readonly rows: TypedRows,
    private readonly shared: Shared,
  ) {}

  open(name: string, { r, s = '0', t = 'n' }: Attributes): void {
    if (name === 'c')
      this.cell = { ...blankCell(), column: r === undefined ? r : columnIndex(r), style: Number(s), type: t };
    else if (name === 'v') this.inValue = true;
    else if (name === 'f') [this.cell.formula, this.inFormula] = ['', true];
    else if (name === 'row') this.beginRow(r === undefined ? r : Number(r));
    else this.inline.open(name);
  }

  text(text: string): void {
    if (this.inValue) this.cell.value += text;
    else if (this.inFormula) this.cell.formula += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    if (name === 'v') this.inValue = false;
    else if (name === 'f') this.inFormula = false;
    else if (name === 'c') {
      this.cell.inline = this.inline.take();
      this.add(this.cell);
    } else this.inline.close(name);
  }

  private rowReader(prefix: string): ReturnType<Shortcut['reader']> {
    const row = new UsualRows(prefix);
    return (bytes, at) => {
      const end = row.read(bytes, at);
      if (end === at) return at;
      this.beginRow(row.number);
      for (const cell of row.cells) this.add(cell);
      return end;
    };
  }

  private beginRow(number = this.row + 1): void {
    this.row = number;
    this.column = -1;
  }

  private add(cell: SheetCell): void {
    this.column = cell.column ?? this.column + 1;
    const typed = this.typed(cell);
    this.rows.add(this.row, this.column, cell.formula ? withFormula(typed, cell.formula) : typed);
  }

  private typed({ type, style, formula, value, inline }: SheetCell): string {
    const { shared } = this;
    if (typeof value === 'string') {
      if (type === 'inlineStr') return inline || textCell(value);
      if (type === 'str') return textCell(value);
      // A library may write a formula without its result, which must not pass for an empty cell.
      if (value.trim() === '') return formula !== undefined ? markedCell('error', '#UNCALCULATED') : '';
      if (type === 'e') return markedCell('error', value);
      if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
      if (type === 'd') return markedCell('date', value.slice(0, 10));
    }
    if (type === 's') return shared.strings[Number(value)] ?? refuseDamaged(this.origin, 'sharedStrings');
    return numberCell(Number(value), shared.styles[style] ?? 'plain', shared.date1904);
  }
}

/** From 0, for a reference such as AB12. */
function columnIndex(reference: string): number {
  let column = 0;
  for (let at = 0; at < reference.length && reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
