// Figures from Brazilian and Mozambican course material, as recomputed from the definitions.
import { describe, it } from 'vitest';
import * as lastro from '../../../src/index.js';
import { bundledColumn, expectNear, expectPrinted } from '../../support/library.js';

const { annuity, endowment, failure, insurance, joint, life, pureEndowment, survival } = lastro;
const frequency = 'continuous';

describe('AT-2000 basic male at 5%', () => {
  const table = lastro.lifeTable(bundledColumn('at-2000-basic-male'));
  const rate = 0.05;

  it.each([
    [25, {}, '19.252757'],
    [25, { timing: 'immediate' }, '18.252757'],
    [40, {}, '17.679564'],
    [40, { frequency: 12, method: 'woolhouse' }, '17.221230'],
    [40, { frequency: 12 }, '17.216539'],
    [40, { moment: 'variance' }, '7.082839'],
    [40, { moment: 'variance', timing: 'immediate' }, '7.082839'],
    [40, { term: 20 }, '12.858790'],
    [40, { term: 20, moment: 'variance' }, '1.351303'],
    [40, { term: 20, timing: 'immediate' }, '12.210682'],
    [40, { term: 20, timing: 'immediate', moment: 'variance' }, '1.519529'],
  ])('values the annuity at %i with %j', (age, options, printed) => {
    expectPrinted(annuity(life(table, age), { rate, ...options }), printed);
  });

  it('values the insurance at 25', () => expectPrinted(insurance(life(table, 25), { rate }), '0.08320206'));

  it('has the printed commutation columns', () => {
    const cohort = table.cohort();
    const { D, N, S, C, M, R } = lastro.commutationColumns(cohort, rate);
    const figures = [cohort.survivors[35], D[10], N[10], C.death[10], M.death[10], N[0], S[0], M.death[0], R.death[0]];
    '97889.05 61018.55 1223961.946 22.66403 2734.648 2031767.454 39001334.26 3249.169 174561.06'
      .split(' ')
      .forEach((printed, index) => expectPrinted(figures[index], printed));
  });
});

it('prices covers at the moment of death under Gompertz–Makeham', () => {
  const law = lastro.makeham({ a: 0.0001, b: 0.0001, c: 1.086 });
  const policy = { rate: 0.06, amount: 50_000 };
  expectPrinted(insurance(life(law, 30), { ...policy, frequency }), '5345.68');
  expectPrinted(insurance(life(law, 30), { ...policy, frequency, term: 20 }), '1548.26');
  expectPrinted(pureEndowment(life(law, 30), { ...policy, term: 20 }), '14644.32');
  expectPrinted(insurance(life(law, 30), { ...policy, frequency, defer: 10, term: 10 }), '844.303');
  expectPrinted(insurance(joint(life(law, 30), life(law, 40)), { ...policy, frequency, term: 20 }), '4736.73');
});

describe('two lives, continuous', () => {
  const atForce = (force) => life(lastro.constantForce({ force }), 0);

  it('each with density 0.02(10 − t)', () => {
    const one = life(
      lastro.fromDensity((age) => 0.02 * (10 - age), { limitAge: 10 }),
      0,
    );
    const both = joint(one, one);
    for (const time of [0, 0.3, 4, 9.5]) {
      expectNear(survival(both, time), (10 - time) ** 4 / 1e4);
      expectNear(lastro.force(both, time), 4 / (10 - time));
    }
    expectNear(lastro.expectation(both), 2);
    expectPrinted(insurance(both, { rate: Math.expm1(0.05), term: 5, frequency }), '0.861434');
  });

  it.each([0.001, 0.03, 2])('each with constant force %f', (force) => {
    const both = joint(atForce(force), atForce(force));
    expectNear(insurance(both, { rate: Math.expm1(0.05), frequency }), (2 * force) / (2 * force + 0.05));
  });

  it('with forces 0.028 and 0.025', () => {
    const both = joint(atForce(0.028), atForce(0.025));
    const terms = { rate: Math.expm1(0.06), term: 5 };
    expectPrinted(pureEndowment(both, terms), '0.568360');
    expectPrinted(insurance(both, { ...terms, frequency }), '0.202451');
    expectPrinted(endowment(both, { ...terms, frequency }), '0.770811');
  });
});

it('follows two continuous decrements', () => {
  const forces = { first: (age) => 1 / (100 - age), second: (age) => 2 / (100 - age) };
  const member = life(lastro.competingForces(forces, { limitAge: 100 }), 50);
  const causes = ['first'];
  expectPrinted(survival(member, 1), '0.94119');
  expectNear(survival(member, 10), 0.512);
  for (const time of [0, 7.3, 49.9]) {
    expectNear(lastro.density(member, time, { causes }), (50 - time) ** 2 / 50 ** 3);
    expectNear(lastro.density(member, time, { causes: ['second'] }), (2 * (50 - time) ** 2) / 50 ** 3);
    expectNear(lastro.density(member, time), (3 * (50 - time) ** 2) / 50 ** 3);
    expectNear(lastro.causeGivenTime(member, time, causes), 1 / 3);
  }
  expectNear(failure(member, Infinity, { causes }), 1 / 3);
  expectPrinted(failure(member, 1, { causes }), '0.0196027');
  expectPrinted(failure(member, 2, { causes }), '0.0384213');
  expectPrinted(failure(member, 10, { causes }), '0.1626667');
});

it('counts those who become disabled at 45 in a classroom service table, and covers any exit', () => {
  const ages = Array.from({ length: 31 }, (_, index) => 30 + index);
  const ratesOf = ({ firstAge, qx }) => ages.map((age) => qx[age - firstAge]);
  const rates = {
    death: ratesOf(bundledColumn('at-2000-basic-male')),
    disability: ratesOf(bundledColumn('alvaro-vindas')),
    withdrawal: ages.map((age) => (age <= 50 ? 0.02 : 0)),
    retirement: ages.map((age) => [0.1, 0.03, 0.03, 0.03, 0.3, 1][age - 55] ?? 0),
  };
  const table = lastro.decrementTable({ firstAge: 30, rates, radix: 100 });
  const [lives, disability] = [table.survivors[15], table.rates.disability[15]];
  expectPrinted(disability, '0.001161');
  expectPrinted(lastro.disabledSurvivors({ lives, disability, mortality: table.rates.death[15] }), '0.0834297');
  expectPrinted(insurance(life(table, 48), { rate: 0.06, term: 10 }), '0.17791');
});
