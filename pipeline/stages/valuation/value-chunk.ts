import { expandKeys } from '../../../src/fund/expand.js';
import { pricesForLedgers, type ExpandedPensions } from '../../../src/fund/ledgers.js';
import type { Prices } from '../../../src/pensions/prices.js';
import { groupRows } from '../../../src/fund/group-rows.js';
import { MemberResults } from '../../../src/fund/member-results.js';
import { resultsAt, type ResultColumn } from '../../../src/fund/result-column.js';
import { ScenarioValuer } from '../../../src/fund/scenarios.js';
import { Segmenter, type SegmentRows, type SegmentTally } from '../../../src/fund/segments.js';
import type { BatchTally, Keyed } from '../../../src/fund/tally.js';
import { MemberFault, Valuer, type ValuedGroups } from '../../../src/fund/valuer.js';
import type { Basis } from '../../../src/basis/basis.js';
import type { ValuationFault } from '../../../src/basis/fault.js';
import { ageInYears, SEXES, STATUSES } from '../../../src/basis/member.js';
import { typicalActive, type Traits } from '../../../src/fund/typical.js';
import { comparedTexts, textsSeen, type ComparedText, type SeenText } from '../config/compared-texts.js';
import type { Language } from '../../../src/language.js';
import { csvDialect } from '../../io/output/csv.js';
import { MembersCsv } from './members-csv.js';
import type { MemberResult } from './result.js';
import { idAt } from '../roster/rows/batch.js';
import type { RosterBatch } from '../roster/types.js';
import type { SharedSpace } from '../../io/workers/shared-space.js';

/** What every worker is given once. */
export interface WorkerSetUp {
  /** The base, then each scenario. */
  bases: Basis[];
  language: Language;
  valuationDate: string;
  groupColumns: readonly string[];
}

/** What the main thread still wants beside the figures. */
export interface Wanted {
  csv: boolean;
  /** The members one by one, if there are no more than this. */
  members: number;
  typicalActive: boolean;
}

export interface ValuedChunk {
  rows: number;
  /** The chunk's part of `members.csv`. */
  csv: Uint8Array;
  /** The base's tally, in a part for each group and segment. Without `groups` a part has no values. */
  groups: { values: string[]; tally: BatchTally }[];
  /** The same members by segment, each on its segment's basis. None if the basis has no splits. */
  segments: SegmentTally<BatchTally>[];
  /** The chunk has too many groups by itself, and was valued as one. */
  tooManyGroups: boolean;
  scenarios: BatchTally[];
  members?: MemberResult[];
  typicalActive?: Traits;
  texts: SeenText[];
}

/** A `ValuationFault` as data, with the basis and the member that met it. */
export interface ChunkFault {
  fault: Pick<ValuationFault, 'key' | 'detail'>;
  basis: number;
  id: string;
  lineOffset: number;
}

const TOTALS_ONLY = { cashFlows: false };

/** A worker's job: from a chunk's members to its totals and its lines of `members.csv`. */
export class ChunkValuer {
  private readonly bases: Basis[];
  private readonly base: Valuer;
  private readonly scenarios: ScenarioValuer;
  /** By basis, for the chunks that the scenarios cannot value together. */
  private readonly alone: Valuer[] = [];
  private readonly results?: MemberResults;
  private readonly segmenter?: Segmenter;
  private readonly csv: MembersCsv;
  private readonly compared: ComparedText[];
  private readonly groupColumns: readonly string[];
  private prices?: Prices;

  constructor({ bases, language, valuationDate, groupColumns }: WorkerSetUp) {
    this.groupColumns = groupColumns;
    this.bases = bases;
    this.base = new Valuer(bases[0]);
    this.scenarios = new ScenarioValuer(bases.slice(1));
    if (bases[0].results.length > 0) this.results = new MemberResults(bases[0], valuationDate);
    if (bases[0].splits) this.segmenter = new Segmenter(bases[0]);
    this.compared = bases.flatMap(comparedTexts);
    this.csv = new MembersCsv(csvDialect(language), this.base.layout.columns.length, bases[0].ages);
  }

  value(batch: RosterBatch, wanted: Wanted, space: SharedSpace): ValuedChunk | ChunkFault {
    const isGrouped = this.groupColumns.length > 0;
    const groups = isGrouped ? groupRows(batch, this.groupColumns) : undefined;
    const allocate = (length: number): Float64Array => space.numbers(length);
    // The one in hand, should a member fail on it.
    let basis = 0;
    let valued: ValuedGroups;
    let scenarios: BatchTally[];
    let results: ResultColumn[] | undefined;
    let parts: SegmentRows[] | undefined;
    let revalued: ValuedChunk['segments'] | undefined;
    try {
      parts = this.segmenter?.divide(
        batch,
        groups?.map(({ rows }) => rows),
      );
      revalued = parts && this.segmenter?.revalue(batch, parts, allocate);
      results = this.results?.of(batch);
      const rows = (parts ?? groups)?.map((part) => part.rows);
      valued = this.base.valueGroups(batch, rows, allocate);
      scenarios =
        this.scenarios.value(batch, allocate) ??
        this.bases.slice(1).map((own) => (this.alone[++basis] ??= new Valuer(own, TOTALS_ONLY)).value(batch).tally);
    } catch (error) {
      if (!(error instanceof MemberFault)) throw error;
      const { key, detail } = error.fault;
      return {
        fault: { key, detail },
        basis,
        id: idAt(batch, error.row),
        lineOffset: batch.lineOffsets[error.row],
      };
    }
    const { figures, tallies: base } = valued;
    return {
      rows: batch.length,
      csv: wanted.csv ? this.lines(batch, figures, space, results) : new Uint8Array(0),
      groups: base.map((tally, index) => ({ values: groups?.[parts?.[index].group ?? index].values ?? [], tally })),
      segments: [...(this.segmenter?.unchanged(parts ?? [], base) ?? []), ...(revalued ?? [])],
      tooManyGroups: isGrouped && !groups,
      scenarios,
      members: batch.length <= wanted.members ? this.members(batch, figures, results) : undefined,
      typicalActive: wanted.typicalActive ? typicalActive(batch) : undefined,
      texts: textsSeen(batch, this.compared),
    };
  }

  /** Of the base. */
  expand(keyed: Keyed): ExpandedPensions {
    const { layout } = this.base;
    return expandKeys(layout, (this.prices ??= pricesForLedgers(layout.basis)), keyed);
  }

  private lines(
    batch: RosterBatch,
    figures: Float64Array,
    space: SharedSpace,
    results: ResultColumn[] = [],
  ): Uint8Array {
    const endings = this.csv.endings(results);
    const csv = this.csv.rows(batch, figures, space.room(this.csv.mostBytes(batch, endings)), endings);
    space.take(csv.length);
    return csv;
  }

  private members(batch: RosterBatch, figures: Float64Array, results?: ResultColumn[]): MemberResult[] {
    const { basis, columns } = this.base.layout;
    return Array.from({ length: batch.length }, (_, row) => {
      const status = STATUSES[batch.status[row]];
      return {
        id: idAt(batch, row),
        status,
        sex: SEXES[batch.sex[row]],
        age: ageInYears(batch.ageMonths[row], basis.ages),
        service: status === 'active' ? batch.service[row] : undefined,
        figures: Object.fromEntries(columns.map((name, column) => [name, figures[row * columns.length + column]])),
        ...(results && { results: resultsAt(results, row) }),
      };
    });
  }
}
