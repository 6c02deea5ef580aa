import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { CLI } from './cli.js';
import { project } from './files.js';

/** An environment in which the command meets a fault of `inject.cjs`. */
export const meeting = (fault, nodeOptions = '') => ({
  ...process.env,
  FAULT: JSON.stringify(fault),
  NODE_OPTIONS: `--require ${JSON.stringify(project('test/support/inject.cjs'))} ${nodeOptions}`,
});

/** Starts the command, and resolves once it has reached its fault. `resume` ends a pause. */
export async function startUntil(fault, args, cwd) {
  const child = spawn(process.execPath, [CLI, ...args, '--quiet'], { cwd, env: meeting(fault) });
  onTestFinished(() => child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, stderr }));
  expect(await Promise.race([once(child.stdout, 'data').then(String), ended])).toBe('reached\n');
  return { child, ended, resume: () => (child.stdin.end(), ended) };
}

/** Runs the command under one of the shell's limits, such as `-f 8`. */
export const underLimit = (limit, args, options) =>
  spawnSync('sh', ['-c', `ulimit ${limit}; exec "$@"`, 'sh', process.execPath, CLI, ...args], {
    encoding: 'utf8',
    ...options,
  });
