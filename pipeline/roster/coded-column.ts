import { SEXES } from '../../src/valuation/member.js';
import { Evidence } from '../input/evidence.js';
import type { CellReader } from './cell-reader.js';
import { DistinctCells } from './distinct.js';
import type { Slot } from './layout.js';
import { codeKey, isNothing, meaningOf, MEANINGS, UNKNOWN, type CodedField } from './words.js';

export const NO_CODE = -2;

/** The letter M is male beside F, but female (mulher) beside H (homem). So it too is decided by the whole column. */
const SEX_LETTERS = new Map<string, Evidence>([
  ['f', Evidence.first],
  ['h', Evidence.second],
  ['m', Evidence.ambiguous],
]);
const EVIDENCE_SHIFT = 4;

/** A column of words or codes, such as sex or status. */
export class CodedColumn {
  private readonly distinct: DistinctCells;

  constructor(
    private readonly cells: CellReader,
    private readonly field: CodedField,
    private readonly slot: Slot,
  ) {
    this.distinct = new DistinctCells(cells.scanner, slot.column, (text) => this.interpret(text));
  }

  /** The index of the cell's meaning, `NO_CODE`, or `UNKNOWN`, with nothing reported. */
  peek(): number {
    if (this.cells.scanner.isEmpty(this.slot.column)) return NO_CODE;
    const packed = this.distinct.get();
    if (packed < 1 << EVIDENCE_SHIFT) return packed;
    this.cells.note('sex', this.slot.column, (packed >> EVIDENCE_SHIFT) as Evidence);
    return packed & ((1 << EVIDENCE_SHIFT) - 1);
  }

  optional(): number {
    const meaning = this.peek();
    if (meaning === UNKNOWN) this.failUnknown();
    return meaning;
  }

  required(): number {
    const meaning = this.optional();
    if (meaning === NO_CODE) this.cells.failMissing(this.slot);
    return meaning;
  }

  private failUnknown(): void {
    const { cells, slot, field } = this;
    if (cells.holdsError(slot.column)) cells.fail('errorCell', slot);
    else if (field === 'sex' && /^\d+$/.test(cells.scanner.text(slot.column)))
      cells.fail('numericSex', slot, slot.name);
    else cells.fail('unknownCode', slot, slot.name, Object.keys(MEANINGS[field]).join(', '));
  }

  private interpret(text: string): number {
    const { field, slot } = this;
    const coded = slot.codes?.has(codeKey(text));
    if (!coded && isNothing(text)) return NO_CODE;
    const letter = field === 'sex' && !slot.codes?.has('m') ? SEX_LETTERS.get(codeKey(text)) : undefined;
    const mulher = letter === Evidence.ambiguous && this.cells.layout.formats[slot.column] === Evidence.second;
    const meaning = mulher ? SEXES.indexOf('F') : meaningOf(field, text, slot.codes);
    return meaning + ((letter ?? 0) << EVIDENCE_SHIFT);
  }
}
