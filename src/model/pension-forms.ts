// Each form of pension, as legs.
import type { Formula } from '../formula/syntax.js';
import { inputsOf } from '../formula/uses.js';
import { translated, type Label } from '../language.js';
import type { Leg, Living, Pension } from '../pensions/legs.js';
import type { Basis, Life, PensionTerms } from '../basis/basis.js';
import type { Status } from '../basis/member.js';
import { fx, type Node, type Table } from '../worksheet/graph.js';
import { assumedFamily, listedFamily, NEVER, type Family } from './family.js';
import { FACTS } from './inputs.js';
import type { Given } from './model.js';
import { groupOf } from './mortality.js';
import {
  earlier,
  reversionOf,
  termsInPayment,
  termsOnExit,
  wholeYears,
  type Setting,
  type Terms,
} from './pension-terms.js';
import type { Stream } from './streams.js';

const WORDS = {
  member: translated('Member', 'Participante'),
  spouse: translated('Spouse', 'Cônjuge'),
  children: translated('Children alone', 'Só filhos'),
  grant: translated('Death grant', 'Pecúlio por morte'),
};

/** One of a pension's amounts: a `share` of it, or what a formula makes of it. */
export interface Part {
  of: 'member' | 'family' | 'grant';
  label: Label;
  share: Node;
  formula?: Formula;
  /** Those who are left to get it. */
  dependants?: { spouse: number; children: number };
}

/** A pension, and what its legs pay. */
export interface Form {
  pension: Pension<Node>;
  parts: Part[];
  terms: Terms;
  family?: Family;
}

type PartWithLegs = Part & { legs: Partial<Leg<Node>>[] };

/** The pension that a benefit gives to an active member who leaves at `time`. */
export function exitPension(basis: Basis, setting: Setting, { benefit, causes }: Stream, time: Node): Form {
  const terms = termsOnExit(basis, setting, benefit, time);
  const family = assumedFamily(basis, setting, time, terms.start);
  if (benefit.form === 'pension') {
    const holder = member(basis, setting.table, causes[0] === 'disability' ? 'disabled' : 'healthy', terms.start);
    return forLife(setting, benefit, terms, holder, family);
  }
  const view = setting.view.seeing({ spouse_age: fx`${family.spouse.age} + ${time}` });
  const spouseTerm = benefit.spouseTerm ? wholeYears({ ...setting, view }, 'spouseTerm', benefit.spouseTerm) : Infinity;
  const parts = familyParts(family, benefit.survivors, 1, spouseTerm, terms.end, [{ chance: family.chance }]);
  return formOf(terms, family.spouse, parts, family);
}

/** The pension of a member who is no longer active. */
export function pensionInPayment({ basis, mostChildren }: Given, setting: Setting, status: Status): Form {
  const terms = termsInPayment(basis, setting, status === 'deferred');
  const life = status === 'beneficiary' ? 'spouse' : status === 'disabled' ? 'disabled' : 'healthy';
  const holder = member(basis, setting.table, life, terms.start);
  if (status === 'beneficiary') return formOf(terms, holder, [ownPart(terms, holder, 'survivor')]);
  return forLife(setting, basis.plan.inPayment, terms, holder, listedFamily(basis, setting, terms.start, mostChildren));
}

/** 1 a year for the member's life, and no more. */
export function plainAnnuity(basis: Basis, table: Table, awarded: Node, start: Node): Pension<Node> {
  const terms = { awarded, start, revalued: 1, indexation: 0, end: Infinity, guarantee: 0, covered: 0 };
  const holder = member(basis, table, 'healthy', start);
  return formOf(terms, holder, [ownPart(terms, holder)]).pension;
}

function member(basis: Basis, table: Table, mortality: Life, since: Node): Living<Node> {
  return { mortality, group: groupOf(basis, mortality, table), male: FACTS.male, age: FACTS.age, since };
}

/** For the holder's life, and then for what is left of any guarantee. */
function ownPart({ guarantee, end }: Terms, holder: Living<Node>, payee: Leg['payee'] = 'member'): PartWithLegs {
  const guaranteed = guarantee === 0 ? [] : [{ dead: [holder], end: earlier(guarantee, end) }];
  return { of: 'member', label: WORDS.member, share: 1, legs: [{ payee, alive: [holder] }, ...guaranteed] };
}

