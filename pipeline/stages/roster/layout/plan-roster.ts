import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fold } from '../../../../src/fold.js';
import { refuseUnreadable } from '../../../io/input/faults.js';
import { openSources } from '../../../io/input/open-sources.js';
import { realPath } from '../../../io/output/paths.js';
import type { Source } from '../../../io/input/source.js';
import { say } from '../../../messages/catalogue.js';
import { checkMappedHeadings, checkSettings, checkShadowedFields, checkVariables } from './check-settings.js';
import { presumeDates } from '../screening/date-columns.js';
import { Log } from '../screening/log.js';
import { planSource, type Candidate, type SourcePlan } from './plan-source.js';
import type { RosterEntry, RosterRequest } from '../types.js';

export interface RosterPlan {
  sources: SourcePlan[];
  files: string[];
  /** What the headings and settings alone have shown. */
  log: Log;
}

/** Opens every file and sheet, and decides from its first rows what it is and how to read it. */
export async function planRoster(request: RosterRequest): Promise<RosterPlan> {
  const planner = new Planner(request);
  for (const entry of request.entries) await planner.addEntry(entry).catch((error) => planner.log.absorb(error));
  return planner.finish();
}

class Planner {
  readonly log = new Log();
  private readonly plans: SourcePlan[] = [];
  private readonly opened = new Map<string, Source[]>();
  /** By real path and sheet. */
  private readonly chosen = new Set<string>();
  private readonly passedOver = new Map<string, Source>();

  constructor(private readonly request: RosterRequest) {}

  async addEntry(entry: RosterEntry): Promise<void> {
    const [plansBefore, faultsBefore] = [this.plans.length, this.log.faults.length];
    checkSettings(entry, this.request, this.log);
    const isFolder = (await stat(entry.file).catch(() => undefined))?.isDirectory() ?? false;
    for (const file of isFolder ? await this.listFolder(entry.file) : [entry.file]) {
      await this.addFile(file, entry, isFolder).catch((error) => this.log.absorb(error));
    }
    const plans = this.plans.slice(plansBefore);
    checkMappedHeadings(entry, plans, this.log);
    checkShadowedFields(entry, plans, this.request, this.log);
    if (plans.length === 0 && this.log.faults.length === faultsBefore)
      this.log.fault({ file: entry.file }, say.heading.noHeadings());
  }

  finish(): RosterPlan {
    const { log, plans, request } = this;
    if (log.faults.length === 0) checkVariables(request, plans, log);
    presumeDates(request, plans, log);
    for (const [key, { file, sheet }] of this.passedOver)
      if (!this.chosen.has(key)) log.skip({ file, sheet }, 'notChosen');
    return { sources: plans.filter(({ readable }) => readable), files: [...this.opened.keys()], log };
  }

  private async listFolder(folder: string): Promise<string[]> {
    const names = await readdir(folder).catch((error) => refuseUnreadable({ file: folder }, error));
    const files: string[] = [];
    // Names that start with ~$ are Excel's locks on open workbooks.
    for (const name of names.filter((each) => !/^(?:\.|~\$)/.test(each)).sort()) {
      const file = join(folder, name);
      if (/\.(?:csv|tsv|txt|xlsx|xlsm|xls)$/i.test(name)) files.push(file);
      else this.log.skip({ file }, 'otherFile');
      if (/\.(?:ods|xlsb|dbf|zip|gz)$/i.test(name)) this.log.warn({ file }, say.roster.doubtfulSkip());
    }
    return files;
  }

  private async addFile(file: string, entry: RosterEntry, inFolder: boolean): Promise<void> {
    const { encoding, separator, sheet } = entry;
    const known = this.opened.get(file);
    const sources = known?.[0]?.dialect.typed ? known : await openSources(file, { encoding, separator });
    this.opened.set(file, sources);
    const path = realPath(file);
    const wanted = sheet === undefined ? sources : sheetsNamed(sheet, sources);
    if (wanted.length === 0 && sheet !== undefined)
      this.log.fault(
        { file },
        say.roster.noSuchSheet({ sheet, sheets: sources.map((source) => source.sheet).join(', ') }),
      );
    for (const source of sources) {
      const key = `${path}\0${source.sheet}`;
      const named = source.sheet !== undefined && sheet !== undefined ? true : !inFolder && sources.length === 1;
      if (!wanted.includes(source)) this.passedOver.set(key, source);
      else if (this.chosen.has(key)) this.log.fault({ file, sheet: source.sheet }, say.roster.readTwice());
      else await this.addSource({ source, entry, named }, key);
    }
  }

  private async addSource(candidate: Candidate, key: string): Promise<void> {
    this.chosen.add(key);
    const plan = await (this.request.kind?.plan ?? planSource)(candidate, this.request, this.log).catch((error) =>
      this.log.absorb(error),
    );
    if (plan) this.plans.push(plan);
  }
}

/** A CSV file has no sheets to choose from, so that `--roster` can put one in a workbook's place. */
function sheetsNamed(name: string, sources: Source[]): Source[] {
  const exact = sources.filter(({ sheet }) => sheet === undefined || sheet === name);
  return exact.length > 0 ? exact : sources.filter(({ sheet = '' }) => fold(sheet) === fold(name));
}
