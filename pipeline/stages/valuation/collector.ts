import { join } from 'node:path';
import { MOST_GROUPS } from '../../../src/fund/group-rows.js';
import { GroupTallies } from '../../../src/fund/group-tallies.js';
import { SegmentTallies } from '../../../src/fund/segments.js';
import { Tally } from '../../../src/fund/tally.js';
import type { Traits } from '../../../src/fund/typical.js';
import type { Config } from '../config/load.js';
import { say, sayFault } from '../../messages/catalogue.js';
import { remove } from '../../io/output/file-system.js';
import type { Problem } from '../../messages/problems.js';
import { CsvFile } from '../../io/output/csv-file.js';
import { membersHeading } from './members-csv.js';
import type { MemberResult } from './result.js';
import { excludedCsvHeader, excludedCsvLines } from '../roster/report/excluded-csv.js';
import { rejectedCsvHeader, rejectedCsvLines } from '../roster/report/rejected-csv.js';
import type { ChunkPlace, ExcludedRow, RejectedRow } from '../roster/types.js';
import type { OutputRecord } from '../../io/run-folder/manifest.js';
import type { ChunkFault, ValuedChunk, Wanted } from './value-chunk.js';

const MEMBERS = 'members.csv';
export const REJECTED = 'rejected.csv';
export const EXCLUDED = 'excluded.csv';

function tooManyGroups({ settings, places }: Config): Problem {
  const message = say.groups.tooMany({ columns: settings.groups ?? [], limit: MOST_GROUPS });
  return { severity: 'error', ...places.placeOfKey('groups'), ...message };
}

/** Gathers the workers' results in roster order, and writes the members' files as they come, if it has a folder. */
export class Collector {
  /** The base's, then each scenario's. */
  readonly tallies: Tally[];
  readonly groups: GroupTallies;
  readonly segments: SegmentTallies;
  /** Undefined once there are too many to list. */
  members?: MemberResult[] = [];
  typicalActive?: Traits;
  /** By column, values of text that formulas compare. */
  readonly texts = new Map<string, Set<string>>();
  /** The first that any member met. Reading goes on, so that the roster's own errors all come in the same run. */
  fault?: Problem;
  private readonly files = new Map<string, CsvFile>();

  constructor(
    private readonly config: Config,
    private readonly folder?: string,
  ) {
    this.tallies = [config, ...config.scenarios].map(({ basis }) => new Tally(basis));
    this.groups = new GroupTallies(config.settings.groups ?? [], this.tallies[0]);
    this.segments = new SegmentTallies(this.tallies[0]);
    this.file(MEMBERS)?.write(
      membersHeading(
        [...this.tallies[0].layout.columns, ...config.basis.results.map(({ name }) => name)],
        config.settings.language,
      ),
    );
  }

  wanted(): Wanted {
    return { csv: this.folder !== undefined, members: this.roomForMembers(), typicalActive: !this.typicalActive };
  }

  accept(result: ValuedChunk | ChunkFault, place: ChunkPlace): void {
    if ('fault' in result) return void (this.fault ??= this.describe(result, place));
    this.file(MEMBERS)?.write(result.csv);
    if (result.tooManyGroups || !result.groups.every(({ values, tally }) => this.groups.add(values, tally)))
      this.fault ??= tooManyGroups(this.config);
    for (const part of result.segments) this.segments.add(part);
    result.scenarios.forEach((tally, index) => this.tallies[index + 1].add(tally));
    this.typicalActive ??= result.typicalActive;
    for (const { column, text } of result.texts)
      this.texts.set(column, (this.texts.get(column) ?? new Set<string>()).add(text));
    this.members =
      result.members && result.rows <= this.roomForMembers() ? this.members?.concat(result.members) : undefined;
  }

  reject(rows: RejectedRow[]): void {
    const { language } = this.config.settings;
    // Excel needs the byte-order mark to show the accents of messages in Portuguese.
    if (!this.files.has(REJECTED))
      this.file(REJECTED)?.write((language === 'en' ? '' : '\ufeff') + rejectedCsvHeader(language));
    this.file(REJECTED)?.write(rejectedCsvLines(rows, language));
  }

  exclude(rows: ExcludedRow[]): void {
    const { language } = this.config.settings;
    if (!this.files.has(EXCLUDED)) this.file(EXCLUDED)?.write(excludedCsvHeader(language));
    this.file(EXCLUDED)?.write(excludedCsvLines(rows, language));
  }

  close(): OutputRecord[] {
    return [...this.files].map(([file, content]) => ({ file, ...content.close() }));
  }

  /** Before another pass over the roster. */
  discard(): void {
    for (const { file } of this.close()) remove(join(this.folder as string, file));
  }

  private file(name: string): CsvFile | undefined {
    if (this.folder === undefined) return undefined;
    if (!this.files.has(name)) this.files.set(name, new CsvFile(join(this.folder, name)));
    return this.files.get(name);
  }

  private roomForMembers(): number {
    return this.members ? this.config.settings.report.members_limit - this.members.length : -1;
  }

  private describe({ fault, basis, id, lineOffset }: ChunkFault, { file, sheet, firstLine }: ChunkPlace): Problem {
    const scenario = this.config.scenarios[basis - 1];
    const place = say.fault.row({ file, sheet, line: firstLine + lineOffset });
    return {
      severity: 'error',
      ...(scenario ?? this.config).places.placeOfKey(fault.key),
      ...say.fault.ofMember({ id, place, scenario: scenario?.name, fault: sayFault(fault.detail) }),
    };
  }
}
