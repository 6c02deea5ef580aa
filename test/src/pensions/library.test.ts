// The library's `annuity` goes payment by payment, and shares no code with the pricing of legs but the payment pattern.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { annuity, life, lifeTable } from '../../../src/index.js';
import { aged, basisOf, valued } from '../../support/valuing.js';

const ratesOf = (level, slope) =>
  Array.from({ length: 111 }, (_, age) => (age === 110 ? 1 : Number(Math.min(0.6, level * slope ** age).toFixed(8))));
const RATES = { healthy: ratesOf(0.00004, 1.1), disabled: ratesOf(0.002, 1.05), spouse: ratesOf(0.00002, 1.105) };
const FILES = Object.fromEntries(
  Object.entries(RATES).map(([name, rates]) => [
    `${name}.csv`,
    `age,qx\n${rates.map((q, age) => `${age},${q}\n`).join('')}`,
  ]),
);
const aLife = (name, age) => life(lifeTable({ shape: 'aggregate', name, firstAge: 0, rates: RATES[name] }), age);

const terms = fc.record({
  rate: fc.constantFrom(0, 0.045, [0.02, 0.035, 0.05]),
  frequency: fc.constantFrom(1, 4, 12),
  timing: fc.constantFrom('due', 'immediate'),
  method: fc.constantFrom('exact', 'woolhouse'),
  indexation: fc.constantFrom(0, 0.02),
});

async function pvfb({ rate, indexation, ...payments }, member, keys = {}) {
  const mortality = Object.fromEntries(Object.keys(RATES).map((name) => [name, `./${name}.csv`]));
  const economy = { discount_rate: rate, indexation };
  const basis = await basisOf({ economy, payments: { per_year: 1, ...payments }, mortality, ...keys }, FILES);
  return valued(basis, [member]).members[0].pvfb;
}

const forAny = (...arbitraries) =>
  fc.assert(fc.asyncProperty(terms, ...arbitraries), { numRuns: 40, endOnFailure: true });
const ages = (min, max) => fc.integer({ min, max });

it('a pension for life, on the mortality of its status', () =>
  forAny(ages(20, 110), fc.constantFrom('retired', 'disabled', 'beneficiary'), async (given, age, status) => {
    const mortality = { retired: 'healthy', disabled: 'disabled', beneficiary: 'spouse' }[status];
    expect(await pvfb(given, aged(age, { status }))).toBeCloseTo(annuity(aLife(mortality, age), given), 11);
  }));

it('a temporary pension', () =>
  forAny(ages(0, 20), ages(1, 25), async (given, age, term) => {
    const member = aged(age, { status: 'beneficiary', endAge: age + term });
    expect(await pvfb(given, member)).toBeCloseTo(annuity(aLife('spouse', age), { ...given, term }), 11);
  }));

it('a deferred pension', () =>
  forAny(ages(30, 60), ages(0, 20), async (given, age, defer) => {
    const member = aged(age, { status: 'deferred', startAge: age + defer });
    expect(await pvfb(given, member)).toBeCloseTo(annuity(aLife('healthy', age), { ...given, defer }), 11);
  }));

it('a pension with a reversion', () =>
  forAny(ages(55, 100), ages(30, 100), async (given, age, spouseAge) => {
    const member = aged(age, { status: 'retired', spouse: { sex: 'F', ageMonths: 12 * spouseAge } });
    const holder = aLife('healthy', age);
    const expected = annuity(holder, given) + 0.6 * annuity(aLife('spouse', spouseAge), { ...given, after: holder });
    expect(await pvfb(given, member, { plan: { in_payment: { reversion: 0.6 } } })).toBeCloseTo(expected, 11);
  }));

it('a pension for a term, at once or deferred', () =>
  forAny(ages(30, 100), ages(0, 10), ages(1, 25), async (given, age, defer, term) => {
    const member = aged(age, { status: 'deferred', startAge: age + defer });
    const expected = annuity(aLife('healthy', age), { ...given, defer, term });
    expect(await pvfb(given, member, { plan: { in_payment: { term } } })).toBeCloseTo(expected, 11);
  }));

// Under Woolhouse's formula the library values guaranteed years exactly, while a valuation keeps its payment pattern.
it('a guaranteed pension, also when the guarantee outlasts the table or fills the term', () =>
  forAny(ages(50, 100), ages(0, 10), ages(1, 20), ages(0, 5), async (drawn, age, defer, guaranteed, more) => {
    const given = { ...drawn, method: 'exact' };
    const member = aged(age, { status: 'deferred', startAge: age + defer });
    const term = more < 3 ? guaranteed + more : undefined;
    const expected = annuity(aLife('healthy', age), { ...given, defer, guaranteed, term });
    const plan = { in_payment: { guarantee: guaranteed, term } };
    expect(await pvfb(given, member, { plan })).toBeCloseTo(expected, 11);
  }));

it("an active's pension, when only death can come before retirement", () =>
  forAny(ages(25, 65), async (given, age) => {
    const plan = { benefits: { old: { exit: 'retirement', form: 'pension', amount: 1 } } };
    const expected = annuity(aLife('healthy', age), { ...given, defer: 65 - age });
    expect(await pvfb(given, aged(age), { decrements: { final_age: 65 }, plan })).toBeCloseTo(expected, 11);
  }));
