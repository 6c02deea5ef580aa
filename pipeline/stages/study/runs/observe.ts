import { join } from 'node:path';
import { AssumedRates } from '../../../../src/experience/assumed-rates.js';
import { fatesOf, type Fate } from '../../../../src/experience/fates.js';
import { originOf } from '../../../../src/formula/dates.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import type { Census } from '../../../../src/gain-loss/matched-member.js';
import { hasColumn } from '../../../../src/gain-loss/roster.js';
import { dayAfter, fromIsoDate, isoDate } from '../../../io/input/calendar.js';
import { MANIFEST } from '../../../io/run-folder/manifest.js';
import { say } from '../../../messages/catalogue.js';
import { InputError, refuse, type Problem } from '../../../messages/problems.js';
import { openRun, type Run } from '../../config/saved/open-run.js';
import { LISTED } from '../../roster/screening/log.js';
import { readExits } from '../../runs/read-exits.js';
import { readCensus } from '../../runs/read-run.js';
import { causeNamed } from '../causes.js';
import { ASSUMED, type StudyConfig } from '../config.js';
import { columnsNeeded, experienceOf, withRates, type Observation } from '../observation.js';
import { findRuns, type DatedRun } from './find-runs.js';
import { MemberYears, type Year } from './member-years.js';

interface Opened extends DatedRun, Year {
  run: Run;
  census: Census;
}

/** Follows each run's members to the next. Each year is tested against what its opening run assumed. */
export async function observeRuns(config: StudyConfig): Promise<Observation> {
  const runs = findRuns(config);
  const observer = new Observer(config);
  let opening = await open(runs[0], config);
  for (const next of runs.slice(1)) {
    const closing = await open(next, config);
    await observer.addYear(opening, closing);
    opening = closing;
  }
  const { years, lives, rejectedRows, problems } = observer;
  withRates(placesOf(opening, config), () => years.addFamilies(opening.census, opening));
  if (rejectedRows.length > 0 && config.settings.on_invalid === 'fail')
    throw new InputError(problems, Math.max(0, rejectedRows.length - LISTED.error));
  const experience = experienceOf(config, years.cells);
  const period = { from: isoDate(dayAfter(fromIsoDate(runs[0].date))), to: opening.date };
  return {
    experience: { ...experience, tables: [ASSUMED, ...experience.tables], period },
    averages: years.averages.results(),
    lives,
    rejectedRows,
    problems,
    lastRun: opening.folder,
    files: runs.flatMap(({ folder, exits }) => [join(folder, MANIFEST), exits ?? []].flat()),
  };
}

async function open(dated: DatedRun, config: StudyConfig): Promise<Opened> {
  const run = await openRun(dated.folder);
  const columns = columnsNeeded(config).filter(({ name, forGroups }) => !(forGroups && builtInColumn(name)));
  const census = await readCensus(run, { ...run.config.roster, columns });
  for (const { name, usedAt } of columns)
    if (!hasColumn(census.members, name))
      refuse({ ...usedAt, ...say.studyRuns.columnNotInRun({ name, run: dated.folder }) });
  const { basis } = census;
  const assumed = new AssumedRates(basis, config.settings.cause);
  return { ...dated, run, census, basis, assumed, shift: originOf(dated.date) - originOf(config.formulaDate) };
}

/** A faulty rate is either one of the study's tables or the run's own. */
function placesOf({ run }: Opened, { places }: StudyConfig): Parameters<typeof withRates>[0] {
  return { places: { placeOfKey: (key) => (key.startsWith('tables.') ? places : run.config.places).placeOfKey(key) } };
}

class Observer {
  readonly years: MemberYears;
  /** A row counts once in each year that it opens. */
  readonly lives = { read: 0, used: 0, rejected: 0, outside: 0 };
  readonly rejectedRows: Observation['rejectedRows'] = [];
  readonly problems: Problem[] = [];

  constructor(private readonly config: StudyConfig) {
    this.years = new MemberYears(config);
  }

  async addYear(opening: Opened, closing: Opened): Promise<void> {
    const { years, lives, config } = this;
    const file = closing.exits ?? closing.folder;
    const exits = closing.exits ? await readExits(closing.exits, opening.census, closing.census) : new Map();
    const inflation = this.inflationTo(closing.date);
    const { fates, queries } = withRates(placesOf(opening, config), () => {
      const found = fatesOf(opening.census, closing.census, exits, (member) => opening.assumed.aYearOn(member));
      for (const fate of found.fates) {
        years.addRises(fate, opening, inflation);
        if (!years.isAtRisk(fate)) lives.outside++;
        else if (!this.settle(fate, file, closing.date)) lives.rejected++;
        else {
          years.addExposure(fate, opening);
          lives.used++;
        }
      }
      return found;
    });
    lives.read += fates.length + opening.census.rejected.size;
    lives.outside += opening.census.rejected.size;

    const presumed = fates.filter((fate) => years.isAtRisk(fate) && fate.exits.some(({ isPresumed }) => isPresumed));
    if (presumed.length > 0 && config.settings.cause === 'death') {
      const said = say.studyRuns.presumedDeaths({ count: presumed.length, id: presumed[0].member.id });
      this.problems.push({ severity: 'warning', file, ...said });
    }
    if (queries.length > 0) {
      const said = say.studyRuns.doubtfulExits({ count: queries.length, id: queries[0].id });
      this.problems.push({ severity: 'warning', file, ...said });
    }
  }

  /** Whether what became of the row is known, or is as the config says. Otherwise it is rejected. */
  private settle({ member: { id }, exits, unexplained, isRejected }: Fate, file: string, date: string): boolean {
    const { missing_cause: given } = this.config.settings;
    if (unexplained === 0) return true;
    if (given !== undefined && !isRejected) return exits.push({ cause: causeNamed(given), count: unexplained }) > 0;
    const said = isRejected ? say.studyRuns.leftOutOfRun({ date }) : say.studyRuns.goneWithoutCause({ date });
    const problem: Problem = { severity: 'error', file, column: 'id', value: id, ...said };
    if (this.rejectedRows.push({ file, id, problems: [problem], headings: [], cells: [] }) <= LISTED.error)
      this.problems.push(problem);
    return false;
  }

  private inflationTo(date: string): number {
    const { inflation = 0 } = this.config.settings;
    const year = date.slice(0, 4);
    const rise = typeof inflation === 'number' ? inflation : inflation[year];
    return rise ?? refuse({ ...this.config.places.place(['inflation']), ...say.studyRuns.noInflation({ year }) });
  }
}
