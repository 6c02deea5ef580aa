// The build's last step: saves the bytecode for `launch` to start from. The command's is what it takes to value the
// example fund, and a worker's is all of it.
import fs = require('node:fs');
import os = require('node:os');
import path = require('node:path');
import v8 = require('node:v8');
import load = require('./launch.cjs');

v8.setFlagsFromString('--no-lazy');
const workers = ['worker', 'comparison-worker'].map(load);
v8.setFlagsFromString('--lazy');
for (const worker of workers) worker.save();

const out = fs.mkdtempSync(path.join(os.tmpdir(), 'lastro-build-'));
process.argv.push('value', path.join(__dirname, '../../config/example.yaml'), '--out', out, '--quiet');
const command = load('cli');
command.run();
process.on('exit', () => {
  // eslint-disable-next-line no-restricted-syntax -- At worst a temporary folder stays.
  fs.rmSync(out, { recursive: true });
  command.save();
});
