import { ValuationFault } from '../../../src/basis/fault.js';
import type { Sensitivity } from '../../../src/basis/sensitivities.js';
import { MemberFault } from '../../../src/fund/valuer.js';
import { estimator, type Estimated, type EstimatedPart } from '../../../src/gain-loss/estimate.js';
import { noFindings, type Findings } from '../../../src/gain-loss/findings.js';
import {
  matchCensuses,
  reconciler,
  type Matched,
  type PartWork,
  type Reconciled,
  type ReconciledPart,
  type ToMatch,
} from '../../../src/gain-loss/reconcile.js';
import { groupSums, type GroupSum } from '../../../src/statement/group-sums.js';
import { MovementRows } from '../../../src/statement/movement-rows.js';
import { valueAgain, type Revalued, type ToValue } from '../../../src/statement/position.js';
import { obligationsOn } from '../../../src/statement/sensitivity.js';
import { SharedSpace, type Lent } from '../../io/workers/shared-space.js';
import { parseChunk, type ChunkFindings } from '../roster/rows/parse-chunk.js';
import { sharedBatch, sharedFindings } from '../roster/rows/share.js';
import type { RosterBatch, RosterChunk } from '../roster/types.js';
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
  parse: [
    { chunk: RosterChunk; space: Lent },
    { findings: ChunkFindings; members: RosterBatch; spare: SharedArrayBuffer },
  ];
  match: [ToMatch, Matched];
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
    const { opening, closing = opening } = subject as Estimated & Partial<Reconciled>;
    const [csv, rows] = [new MovementCsv(columns), new MovementRows(opening.members, closing.members, groupColumns)];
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
      if (kind === 'parse') return { result: parse(given) };
      if (kind === 'match') return { result: matchCensuses(given) };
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

function parse({ chunk, space: lent }: Tasks['parse'][0]): Tasks['parse'][1] {
  const [space, { members, findings }] = [new SharedSpace(lent), parseChunk(chunk)];
  return { findings: sharedFindings(findings, space), members: sharedBatch(members, space), spare: space.buffer };
}
