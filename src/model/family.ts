import type { Living } from '../pensions/legs.js';
import type { Basis } from '../basis/basis.js';
import { ABSENT } from '../basis/member.js';
import { fx, REACH, type Node } from '../worksheet/graph.js';
import { CHILDREN, FACTS } from './inputs.js';
import { groupOf } from './mortality.js';
import { addTerm, type Setting } from './pension-terms.js';
import { heading } from './terms.js';
import { constantOf, View } from './view.js';

const MARRIED = heading('percent', 'Chance of having a spouse', 'Probabilidade de ter cônjuge');

/** A year before any in which a payment can fall. */
export const NEVER = -REACH;

/** Those who may get a pension after the member. */
export interface Family {
  /** That the whole of it exists. */
  chance: Node;
  spouse: Living<Node>;
  /** 0 if the roster lists children alone. */
  hasSpouse: Node;
  /** The years of the valuation until which there are at least 1, 2, … dependent children. */
  children: Node[];
}

/** The family that is assumed for a pension that is awarded at one time and starts at another. */
export function assumedFamily(basis: Basis, setting: Setting, awarded: Node, start: Node): Family {
  const { married, marriedAt, ageGap, children: births, childAgeLimit } = basis.family;
  const { table, when } = setting;
  const since = marriedAt === 'exit' ? awarded : start;
  const age = fx`${FACTS.age} + int(${since})`;
  const view = new View(table, { variables: { age, year: fx`${basis.firstYear} + int(${since})` }, when });
  const isConstant = married.kind === 'formula' && constantOf(married.formula.expression) !== undefined;
  // The youngest so many of those who have been born are dependants until the eldest of them comes of age.
  const until = (count: number, limit: number): Node =>
    births
      .slice(count)
      .reduce<Node>(
        (fewer, birth, at) => fx`if(${age} >= ${birth}, ${births[at] + limit} - ${FACTS.age}, ${fewer})`,
        NEVER,
      );
  return {
    chance: addTerm(setting, MARRIED, view.rate(married, 'probability', MARRIED.label), isConstant),
    spouse: {
      mortality: 'spouse',
      group: groupOf(basis, 'spouse', table),
      male: fx`1 - ${FACTS.male}`,
      age: fx`${FACTS.age} + if(${FACTS.male}, ${-ageGap}, ${ageGap})`,
      since,
    },
    hasSpouse: 1,
    children: childAgeLimit === undefined ? [] : births.map((_, count) => until(count, childAgeLimit)),
  };
}

/** That of a member who is no longer active: exactly the roster's, if it lists a spouse or a child. */
export function listedFamily(basis: Basis, setting: Setting, start: Node, mostChildren: number): Family {
  const { unknownSpouse, childAgeLimit: limit } = basis.family;
  const children = limit === undefined ? [] : CHILDREN.slice(0, mostChildren);
  const hasSpouse = fx`${FACTS.spouseAge} != ${ABSENT}`;
  const isListed = children.length === 0 ? hasSpouse : fx`${hasSpouse} or ${children[0]} != ${ABSENT}`;
  // The chance of an assumed family is not asked for where it does not apply.
  const unlisted = { test: fx`not ${isListed}`, within: setting.when };
  const assumed = assumedFamily(basis, { ...setting, when: unlisted }, 0, start);
  const ofSpouse = (key: 'male' | 'age', listed: Node): Node => fx`if(${hasSpouse}, ${listed}, ${assumed.spouse[key]})`;
  const until = (count: number): Node => {
    const age = children[count];
    const listed = age ? fx`if(${age} == ${ABSENT}, 0, max(0, ${limit as number} - ${age}))` : 0;
    return count < assumed.children.length ? fx`if(${isListed}, ${listed}, ${assumed.children[count]})` : listed;
  };
  return {
    chance: fx`if(${isListed}, 1, ${unknownSpouse === 'assumed' ? assumed.chance : 0})`,
    spouse: { ...assumed.spouse, male: ofSpouse('male', FACTS.spouseMale), age: ofSpouse('age', FACTS.spouseAge) },
    hasSpouse: children.length === 0 ? 1 : fx`${hasSpouse} or not ${isListed}`,
    children: Array.from({ length: Math.max(children.length, assumed.children.length) }, (_, count) => until(count)),
  };
}
