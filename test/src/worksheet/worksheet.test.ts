// Worksheets that know nothing of pensions, worked out step by step and by their compiled kernel.
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { reader } from '../../../src/formula/lookup.js';
import { compile } from '../../../src/worksheet/compile.js';
import { Evaluation } from '../../../src/worksheet/evaluate.js';
import { fx, operation, plus, Table, total, YEAR } from '../../../src/worksheet/graph.js';
import { Register } from '../../../src/worksheet/register.js';

const OWN = { kind: 'fact', name: 'own' };
const SHARED = { kind: 'fact', name: 'shared', shared: true };
const COLUMN = { kind: 'column', name: 'column', type: 'number' };

function kernelOf(figures, tallies = []) {
  const slots = { values: new Float64Array(3), slot: ({ name }) => ['own', 'shared', 'column'].indexOf(name) };
  const kernel = compile(figures, tallies, slots, 4);
  const run = ({ own = 0, shared = 0, column = 0 }) => {
    const results = new Float64Array(figures.length);
    slots.values.set([own, shared, column]);
    return kernel.run(shared, results, 0) ? [...results] : figures.map(() => NaN);
  };
  return { ...kernel, run };
}

const evaluated = (figures, { column = 0, ...facts }) =>
  figures.map((figure) => new Evaluation({ facts, numbers: { column } }).number(figure));

/** Years 0, 1 and 2, reached with chances 1, 1/2 and 1/4. */
function halving() {
  const table = new Table('one');
  const state = table.step({}, 0);
  const running = { test: state };
  state.body = { kind: 'state', next: fx`if(${YEAR} < 2, ${state} / 2, 0)`, when: running };
  table.rows = { first: 0, end: 100, state, running };
  return { table, state, running };
}

function expectBoth(figures, member, expected) {
  expect(evaluated(figures, member)).toEqual(expected);
  expect(kernelOf(figures).run(member)).toEqual(expected);
}

it('adds a column over the years in which its state is above 0', () => {
  const { table, state } = halving();
  const paid = table.step({}, fx`${state} * (${OWN} + ${YEAR})`);
  expectBoth([total(paid), total(paid, 1)], { own: 8 }, [8 + 9 / 2 + 10 / 4, 9 / 2]);
});

it('reads a series in years to come and in years gone by', () => {
  const series = new Table('all years').step({}, 0);
  series.body = {
    kind: 'series',
    opening: OWN,
    next: fx`2 * ${series}`,
    previous: fx`${{ kind: 'following', series }} / 2`,
  };
  const { table } = halving();
  const [now, before] = [series, { kind: 'at', series, time: fx`${YEAR} - 1.5` }].map((body) => table.step({}, body));
  expectBoth([total(now), total(before)], { own: 8 }, [8 + 16 + 32, 2 + 4 + 8]);
});

it('does not look at a step where its condition fails', () => {
  const { table, running } = halving();
  const checked = {
    kind: 'checked',
    value: fx`${OWN} - ${YEAR}`,
    range: [0, 9],
    fault: () => new Error('Out of range'),
  };
  const figures = [total(table.step({}, checked, { when: { test: fx`${YEAR} < 2`, within: running } }))];
  expectBoth(figures, { own: 1 }, [1 + 0]);
  expect(() => evaluated(figures, { own: 0 })).toThrow('Out of range');
  expect(kernelOf(figures).run({ own: 0 })).toEqual([NaN]);
});

it('looks a value up once for each key, and tallies by year and by key', () => {
  const { table, state, running } = halving();
  const key = [fx`min(1, ${YEAR}) + ${SHARED}`];
  const lookup = { terms: key, key, width: 1, compute: vi.fn(([value]) => [10 * value]) };
  const found = table.step({}, { kind: 'looked-up', lookup, index: 0 });
  const tally = { value: fx`${state} * ${OWN}`, table, when: running };
  const kernel = kernelOf([total(found)], [tally, { ...tally, by: lookup }]);
  expect([1, 1, 2].map((shared) => kernel.run({ own: 4, shared })[0])).toEqual([50, 50, 80]);
  expect(lookup.compute).toHaveBeenCalledTimes(3);
  expect([...kernel.byYear.subarray(0, 4)]).toEqual([12, 6, 3, 0]);
  expect([...kernel.byKey.get(lookup).drain(1)]).toEqual([1, 4 + 4, 2, 3 + 3 + 4, 3, 3]);
});

