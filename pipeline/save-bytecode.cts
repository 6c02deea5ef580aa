// The build's last step: values the example fund, and saves the bytecode that this took for `launch` to start from.
import fs = require('node:fs');
import os = require('node:os');
import path = require('node:path');
import launch = require('./launch.cjs');

const out = fs.mkdtempSync(path.join(os.tmpdir(), 'lastro-build-'));
process.argv.push('value', path.join(__dirname, '../../config/example.yaml'), '--out', out, '--quiet');
const save = launch();
process.on('exit', () => {
  // eslint-disable-next-line no-restricted-syntax -- At worst a temporary folder stays.
  fs.rmSync(out, { recursive: true });
  save();
});
