import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../../../../pipeline/run.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { forecastFund } from '../../../../pipeline/stages/forecast/forecast-fund.js';
import { readTrials } from '../../../../pipeline/stages/forecast/risk/read-trials.js';
import { writeForecastFigures } from '../../../../pipeline/stages/forecast/write-forecast.js';
import { folderWith, readCsv, readJson } from '../../../support/files.js';
import { lines, xlsx } from '../../../support/rosters.js';
import { SMALLEST_CONFIG } from '../../../support/valuing.js';

const faultsOf = (work) =>
  work.then(
    () => [],
    ({ problems }) => problems.map(({ code, line, column }) => ({ code: code.split('.')[1], line, column })),
  );

function configWith(risk, keys = {}, files = {}) {
  const config = { ...SMALLEST_CONFIG, assets: 100, forecast: { years: 2, risk }, ...keys };
  const folder = folderWith({ 'config.json': JSON.stringify(config), ...files });
  return loadConfig(join(folder, 'config.json'), { forecast: true });
}

describe('a file of trials', () => {
  const read = async (content, form = {}) => {
    const trials = await readTrials({ file: join(folderWith({ file: content }), 'file'), ...form }, 2026, 2);
    return trials.map((returns) => [...returns]);
  };

  it.each([
    ['a row for each trial', lines('trial,1,2', '1,0.05,-0.125', '2,1.25,0')],
    ['years from 0', lines('Sim,Year 0,Year 1', 'boom,5e-2,-12.5%', 'bust,125%,0')],
    [
      'a title and earlier years',
      lines('Cenários de 2025', 'Simulação;2025;2026;2027', '1;0,9;0,05;(0,125)', '2;0,9;1,250;0'),
    ],
    ['a row for each year', lines('Ano;Cenário 1;Cenário 2', '2027;-0,125;0', '2026;0,05;1,25')],
    ['a row for each return', lines('year,trial,return', '1,a,0.05', '1,b,1.25', '2,b,0', '2,a,-0.125')],
    ['percentages', lines('trial,1,2', '1,5,-12.5%', '2,125,0'), { unit: 'percent' }],
    [
      'a workbook',
      xlsx({
        Blank: [],
        Trials: [
          ['trial', 2026, 2027],
          [1, 0.05, -0.125],
          [2, 1.25, 0],
        ],
      }),
    ],
  ])('may have %s', async (_, content, form) => {
    expect(await read(content, form)).toEqual([
      [0.05, -0.125],
      [1.25, 0],
    ]);
  });

  it('gives the last row its own year, and no more', async () => {
    expect(await read(lines('trial,1,2,3,4,5', '1,0.1,0.2,0.3,0.4,0.5'))).toEqual([[0.1, 0.2, 0.3]]);
  });

  it.each([
    ['noHeadings', ['1,2', '0.1,0.1']],
    ['noTrials', ['trial,1,2']],
    ['notOneReturn', ['trial,year,bonds,equities'], 1],
    ['notAYear', ['trial,1,2,mean'], 1, 'mean'],
    ['notATrial', ['trial,1,2', '1,0,0.1', 'Média,0,0.1'], 3, 'trial'],
    ['notANumber', ['trial,1,2', '1,0.1,#N/A'], 2, '2'],
    ['notAReturn', ['trial,1,2', '1,-5.2,0'], 2, '1'],
    ['splitNumber', ['trial,1,2', '1,0,05,0,07'], 2],
    ['repeated', ['trial,1,2', '1,0.1,0.1', '1,0.2,'], 3, '1'],
    ['noReturn', ['trial,1,2', '1,0.1,0.1', '2,0.1,'], 3],
    ['noReturn', ['trial,2027,2028', '1,0.1,0.1'], 2],
    ['highMean', ['trial,1,2', '1,1.05,0.97']],
    ['startingColumn', ['trial,0,1,2', '1,0,0.1,0.1']],
  ])('is refused with %s', async (code, rows, line, column) => {
    expect(await faultsOf(read(lines(...rows)))).toEqual([{ code, line, column }]);
  });
});

