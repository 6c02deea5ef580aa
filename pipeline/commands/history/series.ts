import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readLayers } from '../../stages/config/inherit.js';
import type { Layer } from '../../stages/config/layer.js';
import type { Overrides } from '../../stages/config/load.js';
import { merge } from '../../stages/config/merge.js';
import { isoDate } from '../../stages/config/schema.js';
import { LANGUAGES, type Language } from '../../../src/language.js';
import { filesAt } from '../../io/output/paths.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import { statedLanguage } from '../../stages/config/stated-language.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/catalogue.js';

/** One valuation of a series. */
export interface Entry {
  /** The config or roster that gives the date. */
  source: string;
  /** Unknown if the config cannot be read, or the roster's name is ambiguous. */
  date?: string;
  config: string;
  overrides: Overrides;
  /** Set if the run's assets are those of another date, so that the trend must not show them. */
  hasForeignAssets?: boolean;
  /** With an error among them, it is not valued. */
  problems: Problem[];
}

export interface Series {
  /** By date, and then those that have none. */
  entries: Entry[];
  /** Of the reports. */
  language: Language;
  statedLanguage?: Language;
  name?: string;
}

/** What a config says of its place in a series. It is read without checks, so that a faulty year still has its date. */
export interface Outline {
  file: string;
  layers: Layer[];
  date?: string;
  hasDate: boolean;
  hasRoster: boolean;
  language?: Language;
  name?: string;
  /** Of a file that cannot be read at all, which then has no layers. */
  problems: Problem[];
}

export function outlineOf(file: string): Outline {
  try {
    return { file, ...outlineOfLayers(readLayers(file)), problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      file,
      layers: [],
      hasDate: false,
      hasRoster: false,
      language: statedLanguage(file),
      problems: error.problems,
    };
  }
}

function outlineOfLayers(layers: Layer[]): Omit<Outline, 'file' | 'problems'> {
  const data = layers.map((layer) => layer.data).reduce((base, changes) => merge(base, changes));
  return {
    layers,
    date: isoDate.safeParse(data.valuation_date).data,
    hasDate: data.valuation_date !== undefined,
    hasRoster: data.roster !== undefined,
    language: LANGUAGES.find((language) => language === data.language),
    name: data.name?.toString(),
  };
}

/** The file that sets a key, and the valuation date in force in that file. */
export function originOf({ layers }: Outline, key: string): { file: string; date?: string } | undefined {
  const index = layers.findLastIndex(({ data }) => key in data);
  if (index < 0 || layers[index].data[key] === null) return undefined;
  return { file: layers[index].file, date: outlineOfLayers(layers.slice(0, index + 1)).date };
}

/** A mistyped path must not leave a report in which every date is stale. */
export function requirePaths(paths: string[]): void {
  const file = paths.find((path) => !existsSync(path));
  if (file !== undefined) refuse({ file, ...say.history.noSuchPath() });
}

/** Names that start with ~$ are Excel's locks on open workbooks. */
export function visibleIn(folder: string): string[] {
  return filesAt(folder)
    .filter((path) => !/^(?:\.|~\$)/.test(basename(path)))
    .sort();
}

/** Sorts by date, and fails those that share one: there is no telling which is meant. */
export function inOrder(entries: Entry[], clash: (details: { twin: string; date: string }) => Message): Entry[] {
  const checked = entries.map((entry): Entry => {
    const twin = entries.find((other) => other !== entry && other.date === entry.date);
    if (!twin || entry.date === undefined) return entry;
    const said = clash({ twin: twin.source, date: entry.date });
    return { ...entry, problems: [{ severity: 'error', file: entry.source, ...said }] };
  });
  return checked.sort(byDate);
}

export function byDate({ date: one = '~' }: { date?: string }, { date: other = '~' }: { date?: string }): number {
  return Number(one > other) - Number(one < other);
}
