import { translated, type Language } from '../../../src/language.js';
import { gridRows } from './grid.js';
import { columnLetters, type SheetLayout } from './layout.js';
import type { Addresses, RichCell, Sheet } from './types.js';

// Excel calls a workbook damaged if one formula passes any of these. Such a cell gets its value and no formula.
const LIMITS = { length: 8192, arguments: 255, nesting: 64, text: 255 };
type Limit = keyof typeof LIMITS;

const WORDS = translated<{ sheet: string; notice: string; headings: string[] } & Record<Limit, string>>(
  {
    sheet: 'Fixed values',
    notice:
      'Excel cannot hold the formulas of the cells below, so they hold their values, marked in red. Every figure is right as it stands. If you change an input, these cells will not follow, and the results that depend on them will be wrong.',
    headings: ['Sheet', 'Cell', 'Its formula has'],
    length: 'more than 8,192 characters',
    arguments: 'a function with more than 255 arguments',
    nesting: 'more than 64 levels of nested functions',
    text: 'a text of more than 255 characters',
  },
  {
    sheet: 'Valores fixos',
    notice:
      'O Excel não comporta as fórmulas das células abaixo, que por isso contêm seus valores, marcados em vermelho. Todos os números estão corretos como estão. Se você alterar uma entrada, essas células não acompanharão, e os resultados que dependem delas ficarão errados.',
    headings: ['Aba', 'Célula', 'Sua fórmula tem'],
    length: 'mais de 8.192 caracteres',
    arguments: 'uma função com mais de 255 argumentos',
    nesting: 'mais de 64 níveis de funções aninhadas',
    text: 'um texto de mais de 255 caracteres',
  },
);

/** Text, a sheet's name, a list of constants, the start of a call, or a bracket or comma. */
const TOKEN = /"(?:[^"]|"")*"|'[^']*'|\{[^}"]*\}|\w\(|[(),]/g;

/** The first of Excel's limits that a formula passes, if any. */
export function limitPassed(formula: string): Limit | undefined {
  // The equals sign counts.
  if (formula.length + 1 > LIMITS.length) return 'length';
  // Most are too short to pass another: a level of nesting takes at least the three characters of N().
  if (formula.length <= 3 * LIMITS.nesting) return undefined;
  const open = [{ depth: 0, arguments: 1 }];
  for (const [token] of formula.matchAll(TOKEN)) {
    const inner = open[open.length - 1];
    if (token[0] === '"' && token.slice(1, -1).replaceAll('""', '"').length > LIMITS.text) return 'text';
    if (token === ',' && ++inner.arguments > LIMITS.arguments) return 'arguments';
    if (token === ')') open.pop();
    if (token.endsWith('(')) {
      const depth = inner.depth + (token === '(' ? 0 : 1);
      if (depth > LIMITS.nesting) return 'nesting';
      open.push({ depth, arguments: 1 });
    }
  }
  return undefined;
}

export function formulaText(formula: RichCell['formula'], at: Addresses): string | undefined {
  return typeof formula === 'function' ? formula(at) : formula;
}

/** A sheet that lists the cells whose formulas Excel cannot hold, if there are any. It goes first, to be seen. */
export function fixedValuesSheet(
  layouts: SheetLayout[],
  addressesFrom: (sheet: SheetLayout) => Addresses,
  language: Language,
): Sheet | undefined {
  const words = WORDS[language];
  const rows: string[][] = [];
  for (const layout of layouts) {
    const at = addressesFrom(layout);
    for (const { block, firstRow } of layout.placed) {
      let row = firstRow;
      for (const cells of gridRows(block)) {
        cells.forEach((cell, column) => {
          const limit = limitPassed(formulaText(cell?.formula, at) ?? '');
          if (limit) rows.push([layout.name, `${columnLetters(column)}${row}`, words[limit]]);
        });
        row++;
      }
    }
  }
  if (rows.length === 0) return undefined;
  return {
    name: words.sheet,
    blocks: [
      { kind: 'title', text: words.sheet },
      { kind: 'notice', text: words.notice },
      { kind: 'table', columns: words.headings.map((heading) => ({ heading, format: 'text' })), rows },
    ],
  };
}
