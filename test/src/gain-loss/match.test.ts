import { expect, it } from 'vitest';
import { matchedIn, matchRosters } from '../../../src/gain-loss/match-rosters.js';
import { listed, rosterOf } from '../../support/census.js';
import { basisOf } from '../../support/valuing.js';

const row = (id, status, year, amount, fields = {}) =>
  listed(id, 2025 - year, { status, amount, birthDate: year * 10_000 + 101, ...fields });

/** For each opening row, the amounts of its successors and then of its survivors. */
async function matched(before, after, exits = new Map()) {
  const basis = await basisOf({});
  const [opening, closing] = [before, after].map((rows) => ({ basis, members: rosterOf(rows), rejected: new Set() }));
  const options = { years: 1, exits, assumedAmount: ({ amount }) => amount, survivorPension: () => 0 };
  const [page] = matchRosters({ opening, closing }, options).pages;
  return Array.from(matchedIn({ opening, closing }, page), ({ successors, survivors }) =>
    [...successors, ...survivors].map(({ member }) => member.amount),
  );
}

const STAYERS = [row('8', 'retired', 1940, 80), row('9', 'retired', 1941, 90)];

it('follows birth and amount when ids are line numbers', async () => {
  const before = [
    row('1', 'retired', 1945, 100),
    row('2', 'retired', 1950, 200),
    row('3', 'retired', 1950, 300),
    row('4', 'retired', 1950, 400),
    row('5', 'retired', 1955, 500),
  ];
  const after = [
    row('1', 'retired', 1950, 404),
    row('7', 'retired', 1950, 202),
    row('3', 'retired', 1955, 505),
    row('4', 'retired', 1960, 600),
    row('1', 'beneficiary', 1970, 50),
  ];
  expect(await matched(before, after)).toEqual([[], [202], [], [404], [505]]);
});

it('takes a pensioner under a new id for the same person only if the pension fits and no death is known', async () => {
  const before = [row('1', 'beneficiary', 1950, 100), ...STAYERS];
  const first = async (amount, exits?) =>
    (await matched(before, [row('2', 'beneficiary', 1950, amount), ...STAYERS], exits))[0];
  expect(await first(104)).toEqual([104]);
  expect(await first(60)).toEqual([]);
  expect(await first(200)).toEqual([]);
  expect(await first(104, new Map([['1', { cause: 'death', beneficiaries: [] }]]))).toEqual([]);
});

it('does not take an entrant for a dead pensioner of the same number', async () => {
  const found = await matched([row('1', 'retired', 1930, 100), ...STAYERS], [row('1', 'active', 2000, 50), ...STAYERS]);
  expect(found[0]).toEqual([]);
});

it('ties a beneficiary to a member by id, unless beneficiaries are numbered apart', async () => {
  const first = async (others) =>
    (await matched([row('1', 'active', 1990, 100), ...others], [row('1', 'beneficiary', 1960, 50), ...others]))[0];
  expect(await first(STAYERS)).toEqual([50]);
  expect(await first([...STAYERS, row('8', 'beneficiary', 1944, 10)])).toEqual([]);
});
