import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Config } from '../load.js';
import type { Mapping } from '../mapping.js';
import { RunFailure } from '../../../messages/failure.js';
import { makeFolder } from '../../../io/output/file-system.js';
import { attempt, filesAt } from '../../../io/output/paths.js';
import { InputPlaces, recordOf, type Input } from './input-places.js';
import type { InputRecord } from '../../../io/run-folder/manifest.js';
import { say } from '../../../messages/catalogue.js';

/** Copies a run's inputs into its folder, and makes sure that the copies are of what the run read. */
export class InputKeeper {
  /** The config, with paths that lead from `inputs` to the copies. */
  readonly config: Mapping;
  private readonly places: InputPlaces;
  private readonly stamps: Map<string, string | undefined>;
  private readonly copies = new Map<string, Promise<InputRecord>>();
  private readonly stopping = new AbortController();

  constructor(
    run: Config,
    private readonly folder: string,
  ) {
    this.places = new InputPlaces(run);
    this.config = this.places.config;
    const inputs = this.places.inputs(this.places.rosterPaths().flatMap(filesAt));
    this.stamps = new Map(inputs.map(({ source }) => [source, stampOf(source)]));
  }

  /** So that a large roster is copied while it is valued. */
  start(rosterFiles: string[]): void {
    for (const input of this.places.inputs(rosterFiles)) this.keep(input).catch(() => {});
  }

  /** @param rosterFiles Those that were read, from folders too. */
  async finish(rosterFiles: string[]): Promise<InputRecord[]> {
    const inputs = this.places.inputs(rosterFiles);
    const records = await Promise.all(inputs.map((input) => this.keep(input)));
    const changed = inputs.find(({ source }) => this.stamps.get(source) !== stampOf(source));
    if (changed) throw new RunFailure(say.system.inputChanged({ file: changed.source }));
    return records;
  }

  /** Stops any copy under way, so that nothing is writing when a failed run's folder is cleared. */
  async settle(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled(this.copies.values());
  }

  private keep(input: Input): Promise<InputRecord> {
    const copy = async (): Promise<InputRecord> => {
      if (!input.kept) return recordOf(input, undefined, this.stopping.signal);
      const target = join(this.folder, input.file);
      makeFolder(dirname(target));
      return recordOf(input, target, this.stopping.signal);
    };
    if (!this.copies.has(input.file)) this.copies.set(input.file, copy());
    return this.copies.get(input.file) as Promise<InputRecord>;
  }
}

function stampOf(file: string): string | undefined {
  let stamp: string | undefined;
  attempt(() => {
    const { ino, size, mtimeMs } = statSync(file);
    stamp = [ino, size, mtimeMs].join();
  });
  return stamp;
}
