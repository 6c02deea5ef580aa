import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';
import { valuingCommand } from '../valuing-command.js';

export const valueCommand = valuingCommand('value', HELP[terminalLanguage()].value, async (flags, started) =>
  (await import('./value.js')).value(flags, started),
);
