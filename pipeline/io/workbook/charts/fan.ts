import { valueOf } from '../cells.js';
import type { Cell, Chart, Table } from '../types.js';
import type { Series } from './plot.js';

/** From the outermost band in. */
const SHADES = ['D5E4F2', '9DBFDF', '6F9FCB'];

/** Stacked areas on an invisible base, each as high as the gap between two edges. */
export function fanBands({ table, edges, bands }: Chart & { type: 'fan' }): Series[] {
  const gaps = edges.slice(1).map((upper, index) => ({
    lower: edges[index],
    upper,
    depth: Math.min(index, edges.length - 2 - index),
  }));
  const height = (row: number, lower: number, upper: number): Cell => {
    const [low, high] = [lower, upper].map((column) => valueOf(table.rows[row][column]));
    if (typeof low !== 'number' || typeof high !== 'number') return undefined;
    return { value: high - low, formula: (at) => `${at.cell(table, row, upper)}-${at.cell(table, row, lower)}` };
  };
  const heights: Table = {
    kind: 'table',
    columns: gaps.map(({ upper, depth }) => ({ heading: bands[depth], format: table.columns[upper].format })),
    rows: table.rows.map((_, row) => gaps.map(({ lower, upper }) => height(row, lower, upper))),
  };
  return [
    { table, column: edges[0], area: true, unlisted: true },
    ...gaps.map(({ depth }, column) => ({
      table: heights,
      column,
      colour: SHADES[Math.min(depth, SHADES.length - 1)],
      area: true,
      unlisted: column !== depth,
    })),
  ];
}
