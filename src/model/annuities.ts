import { inEachLanguage, translated, type Label } from '../language.js';
import { keyed, type FromKey } from '../pensions/key.js';
import type { Pension } from '../pensions/legs.js';
import type { Prices } from '../pensions/prices.js';
import {
  fx,
  plus,
  type Condition,
  type Heading,
  type Lookup,
  type Node,
  type Step,
  type Table,
} from '../worksheet/graph.js';
import { COUNT } from './inputs.js';
import type { Account, Flow, LegSource } from './model.js';
import type { Form } from './pension-forms.js';
import { heading, under } from './terms.js';
import { View } from './view.js';

const HEADINGS = {
  only: heading('factor', 'Factor', 'Fator'),
  member: heading('factor', "Member's factor", 'Fator do participante'),
  spouse: heading('factor', "Spouse's factor", 'Fator do cônjuge'),
  whole: heading('factor', 'Factor with the reversion', 'Fator com a reversão'),
  starting: heading('money', 'Starting pension', 'Benefício inicial'),
  worth: heading('money', 'Value when awarded', 'Valor na concessão'),
};

const WORDS = {
  factor: translated('Annuity factor', 'Fator de anuidade'),
  amount: translated('Amount', 'Valor'),
};

export const FACTOR_NOTE = translated(
  "A factor is its annuity × the roster amounts in a year × the capacity factor, and × the chance of a spouse if it is theirs. The reversionary annuity is the spouse's less the joint one.",
  'Cada fator é a sua anuidade × os valores por ano × o fator de capacidade; o do cônjuge, também × a probabilidade de ele existir. A anuidade reversível é a do cônjuge menos a conjunta.',
);

/** The values of a pension's parts, for each roster unit of theirs, when it is awarded. */
export interface Priced extends FromKey {
  lookup: Lookup;
  values: Node[];
}

export function priced(prices: Prices, pension: Pension<Node>): Priced {
  const { terms, key, pensionOf, lentPension } = keyed(pension);
  const width = (pension.legs.at(-1)?.part ?? 0) + 1;
  const compute = (values: ArrayLike<number>): number[] => prices.whenAwarded(lentPension(values), width);
  const lookup = { terms, key, width, compute };
  const values = Array.from({ length: width }, (_, index): Node => {
    const source: LegSource = { prices, pension, legs: pension.legs.filter(({ part }) => part === index) };
    return { kind: 'looked-up', source, lookup, index };
  });
  return { lookup, pensionOf, lentPension, values };
}

/** A pension in a table. */
export interface Annuity extends Form, Omit<Priced, 'values'> {
  /** Of each part. */
  factors: Step[];
  /** The chance of each part, as a share of that of the pension. It is 1 unless a choice goes by the family. */
  weights: Node[];
  /** Of the whole, where each part is a share of it. */
  factor?: Step;
}

export function addAnnuity(prices: Prices, table: Table, form: Form, familyWeight: Node = 1): Annuity {
  const { parts } = form;
  const { values, ...keys } = priced(prices, form.pension);
  const inShares = familyWeight === 1 && parts.every(({ formula }) => !formula);
  const group = table.rows === 'one' ? undefined : WORDS.factor;
  const titleOf = (index: number): Heading =>
    inShares
      ? under(group, HEADINGS[parts.length === 1 ? 'only' : index === 0 ? 'member' : 'spouse'])
      : headed(table, 'factor', WORDS.factor, parts[index].label);
  const factors = values.map((value, index) => table.step(titleOf(index), value));
  const weights = parts.map(({ of }) => (of === 'family' ? familyWeight : 1));
  if (!inShares) return { ...form, ...keys, factors, weights };
  const whole = plus(parts.map(({ share }, index) => fx`${share} * ${factors[index]}`));
  const factor = whole === factors[0] ? factors[0] : table.step(under(group, HEADINGS.whole), whole);
  return { ...form, ...keys, factors, weights, factor };
}

/** A pension of some amount. */
export interface Paid {
  /** Of each part when it starts, in roster units. */
  amounts: Node[];
  /** Its value when it is awarded. */
  worth: Node;
  /** The fund's cash flows of it, if it is awarded with this chance. */
  flows(account: Account, name: string, chance?: Node): Flow[];
}

/** @param group The heading over its columns, in a table that has several such amounts. */
export function addAmounts(annuity: Annuity, table: Table, amount: Node, when?: Condition, group?: Label): Paid {
  const { parts, factors, factor, weights, terms } = annuity;
  const benefit =
    terms.revalued === 1 ? amount : table.step(under(group, HEADINGS.starting), fx`${amount} * ${terms.revalued}`);
  const amounts = parts.map(({ label, share, formula, dependants }, part) => {
    if (!formula) return fx`${share} * ${benefit}`;
    // A formula is not asked about dependants that there cannot be.
    const possible = { test: factors[part], within: when };
    const view = new View(table, { variables: { benefit, ...dependants }, when: possible, group: label });
    return table.step(headed(table, 'money', group ?? WORDS.amount, label), view.formula(formula, 'amount'), {
      when: possible,
    });
  });
  const values = amounts.map((paid, part) => fx`${weights[part]} * ${paid} * ${factors[part]}`);
  return {
    amounts,
    worth: factor ? fx`${benefit} * ${factor}` : table.step(under(group, HEADINGS.worth), plus(values)),
    flows: (account, name, chance = 1) =>
      factor
        ? [flowOf(annuity, table, account, name, fx`${chance} * ${benefit}`)]
        : amounts.map((paid, part) => flowOf(annuity, table, account, name, fx`${chance} * ${paid}`, part)),
  };
}

/** The fund's cash flow of `amount` of a pension, or of one part of it. */
export function flowOf(
  annuity: Annuity,
  table: Table,
  account: Account,
  name: string,
  amount: Node,
  part?: number,
): Flow {
  const { lentPension, lookup, weights } = annuity;
  const value = fx`${COUNT} * ${amount} * ${part === undefined ? 1 : weights[part]}`;
  return { form: 'pension', account, name, lentPension, part, table, when: table.when, by: lookup, value };
}

/** A table of one row has no headings over others, so its labels say both. */
function headed(table: Table, format: Heading['format'], group: Label, label: Label): Heading {
  if (table.rows !== 'one') return { format, group, label };
  return { format, label: inEachLanguage((language) => `${group[language]}: ${label[language].toLowerCase()}`) };
}
