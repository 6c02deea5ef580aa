import { expectation } from '../../../src/life/contingencies/expectation.js';
import { commutationColumns } from '../../../src/life/mortality/commutation.js';
import { lifeTable, type LifeTableOptions } from '../../../src/life/mortality/life-table.js';
import { isByService, lastAge, type RateTable } from '../../../src/life/mortality/rate-table.js';
import type { Format } from '../workbook/types.js';

export interface ListedColumn {
  heading: string;
  format: Format;
  values: number[];
}

export interface ListingOptions extends LifeTableOptions {
  age?: number;
  radix?: number;
  rate?: number;
}

/** The rates alone, by service, or by age and by any calendar year. */
export function rateColumns(table: RateTable): ListedColumn[] {
  if (isByService(table)) {
    const [values] = table.selectRates;
    return [
      { ...ageColumn(0, values.length), heading: 'service' },
      { heading: 'rate', format: 'rate', values },
    ];
  }
  const ages = ageColumn(table.firstAge, table.rates.length);
  if (table.shape !== 'by-year') return [ages, { heading: 'rate', format: 'rate', values: table.rates }];
  const years = table.rates[0].map((_, year): ListedColumn => {
    return { heading: String(table.firstYear + year), format: 'rate', values: table.rates.map((row) => row[year]) };
  });
  return [ages, ...years];
}

/**
 * A life table, with commutation columns if there is a rate of interest. Of a table that stops early it leaves out
 * whatever sums over later ages, which would be too low.
 */
export function lifeColumns(table: RateTable, options: ListingOptions, closes: boolean): ListedColumn[] {
  const { age, radix, rate, ...adjustments } = options;
  const model = lifeTable(table, { ...adjustments, close: true });
  const sinceSelection = age === undefined ? Infinity : 0;
  const cohort = model.cohort({ age, radix, sinceSelection });
  const { firstAge, rates, survivors, exits } = cohort;
  const length = closes ? rates.length : lastAge(table) - (options.shift ?? 0) - firstAge + 1;
  const column = (heading: string, format: Format, values: readonly number[]): ListedColumn => {
    return { heading, format, values: values.slice(0, length) };
  };
  const left = (elapsed: number, curtate: boolean): number => {
    const rest = lifeTable({ qx: rates.slice(elapsed) });
    return expectation(rest.statusAt(0, 0), { curtate });
  };
  const columns = [
    ageColumn(firstAge, length),
    column('qx', 'rate', rates),
    column(
      'px',
      'rate',
      rates.map((dying) => 1 - dying),
    ),
    column('lx', 'factor', survivors),
    column('dx', 'factor', exits.death),
    column(
      'ex',
      'decimal',
      rates.map((_, elapsed) => left(elapsed, true)),
    ),
    column(
      'ex_complete',
      'decimal',
      rates.map((_, elapsed) => left(elapsed, false)),
    ),
  ];
  if (rate !== undefined) {
    const { D, N, S, C, M, R } = commutationColumns(cohort, rate);
    const commutation = { Dx: D, Nx: N, Sx: S, Cx: C.death, Mx: M.death, Rx: R.death };
    columns.push(...Object.entries(commutation).map(([heading, values]) => column(heading, 'factor', values)));
  }
  return closes ? columns : columns.filter(({ heading }) => !/^[eNSMR]x/.test(heading));
}

function ageColumn(firstAge: number, length: number): ListedColumn {
  return { heading: 'age', format: 'whole', values: Array.from({ length }, (_, index) => firstAge + index) };
}
