import { writeFile } from 'node:fs/promises';
import { legalText } from './cells.js';
import { drawingParts } from './charts/drawing.js';
import { planCharts } from './charts/plot.js';
import { addressBook, layOut } from './layout.js';
import { fixedValuesSheet } from './limits.js';
import { openPackage, type Part } from './package.js';
import { filterNames, sheetOptions } from './page.js';
import { writeSheet } from './sheet.js';
import { fitWidths } from './sizes.js';
import { styleSheet } from './styles.js';
import type { Workbook } from './types.js';

export type * from './types.js';
export { displayed } from './formats.js';

/**
 * Writes an .xlsx file, the same bytes for the same input. A formula or a chart that is past Excel's limits gives way
 * to a note, and other content that Excel cannot hold is refused before writing.
 */
export async function writeWorkbook(path: string, { language, title, sheets }: Workbook): Promise<void> {
  const charts = planCharts(sheets, language);
  const layouts = layOut(charts.sheets);
  const addressesFrom = addressBook(layouts);
  const fixedValues = fixedValuesSheet(layouts, addressesFrom, language);
  if (fixedValues) layouts.unshift(...layOut([fixedValues], layouts));
  const styleOf = styleSheet(language);
  const { workbook, close } = await openPackage({ title: legalText(title, 255), language });
  const parts: Part[] = [];
  for (const layout of layouts) {
    const widths = fitWidths(layout.blocks);
    const sheet = workbook.addWorksheet(layout.name, sheetOptions(layout, widths, title));
    await writeSheet(sheet, { layout, widths, styleOf, at: addressesFrom(layout) });
    parts.push(...drawingParts(sheet.id, layout, widths, { plots: charts.plots, at: addressesFrom(), language }));
  }
  await writeFile(path, await close(parts, filterNames(layouts)));
}
