import { SEXES } from '../../../../src/basis/member.js';
import { Evidence } from '../../../io/input/evidence.js';
import type { CellReader } from './cell-reader.js';
import { DistinctCells } from './distinct.js';
import type { Slot } from '../layout/layout.js';
import {
  codeKey,
  furtherRetirement,
  isNothing,
  meaningOf,
  MEANINGS,
  saysGone,
  UNKNOWN,
  type CodedField,
} from '../layout/words.js';

export const NO_CODE = -2;

const EVIDENCE_SHIFT = 4;

/** A column of words or codes, such as sex or status. */
export class CodedColumn {
  private readonly distinct: DistinctCells;
  /** The meaning of an empty cell. */
  private readonly fallback: number;

  constructor(
    private readonly cells: CellReader,
    private readonly field: CodedField,
    private readonly slot: Slot,
  ) {
    this.fallback = slot.value === undefined ? NO_CODE : meaningOf(field, slot.value);
    this.distinct = new DistinctCells(cells.scanner, (text) => this.interpret(text));
  }

  /** The index of the cell's meaning, `NO_CODE`, or `UNKNOWN`, with nothing reported. */
  peek(): number {
    if (this.cells.scanner.isEmpty(this.slot.column)) return this.fallback;
    const packed = this.distinct.get(this.slot.column);
    if (packed < 1 << EVIDENCE_SHIFT) return packed;
    this.cells.evidence.add('sex', this.slot.column, (packed >> EVIDENCE_SHIFT) as Evidence);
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
      cells.fail('numericSex', slot, { name: slot.name });
    else if (field === 'status' && saysGone(cells.scanner.text(slot.column)))
      cells.fail('leaverCode', slot, { cell: cells.scanner.text(slot.column) });
    else cells.fail('unknownCode', slot, { name: slot.name, meanings: Object.keys(MEANINGS[field]) });
  }

  private interpret(text: string): number {
    const { field, slot } = this;
    const coded = slot.codes?.has(codeKey(text));
    if (!coded && isNothing(text)) return this.fallback;
    const isFurther = field === 'retirement_type' && !coded && this.cells.layout.inputVersion > 1;
    const further = isFurther ? furtherRetirement(codeKey(text.slice(0, 200))) : undefined;
    if (further !== undefined) return further;
    const letter = field === 'sex' && !slot.codes?.has('m') ? this.evidenceOf(codeKey(text)) : undefined;
    const mulher = letter === Evidence.ambiguous && this.cells.layout.formats[slot.column] === Evidence.second;
    const meaning = mulher ? SEXES.indexOf('F') : meaningOf(field, text, slot.codes);
    return meaning + ((letter ?? 0) << EVIDENCE_SHIFT);
  }

  /** The letter M is male beside F, but female (mulher, mujer) beside H or V. So it too is decided by all the rows. */
  private evidenceOf(key: string): Evidence | undefined {
    if (key === 'm') return Evidence.ambiguous;
    if (key === 'f' || key === 'h') return key === 'f' ? Evidence.first : Evidence.second;
    if (this.cells.layout.inputVersion === 1) return undefined;
    const meaning = SEXES[meaningOf('sex', key, this.slot.codes)];
    if (meaning === undefined) return undefined;
    if (/^\p{L}$/u.test(key)) return meaning === 'F' ? Evidence.first : Evidence.second;
    return key.startsWith('fem') ? Evidence.first : undefined;
  }
}
