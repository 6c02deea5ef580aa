import { untranslated, type Label } from '../language.js';
import type { Person } from '../pensions/legs.js';
import { Lifetimes } from '../pensions/lifetimes.js';
import type { Basis, Life, Rate } from '../basis/basis.js';
import { mapRate, ratesWithin } from '../basis/rates.js';
import { Evaluation } from '../worksheet/evaluate.js';
import { fx, plus, Table, YEAR, type Node, type Step } from '../worksheet/graph.js';
import { FACTS } from './inputs.js';
import { COMMON, under } from './terms.js';
import { View } from './view.js';

type Whose = Pick<Person, 'mortality' | 'group'>;

// A group is one number for the case that applies in each `by` of a rate: a digit for each, whose last value is `else`.
function digitsOf(rate: Rate): { split: Rate & { kind: 'by' }; unit: number }[] {
  let unit = 1;
  const splits = ratesWithin(rate).filter((part) => part.kind === 'by');
  return splits.map((split) => ({ split, unit: (unit *= split.cases.length + 1) / (split.cases.length + 1) }));
}

/** The group of a mortality that the member's roster columns select, for themselves or their spouse. */
export function groupOf(basis: Basis, life: Life, table: Table): Node {
  const view = new View(table, { variables: {} });
  const digits = digitsOf(basis.mortality[life]).map(({ split, unit }) => {
    const digit = view.byCase(split, (_, index) => index, split.cases.length);
    return fx`${unit} * ${digit}`;
  });
  return plus(digits);
}

/** The rate that one group has. */
export function rateOf(basis: Basis, { mortality, group }: Whose): Rate {
  const digits = digitsOf(basis.mortality[mortality]);
  const chosen = (rate: Rate): Rate => {
    if (rate.kind !== 'by') return mapRate(rate, chosen);
    const { unit } = digits.find(({ split }) => split === rate) as (typeof digits)[number];
    const own = rate.cases[Math.floor(group / unit) % (rate.cases.length + 1)]?.rate ?? rate.otherwise;
    // Where no case applies, one that no text matches is left to say so.
    return own ? chosen(own) : { ...rate, by: { ...rate.by, expression: { kind: 'text', value: '\0' } } };
  };
  return chosen(basis.mortality[mortality]);
}

/** The chance of dying in each year, for whoever's sex and age are its table's facts. */
export function mortalityOf(basis: Basis, whose: Whose, group?: Label): Step {
  const table = new Table('all years');
  const age = table.step(under(group, COMMON.age), fx`${FACTS.age} + ${YEAR}`);
  const view = new View(table, { variables: { age, year: fx`${basis.firstYear} + ${YEAR}` }, group });
  return table.step(
    { format: 'rate', label: untranslated('q'), group },
    view.rate(rateOf(basis, whose), 'probability'),
  );
}

export function lifetimesOf(basis: Basis): Lifetimes {
  const rates: Record<Life, Step[]> = { healthy: [], disabled: [], spouse: [] };
  return new Lifetimes(basis, (person, t) => {
    const rate = (rates[person.mortality][person.group] ??= mortalityOf(basis, person));
    return new Evaluation({ facts: { male: person.male, age: person.age } }).number(rate, t);
  });
}
