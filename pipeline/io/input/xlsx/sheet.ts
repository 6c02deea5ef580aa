import { refuseDamaged, type Origin } from '../faults.js';
import type { Block } from '../source.js';
import { markedCell, numberCell, textCell, TypedRows, withFormula, type NumberStyle } from '../typed-rows.js';
import { Archive, type Attributes, type XmlHandler } from './archive.js';
import { RichText } from './rich-text.js';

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

class SheetHandler implements XmlHandler {
  private row = 0;
  private column = -1;
  private attributes: Attributes = {};
  private value = '';
  private inValue = false;
  private formula?: string;
  private inFormula = false;
  private readonly inline = new RichText();

  constructor(
    private readonly origin: Origin,
    private readonly rows: TypedRows,
    private readonly shared: Shared,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.column = attributes.r === undefined ? this.column + 1 : columnIndex(attributes.r);
      this.attributes = attributes;
      this.value = '';
      this.formula = undefined;
    } else if (name === 'v') this.inValue = true;
    else if (name === 'f') [this.formula, this.inFormula] = ['', true];
    else if (name === 'row') {
      this.row = attributes.r === undefined ? this.row + 1 : Number(attributes.r);
      this.column = -1;
    } else this.inline.open(name);
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
    else if (this.inFormula) this.formula += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    if (name === 'v') this.inValue = false;
    else if (name === 'f') this.inFormula = false;
    else if (name === 'c')
      this.rows.add(this.row, this.column, this.formula ? withFormula(this.cell(), this.formula) : this.cell());
    else this.inline.close(name);
  }

  private cell(): string {
    const { value, shared } = this;
    const { t: type, s: style = 0 } = this.attributes;
    if (type === 'inlineStr') return this.inline.take() || textCell(value);
    if (type === 'str') return textCell(value);
    // A library may write a formula without its result, which must not pass for an empty cell.
    if (value.trim() === '') return this.formula !== undefined ? markedCell('error', '#UNCALCULATED') : '';
    if (type === 's') return shared.strings[Number(value)] ?? refuseDamaged(this.origin, 'sharedStrings');
    if (type === 'e') return markedCell('error', value);
    if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
    if (type === 'd') return markedCell('date', value.slice(0, 10));
    return numberCell(Number(value), shared.styles[Number(style)] ?? 'plain', shared.date1904);
  }
}

/** From 0, for a reference such as AB12. */
function columnIndex(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
