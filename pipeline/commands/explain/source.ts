import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ExplainFlags } from './command.js';
import type { Config } from '../../stages/config/load.js';
import { remove } from '../../io/output/file-system.js';
import { withCleanUp } from '../../io/output/interruption.js';
import { refuse } from '../../messages/problems.js';
import { gatherRoster } from '../../io/run-folder/gather-roster.js';
import { isOwnVersion, readManifest } from '../../io/run-folder/manifest.js';
import { openRun } from '../../stages/config/saved/open-run.js';
import { statedLanguage } from '../../stages/config/stated-language.js';
import { followConfig } from '../terminal.js';
import { say } from '../../messages/catalogue.js';

/** What a member is explained from. */
export interface Source {
  config: Config;
  /** For a roster that a run left out: from the passing copy that is read, to the file that the run read. */
  originals: Map<string | undefined, string>;
}

/** A run folder is explained as it was valued. `--roster` can only say where a roster that it left out is now. */
export function withRun(flags: ExplainFlags, work: (source: Source) => Promise<number>): Promise<number> {
  followConfig(statedLanguage(flags.config));
  const manifest = readManifest(flags.config);
  if (flags.date !== undefined) {
    refuse({ column: '--date', ...say.explain.dateOfRun() });
  }
  const scratch = mkdtempSync(join(tmpdir(), 'lastro-explain-'));
  const opened = async (): Promise<number> => {
    const gathered = await gatherRoster(manifest, [flags.roster ?? []].flat(), scratch);
    const { config } = await openRun(flags.config, gathered);
    if (!isOwnVersion(manifest)) {
      config.warnings.push({ severity: 'warning', ...say.explain.otherVersion({ version: manifest.product.version }) });
    }
    const originals: Source['originals'] = new Map();
    for (const [index, { source }] of manifest.inputs.entries())
      if (source !== undefined) originals.set(gathered.inputs[index].source, source);
    return work({ config, originals });
  };
  return withCleanUp(opened, () => remove(scratch));
}
