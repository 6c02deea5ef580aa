import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { built } from '../../../support/build.js';
import { folderWith } from '../../../support/files.js';

// writer.mjs imports from the build.
built();

export const RECORD = '.lastro-files.json';
export const OLD = { 'members.csv': 'old', 'rejected.csv': 'old', 'trace/1.csv': 'old' };
export const NEW = { 'members.csv': 'new', 'trace/2.csv': 'new' };

export const command = (options) => [join(import.meta.dirname, 'writer.mjs'), JSON.stringify(options)];
export const run = (options, cwd) => spawnSync(process.execPath, command(options), { encoding: 'utf8', cwd });

export function succeed(options, cwd) {
  expect(run(options, cwd)).toMatchObject({ status: 0, stderr: '' });
}

/** Starts a run, and resolves once it has written its files or has ended. */
export async function start(options) {
  const child = spawn(process.execPath, command(options));
  onTestFinished(() => child.kill('SIGKILL'));
  const ended = once(child, 'exit');
  const writing = await Promise.race([once(child.stdout, 'data').then(() => true), ended.then(() => false)]);
  return { child, ended, writing };
}

/** The text of every file in a folder, hidden ones too, but for the record. */
export function contents(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name !== RECORD);
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** A folder `out` that holds the results of an earlier run, among the user's own files. */
export function afterOneRun(own = {}) {
  const root = folderWith(Object.fromEntries(Object.entries(own).map(([name, text]) => [`out/${name}`, text])));
  const dir = join(root, 'out');
  succeed({ dir, files: OLD });
  return { root, dir };
}
