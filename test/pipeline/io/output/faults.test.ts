import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../support/files.js';
import { afterOneRun, contents, NEW, OLD, RECORD, run, start, succeed } from './writer.js';

describe.each([
  ['a folder of results alone', {}],
  ["a folder shared with the user's files", { 'trace/mine.txt': 'mine' }],
])('%s', (_, own) => {
  const [before, after] = [OLD, NEW].map((files) => ({ ...own, ...files }));

  test('is whole after a kill at any step, once the next run has started', () => {
    const original = afterOneRun(own).root;
    const outcomes = new Set();
    for (let step = 1; ; step++) {
      const root = folderWith();
      const dir = join(root, 'out');
      fs.cpSync(original, root, { recursive: true });
      const fault = { calls: ['mkdirSync', 'renameSync', 'unlinkSync'], step, signal: 'SIGKILL' };
      if (run({ dir, files: NEW, fault }).status === 0) break;
      if (fs.existsSync(join(dir, RECORD))) expect([before, after]).toContainEqual(contents(dir));
      expect(run({ dir, then: 'throw' }).stderr).toBe('Error: broken');
      expect([before, after]).toContainEqual(contents(dir));
      expect(fs.readdirSync(root)).toEqual(['out']);
      expect(fs.readdirSync(dir).filter((name) => name.startsWith('.'))).toEqual([RECORD]);
      outcomes.add(contents(dir)['members.csv']);
    }
    expect([...outcomes]).toEqual(['old', 'new']);
  });

  test('is put back when any move is blocked, as by a workbook open in Excel', () => {
    const { root, dir } = afterOneRun(own);
    let step = 2;
    for (; ; step++) {
      const { status, stderr } = run({ dir, files: NEW, fault: { calls: ['renameSync'], step, code: 'EBUSY' } });
      if (status === 0) break;
      expect(stderr).toMatch(/^RunFailure: .*out.*Close it in Excel/);
      expect(contents(dir)).toEqual(before);
      expect(fs.readdirSync(root)).toEqual(['out']);
    }
    expect(step).toBeGreaterThan(4);
  });

  test('is replaced though any one file is held for a moment, as by an antivirus', () => {
    const { root, dir } = afterOneRun(own);
    for (const [step, code] of [
      [2, 'EPERM'],
      [3, 'EBUSY'],
      [4, 'EACCES'],
      [5, 'EPERM'],
      [6, 'EBUSY'],
      [9, 'EPERM'],
    ]) {
      const files = step % 2 ? NEW : OLD;
      succeed({ dir, files, fault: { calls: ['renameSync', 'unlinkSync'], step, code, times: 3 } });
      expect(contents(dir)).toEqual({ ...own, ...files });
      expect(fs.readdirSync(root)).toEqual(['out']);
    }
  });

  test('is finished before a signal that comes during publishing takes effect', () => {
    const { root, dir } = afterOneRun(own);
    const fault = { calls: ['renameSync'], step: 4, signal: 'SIGTERM' };
    expect(run({ dir, files: NEW, fault }).signal).toBe('SIGTERM');
    expect(contents(dir)).toEqual(after);
    expect(fs.readdirSync(root)).toEqual(['out']);
  });
});

test('results are recovered into a folder that a script has made again', () => {
  const { dir } = afterOneRun();
  run({ dir, files: NEW, fault: { calls: ['renameSync'], step: 4, signal: 'SIGKILL' } });
  fs.mkdirSync(dir);
  fs.writeFileSync(join(dir, 'log'), 'mine');
  run({ dir, then: 'throw' });
  expect(contents(dir)).toEqual({ ...OLD, log: 'mine' });
});

test('an exit in the middle cleans up', () => {
  const root = folderWith();
  expect(run({ dir: join(root, 'a/out'), files: NEW, then: 'exit' }).status).toBe(7);
  expect(fs.readdirSync(root)).toEqual([]);
});

test('a neighbour is neither blocked nor cleared', async () => {
  const root = folderWith();
  const { child, ended } = await start({ dir: join(root, 'one'), files: OLD, then: 'block' });
  succeed({ dir: join(root, 'two'), files: NEW });
  child.stdin.end();
  await ended;
  expect(contents(join(root, 'one'))).toEqual(OLD);
});
