import { translated } from '../language.js';
import type { Status } from '../basis/member.js';
import { fx, Table, YEAR } from '../worksheet/graph.js';
import { addAnnuity, FACTOR_NOTE, type Annuity } from './annuities.js';
import { addPensionContributions, type Contributed } from './contributions.js';
import { figures } from './figures.js';
import { FACTS, input } from './inputs.js';
import type { Given, Model } from './model.js';
import { pensionInPayment } from './pension-forms.js';
import { heading, term } from './terms.js';

const BENEFIT = input('member', heading('money', 'Benefit', 'Benefício'), FACTS.amount);

const WORDS = {
  name: translated('Pension', 'Renda'),
  about: translated('From the benefit to its present value.', 'Do benefício ao seu valor atual.'),
  note: translated(
    'PVFB = benefit × annuity factor. Under every method it is the liability, with no normal cost.',
    'VABF = benefício × fator de anuidade. Em todos os métodos ele é o passivo, sem custo normal.',
  ),
};

/** The method for a member who is no longer active. */
export interface Inactive extends Model {
  annuity: Annuity;
  contributions: Contributed[];
}

export function inactive(given: Given, status: Status): Inactive {
  const { basis } = given;
  const table = new Table('one');
  const amount = table.step(BENEFIT.heading, BENEFIT);
  const annuity = addAnnuity(given, table, pensionInPayment(basis, table, status));
  const pvfb = table.step({ format: 'money', label: term((terms) => terms.pvfb) }, fx`${amount} * ${annuity.factor}`);
  const contributions = addPensionContributions(basis, table, annuity, { amount });

  const { start, legs } = annuity.pension;
  const indexed = new Table('all years').step(BENEFIT.heading, 0);
  const next = fx`${indexed} * (1 + if(${YEAR} >= ${start}, ${legs[0].indexation}, 0))`;
  indexed.body = { kind: 'series', opening: BENEFIT, next, previous: NaN };

  const notes = [FACTOR_NOTE, WORDS.note, ...contributions.map(({ rule }) => rule)];
  return {
    annuity,
    contributions,
    figures: figures(basis, {
      pvfb,
      contribution: (name) => contributions.find((paid) => paid.name === name)?.presentValue ?? 0,
      funding: () => ({ liability: pvfb, normalCost: 0 }),
    }),
    flows: [annuity.flow('status', status, amount), ...contributions.flatMap(({ flows }) => flows)],
    carried: { amount: indexed },
    sheets: [{ name: WORDS.name, about: [WORDS.about], tables: [table], notes }],
  };
}
