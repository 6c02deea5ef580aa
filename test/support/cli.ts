import { spawnSync } from 'node:child_process';
import { built } from './build.js';

export const CLI = built('pipeline/launch.cjs');

/** Runs the built command, and returns its `status`, `stdout` and `stderr`. */
export const lastro = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
