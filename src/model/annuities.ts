import { translated } from '../language.js';
import { keyed } from '../pensions/key.js';
import type { Pension } from '../pensions/legs.js';
import { discountFactor } from '../basis/time.js';
import { fx, plus, type Lookup, type Node, type Step, type Table } from '../worksheet/graph.js';
import { COUNT } from './inputs.js';
import type { Account, Flow, Given, LegSource } from './model.js';
import { heading, under } from './terms.js';

const HEADINGS = {
  only: heading('factor', 'Factor', 'Fator'),
  member: heading('factor', "Member's factor", 'Fator do participante'),
  spouse: heading('factor', "Spouse's factor", 'Fator do cônjuge'),
  whole: heading('factor', 'Factor with the reversion', 'Fator com a reversão'),
};

const GROUP = translated('Annuity factor', 'Fator de anuidade');

export const FACTOR_NOTE = translated(
  "A factor is its annuity × the roster amounts in a year × the capacity factor, and × the chance of a spouse if it is theirs. The reversionary annuity is the spouse's less the joint one.",
  'Cada fator é a sua anuidade × os valores por ano × o fator de capacidade; o do cônjuge, também × a probabilidade de ele existir. A anuidade reversível é a do cônjuge menos a conjunta.',
);

/** A pension in a table, with the values of one roster unit when it is awarded. */
export interface Annuity {
  pension: Pension<Node>;
  lookup: Lookup;
  pensionOf(key: ArrayLike<number>): Pension;
  /** Of each leg, and of all by their shares. */
  factors: Step[];
  factor: Step;
  /** The fund's cash flow of `amount` of the pension, or of one leg of it. */
  flow(account: Account, name: string, amount: Node, leg?: number): Flow;
}

export function addAnnuity({ basis, prices }: Given, table: Table, pension: Pension<Node>): Annuity {
  const { legs } = pension;
  const { terms, key, pensionOf } = keyed(pension);
  const compute = (values: ArrayLike<number>): number[] => {
    const priced = pensionOf(values);
    return priced.legs.map((leg) => prices.presentValue(priced, leg) / discountFactor(basis, priced.awarded));
  };
  const lookup = { terms, key, width: legs.length, compute };
  const group = table.rows === 'one' ? undefined : GROUP;
  const factors = legs.map((leg, index) => {
    const source: LegSource = { pension, leg };
    const title = under(group, HEADINGS[legs.length > 1 ? leg.payee : 'only']);
    return table.step(title, { kind: 'looked-up', source, lookup, index });
  });
  const whole = plus(legs.map(({ share }, index) => fx`${share} * ${factors[index]}`));
  return {
    pension,
    lookup,
    pensionOf,
    factors,
    factor: whole === factors[0] ? factors[0] : table.step(under(group, HEADINGS.whole), whole),
    flow: (account, name, amount, leg) => {
      const value = fx`${COUNT} * ${amount}`;
      return { form: 'pension', account, name, pensionOf, leg, table, when: table.when, by: lookup, value };
    },
  };
}
