import fc from 'fast-check';
import { expect, it } from 'vitest';
import { aYearOn, listed, reconciled } from '../../support/census.js';
import { oracle } from '../../support/oracle/index.js';
import { randomPlans, rosters } from '../../support/plans.js';
import { expectFigures } from '../../support/valuing.js';

const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);

it('leaves nothing unexplained, whatever the plan, the method and the fate of each member', async () => {
  const fates = fc.array(fc.constantFrom('same', 'same', 'gone', 'retired', 'deferred', 'disabled', 'beneficiary'), {
    minLength: 6,
    maxLength: 6,
  });
  const measures = fc.constantFrom('puc', 'tuc', 'ean-percent', 'ean-amount', 'reserve');
  const plans = fc.oneof(randomPlans({ basic: true }), randomPlans(), randomPlans(), randomPlans());
  await fc.assert(
    fc.asyncProperty(plans, plans, rosters, fates, measures, async (first, second, members, fate, measure) => {
      const before = members.map((member, at) => listed(String(at), 0, member));
      const after = before.flatMap((member, at) =>
        fate[at] === 'gone'
          ? []
          : aYearOn(member, fate[at] === 'same' ? { amount: 1.1 * member.amount } : { status: fate[at] }),
      );
      const changes = { ...second.config, valuation_date: '2026-12-31' };
      const { movement } = await reconciled(first.config, before, after, { changes, measure });

      const traced = before.map((member) => oracle(first.model, member));
      const column = measure === 'reserve' ? measure : `${measure.replace('-', '_')}_liability`;
      const scale = total(traced, ({ figures }) => figures.pvfb + figures.pvfc) + Math.abs(movement.closing);
      const terminalCost = total(traced, ({ figures }) => figures.terminal_cost ?? 0);
      const expected = {
        opening: total(traced, ({ figures }) => figures[column]),
        // The oracle's cash flows have nothing of a terminal benefit, nor of the contributions on it.
        ...(terminalCost === 0 && { benefits: total(traced, ({ flows }) => flows.benefits[0] ?? 0) }),
        ...(measure !== 'reserve' && { terminalCost }),
        unexplained: 0,
      };
      expectFigures({ ...movement, ...movement.losses }, expected, { absolute: 1e-6 + 1e-10 * scale });
    }),
    { numRuns: 40 },
  );
});

it('finds each source near zero over a large roster simulated from the assumptions', async () => {
  const mortality = (age) => Math.min(1, 0.0002 * 1.08 ** age);
  const keys = {
    economy: { discount_rate: 0.05, salary_growth: 0.02 },
    payments: { per_year: 13 },
    mortality: { healthy: 'min(1, 0.0002 * 1.08 ^ age)', disabled: 'min(1, 0.0006 * 1.08 ^ age)' },
    decrements: { disability: 0.02, withdrawal: 0.05, retirement: { '58+': 0.3 }, conversion: 'none', final_age: 70 },
    family: { married: 0.7, age_gap: 0, unknown_spouse: 'none' },
    plan: {
      define: { earned: '0.02 * service * salary' },
      benefits: {
        retirement: { exit: 'retirement', form: 'pension', amount: 'earned' },
        disability: { exit: 'disability', form: 'pension', amount: '0.8 * salary' },
        vested: { exit: 'withdrawal', form: 'pension', amount: 'earned', start_age: 60, when: 'service >= 5' },
        survivor: { exit: 'death', form: 'survivor-pension', amount: '0.5 * salary' },
      },
      in_payment: { reversion: 0.6, start_age: 60 },
    },
  };
  // Lehmer's generator: drawing this many from fast-check takes longer than the reconciliation.
  let state = 7;
  const random = () => (state = (48271 * state) % (2 ** 31 - 1)) / (2 ** 31 - 1);
  const dies = (age, share = 1, scale = 1) => random() < share * Math.min(1, scale * mortality(age));

  const [before, after, exits] = [[], [], new Map()];
  for (let at = 0; at < 120_000; at++) {
    const [id, amount, isActive] = [String(at), 1000 + 4000 * random(), at % 3 > 0];
    const age = isActive ? 25 + (at % 43) : 60 + (at % 29);
    const survivor = (pension) => {
      after.push(listed(`s${id}`, age + 1, { status: 'beneficiary', sex: 'F', amount: pension }));
      return [`s${id}`];
    };
    if (!isActive) {
      const member = listed(id, age, { status: 'retired', amount, spouse: { sex: 'F', ageMonths: 12 * age } });
      const [dead, widowed] = [dies(age), dies(age)];
      before.push(member);
      if (!dead) after.push(aYearOn(member, widowed ? { spouse: undefined } : {}));
      else exits.set(id, { cause: 'death', beneficiaries: widowed ? [] : survivor(0.6 * amount) });
      continue;
    }
    const member = listed(id, age, { amount, service: Math.floor(random() * (age - 20)) });
    const earned = (time) => 0.02 * (member.service + time) * amount;
    const leaves = (cause, survives, fields) =>
      survives ? after.push(aYearOn(member, fields)) : exits.set(id, { cause, beneficiaries: [] });
    const draw = random();
    before.push(member);
    if (age >= 58 && random() < 0.3) leaves('retirement', !dies(age), { status: 'retired', amount: earned(0) });
    else if (draw < 0.02) leaves('disability', !dies(age, 0.5, 3), { status: 'disabled', amount: 0.8 * amount });
    else if (draw < 0.07)
      leaves('withdrawal', member.service >= 5 && !dies(age, 0.5), { status: 'deferred', amount: earned(0.5) });
    else if (draw < 0.07 + mortality(age))
      exits.set(id, { cause: 'death', beneficiaries: random() < 0.7 && !dies(age, 0.5) ? survivor(0.5 * amount) : [] });
    else after.push(aYearOn(member, { amount: 1.02 * amount }));
  }

  // Each member's loss has a mean of zero, so their sum lies within a few times the root of their squares.
  const squares = {};
  const onMembers = (members) =>
    members.forEach(({ losses }) =>
      Object.entries(losses).forEach(([source, loss]) => (squares[source] = (squares[source] ?? 0) + loss ** 2)),
    );
  const { movement, experience } = await reconciled(keys, before, after, { exits, onMembers });
  for (const [source, loss] of Object.entries(movement.losses)) {
    expect(Math.abs(loss), source).toBeLessThan(1 + 3.5 * Math.sqrt(squares[source]));
    expect(Math.abs(loss), source).toBeLessThan(0.001 * movement.opening);
  }
  for (const [cause, { actual, expected }] of Object.entries(experience.exits)) {
    expect(expected, cause).toBeGreaterThan(500);
    expect(Math.abs(actual - expected), cause).toBeLessThan(3.5 * Math.sqrt(expected));
  }
});
