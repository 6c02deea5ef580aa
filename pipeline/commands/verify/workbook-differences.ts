import { openSources } from '../../io/input/open-sources.js';
import { Scanner } from '../../io/input/scanner.js';
import { Mark, type Source } from '../../io/input/source.js';
import type { Language } from '../../../src/language.js';
import { DATA } from '../../stages/reports/words/data.js';
import { SUMMARY } from '../../stages/reports/words/summary.js';
import type { Difference } from './differences.js';
import { differs, sentenceDiffers, type Tolerance } from './tolerance.js';
import { say } from '../../messages/catalogue.js';

interface Row {
  line: number;
  cells: (string | number)[];
}

type CellTest = (saved?: string | number, again?: string | number) => boolean;

/**
 * Compares two valuation workbooks cell by cell. It passes over the warnings and the notes on how files were read,
 * which name paths that are now others.
 */
export async function* workbookDifferences(
  files: [saved: string, again: string],
  language: Language,
  tolerance: Tolerance,
): AsyncGenerator<Difference> {
  const words = DATA[language];
  const [saved, again] = (await Promise.all(files.map((file) => openSources(file)))).map((sheets) =>
    sheets.filter(({ sheet }) => sheet !== words.problems.sheet),
  );
  const [names, ownNames] = [saved, again].map((sheets) => sheets.map(({ sheet }) => sheet).join(', '));
  if (names !== ownNames) return yield say.runFolder.otherSheets({ sheets: ownNames });

  const withoutCount = (text: unknown): string => String(text).replace(/\d[\d.,]*/, '');
  const warningsNote = withoutCount(SUMMARY[language].warnings('0', words.problems.sheet));
  for (const [index, { sheet }] of saved.entries()) {
    const isCompared = ({ cells }: Row): boolean =>
      sheet === words.sheet
        ? cells.some((cell) => typeof cell === 'number')
        : cells.length > 1 || withoutCount(cells[0]) !== warningsNote;
    const sides = [saved[index], again[index]].map((source) => rowsOf(source, isCompared));
    const cellDiffers: CellTest = (value, found) => {
      if (typeof value === 'number' && typeof found === 'number') return differs(value, found, tolerance);
      // Only the summary quotes results in words. Elsewhere a number in a text is an input, such as a formula's.
      const isSentence = index === 0 && typeof value === 'string' && typeof found === 'string';
      return isSentence ? sentenceDiffers(value, found, tolerance) : value !== found;
    };
    for await (const difference of sheetDifferences(sides, cellDiffers)) yield { sheet, ...difference };
  }
}

/** Whether the first sheet says that this version calculated it. */
export async function namesVersion(file: string, version: string): Promise<boolean> {
  const [summary] = await openSources(file);
  const isColophon = ({ cells }: Row): boolean => String(cells[0]).includes(`Lastro ${version}. `);
  const rows = rowsOf(summary, isColophon);
  const { done } = await rows.next();
  await rows.return();
  return !done;
}

async function* sheetDifferences(
  sides: AsyncGenerator<Row, void>[],
  cellDiffers: CellTest,
): AsyncGenerator<Difference> {
  try {
    for (;;) {
      const [row, own] = (await Promise.all(sides.map((rows) => rows.next()))).map(({ value }) => value);
      if (!row && !own) return;
      if (!row || !own) return yield say.runFolder.otherRows({ fewer: !own });
      for (let column = 0; column < Math.max(row.cells.length, own.cells.length); column++) {
        const [value, found] = [row.cells[column], own.cells[column]];
        if (cellDiffers(value, found))
          yield { line: row.line, value: value?.toString(), ...say.runFolder.recomputed({ found }) };
      }
    }
  } finally {
    await Promise.all(sides.map((rows) => rows.return()));
  }
}

/** The rows that are not empty, one at a time, since the sheet of members can be long. */
async function* rowsOf(source: Source, isWanted: (row: Row) => boolean): AsyncGenerator<Row, void> {
  let firstLine = 1;
  for await (const { bytes } of source.blocks()) {
    const scanner = new Scanner(bytes, source.dialect);
    while (scanner.next()) {
      const cells = scanner.texts().map((text, cell) => (scanner.mark(cell) === Mark.number ? Number(text) : text));
      const row = { line: firstLine + scanner.line, cells };
      if (cells.some((cell) => cell !== '') && isWanted(row)) yield row;
    }
    firstLine += scanner.nextLine;
  }
}
