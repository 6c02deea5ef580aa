import { isUnknown, literal, operate, OPERATORS, type OperatorName } from '../formula/operators.js';
import { sum } from '../sum.js';

/** A node as the compiler sees it: constants are folded, and equal values are one. No text of the user's is in it. */
export interface Term {
  id: number;
  operands: Term[];
  /** JavaScript for it, from the names of its operands. */
  code(...operands: string[]): string;
  constant?: number;
  /** The most that its size can be, unless it is NaN. */
  bound: number;
  canBeNaN: boolean;
  byYear: boolean;
  /** It may differ between members of one cohort who have the same `traits`. */
  byMember: boolean;
  /** It needs a lookup, which must not be made for rows that have no use for it. */
  costly: boolean;
  /** It needs a total or a series, and so is not known when a member's work starts. */
  late: boolean;
  /** Those that it depends on. A trait is a fact of a member's that has few values, such as being a teacher. */
  traits: Term[];
  /** Of a trait: how many values it has, beside NaN. */
  kinds?: number;
  /** It is an `if`, and needs only one of its second and third operands. */
  chooses?: boolean;
  /** How much work its own code is, in operations. */
  weight: number;
}

/** How many arguments each slow function keeps. A power of two. */
export const MEMO_SIZE = 4096;

/** Makes each term once, and folds what is known before any member is. */
export class Terms {
  readonly memos: string[] = [];
  private readonly terms = new Map<string, Term>();
  /** A plan's formulas come again in each table, and most of their parts are the same there. */
  private readonly operations = new Map<string, Term>();
  private readonly constants = new Map<number, Term>();

  constant(constant: number): Term {
    if (!this.constants.has(constant))
      this.constants.set(
        constant,
        this.make(() => literal(constant), [], { constant, ...atMost(Math.abs(constant)) }),
      );
    return this.constants.get(constant) as Term;
  }

  make(code: Term['code'], operands: Term[], own: Partial<Term> = {}, apart = ''): Term {
    const key = code(...operands.map(({ id }) => `#${id}`)) + apart;
    return this.terms.get(key) ?? this.add(key, code, operands, own);
  }

  private add(key: string, code: Term['code'], operands: Term[], own: Partial<Term>): Term {
    // With every key from the start, all terms have one shape.
    const term: Term = {
      id: this.terms.size,
      operands,
      code,
      constant: undefined,
      bound: Infinity,
      canBeNaN: true,
      byYear: false,
      byMember: false,
      costly: false,
      late: false,
      traits: [],
      kinds: undefined,
      chooses: false,
      weight: 1,
    };
    for (const operand of operands) inherit(term, operand);
    Object.assign(term, own);
    this.terms.set(key, term);
    return term;
  }

  operation(name: OperatorName, operands: Term[]): Term {
    let key: string = name;
    for (const { id } of operands) key += ` ${id}`;
    let term = this.operations.get(key);
    if (!term) this.operations.set(key, (term = this.newOperation(name, operands)));
    return term;
  }

  private newOperation(name: OperatorName, operands: Term[]): Term {
    const [a, b, c] = operands;
    if (operands.every(({ constant }) => constant !== undefined))
      return this.constant(operate(name, operands, ({ constant }) => constant as number) as number);
    if (name === 'if' && a.constant !== undefined) return Number.isNaN(a.constant) ? a : a.constant ? b : c;
    if ((name === 'min' || name === 'max') && operands.length !== 2)
      return operands.reduce((one, other) => this.operation(name, [one, other]));
    if (name === 'if' && b === c && !a.canBeNaN) return b;
    const neutral = { '+': 0, '-': 0, '*': 1, '/': 1 }[name as string] ?? NaN;
    if (b?.constant === neutral) return a;
    if (a.constant === neutral && (name === '+' || name === '*')) return b;
    // Powers and logarithms cost as much as the rest of a year, and their arguments, such as months of service, recur.
    if (name === 'force' && a.byMember) return this.remembered(OPERATORS.force, a, 1e9 + 7);
    if (name === '^' && a.constant !== undefined && b.byMember)
      return this.remembered((power) => OPERATORS['^'](a.code(), power), b, 12);
    if (name === 'exp' && a.byMember) return this.remembered(OPERATORS.exp, a, 1e6 + 3);
    const code = (...names: string[]): string =>
      names.reduce(
        (text, operand, at) => (operands[at].canBeNaN ? text : text.replaceAll(isUnknown(operand), 'false')),
        (OPERATORS[name] as Term['code'])(...names),
      );
    const bound = boundOf(name, operands);
    const canBeNaN = operands.some((operand) => operand.canBeNaN) || !(bound < Infinity);
    const term = this.make(code, operands, { bound, canBeNaN, chooses: name === 'if' });
    return TESTS.includes(name) ? asTrait(term, 2) : term;
  }

  /** `spread` scatters the usual arguments over the memo. */
  private remembered(code: (argument: string) => string, argument: Term, spread: number): Term {
    const first = indexIn(this.memos, code('x')) * 2 * MEMO_SIZE;
    const slot = this.make((x) => `${first} + 2 * ((${x} * ${spread} + 0.5) & ${MEMO_SIZE - 1})`, [argument]);
    return this.make(
      (x, at) => `memo[${at}] === ${x} ? memo[${at} + 1] : (memo[${at}] = ${x}, memo[${at} + 1] = ${code(x)})`,
      [argument, slot],
      { weight: 4 },
    );
  }
}

function inherit(term: Term, operand: Term): void {
  term.byYear ||= operand.byYear;
  term.byMember ||= operand.byMember;
  term.costly ||= operand.costly;
  term.late ||= operand.late;
  for (const trait of operand.traits) indexIn(term.traits, trait);
}

const TESTS: OperatorName[] = ['<', '<=', '>', '>=', '==', '!=', 'and', 'or', 'not'];

export const atMost = (bound: number): Partial<Term> => ({ bound, canBeNaN: Number.isNaN(bound) });

function boundOf(name: OperatorName, operands: Term[]): number {
  if (TESTS.includes(name)) return 1;
  if (['/', '^', 'round', 'exp', 'ln', 'date', 'force'].includes(name)) return Infinity;
  if (name === '*') return operands[0].bound * operands[1].bound;
  if (name === 'if') return Math.max(operands[1].bound, operands[2].bound);
  return 1 + sum(operands, ({ bound }) => bound);
}

/** A term of few values is a trait if it is the member's own and the same in every year. */
export function asTrait(term: Term, kinds: number): Term {
  const isOwn = term.byMember || term.traits.length > 1;
  return isOwn && !term.byYear && !term.late ? Object.assign(term, { byMember: false, traits: [term], kinds }) : term;
}

export function indexIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}
