import { isDeepStrictEqual } from 'node:util';
import type { Basis } from '../../../src/basis/basis.js';
import { say } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { entriesAt, type Mapping } from './mapping.js';
import type { Scenario } from './scenarios.js';

/** Names are the user's own, so a mistyped one is no unknown key: it shows only by changing nothing. */
export function warnOfNoEffect(config: Mapping, base: Basis, scenarios: Scenario[], problems: ConfigProblems): void {
  const used = new Set(
    [{ basis: base }, ...scenarios].flatMap(({ basis }) => basis.plan.definitions.map(({ name }) => name)),
  );
  for (const root of [[], ...scenarios.map(({ name }) => ['scenarios', name])]) {
    const path = [...root, 'plan', 'define'];
    for (const [name] of entriesAt(config, path).filter(([name]) => !used.has(name))) {
      problems.warn([...path, name], say.basisWarning.unusedFormula());
    }
  }
  for (const { name } of scenarios.filter(({ basis }) => isDeepStrictEqual(basis, base))) {
    problems.warn(['scenarios', name], say.basisWarning.sameAsBase());
  }
}
