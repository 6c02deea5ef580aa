import { basename } from 'node:path';
import { isFolder, realPath } from '../../io/output/paths.js';
import { refuse, type Problem } from '../../messages/problems.js';
import {
  inOrder,
  originOf,
  outlineOf,
  requirePaths,
  visibleIn,
  type Entry,
  type Outline,
  type Series,
} from './series.js';
import { say } from '../../messages/catalogue.js';

/** One valuation for each config, or each config in a folder, but for a base that the others only extend. */
export function configSeries(paths: string[]): Series {
  requirePaths(paths);
  const files = paths.flatMap((path) => (isFolder(path) ? visibleIn(path).filter(isConfigName) : path));
  const outlines = [...new Map(files.map((file) => [realPath(file), file])).values()].map(outlineOf);
  const valued = outlines.filter((outline) => !isBase(outline, outlines));
  if (valued.length === 0) {
    refuse({ file: paths.join(', '), ...say.history.noConfig() });
  }
  const entries = inOrder(
    valued.map((outline) => entryOf(outline, valued)),
    say.history.configsOfOneDate,
  );
  const latest =
    valued.find(({ file }) => file === entries.findLast(({ date }) => date)?.source) ??
    outlines.find(({ language }) => language);
  return { entries, language: latest?.language ?? 'en', statedLanguage: latest?.language, name: latest?.name };
}

/** `lastro init` puts the schema for editors beside a config. */
function isConfigName(file: string): boolean {
  return /\.(?:ya?ml|json)$/i.test(file) && basename(file) !== 'schema.json' && !isFolder(file);
}

function isBase({ file, layers, date, hasDate, hasRoster }: Outline, all: Outline[]): boolean {
  if (layers.length === 0 || (hasDate && hasRoster)) return false;
  // A config that cannot be read may be the one that extends it.
  const extendsIt = (other: Outline): boolean =>
    other.layers.length === 0
      ? !hasDate
      : other.layers.slice(0, -1).some((layer) => realPath(layer.file) === realPath(file));
  // With a date of its own and no roster it may be a year that lost its roster, unless another has that date too.
  return all.some(extendsIt) && (!hasDate || all.some((other) => other.file !== file && other.date === date));
}

function entryOf(outline: Outline, all: Outline[]): Entry {
  const { file, date } = outline;
  const inherited = (column: 'assets' | 'roster'): Problem[] => {
    const origin = originOf(outline, column);
    if (!origin || date === undefined) return [];
    const isShared = (other: Outline): boolean => other.date !== date && originOf(other, column)?.file === origin.file;
    const isForeign = origin.date === undefined ? all.some(isShared) : origin.date !== date;
    const said = say.history[column === 'assets' ? 'inheritsAssets' : 'inheritsRoster']({
      file: basename(origin.file),
    });
    return isForeign ? [{ severity: 'warning', file, column, ...said }] : [];
  };
  const assets = inherited('assets');
  const problems = [...outline.problems, ...assets, ...inherited('roster')];
  return { source: file, date, config: file, overrides: {}, hasForeignAssets: assets.length > 0, problems };
}
