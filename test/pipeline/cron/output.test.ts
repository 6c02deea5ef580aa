import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lastro } from '../../support/cli.js';
import { meeting, startUntil, underLimit } from '../../support/faults.js';
import { readCsv } from '../../support/files.js';
import { snapshot } from '../../support/small-fund.js';
import { afterOneRun, fundWith, VALUE } from './fund.js';

const AGAIN = [...VALUE, '--roster', 'next.csv'];
const pvfbIn = (root) => readCsv(join(root, 'out/members.csv'))[0].pvfb;

describe('the previous results stay, and nothing else is left, after', () => {
  async function expectNoChange(fault) {
    const cwd = afterOneRun();
    const before = snapshot(cwd);
    await fault(cwd);
    expect(snapshot(cwd)).toEqual(before);
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s while the workers are busy', (signal) =>
    expectNoChange(async (cwd) => {
      const { child, ended } = await startUntil({ worker: 1, action: 'spin' }, AGAIN, cwd);
      child.kill(signal);
      expect(await ended).toEqual({ status: null, signal, stderr: '' });
    }),
  );

  test('Ctrl-C while the last file is written', () =>
    expectNoChange(async (cwd) => {
      const { child, resume } = await startUntil({ writing: 'manifest', action: 'pause' }, AGAIN, cwd);
      child.kill('SIGINT');
      expect((await resume()).signal).toBe('SIGINT');
    }));

  test.runIf(fs.existsSync('/dev/full')).each(['members.csv', 'next.csv', 'valuation.xlsx', 'manifest', 'exchange'])(
    'a disk that fills at %s',
    (writing) =>
      expectNoChange((cwd) => {
        const { status, stderr } = lastro([...AGAIN, '--quiet'], { cwd, env: meeting({ writing, action: 'fill' }) });
        expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: out: The disk is full\..*\n$/)]);
      }),
  );

  test('a write that the system cuts short', () =>
    expectNoChange((cwd) => {
      expect(underLimit('-f 8', AGAIN, { cwd })).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('ulimit -f'),
      });
    }));

  test('a re-run on a bad roster', () =>
    expectNoChange((cwd) => expect(lastro([...VALUE, '--roster', 'life.csv'], { cwd }).status).toBe(2)));
});

test.each(['members.csv', 'valuation.xlsx', 'exchange'])(
  'a run killed at %s leaves the previous results, and its lock does not block the next',
  (writing) => {
    const cwd = afterOneRun();
    const [before, names] = [snapshot(join(cwd, 'out')), fs.readdirSync(cwd)];
    expect(lastro(AGAIN, { cwd, env: meeting({ writing, action: 'kill' }) }).signal).toBe('SIGKILL');
    expect(snapshot(join(cwd, 'out'))).toEqual(before);
    expect(fs.readdirSync(cwd)).toHaveLength(names.length + 1);
    expect(lastro(AGAIN, { cwd }).status).toBe(0);
    expect([pvfbIn(cwd), fs.readdirSync(cwd)]).toEqual(['3600.00', names]);
  },
);

test('a first run that is killed leaves no output folder', () => {
  const cwd = fundWith();
  expect(lastro(VALUE, { cwd, env: meeting({ writing: 'manifest', action: 'kill' }) }).signal).toBe('SIGKILL');
  expect(fs.existsSync(join(cwd, 'out'))).toBe(false);
});

test('a second run on the folder is refused, and the first ends unharmed', async () => {
  const cwd = afterOneRun();
  const { child, resume } = await startUntil({ writing: 'summary', action: 'pause' }, AGAIN, cwd);
  expect(lastro(VALUE, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`(process ${child.pid})`),
  });
  expect((await resume()).status).toBe(0);
  expect([pvfbIn(cwd), lastro(['verify', 'out'], { cwd }).status]).toEqual(['3600.00', 0]);
});

test("a re-run removes its own old files, and keeps the user's", () => {
  const cwd = afterOneRun();
  const own = ['out/letter.docx', 'out/inputs/roster/1/notes.txt'];
  for (const name of own) fs.writeFileSync(join(cwd, name), 'mine');
  expect(lastro(AGAIN, { cwd }).status).toBe(0);
  expect(own.map((name) => fs.readFileSync(join(cwd, name), 'utf8'))).toEqual(['mine', 'mine']);
  expect(fs.readdirSync(join(cwd, 'out/inputs/roster/1'))).toEqual(['next.csv', 'notes.txt']);
});

test("a user's file with the name of a result is not replaced", () => {
  const cwd = fundWith({}, { 'out/members.csv': 'mine' });
  const before = snapshot(cwd);
  expect(lastro(VALUE, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('did not write it') });
  expect(snapshot(cwd)).toEqual(before);
});
