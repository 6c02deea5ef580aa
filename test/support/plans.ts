// Random plans and rosters.
import fc from 'fast-check';
import { accounts, contribution, DEFINE, factors } from './random-plans/amounts.js';
import { assumptions } from './random-plans/assumptions.js';
import { benefits, inPayment } from './random-plans/benefits.js';
import { TABLES } from './random-plans/lookup-tables.js';
import { named, oneOf, side } from './random-plans/pairs.js';

export { rosters } from './random-plans/members.js';

const METHODS = ['puc', 'tuc', 'ean-percent', 'ean-amount'];

/** Those of the `definitions` that a formula among `keys` names, so that plans without any are drawn too. */
function usedBy(keys, definitions = {}) {
  const words = new Set(JSON.stringify(side(keys, 0)).match(/\w+/g));
  const used = Object.entries(definitions).filter(([name]) => words.has(name));
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

/** Each has a `config` for the product, and a `model` for the oracle. `basic` ones have only the keys of release 0.2. */
export function randomPlans({ basic = false } = {}) {
  const draw = {
    pick: (choices) => oneOf(...choices.basic, ...(basic ? [] : choices.real)),
    added: (keys) => (basic ? {} : keys),
  };
  const plan = fc.record({
    benefits: benefits(draw),
    in_payment: inPayment(draw),
    contributions: fc.array(draw.pick(contribution), { maxLength: 3 }).map(named),
  });
  return (
    fc
      .tuple(fc.record({ ...assumptions(draw), plan }), accounts, factors)
      // Rates that are taken as dependent must not add up to more than 1.
      .filter(
        ([{ decrements }]) => decrements.conversion !== 'none' || decrements.retirement_timing === 'start-of-year',
      )
      .map(([keys, allAccounts, allFactors]) => {
        const pairs = {
          ...keys,
          tables: usedBy(keys, TABLES),
          plan: {
            ...keys.plan,
            define: DEFINE,
            accounts: usedBy(keys, allAccounts),
            factors: usedBy(keys, allFactors),
          },
        };
        const config = { valuation_date: '2025-12-31', roster: 'roster.csv', methods: METHODS, ...side(pairs, 0) };
        return { config, model: side(pairs, 1) };
      })
  );
}

export const plans = randomPlans();
