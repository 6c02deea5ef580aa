import { addColumn } from '../../../src/gain-loss/roster-builder.js';
import { idOf, PAGE, pageOf, type Roster } from '../../../src/gain-loss/roster.js';
import { InputError } from '../../messages/problems.js';
import { eachBatch } from '../roster/read-roster.js';
import type { RosterBatch, RosterRequest } from '../roster/types.js';
import { idAt } from '../roster/rows/batch.js';

type Columns = RosterRequest['columns'];

interface Read {
  /** For each column, by row. */
  cells: (number | string | undefined)[][];
  dates: Set<string>;
  rows: number;
}

/** Gives a run's roster columns that it did not read. They may be gone, or bad in rows that it valued without them. */
export async function addColumns(roster: Roster, request: RosterRequest, columns: Columns): Promise<void> {
  if (columns.length === 0) return;
  const read = await readColumns(roster, request, columns);
  if (read?.rows !== roster.length && columns.length > 1) {
    // One of them must not cost a row the others.
    for (const column of columns) await addColumns(roster, request, [column]);
  } else if (read)
    columns.forEach(({ name, type }, at) =>
      addColumn(roster, { name, type, isDate: type === 'number' && read.dates.has(name) }, read.cells[at]),
    );
}

/** Undefined if the reading failed, since what it gave cannot then be trusted. */
async function readColumns(roster: Roster, request: RosterRequest, columns: Columns): Promise<Read | undefined> {
  const nothing = (): Read => ({ cells: columns.map(() => []), dates: new Set(), rows: 0 });
  let [read, next] = [nothing(), 0];
  const visit = (batch: RosterBatch): void => {
    for (const name of batch.dates ?? []) read.dates.add(name);
    for (let row = 0; row < batch.length; row++) {
      if (batch.count[row] === 0) continue;
      const id = idAt(batch, row);
      // Rows that lack a column are passed over, and their ids may repeat.
      while (next < roster.length && !(idOf(roster, next) === id && isSameRow(roster, next, batch, row))) next++;
      if (next === roster.length) return;
      columns.forEach(({ name, type }, at) => {
        const texts = batch.texts.get(name);
        read.cells[at][next] = type === 'number' ? batch.numbers.get(name)?.[row] : texts?.values[texts.index[row]];
      });
      read.rows++;
      next++;
    }
  };
  try {
    await eachBatch(
      { ...request, columns: [...request.columns, ...columns] },
      visit,
      () => ([read, next] = [nothing(), 0]),
    );
    return read;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function isSameRow(roster: Roster, own: number, batch: RosterBatch, row: number): boolean {
  const [page, at] = [pageOf(roster, own), own % PAGE];
  return (
    page.status[at] === batch.status[row] &&
    page.sex[at] === batch.sex[row] &&
    page.ageMonths[at] === batch.ageMonths[row] &&
    page.service[at] === batch.service[row] &&
    page.amount[at] === batch.amount[row]
  );
}
