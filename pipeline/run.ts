import { withOutputFolder } from './io/output/output-folder.js';
import { loadConfig, type Config, type Overrides } from './stages/config/load.js';
import { InputKeeper } from './stages/config/saved/input-keeper.js';
import { recordRun } from './stages/reports/run-record.js';
import { preloadWorkbookLibraries, writeReports } from './stages/reports/write-reports.js';
import { buildServiceTables } from './stages/service-tables/service-tables.js';
import { valueFund } from './stages/valuation/value-fund.js';
import type { Valuation } from './stages/valuation/result.js';
import { streamRoster, type ValuingOptions } from './stages/valuation/stream-roster.js';

/** A config file, or a config that is already loaded. */
export type ConfigSource = Config | ({ file: string } & Overrides);

export interface RunOptions extends ValuingOptions {
  /** Writes more into the folder from the valuation, and gives the names of its files. */
  sequel?: (folder: string, valuation: Valuation) => Promise<string[]>;
}

/** The five stages of a valuation. The folder `out` appears whole, or not at all. */
export async function run(
  source: ConfigSource,
  out: string,
  { sequel, ...options }: RunOptions = {},
): Promise<Valuation> {
  // 1. Config: the plan, the assumptions and their tables.
  const config = 'basis' in source ? source : await loadConfig(source.file, source);

  return inRunFolder(config, out, async (folder, meanwhile) => {
    // 2. Roster: read and screened in chunks. Workers value each chunk as it comes, so no roster is held whole.
    const roster = await streamRoster(config, folder, { ...options, meanwhile });
    // 3. Service tables.
    const serviceTables = buildServiceTables(config, roster);
    // 4. Valuation: from the members' sums to the fund's totals, cash flows and measures.
    const valuation = valueFund(config, roster, serviceTables);
    // 5. Reports.
    const reports = await writeReports(folder, valuation);
    return { valuation, outputs: [...roster.outputs, ...reports, ...((await sequel?.(folder, valuation)) ?? [])] };
  });
}

type Stages = (
  folder: string,
  meanwhile: ValuingOptions['meanwhile'],
) => Promise<{ valuation: Valuation; outputs: Outputs }>;
type Outputs = Parameters<typeof recordRun>[2]['outputs'];

/** Makes the results a run folder, which keeps its inputs and can be verified. */
function inRunFolder(config: Config, out: string, stages: Stages): Promise<Valuation> {
  const work = async (folder: string): Promise<Valuation> => {
    const keeper = new InputKeeper(config, folder);
    try {
      const { valuation, outputs } = await stages(folder, (rosterFiles) => {
        keeper.start(rosterFiles);
        // If they fail to load, writing the workbook meets the same error and reports it.
        preloadWorkbookLibraries().catch(() => {});
      });
      const inputs = await keeper.finish(valuation.screening.files);
      await recordRun(folder, config, { savedConfig: keeper.config, inputs, outputs });
      return valuation;
    } finally {
      await keeper.settle();
    }
  };
  const { files, roster } = config;
  return withOutputFolder(out, work, [...files.configs, ...files.tables, ...roster.entries.map(({ file }) => file)]);
}
