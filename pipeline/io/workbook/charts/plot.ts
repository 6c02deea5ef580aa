import { translated, type Language } from '../../../../src/language.js';
import { valueOf } from '../cells.js';
import type { Block, Cell, Chart, Sheet, Table } from '../types.js';
import { fanBands } from './fan.js';
import { waterfallBars } from './waterfall.js';

const PALETTE = [
  ...['1F3A5F', 'E08E2B', '4F9BC4', '5B9A68', 'B5483A', '8570B3', '8C8C8C', 'C9B037', '2A8C8C', 'C77CA8'],
  ...['8FA3BF', 'F2C288', 'A9D1E6', 'AED1B5', 'E0A49C', 'C4B9DD', 'CCCCCC', 'E6DA9B', '94CCCC', 'E6C1D6'],
];
const SIDES = { left: ['1F3A5F', '7FA6CF', '4F7BAB'], right: ['C9701A', 'F2C288', 'E09A4B'] };

const WORDS = translated<{ sheet: string; level: string; rise: string; fall: string }>(
  { sheet: 'Chart data', level: 'Balance', rise: 'Increase', fall: 'Decrease' },
  { sheet: 'Dados dos gráficos', level: 'Saldo', rise: 'Aumento', fall: 'Redução' },
);

const MOST_SERIES = 255;
const TOO_MANY = translated<(title: string, series: number) => string>(
  (title, series) =>
    `The chart “${title}” is left out: it has ${series} series, and Excel draws at most ${MOST_SERIES}.`,
  (title, series) =>
    `O gráfico “${title}” foi omitido: tem ${series} séries, e o Excel desenha no máximo ${MOST_SERIES}.`,
);

export interface Series {
  table: Table;
  column: number;
  /** None for a bar that only holds others up. */
  colour?: string;
  /** Left out of the legend. */
  unlisted?: boolean;
  /** For points without a line: how far their bars reach up, and down. */
  reach?: Table;
  /** Of a fan, whose other series are lines. */
  area?: boolean;
}

/** What each chart draws. Figures that only a chart needs go on a hidden sheet, as formulas on the chart's table. */
export function planCharts(sheets: Sheet[], language: Language): { sheets: Sheet[]; plots: Map<Chart, Series[]> } {
  const plots = new Map<Chart, Series[]>();
  const workings = new Set<Table>();
  const drawable = sheets.map((sheet) => ({
    ...sheet,
    blocks: sheet.blocks.flatMap((block): Block[] => {
      if (block.kind !== 'chart') return [block];
      const series = block.table.rows.length > 0 ? seriesOf(block, language) : [];
      // A chart of only some of its series would pass for the whole.
      if (series.length > MOST_SERIES) return [{ kind: 'note', text: TOO_MANY[language](block.title, series.length) }];
      plots.set(block, series);
      for (const { table, reach = table } of series) if (reach !== block.table) workings.add(reach);
      return series.length > 0 ? [block] : [];
    }),
  }));
  const hidden: Sheet[] =
    workings.size > 0 ? [{ name: WORDS[language].sheet, blocks: [...workings], hidden: true }] : [];
  return { sheets: [...drawable, ...hidden], plots };
}

function seriesOf(chart: Chart, language: Language): Series[] {
  const painted = (table: Table, columns: number[], colours: string[]): Series[] =>
    columns.map((column, index) => ({ table, column, colour: colours[index % colours.length] }));
  if (chart.type === 'pyramid') {
    const left = painted(negated(chart.table, chart.left), [...chart.left.keys()], SIDES.left);
    return [...left, ...painted(chart.table, chart.right, SIDES.right)];
  }
  if (chart.type === 'fan') return [...fanBands(chart), ...painted(chart.table, chart.series, PALETTE)];
  if (chart.type === 'waterfall') return waterfallBars(chart, WORDS[language]);
  if (chart.type !== 'interval') return painted(chart.table, chart.series, PALETTE);
  const [points, ...lines] = painted(chart.table, [chart.points, ...chart.series], PALETTE);
  return [...lines, { ...points, reach: reachOf(chart) }];
}

function reachOf({ table, points, low, high }: Chart & { type: 'interval' }): Table {
  const gap = (row: number, upper: number, lower: number): Cell => ({
    value: Number(valueOf(table.rows[row][upper]) ?? 0) - Number(valueOf(table.rows[row][lower]) ?? 0),
    formula: (at) => `${at.cell(table, row, upper)}-${at.cell(table, row, lower)}`,
  });
  return {
    kind: 'table',
    columns: [table.columns[high], table.columns[low]],
    rows: table.rows.map((_, row) => [gap(row, high, points), gap(row, points, low)]),
  };
}

function negated(table: Table, columns: number[]): Table {
  const opposite = (row: number, column: number): Cell => ({
    value: -Number(valueOf(table.rows[row][column]) ?? 0),
    formula: (at) => `-${at.cell(table, row, column)}`,
  });
  return {
    kind: 'table',
    columns: columns.map((column) => table.columns[column]),
    rows: table.rows.map((_, row) => columns.map((column) => opposite(row, column))),
  };
}
