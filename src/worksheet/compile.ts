import { HELPERS } from '../formula/operators.js';
import { Block, fromLast, written } from './blocks.js';
import { bestTraits, CohortRows } from './cohorts.js';
import {
  isImplicit,
  isRecurrence,
  operandsOf,
  partsOf,
  REACH,
  SETTLING,
  type Condition,
  type Lookup,
  type Node,
} from './graph.js';
import type { Series, Span, State, Step, Table, Tally } from './graph.js';
import { Functions } from './lines.js';
import { Results, seldom } from './register.js';
import { NO_YEAR, Simplifier, type Slots } from './simplify.js';
import { MEMO_SIZE, type Term } from './terms.js';
import { Twins } from './twins.js';

export interface Kernel {
  /**
   * Writes the figures of the member in the slots from `figures[at]` on, and adds to the tallies. If a checked value
   * is out of range it returns false, or a figure is NaN.
   */
  run(cohort: number, figures: Float64Array, at: number): boolean;
  /** The tallies by year, in their order, for one year after another. */
  byYear: Float64Array;
  /** The others, each after its lookup's results. */
  byKey: Map<Lookup, Results>;
  /** How many numbers `byKey` holds. */
  held(): number;
  /** Empties `byKey`, and the cohorts' rows, which say where its results are. */
  forget(): void;
}

export interface CompileOptions {
  /** The year before which every table stops, for a reader of the first rows alone. */
  horizon?: number;
  /** The figures are of several worksheets, which are to share their loops and all else that they agree on. */
  together?: boolean;
}

/** Turns a worksheet into a function, with its formulas in line. The loop over the years allocates nothing. */
export function compile(
  figures: Node[],
  tallies: Tally[],
  slots: Slots,
  cohorts: number,
  { horizon = REACH, together = false }: CompileOptions = {},
): Kernel {
  const compiler = new Compiler(new Simplifier(slots, together ? new Twins() : undefined), horizon, together);
  const source = compiler.source(figures, tallies);
  const { series, states, totals, lookups, functions, terms, pieces } = compiler.simplifier;
  const tallied = (lookup?: Lookup): number => tallies.filter(({ by }) => by === lookup).length;
  const byKey = new Map(lookups.map((lookup) => [lookup, new Results(lookup, tallied(lookup))]));
  const numbered = (name: string, items: unknown[]): object =>
    Object.fromEntries(items.map((item, index) => [name + index, item]));
  const cells = (length: number): Float64Array => new Float64Array(new ArrayBuffer(8 * length));
  const widths = compiler.loops.map(({ width }) => width);
  const shared = new CohortRows(cohorts, compiler.traits, widths);
  const forget = (): void => {
    for (const results of byKey.values()) results.clear();
    shared.clear();
  };
  const held = (): number => {
    let numbers = 0;
    for (const results of byKey.values()) numbers += results.held();
    return numbers;
  };
  const bindings = {
    ...HELPERS,
    seldom,
    // As globals, V8 would take them for anything until it had seen them, and box every number that they stand beside.
    NaN,
    Infinity,
    member: slots.values,
    earliest: cells(series.length),
    totals: cells(totals.length),
    next: cells(states.length),
    passed: cells(compiler.functions.cells),
    byYear: new Float64Array(REACH * tallied()),
    times: Float64Array.from({ length: NO_YEAR }, (_, index) => index - REACH),
    memo: new Float64Array(terms.memos.length * 2 * MEMO_SIZE).fill(NaN),
    ...numbered('function', functions),
    ...numbered('results', [...byKey.values()]),
    ...numbered(
      'key',
      [...byKey.values()].map(({ key }) => key),
    ),
    ...numbered(
      'years',
      series.map(() => new Float64Array(NO_YEAR + 1).fill(NaN)),
    ),
    ...numbered('piece', [...pieces.values()]),
    ...numbered('rows', shared.rows),
    shared,
    traits: shared.key,
  };
  // As constants rather than parameters, the arrays' addresses and lengths can be built into the machine code: of a
  // short one, only if it has a buffer of its own. An index ends in `| 0`, which spares a test for overflow.
  const body = `'use strict';\nconst { ${Object.keys(bindings).join(', ')} } = bindings;\n${source}`;
  return { run: new Function('bindings', body)(bindings), byYear: bindings.byYear, byKey, held, forget };
}

class Compiler {
  readonly loops: Block[] = [];
  traits: Term[] = [];
  functions = new Functions(0);
  private readonly top = new Block();
  /** For each series, what takes it back. */
  private readonly pasts: Block[] = [];
  /** For each span, the block of its rows. */
  private readonly spans = new Map<Span, Block>();
  /** Each loop over spans, by its number, with the names of the states that it carries. */
  private readonly years = new Map<number, { loop: Block; states: string[] }>();

