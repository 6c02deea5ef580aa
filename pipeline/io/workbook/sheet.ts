import { setImmediate } from 'node:timers/promises';
import type { CellValue, Style, Worksheet } from 'exceljs';
import { stored } from './cells.js';
import { gridRows, type GridCell } from './grid.js';
import { columnLetters, type SheetLayout } from './layout.js';
import { formulaText, limitPassed } from './limits.js';
import { commitSheet } from './package.js';
import { pageBreaks } from './page.js';
import { ROW_HEIGHT, rowHeight, spanOf, type Widths } from './sizes.js';
import type { Look } from './styles.js';
import type { Addresses } from './types.js';

const ROWS_BETWEEN_PAUSES = 2000;

export interface SheetJob {
  layout: SheetLayout;
  widths: Widths;
  at: Addresses;
  styleOf: (look: Look) => Partial<Style>;
}

export async function writeSheet(sheet: Worksheet, job: SheetJob): Promise<void> {
  const { layout, widths } = job;
  sheet.columns = widths.columns.map((width) => ({ width }));
  const heights = new Array<number>(layout.placed.at(-1)?.lastRow ?? 0).fill(ROW_HEIGHT);
  for (const { block, firstRow } of layout.placed) {
    let number = firstRow;
    for (const cells of gridRows(block)) {
      heights[number - 1] = rowHeight(cells, widths);
      writeRow(sheet, number, cells, heights[number - 1], job);
      // Ctrl-C is heard only while this loop waits.
      if (number++ % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    }
  }
  commitSheet(sheet, closingXml(job, heights));
}

function writeRow(
  sheet: Worksheet,
  number: number,
  cells: (GridCell | undefined)[],
  height: number,
  job: SheetJob,
): void {
  const row = sheet.getRow(number);
  if (height !== ROW_HEIGHT) row.height = height;
  cells.forEach((cell, column) => {
    if (!cell) return;
    if (typeof cell.value === 'number' && !Number.isFinite(cell.value)) {
      throw new RangeError(`Cell ${columnLetters(column)}${number} of sheet "${sheet.name}" would hold ${cell.value}.`);
    }
    const span = spanOf(cell, column, job.widths);
    if (span > 1) sheet.mergeCells(number, column + 1, number, column + span);
    const formula = formulaText(cell.formula, job.at);
    const fixed = formula !== undefined && limitPassed(formula) !== undefined;
    row.getCell(column + 1).value = content(cell, fixed ? undefined : formula);
    const style = job.styleOf(fixed ? { ...cell, fixed } : cell);
    for (let part = 1; part <= span; part++) row.getCell(column + part).style = style;
  });
  row.commit();
}

function content({ value, format, unknown }: GridCell, formula?: string): CellValue {
  const result = unknown ? ({ error: '#N/A' } as const) : stored(value, format);
  return formula === undefined ? result : { formula, result };
}

function closingXml({ layout, widths }: SheetJob, heights: number[]): string {
  const breaks = pageBreaks(layout, widths, heights).map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  const used = `A1:${columnLetters(widths.columns.length - 1)}${Math.max(heights.length, 1)}`;
  return [
    breaks.length > 0 &&
      `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join('')}</rowBreaks>`,
    // An id such as 007 is text on purpose, and needs no green flag.
    `<ignoredErrors><ignoredError sqref="${used}" numberStoredAsText="1"/></ignoredErrors>`,
    layout.blocks.some(({ kind }) => kind === 'chart') && '<drawing r:id="rId1"/>',
  ]
    .filter(Boolean)
    .join('');
}
