import { HELP } from '../../messages/help.js';
import { terminalLanguage } from '../terminal.js';
import { valuingCommand } from '../valuing-command.js';

export const forecastCommand = valuingCommand('forecast', HELP[terminalLanguage()].forecast, async (flags, started) =>
  (await import('./print.js')).printForecast(flags, started),
);