  constructor(
    readonly simplifier: Simplifier,
    private readonly horizon: number,
    private readonly together: boolean,
  ) {}

  source(figures: Node[], tallies: Tally[]): string {
    const { simplifier, top, pasts } = this;
    const { series, totals } = simplifier;
    const results = figures.map((figure) => simplifier.term(figure, {}));
    for (const [index, { of, when, year }] of totals.entries()) {
      const only = year === undefined ? '' : `if (t === ${year}) `;
      this.add(of.table, when, of, (value) => `${only}totals[${index}] += ${value};`);
    }
    for (const tally of tallies)
      this.addTally(
        tally,
        tallies.filter(({ by }) => by === tally.by),
      );
    // The states' rules may bring in more series, and so may those of a series.
    for (const span of this.spans.keys()) this.carry(span);
    for (const { loop, states } of this.years.values()) loop.add([], () => nextRow(states));
    const future = [...this.spans.keys()].find(({ first }) => first === 0);
    const [openings, next]: Term[][] = [[], []];
    for (const [index, step] of series.entries()) {
      this.goBack(step, index);
      openings.push(simplifier.term((step.body as Series).opening, { year: simplifier.term(0, {}) }));
      if (future) next.push(simplifier.term((step.body as Series).next, { loop: future, condition: future.running }));
    }
    const kept = (value: string, index: number): string => `years${index}[t + ${REACH + 1}] = ${value};`;
    const taken = (_: string, index: number): string => `series${index} = years${index}[t + ${REACH + 1}];`;
    if (future) this.yearsOf(future).loop.add(next, (...all) => [...all.map(kept), ...all.map(taken)].join('\n'));

    results.forEach((figure, column) => top.add([figure], (value) => `figures[at + ${column}] = ${value};`, true));
    for (const index of inOrderOfNeed(simplifier).reverse()) {
      const open = (value: string): string =>
        `let series${index} = (years${index}[${REACH}] = ${value}); earliest[${index}] = ${REACH};`;
      top.statements.unshift([[openings[index]], open]);
    }
    const terms = fromLast([top, ...pasts].flatMap((body) => body.uses().map(([term]) => term)));
    const [traits, functions] = [(this.traits = bestTraits(terms)), (this.functions = new Functions(terms.length))];
    if (traits.length > 0) top.statements.unshift([traits, findRows]);
    const isShared = (term: Term): boolean =>
      term.byYear && !term.byMember && term.operands.length > 0 && term.traits.every((trait) => traits.includes(trait));
    const backs = pasts.map(
      (body, index) =>
        `function back${index}(slot) {\n${written(body, functions, isShared)}\nearliest[${index}] = slot;\n}`,
    );
    const run = written(top, functions, isShared, 'figures, at');
    return [
      'var cohort = 0;',
      ...functions.sources,
      ...backs,
      'return function run(ofCohort, figures, at) {',
      'cohort = ofCohort;',
      `for (let total = 0; total < ${totals.length}; total++) totals[total] = 0;`,
      run,
      // A fault in a total need not show in the figures.
      `for (let total = 0; total < ${totals.length}; total++) if (totals[total] !== totals[total]) return false;`,
      'return true;\n}',
    ].join('\n');
  }

  private add(table: Table, when: Condition | undefined, node: Node, code: (value: string) => string): void {
    const loop = typeof table.rows === 'string' ? undefined : table.rows;
    this.blockOf(loop, when).add([this.simplifier.term(node, { loop, condition: when })], code, true);
  }

  private addTally(tally: Tally, alike: Tally[]): void {
    const { value, table, when, by } = tally;
    const column = alike.indexOf(tally);
    const t = table.rows === 'one' ? 0 : 't';
    if (!by)
      return this.add(table, when, value, (sum) => `byYear[(${t} * ${alike.length} + ${column}) | 0] += ${sum};`);
    const { simplifier } = this;
    const place = { loop: typeof table.rows === 'string' ? undefined : table.rows, condition: when };
    this.blockOf(place.loop, when).add(
      [simplifier.start(by, place), simplifier.term(value, place)],
      (at, sum) =>
        `results${simplifier.lookups.indexOf(by)}.values[((${at} | 0) + ${by.width + column}) | 0] += ${sum};`,
      true,
    );
  }

