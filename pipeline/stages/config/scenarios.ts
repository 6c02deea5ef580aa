import type { Basis } from '../../../src/basis/basis.js';
import { SENSITIVITIES, varied, type Sensitivity } from '../../../src/basis/sensitivities.js';
import { say } from '../../messages/catalogue.js';
import type { ConfigProblems, KeyPlaces } from './config-problems.js';
import type { Layer } from './layer.js';
import { entriesAt, isMapping, type Mapping } from './mapping.js';
import { merge } from './merge.js';
import { readBasis } from './read-basis.js';
import type { TableSource } from './read-rates.js';
import { basisKeys, runKeys } from './schema.js';

export interface Scenario {
  name: string;
  basis: Basis;
  sensitivity?: Sensitivity;
  /** Knows where this scenario's keys were set. */
  places: KeyPlaces;
}

const MOST_SCENARIOS = 100;

const sensitivityName = ({ of, direction }: Sensitivity): string => `${of}_${direction}`;

/** The config's own scenarios, each checked as the whole config that it makes. */
export async function readScenarios(
  config: Mapping,
  layers: Layer[],
  tables: TableSource,
  problems: ConfigProblems,
): Promise<Scenario[]> {
  const entries = entriesAt(config, ['scenarios']);
  if (entries.length > MOST_SCENARIOS) {
    problems.error(['scenarios'], say.basis.tooManyScenarios({ limit: MOST_SCENARIOS }));
    return [];
  }
  const taken = ['base', ...(config.sensitivities ? SENSITIVITIES.map(sensitivityName) : [])];
  const isFixed = (key: string): boolean => key !== 'name' && Object.hasOwn(runKeys, key);
  const scenarios: Scenario[] = [];
  for (const [name, changes] of entries) {
    if (!isMapping(changes)) continue;
    const path = ['scenarios', name];
    if (taken.includes(name)) problems.error(path, say.basis.scenarioNameTaken());
    for (const key of Object.keys(changes).filter(isFixed)) {
      problems.error([...path, key], say.basis.fixedInScenario({ changeable: Object.keys(basisKeys) }));
    }
    const allowed = Object.fromEntries(Object.entries(changes).filter(([key]) => !isFixed(key)));
    const read = await readChanged(config, path, allowed, { layers, tables, problems });
    if (read) scenarios.push({ name, ...read });
  }
  return scenarios;
}

/** The basis that a config makes with the `changes` that it has at `path`. */
export async function readChanged(
  config: Mapping,
  path: string[],
  changes: Mapping,
  { layers, tables, problems }: { layers: Layer[]; tables: TableSource; problems: ConfigProblems },
): Promise<Omit<Scenario, 'name'> | undefined> {
  const own = problems.over(layers.map((layer) => scenarioLayer(layer, path, changes)));
  const read = await readBasis(merge(config, changes), tables, own);
  return read && { basis: read.basis, places: own };
}

export function sensitivityScenarios(basis: Basis, places: KeyPlaces): Scenario[] {
  return SENSITIVITIES.map((sensitivity) => ({
    name: sensitivityName(sensitivity),
    basis: varied(basis, sensitivity),
    sensitivity,
    places,
  }));
}

function scenarioLayer({ file, find }: Layer, root: string[], data: Mapping): Layer {
  return {
    file,
    data,
    root,
    find(path) {
      const { depth, line } = find([...root, ...path]);
      // With none of the path, it should not win over the base's own nearest line.
      return { depth: depth > root.length ? depth - root.length : -1, line };
    },
  };
}