it('the kernel and the evaluation agree on any formula, unknown and infinite values included', () => {
  const operators = {
    1: ['negative', 'not', 'abs', 'floor'],
    2: ['+', '-', '*', '/', '^', '<', '<=', '>', '>=', '==', '!=', 'and', 'or', 'min', 'max'],
    3: ['if', 'min'],
  };
  // The kernel does not keep the sign of a zero, which shows only in the sign of an infinity.
  const unsigned = (operand) => operation('abs', [operand]);
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(0, 1, -1, 2.5, 1e300, OWN, SHARED, COLUMN, YEAR),
      ...[1, 2, 2, 3].map((length) =>
        fc
          .tuple(
            fc.constantFrom(...operators[length]),
            fc.array(tie('formula'), { minLength: length, maxLength: length }),
          )
          .map(([name, operands]) => operation(name, '/^'.includes(name) ? operands.map(unsigned) : operands)),
      ),
    ),
  }));
  const member = fc.record({ own: fc.constantFrom(0, 1, -3.5), shared: fc.nat(3), column: fc.constantFrom(0, 2, NaN) });
  const plain = (figures) => figures.map((figure) => figure + 0);
  fc.assert(
    fc.property(formula, fc.array(member, { minLength: 2, maxLength: 4 }), (body, members) => {
      const figures = [total(halving().table.step({}, body), 1)];
      const kernel = kernelOf(figures);
      for (const each of members) expect(plain(kernel.run(each))).toEqual(plain(evaluated(figures, each)));
    }),
    { numRuns: Number(process.env.RUNS ?? 1500) },
  );
});

it('shares a year among the members of a cohort who are alike in what it asks of them', () => {
  const compute = vi.fn((year, bonus) => year + bonus);
  const rate = { kind: 'supplied', operands: [YEAR, fx`if(${COLUMN} > 5, 100, 10)`], compute };
  const { run } = kernelOf([total(halving().table.step({}, rate))]);
  expect([9, 1, 7, 2, NaN, NaN].map((column) => run({ column })[0])).toEqual([303, 33, 303, 33, NaN, NaN]);
  expect(compute).toHaveBeenCalledTimes(3 * 3);
});

it('keeps members apart when they are of more kinds than it has room for', () => {
  const tests = [1, 2, 3, 4, 5].map((bit) => fx`floor(${OWN} / ${2 ** (bit - 1)}) > 2 * floor(${OWN} / ${2 ** bit})`);
  const steps = tests.map((test, bit) => fx`(${YEAR} + ${SHARED}) * if(${test}, ${2 ** bit}, 0)`);
  const { run } = kernelOf([total(halving().table.step({}, steps.reduce((one, other) => fx`${one} + ${other}`)))]); // prettier-ignore
  for (let at = 0; at < 300; at++) {
    const [own, shared] = [(at * 7) % 32, Math.floor(at / 100)];
    expect(run({ own, shared })).toEqual([own * (0 + 1 + 2 + 3 * shared)]);
  }
});

it('does not work out a costly branch that is not taken', () => {
  const [early, late] = [vi.fn((value) => value), vi.fn((value) => 10 * value)];
  const [yes, no] = [early, late].map((compute) => ({ kind: 'supplied', operands: [fx`${OWN} + ${YEAR}`], compute }));
  const { run } = kernelOf([total(halving().table.step({}, fx`if(${OWN} + ${YEAR} < 2, ${yes}, ${no})`))]);
  expect(run({ own: 1 })).toEqual([1 + 20 + 30]);
  expect([early, late].map(({ mock }) => mock.calls.flat())).toEqual([[1], [2, 3]]);
});

