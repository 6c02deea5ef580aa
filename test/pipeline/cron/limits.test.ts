import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { underLimit } from '../../support/faults.js';
import { pensioners } from '../../support/small-fund.js';
import { workbookOf } from '../io/run-folder/runs.js';
import { fundWith } from './fund.js';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const amount = (formula, define = {}) => ({
  plan: { define, benefits: { grant: { exit: 'death', form: 'lump-sum', amount: formula } } },
});
const chain = (count, link) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`d${index}`, index ? link(`d${index - 1}`) : 'age']));

/** Runs with 128 MB of heap and 30 seconds of processor time, which no load on the machine can use up. */
function capped(keys, files = {}) {
  const cwd = fundWith(keys, { 'fund.yaml': 'extends: fund.json', ...files });
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=128' };
  const ended = underLimit('-t 30', ['value', 'fund.yaml', '--out', 'out', '--quiet'], { cwd, env });
  return { ...ended, wrote: existsSync(join(cwd, 'out')) };
}

function expectRefusal({ status, stderr, wrote }, message) {
  expect([status, stderr, wrote]).toEqual([2, expect.stringMatching(message), false]);
  expect(stderr.length).toBeLessThan(20_000);
}

test.each([
  [
    'aliases that multiply',
    `a0: &a0 [x]\n${times(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`)}`,
    /limit/,
  ],
  [
    'merges that multiply',
    `a0: &a0 {x: 1}\n${times(40, (n) => `a${n + 1}: &a${n + 1} {<<: [*a${n}, *a${n}]}`)}`,
    /limit/,
  ],
  ['empty aliases that multiply', `a0: &a0 []\n${times(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`, /limit/],
  ['an alias inside its anchor', 'a: &a [*a]', /limit/],
  ['deep nesting', `a: ${'['.repeat(50_000)}${']'.repeat(50_000)}`, /fund\.yaml.*error/],
  ['deeply nested lists', `a:\n${'- '.repeat(50_000)}1`, /fund\.yaml:2: error: .*nests deeper/],
  ['a great size', `# ${'x'.repeat(1 << 20)}`, /limit of 256 KiB/],
  ['a circle of extends', 'extends: fund.yaml', /circle/],
])('a config with %s is refused', (_, text, message) => expectRefusal(capped({}, { 'fund.yaml': text }), message));

test.each([
  ['is too long', amount(`1${' + 1'.repeat(20_000)}`), /limit of 10000 characters/],
  ['nests brackets too deep', amount(`${'('.repeat(4000)}1${')'.repeat(4000)}`), /limit of 300 levels/],
  ['nests signs too deep', amount(`${'-'.repeat(9000)}1`), /limit of 300 levels/],
  [
    'nests names too deep',
    amount(
      'd4999',
      chain(5000, (name) => `${name} + 1`),
    ),
    /limit of 300 levels/,
  ],
])('a formula that %s is refused', (_, keys, message) => expectRefusal(capped(keys), message));

test('names that double at each step are not expanded', () => {
  const roster = 'id,status,sex,age,service,salary\n1,active,F,30,5,1000\n';
  const keys = amount(
    'd59',
    chain(60, (name) => `(${name} + ${name}) / 2`),
  );
  expect(capped(keys, { 'roster.csv': roster })).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['an endless line', () => pensioners(1) + 'x'.repeat(20 << 20)],
  ['too many columns', () => pensioners(1).replace('\n', `${',x'.repeat(100_000)}\n`)],
  [
    'a sheet that unpacks to a great size',
    () => zipSync({ ...unzipSync(workbookOf({ a: 'a' })), 'xl/worksheets/sheet1.xml': strToU8(' '.repeat(70 << 20)) }),
  ],
])('a roster with %s is refused', (_, content) => {
  expectRefusal(capped({}, { 'roster.csv': content() }), /^roster\.csv.*error: .*\d/);
});
