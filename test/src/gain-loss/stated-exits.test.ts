import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchMembers } from '../../../src/gain-loss/match.js';
import { matchedIn, matchRosters } from '../../../src/gain-loss/match-rosters.js';
import { settleExits } from '../../../src/gain-loss/stated-exits.js';
import { idsRestart, linkSurvivors } from '../../../src/gain-loss/survivors.js';
import { CAUSES } from '../../../src/basis/basis.js';
import { STATUSES } from '../../../src/basis/member.js';
import { aYearOn, listed, PENSION_PLAN, elapsedTo, reconcile, rosterOf, reconciled } from '../../support/census.js';
import { basisOf, expectFigures } from '../../support/valuing.js';

const WORKER = listed('1', 45, { service: 20, amount: 50_000, birthDate: 19801231, hireDate: 20051231 });
const RETIRED = listed('9', 74, { status: 'retired', sex: 'F', amount: 1000, birthDate: 19511231 });
const HIRED = { service: 0.25, hireDate: 20261001 };
const STRANGER = listed('1', 25, { ...HIRED, amount: 9000, birthDate: 20011231 });

const stated = (causes) => new Map(Object.entries(causes).map(([id, cause]) => [id, { cause, beneficiaries: [] }]));
const year = (before, after, causes = {}) => reconciled(PENSION_PLAN, before, after, { exits: stated(causes) });
const kinds = ({ queries }) => queries.map(({ kind, id }) => `${kind} ${id}`);
const undated = (row) => ({ ...row, birthDate: 0, hireDate: 0 });

describe.each([
  ['dates', (row) => row],
  ['ages', undated],
])('on rosters with %s, a stated exit', (_, written) => {
  const of = (before, after, causes?) => year(before.map(written), after.map(written), causes);

  it.each(CAUSES)('by %s is queried when the same person is still there', async (cause) => {
    const result = await of([WORKER], [aYearOn(WORKER)], { 1: cause });
    expect(result.queries).toEqual([{ kind: 'exit_not_seen', id: '1', old: cause, new: 'active' }]);
    expect(result.movement).toEqual((await of([WORKER], [aYearOn(WORKER)])).movement);
  });

  it('by death is queried when the person draws a pension', async () => {
    const after = [aYearOn(WORKER, { status: 'retired', amount: 100 }), aYearOn(RETIRED)];
    const result = await of([WORKER, RETIRED], after, { 1: 'death', 9: 'death' });
    expect(kinds(result)).toEqual(['exit_not_seen 1', 'exit_not_seen 9']);
    expect(result.experience.exits).toMatchObject({ death: { actual: 0 }, retirement: { actual: 1 } });
  });

  it.each(CAUSES)('by %s is used when the id passes to someone else', async (cause) => {
    for (const heir of [STRANGER, { ...STRANGER, service: 5, hireDate: 20211231 }]) {
      const result = await of([WORKER], [heir], { 1: cause });
      const withOwnId = await of([WORKER], [{ ...heir, id: '2' }], { 1: cause });
      expect(result.movement).toEqual(withOwnId.movement);
      expect(result.experience.exits[cause]).toMatchObject({ actual: 1, presumed: 0 });
      expect(kinds(result)).toContain('id_reused 1');
    }
  });

  it("is used when a dead pensioner's id passes to another", async () => {
    const heir = { ...RETIRED, ageMonths: 12 * 60, birthDate: 19661231 };
    const result = await of([RETIRED], [heir], { 9: 'death' });
    expect(result.movement).toEqual((await of([RETIRED], [{ ...heir, id: '2' }], { 9: 'death' })).movement);
    expect(kinds(result)).toEqual(['id_reused 9', 'new_inactive 9']);
  });

  it('and a rehire are a withdrawal and a new entrant', async () => {
    const result = await of([WORKER], [aYearOn(WORKER, HIRED)], { 1: 'withdrawal' });
    const losses = { withdrawal: -154_314.21, new_entrants: result.movement.closing, data_changes: 0 };
    expectFigures(result.movement.losses, losses, { absolute: 0.005 });
    expect(kinds(result)).toEqual(['rehired 1']);
  });

  it('is used over what the new status suggests, with a query', async () => {
    const result = await of([WORKER], [aYearOn(WORKER, { status: 'retired', amount: 100 })], { 1: 'disability' });
    expect(result.experience.exits).toMatchObject({ disability: { actual: 1 }, retirement: { actual: 0 } });
    expect(kinds(result)).toEqual(['exit_other_status 1']);
  });

  it('is about the one who left, of those who share an id', async () => {
    const other = { ...RETIRED, id: '1' };
    const result = await of([other, WORKER], [aYearOn(other)], { 1: 'death' });
    expect(result.experience.exits).toMatchObject({ death: { actual: 1 }, inactive_mortality: { actual: 0 } });
    expect(result.queries).toEqual([]);
  });
});

describe('a presumption is listed', () => {
  const married = { ...RETIRED, spouse: { sex: 'M', ageMonths: 12 * 70 } };
  const widower = (id, age) => listed(id, age, { status: 'beneficiary', amount: 600 });
  const posts = [WORKER, { ...WORKER, amount: 100 }];

  it.each([
    ['presumed_exit 1', [WORKER], []],
    ['presumed_death 9', [RETIRED], []],
    ['presumed_widowed 9', [married], [aYearOn(RETIRED)]],
    ['survivor_by_spouse w', [married], [widower('w', 71)]],
    ['survivor_by_id 9-1', [married], [widower('9-1', 50)]],
    ['presumed_survivor w', [married], [widower('w', 50)]],
    ['untraced_survivor w', [], [widower('w', 50)]],
    ['id_reused 1', [WORKER], [STRANGER]],
    ['presumed_match 1', posts, posts.map((row) => aYearOn(row))],
    ['renumbered ', [WORKER], [aYearOn(WORKER, { id: '5' })]],
  ])('as %s', async (query, before, after) => {
    expect(kinds(await year(before, after))).toContain(query);
  });
});

