import { ZERO_DATES } from './ages.js';
import { BAD, type CellReader } from './cell-reader.js';
import { DistinctCells } from './distinct.js';
import { NO_COLUMN, type Exclusion, type Slot } from '../layout/layout.js';
import { ACTIVE } from './statuses.js';
import type { RosterBatch } from '../types.js';
import { codeKey, meaningOf, saysGone, UNKNOWN } from '../layout/words.js';

/** Tells which rows are left out on purpose. */
export class Excluder {
  /** The last reason was not one that the config gives. */
  presumed = false;
  private readonly rules: (Exclusion & { matches: DistinctCells })[];
  private readonly gone: DistinctCells;
  /** A list of actives cannot hold someone whom its own status column calls dismissed or dead. */
  private readonly activesOnly: boolean;

  constructor(private readonly cells: CellReader) {
    const { scanner, layout } = cells;
    const { column, codes } = layout.fields.status;
    this.rules = layout.exclusions.map((rule) => ({
      ...rule,
      matches: new DistinctCells(scanner, (text) => Number(rule.codes?.has(codeKey(text)))),
    }));
    this.gone = new DistinctCells(scanner, (text) =>
      Number(meaningOf('status', text, codes) === UNKNOWN && saysGone(text)),
    );
    this.activesOnly = layout.status === ACTIVE && column !== NO_COLUMN && layout.inputVersion > 1;
  }

  get hasRules(): boolean {
    return this.activesOnly || this.rules.length > 0;
  }

  /** The cell that leaves out the current record, which has been read into `row`. */
  reason(batch: RosterBatch, row: number): Slot | undefined {
    this.presumed = false;
    for (const rule of this.rules) {
      const { slot, codes, matches } = rule;
      const applies = !codes
        ? this.hasPassed(rule, batch, row)
        : this.cells.scanner.isEmpty(slot.column)
          ? codes.has('')
          : matches.get(slot.column) === 1;
      if (applies) return slot;
    }
    this.presumed = this.activesOnly && this.saysGone();
    return this.presumed ? this.cells.layout.fields.status : undefined;
  }

  private hasPassed({ slot, activesOnly }: Exclusion, batch: RosterBatch, row: number): boolean {
    const { cells } = this;
    // A pensioner has left the employer too, and is still owed a pension.
    if (activesOnly && batch.status[row] !== ACTIVE && !this.saysGone()) return false;
    const date = cells.date(slot);
    if (date === BAD || date <= Math.max(...ZERO_DATES) || date > cells.layout.valuationDate) return false;
    const rehired = activesOnly && date < batch.hireDate[row];
    if (rehired) cells.warn('rehired', slot);
    return !rehired;
  }

  private saysGone(): boolean {
    const { column } = this.cells.layout.fields.status;
    return !this.cells.isEmpty(column) && this.gone.get(column) === 1;
  }
}