it.each(['step', 'linear'])(
  'reads a %s table alike whatever it read before, at its keys and beside them',
  (between) => {
    const branch = (values) => ({ keys: [0, 2, 3], next: values });
    const rows = { keys: [0, 1], next: [branch([10, 30, 0]), branch([50, 50, 70])] };
    const table = { keys: [{}, {}], between, rows };
    const found = { kind: 'supplied', operands: [COLUMN, OWN], ...reader(table) };
    const along = ([a, b, c], key) => {
      if (key >= 3) return c;
      if (between === 'step') return key >= 2 ? b : a;
      return key >= 2 ? b + (key - 2) * (c - b) : a + (key / 2) * (b - a);
    };
    const key = fc.tuple(fc.constantFrom(-1, 0, 1, 2, 2.5, 3, 9, Infinity, NaN), fc.constantFrom(0, -5e-13, 5e-13));
    const { run } = kernelOf([found]);
    fc.assert(
      fc.property(fc.constantFrom(0, 0.5, 1), key, (column, [own, off]) => {
        const [low, high] = rows.next.map(({ next }) => along(next, own));
        const weight = between === 'step' ? Math.floor(column) : column;
        const [value] = run({ own: own + off, column });
        expect([value]).toEqual(evaluated([found], { own: own + off, column }));
        if (own >= 0) expect(value).toBeCloseTo(low + weight * (high - low), 9);
        else expect(value).toBeNaN();
      }),
      { numRuns: 1000 },
    );
  },
);

it('cuts a long worksheet into parts, which pass each other what they need', () => {
  const { table, state, running } = halving();
  // It is `from` + (1 + 2 + … + 128) / 256, the long way.
  const raised = (from) =>
    plus(Array.from({ length: 128 }, (_, at) => fx`((${from} + ${at + 1}) * 2 - ${at + 1}) / 256`));
  const [before, each] = [OWN, fx`${OWN} * ${YEAR}`].map((from) => table.step({}, raised(from)));
  const when = { test: fx`${YEAR} + ${COLUMN} > 0`, within: running };
  const paid = table.step({}, fx`${state} * if(${YEAR} < ${OWN}, ${raised(fx`${each} - ${before}`)}, ${each})`, {
    when,
  });
  const { run, byYear } = kernelOf([total(paid), before], [{ value: paid, table, when }]);
  const sum = 32.25;
  expect(run({ own: 2, column: 1 })).toEqual([sum - 2 + sum / 2 + (sum + 4) / 4, sum + 2]);
  expect(run({ own: 1, column: 0 })).toEqual([(sum + 1) / 2 + (sum + 2) / 4, sum + 1]);
  expect([...byYear.subarray(0, 2)]).toEqual([sum - 2, sum + 0.5]);
});

it('a register keeps apart any keys that differ, however many', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(30), fc.constantFrom(0, 1e-9, 0.5, Infinity)), { size: 'large' }), (keys) => {
      const [register, distinct] = [new Register(2, 1), [...new Set(keys.map(String))]];
      expect(keys.map((key) => register.find(Float64Array.from(key)))).toEqual(
        keys.map((key) => distinct.indexOf(String(key))),
      );
    }),
  ));

it('worksheets that are compiled together work out once the series and states that they have in common', () => {
  const compute = vi.fn((value) => 2 * value);
  const doubled = (value) => ({ kind: 'supplied', source: {}, operands: [value], compute });
  const sheet = (staying, factor) => {
    const [years, table] = [new Table('all years'), new Table('one')];
    const pay = years.step({}, 0);
    pay.body = { kind: 'series', opening: OWN, next: doubled(pay), previous: NaN };
    const state = table.step({}, 0);
    const running = { test: state };
    state.body = { kind: 'state', next: fx`${state} * ${staying}`, when: running };
    table.rows = { first: 0, end: 3, state, running };
    return total(table.step({}, fx`${state} * ${pay} * ${factor}`));
  };
  const slots = { values: Float64Array.of(1), slot: () => 0 };
  const figures = new Float64Array(3);
  compile([sheet(0.5, 1), sheet(0.5, 10), sheet(0.25, 1)], [], slots, 1, { together: true }).run(0, figures, 0);
  expect([...figures]).toEqual([1 + 1 + 1, 10 + 10 + 10, 1 + 1 / 2 + 1 / 4]);
  expect(compute).toHaveBeenCalledTimes(3);
});

it('each of them has its own rows, though another goes on for longer', () => {
  const rowsUntil = (last) => {
    const table = new Table('one');
    const state = table.step({}, 0);
    const running = { test: state };
    state.body = { kind: 'state', next: fx`${YEAR} < ${last}`, when: running };
    table.rows = { first: 0, end: 10, state, running };
    return total(table.step({}, 1));
  };
  const figures = new Float64Array(3);
  compile([1, 4, 2].map(rowsUntil), [], { values: new Float64Array(0) }, 1, { together: true }).run(0, figures, 0);
  expect([...figures]).toEqual([2, 5, 3]);
});
