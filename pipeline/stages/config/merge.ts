import { looksLikeTable } from '../../io/tables/load.js';
import { dotted, isMapping, type KeyPath, type Mapping } from './mapping.js';
import { RATE_KEYS, rateForm, type RateForm } from './rate-forms.js';
import { FILE_KEYS } from './read-lookups.js';

/** The rates inside these forms, which an adjustment such as `scale` reaches through them. */
const WRAPPED: Partial<Record<RateForm, string[]>> = { 'by-sex': ['male', 'female'], conditional: ['rate'] };

/**
 * Lays changes over a config, key by key. `null` removes a key. A list or a map of ages is replaced whole, as is a
 * rate that changes its form: parts of two of those would make a rate that nobody wrote.
 */
export function merge(base: Mapping, changes: Mapping, path: KeyPath = []): Mapping {
  const merged = new Map(Object.entries(base));
  for (const [key, change] of Object.entries(changes)) {
    const [before, inner] = [merged.get(key), [...path, key]];
    // Inside a scenario, a null is itself a change to keep for later.
    if (change === null && merged.has(key) && withinScenario(inner) === undefined) merged.delete(key);
    else merged.set(key, isMapping(change) ? blend(before, change, inner) : change);
  }
  return Object.fromEntries(merged);
}

function withinScenario(path: KeyPath): KeyPath | undefined {
  return path[0] === 'scenarios' && path.length > 2 ? path.slice(2) : undefined;
}

function blend(before: unknown, change: Mapping, path: KeyPath): Mapping {
  const own = withinScenario(path) ?? path;
  if (own[0] === 'tables' && own.length > 1) return own.length === 2 ? blendLookup(before, change, path) : change;
  const key = dotted(own.slice(0, 2));
  if (!RATE_KEYS.some((rate) => dotted(rate.path) === key))
    return isMapping(before) ? merge(before, change, path) : change;

  const form = rateForm(change);
  // A table's bare name is short for {table: name}, so `scale` alone can be laid over it.
  const isTable = typeof before === 'string' && looksLikeTable(before) && path.at(-1) !== 'improvement';
  const full = isTable && form === 'table' ? { table: before } : before;
  if (!isMapping(full)) return change;
  if (rateForm(full) === form) return form === 'ages' ? change : merge(full, change, path);

  const wrapped = WRAPPED[rateForm(full)];
  if (!wrapped || form !== 'table' || 'table' in change) return change;
  return merge(full, Object.fromEntries(wrapped.map((inner) => [inner, change])), path);
}

/** New values take the place of a file and of how to read it, and a new file takes the place of values. */
function blendLookup(before: unknown, change: Mapping, path: KeyPath): Mapping {
  if (!isMapping(before)) return change;
  const replaced = change.values ? FILE_KEYS : change.file ? ['values'] : [];
  const kept = Object.entries(before).filter(([key]) => key in change || !replaced.includes(key));
  return merge(Object.fromEntries(kept), change, path);
}
