import { placeAmong } from '../formula/lookup.js';
import { operate, type Value } from '../formula/operators.js';
import {
  isImplicit,
  REACH,
  SETTLING,
  type Condition,
  type Lookup,
  type Node,
  type Series,
  type Span,
  type State,
  type Step,
  type Total,
} from './graph.js';
import { Results, ROOM } from './register.js';

/** Whom a worksheet is worked out for. */
export interface Facts {
  facts: Record<string, number>;
  numbers?: Record<string, number>;
  texts?: Record<string, string>;
}

const LOOKED_UP = new WeakMap<Lookup, Results>();

/** Works out a worksheet for one member, as far as it is asked to, and keeps every step. */
export class Evaluation {
  private readonly rows = new Map<number, Map<Node, Value>>();

  /** A lookup's results are mostly read one after another. */
  private last?: { lookup: Lookup; t: number; values: Float64Array };

  constructor(private readonly member: Facts) {}

  /** @throws The fault of a checked value that is out of range. */
  number(node: Node, t = 0): number {
    return this.value(node, t) as number;
  }

  value(node: Node, t = 0): Value {
    if (typeof node === 'number') return node;
    switch (node.kind) {
      case 'text':
        return node.value;
      case 'year':
        return t;
      case 'fact':
        return this.member.facts[node.name];
      case 'column':
        return node.type === 'text'
          ? (this.member.texts?.[node.name] ?? '')
          : (this.member.numbers?.[node.name] ?? NaN);
      case 'input':
        return this.value(node.value, t);
      case 'operation':
        return operate(node.operator, node.operands, (operand) => this.value(operand, t));
      case 'checked': {
        const value = this.number(node.value, t);
        if (value >= node.range[0] && value <= node.range[1]) return value;
        throw node.fault(value, (other) => this.value(other, t));
      }
      case 'step': {
        const year = node.table.rows === 'one' ? 0 : t;
        return this.rows.get(year)?.get(node) ?? this.keep(node, year, this.step(node, year));
      }
      case 'total':
        return this.rows.get(0)?.get(node) ?? this.keep(node, 0, this.total(node));
      case 'place':
        return placeAmong(node.among, this.value(node.text, t) as string);
      case 'at': {
        const year = Math.floor(this.number(node.time, t));
        return year >= -REACH && year <= t ? this.value(node.series, year + 0) : NaN;
      }
      case 'following':
        return this.value(node.series, t + 1);
      case 'supplied':
        return node.compute(...node.operands.map((operand) => this.number(operand, t)));
      case 'looked-up':
        return this.lookUp(node.lookup, t)[node.index];
    }
  }

  lookUp(lookup: Lookup, t = 0): Float64Array {
    // A key in the past may have come from a guess.
    if (this.last?.lookup === lookup && this.last.t === t && t >= 0) return this.last.values;
    const known = LOOKED_UP.get(lookup);
    // A full one is replaced and not cleared, since callers may still hold its results. A plan has many lookups.
    const results = known && known.held() < ROOM / 16 ? known : new Results(lookup);
    LOOKED_UP.set(lookup, results);
    results.key.set(this.key(lookup, t));
    const start = results.start();
    this.last = { lookup, t, values: results.values.subarray(start, start + lookup.width) };
    return this.last.values;
  }

  key({ key }: Lookup, t = 0): number[] {
    return key.map((term) => this.number(term, t));
  }

  holds(condition: Condition | undefined, t = 0): boolean {
    return !condition || (this.holds(condition.within, t) && this.value(condition.test, t) !== 0);
  }

  /** Those in which the span's state is above 0. */
  years({ first, end, state }: Span): number[] {
    const years: number[] = [];
    for (let t = this.number(first) + 0; t < end && this.number(state, t) > 0; t++) years.push(t);
    return years;
  }

  /** A step's value, if anything so far has needed it. */
  known(step: Step, t = 0): Value | undefined {
    return this.rows.get(t)?.get(step);
  }

  /** Those in which any of these steps has been needed, in order. */
  yearsKnown(steps: Step[]): number[] {
    const years = [...this.rows].filter(([, row]) => steps.some((step) => row.has(step))).map(([t]) => t);
    return years.sort((one, other) => one - other);
  }

  private keep(node: Node, t: number, value: Value): Value {
    if (!this.rows.get(t)?.set(node, value)) this.rows.set(t, new Map().set(node, value));
    return value;
  }

  private total({ of, when, year: only }: Total): number {
    const years = this.years(of.table.rows as Span).filter((year) => year === (only ?? year));
    return years.reduce((sum, year) => sum + (this.holds(when, year) ? this.number(of, year) : 0), 0);
  }

  private step(step: Step, t: number): Value {
    const { body } = step;
    if (typeof body === 'number') return this.holds(step.when, t) ? body : 0;
    if (body.kind === 'state') return this.state(body, this.number((step.table.rows as Span).first), t);
    if (body.kind !== 'series') return this.holds(step.when, t) ? this.value(body, t) : 0;
    return t === 0 ? this.value(body.opening) : t > 0 ? this.value(body.next, t - 1) : this.past(step, body, t);
  }

  private state({ next, when }: State, first: number, t: number): Value {
    return t <= first ? Number(t === first) : this.holds(when, t - 1) ? this.value(next, t - 1) : 0;
  }

  private past(step: Step, { previous, unsettled }: Series, t: number): number {
    let guess = this.number(step, t + 1);
    if (!isImplicit(step)) return this.number(previous, t);
    const row = this.rows.get(t) ?? new Map();
    try {
      for (let trial = 0; trial <= SETTLING.steps; trial++) {
        // What is worked out from a guess must not outlive it.
        this.rows.set(t, new Map(row).set(step, guess));
        const better = this.number(previous, t);
        if (trial > 0 && Math.abs(better - guess) <= SETTLING.tolerance * Math.abs(guess)) return better;
        guess = better;
      }
    } finally {
      this.rows.set(t, row);
    }
    throw unsettled?.(t, this.number(step, t + 1));
  }
}
