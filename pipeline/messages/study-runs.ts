import { translated } from '../../src/language.js';

type Some = { count: number; id: string };

/** A study of a folder of runs. */
export const STUDY_RUNS = translated(
  {
    onlyForRuns: () => ['This key is for a study of `runs`.', 'Remove it.'],
    tableNameTaken: () => ["The runs' own rates are tested under this name.", 'Give the table another.'],
    noRuns: () => [
      'This is not a folder with two or more runs within the dates of the study.',
      'Give the folder that `lastro history` wrote, or one with a run folder for each year.',
    ],
    runsApart: ({ from, to }: { from: string; to: string }) => [
      `It is dated ${to}, and the run before it ${from}.`,
      'Runs must be one year apart. Add the missing year, move the extra run away, or set `from` and `to`.',
    ],
    undatedExits: () => [
      'The name does not say which year these exits are of.',
      'Name it for the year in which they end, as in exits-2024.csv.',
    ],
    twoExitFiles: ({ other }: { other: string }) => [
      `The same year's exits are also in ${other}.`,
      'Keep one file for each year.',
    ],
    columnNotInRun: ({ name, run }: { name: string; run: string }) => [
      `The roster of ${run} has no column "${name}" that can be read.`,
      'Correct the name, or leave that run out with `from` and `to`.',
    ],
    goneWithoutCause: ({ date }: { date: string }) => [
      `The member is not on the roster of ${date}, and no exits file says why.`,
      "List them in that year's file under `exits`, or set `missing_cause: withdrawal` for all such members.",
    ],
    leftOutOfRun: ({ date }: { date: string }) => [
      `The run of ${date} rejected this member's row, so what became of them is unknown.`,
      'Correct that roster and value it again, or set `on_invalid: skip`.',
    ],
    presumedDeaths: ({ count, id }: Some) => [
      `Members taken to have died, since their pension stopped or a survivor's began: ${count}. The first is ${id}.`,
      "List them in the year's exits file, with the true cause.",
    ],
    doubtfulExits: ({ count, id }: Some) => [
      `Members for whom the rosters and the exits do not plainly agree: ${count}. The first is ${id}.`,
      '`lastro compare` lists them.',
    ],
    noInflation: ({ year }: { year: string }) => [`There is no rate for the year that ends in ${year}.`, 'Add it.'],
  },
  {
    onlyForRuns: () => ['Esta chave é para um estudo de `runs`.', 'Remova-a.'],
    tableNameTaken: () => ['As taxas das próprias avaliações são testadas com este nome.', 'Dê outro à tábua.'],
    noRuns: () => [
      'Não é uma pasta com duas ou mais avaliações dentro das datas do estudo.',
      'Indique a pasta gravada por `lastro history`, ou uma que tenha a pasta de cada ano.',
    ],
    runsApart: ({ from, to }) => [
      `Esta avaliação é de ${to}, e a anterior é de ${from}.`,
      'As avaliações devem ter um ano de intervalo. Inclua o ano que falta, retire a que sobra, ou use `from` e `to`.',
    ],
    undatedExits: () => [
      'O nome não diz de que ano são estas saídas.',
      'Ponha nele o ano em que terminam, como em saidas-2024.csv.',
    ],
    twoExitFiles: ({ other }) => [
      `As saídas do mesmo ano também estão em ${other}.`,
      'Mantenha um arquivo para cada ano.',
    ],
    columnNotInRun: ({ name, run }) => [
      `O cadastro de ${run} não tem uma coluna "${name}" que possa ser lida.`,
      'Corrija o nome, ou deixe essa avaliação de fora com `from` e `to`.',
    ],
    goneWithoutCause: ({ date }) => [
      `O participante não está no cadastro de ${date}, e nenhum arquivo de saídas diz por quê.`,
      'Inclua-o no arquivo desse ano, em `exits`, ou use `missing_cause: withdrawal` para todos esses casos.',
    ],
    leftOutOfRun: ({ date }) => [
      `A avaliação de ${date} rejeitou a linha deste participante, e não se sabe o que houve com ele.`,
      'Corrija esse cadastro e avalie-o de novo, ou use `on_invalid: skip`.',
    ],
    presumedDeaths: ({ count, id }) => [
      `Participantes dados como falecidos, pois o benefício cessou ou surgiu uma pensão: ${count}. O primeiro é ${id}.`,
      'Inclua-os no arquivo de saídas do ano, com a causa verdadeira.',
    ],
    doubtfulExits: ({ count, id }) => [
      `Participantes para os quais os cadastros e as saídas não concordam claramente: ${count}. O primeiro é ${id}.`,
      '`lastro compare` mostra a lista.',
    ],
    noInflation: ({ year }) => [`Falta a taxa do ano que termina em ${year}.`, 'Inclua-a.'],
  },
);
