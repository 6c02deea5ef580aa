import { parse } from 'node:path';
import type { Basis } from '../../../src/basis/basis.js';
import { columnsUsedBy, formulasOf, formulasOfResults, formulasOfSplits } from '../../../src/basis/formulas.js';
import { say } from '../../messages/catalogue.js';
import { InputError, refuse, type Problem } from '../../messages/problems.js';
import { columnUses } from '../roster/layout/column-uses.js';
import { PROJECTED_SERVICE } from '../roster/layout/headings.js';
import type { RosterRequest } from '../roster/types.js';
import { ConfigProblems, type KeyPlaces } from './config-problems.js';
import { checkForecast } from './forecast/check.js';
import { readExperience } from './forecast/read-members.js';
import { checkGroups, groupColumns } from './groups.js';
import { readLayers } from './inherit.js';
import type { Mapping } from './mapping.js';
import { warnOfNoEffect } from './no-effect.js';
import { forDate, mergeChain } from './period.js';
import { readBasis } from './read-basis.js';
import { readFilings, type FilingRules } from './read-filings.js';
import type { TableSource } from './read-rates.js';
import { rosterEntries, withRosterFiles } from './roster-entries.js';
import { readScenarios, sensitivityScenarios, type Scenario } from './scenarios.js';
import { isoDate, type Settings } from './schema.js';
import { findShadowing } from './shadowed.js';
import { withoutAssets } from './without-assets.js';

export interface Overrides {
  /** Gives the path to open in place of a table's or a roster's, such as a run folder's saved copy. */
  locate?: (path: string) => string;
  /** Files, workbooks or folders to read in place of the config's roster. */
  roster?: string | string[];
  /** YYYY-MM-DD. */
  date?: string;
  /** False leaves out the assets, which belong to another date, and the aggregate method with them. */
  assets?: boolean;
  /** In place of the config's scenarios and sensitivities. Their paths start from the working folder. */
  scenarios?: Mapping;
  /** True reads the section `forecast`, which is otherwise left out unread. */
  forecast?: boolean;
}

export interface Config {
  name: string;
  /** Checked, with defaults, `extends` and overrides applied. Its paths start from the working folder. */
  settings: Settings;
  /** Without the default that `settings` has. */
  statedLanguage?: Settings['language'];
  basis: Basis;
  scenarios: Scenario[];
  filings: FilingRules;
  /** What the members of a forecast follow, if it is not the `basis`. */
  experience?: Omit<Scenario, 'name'>;
  roster: RosterRequest;
  /** The config files, from the most distant that it extends, and the table files, bundled or not. */
  files: { configs: string[]; tables: string[] };
  warnings: Problem[];
  places: KeyPlaces;
}

/** Reads a config and its tables. @throws InputError with every error in it. */
export async function loadConfig(file: string, overrides: Overrides = {}): Promise<Config> {
  const config = await readConfig(file, overrides);
  const warning = await findShadowing(config);
  if (!warning) return config;
  const again = await readConfig(file, overrides, [PROJECTED_SERVICE]);
  return { ...again, warnings: [...again.warnings, warning].sort(inFileOrder) };
}

