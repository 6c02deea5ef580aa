import { fold } from '../fold.js';
import { partsOf } from '../formula/uses.js';
import type { Basis } from '../valuation/basis.js';
import { columnsUsedBy, formulasOf } from '../valuation/formulas.js';
import { SEXES, type FormulaColumn, type MemberBatch } from '../valuation/member.js';

/** Where the kernel finds the member in hand. Roster columns follow. */
export const MEMBER = { sex: 0, age: 1, service: 2, amount: 3, count: 4, columns: 5 };

/** Gives the kernel a member as numbers alone: text becomes a code, equal for texts that are equal when folded. */
export class MemberSlots {
  readonly columns: FormulaColumn[];
  readonly values: Float64Array;
  /** A sex's code is its index, so that `sex` needs no translation. */
  private readonly codes = new Map(SEXES.map((sex, index) => [fold(sex), index]));
  private sources: Float64Array[] = [];

  constructor(basis: Basis) {
    const formulas = formulasOf(basis);
    this.columns = columnsUsedBy(formulas);
    this.values = new Float64Array(new ArrayBuffer(8 * (MEMBER.columns + this.columns.length)));
    for (const part of formulas.flatMap(({ expression }) => partsOf(expression))) {
      if (part.kind === 'text') codeIn(this.codes, part.value);
    }
  }

  /** Of a text that is in a formula. */
  code(text: string): number {
    return codeIn(this.codes, text);
  }

  slot({ name, type }: FormulaColumn): number {
    return MEMBER.columns + this.columns.findIndex((column) => column.name === name && column.type === type);
  }

  open(batch: MemberBatch): void {
    // A copy, so that a column of unique names cannot grow the codes from batch to batch.
    const codes = new Map(this.codes);
    this.sources = this.columns.map(({ name, type }) => {
      if (type === 'number') return batch.numbers.get(name) ?? new Float64Array(batch.length).fill(NaN);
      const { values, index } = batch.texts.get(name) ?? { values: [''], index: new Int32Array(batch.length) };
      const coded = values.map((text) => codeIn(codes, text));
      const source = new Float64Array(batch.length);
      for (let row = 0; row < batch.length; row++) source[row] = coded[index[row]];
      return source;
    });
  }

  load(batch: MemberBatch, row: number, age: number): void {
    const { values, sources } = this;
    values[MEMBER.sex] = batch.sex[row];
    values[MEMBER.age] = age;
    values[MEMBER.service] = batch.service[row];
    values[MEMBER.amount] = batch.amount[row];
    values[MEMBER.count] = batch.count[row];
    for (let column = 0; column < sources.length; column++) values[MEMBER.columns + column] = sources[column][row];
  }
}

function codeIn(codes: Map<string, number>, text: string): number {
  const folded = fold(text);
  if (!codes.has(folded)) codes.set(folded, codes.size);
  return codes.get(folded) as number;
}
