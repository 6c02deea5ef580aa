import { fold } from '../../../src/fold.js';
import { ValuationFault } from '../../../src/basis/fault.js';
import { SEXES } from '../../../src/basis/member.js';
import { DEFAULT_ENTRY_AGE, entrantNeeds, serviceTable } from '../../../src/fund/service-table.js';
import { typicalActive, type Traits } from '../../../src/fund/typical.js';
import type { ServiceTableFlags } from './command.js';
import { say, sayFault } from '../../messages/catalogue.js';
import { type Config } from '../../stages/config/load.js';
import { printable, refuse } from '../../messages/problems.js';
import { serviceTableRows } from '../../stages/reports/figures-csv.js';
import type { Format } from '../../io/workbook/types.js';
import { writeTable } from '../../io/workbook/write-table.js';
import { eachBatch } from '../../stages/roster/read-roster.js';
import { openConfig } from '../open-config.js';
import { printProblems, terminalLanguage, terminalText } from '../terminal.js';
import { translated } from '../../../src/language.js';

/** A terminal is too narrow for the rest, which `--out` has. */
const PRINTED = /^(sex|age|q_.*|l|d_.*|D|N|M_.*)$/;

const TITLE = translated('Service table', 'Tábua de serviço');

/** `lastro service-table`. */
export async function showServiceTable(flags: ServiceTableFlags): Promise<void> {
  const config = await openConfig(flags.config);
  const { report } = config.settings;
  const language = flags.out === undefined ? terminalLanguage() : config.settings.language;
  printProblems(config.warnings);
  const traits = await entrantTraits(config, [flags.set ?? []].flat());
  const age = flags['entry-age'] ?? report.entry_age ?? DEFAULT_ENTRY_AGE;
  try {
    const tables = [flags.sex ?? SEXES]
      .flat()
      .map((sex) => serviceTable(config.basis, { ...traits, sex, age }, flags.radix ?? report.radix));
    const assumed = Object.entries(tables[0].assumed).map(([name, value]) => `${name}=${value}`);
    if (assumed.length > 0) console.error(printable(terminalText(say.usage.entrant({ settings: assumed }))));
    const rows = serviceTableRows(tables).map((row) =>
      row.filter(([heading]) => flags.out !== undefined || PRINTED.test(heading)),
    );
    const columns = rows[0].map(([heading]) => ({ heading, format: formatOf(heading) }));
    await writeTable(
      {
        title: TITLE[language],
        language,
        columns,
        keyColumns: 2,
        rows: rows.map((row) => row.map(([, value]) => value)),
      },
      flags.out,
      [...config.files.tables, ...config.roster.entries.map(({ file }) => file)],
    );
  } catch (error) {
    if (!(error instanceof ValuationFault)) throw error;
    refuse({ ...config.places.placeOfKey(error.key), ...sayFault(error.detail) });
  }
}

function formatOf(heading: string): Format {
  if (heading === 'sex') return 'text';
  if (heading === 'age' || heading === 'service') return 'whole';
  return /^(q|independent)_/.test(heading) ? 'rate' : 'factor';
}

/** What `--set` gives, and for the rest a typical active member. The roster is read only if something is left. */
async function entrantTraits(config: Config, settings: string[]): Promise<Traits> {
  const { salary, columns } = entrantNeeds(config.basis);
  const needed = [...(salary ? [{ name: 'salary', type: 'number' }] : []), ...columns];
  const given = new Map(
    settings.map((setting) => [fold(setting.split('=')[0]), setting.slice(setting.indexOf('=') + 1)]),
  );
  const stray = settings.find(
    (setting) => !needed.some(({ name }) => setting.includes('=') && fold(setting.split('=')[0]) === fold(name)),
  );
  if (stray !== undefined) {
    refuse({ column: '--set', value: stray, ...say.usage.unusedSetting({ names: needed.map(({ name }) => name) }) });
  }

  let typical: Traits | undefined;
  if (needed.some(({ name }) => !given.has(fold(name))))
    await eachBatch(config.roster, (members) => (typical ??= typicalActive(members)) && undefined);
  const traits = typical ?? { amount: 0, numbers: {}, texts: {} };
  for (const { name, type } of needed) {
    const value = given.get(fold(name));
    if (value === undefined) continue;
    if (type === 'text') traits.texts[name] = value;
    else if (!/^-?\d+(\.\d+)?$/.test(value))
      refuse({ column: `--set ${name}`, value, ...say.usage.settingNotNumber() });
    else if (name === 'salary') traits.amount = Number(value);
    else traits.numbers[name] = Number(value);
  }
  return traits;
}
