import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Method } from '../../../src/model/method.js';
import { keyed } from '../../../src/pensions/key.js';
import { Evaluation } from '../../../src/worksheet/evaluate.js';
import { fx, YEAR } from '../../../src/worksheet/graph.js';
import { plans, rosters } from '../../support/plans.js';
import { basisOf } from '../../support/valuing.js';

/** Walks whatever fields a pension has, so that one added later cannot be missed here as well. */
function withValues(part, valueOf) {
  if (typeof part === 'string' || typeof part === 'boolean') return part;
  if (typeof part === 'number' || 'kind' in part) return valueOf(part);
  if (Array.isArray(part)) return part.map((item) => withValues(item, valueOf));
  return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, withValues(value, valueOf)]));
}

const fact = (name) => ({ kind: 'fact', name });
const value = fc.oneof(
  fc.nat(3),
  fc.constantFrom(fact('a'), fact('b'), YEAR, { kind: 'column', name: 'c', type: 'number' }),
  fc.constantFrom(fact('a'), YEAR, 2).map((node) => fx`max(1, ${node}) + 1`),
);
const person = fc.record({ mortality: fc.constant('healthy'), group: value, male: value, age: value, since: value });
const people = fc.array(person, { maxLength: 2 });
const leg = fc.record({
  ...{ payee: fc.constant('member'), part: fc.constant(0), holder: fc.constantFrom('alive', 'dead') },
  ...{ alive: people, dead: people, onDeath: fc.boolean() },
  ...{ share: value, chance: value, start: value, end: value, from: value, until: value, indexation: value },
});
const pensions = fc.record({ awarded: value, start: value, holder: person, legs: fc.array(leg, { maxLength: 3 }) });

it('any pension can be made again from its key alone, so two that differ cannot share one', () =>
  fc.assert(
    fc.property(pensions, fc.nat(9), fc.nat(9), fc.nat(9), fc.nat(9), (pension, a, b, c, t) => {
      const steps = new Evaluation({ facts: { a, b }, numbers: { c } });
      const { key, pensionOf } = keyed(pension);
      expect(pensionOf(steps.key({ key }, t))).toEqual(withValues(pension, (node) => steps.number(node, t)));
    }),
  ));

it('and so can every pension of any plan, for any member in any year', () =>
  fc.assert(
    fc.asyncProperty(plans, rosters, fc.nat(5), async ({ config }, members, t) => {
      const method = new Method(await basisOf(config));
      for (const member of members) {
        const [model, steps] = [method.of(member.status), method.evaluation(member)];
        const due = model.awards?.filter(({ table }) => steps.holds(table.when, t)) ?? [model];
        for (const { pension, lookup, pensionOf } of due.flatMap(({ annuity }) => annuity ?? []))
          expect(pensionOf(steps.key(lookup, t))).toEqual(withValues(pension, (node) => steps.number(node, t)));
      }
    }),
    { numRuns: 30, endOnFailure: true },
  ));
