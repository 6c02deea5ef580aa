import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SENSITIVITIES, varied } from '../../../src/basis/sensitivities.js';
import { ScenarioValuer } from '../../../src/fund/scenarios.js';
import { Tally } from '../../../src/fund/tally.js';
import { Variants } from '../../../src/fund/variants.js';
import { Method } from '../../../src/model/method.js';
import { plans, rosters } from '../../support/plans.js';
import { aged, basisOf, batchOf, expectFigures, valued } from '../../support/valuing.js';

/** Each member's figures on one basis after another, or undefined. */
function together(bases, members) {
  const rows = [];
  const variants = new Variants(bases, (method, status) => method.of(status).figures);
  return variants.value(batchOf(members), (figures, row) => (rows[row] = [...figures])) ? rows : undefined;
}

function expectAsEvaluated(bases, members) {
  const methods = bases.map((basis) => new Method(basis));
  const rows = together(bases, members);
  expect(rows).toHaveLength(members.length);
  members.forEach((member, row) =>
    expectFigures(
      rows[row],
      methods.flatMap((method) => Object.values(method.figures(member))),
    ),
  );
}

const planWith = ({ amount = 'final_average(3) + savings', credit = '0.1 * salary', ...keys } = {}) => ({
  decrements: { withdrawal: 0.1, final_age: 65 },
  methods: ['puc', 'ean-percent'],
  plan: {
    accounts: { savings: { credit, interest: 0.02 } },
    benefits: { sum: { exit: ['retirement', 'withdrawal'], form: 'lump-sum', amount } },
  },
  ...keys,
});
const growing = (salary_growth) => ({ economy: { discount_rate: 0.05, salary_growth } });
const ACTIVES = [aged(58, { service: 7.5, amount: 100 }), aged(40, { service: 2, amount: 70, sex: 'F' })];

describe('bases that share a kernel', () => {
  it('each have the figures of their own evaluation, over random plans, their sensitivities and another plan', () => {
    const some = fc.subarray(SENSITIVITIES, { minLength: 2, maxLength: 4 });
    const property = fc.asyncProperty(plans, plans, some, rosters, async (one, other, moved, members) => {
      const [basis, second] = [await basisOf(one.config), await basisOf(other.config)];
      const bases = [basis, ...moved.map((sensitivity) => varied(basis, sensitivity)), { ...second, ages: basis.ages }];
      expectAsEvaluated(bases, members);
    });
    return fc.assert(property, { numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true });
  });

  it('are told apart by any one rule of pay, of an account or of leaving', async () => {
    const changes = [
      {},
      growing(0.01),
      growing(0.02),
      growing('if(age < 50, 0.02, 0)'),
      growing('if(age > 50, 0.02, 0)'),
      growing('slow.csv'),
      growing('fast.csv'),
      { credit: '0.1 * service' },
      { decrements: { withdrawal: 0.2, final_age: 65 } },
    ];
    const table = (rate) => `age,rate\n${Array.from({ length: 60 }, (_, at) => `${at + 15},${rate}\n`).join('')}`;
    const files = { 'slow.csv': table(0.01), 'fast.csv': table(0.03) };
    expectAsEvaluated(await Promise.all(changes.map((keys) => basisOf(planWith(keys), files))), ACTIVES);
  });

  it("may end at different ages, and one's formulas are not asked about the other's years", async () => {
    const early = planWith({ decrements: { withdrawal: '(61 - age) / 100', final_age: 60 } });
    const bases = [await basisOf(early), await basisOf(planWith())];
    expectAsEvaluated(bases, ACTIVES);
    expectAsEvaluated(bases.toReversed(), ACTIVES);
  });

  it('know the texts of every basis', async () => {
    const bases = await Promise.all(
      ['a', 'b'].map((text) => basisOf(planWith({ amount: `if(kind == "${text}", 1, 2)` }))),
    );
    expectAsEvaluated(
      bases,
      ['c', 'B', 'a'].map((kind) => aged(60, { service: 1, texts: { kind } })),
    );
  });

  it('fail together', async () => {
    const bases = [await basisOf(planWith()), await basisOf(planWith({ amount: 'age - 50' }))];
    expect(together(bases, ACTIVES)).toBeUndefined();
  });
});

describe('scenarios', () => {
  const totalsOf = (bases, tallies) =>
    bases.map((basis, at) => {
      const tally = new Tally(basis);
      tally.add(tallies[at]);
      return tally.totals();
    });

  it('have to the bit the totals of a valuation each, however many and whatever their ages and columns', async () => {
    const keys = Array.from({ length: 16 }, (_, at) => ({
      ...growing(at / 1000),
      ages: at === 1 ? 'last-birthday' : 'nearest-birthday',
      methods: at % 2 ? ['puc'] : ['tuc', 'ean-amount'],
    }));
    const bases = await Promise.all(keys.map((own) => basisOf(planWith(own))));
    const members = [...ACTIVES, aged(58.75, { service: 3, count: 3 }), aged(70, { status: 'retired' })];
    expect(totalsOf(bases, new ScenarioValuer(bases).value(batchOf(members)))).toEqual(
      bases.map((basis) => valued(basis, members).totals),
    );
  });

  it('keep nothing of a batch that failed', async () => {
    const bases = [await basisOf(planWith({ amount: '60 - service' }))];
    const valuer = new ScenarioValuer(bases);
    expect(valuer.value(batchOf([...ACTIVES, aged(64, { service: 61 })]))).toBeUndefined();
    expect(totalsOf(bases, valuer.value(batchOf(ACTIVES)))).toEqual([valued(bases[0], ACTIVES).totals]);
  });
});
