import { spawnSync } from 'node:child_process';
import { built } from './build.js';

// Messages follow the locale, and the developer's must not decide a test. Every process that a test starts inherits this.
process.env.LC_ALL = 'C.UTF-8';

export const CLI = built('pipeline/launch.cjs');

/** Runs the built command, and returns its `status`, `stdout` and `stderr`. */
export const lastro = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
