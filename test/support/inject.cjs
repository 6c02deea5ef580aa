// Preloaded into the real command and its workers, to bring about the fault that the variable FAULT describes.
const fs = require('node:fs');
const process = require('node:process');
const threads = require('node:worker_threads');
const { blockUntilInputEnds } = require('./block.cjs');

const { writing, worker, action } = JSON.parse(process.env.FAULT);

const announce = () => fs.writeSync(1, 'reached\n');

const ACTIONS = {
  kill: () => void process.kill(process.pid, 'SIGKILL'),
  pause: () => void (announce(), blockUntilInputEnds()),
  // Every write to this device fails as on a full disk.
  fill: () => '/dev/full',
  throw() {
    throw new Error('broken');
  },
  exit: () => process.exit(0),
  hoard() {
    for (const all = []; ;) all.push(Array(10_000).fill(1));
  },
  spin() {
    for (announce(); ;);
  },
};

// `writing` is a pattern for the path of a file. The action comes just before it is written.
if (writing && threads.isMainThread) {
  const calls = [
    [fs, 'writeFileSync'],
    [fs, 'openSync'],
    [fs.promises, 'writeFile'],
    [fs.promises, 'open'],
  ];
  let met = 0;
  for (const [owner, name] of calls) {
    const original = owner[name];
    owner[name] = (path, ...rest) => {
      const isWrite = name.startsWith('write') || rest[0] === 'w';
      const isDue = isWrite && new RegExp(writing).test(path) && met++ === 0;
      return original((isDue && ACTIONS[action]()) || path, ...rest);
    };
  }
  require('node:module').syncBuiltinESMExports();
}

// `worker` is "start", or the number of the reply that a worker never gives.
if (worker && !threads.isMainThread) {
  if (worker === 'start') require('./lost-module.js');
  const reply = threads.parentPort.postMessage.bind(threads.parentPort);
  let replies = 0;
  threads.parentPort.postMessage = (...message) => (++replies === worker ? ACTIONS[action]() : reply(...message));
}
