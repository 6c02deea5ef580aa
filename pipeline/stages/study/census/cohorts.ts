import { SEXES, type Sex } from '../../../../src/basis/member.js';
import type { Traits } from '../../../../src/experience/cell-rates.js';
import { fold } from '../../../../src/fold.js';
import type { FormulaColumn, MemberBatch } from '../../../../src/basis/member.js';

/** Lives that are alike in all that the study and its tables go by, but for their dates. */
export interface Cohort extends Traits {
  sex?: Sex;
  texts: Record<string, string>;
}

/** Each has cells of its own, and more would not fit in memory. */
export const MOST_COHORTS = 50_000;

/** Sorts the rows of a census into cohorts. Texts are alike when they are to a formula, and keep their first spelling. */
export class Cohorts {
  readonly all: Cohort[] = [];
  private readonly codes = new Map<string | number, number>();
  private readonly spellings = new Map<string, string>();
  /** One for each column, from the cohort so far and the column's code to the next. */
  private readonly steps: Map<number, number>[] = [];

  constructor(
    private readonly columns: FormulaColumn[],
    private readonly bySalary: boolean,
  ) {}

  get areTooMany(): boolean {
    return this.all.length > MOST_COHORTS;
  }

  /** Writes each row's index among `all`. */
  sort(batch: MemberBatch, into: Int32Array): void {
    if (this.areTooMany) return;
    let depth = 0;
    const refine = (codeOf: (row: number) => number): void => {
      const step = (this.steps[depth++] ??= new Map());
      for (let row = 0; row < batch.length; row++) into[row] = numbered(step, codeOf(row) * 2 ** 21 + into[row]);
    };
    into.fill(0, 0, batch.length);
    refine((row) => batch.sex[row]);
    if (this.bySalary) refine((row) => numbered(this.codes, batch.amount[row]));
    for (const { name, type } of this.columns) {
      const [numbers, texts] = [batch.numbers.get(name), batch.texts.get(name)];
      if (type === 'number' && numbers) refine((row) => numbered(this.codes, numbers[row]));
      else if (texts) {
        const codes = texts.values.map((text) => numbered(this.codes, fold(text)));
        refine((row) => codes[texts.index[row]]);
      }
    }
    for (let row = 0; row < batch.length; row++) this.all[into[row]] ??= this.cohortAt(batch, row);
  }

  private cohortAt(batch: MemberBatch, row: number): Cohort {
    const [numbers, texts]: [Record<string, number>, Record<string, string>] = [{}, {}];
    for (const { name, type } of this.columns) {
      const column = batch.texts.get(name);
      if (type === 'number') numbers[name] = batch.numbers.get(name)?.[row] ?? NaN;
      else if (column) {
        const text = column.values[column.index[row]];
        const key = `${name}\n${fold(text)}`;
        texts[name] = this.spellings.get(key) ?? text;
        this.spellings.set(key, texts[name]);
      }
    }
    return { sex: SEXES[batch.sex[row]], salary: batch.amount[row], numbers, texts };
  }
}

function numbered<Key>(numbers: Map<Key, number>, key: Key): number {
  return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
}
