import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lastro } from '../support/cli.js';
import { folderWith, readCsv, readJson, shared } from '../support/files.js';
import { expectFigures } from '../support/valuing.js';

const CONFIG = shared('cases/final-pay/valuation.yaml');
const BROKEN = shared('rosters/broken.csv');

function value(config, roster) {
  const out = join(folderWith(), 'out');
  return { out, ...lastro(['value', config, '--roster', roster, '--out', out]) };
}

function expectMembers(out, expected) {
  const actual = readCsv(join(out, 'members.csv'));
  expect(actual.map(({ id }) => id).sort()).toEqual(expected.map(({ id }) => id).sort());
  for (const { id, status, sex, age, service, ...money } of expected) {
    const member = actual.find((row) => row.id === id);
    expect(member).toMatchObject({ status, sex, age, service });
    const figures = Object.fromEntries(Object.entries(money).map(([name, figure]) => [name, Number(figure)]));
    expectFigures(member, figures, { absolute: 0.01, relative: 1e-9 });
  }
  const { length } = expected;
  expect(readJson(join(out, 'summary.json')).rows).toEqual({ read: length, valued: length, rejected: 0 });
}

it.each([
  ['excel-br.csv', () => true],
  ['sheets.xlsx', () => true],
  ['sprev', ({ status }) => status !== 'deferred'],
])('%s gives each member the expected values, with no mapping', (name, isListed) => {
  const { out, status } = value(CONFIG, shared('rosters', name));
  expect(status).toBe(0);
  expectMembers(out, readCsv(shared('cases/final-pay/expected-2/members.csv')).filter(isListed));
});

describe('broken.csv', () => {
  const FAULTY = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
  const errorLines = (stderr) => [...stderr.matchAll(/broken\.csv:(\d+): error/g)].map(([, line]) => Number(line));
  const skipping = join(folderWith({ 'c.json': JSON.stringify({ extends: CONFIG, on_invalid: 'skip' }) }), 'c.json');

  it('fails with all ten faults, and writes nothing', () => {
    const { out, status, stderr } = value(CONFIG, BROKEN);
    expect(status).toBe(2);
    expect(errorLines(stderr)).toEqual(FAULTY);
    expect(existsSync(out)).toBe(false);
    expect(readdirSync(dirname(out))).toEqual([]);
  });

  it('values the two good rows when the others are skipped', () => {
    const { out, status } = value(skipping, BROKEN);
    expect(status).toBe(3);
    expect(readCsv(join(out, 'members.csv')).map(({ id }) => id)).toEqual(['001', "'=1+1"]);
    expect(readCsv(join(out, 'rejected.csv')).map(({ line }) => Number(line))).toEqual(FAULTY);
    expect(readJson(join(out, 'summary.json')).rows).toEqual({ read: 12, valued: 2, rejected: 10 });
  });

  it.each([
    [2, CONFIG],
    [3, skipping],
  ])('makes check exit with %i too', (expected, config) => {
    const { status, stderr } = lastro(['check', config, '--roster', BROKEN]);
    expect([status, errorLines(stderr)]).toEqual([expected, FAULTY]);
  });
});
