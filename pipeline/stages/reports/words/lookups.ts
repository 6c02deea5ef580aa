import { translated } from '../../../../src/language.js';

export const LOOKUPS = translated(
  {
    title: (name: string) => `Lookup table: ${name}`,
    key: 'Key',
    value: 'Value',
    between: {
      step: 'A number takes the greatest key at or below it.',
      linear: 'A number between two keys is interpolated linearly. Past the last key, the last value holds.',
    },
    exactText: 'A text must be one of its keys.',
    order: (keys: string) => `Formulas give its keys in this order: ${keys}.`,
    tooLarge: (count: string, least: string, greatest: string) =>
      `Its ${count} values, from ${least} to ${greatest}, are too many to list. They are in the inputs that the run folder keeps.`,
  },
  {
    title: (name) => `Tabela de consulta: ${name}`,
    key: 'Chave',
    value: 'Valor',
    between: {
      step: 'Para um número, vale a maior chave que não o ultrapassa.',
      linear: 'Entre duas chaves, a interpolação é linear. Após a última, vale o último valor.',
    },
    exactText: 'O texto deve ser uma das chaves.',
    order: (keys) => `As fórmulas informam as chaves nesta ordem: ${keys}.`,
    tooLarge: (count, least, greatest) =>
      `Os seus ${count} valores, de ${least} a ${greatest}, não são listados aqui. Estão nos arquivos de entrada guardados na pasta da avaliação.`,
  },
);
