// Preloaded into the real command, to give it the faults of Node on Windows. The variable DRIVE is a drive's root.
const fs = require('node:fs');
const path = require('node:path');
const process = require('node:process');

function fail(code, syscall) {
  throw Object.assign(new Error(code), { code, syscall });
}

function replace(owner, name, fault) {
  const original = owner[name];
  owner[name] = (...given) => fault(() => original(...given), ...given);
}

replace(fs, 'mkdirSync', (go, folder) => (path.resolve(folder) === process.env.DRIVE ? fail('EPERM', 'mkdir') : go()));

// As in Node 23 to 24.13.0.
replace(fs, 'rmSync', (go, file) => (/\P{ASCII}/u.test(file) ? undefined : go()));

// As on a virtual drive.
replace(fs.realpathSync, 'native', () => fail('EISDIR', 'realpath'));
replace(fs.promises, 'realpath', async () => fail('EISDIR', 'realpath'));

// An antivirus holds every file when it is first moved or removed.
const scanned = new Set();
for (const name of ['renameSync', 'unlinkSync']) {
  replace(fs, name, (go, file) => (scanned.has(file) ? go() : (scanned.add(file), fail('EBUSY', name))));
}

require('node:module').syncBuiltinESMExports();
