import type { AddWorksheetOptions } from 'exceljs';
import { legalText } from './cells.js';
import { escaped } from './charts/xml.js';
import { columnLetters, headingRows, type Placed, type SheetLayout } from './layout.js';
import { sum, type Widths } from './sizes.js';
import type { Table } from './types.js';

const A4 = 9;
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
/** Inside the margins, in points. */
const PORTRAIT = { width: 523, height: 748 };
const LANDSCAPE = { width: 770, height: 501 };
export const POINTS_PER_DIGIT = 5.25;
/** Past these widths in digits, print would be too small: first turn the page, then take another. */
const WIDEST_PORTRAIT = 150;
const WIDEST_LANDSCAPE = 260;
/** Frozen rows or columns past these would fill a laptop's window. */
const MOST_FROZEN_ROWS = 8;
const WIDEST_FROZEN = 70;
/** All that the file format allows. Past them, Excel turns the pages where it will. */
const MOST_PAGE_BREAKS = 1023;

const tablesOf = ({ placed }: SheetLayout): Placed<Table>[] =>
  placed.filter((each): each is Placed<Table> => each.block.kind === 'table');

const headingRow = ({ block, firstRow }: Placed<Table>): number => firstRow + headingRows(block) - 1;

function paper({ columns }: Widths): { landscape: boolean; pagesAcross: number } {
  return { landscape: sum(columns) > WIDEST_PORTRAIT, pagesAcross: Math.ceil(sum(columns) / WIDEST_LANDSCAPE) };
}

/** The headings and rows of the sheet's filtered table, such as `$A$3:$F$90`. */
function filterRange(sheet: SheetLayout): string | undefined {
  const table = tablesOf(sheet).find(({ block }) => block.filter && block.rows.length > 0);
  if (!table) return undefined;
  const { columns, rows } = table.block;
  return `$A$${headingRow(table)}:$${columnLetters(columns.length - 1)}$${headingRow(table) + rows.length}`;
}

/** The hidden names that Excel keeps for filters. Excel 2010 to 2016 is reported to crash on sorting without them. */
export function filterNames(sheets: SheetLayout[]): string {
  const names = sheets.map((sheet, index) => {
    const range = filterRange(sheet);
    const attributes = `name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1"`;
    return range ? `<definedName ${attributes}>'${escaped(sheet.name)}'!${range}</definedName>` : '';
  });
  return names.join('');
}

/** How a sheet opens and prints. */
export function sheetOptions(
  sheet: SheetLayout,
  widths: Widths,
  title: string,
): Partial<AddWorksheetOptions> & { autoFilter?: string } {
  const tables = tablesOf(sheet);
  const last = sheet.blocks.findLast(({ kind }) => kind !== 'note');
  const only = tables.find(
    (table) => tables.length === 1 && table.block === last && headingRow(table) <= MOST_FROZEN_ROWS,
  );
  const wantedKeys = only?.block.keyColumns ?? 0;
  const keys = sum(widths.columns.slice(0, wantedKeys)) <= WIDEST_FROZEN ? wantedKeys : 0;
  const { landscape, pagesAcross } = paper(widths);
  const footer = legalText(title, 100).replaceAll('\n', ' ').replaceAll('&', '&&');
  return {
    state: sheet.hidden ? 'hidden' : 'visible',
    views: [{ showGridLines: false, ...(only && { state: 'frozen', xSplit: keys, ySplit: headingRow(only) }) }],
    autoFilter: filterRange(sheet)?.replaceAll('$', ''),
    pageSetup: {
      paperSize: A4,
      orientation: landscape ? 'landscape' : 'portrait',
      fitToPage: true,
      fitToWidth: pagesAcross,
      fitToHeight: 0,
      margins: MARGINS,
      printTitlesRow: only && `${only.firstRow}:${headingRow(only)}`,
      printTitlesColumn: pagesAcross > 1 && keys > 0 ? `A:${columnLetters(keys - 1)}` : undefined,
    },
    // The space stops a title that starts with a digit from being read as part of the font size.
    headerFooter: { oddFooter: `&L&8 ${footer}&C&8&A&R&8&P / &N` },
  };
}

/** The rows after which to turn the page, so that no chart or short table is cut or parted from its heading. */
export function pageBreaks({ placed }: SheetLayout, widths: Widths, rowHeights: number[]): number[] {
  const { landscape, pagesAcross } = paper(widths);
  const page = landscape ? LANDSCAPE : PORTRAIT;
  const shrinkage = Math.max((sum(widths.columns) * POINTS_PER_DIGIT) / (page.width * pagesAcross), 1);
  const room = page.height * shrinkage * 0.97;
  const breaks: number[] = [];
  let used = 0;
  let done = 0;
  placed.forEach(({ block, lastRow }, index) => {
    if (block.kind === 'heading' || placed[index + 1]?.block.kind === 'note') return;
    const height = sum(rowHeights.slice(done, lastRow));
    const turn = used + height > room && height <= room && used > room / 4;
    if (turn) breaks.push(done);
    used = turn ? height : (used + height) % room;
    done = lastRow;
  });
  return breaks.slice(0, MOST_PAGE_BREAKS);
}
