import { valueOf } from '../cells.js';
import { INK } from '../styles.js';
import type { Addresses, Cell, Chart, Table } from '../types.js';
import type { Series } from './plot.js';

const RISE = 'E08E2B';
const FALL = '4F9BC4';
const [START, END] = [0, 1];

/** Stacked columns on an invisible base. Excel stacks each sign apart, so a bar that crosses zero is drawn in two parts. */
export function waterfallBars(
  chart: Chart & { type: 'waterfall' },
  { level, rise, fall }: { level: string; rise: string; fall: string },
): Series[] {
  const { format } = chart.table.columns[chart.values];
  const headings = ['<', '>', '0', level, rise, fall, rise, fall];
  const table: Table = { kind: 'table', columns: headings.map((heading) => ({ heading, format })), rows: [] };
  let end = 0;
  chart.table.rows.forEach((cells, row) => {
    const isLevel = chart.levels.includes(row);
    const start = isLevel ? 0 : end;
    end = start + Number(valueOf(cells[chart.values]) ?? 0);
    const ends: Cell[] = [
      { value: start, formula: isLevel || row === 0 ? undefined : (at) => at.cell(table, row - 1, END) },
      { value: end, formula: (at) => `${at.cell(table, row, START)}+${at.cell(chart.table, row, chart.values)}` },
    ];
    const balance: Cell[] = [undefined, { value: end, formula: (at) => at.cell(table, row, END) }];
    table.rows.push([...ends, ...(isLevel ? balance : movement(table, row, start, end))]);
  });
  return [undefined, INK, RISE, FALL, RISE, FALL].map((colour, index) => ({
    table,
    column: END + 1 + index,
    colour,
    unlisted: index === 0 || index > 3,
  }));
}

/** The base, no level, then the rise and the fall above zero, and the same below. */
function movement(table: Table, row: number, start: number, end: number): Cell[] {
  const cell = (value: number, formula: (from: string, to: string) => string): Cell => ({
    value,
    formula: (at: Addresses) => formula(at.cell(table, row, START), at.cell(table, row, END)),
  });
  const { max, min } = Math;
  return [
    cell(max(min(start, end), 0) + min(max(start, end), 0), (from, to) => `MEDIAN(0,${from},${to})`),
    undefined,
    cell(max(end - max(start, 0), 0), (from, to) => `MAX(${to}-MAX(${from},0),0)`),
    cell(max(start - max(end, 0), 0), (from, to) => `MAX(${from}-MAX(${to},0),0)`),
    cell(min(start - min(end, 0), 0), (from, to) => `MIN(${from}-MIN(${to},0),0)`),
    cell(min(end - min(start, 0), 0), (from, to) => `MIN(${to}-MIN(${from},0),0)`),
  ];
}
