import { untranslated, type Label } from '../language.js';
import { Lifetimes } from '../pensions/lifetimes.js';
import { LIVES, type Basis, type Life } from '../basis/basis.js';
import { Evaluation } from '../worksheet/evaluate.js';
import { fx, Table, YEAR, type Step } from '../worksheet/graph.js';
import { FACTS } from './inputs.js';
import { COMMON, under } from './terms.js';
import { View } from './view.js';

/** The chance of dying in each year, for whoever's sex and age are its table's facts. */
export function mortalityOf(basis: Basis, life: Life, group?: Label): Step {
  const table = new Table('all years');
  const age = table.step(under(group, COMMON.age), fx`${FACTS.age} + ${YEAR}`);
  const view = new View(table, { variables: { age, year: fx`${basis.firstYear} + ${YEAR}` }, group });
  return table.step(
    { format: 'rate', label: untranslated('q'), group },
    view.rate(basis.mortality[life], 'probability'),
  );
}

export function lifetimesOf(basis: Basis): Lifetimes {
  const rates = LIVES.map((life) => mortalityOf(basis, life));
  return new Lifetimes(basis, ({ mortality, male, age }, t) =>
    new Evaluation({ facts: { male, age } }).number(rates[LIVES.indexOf(mortality)], t),
  );
}
