import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import type { Config } from '../config/load.js';
import type { Mapping } from '../config/mapping.js';
import { mapPaths } from '../config/paths.js';
import { RunFailure } from '../failure.js';
import { fingerprintOf } from '../output/hashed-file.js';
import { attempt, isWithin } from '../output/paths.js';
import type { InputRecord } from './manifest.js';

export const BUNDLED_FOLDER = 'inputs/bundled-tables';

/** Copies a run's inputs into its folder, each under its own name, which can say what status its members have. */
export class InputKeeper {
  /** The config, with paths that lead from `inputs` to the copies. */
  readonly config: Mapping;
  /** From each file or folder that the config names to its place under `inputs`. */
  private readonly places = { roster: new Map<string, string>(), table: new Map<string, string>() };
  private readonly rosterStamps = new Map<string, string>();
  private readonly copies = new Map<string, Promise<InputRecord>>();

  constructor(
    private readonly run: Config,
    private readonly folder: string,
  ) {
    this.config = mapPaths({ name: run.name, ...run.settings }, (path, kind) => {
      const [places, absolute] = [this.places[kind], resolve(path)];
      if (!places.has(absolute)) places.set(absolute, posix.join(kind, String(places.size + 1), basename(absolute)));
      return places.get(absolute) as string;
    });
    // A roster that is missing or unreadable is for its reader to report.
    for (const path of this.places.roster.keys()) attempt(() => this.stamp(path));
  }

  /** Starts on the roster files, so that a large one is copied while it is valued. */
  start(): void {
    for (const path of this.places.roster.keys())
      if (this.rosterStamps.has(path)) this.keepRoster(path).catch(() => {});
  }

  /** @param rosterFiles Those that were read, from folders too. */
  async finish(rosterFiles: string[]): Promise<InputRecord[]> {
    const { configs, tables } = this.run.files;
    const rosters = [...new Set(rosterFiles.map((file) => resolve(file)))];
    const records = await Promise.all([
      ...configs.map((file, index) => this.keep('config', file, `inputs/config/${index + 1}/${basename(file)}`)),
      ...tables.map((file) => this.keepTable(file)),
      ...rosters.flatMap((file) => this.rosterPlaces(file).map((place) => this.keep('roster', file, place))),
    ]);
    const changed = rosters.find(
      (file) => this.rosterStamps.has(file) && this.rosterStamps.get(file) !== stampOf(file),
    );
    if (changed) throw new RunFailure(`${changed} changed while it was being read. Run again once it is complete.`);
    return records;
  }

  /** Waits for copies under way, so that nothing is writing when a failed run's folder is cleared. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.copies.values());
  }

  private stamp(path: string): void {
    const files = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
    for (const file of files) attempt(() => statSync(file).isFile() && this.rosterStamps.set(file, stampOf(file)));
  }

  private keepRoster(path: string): Promise<InputRecord> {
    return this.keep('roster', path, `inputs/${this.places.roster.get(path)}`);
  }

  /** More than one, if the config names both a folder and a file in it. */
  private rosterPlaces(file: string): string[] {
    const named = [...this.places.roster].filter(([path]) => path === file || isWithin(path, file));
    return named.map(([path, place]) => posix.join('inputs', place, ...relative(path, file).split(sep)));
  }

  private keepTable(file: string): Promise<InputRecord> {
    const place = this.places.table.get(file);
    return place
      ? this.keep('table', file, `inputs/${place}`)
      : this.keep('bundled-table', file, `${BUNDLED_FOLDER}/${basename(file)}`);
  }

  private keep(kind: InputRecord['kind'], source: string, file: string): Promise<InputRecord> {
    const copy = async (): Promise<InputRecord> => {
      const kept = kind !== 'roster' || this.run.settings.keep_roster;
      const target = join(this.folder, file);
      if (kept) mkdirSync(dirname(target), { recursive: true });
      const fingerprint = await fingerprintOf(source, kept ? target : undefined);
      return { kind, name: basename(source), file, kept, source: kept ? undefined : source, ...fingerprint };
    };
    if (!this.copies.has(file)) this.copies.set(file, copy());
    return this.copies.get(file) as Promise<InputRecord>;
  }
}

function stampOf(file: string): string {
  const { ino, size, mtimeMs } = statSync(file);
  return [ino, size, mtimeMs].join();
}
