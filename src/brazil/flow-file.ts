import { sum } from '../sum.js';
import { FLOW_COLUMNS } from './flow-layout.js';
import type { Coded, Regime } from './rules.js';

export const FLOW_YEARS = 150;

/** Yearly amounts from the first year, by the column's code. A column that is absent or short is 0 there. */
export type Columns = Coded<readonly number[]>;

export interface FlowInputs {
  title: string;
  firstYear: number;
  /** 0 discounts each year from its start, and 1 from its end. */
  firstInstant: 0 | 1;
  /** For each row, in percent: the rate that leads to its factor, and the return on the assets in its year. */
  interest: readonly number[];
  returns: readonly number[];
  assets: number;
  /** Those that are filled in. Any that the layout works out is ignored. */
  columns: Columns;
}

export interface FlowFile {
  title: string;
  assets: number;
  /** All 67. */
  columns: Columns;
  /** The two control rows. The second uses the rounded factors. */
  totals: Coded;
  presentValues: Coded;
  result: number;
}

const CODES = FLOW_COLUMNS.map(([code]) => code);
const from = (first: number, last: number): number[] => CODES.slice(CODES.indexOf(first), CODES.indexOf(last) + 1);

/** The columns of money that flows, which the control rows add up. */
const MONEY_CODES = from(109001, 250001);

/** Each after those that it needs. */
const SUBTOTALS: [code: number, parts: number[]][] = [
  [111000, from(111101, 111401)],
  [121000, from(121100, 121700)],
  [122000, from(122100, 122700)],
  [123000, from(123100, 123400)],
  [124000, from(124100, 124500)],
  [190000, [111000, 112000, 119900, 121000, 122000, 123000, 124000, 129000, 130101, 130201, 139901]],
  [210000, from(211001, 219901)],
  [220000, from(221000, 229000)],
  [240000, [210000, 220000, 239901]],
];

export function flowTitle(regime: Regime, generation: 'current' | 'future'): string {
  const plan =
    regime === 'funded'
      ? ['PLANO PREVIDENCIÁRIO', 'BENEFÍCIOS AVALIADOS EM REGIME FINANCEIRO DE CAPITALIZAÇÃO']
      : ['PLANO FINANCEIRO'];
  return ['FLUXO ATUARIAL', 'CIVIL', ...plan, `GERAÇÃO ${generation === 'current' ? 'ATUAL' : 'FUTURA'}`].join(
    '   -   ',
  );
}

export function eachYear(value: (t: number) => number, years = FLOW_YEARS): number[] {
  return Array.from({ length: years }, (_, t) => value(t));
}

/** Every column of `MONEY_CODES`, over this many years. */
export function withSubtotals(filled: Columns, years = FLOW_YEARS): Columns {
  const columns: Columns = {};
  for (const code of MONEY_CODES) columns[code] = eachYear((t) => filled[code]?.[t] ?? 0, years);
  for (const [code, parts] of SUBTOTALS) columns[code] = eachYear((t) => sum(parts, (part) => columns[part][t]), years);
  columns[250001] = eachYear((t) => columns[190000][t] - columns[240000][t], years);
  return columns;
}

/** Works out the layout's own columns and control rows, with its own formulas. */
export function flowFile(inputs: FlowInputs): FlowFile {
  const { title, firstYear, firstInstant, interest, returns, assets } = inputs;
  const columns = withSubtotals(inputs.columns);
  const [factors, discounted, earned, balances]: number[][] = [[], [], [], []];
  for (let t = 0; t < FLOW_YEARS; t++) {
    // Each factor is rounded, and the next is made from that.
    const next = (factors[t - 1] ?? 1) / (1 + interest[t] / 100);
    factors[t] = t + firstInstant === 0 ? 1 : Math.round(Number((next * 1e5).toPrecision(15))) / 1e5;
    const [before, net] = [balances[t - 1] ?? assets, columns[250001][t]];
    // It adds a discounted flow to assets that are not. The layout has it, and nothing else should use it.
    discounted[t] = before + net * factors[t];
    earned[t] = (Math.max(0, before + net) * returns[t]) / 100;
    balances[t] = Math.max(0, before + net) + earned[t];
  }
  const addedUp = (weight: (t: number) => number): Coded =>
    Object.fromEntries(MONEY_CODES.map((code) => [code, sum(eachYear((t) => columns[code][t] * weight(t)))]));
  const presentValues = addedUp((t) => factors[t]);
  return {
    title,
    assets,
    columns: {
      ...columns,
      100101: eachYear((t) => firstInstant + t),
      100201: eachYear((t) => firstYear + t),
      100301: interest,
      100401: factors,
      260001: discounted,
      270001: returns,
      280001: earned,
      290001: balances,
    },
    totals: addedUp(() => 1),
    presentValues,
    result: assets + presentValues[250001],
  };
}

/** The 157 rows of 67 fields. */
export function flowRows(file: FlowFile): (string | number | undefined)[][] {
  const row = (cells: Coded<string | number>): (string | number | undefined)[] => CODES.map((code) => cells[code]);
  // Less than half a cent is the noise of a fund that is in balance.
  const outcome = file.result < -0.005 ? 'DÉFICIT ATUARIAL' : 'SUPERÁVIT ATUARIAL';
  return [
    row({ 100101: file.title }),
    FLOW_COLUMNS.map(([, , group]) => group),
    CODES.map(String),
    FLOW_COLUMNS.map(([, name]) => name),
    row({ 290001: file.assets }),
    ...Array.from({ length: FLOW_YEARS }, (_, t) => CODES.map((code) => file.columns[code][t])),
    row({ 100101: 'Totais de Controle:', ...file.totals, 260001: outcome }),
    row({ 100101: 'Totais de Controle  a Valor Atual:', ...file.presentValues, 260001: file.result }),
  ];
}