describe('the order of the rows', () => {
  // Few values of each field, so that rows are often alike and the choice between them is open.
  const ids = fc.constantFrom('1', '2', '3', '1-1');
  const row = fc.record({
    id: ids,
    status: fc.constantFrom('active', 'active', ...STATUSES),
    sex: fc.constantFrom('F', 'M'),
    born: fc.constantFrom(1970, 1980),
    hired: fc.constantFrom(2005, 2010, 2025),
    amount: fc.constantFrom(600, 1000, 1400),
    count: fc.constantFrom(1, 1, 1, 2),
    isMarried: fc.boolean(),
  });
  const fate = fc.oneof(
    fc.constant({}),
    row.chain((other) => fc.subarray(Object.entries(other)).map(Object.fromEntries)),
  );
  const lives = fc.array(fc.tuple(row, fate, fc.constantFrom('both', 'both', 'before', 'after'), fc.nat(), fc.nat()), {
    minLength: 2,
    maxLength: 10,
    size: 'max',
  });
  const exit = fc.record({ cause: fc.constantFrom(...CAUSES), beneficiaries: fc.array(ids, { maxLength: 2 }) });
  const exits = fc.uniqueArray(fc.tuple(ids, exit), { selector: ([id]) => id, maxLength: 3 });

  const funds = fc.tuple(lives, exits, fc.boolean()).map(([people, statements, hasDates]) => {
    const at = (end, { id, born, hired, isMarried, ...fields }) => {
      const isActive = fields.status === 'active';
      return listed(id, end - born, {
        ...fields,
        service: isActive ? end - hired : 0,
        birthDate: hasDates ? born * 10_000 + 1231 : 0,
        hireDate: hasDates && isActive ? hired * 10_000 + 1231 : 0,
        spouse: isMarried && fields.status === 'retired' ? { sex: 'F', ageMonths: 12 * (end - 1980) } : undefined,
      });
    };
    return [false, true].map((isShuffled) => {
      const ordered = (key) => (isShuffled ? people.toSorted((one, other) => one[key] - other[key]).reverse() : people);
      const before = ordered(3).flatMap(([first, , when]) => (when === 'after' ? [] : at(2025, first)));
      const after = ordered(4).flatMap(([first, change, when]) =>
        when === 'before' ? [] : at(2026, { ...first, ...change }),
      );
      const [opening, closing] = [before, after].map((members) => ({ members, rejected: new Set() }));
      return { opening, closing, exits: new Map(isShuffled ? statements.toReversed() : statements) };
    });
  });

  it('does not decide who is who', () => {
    const texts = (items) => items.map((item) => JSON.stringify(item)).sort();
    const found = ({ opening, closing, exits }) => {
      const matching = matchMembers(opening, closing, exits, 1, ({ amount }) => amount);
      const queries = settleExits(matching, exits, 1);
      const arrivals = linkSurvivors(matching, 1, ({ amount }) => 0.6 * amount);
      const members = matching.members.map((each) => ({
        ...each,
        successors: texts(each.successors),
        survivors: texts(each.survivors),
      }));
      return [members, arrivals, queries].map(texts);
    };
    fc.assert(
      fc.property(funds, ([one, other]) => void expect(found(other)).toEqual(found(one))),
      { numRuns: 1500 },
    );
  });

  it('gives the same pairs when the sure ones are found on the columns, as when the rules see every row', () => {
    const pension = ({ amount }) => 0.6 * amount;
    const byRow = (links) => links.map(({ member, ...link }) => ({ ...link, row: member.row }));
    const outline = ({ before, successors, survivors, gone, stated }) => [
      before.row,
      byRow(successors),
      byRow(survivors),
      gone,
      stated,
    ];
    const agree = ([{ opening: earlier, closing: later, exits }]) => {
      const [opening, closing] = [earlier, later].map((census) => ({ ...census, members: rosterOf(census.members) }));
      const options = { years: 1, exits, assumedAmount: ({ amount }) => amount, survivorPension: pension };
      const found = matchRosters({ opening, closing }, options);

      const numbered = (census) => ({ ...census, members: census.members.map((member, row) => ({ ...member, row })) });
      const matching = matchMembers(numbered(earlier), numbered(later), exits, 1, options.assumedAmount);
      expect(found.queries).toEqual(settleExits(matching, exits, 1));
      expect(found.arrivals).toEqual(
        linkSurvivors(matching, 1, pension, idsRestart(opening.members)).map(({ row }) => row),
      );
      const members = found.pages.flatMap((page) => [...matchedIn({ opening, closing }, page)]);
      expect(members.map(outline)).toEqual(matching.members.map(outline));
    };
    fc.assert(fc.property(funds, agree), { numRuns: 500 });
  });

  it('moves no figure and no query', async () => {
    const bases = [await basisOf(PENSION_PLAN), await basisOf({ ...PENSION_PLAN, valuation_date: '2026-12-31' })];
    const result = ({ opening, closing, exits }) =>
      reconcile(
        { ...opening, basis: bases[0] },
        { ...closing, basis: bases[1] },
        { measure: 'puc', elapsed: elapsedTo(12), exits },
      );
    fc.assert(
      fc.property(funds, (orders) => {
        const [one, other] = orders.map(result);
        expectFigures(other.movement.losses, { ...one.movement.losses, unexplained: 0 });
        expect(other.queries).toEqual(one.queries);
        expect(other.experience.matrix).toEqual(one.experience.matrix);
      }),
      { numRuns: 20 },
    );
  });
});
