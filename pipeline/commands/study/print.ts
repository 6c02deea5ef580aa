import { join } from 'node:path';
import { translated } from '../../../src/language.js';
import { toJson } from '../../io/output/json.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { printable, type Problem } from '../../messages/problems.js';
import { showNumber } from '../../messages/show-number.js';
import { statedLanguage } from '../../stages/config/stated-language.js';
import { describeSources } from '../../stages/roster/report/describe.js';
import { REJECTED } from '../../stages/valuation/collector.js';
import { followConfig, printProblems, terminalLanguage } from '../terminal.js';
import type { StudyFlags } from './command.js';
import { findingsText } from './report/text.js';
import { study, summarise } from './study.js';

/** Of each severity. The files have the rest. */
const PROBLEMS_SHOWN = 20;

const WORDS = translated(
  {
    lives: ([read, used, rejected, outside]: string[]) =>
      `Lives: ${read} read = ${used} used + ${rejected} rejected + ${outside} outside the study`,
    observed: (actual: string, exposure: string) => `Exits: ${actual}, in ${exposure} years of exposure`,
    more: (count: number, file: string) => `… and ${count} more. See ${file}.`,
    leftOut: (file: string) => `The rejected rows are listed in ${file}. Leaving out exits understates the rates.`,
    written: (folder: string) => `The study is in ${folder}.`,
  },
  {
    lives: ([read, used, rejected, outside]) =>
      `Vidas: ${read} lidas = ${used} usadas + ${rejected} rejeitadas + ${outside} fora do estudo`,
    observed: (actual, exposure) => `Saídas: ${actual}, em ${exposure} anos de exposição`,
    more: (count, file) => `… e mais ${count}. Veja ${file}.`,
    leftOut: (file) => `As linhas rejeitadas estão em ${file}. Deixar saídas de fora subestima as taxas.`,
    written: (folder) => `O estudo está em ${folder}.`,
  },
);

/** `lastro study`. Returns the exit status. */
export async function printStudy({ config: file, out, quiet, json }: StudyFlags): Promise<number> {
  followConfig(statedLanguage(file));
  const found = await study(file, out);
  const language = terminalLanguage();
  const words = WORDS[language];
  const summary = summarise(found, language);
  const { read, used, rejected, outside } = summary.lives;
  const status = rejected > 0 ? ExitStatus.rowsLeftOut : ExitStatus.done;
  const show = (problems: Problem[], rest: string): void => {
    printProblems(problems.slice(0, PROBLEMS_SHOWN));
    if (problems.length > PROBLEMS_SHOWN) console.error(words.more(problems.length - PROBLEMS_SHOWN, rest));
  };
  const count = (lives: number): string => showNumber(language, lives, Number.isInteger(lives) ? 0 : 2);

  if (!quiet && !json) {
    const sources = found.screening ? describeSources(found.screening, language) : [];
    console.log([...sources, words.lives([read, used, rejected, outside].map(count)), ''].join('\n'));
  }
  if (!quiet) show(summary.warnings, 'study.json');
  const errors = found.problems.filter(({ severity }) => severity === 'error');
  show(errors, REJECTED);
  if (rejected > 0) console.error(printable(words.leftOut(join(out, REJECTED))));
  if (json) process.stdout.write(toJson({ exit_status: status, out, ...summary }));
  else if (!quiet) {
    const observed = words.observed(count(summary.actual), showNumber(language, summary.exposure, 2));
    console.log(
      [observed, '', ...findingsText({ ...found.findings, language }), printable(words.written(out))].join('\n'),
    );
  }
  return status;
}
