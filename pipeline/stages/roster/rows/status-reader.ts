import { STATUSES } from '../../../../src/basis/member.js';
import type { Layout } from '../layout/layout.js';
import { codeKey } from '../layout/words.js';
import type { RosterBatch } from '../types.js';
import { ageSlot, YOUNGEST_WORKER } from './ages.js';
import type { CellReader } from './cell-reader.js';
import { CodedColumn } from './coded-column.js';
import { DistinctCells } from './distinct.js';
import { DISABLED, RETIRED } from './statuses.js';

/** Hardly anyone retires in good health before the first of these ages, and few before the second. */
const EARLIEST_RETIREMENT = 40;
export const EARLY_RETIREMENT = 50;
const DISABILITY = 1;

/** Reads a member's status, and doubts a retirement that is too early. */
export class StatusReader {
  private readonly fields: Layout['fields'];
  private readonly status: CodedColumn;
  private readonly retirementType: CodedColumn;
  /** Gives 1 for a status that payrolls also use for leavers. */
  private readonly looseStatus: DistinctCells;

  constructor(
    private readonly cells: CellReader,
    private readonly batch: RosterBatch,
  ) {
    const { fields } = cells.layout;
    this.fields = fields;
    this.status = new CodedColumn(cells, 'status', fields.status);
    this.retirementType = new CodedColumn(cells, 'retirement_type', fields.retirement_type);
    this.looseStatus = new DistinctCells(cells.scanner, (text) =>
      Number(codeKey(text).startsWith('inativ') && !fields.status.codes?.has(codeKey(text))),
    );
  }

  read(): number {
    const fixed = this.cells.layout.status;
    const own = fixed < 0 ? this.status.required() : this.status.peek();
    if (fixed >= 0 && own >= 0 && own !== fixed)
      this.cells.warn('otherStatus', this.fields.status, { status: STATUSES[fixed] });
    const status = fixed < 0 ? own : fixed;
    return status === RETIRED && this.retirementType.optional() === DISABILITY ? DISABLED : status;
  }

  /** "Inativo" is a pensioner in a public regime, and in a payroll anyone who has left. */
  checkEarlyRetirement(row: number): void {
    const { cells, fields } = this;
    const age = Math.floor(this.batch.ageMonths[row] / 12);
    const { column } = fields.status;
    const loose =
      cells.layout.status < 0 &&
      !cells.isEmpty(column) &&
      this.looseStatus.get(column) === 1 &&
      this.retirementType.peek() < 0;
    if (age < 0) return;
    if (loose && age < EARLIEST_RETIREMENT && cells.layout.inputVersion > 1)
      cells.fail('looseStatus', fields.status, { age, cell: cells.scanner.text(column) });
    else if (loose) cells.warn('looseStatus', fields.status, { age, cell: cells.scanner.text(column) });
    else if (age < EARLIEST_RETIREMENT && age >= YOUNGEST_WORKER)
      cells.warn('retiredYoung', ageSlot(cells, this.batch, row), { age: EARLIEST_RETIREMENT });
  }
}
