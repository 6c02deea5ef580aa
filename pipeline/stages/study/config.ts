import { dirname, parse } from 'node:path';
import { CAUSES, type Rate } from '../../../src/basis/basis.js';
import { formulasOfRate, inputsOfRate } from '../../../src/basis/rates.js';
import { inputsOf, type Input } from '../../../src/formula/uses.js';
import { writtenPath } from '../../io/written-path.js';
import { say } from '../../messages/catalogue.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { ConfigProblems } from '../config/config-problems.js';
import { readLayer } from '../config/layer.js';
import { inFileOrder } from '../config/load.js';
import { entriesAt, valueAt, type Mapping } from '../config/mapping.js';
import { mapRatePaths, mapRosterPaths } from '../config/paths.js';
import { FormulaReader } from '../config/read-formulas.js';
import { RateReader, type TableSource } from '../config/read-rates.js';
import { isoDate } from '../config/schema.js';
import { validate } from '../config/validate.js';
import { variableName } from '../roster/layout/match-columns.js';
import { causeNamed, USUAL_CAUSES } from './causes.js';
import { assumptionsFor } from './advice/keys.js';
import { studySchema, type StudySettings } from './schema.js';

export interface StudyConfig {
  file: string;
  name: string;
  /** Checked, with defaults. Its paths start from the working folder, and its cause is in English if it is a usual one. */
  settings: StudySettings;
  tables: { name: string; rate: Rate }[];
  /** What any of the tables depends on. */
  needs: Set<Input>;
  /** Dates in the tables' formulas are times from this one, as they are from a valuation's date. */
  formulaDate: string;
  /** The config and its table files. */
  files: string[];
  warnings: Problem[];
  places: Pick<ConfigProblems, 'place' | 'placeOfKey'>;
}

/** The keys that name what is observed, of which a study has one. */
const INPUTS = ['census', 'counts', 'runs'];
const PATH_KEYS = [...INPUTS, 'exits', 'valuation'];
const RUN_KEYS = ['exits', 'statuses', 'missing_cause', 'inflation'];

/** The name under which the runs' own rates are tested. */
export const ASSUMED = 'assumed';

/** A study follows no career, so it has no pay history, accounts or time from a valuation. */
const SEEN: Input[] = ['age', 'service', 'projected_service', 'salary', 'year', 'sex', 'column'];

/** The columns of the study's files, which no group may repeat. */
const TAKEN = /^(?:age|service|assumption|assumed|lives|standard_error|(?:amount_)?(?:actual|exposure|expected_.*))$/;

/** Reads a study's config and its tables. @throws InputError with every error in it. */
export async function loadStudy(file: string): Promise<StudyConfig> {
  const layer = readLayer(file);
  const problems = new ConfigProblems([layer]);
  const fromHere = (path: string): string => writtenPath(dirname(file), path);
  const data = { ...layer.data };
  for (const key of PATH_KEYS) if (key in data) data[key] = mapRosterPaths(data[key], fromHere);
  const settings = validate(studySchema, data, [], problems);
  checkTogether(data, problems);

  const cause = causeNamed(String(data.cause ?? 'death'));
  const allowed = assumptionsFor(cause);
  if (settings?.assumption && !allowed.includes(settings.assumption))
    problems.error(['assumption'], say.study.otherAssumption({ allowed }), settings.assumption);
  const source: TableSource = { files: new Set(), loaded: new Map(), inputVersion: 2 };
  const formulaDate = isoDate.safeParse(data.to).data ?? '1999-12-31';
  const formulas = new FormulaReader({ valuation_date: formulaDate }, problems);
  const reader = new RateReader(formulas, source, problems);
  const tables: StudyConfig['tables'] = [];
  for (const [name, given] of entriesAt(data, ['tables'])) {
    const path = ['tables', name];
    const rate = await reader.read(path, mapRatePaths(given, fromHere), cause === 'death' ? 'death' : 'exit');
    if (rate) tables.push({ name, rate });
    for (const { key, text, expression } of rate ? formulasOfRate(rate) : []) {
      const unseen = [...inputsOf(expression)].find((input) => !SEEN.includes(input));
      if (unseen) problems.error(key.split('.'), say.basis.unavailableInput({ name: unseen, allowed: SEEN }), text);
    }
  }
  const found = problems.all.toSorted(inFileOrder);
  if (!settings || problems.hasErrors) throw new InputError(found);
  const needs = new Set(tables.flatMap(({ rate }) => [...inputsOfRate(rate)]));
  if (needs.has('projected_service')) needs.add('service');
  // Each status of a run may have a mortality of its own.
  const mixesLives = settings.runs && cause === 'death' && settings.by === 'age' && !settings.statuses;
  return {
    file,
    name: String(settings.name ?? parse(file).name),
    settings: { ...settings, cause, groups: settings.groups ?? (mixesLives ? ['status'] : undefined) },
    tables,
    needs,
    formulaDate,
    files: [file, ...source.files],
    warnings: found,
    places: problems,
  };
}

/** Keys that are each valid, but do not make sense together. */
function checkTogether(data: Mapping, problems: ConfigProblems): void {
  const given = INPUTS.filter((key) => key in data);
  if (given.length === 0) problems.error(['census'], say.study.noInput());
  if (given.length > 1) problems.error([given[1]], say.study.twoInputs({ other: given[0] }));
  const [from, to] = [data.from, data.to].map((date) => isoDate.safeParse(date).data);
  if (from && to && to < from) problems.error(['to'], say.study.endsBeforeStart({ from }), to);
  for (const key of ['from', 'to'])
    if (!(key in data) && ('census' in data || ('counts' in data && ('from' in data || 'to' in data))))
      problems.error([key], say.study.noPeriod());
  if (!('runs' in data))
    for (const key of RUN_KEYS) if (key in data) problems.error([key], say.studyRuns.onlyForRuns());
  if ('runs' in data) checkRunKeys(data, problems);
  const groups = Array.isArray(data.groups) ? data.groups.map((name) => variableName(String(name))) : [];
  groups.forEach((name, index) => {
    if (groups.indexOf(name) < index) problems.error(['groups', index], say.groups.repeated(), name);
    else if (TAKEN.test(name)) problems.error(['groups', index], say.study.groupTaken(), name);
  });
}

function checkRunKeys(data: Mapping, problems: ConfigProblems): void {
  if (valueAt(data, ['tables', ASSUMED]) !== undefined)
    problems.error(['tables', ASSUMED], say.studyRuns.tableNameTaken());
  for (const [key, causes] of [
    ['cause', [...CAUSES]],
    ['missing_cause', USUAL_CAUSES],
  ] as [string, string[]][]) {
    const word = data[key];
    if (typeof word === 'string' && !causes.includes(causeNamed(word)))
      problems.error([key], say.configKey.notAChoice({ choices: causes }), word);
  }
}
