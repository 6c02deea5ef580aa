import { isDeepStrictEqual } from 'node:util';
import { entriesAt, type Mapping } from './mapping.js';
import type { Scenario } from './scenarios.js';

/** Names are the user's own, so a mistyped one is no unknown key: it shows only by changing nothing. */
export function warnOfNoEffect(
  config: Mapping,
  base: Pick<Scenario, 'basis' | 'complaints'>,
  scenarios: Scenario[],
): void {
  const used = new Set([base, ...scenarios].flatMap(({ basis }) => basis.plan.definitions.map(({ name }) => name)));
  for (const root of [[], ...scenarios.map(({ name }) => ['scenarios', name])]) {
    const path = [...root, 'plan', 'define'];
    for (const [name] of entriesAt(config, path).filter(([name]) => !used.has(name))) {
      base.complaints.warn([...path, name], 'No formula uses it.', 'Check its name, or remove it.');
    }
  }
  for (const { name } of scenarios.filter(({ basis }) => isDeepStrictEqual(basis, base.basis))) {
    base.complaints.warn(
      ['scenarios', name],
      'It has the same assumptions and plan as the base.',
      'Check what it changes.',
    );
  }
}
