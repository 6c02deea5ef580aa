import { groupKey, groupRows, MOST_GROUPS } from '../../../src/fund/group-rows.js';
import { MemberResults } from '../../../src/fund/member-results.js';
import { Segmenter } from '../../../src/fund/segments.js';
import { Tally } from '../../../src/fund/tally.js';
import { MemberFault, Valuer } from '../../../src/fund/valuer.js';
import { MOST_CHILDREN, type MemberBatch } from '../../../src/basis/member.js';
import { typicalActive, type Traits } from '../../../src/fund/typical.js';
import { comparedTexts, textsSeen, type ComparedText } from '../../stages/config/compared-texts.js';
import type { Config } from '../../stages/config/load.js';
import { sayFault } from '../../messages/catalogue.js';
import type { Problem } from '../../messages/problems.js';
import { idAt } from '../../stages/roster/rows/batch.js';
import type { ChunkPlace, RosterBatch, RosterProblem, Screening } from '../../stages/roster/types.js';
import { buildServiceTables } from '../../stages/service-tables/service-tables.js';
import { tooManyGroups } from '../../stages/valuation/collector.js';
import { valueFund } from '../../stages/valuation/value-fund.js';

/** A formula that fails for this many members is itself at fault, and more of them would tell nothing new. */
const MOST_FAULTS = 200;

/**
 * Values the members and keeps no figures. It finds those for whom a formula would stop the valuation, such as those
 * with an empty cell that it needs, and the warnings that only a valuation shows.
 */
export class TrialValuation {
  readonly problems: RosterProblem[] = [];
  /** The base, then each scenario. */
  private readonly trials: {
    valuer: Valuer;
    tally: Tally;
    results?: MemberResults;
    segmenter?: Segmenter;
    scenario?: string;
  }[];
  private readonly compared: ComparedText[];
  private readonly texts = new Map<string, Set<string>>();
  /** Undefined once there are too many. */
  private groups? = new Set<string>();
  private typicalActive?: Traits;

  constructor(private readonly config: Config) {
    const bases = [{ basis: config.basis, name: undefined }, ...config.scenarios];
    this.trials = bases.map(({ basis, name }, index) => ({
      valuer: new Valuer(basis, { cashFlows: index === 0 }),
      tally: new Tally(basis),
      results:
        index === 0 && basis.results.length > 0 ? new MemberResults(basis, config.settings.valuation_date) : undefined,
      segmenter: index === 0 && basis.splits ? new Segmenter(basis) : undefined,
      scenario: name,
    }));
    this.compared = bases.flatMap(({ basis }) => comparedTexts(basis));
  }

  add(batch: RosterBatch, { firstLine, ...place }: ChunkPlace): void {
    this.typicalActive ??= typicalActive(batch);
    for (const { column, text } of textsSeen(batch, this.compared))
      this.texts.set(column, (this.texts.get(column) ?? new Set<string>()).add(text));
    this.countGroups(batch);
    const failed = new Set<number>();
    for (const { valuer, tally, results, segmenter, scenario } of this.trials) {
      for (let start = 0; start < batch.length && this.problems.length < MOST_FAULTS;) {
        const found = firstFault(valuer, tally, rowsFrom(batch, start), results, segmenter);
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

  /** Those of `value`, from the same code. Only for a trial that valued someone and met no fault. */
  warnings(screening: Screening): Problem[] {
    const { config, trials, texts, typicalActive } = this;
    const tallies = trials.map(({ tally }) => tally);
    const roster = { tallies, groups: [], texts, typicalActive, screening, outputs: [] };
    return valueFund(config, roster, buildServiceTables(config, roster)).warnings;
  }

  private countGroups(batch: RosterBatch): void {
    if (!this.groups) return;
    const found = groupRows(batch, this.config.settings.groups ?? []);
    for (const { values } of found ?? []) this.groups.add(groupKey(values));
    if (found && this.groups.size <= MOST_GROUPS) return;
    this.groups = undefined;
    this.problems.push(tooManyGroups(this.config));
  }
}

function firstFault(
  valuer: Valuer,
  tally: Tally,
  batch: MemberBatch,
  results?: MemberResults,
  segmenter?: Segmenter,
): MemberFault | undefined {
  const faults = [
    () => tally.add(valuer.value(batch).tally),
    () => results?.of(batch),
    () => segmenter?.divide(batch),
  ].flatMap((work) => {
    try {
      work();
      return [];
    } catch (error) {
      if (error instanceof MemberFault) return error;
      throw error;
    }
  });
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
