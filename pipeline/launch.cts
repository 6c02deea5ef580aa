#!/usr/bin/env node
// Starts the command from its bundle and the bytecode that the build saved. Finding, parsing and compiling some nine
// hundred modules would take longer than valuing a small fund. This file is CommonJS, which Node starts sooner.
import fs = require('node:fs');
import nodeModule = require('node:module');
import path = require('node:path');
import vm = require('node:vm');

/** Runs the command, and returns what saves the bytecode of as much of it as has been used by then. */
function launch(): () => void {
  const filename = path.join(__dirname, '../bundle/cli.cjs');
  // Bytecode suits only the very Node that made it. Any other compiles the source as usual.
  const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const source = `(function (require, exports, __filename, __dirname) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, {
    filename,
    cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
  });
  script.runInThisContext()(nodeModule.createRequire(filename), {}, filename, path.dirname(filename));
  return () => fs.writeFileSync(cache, script.createCachedData());
}

if (require.main === module) launch();

export = launch;
