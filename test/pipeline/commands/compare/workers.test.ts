import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { compareRuns } from '../../../../pipeline/commands/compare/compare.js';
import { PAGE } from '../../../../src/gain-loss/roster.js';
import { folderWith, readCsv, readJson } from '../../../support/files.js';
import { lumpSumPlan, runOf } from '../../../support/statements.js';
import { expectFigures } from '../../../support/valuing.js';

const FILES = ['movement.csv', 'queries.csv', 'movement.json', 'statement.json'];

/** The rows of one family, whose ids start alike. Three of them are on both rosters. */
const family = (n) => {
  const row = (id, age, fields) => ({ id: `${n}${id}`, age, unit: n % 2 ? 'Sé' : 'north', ...fields });
  const worker = (id, age, salary, service) => row(id, age, { salary, service, benefit: '' });
  const pensioner = (id, age, status = 'retired') => row(id, age, { status, benefit: 100 });
  return [
    [
      worker('a', 50, 1000, 10),
      worker('b', 40, 900, 5),
      pensioner('ç', 70),
      pensioner('d', 71),
      worker('e', 30, 500, 2),
    ],
    [
      pensioner('f', 65, 'beneficiary'),
      worker('g', 25, 400, 0),
      pensioner('ç', 71),
      worker('b', 41, 800, 6),
      worker('a', 51, 1100, 11),
    ],
  ];
};

const runsOf = async (families) => {
  const rosters = [0, 1].map((year) => Array.from({ length: families }, (_, n) => family(n)[year]).flat());
  return [
    await runOf({ ...lumpSumPlan(0.05), valuation_date: '2024-12-31', roster: rosters[0] }),
    await runOf({ ...lumpSumPlan(0.06), valuation_date: '2025-12-31', roster: rosters[1], groups: ['unit'] }),
  ];
};

async function compared([older, newer], workers?) {
  const out = join(folderWith(), 'out');
  await compareRuns(older, newer, { out, workers });
  return (file) => join(out, file);
}

describe('a roster of several pages', () => {
  const PAIRS = Math.ceil(PAGE / 4);
  let one, three;
  beforeAll(async () => {
    const runs = await runsOf(2 * PAIRS);
    [one, three] = [await compared(runs, 1), await compared(runs, 3)];
  });

  it('gives the same bytes for any number of workers', () => {
    for (const file of FILES) expect(readFileSync(three(file)).equals(readFileSync(one(file))), file).toBe(true);
  });

  it("lists the opening roster's rows in their order, and then the arrivals in theirs", () => {
    const families = Array.from({ length: 2 * PAIRS }, (_, n) => family(n));
    const opening = families.flatMap(([before]) => before.map(({ id }) => id));
    const rows = readCsv(three('movement.csv'));
    expect(rows.slice(0, opening.length).map(({ id }) => id)).toEqual(opening);
    const arrivals = rows.slice(opening.length).map(({ id }) => id);
    const isArrival = new Set(arrivals);
    expect(arrivals.length).toBeGreaterThanOrEqual(families.length);
    expect(arrivals).toEqual(
      families.flatMap(([, after]) => after.map(({ id }) => id)).filter((id) => isArrival.has(id)),
    );
  });

  it('gives each family the figures that it has in a small fund, which needs no worker', async () => {
    const small = await compared(await runsOf(2));
    const rowsOf = (file) => readFileSync(file, 'utf8').trimEnd().split('\n').slice(1);
    const unnumbered = (line) => line.replace(/\d+(?=[a-gç],)/g, '');
    const [few, many] = [small, three].map((folder) => rowsOf(folder('movement.csv')).map(unnumbered));
    expect(many).toHaveLength(PAIRS * few.length);
    expect(new Set(many)).toEqual(new Set(few));
    expect(rowsOf(three('queries.csv'))).toHaveLength(PAIRS * rowsOf(small('queries.csv')).length);

    const scaled = (figures) => Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, PAIRS * value]));
    const [note, whole] = [small, three].map((folder) => readJson(folder('statement.json')));
    expect(Object.keys(whole.groups)).toEqual(['north', 'Sé']);
    for (const name of ['north', 'Sé']) {
      const { obligation, sensitivities } = note.groups[name];
      const { opening, service_cost, financial, experience, closing } = obligation;
      expectFigures(whole.groups[name].obligation, scaled({ opening, service_cost, financial, experience, closing }));
      expectFigures(whole.groups[name].sensitivities.discount_rate_up, scaled(sensitivities.discount_rate_up));
    }
  });
});

it("reports a member's fault from a worker as it does from this thread", async () => {
  // The runs' own method has no use for the past, where entry age normal finds the formula below zero.
  const plan = { ...lumpSumPlan(0.05, 'salary * (age - 30)'), decrements: { retirement: 0.1 }, methods: ['puc'] };
  const rows = (years) =>
    [30, 45].map((age, id) => ({ id, age: age + 1 + years, service: 20 * id + years, salary: 100 }));
  const runs = [
    await runOf({ ...plan, valuation_date: '2024-12-31', roster: rows(0) }),
    await runOf({ ...plan, valuation_date: '2025-12-31', roster: rows(1) }),
  ];
  for (const workers of [undefined, 2])
    await expect(
      compareRuns(runs[0], runs[1], { out: join(folderWith(), 'out'), method: 'ean-percent', workers }),
    ).rejects.toMatchObject({
      problems: [{ column: '--method', message: expect.stringMatching(/\b1\b.*ean-percent/) }],
    });
});
