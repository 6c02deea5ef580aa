// The build's last step: values the example fund, and saves the bytecode that this took for `launch` to start from.
import fs = require('node:fs');
import os = require('node:os');
import path = require('node:path');
import v8 = require('node:v8');
import threads = require('node:worker_threads');
import launch = require('./launch.cjs');

if (threads.isMainThread) {
  const out = fs.mkdtempSync(path.join(os.tmpdir(), 'lastro-build-'));
  new threads.Worker(__filename).on('exit', () => {
    process.argv.push('value', path.join(__dirname, '../../config/example.yaml'), '--out', out, '--quiet');
    const save = launch('cli');
    process.on('exit', () => {
      fs.rmSync(out, { recursive: true });
      save();
    });
  });
} else {
  // A worker uses nearly all of its code, so all is compiled. The flag must be back before the bytecode is saved.
  v8.setFlagsFromString('--no-lazy');
  const save = launch('worker');
  v8.setFlagsFromString('--lazy');
  save();
  process.exit();
}
