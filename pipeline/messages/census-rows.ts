import { translated } from '../../src/language.js';

/** What is wrong or doubtful in one row of a study's census, besides what a roster's row may have. */
export const CENSUS_ROWS = translated(
  {
    exitBeforeEntry: ({ entry }: { entry: string }) => [
      `The exit is before the entry, ${entry}.`,
      'Correct one of the dates. Someone who came back has a row for each spell.',
    ],
    entryBeforeBirth: () => ['The entry is before the birth.', 'Correct one of the dates.'],
    hiredAfterEntry: () => [
      'Service starts after the entry.',
      'Correct the date, or count service from the entry with `columns: {hire_date: null}`.',
    ],
    unknownCause: ({ cell, causes }: { cell: string; causes: string[] }) => [
      'This is not a known cause of exit.',
      `Use one of: ${causes.join(', ')}. Or say what it means, as in \`codes: {cause: {${cell}: other}}\`.`,
    ],
    exitWithoutCause: () => [
      'There is a date of exit, but no cause.',
      'Give the cause, or one for all such rows, as in `values: {cause: withdrawal}`.',
    ],
    causeWithoutExit: () => ['There is a cause of exit, but no date.', 'Give the date, or remove the cause.'],
    goneWithoutExit: () => [
      'The status says that this life has left or died, but there is no date of exit.',
      'Give the date and the cause. Until then the life is exposed to the end of the study.',
    ],
    noAmount: () => [
      'The amount is missing.',
      'Give it, for those who have left too, or study by number alone with `columns: {amount: null}`.',
    ],
  },
  {
    exitBeforeEntry: ({ entry }) => [
      `A saída é anterior à entrada, ${entry}.`,
      'Corrija uma das datas. Quem saiu e voltou tem uma linha para cada período.',
    ],
    entryBeforeBirth: () => ['A entrada é anterior ao nascimento.', 'Corrija uma das datas.'],
    hiredAfterEntry: () => [
      'O tempo de serviço começa depois da entrada.',
      'Corrija a data, ou conte o serviço desde a entrada com `columns: {hire_date: null}`.',
    ],
    unknownCause: ({ cell, causes }) => [
      'Não é uma causa de saída conhecida.',
      `Use uma destas: ${causes.join(', ')}. Ou diga o que significa, como em \`codes: {cause: {${cell}: other}}\`.`,
    ],
    exitWithoutCause: () => [
      'Há data de saída, mas falta a causa.',
      'Informe a causa, ou uma para todas essas linhas, como em `values: {cause: withdrawal}`.',
    ],
    causeWithoutExit: () => ['Há causa de saída, mas falta a data.', 'Informe a data, ou remova a causa.'],
    goneWithoutExit: () => [
      'A situação indica que a pessoa saiu ou faleceu, mas falta a data de saída.',
      'Informe a data e a causa. Até lá, ela fica exposta até o fim do estudo.',
    ],
    noAmount: () => [
      'Falta o valor do salário ou benefício.',
      'Informe-o, também para quem saiu, ou estude só por quantidade com `columns: {amount: null}`.',
    ],
  },
);
