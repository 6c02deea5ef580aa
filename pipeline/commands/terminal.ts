// The language of the terminal and of --json. What is written to a file never depends on it.
import type { Language } from '../../src/language.js';
import { inLanguage } from '../messages/catalogue.js';
import { describeProblem, type Problem } from '../messages/problems.js';
import type { Message } from '../messages/message.js';

let stated: Language | undefined;

/** `--language`, else what the config states, else the locale. Help is worded before any config is read. */
export function terminalLanguage(): Language {
  return flagged(process.argv) ?? stated ?? localeLanguage(process.env, process.platform);
}

/** Tells the terminal which language the config or the run folder states, if any. */
export function followConfig(language: Language | undefined): void {
  stated = language;
}

/** The text of a message that is printed on its own. */
export function terminalText(said: Message): string {
  return inLanguage(said, terminalLanguage()).message;
}

export function forTerminal<Said extends Problem>(problems: Said[]): Said[] {
  const language = terminalLanguage();
  return problems.map((problem) => inLanguage(problem, language));
}

/** On standard error, one to a line. */
export function printProblems(problems: Problem[]): void {
  if (problems.length > 0) console.error(forTerminal(problems).map(describeProblem).join('\n'));
}

/** Of a tag or a locale, such as pt, pt-PT or pt_BR.UTF-8. */
export function languageNamed(tag = ''): Language | undefined {
  return /^pt(?![a-z])/i.test(tag) ? 'pt-BR' : /^en(?![a-z])/i.test(tag) ? 'en' : undefined;
}

export function localeLanguage({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv, platform: string): Language {
  const locale = LC_ALL || LC_MESSAGES || LANG;
  return languageNamed(locale || (platform === 'win32' ? Intl.DateTimeFormat().resolvedOptions().locale : '')) ?? 'en';
}

/** Read ahead of yargs, which needs the help in its language before it parses. */
function flagged(words: string[]): Language | undefined {
  const at = words.findIndex((word) => /^--(language(=|$)|$)/.test(word));
  return at < 0 || words[at] === '--' ? undefined : languageNamed(words[at].split('=')[1] ?? words[at + 1]);
}
