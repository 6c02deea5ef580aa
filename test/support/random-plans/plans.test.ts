import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plans, randomPlans, rosters } from '../plans.js';

/** A line `path=value` for each leaf of a config. */
const linesOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, item]) => linesOf(item, `${path}.${key}`))
    : [`${path}=${value}`];

const textOf = (arbitrary) =>
  fc
    .sample(arbitrary, 200)
    .flatMap(({ config }) => linesOf(config))
    .join('\n');

const TERMS = ['start_age', 'revaluation', 'indexation', 'term', 'guarantee', 'survivors', 'death_grant'];
const FORMULA = '=.*[a-z]';

const REAL_KEYS = [
  ...['exp\\(', 'ln\\(', 'ceil\\(', 'date\\(', 'birth_date', 'hire_date', 'projected_service'].map(
    (word) => `=.*\\b${word}`,
  ),
  ...['between=linear', 'values.\\d+=', 'values.F.\\d', 'values.\\d+.F', 'values.\\d+.\\d+='].map(
    (key) => `^.tables.\\w+.${key}`,
  ),
  ...['opening', 'credit', 'interest'].map((key) => `^.plan.accounts.\\w+.${key}=`),
  ...['amount', 'when'].map((key) => `^.plan.benefits.\\w+.${key}=.*savings`),
  ...[
    '^.decrements.*savings',
    '^.plan.contributions.*accrued',
    '^.plan.factors.\\w+.rate',
    '^.plan.factors.\\w+.mortality',
  ],
  ...['mortality.healthy', 'mortality.spouse', 'decrements.withdrawal', 'economy.salary_growth', 'family.married'].map(
    (key) => `^.${key}.by=`,
  ),
  ...['mortality', 'decrements'].flatMap((key) => [`^.${key}.\\w+.min=`, `^.${key}.\\w+.max=`]),
  ...['payment', 'year-start', 'mid-year', 'year-end'].map((point) => `discount_at=${point}`),
  ...[
    'retirement_at_start',
    'married.male',
    'married_at=start',
    'married_at=exit',
    'family.children',
    'child_age_limit',
  ],
  ...['benefits.\\w+', 'in_payment'].flatMap((place) => [
    ...TERMS.map((key) => `${place}.${key}${FORMULA}`),
    `${place}.death_in_deferment=true`,
  ]),
  ...['spouse_term=.*spouse_age', 'choice=', 'amount=.*0.1 \\+ 0.2', 'financing=terminal'],
  ...['=linear', '=formula', '.from=', '.to='].map((way) => `attribution${way}`),
];

const foundIn = (text) => REAL_KEYS.filter((key) => new RegExp(key, 'm').test(text));

it('random plans have every key of a real plan', () => expect(foundIn(textOf(plans))).toEqual(REAL_KEYS));

it('basic plans have none', () => expect(foundIn(textOf(randomPlans({ basic: true })))).toEqual([]));

it('they have accounts with no opening, and survivors’ pensions that vie with other benefits', () => {
  const rules = fc.sample(plans, 200).map(({ config }) => config.plan);
  expect(
    rules.flatMap(({ accounts = {} }) => Object.values(accounts)).map((account) => 'opening' in account),
  ).toContain(false);
  const vie = (one, other) =>
    one.form === 'survivor-pension' &&
    other.form !== one.form &&
    one.choice &&
    one.choice === other.choice &&
    one.exit.some((cause) => other.exit.includes(cause));
  const lists = rules.map(({ benefits }) => Object.values(benefits));
  expect(lists.filter((list) => list.some((one) => list.some((other) => vie(one, other))))).not.toEqual([]);
});

it('random rosters have families with a spouse, with children, with both and with neither', () => {
  const families = fc
    .sample(rosters, 50)
    .flat()
    .map(({ spouse, children }) => `${Boolean(spouse)} ${Boolean(children)}`);
  expect(new Set(families).size).toBe(4);
});
