import type { Formula } from '../formula/syntax.js';
import { translated } from '../language.js';
import type { Basis } from '../basis/basis.js';
import type { Status } from '../basis/member.js';
import { fx, Table, YEAR, type Node } from '../worksheet/graph.js';
import { addAmounts, addAnnuity, FACTOR_NOTE, type Annuity, type Paid } from './annuities.js';
import { addPensionContributions, type Contributed } from './contributions.js';
import { figures } from './figures.js';
import { FACTS, input } from './inputs.js';
import type { Given, Model } from './model.js';
import { pensionInPayment } from './pension-forms.js';
import { rulesOfTerms } from './pension-terms.js';
import { heading, term } from './terms.js';
import { View } from './view.js';

const BENEFIT = input('member', heading('money', 'Benefit', 'Benefício'), FACTS.amount);

const WORDS = {
  name: translated('Pension', 'Renda'),
  about: translated('From the benefit to its present value.', 'Do benefício ao seu valor atual.'),
  inParts: translated(
    'PVFB = the sum of each amount × its annuity factor. Under every method it is the liability, with no normal cost.',
    'VABF = soma de cada valor × o seu fator de anuidade. Em todos os métodos ele é o passivo, sem custo normal.',
  ),
  note: translated(
    'PVFB = benefit × annuity factor. Under every method it is the liability, with no normal cost.',
    'VABF = benefício × fator de anuidade. Em todos os métodos ele é o passivo, sem custo normal.',
  ),
};

/** The method for a member who is no longer active. */
export interface Inactive extends Model {
  view: View;
  annuity: Annuity;
  paid: Paid;
  contributions: Contributed[];
}

/** What formulas see of a member who is no longer active. */
export function inPaymentView({ firstYear }: Basis, table: Table, benefit: Node = BENEFIT): View {
  return new View(table, { variables: { age: FACTS.age, t: 0, year: firstYear, benefit } });
}

export function inactive(given: Given, status: Status): Inactive {
  const { basis } = given;
  const table = new Table('one');
  const amount = table.step(BENEFIT.heading, BENEFIT);
  const view = inPaymentView(basis, table, amount);
  const annuity = addAnnuity(given.prices, table, pensionInPayment(given, { table, view }, status));
  const paid = addAmounts(annuity, table, amount);
  const pvfb = table.step({ format: 'money', label: term((terms) => terms.pvfb) }, paid.worth);
  const contributions = addPensionContributions(basis, table, annuity, paid, { account: 'status', name: status });

  const { start, indexation, revalued, end, guarantee, covered } = annuity.terms;
  const indexed = new Table('all years').step(BENEFIT.heading, 0);
  const untilStart = revalued === 1 ? 1 : fx`${revalued} ^ (1 / max(1, ${start}))`;
  const next = fx`${indexed} * if(${YEAR} >= ${start}, 1 + ${indexation}, ${untilStart})`;
  indexed.body = { kind: 'series', opening: BENEFIT, next, previous: NaN };
  const yearsLeft = (years: Node): Node => fx`max(0, ${years} - max(0, floor(${YEAR} - ${start})))`;
  const ofDeferment = {
    startAge: fx`${FACTS.age} + ${start}`,
    revaluation: fx`${untilStart} - 1`,
    deathInDeferment: covered,
  };
  const expected = {
    ...{ indexation, term: yearsLeft(end), guarantee: yearsLeft(guarantee) },
    ...(status === 'deferred' && ofDeferment),
  };
  const formulas = Object.entries(expected).flatMap(([key, value]): [Formula, Node][] => {
    const rule = basis.plan.inPayment[key as keyof typeof expected];
    return typeof rule === 'object' ? [[rule, value]] : [];
  });

  const notes = [
    FACTOR_NOTE,
    annuity.factor ? WORDS.note : WORDS.inParts,
    ...rulesOfTerms(basis.plan.inPayment),
    ...contributions.map(({ rule }) => rule),
  ];
  return {
    view,
    annuity,
    paid,
    contributions,
    figures: figures(basis, {
      pvfb,
      contribution: (name) => contributions.find((due) => due.name === name)?.presentValue ?? 0,
      funding: () => ({ liability: pvfb, normalCost: 0 }),
    }),
    flows: [...paid.flows('status', status), ...contributions.flatMap(({ flows }) => flows)],
    carried: { amount: indexed, formulas },
    sheets: [{ name: WORDS.name, about: [WORDS.about], tables: [table], notes }],
  };
}
