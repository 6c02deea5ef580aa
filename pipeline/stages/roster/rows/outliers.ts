import { idAt } from './batch.js';
import type { Issue } from './findings.js';
import type { Layout } from '../layout/layout.js';
import { ACTIVE } from './statuses.js';
import type { RosterBatch } from '../types.js';

/** A slipped decimal mark is a factor of 10 or more. */
const FACTOR = 10;
const [FEWEST, SAMPLE] = [3, 500];

/** Pay and benefits far from the median of their kind in the same chunk. */
export function findOutliers(batch: RosterBatch, { fields }: Layout): Issue[] {
  const [salary, benefit] = [sampleMedian(batch, true), sampleMedian(batch, false)];
  const issues: Issue[] = [];
  for (let row = 0; (row = nextOutlier(batch, row, salary, benefit)) < batch.length; row++) {
    const amount = batch.amount[row];
    const median = batch.status[row] === ACTIVE ? salary : benefit;
    const { name, column } = batch.status[row] === ACTIVE ? fields.salary : fields.benefit;
    const kind = amount > median ? 'highAmount' : 'lowAmount';
    issues.push({
      kind,
      line: batch.lineOffsets[row],
      name,
      column,
      details: { factor: FACTOR, amount },
      id: idAt(batch, row),
    });
  }
  return issues;
}

function nextOutlier({ length, status, amount }: RosterBatch, from: number, salary: number, benefit: number): number {
  let row = from;
  for (; row < length; row++) {
    const median = status[row] === ACTIVE ? salary : benefit;
    if (amount[row] > median * FACTOR || (amount[row] > 0 && amount[row] * FACTOR < median)) break;
  }
  return row;
}

function sampleMedian({ length, status, amount }: RosterBatch, active: boolean): number {
  const sample: number[] = [];
  const step = Math.ceil(length / SAMPLE);
  for (let row = 0; row < length; row++) {
    if ((status[row] === ACTIVE) !== active || amount[row] === 0) continue;
    sample.push(amount[row]);
    row += step - 1;
  }
  return sample.length < FEWEST ? NaN : Float64Array.from(sample).sort()[sample.length >> 1];
}
