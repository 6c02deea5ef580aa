import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lastro } from '../../support/cli.js';
import { meeting } from '../../support/faults.js';
import { pensioners, snapshot } from '../../support/small-fund.js';
import { afterOneRun, VALUE } from './fund.js';

// It takes several chunks, so a worker that fails at its second has given part of a total.
const ROSTER = pensioners(...Array(100_000).fill(1000));

test.each([
  ['throws', { worker: 2, action: 'throw' }, 'A worker failed: broken'],
  ['exits', { worker: 2, action: 'exit' }, 'A worker exited unexpectedly'],
  ['runs out of memory', { worker: 2, action: 'hoard' }, 'A worker ran out of memory'],
  ['cannot start', { worker: 'start' }, 'A worker could not start'],
])('a worker that %s ends the run with one message and no total', (_, fault, message) => {
  const cwd = afterOneRun();
  writeFileSync(join(cwd, 'roster.csv'), ROSTER);
  const before = snapshot(cwd);
  const env = meeting(fault, '--max-old-space-size=128');
  const { status, stdout, stderr } = lastro([...VALUE, '--workers', '2', '--json'], { cwd, env, timeout: 120_000 });
  expect([status, stderr]).toEqual([1, expect.stringMatching(`^error: ${message}.*\n$`)]);
  expect(JSON.parse(stdout)).toEqual({ exit_status: 1, problems: [expect.objectContaining({ severity: 'error' })] });
  expect(snapshot(cwd)).toEqual(before);
});
