import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plans, randomPlans, rosters } from '../plans.js';
import { REAL_KEYS, realKeysIn } from './keys.js';

const foundIn = (arbitrary) => realKeysIn(fc.sample(arbitrary, 200).map(({ config }) => config));

it('random plans have every key of a real plan', () => expect(foundIn(plans)).toEqual(REAL_KEYS));

it('basic plans have none', () => expect(foundIn(randomPlans({ basic: true }))).toEqual([]));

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
