import { translated } from '../../src/language.js';

/** Faults in the command line, or in the options of a call. */
export const USAGE = translated(
  {
    commandLine: ({ text }: { text: string }) => [text, 'See lastro --help.'],
    noCommand: () => 'Name a command.',
    oneValue: ({ flag }: { flag: string }) => `--${flag} takes one value.`,
    number: ({
      flag,
      whole,
      min,
      max,
      value,
    }: {
      flag: string;
      whole: boolean;
      min: number;
      max: number;
      value: string;
    }) =>
      `--${flag} takes a ${whole ? 'whole number' : 'number, with a decimal point,'} from ${min} to ${max}, not "${value}".`,
    unknownTemplate: ({ names, meant }: { names: string[]; meant?: string }) => [
      'There is no such template.',
      `${meant ? `Did you mean ${meant}? ` : ''}The templates are ${names.join(', ')}.`,
    ],
    noOut: () => 'It must name a folder for the results.',
    workers: ({ most }: { most: number }) => `It must be a whole number from 1 to ${most}.`,
    unusedSetting: ({ names }: { names: string[] }) => [
      'The rates do not use this.',
      names.length > 0 ? `Write NAME=VALUE, for: ${names.join(', ')}.` : 'Leave it out.',
    ],
    settingNotNumber: () => ['Not a number.', 'Write it with a decimal point.'],
    entrant: ({ settings }: { settings: string[] }) =>
      `For an entrant with ${settings.join(', ')}. --set changes these.`,
  },
  {
    commandLine: ({ text }) => [text, 'Veja lastro --help.'],
    noCommand: () => 'Indique um comando.',
    oneValue: ({ flag }) => `--${flag} aceita um único valor.`,
    number: ({ flag, whole, min, max, value }) =>
      `--${flag} aceita um ${whole ? 'número inteiro' : 'número, com ponto decimal,'} de ${min} a ${max}, e não "${value}".`,
    unknownTemplate: ({ names, meant }) => [
      'Este modelo não existe.',
      `${meant ? `Quis dizer ${meant}? ` : ''}Os modelos são ${names.join(', ')}.`,
    ],
    noOut: () => 'Deve indicar uma pasta para os resultados.',
    workers: ({ most }) => `Deve ser um número inteiro de 1 a ${most}.`,
    unusedSetting: ({ names }) => [
      'As taxas não usam este dado.',
      names.length > 0 ? `Escreva NOME=VALOR, para: ${names.join(', ')}.` : 'Retire-o.',
    ],
    settingNotNumber: () => ['Não é um número.', 'Escreva-o com ponto decimal.'],
    entrant: ({ settings }) => `Para quem ingressa com ${settings.join(', ')}. Use --set para alterar esses dados.`,
  },
);
