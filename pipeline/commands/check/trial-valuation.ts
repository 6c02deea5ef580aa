import type { AgeGroup } from '../../../src/basis/results.js';
import type { Config } from '../../stages/config/load.js';
import type { Problem } from '../../messages/problems.js';
import { parseChunk } from '../../stages/roster/rows/parse-chunk.js';
import type { ChunkPlace, RosterProblem, Screening } from '../../stages/roster/types.js';
import { buildServiceTables } from '../../stages/service-tables/service-tables.js';
import { valuedRoster } from '../../stages/valuation/stream-roster.js';
import { valueFund } from '../../stages/valuation/value-fund.js';
import { WorkerValuation, type ChunkResult, type ValuingOptions } from '../../stages/valuation/worker-valuation.js';
import { MemberFaults } from './member-faults.js';
import { Profile } from './profile.js';

/** Values the members as `value` does, and writes nothing. It finds the errors and warnings that only valuing shows. */
export class TrialValuation extends WorkerValuation {
  /** A worker stops at a chunk's first fault, so such chunks are read again in this thread. */
  private faulty?: { faults: MemberFaults; profile: Profile };

  constructor(config: Config, options: ValuingOptions) {
    super(config, undefined, options);
  }

  override begin(files: string[]): void {
    super.begin(files);
    this.faulty = undefined;
  }

  problems(): RosterProblem[] {
    const { fault } = this.collector;
    return [...(this.faulty?.faults.problems ?? []), ...(fault ? [fault] : [])];
  }

  /** None if some members were not counted, as when there are too many groups. */
  ageGroups(): AgeGroup[] {
    const { fault, tallies } = this.collector;
    const profile = this.faulty?.profile ?? new Profile(this.config.basis.ages);
    return fault ? [] : profile.finish(tallies[0].ageGroups());
  }

  /** Only for a trial that valued someone and met no fault. */
  async warnings(screening: Screening): Promise<Problem[]> {
    await this.finish();
    // Results by group give no warning, and take long.
    const roster = { ...valuedRoster(this.collector, screening), groups: [] };
    return valueFund(this.config, roster, buildServiceTables(this.config, roster)).warnings;
  }

  protected override collect(result: ChunkResult, place: ChunkPlace): void {
    if (!('fault' in result.valued)) return super.collect(result, place);
    const { config } = this;
    const { faults, profile } = (this.faulty ??= {
      faults: new MemberFaults(config),
      profile: new Profile(config.basis.ages),
    });
    const { members } = parseChunk(result.chunk);
    faults.add(members, place);
    profile.add(members);
    // A segment's own basis may fail where no other does.
    if (faults.problems.length === 0) super.collect(result, place);
  }
}
