import { join } from 'node:path';
import { addFindings, noFindings } from '../../../src/gain-loss/findings.js';
import type { Divided, Reconciliation } from '../../../src/gain-loss/reconcile.js';
import type { GroupMovements } from '../../../src/statement/movements.js';
import { CsvFile } from '../../io/output/csv-file.js';
import type { Lent } from '../../io/workers/shared-space.js';
import { movementHeading, type MovementColumns } from './movement-csv.js';
import type { Part, SetUp, Tasks } from './tasks.js';
import type { Threads } from './threads.js';

/** Enough to keep one worker busy while another ends a valuation of the note's. */
const PARTS_PER_WORKER = 4;

/** Has each member's movement worked out, adds it to `movements`, and writes `movement.csv` into `folder`. */
export async function streamMovements(
  threads: Threads,
  { subject, rounds, queries }: Divided<SetUp['subject'], Part>,
  movements: GroupMovements,
  csv: MovementColumns,
  folder: string,
): Promise<Reconciliation> {
  threads.setUp({ subject, csv, groupColumns: movements.grouping.columns, paid: movements.paid() });
  const file = new CsvFile(join(folder, 'movement.csv'));
  const findings = noFindings();
  const waiting: Promise<Tasks['movements'][1]>[] = [];
  const spares: Lent[] = [];
  const takeNext = async (): Promise<void> => {
    const done = await (waiting.shift() as (typeof waiting)[number]);
    file.write(done.csv);
    addFindings(findings, done.findings);
    movements.add(done.groups);
    spares.push({ buffer: done.spare, used: 0 });
  };
  try {
    file.write(movementHeading(csv));
    for (const partsOf of rounds) {
      for (const part of partsOf(findings)) {
        if (waiting.length >= PARTS_PER_WORKER * threads.size) await takeNext();
        waiting.push(
          threads.run('movements', { part, space: spares.pop() ?? { buffer: new SharedArrayBuffer(0), used: 0 } }),
        );
      }
      while (waiting.length > 0) await takeNext();
    }
  } finally {
    file.close();
  }
  return {
    period: subject.period,
    movement: movements.total(),
    experience: findings.experience,
    queries: queries(findings),
  };
}
