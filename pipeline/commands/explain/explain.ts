import { ValuationFault } from '../../../src/basis/fault.js';
import type { ExplainFlags } from './command.js';
import { type Config } from '../../stages/config/load.js';
import type { Scenario } from '../../stages/config/scenarios.js';
import { say, sayFault } from '../../messages/catalogue.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { writeWhole } from '../../io/output/output-folder.js';
import { InputError, printable, refuse } from '../../messages/problems.js';
import { toJson } from '../../io/output/json.js';
import { showPlace } from '../../stages/roster/screening/log.js';
import { nearest } from '../../messages/suggest.js';
import { checkDestination, namesFolder, workbookPaths } from './destination.js';
import { findMember, type Row } from './find-member.js';
import { showTrace } from './show-trace.js';
import { withRun, type Source } from './source.js';
import { subjectOf, type Subject } from './subject.js';
import { WORDS } from './words.js';
import { openConfig } from '../open-config.js';
import { forTerminal, printProblems, terminalLanguage } from '../terminal.js';
import type { Message } from '../../messages/message.js';

const USUAL_WIDTH = 80;

/** `lastro explain`. Returns the exit status. */
export async function explain(flags: ExplainFlags): Promise<number> {
  const { config, roster, date } = flags;
  if (namesFolder(config)) return withRun(flags, (source) => explainFrom(source, flags));
  return explainFrom({ config: await openConfig(config, { roster, date }), originals: new Map() }, flags);
}

async function explainFrom({ config, originals }: Source, flags: ExplainFlags): Promise<number> {
  checkDestination(flags.out);
  const id = flags.id.trim();
  const scenario = chooseScenario(config, flags.scenario);
  const named = <Item extends { file?: string }>(item: Item): Item => ({
    ...item,
    file: originals.get(item.file) ?? item.file,
  });
  const found = await findMember(config.roster, id, flags.line).catch((error) => {
    throw error instanceof InputError ? new InputError(error.problems.map(named), error.omitted) : error;
  });
  const subjects = found.rows.map((row) => traced(config, scenario, named(row)));

  const { valuation_date, on_invalid: onInvalid } = config.settings;
  const language = terminalLanguage();
  const problems = [...config.warnings, ...found.problems.map(named)];
  const warn = (said: Message): void => void problems.push({ severity: 'warning', ...said });
  if (found.othersRejected > 0 && onInvalid === 'fail')
    warn(say.explain.othersRejected({ rows: found.othersRejected }));

  const inputs = [
    ...config.files.configs,
    ...config.files.tables,
    ...found.files,
    ...originals.values(),
    ...[flags.roster ?? []].flat(),
  ];
  const paths = flags.out === undefined ? [] : workbookPaths(flags.out, id, subjects.length, inputs);
  if (paths.length > 0) {
    const { explanationWorkbook } = await import('./workbook/index.js');
    const { writeWorkbook } = await import('../../io/workbook/index.js');
    for (const [index, path] of paths.entries()) {
      const { workbook, agrees } = explanationWorkbook(subjects[index]);
      await writeWhole(path, (temporary) => writeWorkbook(temporary, workbook));
      if (!agrees) warn(say.explain.workbookDiffers({ path }));
    }
  }

  const status = problems.some(({ severity }) => severity === 'error') ? ExitStatus.rowsLeftOut : ExitStatus.done;
  if (flags.json) {
    const run = { name: config.name, valuation_date, scenario: scenario?.name ?? 'base' };
    const members = subjects.map(({ trace }, index) => ({ ...trace, workbook: paths[index] }));
    process.stdout.write(toJson({ exit_status: status, ...run, members, problems: forTerminal(problems) }));
  } else if (!flags.quiet) {
    const traces = subjects.map((subject) =>
      showTrace({ ...subject, language }, process.stdout.columns || USUAL_WIDTH).join('\n'),
    );
    console.log([...traces, ...paths.map((path) => printable(WORDS[language].written(path)))].join('\n\n'));
  }
  printProblems(problems.filter(({ severity }) => !flags.quiet || severity === 'error'));
  return status;
}

function chooseScenario({ scenarios }: Config, name = 'base'): Scenario | undefined {
  const scenario = scenarios.find((known) => known.name === name);
  if (scenario || name === 'base') return scenario;
  const names = ['base', ...scenarios.map((known) => known.name)];
  const meant = nearest(name, names);
  refuse({ column: '--scenario', value: name, ...say.explain.unknownScenario({ meant, names }) });
}

function traced(config: Config, scenario: Scenario | undefined, row: Row): Subject {
  const { basis, places } = scenario ?? config;
  const { language, valuation_date: valuationDate } = config.settings;
  try {
    return subjectOf({ name: config.name, valuationDate, language, scenario: scenario?.name, basis }, row);
  } catch (error) {
    if (!(error instanceof ValuationFault)) throw error;
    const fault = say.fault.ofMember({
      id: row.id,
      place: showPlace(row),
      fault: sayFault(error.detail),
    });
    refuse({ ...places.placeOfKey(error.key), ...fault });
  }
}
