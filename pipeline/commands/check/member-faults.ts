import { MemberResults } from '../../../src/fund/member-results.js';
import { Segmenter } from '../../../src/fund/segments.js';
import { MemberFault, Valuer } from '../../../src/fund/valuer.js';
import { MOST_CHILDREN, type MemberBatch } from '../../../src/basis/member.js';
import type { Config } from '../../stages/config/load.js';
import { sayFault } from '../../messages/catalogue.js';
import { idAt } from '../../stages/roster/rows/batch.js';
import type { ChunkPlace, RosterBatch, RosterProblem } from '../../stages/roster/types.js';

/** A formula that fails for this many members is itself at fault, and more of them would tell nothing new. */
const MOST_FAULTS = 200;

/** Finds every member for whom a formula would stop the valuation, such as those with an empty cell that it needs. */
export class MemberFaults {
  readonly problems: RosterProblem[] = [];
  /** The base, then each scenario. */
  private readonly trials: { valuer: Valuer; results?: MemberResults; segmenter?: Segmenter; scenario?: string }[];

  constructor(config: Config) {
    const bases = [{ basis: config.basis, name: undefined }, ...config.scenarios];
    this.trials = bases.map(({ basis, name }, index) => ({
      valuer: new Valuer(basis, { cashFlows: index === 0 }),
      results:
        index === 0 && basis.results.length > 0 ? new MemberResults(basis, config.settings.valuation_date) : undefined,
      segmenter: index === 0 && basis.splits ? new Segmenter(basis) : undefined,
      scenario: name,
    }));
  }

  add(batch: RosterBatch, { firstLine, ...place }: ChunkPlace): void {
    const failed = new Set<number>();
    for (const { valuer, results, segmenter, scenario } of this.trials) {
      for (let start = 0; start < batch.length && this.problems.length < MOST_FAULTS;) {
        const found = firstFault(valuer, rowsFrom(batch, start), results, segmenter);
        if (!found) break;
        const row = start + found.row;
        start = row + 1;
        if (failed.has(row)) continue;
        failed.add(row);
        const { key, detail } = found.fault;
        const column = scenario === undefined ? key : `${key} (${scenario})`;
        const line = firstLine + batch.lineOffsets[row];
        this.problems.push({ severity: 'error', ...place, line, column, id: idAt(batch, row), ...sayFault(detail) });
      }
    }
  }
}

function firstFault(
  valuer: Valuer,
  batch: MemberBatch,
  results?: MemberResults,
  segmenter?: Segmenter,
): MemberFault | undefined {
  const faults = [() => valuer.value(batch), () => results?.of(batch), () => segmenter?.divide(batch)].flatMap(
    (work) => {
      try {
        work();
        return [];
      } catch (error) {
        if (error instanceof MemberFault) return error;
        throw error;
      }
    },
  );
  return faults.sort((one, other) => one.row - other.row)[0];
}

function rowsFrom(batch: MemberBatch, start: number): MemberBatch {
  const columns = Object.entries(batch).map(([name, value]) => [
    name,
    ArrayBuffer.isView(value) ? (value as Uint8Array).subarray(start) : value,
  ]);
  return {
    ...Object.fromEntries(columns),
    length: batch.length - start,
    childAgeMonths: batch.childAgeMonths?.subarray(start * MOST_CHILDREN),
    numbers: new Map([...batch.numbers].map(([name, values]) => [name, values.subarray(start)])),
    texts: new Map([...batch.texts].map(([name, text]) => [name, { ...text, index: text.index.subarray(start) }])),
  };
}
