import { translated } from '../../src/language.js';

type Names = { names: string[] };
type Pair = { one: string; other: string };
type Entry = { trial: string; year: number };

/** Faults in the section `forecast.risk`, and in a file of trials. */
export const RISK = translated(
  {
    twoSources: () => ['Returns are either read from a file or drawn.', 'Remove returns, or asset_classes.'],
    needsTrials: () => ['A chance needs trials of the returns.', 'Add asset_classes or returns, or remove this key.'],
    needsClasses: () => ['It applies only to random returns.', 'Add asset_classes, or remove this key.'],
    weights: ({ percent }: { percent: number }) => [`The weights add up to ${percent}%.`, 'Make them add up to 1.'],
    noSuchClass: ({ names }: Names) => ['There is no such asset class.', `There are ${names.join(', ')}.`],
    ownCorrelation: () => ["A class's correlation with itself is 1.", 'Write 1, or remove this key.'],
    notSymmetric: ({ one, other }: Pair) => [
      `The correlation of ${other} with ${one} is different.`,
      'Give each pair once, or the same both ways.',
    ],
    noCorrelation: ({ one, other }: Pair) => [
      `${one} and ${other} have no correlation.`,
      `Add it to correlations, as in ${one}: { ${other}: 0 } if they are independent.`,
    ],
    impossible: ({ names }: Names) => [
      `No returns can have these correlations among ${names.join(', ')}: the matrix is not positive semi-definite.`,
      'Check their signs. Two classes that follow a third closely must follow each other too.',
    ],
    noHeadings: () => [
      'The file has no row of headings that starts with "trial" or "year".',
      'Head it trial, 1, 2, … with a row for each trial; year, 1, 2, … with a row for each year; or trial, year, return.',
    ],
    notOneReturn: () => [
      'Beside the trial and the year there must be one column.',
      "Keep only the whole portfolio's return.",
    ],
    notAYear: () => ['This is not a year.', 'Write a calendar year, or number the years from 1.'],
    notATrial: () => [
      'This does not name a trial.',
      'Give each trial a number or a name, and remove any means or totals.',
    ],
    notAReturn: () => [
      'A return must be above -100%, and at most 1,000%.',
      'Write 5% as 0.05 or with its sign, or set unit: percent.',
    ],
    repeated: ({ trial, year }: Entry) => [`Trial ${trial} already has a return for year ${year}.`, 'Remove one.'],
    noReturn: ({ trial, year }: Entry) => [
      `Trial ${trial} has no return for year ${year}.`,
      'Give every trial a return for each year of the forecast, or lower forecast.years.',
    ],
    noTrials: () => ['The file has no trials.', 'Add them under its headings.'],
    tooManyTrials: ({ most }: { most: number }) => [`The file has more than ${most} trials.`, 'Keep the first ones.'],
    startingColumn: () => ['Year 0 has a return of 0 in every trial.', 'Remove it, if it only marks the start.'],
    highMean: ({ percent }: { percent: number }) => [
      `The returns average ${percent}% a year.`,
      'If they are percentages, set unit: percent. If 1.05 stands for 5%, take 1 from each.',
    ],
  },
  {
    twoSources: () => [
      'Os retornos são lidos de um arquivo, ou então sorteados.',
      'Retire `returns`, ou então `asset_classes`.',
    ],
    needsTrials: () => [
      'Uma probabilidade depende de simulações dos retornos.',
      'Inclua `asset_classes` ou `returns`, ou retire esta chave.',
    ],
    needsClasses: () => ['Só se aplica a retornos sorteados.', 'Inclua `asset_classes`, ou retire esta chave.'],
    weights: ({ percent }) => [`Os pesos somam ${String(percent).replace('.', ',')}%.`, 'Faça-os somar 1.'],
    noSuchClass: ({ names }) => ['Esta classe de ativos não existe.', `Existem ${names.join(', ')}.`],
    ownCorrelation: () => ['A correlação de uma classe com ela mesma é 1.', 'Escreva 1, ou retire esta chave.'],
    notSymmetric: ({ one, other }) => [
      `A correlação de ${other} com ${one} é diferente.`,
      'Informe cada par uma só vez, ou igual nos dois sentidos.',
    ],
    noCorrelation: ({ one, other }) => [
      `Falta a correlação entre ${one} e ${other}.`,
      `Inclua-a em \`correlations\`, como em \`${one}: { ${other}: 0 }\` se forem independentes.`,
    ],
    impossible: ({ names }) => [
      `Não há retornos com estas correlações entre ${names.join(', ')}: a matriz não é positiva semidefinida.`,
      'Confira os sinais. Duas classes que acompanham de perto uma terceira também acompanham uma à outra.',
    ],
    noHeadings: () => [
      'O arquivo não tem uma linha de cabeçalhos que comece por "simulação" ou "ano".',
      'Use simulação, 1, 2, … com uma linha por simulação; ano, 1, 2, … com uma linha por ano; ou simulação, ano, retorno.',
    ],
    notOneReturn: () => [
      'Além da simulação e do ano, deve haver uma só coluna.',
      'Mantenha só o retorno da carteira inteira.',
    ],
    notAYear: () => ['Isto não é um ano.', 'Escreva um ano-calendário, ou numere os anos a partir de 1.'],
    notATrial: () => [
      'Isto não identifica uma simulação.',
      'Dê a cada simulação um número ou um nome, e retire médias e totais.',
    ],
    notAReturn: () => [
      'Um retorno deve ser maior que -100%, e de no máximo 1.000%.',
      'Escreva 5% como 0,05 ou com o símbolo, ou defina `unit: percent`.',
    ],
    repeated: ({ trial, year }) => [`A simulação ${trial} já tem um retorno para o ano ${year}.`, 'Retire um deles.'],
    noReturn: ({ trial, year }) => [
      `A simulação ${trial} não tem retorno para o ano ${year}.`,
      'Dê a cada simulação um retorno para cada ano da projeção, ou reduza `forecast.years`.',
    ],
    noTrials: () => ['O arquivo não tem simulações.', 'Inclua-as sob os cabeçalhos.'],
    tooManyTrials: ({ most }) => [`O arquivo tem mais de ${most} simulações.`, 'Mantenha as primeiras.'],
    startingColumn: () => ['O ano 0 tem retorno 0 em todas as simulações.', 'Retire-o, se ele só marca o início.'],
    highMean: ({ percent }) => [
      `A média dos retornos é de ${percent}% ao ano.`,
      'Se são percentuais, defina `unit: percent`. Se 1,05 representa 5%, subtraia 1 de cada um.',
    ],
  },
);
