// The expected rates are picked out of each file by means that share nothing with the loader.
import { readdirSync, readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { bundledTables, loadTable } from '../../pipeline/io/tables/load.js';
import { tableRate } from '../../src/life/mortality/rate-table.js';
import { readCsv, shared } from '../support/files.js';

const load = async (table, options, use = 'any') =>
  (await loadTable({ table, ...options }, { folder: shared('outside'), use })).table;
const textOf = (file) => readFileSync(shared('outside', file), 'latin1');
const filesIn = (folder) => readdirSync(shared('outside', folder)).filter((name) => name !== 'SOURCES.md');

/** A table as [age, rate] or [age, year, rate], then any select rates as [age at selection, policy year, rate]. */
function cellsOf(table) {
  const grid = (rows, firstAge, first) =>
    rows.flatMap((row, age) => row.map((rate, across) => [firstAge + age, first + across, rate]));
  if (table.shape === 'by-year') return grid(table.rates, table.firstAge, table.firstYear);
  const select = table.shape === 'select' ? grid(table.selectRates, table.firstSelectAge, 1) : [];
  return [...select, ...table.rates.map((rate, age) => [table.firstAge + age, rate])];
}

function xmlParts(file) {
  return textOf(file)
    .split('<Values>')
    .slice(1)
    .map((part) => {
      let outer = [];
      return [...part.matchAll(/<Axis t="(\d+)"|<Y t=" *(\d+) *">([^<]+)/g)].flatMap(([, age, key, rate]) => {
        if (age) outer = [Number(age)];
        return age ? [] : [[...outer, Number(key), Number(rate)]];
      });
    });
}

function exportedCells(file) {
  return textOf(file)
    .split('Row\\Column')
    .slice(1)
    .flatMap((part) =>
      part.match(/^\d+,.*\d/gm).flatMap((line) => {
        const [age, ...rates] = line.split(',').map(Number);
        return part.startsWith(',1,2') ? rates.map((rate, year) => [age, year + 1, rate]) : [[age, rates[0]]];
      }),
    );
}

describe("the Society of Actuaries' files", () => {
  // The counts follow from the ages, durations and years that SOURCES.md gives.
  const FILES = {
    't885.xml': ['aggregate', 111],
    't1586.xml': ['aggregate', 117],
    't2957.xml': ['aggregate', 96],
    't856.xml': ['select', 35 * 8 + 58],
    't1152.xml': ['select', 101 * 25 - 10 + 96],
    't1152.csv': ['select', 101 * 25 - 10 + 96],
    't924.xml': ['aggregate', 120],
    't3610.xml': ['by-year', 101 * 86],
    't17.csv': ['aggregate', 101],
  };

  it('are all tested', () => expect(filesIn('xtbml').sort()).toEqual([...Object.keys(FILES), 't1549.xml'].sort()));

  it.each(Object.entries(FILES))('%s', async (name, [shape, count]) => {
    const file = `xtbml/${name}`;
    const table = await load(file);
    expect([table.shape, cellsOf(table).length]).toEqual([shape, count]);
    expect(cellsOf(table)).toEqual(name.endsWith('.xml') ? xmlParts(file).flat() : exportedCells(file));
  });

  it.each([1, 2, 3, 4, 5])('t1549.xml, part %i', async (part) => {
    expect(cellsOf(await load('xtbml/t1549.xml', { part }, 'rate'))).toEqual(xmlParts('xtbml/t1549.xml')[part - 1]);
  });

  it('keep the accents and dashes of their names', async () => {
    expect((await load('xtbml/t17.csv')).name).toBe('1980 CSO Basic Table – Female, ANB');
  });
});

describe('tables as found', () => {
  const [WIDE, IBGE] = ['tables-as-found/tabuas.csv', 'tables-as-found/ibge-2023-homens.xlsx'];
  const [[, ...columns], ...rows] = textOf(WIDE)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));

  it('are all tested', () =>
    expect(filesIn('tables-as-found').sort()).toEqual(['ibge-2023-homens.xlsx', 'tabuas.csv']));

  it.each(columns.map((column, index) => [column, index + 1]))('tabuas.csv, %s', async (column, index) => {
    const filled = rows.filter((row) => row[index]?.trim());
    const expected = filled.map((row) => [Number(row[0]), Number(row[index].replace(',', '.'))]);
    expect(cellsOf(await load(WIDE, { column }, 'mortality'))).toEqual(expected);
  });

  it('tabuas.csv needs a column', () => expect(load(WIDE)).rejects.toThrow('50 columns could be the table'));

  it.each([{}, { values: 'lx' }])("IBGE's workbook, with %j", async (options) => {
    const { Sheets, SheetNames } = read(readFileSync(shared('outside', IBGE)));
    const cells = utils.sheet_to_json(Sheets[SheetNames[0]], { header: 1 }).slice(3, 93);
    const loaded = cellsOf(await load(IBGE, options, 'mortality'));
    expect(loaded).toEqual(cells.map(([age, perMille]) => [age, expect.closeTo(perMille / 1000, 12)]));
    const copy = readCsv(shared('outside/tables/ibge-2023-male.csv'));
    expect(loaded).toEqual(copy.map(({ age, qx }) => [Number(age), expect.closeTo(Number(qx), 12)]));
  });
});

it("Winklevoss's exits, at every fifth entry age, keep each published rate", async () => {
  const file = 'tables/winklevoss-termination.csv';
  const table = await load(file, {}, 'rate');
  const published = readCsv(shared('outside', file)).map((row) => Object.values(row).map(Number));
  expect(published.map(([entry, age]) => [entry, age, tableRate(table, age, 0, age - entry)])).toEqual(published);
  const firstYear = (entry) => published.find((row) => row[0] === entry && row[1] === entry)[2];
  expect(tableRate(table, 22, 0, 0)).toBeCloseTo(0.6 * firstYear(20) + 0.4 * firstYear(25), 12);
});

describe('the bundled tables', () => {
  const cellsIn = (folder, id) => readCsv(shared(folder, `${id}.csv`)).map((row) => Object.values(row).map(Number));
  const published = readCsv(shared('published-rates/index.csv'));

  it('are those published, with their credits', () => {
    const credits = (entries) =>
      entries.map(({ id, publisher, source, notes }) => [id, publisher, source, notes]).sort();
    expect(credits(bundledTables())).toEqual(credits(published));
  });

  it.each(published)('$id has the published rates, and agrees with the other copy', async ({ id }) => {
    const cells = cellsOf(await load(id));
    expect(cells).toEqual(cellsIn('published-rates', id));
    const copy = cellsIn('outside/tables', id);
    const rounded = id.startsWith('br-ems-sb-2021');
    expect(cells).toEqual(rounded ? copy.map(([age, rate]) => [age, expect.closeTo(rate, 7)]) : copy);
  });
});
