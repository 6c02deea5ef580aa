import { closeSync, existsSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lastro } from '../../support/cli.js';
import { readJson } from '../../support/files.js';
import { pensioners } from '../../support/small-fund.js';
import { fundWith, VALUE } from './fund.js';

const WARNED = { 'roster.csv': pensioners(1000, 2000).replace('p2', 'p1') };
const FAULTY = { 'roster.csv': pensioners(1000, -1) };

describe.each([
  ['a run with a warning', {}, WARNED, 0, /^$/],
  ['a bad config', { economi: {} }, {}, 2, /^fund\.json:1: error: economi/],
  ['a bad row', {}, FAULTY, 2, /^roster\.csv:3: error: benefit/],
  ['a row left out', { on_invalid: 'skip' }, FAULTY, 3, /^roster\.csv:3: error: benefit/],
])('%s', (_, keys, files, expected, errors) => {
  test(`ends with ${expected}, and prints nothing but errors with --quiet`, () => {
    const cwd = fundWith(keys, files);
    const ended = lastro([...VALUE, '--quiet'], { cwd });
    expect(ended).toMatchObject({ status: expected, stdout: '', stderr: expect.stringMatching(errors) });
    expect(existsSync(join(cwd, 'out'))).toBe(expected !== 2);
  });

  test('prints one JSON object with --json, and its problems on standard error too', () => {
    const cwd = fundWith(keys, files);
    const { status, stdout, stderr } = lastro([...VALUE, '--json'], { cwd });
    const result = JSON.parse(stdout);
    expect([status, result.exit_status]).toEqual([expected, expected]);
    expect(stderr).toContain(result.problems[0].message);
    if (expected !== 2) expect(result).toMatchObject(readJson(join(cwd, 'out/summary.json')));
  });
});

test('a mistyped flag ends with 2, in JSON if that was asked for', () => {
  const { status, stdout, stderr } = lastro([...VALUE, '--json', '--wokers', '2'], { cwd: fundWith() });
  expect([status, JSON.parse(stdout).exit_status, stderr]).toEqual([2, 2, expect.stringContaining('wokers')]);
});

test('a run needs no terminal or environment, and logs no control codes', () => {
  const { status, stdout, stderr } = lastro(VALUE, { cwd: fundWith({}, WARNED), env: {}, stdio: ['ignore'] });
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining('5,400.00'),
    expect.stringContaining('warning'),
  ]);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
});

test.runIf(existsSync('/dev/full'))('a result that cannot be printed does not end with 0', () => {
  const full = openSync('/dev/full', 'w');
  const ended = lastro([...VALUE, '--json'], { cwd: fundWith(), stdio: ['ignore', full] });
  closeSync(full);
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringContaining('The disk is full') });
});
