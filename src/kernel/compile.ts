import { round, slack } from '../formula/evaluate.js';
import { payYear } from '../valuation/payroll.js';
import type { Projection } from '../valuation/projection.js';
import { selectDuration, tableLookup } from '../valuation/rates.js';
import { discountFactor, PAST_YEARS, yearlyUnits } from '../valuation/time.js';
import { Block, SharedValues } from './block.js';
import { CohortTable, FILLED, unitColumn } from './cohort-table.js';
import { emitCareer, emitReachBack } from './emit-career.js';
import { FormulaEmitter, MEMO_SIZE } from './emit-formula.js';
import { emitPensionContribution, type Emitting } from './emit-payouts.js';
import type { TallyLayout } from './layout.js';
import { MEMBER, type MemberSlots } from './member-slots.js';

/** Each works on the member in the slots, and returns false if a formula or rate gives a value out of range. */
export interface Kernel {
  /** Writes the member's money columns from `figures[at]` on, and adds their cash flows to the tally. */
  valueActive(cohort: number, firstDues: number, figures: Float64Array, at: number): boolean;
  /** Writes each pension contribution on the member's benefit, then on the spouse's, which may be none. */
  contributionsInPayment(hasSpouse: boolean, amounts: Float64Array): boolean;
}

export interface KernelParts {
  layout: TallyLayout;
  projection: Projection;
  slots: MemberSlots;
  tally: Float64Array;
  cashFlows: boolean;
}

/**
 * Turns a basis into one function for a whole career, with its formulas in line and its choices already made. The
 * source comes from checked syntax trees alone, and the loop over the years allocates nothing.
 */
export function compileKernel({ layout, projection, slots, tally, cashFlows }: KernelParts): Kernel {
  const { basis } = layout;
  const formulas = new FormulaEmitter(slots);
  const shared = new SharedValues(unitColumn(layout.streams.length));
  const source = kernelSource({ basis, layout, shared, formulas, cashFlows }, slots);
  const cohorts = new CohortTable(projection, layout, shared.width);

  const times = Float64Array.from({ length: PAST_YEARS + layout.careerYears(0) + 1 }, (_, index) => index - PAST_YEARS);
  const payYears = [...times].map((t) => payYear(basis, t));
  const bindings = {
    member: slots.values,
    table: cohorts,
    cohorts: cohorts.values,
    tally,
    times,
    payWhole: Float64Array.from(payYears, ({ whole }) => whole),
    payLost: Float64Array.from(payYears, ({ lost }) => lost),
    payAtOnce: times.map((t) => yearlyUnits(basis) * discountFactor(basis, t)),
    pay: new Float64Array(times.length),
    paidBefore: new Float64Array(times.length),
    memo: new Float64Array(formulas.memoCount * 2 * MEMO_SIZE).fill(NaN),
    round,
    slack,
    tables: formulas.tables
      .map(tableLookup)
      .map(
        (lookup) => (age: number, year: number, service?: number) =>
          lookup(age, year, service === undefined ? service : selectDuration(service)),
      ),
    WIDTH: cohorts.width,
  };
  // As constants rather than parameters, the arrays' addresses and lengths can be built into the machine code.
  const body = `'use strict';\nconst { ${Object.keys(bindings).join(', ')} } = bindings;\n${source}`;
  return new Function('bindings', body)(bindings);
}

function kernelSource(emitting: Emitting, slots: MemberSlots): string {
  const fields = Object.entries(MEMBER).filter(([name]) => name !== 'columns');
  const columns = slots.columns.map((column) => slots.slot(column)).map((slot) => [`column${slot}`, slot]);
  const source = new Block();
  const define = (head: string, emit: (body: Block, emitting: Emitting) => void): void =>
    source.nest(`function ${head}`, (body) => {
      body.add(...[...fields, ...columns].map(([name, slot]) => `const ${name} = member[${slot}];`));
      emit(body, emitting);
    });

  define('reachBack(origin, known, wanted)', emitReachBack);
  define('valueActive(cohort, firstDues, figures, at)', emitCareer);
  define('contributionsInPayment(hasSpouse, amounts)', emitContributionsInPayment);
  return [
    source.toString(),
    'function fillRow(t, row) {',
    `const sex = member[${MEMBER.sex}], age = member[${MEMBER.age}], now = t;`,
    `cohorts[row + ${FILLED}] = 1;`,
    ...emitting.layout.streams.map((_, stream) => `cohorts[row + ${unitColumn(stream)}] = NaN;`),
    ...emitting.shared.lines(),
    '}',
    'return { valueActive, contributionsInPayment };',
  ].join('\n');
}

function emitContributionsInPayment(block: Block, emitting: Emitting): void {
  const pensions = ['amount', block.value(`hasSpouse ? ${emitting.basis.plan.inPayment.reversion} * amount : 0`)];
  emitting.layout.onPension
    .flatMap(({ amount }) => pensions.map((pension) => emitPensionContribution(block, emitting, amount, pension)))
    .forEach((value, index) => block.add(`amounts[${index}] = ${value};`));
  block.add('return true;');
}
