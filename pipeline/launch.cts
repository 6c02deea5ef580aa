#!/usr/bin/env node
// Starts the command, or one of its workers, from its bundle and the bytecode that the build saved. Finding, parsing and
// compiling some nine hundred modules would take longer than valuing a small fund. It is CommonJS, which starts sooner.
import fs = require('node:fs');
import nodeModule = require('node:module');
import path = require('node:path');
import vm = require('node:vm');
import threads = require('node:worker_threads');

/** Runs a bundle, and returns what saves the bytecode of as much of it as has been used by then. */
function launch(name: 'cli' | 'worker'): () => void {
  const filename = path.join(__dirname, '../bundle', `${name}.cjs`);
  // Bytecode suits only the very Node that made it. Any other compiles the source as usual.
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const source = `(function (require, exports, __filename, __dirname) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, { filename, cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined });
  script.runInThisContext()(nodeModule.createRequire(filename), {}, filename, path.dirname(filename));
  return () => fs.writeFileSync(cache, script.createCachedData());
}

if (require.main === module) launch(threads.isMainThread ? 'cli' : 'worker');

export = launch;
