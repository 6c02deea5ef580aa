import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import type * as Arquero from 'arquero';

let loaded: typeof Arquero | undefined;

/**
 * arquero from its single-file build, which loads in 20 ms where its hundreds of modules take 150. The file is
 * CommonJS inside an ES package: imported in the usual way, it would put itself on `globalThis` instead.
 */
export function loadArquero(): typeof Arquero {
  if (loaded) return loaded;
  const filename = createRequire(import.meta.url).resolve('arquero/dist/arquero.min.js');
  const exports = {};
  compileFunction(readFileSync(filename, 'utf8'), ['exports', 'module'], { filename })(exports, { exports });
  return (loaded = exports as typeof Arquero);
}
