import { isUnknown, literal, operate, OPERATORS, type OperatorName } from '../formula/operators.js';
import { newPiece, readPiece } from '../formula/piece.js';
import { sum } from '../sum.js';
import {
  isRecurrence,
  REACH,
  type Condition,
  type Lookup,
  type Node,
  type Span,
  type Step,
  type Total,
} from './graph.js';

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

/** A loop over years: those of a span, or those in which one series is taken back. */
export type Loop = Span | Step;

/** Where a node is read. */
export interface Place {
  loop?: Loop;
  /** The one year that is read, outside any loop. */
  year?: Term;
  condition?: Condition;
}

/** How the member in hand reaches generated code: as numbers alone. */
export interface Slots {
  values: Float64Array;
  slot(node: Node & { kind: 'fact' | 'column' }): number;
  /** Equal for texts that are equal to a formula. */
  code(text: string): number;
}

/** Where a series' array holds NaN, for a year that is out of reach. */
export const NO_YEAR = 2 * REACH + 1;

/** How many arguments each slow function keeps. A power of two. */
export const MEMO_SIZE = 4096;

const isSpan = (loop: Loop): loop is Span => 'state' in loop;

/** Turns nodes into terms, and notes what the code for those will need. */
export class Simplifier {
  readonly series: Step[] = [];
  readonly totals: Total[] = [];
  readonly lookups: Lookup[] = [];
  readonly functions: ((...operands: never[]) => unknown)[] = [];
  readonly memos: string[] = [];
  /** One for each place where a piecewise linear function is read. */
  readonly pieces = new Map<string, Float64Array>();
  private readonly loops: Loop[] = [];
  private readonly lists = new Map<string[], (code: number) => number>();
  private readonly terms = new Map<string, Term>();
  /** A plan's formulas come again in each table, and most of their parts are the same there. */
  private readonly operations = new Map<string, Term>();
  private readonly constants = new Map<number, Term>();
  private readonly known = new Map<
    Loop | Term | undefined,
    Map<Condition | 'any' | undefined, Map<Step | Lookup, Term>>
  >();
  /** How often a term has depended on the condition of its place. */
  private asked = 0;

  constructor(private readonly slots: Slots) {}

  term(node: Node, place: Place): Term {
    if (typeof node === 'number') return this.constants.get(node) ?? this.newConstant(node);
    const of = (other: Node): Term => this.term(other, place);
    switch (node.kind) {
      case 'text':
        return of(this.slots.code(node.value));
      case 'year':
        return place.year ?? Object.assign(this.variable('now', place, false), atMost(REACH));
      case 'fact':
      case 'column':
        return this.make(() => `member[${this.slots.slot(node)}]`, [], {
          byMember: !('shared' in node),
          ...(node.kind === 'fact' && atMost(LARGEST_FACT)),
        });
      case 'input':
        return of(node.value);
      case 'operation':
        return this.operation(node.operator, node.operands.map(of));
      case 'checked': {
        // The kernel only shows, by NaN, that something is wrong. An evaluation then finds what.
        const [value, [least, most]] = [of(node.value), node.range];
        if (value.constant !== undefined) return value.constant >= least && value.constant <= most ? value : of(NaN);
        if (least <= -value.bound && value.bound <= most) return value;
        return this.make((a) => `${a} >= ${least} && ${a} <= ${most} ? ${a} : NaN`, [value], {
          bound: Math.max(-least, most),
        });
      }
      case 'step':
        return this.once(node, place, () => this.step(node, place));
      case 'total': {
        const same = this.totals.find(({ of: step, year }) => step === node.of && year === node.year);
        const index = indexIn(this.totals, same ?? node);
        return this.make(() => `total${index}`, [], { byMember: true, late: true });
      }
      case 'place':
        return asTrait(this.call(this.placer(node.among), [of(node.text)]), node.among.length);
      case 'at':
        if (isRecurrence(node.series.body)) return this.at(node.series, of(node.time), place);
        return this.term(node.series, { year: this.operation('int', [of(node.time)]) });
      case 'following':
        return this.variable('following', place);
      case 'supplied':
        return node.findPiece
          ? this.onPiece(node.findPiece, node.operands.map(of))
          : this.call(node.compute, node.operands.map(of));
      case 'looked-up': {
        const start = this.start(node.lookup, place);
        return this.make(
          (at) => `results${this.lookups.indexOf(node.lookup)}.values[(${at} + ${node.index}) | 0]`,
          [start],
        );
      }
    }
  }

  /** Where a lookup's results are. */
  start(lookup: Lookup, place: Place): Term {
    return this.once(lookup, place, () => this.find(lookup, place));
  }

  private newConstant(constant: number): Term {
    const term = this.make(() => literal(constant), [], { constant, ...atMost(Math.abs(constant)) });
    this.constants.set(constant, term);
    return term;
  }

  /** Most steps never ask which condition holds, and are the same term under all. */
  private once(part: Step | Lookup, { year, loop, condition }: Place, make: () => Term): Term {
    const known = within(this.known, year ?? loop);
    const [anywhere, here] = [within(known, 'any'), within(known, condition)];
    const asked = this.asked;
    const found = anywhere.get(part);
    if (found) return found;
    if (here.has(part)) this.asked++;
    const term = here.get(part) ?? make();
    (this.asked === asked ? anywhere : here).set(part, term);
    return term;
  }

  private find(lookup: Lookup, place: Place): Term {
    const index = indexIn(this.lookups, lookup);
    const code = (...key: string[]): string =>
      `(${key.map((term, at) => `key${index}[${at}] = ${term}, `).join('')}results${index}.start())`;
    const key = lookup.key.map((term) => this.term(term, place));
    return this.make(code, key, { costly: true, late: true, weight: CALL });
  }

