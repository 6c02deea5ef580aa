// Every error and warning, by topic. An entry takes its details, and gives a message, or a message and its cure.
import type { Language } from '../../src/language.js';
import type { FaultDetail } from '../../src/basis/fault.js';
import type { FormulaFault } from '../../src/formula/formula-error.js';
import type { ActuarialError } from '../../src/life/check.js';
import { BASIS_ERRORS } from './basis-errors.js';
import { BASIS_WARNINGS } from './basis-warnings.js';
import { CONFIG_CURES } from './config-cures.js';
import { CONFIG_FILE } from './config-file.js';
import { CONFIG_KEYS, SCHEMA_RULES } from './config-keys.js';
import { CALC } from './calc.js';
import { STUDY } from './study.js';
import { STUDY_COUNTS } from './study-counts.js';
import { STUDY_RUNS } from './study-runs.js';
import { STATEMENT } from './statement.js';
import { SYSTEM } from './system.js';
import { USAGE } from './usage.js';
import { OUTPUT } from './output.js';
import { RUN_FOLDER } from './run-folder.js';
import { COMPARE } from './compare.js';
import { EXPLAIN } from './explain.js';
import { HISTORY } from './history.js';
import { FAULTS } from './faults.js';
import { FILINGS } from './filings.js';
import { FORECAST } from './forecast.js';
import { FORMULAS } from './formulas.js';
import { GROUPS } from './groups.js';
import { PROJECTION } from './projection.js';
import { RISK } from './risk.js';
import { LIFE } from './life.js';
import { LISTING } from './listing.js';
import { LOOKUPS } from './lookups.js';
import type { Message } from './message.js';
import { TABLE, type NamedTable } from './table.js';
import { TABLE_RATES } from './table-rates.js';
import { TABLE_SHEET } from './table-sheet.js';
import { INPUT_FILES } from './input-files.js';
import { ROSTER_COLUMNS } from './roster-columns.js';
import { ROSTER_HEADINGS } from './roster-headings.js';
import { ROSTER_ROWS } from './roster-rows.js';
import { ROSTER_SETTINGS } from './roster-settings.js';
import { ROSTER_SOURCES } from './roster-sources.js';

const CATALOGUE = {
  basis: BASIS_ERRORS,
  basisWarning: BASIS_WARNINGS,
  configCure: CONFIG_CURES,
  configFile: CONFIG_FILE,
  configKey: CONFIG_KEYS,
  configRule: SCHEMA_RULES,
  system: SYSTEM,
  usage: USAGE,
  output: OUTPUT,
  runFolder: RUN_FOLDER,
  compare: COMPARE,
  statement: STATEMENT,
  explain: EXPLAIN,
  history: HISTORY,
  study: STUDY,
  studyCounts: STUDY_COUNTS,
  studyRuns: STUDY_RUNS,
  fault: FAULTS,
  filings: FILINGS,
  forecast: FORECAST,
  projection: PROJECTION,
  risk: RISK,
  formula: FORMULAS,
  groups: GROUPS,
  calc: CALC,
  life: LIFE,
  listing: LISTING,
  lookup: LOOKUPS,
  table: TABLE,
  tableRates: TABLE_RATES,
  tableSheet: TABLE_SHEET,
  input: INPUT_FILES,
  row: ROSTER_ROWS,
  heading: ROSTER_HEADINGS,
  column: ROSTER_COLUMNS,
  rosterSetting: ROSTER_SETTINGS,
  roster: ROSTER_SOURCES,
} satisfies Record<string, Record<Language, Record<string, Entry>>>;

/** After the cure may come the problem's `value`, where that is a number and not the user's text. */
type Entry = (details: never) => string | (string | undefined)[];

type Say<Entries> = {
  [Name in keyof Entries]: Entries[Name] extends (...details: infer Details) => unknown
    ? (...details: Details) => Message
    : never;
};

/** @example refuse({ file, line, ...say.fault.emptyColumn({ formula, column }) }) */
export const say = Object.fromEntries(
  Object.entries(CATALOGUE).map(([topic, { en }]) => [
    topic,
    Object.fromEntries(
      Object.keys(en).map((name) => [name, (details?: object) => worded(`${topic}.${name}`, details, 'en')]),
    ),
  ]),
) as { [Topic in keyof typeof CATALOGUE]: Say<(typeof CATALOGUE)[Topic]['en']> };

/** The same message or problem, in the reader's language. */
export function inLanguage<Said extends Partial<Message>>(said: Said, language: Language): Said {
  return said.code === undefined ? said : { ...said, ...worded(said.code, said.details, language) };
}

export function sayFault({ code, ...details }: FaultDetail): Message {
  return say.fault[code](details as never);
}

export function sayFormulaFault({ code, ...details }: FormulaFault): Message {
  return say.formula[code](details as never);
}

/** Of an error that the library threw, which always has a code. */
export function sayRefusal({ code, details }: Pick<ActuarialError, 'code' | 'details'>): Message {
  return worded(`life.${code}`, details, 'en');
}

export function sayTable({ name, joined }: NamedTable): Message {
  return say.table.name({ name, joined });
}

function worded(code: string, details: object | undefined, language: Language): Message {
  const [topic, name] = code.split('.');
  const entries: Record<string, Entry> = CATALOGUE[topic as keyof typeof CATALOGUE][language];
  const reworded = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(reworded) : isMessage(value) ? inLanguage(value, language) : value;
  const given = Object.entries(details ?? {}).map(([key, value]) => [key, reworded(value)]);
  const said = entries[name](Object.fromEntries(given) as never);
  const [message = '', cure, value] = typeof said === 'string' ? [said] : said;
  return { code, details, message, cure, ...(value !== undefined && { value }) };
}

function isMessage(value: unknown): value is Message {
  return typeof value === 'object' && value !== null && 'code' in value && 'message' in value;
}
