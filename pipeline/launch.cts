#!/usr/bin/env node
// Starts the command, or one of its workers, from a bundle and the bytecode that the build saved. Finding, parsing and
// compiling some nine hundred modules would take longer than valuing a small fund. This file is CommonJS, which Node
// starts sooner.
import fs = require('node:fs');
import nodeModule = require('node:module');
import path = require('node:path');
import vm = require('node:vm');
import threads = require('node:worker_threads');

/** @returns What runs the bundle, and what saves the bytecode of as much of it as has been compiled by then. */
function load(bundle: string): { run(): void; save(): void } {
  const filename = path.join(__dirname, `../bundle/${bundle}.cjs`);
  // Bytecode suits only the very Node that made it. Any other compiles the source as usual.
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const source = `(function (require, exports, __filename, __dirname) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, {
    filename,
    cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
  });
  return {
    run: () => script.runInThisContext()(nodeModule.createRequire(filename), {}, filename, path.dirname(filename)),
    save: () => fs.writeFileSync(cache, script.createCachedData()),
  };
}

if (require.main === module) load(threads.isMainThread ? 'cli' : threads.workerData).run();

export = load;
