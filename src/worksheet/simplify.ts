import { newPiece, readPiece } from '../formula/piece.js';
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
import { asTrait, atMost, indexIn, Terms, type Term } from './terms.js';
import type { Twins } from './twins.js';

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

const isSpan = (loop: Loop): loop is Span => 'state' in loop;

/** Turns nodes into terms, and notes what the code for those will need. */
export class Simplifier {
  readonly terms = new Terms();
  readonly series: Step[] = [];
  readonly states: Step[] = [];
  readonly totals: Total[] = [];
  readonly lookups: Lookup[] = [];
  readonly functions: ((...operands: never[]) => unknown)[] = [];
  /** One for each place where a piecewise linear function is read. */
  readonly pieces = new Map<string, Float64Array>();
  private readonly loops: (Loop | string)[] = [];
  private readonly lists = new Map<string[], (code: number) => number>();
  private readonly known = new Map<
    Loop | Term | undefined,
    Map<Condition | 'any' | undefined, Map<Step | Lookup, Term>>
  >();
  /** How often a term has depended on the condition of its place. */
  private asked = 0;

  /** @param twins Given if the nodes are of several worksheets. */
  constructor(
    private readonly slots: Slots,
    private readonly twins?: Twins,
  ) {}

  term(node: Node, place: Place): Term {
    if (typeof node === 'number') return this.terms.constant(node);
    const of = (other: Node): Term => this.term(other, place);
    switch (node.kind) {
      case 'text':
        return of(this.slots.code(node.value));
      case 'year':
        return place.year ?? Object.assign(this.variable('now', place, false), atMost(REACH));
      case 'fact':
      case 'column':
        return this.terms.make(() => `member[${this.slots.slot(node)}]`, [], {
          byMember: !('shared' in node),
          ...(node.kind === 'fact' && atMost(LARGEST_FACT)),
        });
      case 'input':
        return of(node.value);
      case 'operation':
        return this.terms.operation(node.operator, node.operands.map(of));
      case 'checked': {
        // The kernel only shows, by NaN, that something is wrong. An evaluation then finds what.
        const [value, [least, most]] = [of(node.value), node.range];
        if (value.constant !== undefined) return value.constant >= least && value.constant <= most ? value : of(NaN);
        if (least <= -value.bound && value.bound <= most) return value;
        return this.terms.make((a) => `${a} >= ${least} && ${a} <= ${most} ? ${a} : NaN`, [value], {
          bound: Math.max(-least, most),
        });
      }
      case 'step':
        return this.once(node, place, () => this.step(node, place));
      case 'total': {
        const same = this.totals.find(({ of: step, year }) => step === node.of && year === node.year);
        const index = indexIn(this.totals, same ?? node);
        return this.terms.make(() => `totals[${index}]`, [], { byMember: true, late: true });
      }
      case 'place':
        return asTrait(this.call(this.placer(node.among), [of(node.text)]), node.among.length);
      case 'at':
        if (isRecurrence(node.series.body)) return this.at(this.original(node.series), of(node.time), place);
        return this.term(node.series, { year: this.terms.operation('int', [of(node.time)]) });
      case 'following':
        return this.variable('following', place);
      case 'supplied':
        return node.findPiece
          ? this.onPiece(node.findPiece, node.operands.map(of))
          : this.call(node.compute, node.operands.map(of));
      case 'looked-up': {
        const start = this.start(node.lookup, place);
        return this.terms.make(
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

  /** Spans of several worksheets share a loop if they have the same years. */
  numberOf(loop: Loop): number {
    return indexIn(this.loops, this.twins && isSpan(loop) ? `${this.term(loop.first, {}).id} ${loop.end}` : loop);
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
    return this.terms.make(code, key, { costly: true, late: true, weight: CALL });
  }

  private call(compute: (...operands: number[]) => number, operands: Term[]): Term {
    const index = indexIn(this.functions, compute);
    return this.terms.make((...names) => `function${index}(${names.join(', ')})`, operands, { weight: CALL });
  }

  /** From one year to the next, an operand mostly stays on its piece. */
  private onPiece(find: (piece: Float64Array) => void, operands: Term[]): Term {
    const call = `function${indexIn(this.functions, find)}`;
    const use = [call, ...operands.map(({ id }) => id)].join();
    if (!this.pieces.has(use)) this.pieces.set(use, newPiece(operands.length));
    const piece = `piece${[...this.pieces.keys()].indexOf(use)}`;
    return this.terms.make((...names) => readPiece(piece, call, names), operands, { weight: CALL });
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

  private step(given: Step, place: Place): Term {
    const step = this.original(given);
    const { body, when } = step;
    const { loop } = place;
    if (typeof body === 'object' && body.kind === 'state')
      return this.variable(`state${indexIn(this.states, step)}`, place);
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
    return this.terms.operation('if', [test, value, this.term(0, place)]);
  }

  private at(series: Step, time: Term, place: Place): Term {
    const index = indexIn(this.series, series);
    const latest = this.term(time.byYear ? { kind: 'year' } : 0, place);
    const slot = this.terms.make(
      (year, last) => `${year} >= ${-REACH} && ${year} <= ${last} ? ${year} + ${REACH} : ${NO_YEAR}`,
      [this.terms.operation('int', [time]), latest],
    );
    const code = (at: string): string =>
      `(${at} < earliest[${index}] && back${index}(${at} | 0), years${index}[${at} | 0])`;
    return this.terms.make(code, [slot], { byMember: true, late: true, weight: 3 });
  }

  /** One that a loop keeps. */
  private variable(name: string, { loop }: Place, byMember = true): Term {
    return this.terms.make(() => name, [], { byYear: true, byMember }, ` in ${this.numberOf(loop as Loop)}`);
  }

  /** Of the series or states that have the same rules, the one that stands for all. */
  original(step: Step): Step {
    return this.twins && isRecurrence(step.body) ? this.twins.original(step) : step;
  }
}

/** Far beyond any amount that a roster can hold. */
const LARGEST_FACT = 1e30;

/** The weight of a call. */
const CALL = 10;

function within<Key, Inner extends Map<unknown, unknown>>(maps: Map<Key, Inner>, key: Key): Inner {
  if (!maps.has(key)) maps.set(key, new Map() as Inner);
  return maps.get(key) as Inner;
}
