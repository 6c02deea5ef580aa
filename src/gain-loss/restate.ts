import type { Basis } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import type { ListedMember } from './matched-member.js';
import { fingerprint } from './thresholds.js';
import { restate, type UnitChange } from './units.js';

// A roster is written for its own config. Each step must value a closing row as that step's basis would have it written.

/** A closing row in the opening roster's units, and with its service counted by the opening run's method. */
export function restated(member: ListedMember, units?: UnitChange): ListedMember {
  if (!units && member.earlierService === undefined) return member;
  const numbers = { ...member.numbers };
  if (units) for (const name of units.columns) if (name in numbers) numbers[name] = restate(units, numbers[name]);
  const amount = units ? restate(units, member.amount) : member.amount;
  return { ...member, amount, numbers, service: member.earlierService ?? member.service, reported: member };
}

/** A restated closing row as the opening basis sees it, where the opening row `before` tells what has left the roster. */
export function onOpeningBasis(
  member: ListedMember,
  before: ListedMember,
  expected: Member,
  bases: [opening: Basis, closing: Basis],
): ListedMember {
  const opening = bases[0];
  const closing = bases[1];
  // A column that only the opening basis uses may have left the roster.
  const numbers = withDefaults(member.numbers, expected.numbers);
  const texts = withDefaults(member.texts, before.texts);
  let row = numbers === member.numbers && texts === member.texts ? member : { ...member, numbers, texts };
  // With `unknown_spouse: assumed` a blank says nothing, so spouses that come or go with the setting are part of it.
  const was = opening.family.unknownSpouse;
  if (was !== closing.family.unknownSpouse && !(was === 'assumed' ? before : member).spouse)
    row = { ...row, spouse: expected.spouse };
  // A run that values no child reads none.
  if (closing.family.childAgeLimit === undefined && row.children !== expected.children)
    row = { ...row, children: expected.children };

  // Likewise a start age that is the plan's, whether the roster repeats it or not.
  if (before.status === 'deferred' && member.status === 'deferred') {
    const [old, now] = [opening, closing].map(
      ({
        plan: {
          inPayment: { startAge },
        },
      }) => (typeof startAge === 'object' ? fingerprint(startAge.expression) : startAge),
    );
    const wasPlans = (before.startAge ?? old) === old;
    if (member.startAge === undefined ? old !== now : member.startAge === now && wasPlans)
      row = { ...row, startAge: before.startAge };
  }
  return row;
}

function withDefaults<Value>(own: Record<string, Value>, defaults: Record<string, Value>): Record<string, Value> {
  for (const name in defaults) if (!Object.hasOwn(own, name)) return { ...defaults, ...own };
  return own;
}

/**
 * The row that is valued before the changes of basis, and after each.
 * @param planFirst Whether the plan changes before the assumptions do.
 */
export function rowsByStep(member: ListedMember, atFirst: ListedMember, planFirst: boolean): Member[] {
  const { reported = member } = member;
  const withFamily = withSpouse(atFirst, member);
  const withPlan = reported.service === member.service ? reported : { ...reported, service: member.service };
  return planFirst
    ? [atFirst, withSpouse(withPlan, atFirst), withPlan, withPlan, reported]
    : [atFirst, withFamily, withFamily, withPlan, reported];
}

function withSpouse(row: Member, { spouse }: Member): Member {
  return row.spouse === spouse ? row : { ...row, spouse };
}
