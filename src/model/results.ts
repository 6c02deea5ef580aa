import type { Formula } from '../formula/syntax.js';
import { inputsOf } from '../formula/uses.js';
import type { Basis, Split } from '../basis/basis.js';
import { RANGES, ValuationFault } from '../basis/fault.js';
import { fx, inYear, REACH, Table, total, type Condition, type Node, type Step } from '../worksheet/graph.js';
import { finalAge } from './exits.js';
import { DAY } from './inputs.js';
import { inPaymentView } from './inactive.js';
import { Pay } from './pay.js';
import { COMMON } from './terms.js';
import { View } from './view.js';

/** One of a roster's extra results. It has a `value` where it is `found`. */
export interface ResultModel {
  forActives: boolean;
  found: Node;
  value: Node;
}

/** One for each of the basis' results. */
export function resultModels(basis: Basis): ResultModel[] {
  const table = new Table('all years');
  const { view } = new Pay(basis).addTo(table, 0);
  return basis.results.map(({ value, first }) => {
    if (first) return first.of === 'age' ? atFirstAge(basis, first.condition, value) : onDay(first.condition, value);
    const formula = value as Formula;
    if (inputsOf(formula.expression).has('benefit'))
      return { forActives: false, found: 1, value: inPaymentView(basis, new Table('one')).result(formula) };
    return { forActives: true, found: 1, value: inYear(table.step(COMMON.amount, view.result(formula)), 0) };
  });
}

/** At the first anniversary of the valuation at which it holds, up to the final age, for someone who stays in service. */
function atFirstAge(basis: Basis, condition: Formula, value?: Formula): ResultModel {
  const table = new Table('one');
  const { view, variables } = new Pay(basis).addTo(table, 0);
  const waiting = table.step(COMMON.t, 0);
  const running: Condition = { test: waiting };
  table.rows = { first: 0, end: REACH, state: waiting, running };
  const holds = table.step(COMMON.t, fx`if(${view.formula(condition, 'condition')}, 1, 0)`);
  waiting.body = { kind: 'state', next: fx`not ${holds} and ${variables.age} < ${finalAge(basis)}`, when: running };
  table.when = { test: holds, within: running };
  const shown = table.step(COMMON.amount, value ? view.result(value) : variables.age);
  return { forActives: true, found: total(holds), value: total(shown) };
}

/** On the day in `DAY`. Whole ages and months of service cannot tell one day from the next, so both come from dates. */
function onDay(condition: Formula, value?: Formula): ResultModel {
  const since = (name: string): Node => fx`${DAY.time} - ${{ kind: 'column', name, type: 'number' }}`;
  const [age, service] = [since('birth_date'), since('hire_date')];
  const variables = { age, service, projected_service: service, t: DAY.time, year: DAY.year };
  const table = new Table('one');
  const view = new View(table, { variables });
  const found = table.step(COMMON.t, view.formula(condition, 'condition'));
  return { forActives: true, found, value: value ? fx`if(${found}, ${view.result(value)}, 0)` : 0 };
}

/** The index of the first case that holds for the member, or the one after the last. */
export function splitModel({ key, cases, isComplete }: Split): Step {
  const table = new Table('one');
  const view = new View(table, { variables: {} });
  const fault = (): ValuationFault =>
    new ValuationFault(key, { code: 'inNoPart', parts: cases.map(({ name }) => name) });
  const first = cases.reduceRight<Node>(
    (rest, { when }, index) => (when ? fx`if(${view.formula(when, 'condition')}, ${index}, ${rest})` : index),
    isComplete ? view.checked(NaN, RANGES.number, fault) : cases.length,
  );
  return table.step(COMMON.amount, first);
}
