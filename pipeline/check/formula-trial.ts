import { MemberFault, Valuer } from '../../src/kernel/valuer.js';
import type { MemberBatch } from '../../src/valuation/member.js';
import type { Config } from '../config/load.js';
import { translated } from '../config/translate.js';
import type { Language } from '../language.js';
import { idAt } from '../roster/batch.js';
import type { ChunkPlace, RosterBatch, RosterProblem } from '../roster/types.js';

/** A formula that fails for this many members is itself at fault, and more of them would tell nothing new. */
const MOST_FAULTS = 200;

/** Finds the members for whom a formula would stop the valuation, such as those with an empty cell that it needs. */
export class FormulaTrial {
  readonly problems: RosterProblem[] = [];
  private readonly trials: { valuer: Valuer; scenario?: string }[];
  private readonly language: Language;

  constructor({ basis, scenarios, settings }: Config) {
    this.language = settings.language;
    this.trials = [{ basis, name: undefined }, ...scenarios].map((each) => ({
      valuer: new Valuer(each.basis, { cashFlows: false }),
      scenario: each.name,
    }));
  }

  add(batch: RosterBatch, { firstLine, ...place }: ChunkPlace): void {
    const failed = new Set<number>();
    for (const { valuer, scenario } of this.trials) {
      for (let start = 0; start < batch.length && this.problems.length < MOST_FAULTS;) {
        const found = firstFault(valuer, rowsFrom(batch, start));
        if (!found) break;
        const row = start + found.row;
        start = row + 1;
        if (failed.has(row)) continue;
        failed.add(row);
        const { key, message, cure } = found.fault;
        const column = scenario === undefined ? key : `${key} (${scenario})`;
        const line = firstLine + batch.lineOffsets[row];
        const said = translated({ message, cure }, this.language);
        this.problems.push({ severity: 'error', ...place, line, column, id: idAt(batch, row), ...said });
      }
    }
  }
}

function firstFault(valuer: Valuer, batch: MemberBatch): MemberFault | undefined {
  try {
    valuer.value(batch);
    return undefined;
  } catch (error) {
    if (error instanceof MemberFault) return error;
    throw error;
  }
}

function rowsFrom(batch: MemberBatch, start: number): MemberBatch {
  const columns = Object.entries(batch).map(([name, value]) => [
    name,
    ArrayBuffer.isView(value) ? (value as Uint8Array).subarray(start) : value,
  ]);
  return {
    ...Object.fromEntries(columns),
    length: batch.length - start,
    numbers: new Map([...batch.numbers].map(([name, values]) => [name, values.subarray(start)])),
    texts: new Map([...batch.texts].map(([name, text]) => [name, { ...text, index: text.index.subarray(start) }])),
  };
}
