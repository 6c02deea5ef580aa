import type { Sex } from '../../../../src/basis/member.js';
import { ofSex, ratesOf, sexesOf } from '../../../../src/experience/advice/curve.js';
import { bandsOf, joined, joinedBy, pooled, type Band, type RateOf } from '../../../../src/experience/fit/bands.js';
import { limitsOfExits } from '../../../../src/experience/fit/ratio.js';
import type { Block, Chart, Table } from '../../../io/workbook/types.js';
import { field, heading, note, tableOf } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { stated } from './conclusion.js';
import type { Findings } from './findings.js';
import { WORDS } from './words.js';

/** With more ages than this, a chart shows them by fives. */
const MOST_SINGLE_AGES = 25;
/** Where the rates span more than this factor, a plain axis would hide the young. */
const WIDEST_SPAN = 20;

export interface RatesOfSex {
  table: Table;
  chart: Chart;
}

/** For each sex, the observed rates with their intervals, against each table's and the advised ones. */
export function ratesBySex(findings: Findings): RatesOfSex[] {
  return sexesOf(findings.experience).map((sex) => ratesOfSex(findings, sex));
}

function ratesOfSex({ experience, advice, scope, language, confidence }: Findings, sex: Sex | undefined): RatesOfSex {
  const [words, terms] = [WORDS[language], TERMS[language]];
  const own = ofSex(experience, sex);
  const lines = experience.tables.map((name, table): [string, RateOf] => [name, (cell) => cell.rates[table]]);
  if (advice.recommended && !scope.statuses) lines.push([words.advised, ratesOf(advice.recommended.curve, own)]);
  const expected = lines.map(([, rateOf]) => bandsOf(own, rateOf));

  // Bands go by the first table, or by the exits themselves where it expects none.
  const byTable = expected.find((bands) => joined(bands).expected > 0);
  const single =
    byTable ?? bandsOf(own, () => 0).map((band) => ({ ...band, expected: band.actual, variance: band.actual }));
  const width = single.length > MOST_SINGLE_AGES ? 5 : 1;
  const even = joinedBy(single, ({ from }) => Math.floor(from / width));
  const pools = pooled(even);
  const bands = (pools.length >= 4 ? pools : even).filter(({ exposure }) => exposure > 0);

  const limit = (band: Band, side: number): number => limitsOfExits(band, own.method, confidence)[side] / band.exposure;
  const rateIn = (band: Band, line: Band[]): number =>
    joined(line.filter(({ from }) => from >= band.from && from <= band.to)).expected / band.exposure;
  const interval = words.interval(stated(language, confidence));
  const table = tableOf<Band>(
    [
      field(terms.heading[own.by], 'text', ({ from, to }) => (from === to ? String(from) : `${from}–${to}`)),
      field(words.exposure, 'decimal', ({ exposure }) => exposure),
      field(words.actual, 'count', ({ actual }) => actual),
      field(words.observed, 'fine-percent', ({ actual, exposure }) => actual / exposure),
      field(words.low, 'fine-percent', (band) => limit(band, 0), interval),
      field(words.high, 'fine-percent', (band) => limit(band, 1), interval),
      ...lines.map(([name], at) =>
        field<Band>(name, 'fine-percent', (band) => rateIn(band, expected[at]), words.expected),
      ),
    ],
    bands,
  );
  const series = lines.map((_, at) => 6 + at);
  const drawn = table.rows.flatMap((row) => [3, ...series].map((column) => row[column] as number));
  const [least, most] = [Math.min(...drawn), Math.max(...drawn)];
  const chart: Chart = {
    kind: 'chart',
    type: 'interval',
    title: words.chart(sex ? terms.sexes[sex] : words.all),
    ...{ table, categories: 0, points: 3, low: 4, high: 5, series },
    logarithmic: least > 0 && most > WIDEST_SPAN * least,
    categoryTitle: terms.heading[own.by],
    valueTitle: words.rate,
  };
  return { table, chart };
}

export function ratesBlocks(rates: RatesOfSex[], { language }: Findings): Block[] {
  return [note(WORDS[language].byAgeNote), ...rates.flatMap(({ table, chart }) => [heading(chart.title), table])];
}
