import { existsSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { fold } from '../../../../src/fold.js';
import { dayAfter, fromIsoDate, MonthCounter } from '../../../io/input/calendar.js';
import { filesAt, isFolder } from '../../../io/output/paths.js';
import { MANIFEST, readManifest } from '../../../io/run-folder/manifest.js';
import { say } from '../../../messages/catalogue.js';
import { refuse } from '../../../messages/problems.js';
import { dateInName } from '../../runs/dated-name.js';
import type { StudyConfig } from '../config.js';

export interface DatedRun {
  folder: string;
  date: string;
  /** The file of the exits in the year that ends at this run. */
  exits?: string;
}

const LIST = /^(?![.~]).*\.(?:csv|tsv|txt|xlsx|xlsm|xls)$/i;
const OF_EXITS = /(?<![a-z])(?:exits|saidas)(?![a-z])/;

/** The runs within the study's dates, in order and a year apart. */
export function findRuns(config: StudyConfig): DatedRun[] {
  const { settings, places } = config;
  const root = settings.runs as string;
  const place = { ...places.place(['runs']), value: root };
  if (!isFolder(root)) refuse({ ...place, ...say.studyRuns.noRuns() });
  const all: DatedRun[] = filesAt(root)
    .filter((folder) => !basename(folder).startsWith('.') && existsSync(join(folder, MANIFEST)))
    .map((folder) => ({ folder, date: readManifest(folder).valuation_date }))
    .sort((one, other) => fromIsoDate(one.date) - fromIsoDate(other.date));
  addExits(all, config);
  const { from = '0', to = '9999-12-31' } = settings;
  const runs = all.filter(({ date }) => dayAfter(fromIsoDate(date)) >= fromIsoDate(from) && date <= to);
  if (runs.length < 2) refuse({ ...place, ...say.studyRuns.noRuns() });
  runs.slice(1).forEach(({ folder, date }, at) => {
    const [start, end] = [runs[at].date, date].map(fromIsoDate);
    if (new MonthCounter(end).since(start) !== 12 || new MonthCounter(start).since(end) !== -12)
      refuse({ file: folder, ...say.studyRuns.runsApart({ from: runs[at].date, to: date }) });
  });
  return runs;
}

/** From `exits`, or else from the files and folders so named among the runs and inside each. */
function addExits(runs: DatedRun[], { settings, places }: StudyConfig): void {
  const named = (folder: string): string[] => filesAt(folder).filter((path) => OF_EXITS.test(fold(basename(path))));
  const lists = (paths: string[]): string[] =>
    paths.flatMap((path) => (isFolder(path) ? filesAt(path) : path)).filter((file) => LIST.test(basename(file)));
  const give = (run: DatedRun, file: string): void => {
    if (run.exits) refuse({ file, ...say.studyRuns.twoExitFiles({ other: run.exits }) });
    run.exits = file;
  };
  const given = [settings.exits ?? []].flat();
  const absent = given.find((path) => !existsSync(path));
  if (absent !== undefined) refuse({ ...places.place(['exits']), value: absent, ...say.history.noSuchPath() });
  if (given.length === 0) for (const run of runs) for (const file of lists(named(run.folder))) give(run, file);
  for (const file of lists(given.length > 0 ? given : named(settings.runs as string))) {
    const dating = dateInName(parse(file).name);
    if (dating.date === undefined) refuse({ file, ...say.studyRuns.undatedExits() });
    const digits = dating.isYearAlone ? 4 : 10;
    const run = runs.find(({ date }) => date.slice(0, digits) === dating.date.slice(0, digits));
    if (run) give(run, file);
  }
}
