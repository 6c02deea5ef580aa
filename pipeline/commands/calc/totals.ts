import { fold } from '../../../src/fold.js';
import { readNumbers } from '../../io/input/read-numbers.js';
import type { Row } from '../../io/input/read-sheets.js';
import type { FieldName } from './fields.js';

const LABEL = /^(grand |sub[ -]?|sous[ -]|valor )?(totals?|totais|totales|totaux|soma|somatorio|suma?|somme)\b/;

/**
 * The rows that add up others. Two signs must agree, since a client may be called Total, and flags may fill a case's
 * empty cells: a label, an amount that is the sum of those above, or no function or ages where the cases have them.
 */
export function totalRows(rows: Row[], columns: Map<FieldName, number>): Set<Row> {
  const isLabel = (text: string): boolean => /^[gstv]/i.test(text) && LABEL.test(fold(text));
  const fills = ({ cells }: Row, index: number): boolean => !!cells[index]?.text && !isLabel(cells[index].text);
  const essential = (['function', 'ages'] as const)
    .flatMap((name) => columns.get(name) ?? [])
    .filter((index) => rows.some((row) => fills(row, index)));
  const amount = columns.get('amount') ?? -1;
  const amounts = readNumbers(rows.map(({ cells }) => cells[amount])).values;

  const totals = new Set<Row>();
  const sums = { all: 0, group: 0 };
  for (const [at, row] of rows.entries()) {
    const own = amounts[at] || 0;
    const addsUp = at > 1 && own !== 0 && Object.values(sums).some((sum) => Math.abs(sum - own) < 0.005);
    const blanks = essential.filter((index) => !fills(row, index)).length;
    const isBare = blanks > 0 && blanks === essential.length;
    const isLast = at === rows.length - 1;
    const hasLabel = row.cells.some(({ text }) => isLabel(text));
    if (hasLabel ? isBare || (addsUp && (isLast || blanks > 0)) : isBare && addsUp && isLast) {
      totals.add(row);
      sums.group = 0;
    } else {
      sums.all += own;
      sums.group += own;
    }
  }
  return totals;
}
