import { translated } from '../../src/language.js';

/** A study of counts by age or service. */
export const STUDY_COUNTS = translated(
  {
    noCounts: ({ by }: { by: string }) => [
      'No row of headings was found.',
      `Counts need ${by}, lives or exposure, and the exits. Map other names under \`columns\`.`,
    ],
    twoCountColumns: ({ name, headings }: { name: string; headings: string }) => [
      `More than one column could be ${name}: ${headings}.`,
      'Choose one under `columns`.',
    ],
    unreadCounts: ({ headings }: { headings: string }) => [
      `These columns are not read: ${headings}.`,
      'If one holds exits by another cause, map it as `columns.other_exits`.',
    ],
    severalSheets: ({ count }: { count: number }) => [
      `The counts of ${count} sheets are added up.`,
      'If one repeats the others, name the one to read under `sheet`.',
    ],
    noExitsGiven: () => ['The column of exits is empty.', 'Fill it in, with 0 if there were none.'],
    band: () => [
      "Counts cannot be in bands of years, since a table's rate changes within a band.",
      'Give a row for each year. The study pools them itself.',
    ],
    notASex: () => ['This is not a sex.', 'Write F or M.'],
    notPartOfYear: () => [
      'This is not a part of a year.',
      '`start` and `end` run from 0 to 1: the second half of a year of age is 0.5 to 1.',
    ],
    moreExitsThanLives: () => [
      'There are more exits than lives.',
      'Give the lives at the start of the year, and those who came later under entrants.',
    ],
    equalAmounts: () => [
      "Counts do not show how amounts vary within a row, so each life is given its row's mean.",
      'The intervals by amount are too narrow. For true ones, study a census.',
    ],
  },
  {
    noCounts: ({ by }) => [
      'Não foi encontrada a linha de cabeçalho.',
      `As contagens precisam de ${by === 'age' ? 'idade' : 'tempo de serviço'}, vidas ou expostos, e as saídas. Indique outros nomes em \`columns\`.`,
    ],
    twoCountColumns: ({ name, headings }) => [
      `Mais de uma coluna pode ser ${name}: ${headings}.`,
      'Escolha uma em `columns`.',
    ],
    unreadCounts: ({ headings }) => [
      `Estas colunas não são lidas: ${headings}.`,
      'Se alguma traz saídas por outra causa, indique-a em `columns.other_exits`.',
    ],
    severalSheets: ({ count }) => [
      `As contagens de ${count} abas são somadas.`,
      'Se uma repete as outras, indique em `sheet` a que deve ser lida.',
    ],
    noExitsGiven: () => ['A coluna de saídas está vazia.', 'Preencha-a, com 0 se não houve nenhuma.'],
    band: () => [
      'As contagens não podem vir em faixas de anos, pois a taxa da tábua varia dentro da faixa.',
      'Informe uma linha para cada ano. O próprio estudo os agrupa.',
    ],
    notASex: () => ['Não é um sexo.', 'Escreva F ou M.'],
    notPartOfYear: () => [
      'Não é uma fração de ano.',
      '`start` e `end` vão de 0 a 1: a segunda metade de um ano de idade vai de 0,5 a 1.',
    ],
    moreExitsThanLives: () => [
      'Há mais saídas do que vidas.',
      'Informe as vidas no início do ano, e as que chegaram depois na coluna entradas.',
    ],
    equalAmounts: () => [
      'As contagens não mostram como os valores variam dentro de uma linha, e cada vida recebe a média da sua.',
      'Os intervalos por valor ficam estreitos demais. Para os corretos, estude uma base individual (`census`).',
    ],
  },
);
