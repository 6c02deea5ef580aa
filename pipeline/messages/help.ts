import { translated } from '../../src/language.js';

/** A command's file takes `HELP[terminalLanguage()]`. */
export const HELP = translated(
  {
    flags: {
      language: "The language of messages and help. By default, the config's, or else the system's",
    },
  },
  {
    flags: {
      language: 'O idioma das mensagens e da ajuda. Por padrão, o da configuração, ou então o do sistema',
    },
  },
);
