import { ValuationFault } from '../../../src/basis/fault.js';
import type { Sensitivity } from '../../../src/basis/sensitivities.js';
import { MemberFault } from '../../../src/fund/valuer.js';
import { estimator, type Estimated, type EstimatedPart } from '../../../src/gain-loss/estimate.js';
import { noFindings, type Findings } from '../../../src/gain-loss/findings.js';
import { reconciler, type PartWork, type Reconciled, type ReconciledPart } from '../../../src/gain-loss/reconcile.js';
import { groupSums, type GroupSum } from '../../../src/statement/group-sums.js';
import { MovementRows } from '../../../src/statement/movement-rows.js';
import { valueAgain, type Revalued, type ToValue } from '../../../src/statement/position.js';
import { obligationsOn } from '../../../src/statement/sensitivity.js';
import { SharedSpace, type Lent } from '../../io/workers/shared-space.js';
import { MovementCsv, type MovementColumns } from './movement-csv.js';

/** What every thread is given before the first part. */
export interface SetUp {
  subject: Reconciled | Estimated;
  csv: MovementColumns;
  groupColumns: readonly string[];
  /** The ids for which the file of exits has a payment that is no settlement's price. */
  paid: ReadonlySet<string>;
}

export type Part = ReconciledPart | EstimatedPart;

/** Each kind of task: what it is given, and what it gives. */
export interface Tasks {
  positions: [ToValue, Revalued];
  sensitivities: [ToValue & { sensitivities: Sensitivity[] }, (number[] | undefined)[]];
  movements: [
    { part: Part; space: Lent },
    { findings: Findings; groups: GroupSum[]; csv: Uint8Array; spare: SharedArrayBuffer },
  ];
}

export type Task = { [Kind in keyof Tasks]: { kind: Kind; given: Tasks[Kind][0] } }[keyof Tasks];

/** A `ValuationFault` comes back as data. */
export type Reply = { result: Tasks[keyof Tasks][1] } | { fault: Pick<ValuationFault, 'key' | 'detail'> };

/** Does a comparison's tasks, in a worker or in the main thread. */
export class TaskRunner {
  private movements?: (given: Tasks['movements'][0]) => Tasks['movements'][1];

  setUp({ subject, csv: columns, groupColumns, paid }: SetUp): void {
    let work: PartWork<Part> | undefined;
    const [csv, rows] = [new MovementCsv(columns), new MovementRows(groupColumns)];
    this.movements = ({ part, space: lent }) => {
      // Made here, where a fault in it has a reply to go in.
      work ??= ('closing' in subject ? reconciler(subject) : estimator(subject)) as PartWork<Part>;
      const [findings, space] = [noFindings(), new SharedSpace(lent)];
      rows.fill(work(part, findings));
      return { findings, groups: groupSums(rows, paid), csv: space.copy(csv.of(rows)), spare: space.buffer };
    };
  }

  run({ kind, given }: Task): Reply {
    try {
      if (kind === 'positions') return { result: valueAgain(given) };
      if (kind === 'sensitivities') return { result: obligationsOn(given, given.sensitivities) };
      return { result: (this.movements as NonNullable<typeof this.movements>)(given) };
    } catch (error) {
      const fault = error instanceof MemberFault ? error.fault : error;
      if (fault instanceof ValuationFault) return { fault: { key: fault.key, detail: fault.detail } };
      throw error;
    }
  }
}