  private call(compute: (...operands: number[]) => number, operands: Term[]): Term {
    const index = indexIn(this.functions, compute);
    return this.make((...names) => `function${index}(${names.join(', ')})`, operands, { weight: CALL });
  }

  /** From one year to the next, an operand mostly stays on its piece. */
  private onPiece(find: (piece: Float64Array) => void, operands: Term[]): Term {
    const call = `function${indexIn(this.functions, find)}`;
    const use = [call, ...operands.map(({ id }) => id)].join();
    if (!this.pieces.has(use)) this.pieces.set(use, newPiece(operands.length));
    const piece = `piece${[...this.pieces.keys()].indexOf(use)}`;
    return this.make((...names) => readPiece(piece, call, names), operands, { weight: CALL });
  }

  /** From a text's code to its place in a list. */
  private placer(texts: string[]): (code: number) => number {
    if (!this.lists.has(texts)) {
      const codes = texts.map((text) => this.slots.code(text));
      const places = new Float64Array(codes.reduce((most, code) => Math.max(most, code), 0) + 1).fill(NaN);
      codes.forEach((code, place) => (places[code] = place));
      this.lists.set(texts, (code) => (code < places.length ? places[code | 0] : NaN));
    }
    return this.lists.get(texts) as (code: number) => number;
  }

  private step(step: Step, place: Place): Term {
    const { body, when } = step;
    const { loop } = place;
    if (typeof body === 'object' && body.kind === 'state') return this.variable('state', place);
    if (typeof body === 'object' && body.kind === 'series') {
      if (loop === step) return this.variable('guess', place);
      if (loop && isSpan(loop) && loop.first === 0) return this.variable(`series${indexIn(this.series, step)}`, place);
      return this.at(step, this.term({ kind: 'year' }, place), place);
    }
    if (when) this.asked++;
    let holding = place.condition;
    while (holding && holding !== when) holding = holding.within;
    if (holding === when) return this.term(body, place);
    const [test, value] = [this.term((when as Condition).test, place), this.term(body, { ...place, condition: when })];
    return this.operation('if', [test, value, this.term(0, place)]);
  }

  private at(series: Step, time: Term, place: Place): Term {
    const index = indexIn(this.series, series);
    const latest = this.term(time.byYear ? { kind: 'year' } : 0, place);
    const slot = this.make(
      (year, last) => `${year} >= ${-REACH} && ${year} <= ${last} ? ${year} + ${REACH} : ${NO_YEAR}`,
      [this.operation('int', [time]), latest],
    );
    const code = (at: string): string =>
      `(${at} < earliest[${index}] && back${index}(${at} | 0), years${index}[${at} | 0])`;
    return this.make(code, [slot], { byMember: true, late: true, weight: 3 });
  }

  private operation(name: OperatorName, operands: Term[]): Term {
    let key: string = name;
    for (const { id } of operands) key += ` ${id}`;
    let term = this.operations.get(key);
    if (!term) this.operations.set(key, (term = this.newOperation(name, operands)));
    return term;
  }

  private newOperation(name: OperatorName, operands: Term[]): Term {
    const [a, b, c] = operands;
    if (operands.every(({ constant }) => constant !== undefined))
      return this.term(operate(name, operands, ({ constant }) => constant as number) as number, {});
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

  /** One that a loop keeps. */
  private variable(name: string, { loop }: Place, byMember = true): Term {
    return this.make(() => name, [], { byYear: true, byMember }, ` in ${indexIn(this.loops, loop as Loop)}`);
  }

  private make(code: Term['code'], operands: Term[], own: Partial<Term> = {}, apart = ''): Term {
    const key = code(...operands.map(({ id }) => `#${id}`)) + apart;
    const known = this.terms.get(key);
    if (known) return known;
    const any = (quality: 'byYear' | 'byMember' | 'costly' | 'late'): boolean =>
      operands.some((operand) => operand[quality]);
    const term = {
      ...{ id: this.terms.size, operands, code, bound: Infinity, canBeNaN: true, weight: 1 },
      ...{ byYear: any('byYear'), byMember: any('byMember'), costly: any('costly'), late: any('late') },
      traits: [...new Set(operands.flatMap(({ traits }) => traits))],
      ...own,
    };
    this.terms.set(key, term);
    return term;
  }
}

/** Far beyond any amount that a roster can hold. */
const LARGEST_FACT = 1e30;

/** The weight of a call. */
const CALL = 10;

const TESTS: OperatorName[] = ['<', '<=', '>', '>=', '==', '!=', 'and', 'or', 'not'];

const atMost = (bound: number): Partial<Term> => ({ bound, canBeNaN: Number.isNaN(bound) });

function boundOf(name: OperatorName, operands: Term[]): number {
  if (TESTS.includes(name)) return 1;
  if (['/', '^', 'round', 'exp', 'ln', 'date', 'force'].includes(name)) return Infinity;
  if (name === '*') return operands[0].bound * operands[1].bound;
  if (name === 'if') return Math.max(operands[1].bound, operands[2].bound);
  return 1 + sum(operands, ({ bound }) => bound);
}

/** A term of few values is a trait if it is the member's own and the same in every year. */
function asTrait(term: Term, kinds: number): Term {
  const isOwn = term.byMember || term.traits.length > 1;
  return isOwn && !term.byYear && !term.late ? Object.assign(term, { byMember: false, traits: [term], kinds }) : term;
}

function indexIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}

function within<Key, Inner extends Map<unknown, unknown>>(maps: Map<Key, Inner>, key: Key): Inner {
  if (!maps.has(key)) maps.set(key, new Map() as Inner);
  return maps.get(key) as Inner;
}
