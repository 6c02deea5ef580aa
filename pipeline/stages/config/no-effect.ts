import { isDeepStrictEqual } from 'node:util';
import { inputsOf } from '../../../src/formula/uses.js';
import { hasSurvivors, type Basis } from '../../../src/basis/basis.js';
import { say } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { entriesAt, valueAt, type Mapping } from './mapping.js';
import type { Scenario } from './scenarios.js';
import { writtenParts } from './written-parts.js';

/** Names are the user's own, so a mistyped one is no unknown key: it shows only by changing nothing. */
export function warnOfNoEffect(config: Mapping, base: Basis, scenarios: Scenario[], problems: ConfigProblems): void {
  const bases = [base, ...scenarios.map(({ basis }) => basis)];
  const parts = bases.flatMap(writtenParts).map(({ part }) => part);
  const namesOf = (kind: 'lookup' | 'account' | 'factor'): string[] =>
    parts.flatMap((part) => (part.kind === kind ? part.name : []));
  const sections: [section: string[], used: string[]][] = [
    [['plan', 'define'], bases.flatMap(({ plan }) => plan.definitions.map(({ name }) => name))],
    [
      ['tables'],
      [...namesOf('lookup'), ...['rpps', 'efpc'].map((key) => String(valueAt(config, [key, 'parameter_rates'])))],
    ],
    [['plan', 'accounts'], namesOf('account')],
    [['plan', 'factors'], namesOf('factor')],
  ];
  for (const root of [[], ...scenarios.map(({ name }) => ['scenarios', name])]) {
    for (const [section, used] of sections) {
      const path = [...root, ...section];
      for (const [name, value] of entriesAt(config, path))
        if (value !== null && !used.includes(name)) problems.warn([...path, name], say.basisWarning.unusedFormula());
    }
  }
  for (const { name } of scenarios.filter(({ basis }) => isDeepStrictEqual(basis, base))) {
    problems.warn(['scenarios', name], say.basisWarning.sameAsBase());
  }
}

/** Keys that do nothing without another. */
export function warnOfIdleTerms({ plan, family }: Basis, problems: ConfigProblems): void {
  const needs = (key: string, other: string): void =>
    problems.warn(key.split('.'), say.basisWarning.noEffectWithout({ key: other }));
  const hasNoChildren = family.childAgeLimit === undefined;
  if (hasNoChildren && family.children.length > 0) needs('family.children', 'family.child_age_limit');
  for (const terms of [...plan.benefits, plan.inPayment]) {
    const { survivors, deathInDeferment: covered } = terms;
    if (hasNoChildren && survivors && inputsOf(survivors.expression).has('children'))
      problems.warn(survivors.key.split('.'), say.basisWarning.noChildren());
    if (covered && covered.text !== 'false' && !hasSurvivors(terms)) needs(covered.key, 'survivors');
  }
  for (const { name, choice, exits, revaluation, startAge } of plan.benefits) {
    if (revaluation && startAge === undefined) needs(revaluation.key, 'start_age');
    const rivals = plan.benefits.filter(
      (each) => each.choice === choice && each.exits.some((exit) => exits.includes(exit)),
    );
    if (choice !== undefined && rivals.length === 1)
      problems.warn(['plan', 'benefits', name, 'choice'], say.basisWarning.loneChoice({ choice }));
  }
}
