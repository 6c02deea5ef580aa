import { inEachLanguage, translated, untranslated, type Label } from '../language.js';
import { memberMethods, methodColumn, type Basis, type MemberMethod } from '../basis/basis.js';
import type { Funding } from '../basis/results.js';
import { fx, plus, Table, type Node, type Step } from '../worksheet/graph.js';
import { COUNT } from './inputs.js';
import { ACTUARIAL_TERMS, term } from './terms.js';

const PARTS = { liability: translated('liability', 'passivo'), normal_cost: translated('normal cost', 'custo normal') };

/** For one person. Whatever is left out is 0. */
export interface PresentValues {
  pvfb?: Node;
  benefit?(name: string): Node;
  salaries?: Node;
  contribution?(name: string): Node;
  terminalCost?: Node;
  funding?(method: MemberMethod): Funding<Node>;
}

/** The money columns of a roster row, in the order of `members.csv`. */
export function figures(basis: Basis, values: PresentValues): Step[] {
  const table = new Table('one');
  const add = (key: string, label: Label, body: Node): Step => table.step({ key, label, format: 'money' }, body);
  const forAll = (key: string, label: Label, value: Node = 0): Step => add(key, label, fx`${COUNT} * ${value}`);
  const part = (name: string): Label => untranslated(`  ${name}`);

  const pvfb = forAll(
    'pvfb',
    term((terms) => terms.pvfb),
    values.pvfb,
  );
  for (const { name } of basis.plan.benefits) forAll(`pvfb_${name}`, part(name), values.benefit?.(name));
  forAll(
    'pv_salaries',
    term((terms) => terms.pvSalaries),
    values.salaries,
  );
  const pvfc = add(
    'pvfc',
    term((terms) => terms.pvfc),
    0,
  );
  pvfc.body = plus(
    basis.plan.contributions.map(({ name }) => forAll(`pvfc_${name}`, part(name), values.contribution?.(name))),
  );
  add(
    'reserve',
    term((terms) => terms.reserve),
    fx`${pvfb} - ${pvfc}`,
  );
  if (basis.plan.benefits.some(({ financing }) => financing === 'terminal'))
    forAll(
      'terminal_cost',
      term((terms) => terms.terminalCost),
      values.terminalCost,
    );
  for (const method of memberMethods(basis)) {
    const funding = values.funding?.(method);
    for (const [figure, value] of [
      ['liability', funding?.liability],
      ['normal_cost', funding?.normalCost],
    ] as const) {
      const label = inEachLanguage(
        (language) => `${ACTUARIAL_TERMS[language].method[method]}: ${PARTS[figure][language]}`,
      );
      forAll(methodColumn(method, figure), label, value);
    }
  }
  return table.steps;
}

export function moneyColumns(basis: Basis): string[] {
  return figures(basis, {}).map(({ heading }) => heading.key as string);
}
