import { basename, posix, relative, resolve, sep } from 'node:path';
import type { Config } from '../load.js';
import type { Mapping } from '../mapping.js';
import { mapPaths } from '../paths.js';
import { fingerprintOf } from '../../../io/output/hashed-file.js';
import { isFolder, isWithin } from '../../../io/output/paths.js';
import { packagePath } from '../../../io/package-path.js';
import { planRoster } from '../../roster/layout/plan-roster.js';
import type { InputRecord } from '../../../io/run-folder/manifest.js';

/** An input: where it is read from, and its place in the run folder. */
export interface Input extends Pick<InputRecord, 'kind' | 'file' | 'kept'> {
  source: string;
}

/** Gives each input a place under its own name, which can say what status its members have. */
export class InputPlaces {
  /** The config, with paths that lead from `inputs` to the copies. */
  readonly config: Mapping;
  /** From each file or folder that the config names to its place under `inputs`. */
  private readonly places = { roster: new Map<string, string>(), table: new Map<string, string>() };

  constructor(private readonly run: Config) {
    this.config = mapPaths({ name: run.name, ...run.settings }, (path, kind) => {
      const [places, absolute] = [this.places[kind], resolve(path)];
      if (!places.has(absolute)) places.set(absolute, posix.join(kind, String(places.size + 1), basename(absolute)));
      return places.get(absolute) as string;
    });
  }

  /** The files and folders that the config names as its roster. */
  rosterPaths(): string[] {
    return [...this.places.roster.keys()];
  }

  /** @param rosterFiles Those that are read, from folders too. */
  inputs(rosterFiles: string[]): Input[] {
    const { configs, tables } = this.run.files;
    return [
      ...configs.map((source, index) => copied('config', source, `config/${index + 1}/${basename(source)}`)),
      ...tables.flatMap((source) => this.table(source)),
      ...[...new Set(rosterFiles.map((file) => resolve(file)))].flatMap((source) => this.roster(source)),
    ];
  }

  /** More than one, if the config names both a folder and a file in it. */
  private roster(source: string): Input[] {
    return [...this.places.roster]
      .filter(([path]) => isWithin(path, source))
      .map(([path, place]) => ({
        ...copied('roster', source, posix.join(place, ...relative(path, source).split(sep))),
        kept: this.run.settings.keep_roster,
      }));
  }

  /** Two, for a bundled table that the config names by its path and perhaps by its id too. */
  private table(source: string): Input[] {
    const place = this.places.table.get(source);
    const isBundled = !place || isWithin(packagePath('tables'), source);
    return [
      ...(place ? [copied('table', source, place)] : []),
      ...(isBundled ? [copied('bundled-table', source, `bundled-tables/${basename(source)}`)] : []),
    ];
  }
}

function copied(kind: Input['kind'], source: string, place: string): Input {
  return { kind, source, file: `inputs/${place}`, kept: true };
}

/** Hashes an input for the manifest, and copies it to `copy` if that is given. */
export async function recordOf(
  { kind, source, file, kept }: Input,
  copy?: string,
  signal?: AbortSignal,
): Promise<InputRecord> {
  const fingerprint = await fingerprintOf(source, copy, signal);
  return { kind, name: basename(source), file, kept, source: kept ? undefined : source, ...fingerprint };
}

/** The roster files that a run would read now, with those that it could not open. */
export async function rosterFilesOf({ roster }: Config): Promise<string[]> {
  const named = roster.entries.map(({ file }) => file);
  if (!named.some(isFolder)) return named;
  const { files, log } = await planRoster(roster);
  const faulty = log.faults.flatMap(({ file }) => file ?? []);
  return [...new Set([...files, ...faulty.filter((file) => named.some((folder) => isWithin(folder, file)))])];
}
