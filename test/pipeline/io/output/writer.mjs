// A small run, as a real process: writes `files` to `dir`, meeting the faults that its JSON argument asks for.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { setInterval } from 'node:timers';
import { withOutputFolder, writeWhole } from '../../../../dist/pipeline/io/output/output-folder.js';
import { blockUntilInputEnds } from '../../../support/block.cjs';

const { dir, file, files = {}, then, fault, unprivileged, inputs } = JSON.parse(process.argv[2]);
const NOBODY = 65534;
if (unprivileged && process.getuid() === 0) {
  process.setgid(NOBODY);
  process.setuid(NOBODY);
}

let steps = 0;
let held;
// No test needs the pauses between tries.
Atomics.wait = () => 'timed-out';
for (const syscall of fault?.calls ?? []) {
  const original = fs[syscall];
  fs[syscall] = (...args) => {
    const isDue = ++steps === fault.step;
    if (fault.code) {
      // The file stays held, for `times` tries or for good.
      if (isDue) held = { path: args[0], times: fault.times ?? Infinity };
      if (args[0] === held?.path && held.times-- > 0)
        throw Object.assign(new Error(fault.code), { code: fault.code, syscall });
    } else if (isDue) {
      if (fault.save) fs.writeFileSync(fault.save, 'saved late');
      else process.kill(process.pid, fault.signal);
    }
    return original(...args);
  };
}
syncBuiltinESMExports();

async function finish() {
  fs.writeSync(1, `${process.pid}\n`);
  if (then === 'throw') throw new Error('broken');
  if (then === 'exit') process.exit(7);
  if (then === 'die') process.kill(process.pid, 'SIGKILL');
  if (then === 'block') blockUntilInputEnds();
  if (then === 'wait') await new Promise(() => setInterval(() => {}, 1000));
}

async function fill(staging) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(staging, name)), { recursive: true });
    fs.writeFileSync(join(staging, name), text);
  }
  await finish();
}

try {
  if (file) await writeWhole(file, (temporary) => fs.promises.writeFile(temporary, 'new').then(finish));
  else await withOutputFolder(dir, fill, inputs);
} catch (error) {
  fs.writeSync(2, `${error.name}: ${error.message}`);
  process.exitCode = 1;
}
