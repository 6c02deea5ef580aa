/** Published yearly rates, as plain data that can be sent to a worker or saved. Ages run without gaps. */
export type RateTable = AggregateTable | TableByYear | SelectTable;

export interface AggregateTable {
  shape: 'aggregate';
  name: string;
  firstAge: number;
  rates: number[];
}

/** A generational table, or an improvement scale in two dimensions. */
export interface TableByYear {
  shape: 'by-year';
  name: string;
  firstAge: number;
  firstYear: number;
  /** By age, then by calendar year. */
  rates: number[][];
}

export interface SelectTable {
  shape: 'select';
  name: string;
  firstSelectAge: number;
  /**
   * By age at selection, then by completed years since. A row may stop early; the ultimate rates follow it. It starts
   * with null for any first years that were not published.
   */
  selectRates: (number | null)[][];
  /** Every row is the same: the rates go by service alone. */
  byService?: true;
  /** The ultimate table, by attained age. */
  firstAge: number;
  rates: number[];
}

type ServiceTable = Omit<SelectTable, 'selectRates'> & { byService: true; selectRates: number[][] };

export function isByService(table: RateTable): table is ServiceTable {
  return table.shape === 'select' && table.byService === true;
}

export function lastAge(table: RateTable): number {
  return table.firstAge + table.rates.length - 1;
}

/**
 * The published rate at a whole age, or undefined where the table has none. Outside its years a table by year repeats
 * its edge. `duration` is the completed years since selection; without it a select table gives its ultimate rate.
 */
export function tableRate(table: RateTable, age: number, year = 0, duration = Infinity): number | undefined {
  switch (table.shape) {
    case 'aggregate':
      return table.rates[age - table.firstAge];
    case 'by-year': {
      const row: number[] | undefined = table.rates[age - table.firstAge];
      return row?.[Math.min(Math.max(year - table.firstYear, 0), row.length - 1)];
    }
    case 'select':
      return table.selectRates[age - duration - table.firstSelectAge]?.[duration] ?? table.rates[age - table.firstAge];
  }
}
