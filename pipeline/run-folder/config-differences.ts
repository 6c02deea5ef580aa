import { basename, join } from 'node:path';
import { readLayer } from '../config/layer.js';
import type { Mapping } from '../config/mapping.js';
import { merge } from '../config/merge.js';
import { mapPaths } from '../config/paths.js';
import { configSchema } from '../config/schema.js';
import { withoutAssets } from '../config/without-assets.js';
import type { Problem } from '../problems.js';
import { jsonDifferences } from './differences.js';
import { RESTORE, SAVED_CONFIG } from './manifest.js';
import type { Run } from './open-run.js';

/**
 * Recomputing reads the resolved config alone, so this checks that the copies of the originals lead to it. The roster
 * and date may have come from the command line, and the assets may have been left out with them.
 */
export function configDifferences({ folder, manifest }: Run): Problem[] {
  const byName = (config: Mapping): Mapping => mapPaths(config, (path) => basename(path));
  const files = manifest.inputs.filter(({ kind }) => kind === 'config').map(({ file }) => join(folder, file));
  const saved = byName(manifest.config);
  const layers = files.map((file) => byName(readLayer(file).data));
  const written = layers.reduce((base, changes) => merge(base, changes), {});
  delete written.extends;
  const [asWritten, assetless] = [written, withoutAssets(written)].map((config) => {
    const whole = { name: saved.name, ...config, roster: saved.roster, valuation_date: saved.valuation_date };
    const resolved = JSON.parse(JSON.stringify(configSchema.safeParse(whole).data ?? {}));
    return [...jsonDifferences(saved, resolved, { mayHaveMore: false })];
  });
  if (asWritten.length === 0 || assetless.length === 0) return [];
  const message = `It disagrees with ${SAVED_CONFIG}.`;
  return [{ severity: 'error', file: files.at(-1) ?? folder, column: asWritten[0].column, message, cure: RESTORE }];
}
