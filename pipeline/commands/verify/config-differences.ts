import { basename, join, win32 } from 'node:path';
import { readLayer } from '../../stages/config/layer.js';
import type { Mapping } from '../../stages/config/mapping.js';
import { FORMAT_1_SETTINGS } from '../../stages/config/migrate.js';
import { mapPaths } from '../../stages/config/paths.js';
import { forDate, mergeChain } from '../../stages/config/period.js';
import { configSchema } from '../../stages/config/schema.js';
import { withoutAssets } from '../../stages/config/without-assets.js';
import type { Problem } from '../../messages/problems.js';
import { jsonDifferences } from './differences.js';
import { SAVED_CONFIG } from '../../io/run-folder/manifest.js';
import type { Run } from '../../stages/config/saved/open-run.js';
import { sameProgram } from './tolerance.js';
import { say } from '../../messages/catalogue.js';

/**
 * Recomputing reads the resolved config alone, so this checks that the copies of the originals lead to it. The roster
 * and date may have come from the command line, and the assets may have been left out with them.
 */
export function configDifferences({ folder, manifest }: Run): Problem[] {
  // The run may have been made on Windows, whose rule takes either slash.
  const byName = (config: Mapping): Mapping => mapPaths(config, (path) => win32.basename(path));
  const files = manifest.inputs.filter(({ kind }) => kind === 'config').map(({ file }) => join(folder, file));
  const saved = byName(manifest.config);
  const verbatim = !('input_version' in manifest.config);
  const layers = files.map((file) => byName(readLayer(file, { verbatim }).data));
  // A copy of a format-1 run's resolved config has left the folder that gave it its versions.
  const migrated = layers.map((layer, index) =>
    basename(files[index]) === basename(SAVED_CONFIG) ? { ...FORMAT_1_SETTINGS, ...layer } : layer,
  );
  const readings = [layers, migrated].flatMap((each) => {
    const written = forDate(mergeChain([{}, ...each]), saved.valuation_date);
    delete written.extends;
    if (!saved.forecast) delete written.forecast;
    return [written, withoutAssets(written)];
  });
  const differences = readings.map((config) => {
    const whole = { name: saved.name, ...config, roster: saved.roster, valuation_date: saved.valuation_date };
    const resolved = JSON.parse(JSON.stringify(configSchema.safeParse(whole).data ?? {}));
    return [...jsonDifferences(saved, resolved, { mayHaveMore: false, tolerance: sameProgram(0) })];
  });
  if (differences.some(({ length }) => length === 0)) return [];
  const said = say.runFolder.disagrees({ config: SAVED_CONFIG });
  return [{ severity: 'error', file: files.at(-1) ?? folder, column: differences[0][0].column, ...said }];
}
