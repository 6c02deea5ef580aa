import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import { writtenPath } from '../../io/written-path.js';
import { readLayer, type Layer } from './layer.js';
import { impliedSettings } from './migrate.js';
import { mapPaths } from './paths.js';

/** A circle through symbolic links never repeats a path. */
const LONGEST_CHAIN = 100;

/** A config and those it extends, the most distant first. Their paths now start from the working folder. */
export function readLayers(file: string, children: string[] = []): Layer[] {
  const layer = readLayer(file);
  const fromHere = (path: string): string => writtenPath(dirname(file), path);
  const { extends: parent, ...data } = mapPaths({ ...impliedSettings(file), ...layer.data }, fromHere);
  if (parent === undefined) return [{ ...layer, data }];

  const place = { file, line: layer.find(['extends']).line, column: 'extends' };
  if (typeof parent !== 'string') refuse({ ...place, ...say.configFile.parentNotPath() });
  if (!existsSync(fromHere(parent))) {
    refuse({ ...place, value: parent, ...say.configFile.parentMissing() });
  }
  const chain = [...children, resolve(file)];
  if (chain.includes(resolve(fromHere(parent))) || chain.length > LONGEST_CHAIN) {
    refuse({ ...place, value: parent, ...say.configFile.circle() });
  }
  return [...readLayers(fromHere(parent), chain), { ...layer, data }];
}
