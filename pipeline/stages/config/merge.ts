import { looksLikeTable } from '../../io/tables/load.js';
import { entriesAt, isMapping, type KeyPath, type Mapping } from './mapping.js';
import { isWithinRate, rateForm } from './rate-forms.js';
import { FILE_KEYS } from './read-lookups.js';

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
  const isCases = own.at(-1) === 'cases' && own.at(-2) !== 'cases';
  if (isWithinRate(own) && !isCases) return blendRate(before, change, path);
  if (!isMapping(before) || (own[0] === 'tables' && own.length > 2)) return change;
  const replaced = replacedKeys(change, own);
  const kept = Object.entries(before).filter(([key]) => key in change || !replaced.includes(key));
  return merge(Object.fromEntries(kept), change, path);
}

/** Where there are two ways to say one thing, a change in one way takes the place of the other. */
function replacedKeys(change: Mapping, [section, part, ...rest]: KeyPath): string[] {
  if (section === 'tables' && part !== undefined) return change.values ? FILE_KEYS : change.file ? ['values'] : [];
  const isPension = section === 'plan' && (part === 'in_payment' || (part === 'benefits' && rest.length === 1));
  if (!isPension) return [];
  if ((change.survivors ?? null) !== null) return ['reversion'];
  return typeof change.reversion === 'number' ? ['survivors'] : [];
}

function blendRate(before: unknown, change: Mapping, path: KeyPath): Mapping {
  const form = rateForm(change);
  // A table's bare name is short for {table: name}, so `scale` alone can be laid over it.
  const isTable = typeof before === 'string' && looksLikeTable(before) && path.at(-1) !== 'improvement';
  const full = isTable && form === 'table' ? { table: before } : before;
  if (!isMapping(full)) return change;
  // The cases of one column are not those of another.
  const isRegrouped = form === 'by-column' && 'cases' in change && (change.by ?? full.by) !== full.by;
  if (rateForm(full) === form) return form === 'ages' || isRegrouped ? change : merge(full, change, path);

  const inner = form === 'table' && !('table' in change) ? toInnerRates(full, change) : undefined;
  return inner ? merge(full, inner, path) : change;
}

/** An adjustment such as `scale`, laid on each of the rates inside this one. */
function toInnerRates(rate: Mapping, change: Mapping): Mapping | undefined {
  switch (rateForm(rate)) {
    case 'by-sex':
      return { male: change, female: change };
    case 'conditional':
      return { rate: change };
    case 'by-column': {
      const cases = Object.fromEntries(entriesAt(rate, ['cases']).map(([text]) => [text, change]));
      return { cases, ...('else' in rate && { else: change }) };
    }
    default:
      return undefined;
  }
}
