import { translated } from '../../src/language.js';
import { comma, type Message } from './message.js';
import { quotedHeadings } from './table-sheet.js';

export interface NoHeadings {
  /** Of the likeliest row. An empty file has none. */
  headings?: string[];
  missing: string[];
  renames: { heading: string; meant: string }[];
}

export interface NotAChoice {
  field: string;
  missing: boolean;
  meant?: string;
  choices: readonly string[];
}

/** A law, written as it should be. */
type Example = { example: string };

/** Of `lastro calc`: its file of cases, and each case. */
export const CALC = translated(
  {
    nothingToValue: () => ['Nothing to value.', 'Give a file with --cases, or one case with --function and --ages.'],
    noSuchSheet: ({ sheets }: { sheets: string[] }) => [
      'No such sheet.',
      sheets.length === 0 ? 'A CSV file has none.' : `It has ${sheets.join(', ')}.`,
    ],
    severalSheets: ({ sheets }: { sheets: string[] }) => [
      `Several sheets hold cases: ${sheets.join(', ')}.`,
      'Choose one with --cases-sheet.',
    ],
    noHeadings: ({ headings, missing, renames }: NoHeadings) => [
      `No row of headings was found. ${headings ? `This one has ${quotedHeadings(headings, 'en')}, and lacks ${missing.join(', ')}.` : 'The file is empty.'}`,
      renames.length > 0
        ? `Rename ${renames.map(({ heading, meant }) => `"${heading}" to ${meant}`).join(', ')}.`
        : 'Start with one such as function,ages,rate,term.',
    ],
    aboveHeadings: () => 'Left out: above the headings.',
    totals: () => 'Left out: a row of totals.',
    noCases: () => 'There are no cases under the headings.',
    repeatedColumn: () => ['Given twice.', 'Rename one of them.'],
    replaced: () => 'Replaced by the result of this run.',
    unused: ({ meant }: { meant: string }) => ['Copied, but not used.', `If it means ${meant}, name it so.`],
    misshapen: ({ cells, headings }: { cells: number; headings: number }) => [
      `The row has ${cells} cells, under ${headings} headings.`,
      'Give each cell a heading, and quote any that holds the separator.',
    ],

    doubtfulMark: () => ['This could be read in two ways.', 'Give the mark with --cases-decimal.'],
    notANumber: ({ decimal, words }: { decimal: string; words: readonly string[] }) => [
      'Not a number.',
      `Give one such as ${[`12${decimal}5`, ...words].join(', or ')}.`,
    ],
    largeRate: ({ percent }: { percent: number }) => [
      `This would be ${percent}% a year.`,
      'Write it as a decimal, or with a % sign.',
    ],
    notAChoice: ({ field, missing, meant, choices }: NotAChoice) => [
      missing ? 'Missing.' : `No such ${field}.`,
      meant ? `Did you mean ${meant}?` : `Give one of ${choices.join(', ')}.`,
    ],
    needed: ({ name }: { name: string }) => `Missing. The function ${name} needs it.`,
    idle: ({ name }: { name: string }) => [`This does not apply to ${name}.`, 'Leave it empty.'],
    tooLarge: () => ['The value is too large to hold.', 'Give a smaller amount.'],
    infiniteForce: () => ['The force is infinite here, where all who are left die at once.', 'Use fractional udd.'],

    noAges: () => ['Missing.', 'Give the age of each life.'],
    unevenValues: ({ values, lives }: { values: number; lives: number }) => [
      `This has ${values} values, and ages has ${lives}.`,
      'Give one, or one for each life.',
    ],
    notSingle: ({ lives }: { lives: number }) => [`There are ${lives} ages.`, 'Use joint, last or reversionary.'],
    oneLife: ({ status }: { status: string }) => [
      `A ${status} status needs several lives.`,
      'Separate their ages by spaces.',
    ],
    notTwoLives: () => 'Give two ages: the life that must die first, then the annuitant.',
    notAnAnnuity: () => ['Only an annuity is reversionary.', 'Use joint or last.'],

    noTable: () => ['Missing.', 'Give a table with --table, or in a table column.'],
    tableStops: ({ refusal }: { refusal: Message }) => [refusal.message, 'For that, use --continue-with.'],
    notAScale: () => ['Not an improvement scale.', 'Name a bundled one or a file.'],
    noBaseYear: () => ['Missing.', "Give the year of the table's rates."],
    noSuchLaw: () => ['No such law.', 'Use de-moivre, constant-force, gompertz or makeham.'],
    adjustedLaw: () => ['This applies to tables only.', "Change the law's parameters."],
    badParameter: ({ parameter, example }: Example & { parameter: string }) => [
      `${parameter} is not a name and a number.`,
      `Write it as ${example}.`,
    ],
    repeatedParameter: ({ example }: Example) => ['A parameter is given twice.', `Write it as ${example}.`],
    badLaw: ({ refusal, example }: Example & { refusal: Message }) => [refusal.message, `Write it as ${example}.`],
  },
  {
    nothingToValue: () => [
      'Não há o que calcular.',
      'Indique um arquivo em --cases, ou um caso com --function e --ages.',
    ],
    noSuchSheet: ({ sheets }) => [
      'Não há aba com este nome.',
      sheets.length === 0 ? 'Um arquivo CSV não tem abas.' : `O arquivo tem ${sheets.join(', ')}.`,
    ],
    severalSheets: ({ sheets }) => [`Há casos em várias abas: ${sheets.join(', ')}.`, 'Escolha uma com --cases-sheet.'],
    noHeadings: ({ headings, missing, renames }) => [
      `Não foi encontrada a linha de cabeçalhos. ${headings ? `Esta tem ${quotedHeadings(headings, 'pt-BR')}, e não tem ${missing.join(', ')}.` : 'O arquivo está vazio.'}`,
      renames.length > 0
        ? `Renomeie ${renames.map(({ heading, meant }) => `"${heading}" para ${meant}`).join(', ')}.`
        : 'Comece com uma linha como function,ages,rate,term.',
    ],
    aboveHeadings: () => 'Linha ignorada: está acima dos cabeçalhos.',
    totals: () => 'Linha ignorada: é de totais.',
    noCases: () => 'Não há casos abaixo dos cabeçalhos.',
    repeatedColumn: () => ['A coluna aparece duas vezes.', 'Renomeie uma delas.'],
    replaced: () => 'A coluna é substituída pelo resultado deste cálculo.',
    unused: ({ meant }) => ['A coluna é copiada, mas não é usada.', `Se ela significa ${meant}, dê-lhe esse nome.`],
    misshapen: ({ cells, headings }) => [
      `A linha tem ${cells} células, para ${headings} cabeçalhos.`,
      'Dê um cabeçalho a cada célula, e ponha entre aspas as que contêm o separador.',
    ],

    doubtfulMark: () => [
      'Este número pode ser lido de duas formas.',
      'Informe o separador decimal em --cases-decimal.',
    ],
    notANumber: ({ decimal, words }) => [
      'Não é um número.',
      `Informe um como ${[`12${decimal}5`, ...words].join(', ou ')}.`,
    ],
    largeRate: ({ percent }) => [`Isso seria ${comma(percent)}% ao ano.`, 'Escreva como decimal, ou com o sinal %.'],
    notAChoice: ({ field, missing, meant, choices }) => [
      missing ? 'Falta este valor.' : `Não é um valor de ${field}.`,
      meant ? `Seria ${meant}?` : `Informe um destes: ${choices.join(', ')}.`,
    ],
    needed: ({ name }) => `Falta este valor, que a função ${name} exige.`,
    idle: ({ name }) => [`Não se aplica a ${name}.`, 'Deixe em branco.'],
    tooLarge: () => ['O resultado é grande demais.', 'Informe um valor menor.'],
    infiniteForce: () => [
      'A força de mortalidade é infinita aqui, onde todos os sobreviventes morrem de uma vez.',
      'Use udd em fractional.',
    ],

    noAges: () => ['Falta este valor.', 'Informe a idade de cada vida.'],
    unevenValues: ({ values, lives }) => [
      `Há ${values} valores aqui, e ${lives} em ages.`,
      'Informe um só, ou um para cada vida.',
    ],
    notSingle: ({ lives }) => [`Há ${lives} idades.`, 'Use joint, last ou reversionary.'],
    oneLife: ({ status }) => [`O status ${status} exige mais de uma vida.`, 'Separe as idades por espaços.'],
    notTwoLives: () => 'Informe duas idades: a de quem deve morrer primeiro, e depois a de quem recebe a renda.',
    notAnAnnuity: () => ['Só uma renda pode ser de reversão.', 'Use joint ou last.'],

    noTable: () => ['Falta este valor.', 'Indique uma tábua em --table, ou na coluna table.'],
    tableStops: ({ refusal }) => [refusal.message, 'Para isso, use --continue-with.'],
    notAScale: () => ['Não é uma escala de melhoria da mortalidade.', 'Indique uma incluída no Lastro, ou um arquivo.'],
    noBaseYear: () => ['Falta este valor.', 'Informe o ano das taxas da tábua.'],
    noSuchLaw: () => ['Não há lei com este nome.', 'Use de-moivre, constant-force, gompertz ou makeham.'],
    adjustedLaw: () => ['Só se aplica a tábuas.', 'Altere os parâmetros da lei.'],
    badParameter: ({ parameter, example }) => [`${parameter} não é um nome e um número.`, `Escreva como ${example}.`],
    repeatedParameter: ({ example }) => ['Um parâmetro aparece duas vezes.', `Escreva como ${example}.`],
    badLaw: ({ refusal, example }) => [refusal.message, `Escreva como ${example}.`],
  },
);