  private blockOf(span: Span | undefined, when: Condition | undefined): Block {
    if (when && when !== span?.running)
      return this.blockOf(span, when.within).when(
        this.simplifier.term(when.test, { loop: span, condition: when.within }),
      );
    if (!span) return this.top;
    if (!this.spans.has(span)) {
      const { loop } = this.yearsOf(span);
      this.spans.set(span, this.together ? loop.when(this.stateOf(span)) : loop);
    }
    return this.spans.get(span) as Block;
  }

  private stateOf(span: Span): Term {
    return this.simplifier.term(span.state, { loop: span });
  }

  private yearsOf(span: Span): { loop: Block; states: string[] } {
    const number = this.simplifier.numberOf(span);
    const known = this.years.get(number);
    if (known) return known;
    const states: string[] = [];
    const head = (first: string): string =>
      [
        `for (let t = ${first} | 0, ${states.map((state) => `${state} = 1`).join(', ')};`,
        `t < ${Math.min(span.end, this.horizon)}; t++) {`,
        ...states.map((state) => `${nextOf(state)} = 0;`),
      ].join('\n');
    const loop = this.loop(this.top, [this.simplifier.term(span.first, {})], span.first === 0 ? 1 : -1, head, '}');
    this.years.set(number, { loop, states });
    return { loop, states };
  }

  private loop(
    parent: Block,
    head: Term[],
    direction: 1 | -1,
    open: (...head: string[]) => string,
    close: string,
  ): Block {
    const index = this.loops.length;
    const around = (inside: string, ...names: string[]): string =>
      [
        open(...names),
        // `now` is t as a double, which spares the optimiser a wrong guess that ages and service are whole.
        `const now = times[t + ${REACH}];`,
        `const row = (cohort * ${REACH + 1} + ${direction} * t) * ${this.loops[index].width};`,
        inside,
        close,
      ].join('\n');
    return (this.loops[index] = parent.nest(head, around, `rows${index}`));
  }

  private carry(span: Span): void {
    const [{ states }, state] = [this.yearsOf(span), this.stateOf(span).code()];
    if (states.includes(state)) return;
    states.push(state);
    const { next, when } = span.state.body as State;
    this.add(span.state.table, when, next, (value) => `${nextOf(state)} = ${value};`);
  }

  /** `backN(slot)` takes a series back to that slot of its array. */
  private goBack(series: Step, index: number): void {
    const body = (this.pasts[index] = new Block());
    const open = (): string =>
      `for (let t = (earliest[${index}] | 0) - ${REACH + 1}; t + ${REACH} >= slot; t--) {
const following = years${index}[t + ${REACH + 1}];
for (let trial = 0, guess = following; ; trial++) {`;
    const { steps, tolerance } = SETTLING;
    const settled = (better: string): string =>
      isImplicit(series) ? `trial > 0 && Math.abs(${better} - guess) <= ${tolerance} * Math.abs(guess)` : 'true';
    this.loop(body, [], -1, open, '}\n}').add(
      [this.simplifier.term((series.body as Series).previous, { loop: series })],
      (better) => `const settled = ${settled(better)};
guess = years${index}[t + ${REACH}] = settled || trial < ${steps} ? ${better} : NaN;
if (settled || guess !== guess) break;`,
    );
  }
}

const nextOf = (state: string): string => `next[${state.slice('state'.length)}]`;

/** The rows end once every state is 0. */
function nextRow(states: string[]): string {
  return [
    ...states.map((state) => `${state} = ${nextOf(state)};`),
    `if (${states.map((state) => `${state} === 0`).join(' && ')}) break;`,
    `if (!(${states.map((state) => `${state} >= 0`).join(' && ')})) return false;`,
  ].join('\n');
}

/** Divides the cohort by these traits. NaN would never be found again. */
function findRows(...traits: string[]): string {
  const put = traits.map((trait, at) => `traits[${at + 1}] = ${trait} === ${trait} ? ${trait} : -1;`);
  return ['traits[0] = cohort;', ...put, 'cohort = shared.find();'].join('\n');
}

/** The places of the series, each after those from which its opening value or its past is worked out. */
function inOrderOfNeed(simplifier: Simplifier): number[] {
  const { series } = simplifier;
  const [met, order] = [new Set<Step>(), [] as number[]];
  const follow = (node: Node): Node[] =>
    typeof node === 'object' && node.kind === 'at' ? [node.series, node.time] : operandsOf(node);
  const visit = (step: Step): void => {
    if (met.has(step) || !series.includes(step)) return;
    met.add(step);
    const { opening, previous } = step.body as Series;
    for (const part of partsOf([opening, previous], follow))
      if (part.kind === 'step' && isRecurrence(part.body)) visit(simplifier.original(part));
    order.push(series.indexOf(step));
  };
  series.forEach(visit);
  return order;
}
