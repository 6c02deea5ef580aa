import { entriesAt, isMapping, type Mapping } from './mapping.js';

/** A config less its assets and all that needs them, in its scenarios too. */
export function withoutAssets(config: Mapping): Mapping {
  const rest = { ...config };
  delete rest.assets;
  delete rest.amortisation_years;
  delete rest.rpps;
  delete rest.efpc;
  if (Array.isArray(rest.methods) && rest.methods.includes('aggregate')) {
    const others = rest.methods.filter((method) => method !== 'aggregate');
    if (others.length > 0) rest.methods = others;
    else delete rest.methods;
  }
  const scenarios = entriesAt(config, ['scenarios']).map(([name, changes]) => [
    name,
    isMapping(changes) ? withoutAssets(changes) : changes,
  ]);
  return scenarios.length > 0 ? { ...rest, scenarios: Object.fromEntries(scenarios) } : rest;
}
