import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

const project = (...parts) => resolve(import.meta.dirname, '../..', ...parts);
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const LOCK = project('out/test-build.lock');
/** The last file that a build writes. */
const LAST = project('dist/bundle/comparison-worker.cjs');

let isFresh = false;

/** A path in `dist`, which is built first if the source is newer. The command and the workers run from there. */
export function built(...parts) {
  if (!isFresh) alone(() => isStale() && build());
  isFresh = true;
  return project('dist', ...parts);
}

function isStale() {
  const sources = ['src', 'pipeline'].flatMap((folder) =>
    readdirSync(project(folder), { recursive: true }).map((name) => project(folder, name)),
  );
  return Math.max(...[...sources, project('rolldown.config.js')].map(changedAt)) > changedAt(LAST);
}

/** Without checking types, which is most of the time of `npm run build`. */
function build() {
  const run = (tool, ...args) =>
    execFileSync(process.execPath, [project('node_modules', tool), ...args], { cwd: project(), encoding: 'utf8' });
  run('typescript/bin/tsc', '--noCheck');
  run('rolldown/bin/cli.mjs', '--config');
}

/** Test files run in several processes. One builds, and the others wait for it. */
function alone(work) {
  mkdirSync(project('out'), { recursive: true });
  while (!tookLock()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  try {
    work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

function tookLock() {
  try {
    writeFileSync(LOCK, `${process.pid}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  try {
    process.kill(Number(readFileSync(LOCK, 'utf8')), 0);
  } catch (error) {
    // Its holder was interrupted.
    if (error.code === 'ESRCH') rmSync(LOCK, { force: true });
  }
  return false;
}