function forLife(setting: Setting, rules: PensionTerms, terms: Terms, holder: Living<Node>, family: Family): Form {
  const { survivors, deathGrant } = rules;
  const { chance, hasSpouse } = family;
  const deaths: Death[] = [{ chance, dead: [holder], start: terms.guarantee }];
  if (terms.covered !== 0) deaths.push({ chance: fx`${chance} * ${terms.covered}`, holder: 'dead' });
  const spouseTerm = hasSpouse === 1 ? Infinity : fx`if(${hasSpouse}, ${Infinity}, 0)`;
  const share = survivors ? 1 : reversionOf(setting, rules);
  const parts = [ownPart(terms, holder), ...familyParts(family, survivors, share, spouseTerm, terms.end, deaths)];
  if (deathGrant) {
    const legs = [{ alive: [holder], indexation: 0, onDeath: true }];
    parts.push({ of: 'grant', label: WORDS.grant, share: 1, formula: deathGrant, legs });
  }
  return formOf(terms, holder, parts, family);
}

/** A way for the member to have died, by which the family comes to be paid. */
type Death = Partial<Pick<Leg<Node>, 'chance' | 'holder' | 'dead' | 'start'>>;

/** One for each set of dependants that the formula can tell apart. Without a formula, only a spouse gets anything. */
function familyParts(
  { spouse, children }: Family,
  formula: Formula | undefined,
  share: Node,
  spouseTerm: Node,
  end: Node,
  deaths: Death[],
): PartWithLegs[] {
  const counts = formula !== undefined && inputsOf(formula.expression).has('children');
  const whileMarried = earlier(spouseTerm, end);
  const part = (
    spouses: number,
    count: number,
    label: Label,
    legs: (death: Death) => Partial<Leg<Node>>[],
  ): PartWithLegs => {
    const from = counts ? (children[count] ?? NEVER) : NEVER;
    const until = count === 0 ? Infinity : children[count - 1];
    const all = deaths.flatMap((death) => legs(death).map((leg) => ({ ...death, from, until, ...leg })));
    return { of: 'family', label, share, formula, dependants: { spouse: spouses, children: count }, legs: all };
  };
  const withSpouse = (count: number): PartWithLegs =>
    part(1, count, count === 0 ? WORDS.spouse : household(1, count), () => [{ alive: [spouse], end: whileMarried }]);
  const alone = (count: number): PartWithLegs =>
    part(0, count, counts ? household(0, count) : WORDS.children, ({ dead = [], start = 0 }) => [
      { dead: [...dead, spouse], end: whileMarried },
      ...(spouseTerm === Infinity ? [] : [{ start: start === 0 ? spouseTerm : fx`max(${start}, ${spouseTerm})` }]),
    ]);
  const numbers = children.map((_, at) => at + 1);
  if (counts) return [...[0, ...numbers].map(withSpouse), ...numbers.map(alone)];
  return [withSpouse(0), ...(formula ? numbers.slice(0, 1).map(alone) : [])];
}

function household(spouses: number, count: number): Label {
  const [en, pt] = count === 1 ? ['1 child', '1 filho'] : [`${count} children`, `${count} filhos`];
  return spouses > 0 ? translated(`Spouse and ${en}`, `Cônjuge e ${pt}`) : translated(en, pt);
}

function formOf(terms: Terms, holder: Living<Node>, parts: PartWithLegs[], family?: Family): Form {
  const { awarded, start, end, indexation } = terms;
  const usual = {
    payee: 'survivor',
    chance: 1,
    holder: 'alive',
    start: 0,
    from: NEVER,
    until: Infinity,
    onDeath: false,
  } as const;
  const legs = parts.flatMap(({ share, legs: own }, part) =>
    own.map((leg): Leg<Node> => ({ ...usual, part, share, alive: [], dead: [], end, indexation, ...leg })),
  );
  return { pension: { awarded, start, holder, legs }, parts, terms, family };
}
