import type { Stream } from '../benefits/streams.js';
import type { Formula } from '../formula/syntax.js';
import type { Basis } from '../valuation/basis.js';
import type { Block, SharedValues } from './block.js';
import { unitColumn } from './cohort-table.js';
import { guard } from './emit-exits.js';
import { filledOnDemand, type FormulaEmitter, type View } from './emit-formula.js';
import { DUE, type TallyLayout } from './layout.js';

export interface Emitting {
  basis: Basis;
  layout: TallyLayout;
  shared: SharedValues;
  formulas: FormulaEmitter;
  cashFlows: boolean;
}

/** The years from entry up to the valuation date, which the entry-age methods need, or those from it on. */
export type Span = 'past' | 'future';

/** What formulas see at `fraction` of year t. */
export function viewAt(block: Block, { basis }: Emitting, fraction: number): View {
  const time = fraction === 0 ? 'now' : block.value(`now + ${fraction}`);
  return {
    sex: 'sex',
    age: block.value(`age + ${time}`),
    service: block.value(`service + ${time}`),
    salary: 'salary',
    t: time,
    year: block.value(`${basis.firstYear} + now`),
    averagesEnd: time,
    paidByThen: fraction === 0 ? 'paid' : block.value(`paid + ${fraction} * salary`),
  };
}

/** The traditional unit credit's two views of an exit: with service and pay frozen now, and a year from now. */
function accruedViews(block: Block, view: View): View[] {
  const next = block.value(`${view.averagesEnd} < 1 ? ${view.averagesEnd} : 1`);
  return [
    { ...view, service: 'service', salary: 'amount', averagesEnd: '0', paidByThen: '0' },
    {
      ...view,
      service: block.value(`service + ${next}`),
      salary: block.value('t === 0 ? amount : nextSalary'),
      averagesEnd: next,
      paidByThen: block.value(`${next} * amount`),
    },
  ];
}

/** Values the benefits of all exits at one moment of year t. `leaving` gives the chance of a stream's exits. */
export function emitPayouts(
  block: Block,
  emitting: Emitting,
  span: Span,
  moment: Stream['moment'],
  leaving: (stream: Stream) => string,
): void {
  const { basis, layout, formulas } = emitting;
  const uses = (method: 'puc' | 'tuc'): boolean => span === 'future' && basis.methods.includes(method);

  for (const stream of layout.streams.filter((candidate) => candidate.moment === moment)) {
    const { benefit } = stream;
    const view = viewAt(block, emitting, stream.fraction);
    // Formulas have no effects, so all are worked out here, where the benefits can share their common parts.
    const value = (formula: Formula, seen = view): string => formulas.formula(block, formula.expression, seen);
    const [when, share] = [benefit.when && value(benefit.when), benefit.share && value(benefit.share)];
    const amount = value(benefit.amount);
    const accrued = uses('tuc') ? accruedViews(block, view).map((seen) => value(benefit.amount, seen)) : [];
    const credit = uses('puc') ? unitCredit(block, view) : undefined;

    const chance = block.value(leaving(stream));
    block.nest(`if (${chance} > 0${when ? ` && ${when} !== 0` : ''})`, (eligible) => {
      if (when) guard(eligible, when, 'condition');
      const probability = share ? eligible.value(`${chance} * ${guard(eligible, share, 'probability')}`) : chance;
      eligible.nest(share ? `if (${probability} > 0)` : '', (due) =>
        emitPayout(due, emitting, span, stream, { probability, amount, accrued, credit }),
      );
    });
  }
}

interface UnitCredit {
  past: string;
  thisYear: string;
}

/** The shares of a benefit that past service and the coming year have earned. */
function unitCredit(block: Block, view: View): UnitCredit {
  const perYear = block.value(`${view.service} > 0 ? 1 / ${view.service} : 0`);
  return {
    past: block.value(`${view.service} > 0 ? service * ${perYear} : 1`),
    thisYear: block.value(`${view.averagesEnd} < 1 ? ${view.averagesEnd} * ${perYear} : ${perYear}`),
  };
}

interface PayoutCode {
  probability: string;
  amount: string;
  accrued: string[];
  credit?: UnitCredit;
}

function emitPayout(block: Block, emitting: Emitting, span: Span, stream: Stream, code: PayoutCode): void {
  const { basis, layout, cashFlows } = emitting;
  const { probability, amount, accrued, credit } = code;
  const { benefit } = stream;
  const index = layout.streams.indexOf(stream);
  [amount, ...accrued].forEach((value) => guard(block, value, 'amount'));

  const column = unitColumn(index);
  const factor = filledOnDemand(block, `cohorts[row + ${column}]`, `table.price(cohort, t, ${index})`);
  const expected = block.value(`${probability} * ${amount}`);
  const value = block.value(`${expected} * ${factor}`);
  if (span === 'past') return block.add(`pastBenefits += ${value};`);

  block.add(`benefit${basis.plan.benefits.indexOf(benefit)} += ${value};`);
  if (credit) block.add(`pucLiability += ${value} * ${credit.past};`, `pucCost += ${value} * ${credit.thisYear};`);
  if (accrued.length > 0) {
    const perUnit = block.value(`${probability} * ${factor}`);
    block.add(
      `tucLiability += ${perUnit} * ${accrued[0]};`,
      `tucCost += ${perUnit} * (${accrued[1]} - ${accrued[0]});`,
    );
  }

  const tally = (offset: number, due: string): void => {
    if (cashFlows) block.add(`tally[dues + ${index * layout.streamWidth + offset}] += ${due};`);
  };
  tally(DUE.amount, `count * ${expected}`);
  if (credit) tally(DUE.accrued, `count * ${expected} * ${credit.past}`);
  if (benefit.form === 'lump-sum' || layout.onPension.length === 0) return;

  const own = block.value(`cohorts[row + ${column + 1}]`);
  const spouse = benefit.reversion > 0 ? block.value(`cohorts[row + ${column + 2}]`) : '0';
  layout.onPension.forEach((contribution, order) => {
    const onOwn = emitPensionContribution(block, emitting, contribution.amount, amount);
    const spousePension = block.value(`${spouse} > 0 ? ${benefit.reversion} * ${amount} : 0`);
    const onSpouse =
      benefit.reversion > 0 ? emitPensionContribution(block, emitting, contribution.amount, spousePension) : '0';
    const total = `contribution${basis.plan.contributions.indexOf(contribution)}`;
    block.add(`${total} += ${probability} * (${onOwn} * ${own} + ${onSpouse} * ${spouse});`);
    tally(DUE.contributions + 2 * order, `count * ${probability} * ${onOwn}`);
    if (benefit.reversion > 0) tally(DUE.contributions + 2 * order + 1, `count * ${probability} * ${onSpouse}`);
  });
}

export function emitPensionContribution(
  block: Block,
  { formulas }: Emitting,
  formula: Formula,
  pension: string,
): string {
  const value = formulas.formula(block, formula.expression, { sex: 'sex', benefit: pension });
  return guard(block, block.value(`${pension} > 0 ? ${value} : 0`), 'amount');
}
