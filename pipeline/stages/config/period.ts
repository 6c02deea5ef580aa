import { entriesAt, isMapping, type Mapping } from './mapping.js';
import { merge } from './merge.js';

/** The keys of `statement` that are the sponsor's policy. The others tell of the period that ends on the config's date. */
const LASTING = ['interest'];

/** A config for use at `date`. If it has another date of its own, what it says of that period does not apply. */
export function forDate(config: Mapping, date: unknown): Mapping {
  const own = config.valuation_date;
  if (own === undefined || date === undefined || date === own || !isMapping(config.statement)) return config;
  const lasting = entriesAt(config, ['statement']).filter(([key]) => LASTING.includes(key));
  const rest: Mapping = { ...config, statement: Object.fromEntries(lasting) };
  if (lasting.length === 0) delete rest.statement;
  return rest;
}

/** One config from a chain of `extends`, the most distant first. Last year's payments do not pass to this year. */
export function mergeChain(configs: Mapping[]): Mapping {
  return configs.reduce((base, changes) => {
    const kept = forDate(base, changes.valuation_date);
    const merged = merge(kept, changes);
    if (kept === base) return merged;
    // A null may have been meant to remove what has gone by itself.
    if (merged.statement === null) delete merged.statement;
    else if (isMapping(merged.statement))
      merged.statement = Object.fromEntries(Object.entries(merged.statement).filter(([, value]) => value !== null));
    return merged;
  });
}
