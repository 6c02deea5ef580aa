import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Mapping } from './mapping.js';

export const FORMAT_1_SETTINGS = { method_version: 1, input_version: 1 };

/**
 * What the config saved in an earlier release's run folder means, and could not say. It holds wherever that config is
 * read, so that the run keeps its figures when it is verified, compared, explained or repeated.
 */
export function impliedSettings(file: string): Mapping {
  const folder = dirname(resolve(file));
  const manifest = join(dirname(folder), 'manifest.json');
  if (basename(file) !== 'valuation.json' || basename(folder) !== 'inputs' || !existsSync(manifest)) return {};
  try {
    const { format, product } = JSON.parse(readFileSync(manifest, 'utf8'));
    return format === 1 && product.name === 'lastro' ? FORMAT_1_SETTINGS : {};
  } catch {
    // Then it is no run folder, and the commands that open one say so.
    return {};
  }
}
