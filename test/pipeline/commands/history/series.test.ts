import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { configSeries } from '../../../../pipeline/commands/history/config-series.js';
import { rosterSeries } from '../../../../pipeline/commands/history/roster-series.js';
import { folderWith } from '../../../support/files.js';

/** Each entry as its source, its date and the start of its problems. */
const described = (root, { entries }) =>
  entries.map(({ source, date, problems }) => [
    relative(root, source),
    date,
    ...problems.map(({ message }) => message),
  ]);
const saying = (text) => expect.stringContaining(text);

describe('a folder of configs', () => {
  const year = (number, parent) => `extends: ${parent}.yaml\nvaluation_date: ${number}-12-31\nroster: ${number}.csv\n`;
  const seriesOf = (files) => {
    const root = folderWith({ 'basis.yaml': 'name: Fund', ...files });
    return described(root, configSeries([root]));
  };

  test('gives each year by date, but not the base or other files', () => {
    const files = { 'b.yaml': year(2023, 'basis'), 'a.yml': year(2024, 'b'), 'schema.json': '{}', 'notes.md': '' };
    expect(seriesOf(files)).toEqual([
      ['b.yaml', '2023-12-31'],
      ['a.yml', '2024-12-31'],
    ]);
  });

  test('keeps a year that lacks its roster or date, for it to fail', () => {
    const files = {
      '2023.yaml': 'extends: basis.yaml\nvaluation_date: 2023-12-31',
      '2024.yaml': year(2024, '2023'),
      '2025.yaml': 'extends: basis.yaml\nroster: 2025.csv',
    };
    expect(seriesOf(files).map(([source]) => source)).toEqual(['2023.yaml', '2024.yaml', '2025.yaml']);
  });

  test('fails both configs of one date', () => {
    expect(seriesOf({ '2023.yaml': year(2023, 'basis'), '2024.yaml': 'extends: 2023.yaml\nroster: 2024.csv' })).toEqual(
      [
        ['2023.yaml', '2023-12-31', saying('same date')],
        ['2024.yaml', '2023-12-31', saying('same date')],
      ],
    );
  });

  test('does not blame the base for a config that cannot be read', () => {
    expect(seriesOf({ '2023.yaml': 'a: [' }).map(([source]) => source)).toEqual(['2023.yaml']);
  });

  test('warns of assets and a roster that come from another date', () => {
    const files = {
      '2023.yaml': `${year(2023, 'basis')}assets: 5`,
      '2024.yaml': 'extends: 2023.yaml\nvaluation_date: 2024-12-31',
      '2025.yaml': `${year(2025, '2024')}assets: null`,
    };
    expect(seriesOf(files)).toEqual([
      ['2023.yaml', '2023-12-31'],
      ['2024.yaml', '2024-12-31', saying('assets from 2023.yaml'), saying('roster from 2023.yaml')],
      ['2025.yaml', '2025-12-31'],
    ]);
  });

  test('warns of assets that several dates take from the base', () => {
    const files = { 'basis.yaml': 'assets: 5', '2023.yaml': year(2023, 'basis') };
    expect(seriesOf(files)).toEqual([['2023.yaml', '2023-12-31']]);
    const warnings = seriesOf({ ...files, '2024.yaml': year(2024, 'basis') }).map((entry) => entry[2]);
    expect(warnings).toEqual([saying('assets from basis.yaml'), saying('assets from basis.yaml')]);
  });
});

describe('--rosters', () => {
  const seriesOf = (names, given = 'in', config = 'name: Fund') => {
    const root = folderWith({ 'basis.yaml': config, ...Object.fromEntries(names.map((name) => [name, ''])) });
    return described(root, rosterSeries(join(root, 'basis.yaml'), [join(root, given)], join(root, 'out')));
  };

  test('takes the dated files and folders in a folder', () => {
    const others = ['in/~$2022.xlsx', 'in/.2021.csv', 'in/letter 2020.pdf', 'in/old/2019.csv'];
    expect(seriesOf(['in/2024/ativos.csv', 'in/2024/aposentados 2024.csv', 'in/2023-06.ods', ...others])).toEqual([
      ['in/2023-06.ods', '2023-06-30'],
      ['in/2024', '2024-12-31'],
    ]);
  });

  test('takes a dated folder as one roster, unless its files have dates of their own', () => {
    expect(seriesOf(['2024/ativos.csv', '2024/pensionistas.csv'], '2024')).toEqual([['2024', '2024-12-31']]);
    expect(seriesOf(['2024/2024-06.csv', '2024/2024-12.csv'], '2024')).toEqual([
      ['2024/2024-06.csv', '2024-06-30'],
      ['2024/2024-12.csv', '2024-12-31'],
    ]);
  });

  test.each([['2024-06.csv'], ['2024 junho.csv']])('never adds %s to the roster of the year', (name) => {
    expect(seriesOf([`in/2024/${name}`, 'in/2024/2024-12.csv'])).toEqual([['in/2024', undefined, saying(name)]]);
  });

  test("does not take the day of an export for the date of its folder's roster", () => {
    expect(seriesOf(['2024-12/sent 2025-01-15.csv'], '2024-12')).toEqual([
      ['2024-12', undefined, saying('another date')],
    ]);
  });

  test('fails an undated roster, and two of one date', () => {
    expect(seriesOf(['in/2023.csv', 'in/2023 corrected.csv', 'in/latest.csv'])).toEqual([
      ['in/2023 corrected.csv', '2023-12-31', saying('same date')],
      ['in/2023.csv', '2023-12-31', saying('same date')],
      ['in/latest.csv', undefined, saying('no date')],
    ]);
  });

  test('does not take a year for 31 December where the fund closes on another day', () => {
    expect(seriesOf(['in/2023.csv'], 'in', 'valuation_date: 2025-06-30')).toEqual([
      ['in/2023.csv', undefined, saying('only a year')],
    ]);
  });
});
