import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as lastro from '../../../../pipeline/index.js';
import { bundledTables, loadTable, looksLikeTable } from '../../../../pipeline/io/tables/load.js';
import { folderWith, project } from '../../../support/files.js';
import { bundledColumn, expectNear, expectPrinted } from '../../../support/library.js';
import { byAge, load } from './loading.js';

const bundled = (table, options, use = 'any') => loadTable({ table, ...options }, { folder: '.', use });

describe('the bundled tables', () => {
  it('are all in the index', () => {
    const files = readdirSync(project('tables')).filter((name) => name.endsWith('.csv'));
    expect(
      bundledTables()
        .map(({ id }) => `${id}.csv`)
        .sort(),
    ).toEqual(files.sort());
  });

  it.each(bundledTables())('$id is credited, and reads as any file would', async (entry) => {
    for (const field of ['title', 'publisher', 'source']) expect(entry[field]).toMatch(/\w/);
    const { table, use } = await bundled(entry.id);
    expect([table.firstAge, table.firstAge + table.rates.length - 1]).toEqual([entry.first_age, entry.last_age]);
    const asFile = await load(readFileSync(project('tables', `${entry.id}.csv`)), { use });
    expect([asFile.firstAge, asFile.rates]).toEqual([table.firstAge, table.rates]);
  });

  it.each([
    ['at-2000-basic', {}, 'Did you mean at-2000-basic-female or at-2000-basic-male?'],
    ['scale-aa-male', {}, 'This is an improvement scale'],
    ['light-media', {}, 'where a mortality table is needed'],
    ['at-49-male', { unit: 'per-mille' }, 'does not apply to a bundled table'],
  ])('refuse %s with %j as mortality', (id, options, message) =>
    expect(bundled(id, options, 'mortality')).rejects.toThrow(message),
  );
});

describe("a program's loadTable", () => {
  it('gives a table that the library takes', async () => {
    const { table, warnings } = await lastro.loadTable('at-2000-basic-male');
    expectPrinted(lastro.annuity(lastro.life(lastro.lifeTable(table), 25), { rate: 0.05 }), '19.252757');
    expect(warnings).toEqual([]);
    expect((await lastro.loadTable('scale-aa-male', { use: 'improvement' })).table.rates[0]).toBe(0.02);
  });

  it.each([
    ['scale-aa-male', {}],
    ['at-49-male', { continueWith: 'gompertz' }],
    ['at-49-male', { use: 'death' }],
    [undefined, {}],
  ])('refuses %s with %j', (table, options) =>
    expect(lastro.loadTable(table, options)).rejects.toThrow(lastro.InputError),
  );
});

it('tells a table from a formula', () => {
  expect(['AT-49-male', 'at-2000-basic-mal', 'my tables/q.XLSX'].filter((text) => !looksLikeTable(text))).toEqual([]);
  expect(['age-20', '0.1 * service', 'turnover'].filter(looksLikeTable)).toEqual([]);
});

describe('continue_with another table', () => {
  it('takes its rates after the last age', async () => {
    const { table, files } = await bundled('ibge-2024-male', { continue_with: 'at-2000-basic-male' });
    const later = bundledColumn('at-2000-basic-male').qx.slice(90);
    expect(table.rates).toEqual([...bundledColumn('ibge-2024-male').qx, ...later]);
    expect(files).toEqual(['ibge-2024-male.csv', 'at-2000-basic-male.csv'].map((name) => project('tables', name)));
  });

  it('replaces a closing 1, and reads the other by its own options', async () => {
    const folder = folderWith({
      'a.csv': 'age,qx\n60,0.1\n61,1',
      'b.csv': 'age,m,f\n60,9,8\n61,300,200\n62,1000,1000',
    });
    const sequel = { table: 'b.csv', column: 'f', unit: 'per-mille' };
    const { table } = await loadTable({ table: 'a.csv', continue_with: sequel }, { folder, use: 'mortality' });
    expect(table.rates).toEqual([0.1, 0.2, 1]);
  });

  it('keeps the years of a generational table', async () => {
    const { rates } = await load('age,2025,2026\n113,0.5,0.4', { continue_with: 'at-2000-basic-male' });
    expect(rates).toEqual([
      [0.5, 0.4],
      [0.904945, 0.904945],
      [1, 1],
    ]);
  });

  it('refuses one that leaves a gap', () =>
    expect(load('age,qx\n10,0.1', { continue_with: 'winklevoss-disabled' })).rejects.toThrow('a rate from age 11'));
});

describe('continue_with gompertz', () => {
  const law = (age) => 1 - Math.exp(-0.00005 * 1.09 ** age);
  const options = { continue_with: 'gompertz' };

  it("goes on by the law that the table's last ten rates follow, and closes at 120", async () => {
    const { rates } = await load(
      byAge('age,qx', 0, 89, (age) => (age < 80 ? 0.01 : law(age))),
      options,
    );
    expect([rates.length, rates[79], rates[120]]).toEqual([121, 0.01, 1]);
    for (let age = 80; age < 120; age++) expectNear(rates[age], law(age));
  });

  it.each([
    ['has fewer', byAge('age,qx', 85, 89, law)],
    ['do not rise', byAge('age,qx', 70, 89, () => 0.1)],
    ['do not rise', byAge('age,qx', 70, 89, (age) => (age === 85 ? 0 : law(age)))],
  ])('is refused with "%s"', (message, content) => expect(load(content, options)).rejects.toThrow(message));
});