describe('the settings of risk', () => {
  const kind = (weight, volatility = 0.1) => ({ weight, expected_return: 0.05, volatility });
  const two = { asset_classes: { a: kind(0.5), b: kind(0.5) } };
  const three = { asset_classes: { a: kind(0.3333), b: kind(0.3333), c: kind(0.3333) } };

  it.each([
    { asset_classes: { a: kind(0.9), cash: kind(0.1, 0) } },
    { ...two, correlations: { a: { a: 1, b: -1 }, b: { a: -1, b: 1 } } },
    { ...three, correlations: { b: { a: 1 }, c: { a: 0.5, b: 0.5 } } },
  ])('may be %j', async (risk) => expect(await faultsOf(configWith(risk))).toEqual([]));

  it.each([
    ['weights', 'asset_classes', { asset_classes: { a: kind(0.9) } }],
    ['noCorrelation', 'correlations', two],
    ['noSuchClass', 'correlations.a.c', { ...two, correlations: { a: { b: 0, c: 0 } } }],
    ['ownCorrelation', 'correlations.a.a', { ...two, correlations: { a: { a: 0.5, b: 0 } } }],
    ['notSymmetric', 'correlations.b.a', { ...two, correlations: { a: { b: 0.1 }, b: { a: 0.2 } } }],
    ['impossible', 'correlations', { ...three, correlations: { a: { b: 0.9, c: 0.9 }, b: { c: 0.6 } } }],
    ['impossible', 'correlations', { ...three, correlations: { a: { b: 1, c: 0.5 }, b: { c: 0.4 } } }],
    ['twoSources', 'returns', { asset_classes: { a: kind(1) }, returns: { file: 'config.json' } }],
    ['noSuchFile', 'returns.file', { returns: { file: 'none.csv' } }],
    ['needsTrials', 'funded_ratio_below', { funded_ratio_below: 0.8 }],
    ['needsClasses', 'trials', { trials: 500 }],
    ['needsAssets', 'asset_classes', { asset_classes: { a: kind(1) } }, { assets: undefined }],
  ])('are refused with %s', async (code, key, risk, keys) => {
    expect(await faultsOf(configWith(risk, keys))).toEqual([{ code, line: 1, column: `forecast.risk.${key}` }]);
  });
});

it('writes the risk of a pension of 50 for three years, and keeps its trials', async () => {
  const config = await configWith(
    { returns: { file: 'trials.csv' }, funded_ratio_below: 0.6 },
    { economy: { discount_rate: 0 }, mortality: { healthy: 'if(age < 67, 0, 1)' } },
    {
      'roster.csv': lines('id,status,sex,birth_date,benefit', 'a,retired,M,1960-12-31,50'),
      'trials.csv': lines('trial,1,2', 'flat,0,0', 'good,1,0'),
    },
  );
  const out = join(folderWith(), 'out');
  await run(config, out, {
    workers: 1,
    sequel: async (folder, valuation) => writeForecastFigures(folder, await forecastFund(config, valuation)),
  });
  const column = (file, name, wanted) =>
    readCsv(join(out, file))
      .filter(wanted)
      .map((row) => Number(row[name]));
  const inYear = (t, name) => column('forecast-percentiles.csv', name, (row) => Number(row.t) === t);
  expect(inYear(1, 'funded_ratio')).toEqual([0.525, 0.625, 0.75, 0.875, 0.975, 0.75]);
  expect(inYear(2, 'shortfall')).toEqual([2.5, 12.5, 25, 37.5, 47.5, 25]);
  const chances = (event) => column('forecast-chances.csv', 'by_year', (row) => row.event === event);
  expect(chances('runs_out')).toEqual([0, 0, 0.5]);
  expect(chances('funded_ratio_below')).toEqual([0, 0.5, 0.5]);
  expect(readCsv(join(out, 'forecast-lives.csv'))).toMatchObject([
    { method: 'simulation', pvfb: '150.00', mean: '150.00', standard_deviation: '0.00', p99_5: '150.00' },
  ]);
  expect(JSON.stringify(readJson(join(out, 'manifest.json')).inputs)).toMatch(/inputs\/[^"]*trials\.csv/);
});
