import { each } from '../each.js';
import { fold } from '../fold.js';
import type { Formula } from '../formula/syntax.js';
import { CHILDREN, DAY, type FACTS } from '../model/inputs.js';
import type { Basis } from '../basis/basis.js';
import { columnsUsedBy, formulasOf } from '../basis/formulas.js';
import {
  ABSENT,
  ageInYears,
  MOST_CHILDREN,
  type AgeRule,
  type FormulaColumn,
  type Member,
  type MemberBatch,
} from '../basis/member.js';
import type { Fact } from '../worksheet/graph.js';
import type { Slots } from '../worksheet/simplify.js';

/** Where the kernel finds each fact about the member in hand. Children's ages, the day and roster columns follow. */
const MEMBER = {
  male: 0,
  age: 1,
  service: 2,
  amount: 3,
  count: 4,
  spouseMale: 5,
  spouseAge: 6,
  startAge: 7,
  endAge: 8,
} satisfies Record<keyof typeof FACTS, number>;
const FIRST_CHILD = Object.keys(MEMBER).length;
const LATER_FACTS = [...CHILDREN, DAY.time, DAY.year];
const FIRST_COLUMN = FIRST_CHILD + LATER_FACTS.length;

const MOST_SPELLINGS = 4096;

/** Gives the kernel a member as numbers alone: text becomes a code, equal for texts that are equal when folded. */
export class MemberSlots implements Slots {
  readonly columns: FormulaColumn[];
  readonly values: Float64Array;
  /** The places of those that some kernel reads. */
  readonly used = new Set<number>();
  /** Those of the formulas' texts, and those with the batch's own. */
  private readonly codes = new Codes();
  private batchCodes = this.codes;
  private sources: Float64Array[] = [];
  /** The codes of the texts that lone members have had, since folding is slow. */
  private readonly spellings = new Map<string, number>();

  private readonly ages: AgeRule;

  constructor(basis: Basis, more: Formula[] = []) {
    this.ages = basis.ages;
    this.columns = columnsUsedBy([...formulasOf(basis), ...more]);
    this.values = new Float64Array(new ArrayBuffer(8 * (FIRST_COLUMN + this.columns.length)));
  }

  /** Of a text that is in a formula. */
  code(text: string): number {
    return this.codes.of(text);
  }

  textOf(code: number): string {
    return this.batchCodes.texts[code];
  }

  setDay(time: number, year: number): void {
    this.values[FIRST_COLUMN - 2] = time;
    this.values[FIRST_COLUMN - 1] = year;
  }

  slot(node: Fact | ({ kind: 'column' } & FormulaColumn)): number {
    const slot =
      node.kind === 'fact'
        ? (MEMBER[node.name as keyof typeof MEMBER] ?? FIRST_CHILD + LATER_FACTS.indexOf(node))
        : FIRST_COLUMN + this.columns.findIndex(({ name, type }) => name === node.name && type === node.type);
    this.used.add(slot);
    return slot;
  }

  open(batch: MemberBatch): void {
    this.values.fill(ABSENT, FIRST_CHILD, FIRST_COLUMN);
    // A copy, so that a column of unique names cannot grow the codes from batch to batch.
    const codes = (this.batchCodes = new Codes(this.codes.texts));
    this.sources = each(this.columns, ({ name, type }) => {
      if (type === 'number') return batch.numbers.get(name) ?? new Float64Array(batch.length).fill(NaN);
      const { values, index } = batch.texts.get(name) ?? { values: [''], index: new Int32Array(batch.length) };
      const coded = values.map((text) => codes.of(text));
      const source = new Float64Array(batch.length);
      for (let row = 0; row < batch.length; row++) source[row] = coded[index[row]];
      return source;
    });
  }

  load(batch: MemberBatch, row: number, age: number): void {
    const { values, sources } = this;
    values[MEMBER.male] = batch.sex[row];
    values[MEMBER.age] = age;
    values[MEMBER.service] = batch.service[row];
    values[MEMBER.amount] = batch.amount[row];
    values[MEMBER.count] = batch.count[row];
    const spouseMonths = batch.spouseAgeMonths[row];
    values[MEMBER.spouseMale] = batch.spouseSex[row];
    values[MEMBER.spouseAge] = spouseMonths === ABSENT ? ABSENT : ageInYears(spouseMonths, this.ages);
    values[MEMBER.startAge] = batch.startAge[row];
    values[MEMBER.endAge] = batch.endAge[row];
    const children = batch.childAgeMonths;
    for (let child = 0; children && child < MOST_CHILDREN; child++) {
      const months = children[row * MOST_CHILDREN + child];
      // Neither this member nor the last has any more.
      if (months === ABSENT && values[FIRST_CHILD + child] === ABSENT) break;
      values[FIRST_CHILD + child] = months === ABSENT ? ABSENT : ageInYears(months, this.ages);
    }
    for (let column = 0; column < sources.length; column++) values[FIRST_COLUMN + column] = sources[column][row];
  }

  /** The same for one who is in no batch, as if their `count` were 1. A column that they lack is empty. */
  loadMember(member: Member, age: number): void {
    const { values, columns, spellings } = this;
    const { spouse, children } = member;
    values[MEMBER.male] = member.sex === 'M' ? 1 : 0;
    values[MEMBER.age] = age;
    values[MEMBER.service] = member.service;
    values[MEMBER.amount] = member.amount;
    values[MEMBER.count] = 1;
    values[MEMBER.spouseMale] = spouse?.sex === 'M' ? 1 : 0;
    values[MEMBER.spouseAge] = spouse ? ageInYears(spouse.ageMonths, this.ages) : ABSENT;
    values[MEMBER.startAge] = member.startAge ?? ABSENT;
    values[MEMBER.endAge] = member.endAge ?? ABSENT;
    const end = children || values[FIRST_CHILD] !== ABSENT ? MOST_CHILDREN : 0;
    for (let child = 0; child < end; child++)
      values[FIRST_CHILD + child] =
        children && child < children.length ? ageInYears(children[child], this.ages) : ABSENT;
    if (columns.length > 0 && spellings.size > MOST_SPELLINGS) spellings.clear();
    for (let column = 0; column < columns.length; column++) {
      const { name, type } = columns[column];
      const cell = type === 'number' ? member.numbers[name] : member.texts[name];
      if (type === 'number') values[FIRST_COLUMN + column] = typeof cell === 'number' ? cell : NaN;
      else values[FIRST_COLUMN + column] = this.codeOfCell(typeof cell === 'string' ? cell : '');
    }
  }

  private codeOfCell(text: string): number {
    let code = this.spellings.get(text);
    if (code !== undefined) return code;
    if (this.spellings.size === 0) this.batchCodes = new Codes(this.codes.texts);
    this.spellings.set(text, (code = this.batchCodes.of(text)));
    return code;
  }
}

class Codes {
  /** By code, as each was first spelt. */
  readonly texts: string[] = [];
  private readonly known = new Map<string, number>();

  constructor(texts: string[] = []) {
    for (const text of texts) this.of(text);
  }

  of(text: string): number {
    const folded = fold(text);
    if (!this.known.has(folded)) this.known.set(folded, this.texts.push(text) - 1);
    return this.known.get(folded) as number;
  }
}
