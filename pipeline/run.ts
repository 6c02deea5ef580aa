import type { Config } from './config/load.js';
import { withOutputFolder } from './output/output-folder.js';
import { preloadWorkbookLibraries, writeReports } from './reports/write-reports.js';
import type { Valuation } from './result.js';
import { InputKeeper } from './run-folder/input-keeper.js';
import { seal } from './run-folder/seal.js';
import { conclude } from './valuation/conclude.js';
import { valueRoster, type ValuingOptions } from './valuation/value-roster.js';

/** The stages of a valuation, in order. The folder `out` appears whole, or not at all. */
export function run(config: Config, out: string, options: ValuingOptions = {}): Promise<Valuation> {
  const inputs = [...config.files.configs, ...config.files.tables, ...config.roster.entries.map(({ file }) => file)];
  const stages = async (folder: string): Promise<Valuation> => {
    const keeper = new InputKeeper(config, folder);
    const meanwhile = (): void => {
      keeper.start();
      // If they fail to load, writing the workbook meets the same error and reports it.
      preloadWorkbookLibraries().catch(() => {});
    };
    try {
      const valued = await valueRoster(config, folder, { ...options, meanwhile });
      const valuation = conclude(config, valued);
      const reports = await writeReports(folder, valuation);
      const kept = await keeper.finish(valued.screening.files);
      await seal(folder, config, {
        savedConfig: keeper.config,
        inputs: kept,
        outputs: [...valued.outputs, ...reports],
      });
      return valuation;
    } finally {
      await keeper.settle();
    }
  };
  return withOutputFolder(out, stages, inputs);
}
