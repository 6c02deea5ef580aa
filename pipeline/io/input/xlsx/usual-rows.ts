import { storedText } from './rich-text.js';
import { plainTextReader, tokens, UsualXml } from './usual-xml.js';

/** A `c` element, however it was parsed. */
export interface SheetCell {
  /** From 0. Without it the cell follows the one before. */
  column: number | undefined;
  style: number;
  type: string;
  formula: string | undefined;
  /** A number only if the type's value is one. */
  value: string | number;
  inline: string;
}

export const blankCell = (): SheetCell => ({
  column: undefined,
  style: 0,
  type: 'n',
  formula: undefined,
  value: '',
  inline: '',
});

const TYPES = ['s', 'n', 'inlineStr', 'str', 'b', 'e', 'd'];
const TYPE_TOKENS = TYPES.map((type) => Buffer.from(`${type}"`));

const TOKENS = {
  row: '<row',
  rowEnd: '</row>',
  cell: '<c',
  cellEnd: '</c>',
  formula: '<f',
  formulaEnd: '</f>',
  value: '<v>',
  valueEnd: '</v></c>',
  reference: ' r="',
  style: ' s="',
  type: ' t="',
  quote: '"',
  tagEnd: '>',
  empty: '/>',
  spacedEmpty: ' />',
};

/** Reads a sheet's rows in the forms that spreadsheets write. */
export class UsualRows {
  /** Of the last row. */
  number: number | undefined = undefined;
  cells: SheetCell[] = [];
  private readonly xml = new UsualXml();
  private readonly tokens: Record<keyof typeof TOKENS, Buffer>;
  private readonly inlineText: () => string | undefined;
  /** Most rows' start tags end as the last one's did. */
  private restOfTag: Buffer;

  constructor(prefix: string) {
    this.tokens = tokens(prefix, TOKENS);
    this.inlineText = plainTextReader(this.xml, prefix, 'is');
    this.restOfTag = this.tokens.tagEnd;
  }

  /** Returns where the row ends, or `at` if it is unusual or is not all there. */
  read(bytes: Buffer, at: number): number {
    const { xml, tokens } = this;
    xml.moveTo(bytes, at);
    if (!this.startTag()) return at;
    this.cells = [];
    for (xml.skipSpace(); xml.skip(tokens.cell); xml.skipSpace()) {
      const cell = blankCell();
      if (!this.attributes(cell) || !this.content(cell)) return at;
      this.cells.push(cell);
    }
    return xml.skip(tokens.rowEnd) ? xml.at : at;
  }

  private startTag(): boolean {
    const { xml, tokens } = this;
    xml.skipSpace();
    if (!xml.skip(tokens.row)) return false;
    this.number = xml.skip(tokens.reference) ? this.quotedNumber() : undefined;
    if (this.number === -1) return false;
    if (xml.skip(this.restOfTag)) return true;
    const rest = xml.restOfTag();
    if (rest === undefined || rest.endsWith('/>')) return false;
    this.restOfTag = Buffer.from(rest);
    return true;
  }

  private attributes(cell: SheetCell): boolean {
    const { xml, tokens } = this;
    if (xml.skip(tokens.reference) && ((cell.column = xml.column()) < 0 || this.quotedNumber() < 0)) return false;
    const styled = xml.skip(tokens.style);
    if (styled && (cell.style = this.quotedNumber()) < 0) return false;
    if (!xml.skip(tokens.type)) return true;
    let type = 0;
    while (!xml.skip(TYPE_TOKENS[type])) if (++type === TYPES.length) return false;
    cell.type = TYPES[type];
    return styled || !xml.skip(tokens.style) || (cell.style = this.quotedNumber()) >= 0;
  }

  private content(cell: SheetCell): boolean {
    const { xml, tokens } = this;
    if (!xml.skip(tokens.tagEnd)) return xml.skip(tokens.empty) || xml.skip(tokens.spacedEmpty);
    if (xml.skip(tokens.formula) && (cell.formula = this.formula()) === undefined) return false;
    if (xml.skip(tokens.value)) {
      const value = (cell.type === 's' || cell.type === 'n' ? xml.number() : undefined) ?? xml.text();
      cell.value = value ?? '';
      return value !== undefined && xml.skip(tokens.valueEnd);
    }
    cell.inline = storedText(this.inlineText() ?? '');
    return xml.skip(tokens.cellEnd);
  }

  private formula(): string | undefined {
    const { xml, tokens } = this;
    const rest = xml.skip(tokens.tagEnd) ? '>' : xml.restOfTag();
    if (rest?.endsWith('/>')) return '';
    const text = rest && xml.text();
    return text !== undefined && xml.skip(tokens.formulaEnd) ? text : undefined;
  }

  /** Or -1. */
  private quotedNumber(): number {
    const number = this.xml.wholeNumber();
    return this.xml.skip(this.tokens.quote) ? number : -1;
  }
}