async function readConfig(file: string, overrides: Overrides, shadowed?: string[]): Promise<Config> {
  const layers = readLayers(file);
  const own = mergeChain(layers.map(({ data }) => data));
  const resolved = overridden(own, overrides);
  const problems = new ConfigProblems(layers);
  const tables: TableSource = {
    files: new Set(),
    loaded: new Map(),
    locate: overrides.locate,
    shadowed,
    inputVersion: resolved.input_version === 1 ? 1 : 2,
  };
  const read = await readBasis(resolved, tables, problems);
  const named = await readScenarios(resolved, layers, tables, problems);
  if (read && !problems.hasErrors) warnOfNoEffect(resolved, read.basis, named, problems);
  const filings = read ? readFilings(read.settings, read.basis, read.tables, problems) : {};
  const experience = await readExperience(resolved, layers, tables, problems);
  if (read) checkForecast(read.settings, experience?.basis ?? read.basis, tables, problems);
  if (read) checkGroups(read.settings.groups, read.basis, problems);
  if (
    (read?.settings.assets ?? filings.rpps) !== undefined &&
    resolved.valuation_date !== (own.valuation_date ?? resolved.valuation_date)
  ) {
    problems.warn(['assets'], say.basisWarning.assetsOfOtherDate({ date: String(own.valuation_date) }));
  }
  const found = problems.all.toSorted(inFileOrder);
  if (!read || problems.hasErrors) throw new InputError(found);

  const { settings, basis } = read;
  const scenarios = [...named, ...(settings.sensitivities ? sensitivityScenarios(basis, problems) : [])];
  return {
    name: String(settings.name ?? parse(file).name),
    settings,
    statedLanguage: resolved.language === undefined ? undefined : settings.language,
    basis,
    scenarios,
    filings,
    experience,
    roster: rosterRequest(settings, [{ basis, places: problems }, ...named, experience ?? []].flat(), overrides),
    files: { configs: layers.map((layer) => layer.file), tables: [...tables.files] },
    warnings: found,
    places: problems,
  };
}

function overridden(
  { forecast: section, ...config }: Mapping,
  { roster, date, assets = true, scenarios, forecast }: Overrides,
): Mapping {
  if (date !== undefined && !isoDate.safeParse(date).success) {
    refuse({ column: '--date', value: String(date), ...say.configKey.badDateFlag() });
  }
  return {
    ...forDate(assets ? config : withoutAssets(config), date),
    ...(forecast && section !== undefined && { forecast: section }),
    ...(date !== undefined && { valuation_date: date }),
    ...(scenarios && { scenarios, sensitivities: false }),
    ...(roster !== undefined && { roster: withRosterFiles(config.roster, [roster].flat()) }),
  };
}

export function inFileOrder(one: Problem, other: Problem): number {
  return one.file === other.file ? (one.line ?? 0) - (other.line ?? 0) : String(one.file) < String(other.file) ? -1 : 1;
}

function rosterRequest(
  settings: Settings,
  bases: Pick<Scenario, 'basis' | 'places'>[],
  { locate }: Overrides,
): RosterRequest {
  const columns = new Map<string, RosterRequest['columns'][number]>();
  for (const { basis, places } of bases) {
    const formulas = [
      ...basis.plan.definitions,
      ...formulasOf(basis),
      ...formulasOfResults(basis),
      ...formulasOfSplits(basis),
    ];
    const uses = columnUses(formulas);
    for (const { key, name, type } of columnsUsedBy(formulas)) {
      const { againstFigure, ...use } = (type === 'number' && uses.get(name)) || {};
      columns.set(`${type} ${name}`, {
        name,
        type,
        ...use,
        usedAt: places.placeOfKey(key),
        ...(againstFigure && { againstFigureAt: places.placeOfKey(againstFigure) }),
        ...columns.get(`${type} ${name}`),
      });
    }
  }
  const limits = bases.flatMap(({ basis }) => basis.family.childAgeLimit ?? []);
  return {
    entries: rosterEntries(settings.roster).map((entry) => ({ ...entry, file: locate?.(entry.file) ?? entry.file })),
    valuationDate: settings.valuation_date,
    methodVersion: settings.method_version,
    inputVersion: settings.input_version,
    ages: settings.ages,
    finalAge: settings.decrements.final_age,
    perYear: settings.payments.per_year,
    deferredStartAge: typeof settings.plan.in_payment.start_age === 'string' ? 0 : settings.plan.in_payment.start_age,
    childAgeLimit: limits.length > 0 ? Math.max(...limits) : undefined,
    columns: [
      ...columns.values(),
      ...groupColumns(settings.groups, bases[0].places).filter(({ name }) => !columns.has(`text ${name}`)),
    ],
    definedNames: Object.keys(settings.plan.define),
  };
}
