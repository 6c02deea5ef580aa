import fc from 'fast-check';
import { amount } from './amounts.js';
import { lookUp } from './lookup-tables.js';
import { constant, maybe, named, oneOf, seldom } from './pairs.js';

const CAUSES = ['death', 'disability', 'withdrawal', 'retirement'];

const when = {
  basic: [
    undefined,
    undefined,
    ['service >= 3', (v) => v.service >= 3],
    ['t <= 10 or sex != "F"', (v) => v.t <= 10 || v.sex !== 'F'],
  ],
  real: [undefined, ['savings < 20000.5', (v) => v.account('savings') < 20000.5]],
};

const survivors = maybe(
  ['0.6 * benefit * spouse', (v) => 0.6 * v.benefit * v.spouse],
  [
    'max(1518, benefit * min(1, 0.5 + 0.1 * (spouse + children)))',
    (v) => Math.max(1518, v.benefit * Math.min(1, 0.5 + 0.1 * (v.spouse + v.children))),
  ],
  [
    'benefit * children / 4 + if(sex == "F", 10, 0) * prior',
    (v) => (v.benefit * v.children) / 4 + (v.sex === 'F' ? 10 : 0) * v.prior,
  ],
);

/** Formulas that both an exit and `in_payment` can see. Those for an exit alone are added to them. */
const terms = ({ start_age = [], revaluation = [], indexation = [], term = [], guarantee = [] } = {}) => ({
  start_age: oneOf(
    60,
    ['if(category == "teacher", 57.2, 65)', (v) => (v.category === 'teacher' ? 57.2 : 65)],
    ['age + prior / 2', (v) => v.age + v.prior / 2],
    ...start_age,
  ),
  revaluation: maybe(0.02, ['0.01 * (prior - 2)', (v) => 0.01 * (v.prior - 2)], ...revaluation),
  indexation: maybe(
    0,
    0.03,
    ['if(sex == "F", 0.01, 0.002 * prior)', (v) => (v.sex === 'F' ? 0.01 : 0.002 * v.prior)],
    ...indexation,
  ),
  term: seldom(5, ['75 - age', (v) => 75 - v.age], ['2.5 * prior', (v) => 2.5 * v.prior], ...term),
  guarantee: maybe(10, ['prior - 1.5', (v) => v.prior - 1.5], ...guarantee),
  survivors,
  death_in_deferment: maybe(true, true, false, ['prior > 4', (v) => v.prior > 4]),
  death_grant: seldom(2000, [
    '3 * benefit + if(sex == "F", prior, 0)',
    (v) => 3 * v.benefit + (v.sex === 'F' ? v.prior : 0),
  ]),
});

const atExit = terms({
  start_age: [
    undefined,
    undefined,
    undefined,
    62.25,
    ['min(65, max(58, 80 - service))', (v) => Math.min(65, Math.max(58, 80 - v.service))],
  ],
  revaluation: [['0.001 * service', (v) => 0.001 * v.service]],
  indexation: [['min(0.03, salary / 1000000)', (v) => Math.min(0.03, v.salary / 1e6)]],
  term: [['if(service < 10, service, 120)', (v) => (v.service < 10 ? v.service : 120)]],
  guarantee: [['15 - t', (v) => 15 - v.t]],
});

const spouseTerm = maybe(
  4,
  ['widow_years(max(0, spouse_age))', (v) => lookUp.widow_years(Math.max(0, v.spouse_age))],
  ['spouse_age - 40 + service', (v) => v.spouse_age - 40 + v.service],
);

const attribution = maybe(
  'linear',
  'formula',
  'formula',
  { from: ['service - 16', (v) => v.service - 16] },
  { to: 10 },
  { from: 5, to: ['if(service >= 20, 20, 10)', (v) => (v.service >= 20 ? 20 : 10)] },
  { from: ['55 - age + service', (v) => 55 - v.age + v.service], to: 25 },
);

/** `reversion` is short for `survivors`, so a pension has one or the other. */
const withOneOfThem = (keys) => ({ ...keys, reversion: keys.survivors ? undefined : keys.reversion });

/** Worth the same but for rounding, which favours it. Its `share` shows which of the two won. */
const twinOf = ({ amount: [text, valueOf], ...benefit }) => ({
  ...benefit,
  amount: [`(${text}) * (0.1 + 0.2) / 0.3`, (v) => (valueOf(v) * (0.1 + 0.2)) / 0.3],
  share: constant(0.55),
});

export function benefits({ pick, added }) {
  const ofForm = (form, keys) =>
    fc
      .record({
        exit: fc.subarray(CAUSES, { minLength: 1 }),
        form: oneOf(form),
        amount: pick(amount),
        when: pick(when),
        share: oneOf(undefined, constant(0.3), ['min(1, service / 20)', (v) => Math.min(1, v.service / 20)]),
        // Other forms than a pension accept these two, and ignore them.
        ...{ start_age: oneOf(undefined, 60, 62.25), reversion: oneOf(0, 0.6) },
        ...added({
          choice: maybe('best', 'best', 'best', 'other'),
          attribution,
          financing: seldom('terminal'),
          ...keys,
        }),
      })
      .map(withOneOfThem);
  const pension = ofForm('pension', atExit);
  const forSurvivors = { indexation: atExit.indexation, term: atExit.term, survivors, spouse_term: spouseTerm };
  const benefit = fc.oneof(pension, pension, ofForm('lump-sum'), ofForm('survivor-pension', forSurvivors));
  return fc
    .record({ list: fc.array(benefit, { maxLength: 4 }), ...added({ vie: seldom(true), tie: seldom(true) }) })
    .map(({ list, vie, tie }) => {
      // Left to chance, few benefits would share both a choice and an exit.
      const all = vie ? list.map((each) => ({ ...each, choice: 'best', exit: list[0].exit })) : list;
      return named(tie && all[0]?.choice ? [...all, twinOf(all[0])] : all);
    });
}

export const inPayment = ({ added }) =>
  fc.record({ reversion: oneOf(0, 0.5), start_age: oneOf(60), ...added(terms()) }).map(withOneOfThem);
