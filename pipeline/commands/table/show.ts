import { ActuarialError } from '../../../src/life/check.js';
import { stopsEarly } from '../../../src/life/mortality/continuation.js';
import { isByService, lastAge, type RateTable } from '../../../src/life/mortality/rate-table.js';
import { say, sayRefusal } from '../../messages/catalogue.js';
import type { ShowFlags } from './command.js';
import { readNumbers } from '../../io/input/read-numbers.js';
import { printable, refuse, type Problem } from '../../messages/problems.js';
import { writeTable } from '../../io/workbook/write-table.js';
import { bundledTable, creditOf, type BundledTable } from '../../io/tables/bundled.js';
import { namedForTerminal, refuseRepeats, tableReference } from '../table-flags.js';
import { lifeColumns, rateColumns, type ListedColumn, type ListingOptions } from '../../io/tables/listing.js';
import { loadTable, type LoadedTable, type TableUse } from '../../io/tables/load.js';
import { printProblems, terminalLanguage } from '../terminal.js';

const NUMBER_FLAGS = ['rate', 'age', 'radix', 'year', 'shift', 'scale', 'base-year'] as const;

/** `lastro table show`. Remarks go to standard error, so that standard output is the table alone. */
export async function showTable(flags: ShowFlags): Promise<void> {
  const { out, language, improvement } = flags;
  refuseRepeats({ out, language, improvement });
  const scale = await loadScale(improvement);
  const options = readOptions(flags, scale?.table);
  const asksForLives = Object.values(options).some((option) => option !== undefined);
  const { table, files, warnings, isLifeTable } = await load(flags, asksForLives ? 'mortality' : 'any');
  const columns = isLifeTable ? listLives(namedForTerminal(table), options, warnings) : rateColumns(table);
  if (isByService(table)) {
    if (table.rates[0] !== 0) warnings.push({ severity: 'warning', ...say.listing.lastRateHolds() });
  } else if (table.shape === 'select' && options.age === undefined) {
    warnings.push({ severity: 'warning', ...say.listing.ultimateRates({ isLifeTable }) });
  }
  const entry = bundledTable(flags.table);
  console.error(entry ? creditLine(entry) : printable(namedForTerminal(table).name));
  printProblems([...warnings, ...(scale?.warnings ?? [])]);
  const rows = columns[0].values.map((_, row) => columns.map(({ values }) => values[row]));
  if (!rows.flat().every(Number.isFinite)) {
    refuse({ column: '--rate', value: flags.rate, ...say.listing.tooLarge() });
  }
  await writeTable({ title: table.name, language, columns, rows }, out, [...files, ...(scale?.files ?? [])]);
}

/** The notes on a table's source have only English. */
function creditLine(entry: BundledTable): string {
  const { title, publisher } = creditOf(entry, terminalLanguage());
  return `${title}. ${publisher}. ${entry.notes}`.trim();
}

/** Without flags that ask for a life table, a file that does not say what it is counts as one if it can be. */
async function load(flags: ShowFlags, wanted: TableUse): Promise<LoadedTable & { isLifeTable: boolean }> {
  const loaded = await loadTable(tableReference(flags.table, flags), { folder: process.cwd(), use: wanted });
  const { table, use } = loaded;
  if (wanted === 'mortality') return { ...loaded, isLifeTable: true };
  const couldBe = use === 'mortality' || (use === 'any' && table.rates.flat().every((rate) => rate >= 0));
  return couldBe && table.shape !== 'by-year' && !isByService(table)
    ? load(flags, 'mortality')
    : { ...loaded, isLifeTable: false };
}

async function loadScale(table: string | undefined): Promise<LoadedTable | undefined> {
  return table === undefined ? undefined : loadTable({ table }, { folder: process.cwd(), use: 'improvement' });
}

function readOptions(flags: ShowFlags, falls: RateTable | undefined): ListingOptions {
  const [rate, age, radix, year, shift, scale, baseYear] = NUMBER_FLAGS.map((name) => readNumber(name, flags[name]));
  if ((flags.improvement === undefined) !== (baseYear === undefined)) {
    refuse(say.listing.noBaseYear());
  }
  if (rate !== undefined && rate >= 1) {
    refuse({ column: '--rate', value: flags.rate, ...say.listing.largeRate() });
  }
  for (const [name, value] of Object.entries({ year, 'base-year': baseYear })) {
    if (value !== undefined && !(value >= 1700 && value <= 2500)) {
      refuse({ column: `--${name}`, value: String(value), ...say.listing.notAYear() });
    }
  }
  const improvement = falls && { scale: falls, baseYear: baseYear as number };
  return { rate, age, radix, year, shift, scale, improvement };
}

function readNumber(name: string, value: string | undefined): number | undefined {
  refuseRepeats({ [name]: value });
  if (value === undefined) return undefined;
  const [number = NaN] = readNumbers([{ type: 'text', text: value }], value.includes(',') ? undefined : '.').values;
  if (!Number.isNaN(number)) return number;
  refuse({ column: `--${name}`, value, ...say.listing.notANumber() });
}

function listLives(table: RateTable, options: ListingOptions, warnings: Problem[]): ListedColumn[] {
  const closes = !stopsEarly(table);
  if (!closes) {
    warnings.push({ severity: 'warning', ...say.listing.stopsEarly({ age: lastAge(table) }) });
  }
  try {
    return lifeColumns(table, options, closes);
  } catch (error) {
    if (!(error instanceof ActuarialError)) throw error;
    refuse({ column: error.option && `--${error.option}`, ...sayRefusal(error) });
  }
}
