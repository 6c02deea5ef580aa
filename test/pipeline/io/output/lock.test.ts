import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { afterOneRun, command, contents, NEW, run, start, succeed } from './writer.js';

const onLinux = test.runIf(process.platform === 'linux');
const claimIn = (root) => fs.readdirSync(root).find((name) => name !== 'out');
const age = (path) => fs.utimesSync(path, 0, 0);
const [PID, MACHINE] = [2, 3];

/** Changes one part of the name of the claim in a folder, and returns its new path. */
function disguise(root, part, value) {
  const path = join(root, claimIn(root).split('-').with(part, value).join('-'));
  fs.renameSync(join(root, claimIn(root)), path);
  return path;
}

onLinux('a busy holder keeps its lock, however old and by whatever path', async () => {
  const { root, dir } = afterOneRun();
  const { child, ended } = await start({ dir, files: NEW, then: 'block' });
  age(join(root, claimIn(root)));
  fs.symlinkSync('out', join(root, 'link'));
  expect(run({ dir: 'link' }, root).stderr).toContain(`InputError: link: error: Another run (process ${child.pid})`);
  child.stdin.end();
  expect(await ended).toEqual([0, null]);
  expect(contents(dir)).toEqual(NEW);
});

test('of runs that start together, exactly one writes', async () => {
  const { dir } = afterOneRun();
  const runs = await Promise.all([1, 2, 3, 4].map(() => start({ dir, files: NEW, then: 'wait' })));
  expect(runs.filter(({ writing }) => writing)).toHaveLength(1);
});

onLinux('a reused pid does not block', () => {
  const { root, dir } = afterOneRun();
  run({ dir, then: 'die' });
  disguise(root, PID, process.pid);
  succeed({ dir, files: NEW });
  expect(fs.readdirSync(root)).toEqual(['out']);
});

onLinux('a zombie does not block', async () => {
  const { dir } = afterOneRun();
  const parent = spawn('sh', ['-c', '"$@" & exec sleep 100', 'sh', process.execPath, ...command({ dir, then: 'die' })]);
  onTestFinished(() => parent.kill());
  const pid = Number(await once(parent.stdout, 'data'));
  await expect.poll(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8'), { timeout: 60_000 }).toContain(') Z ');
  succeed({ dir, files: NEW });
});

test("another machine's lock holds until it has gone unrenewed", () => {
  const { root, dir } = afterOneRun();
  run({ dir, then: 'die' });
  const claim = disguise(root, MACHINE, 'elsewhere');
  expect(run({ dir }).stderr).toMatch(/Another run.*lapses within 10 minutes/);
  age(claim);
  succeed({ dir, files: NEW });
});

test('a run whose lock was removed publishes nothing', async () => {
  const { root, dir } = afterOneRun();
  const { child, ended } = await start({ dir, files: { stale: 'stale' }, then: 'block' });
  fs.rmSync(join(root, claimIn(root), 'held'), { recursive: true });
  child.stdin.end();
  expect(await ended).toEqual([1, null]);
  expect(contents(dir)).not.toHaveProperty('stale');
});
