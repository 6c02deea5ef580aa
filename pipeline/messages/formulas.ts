import type { FormulaFault, Wanted } from '../../src/formula/formula-error.js';
import { translated } from '../../src/language.js';
import type { Message } from './message.js';

type Of<Code> = Omit<Extract<FormulaFault, { code: Code }>, 'code'>;
type Limit = { limit: number };

const WANTED = translated<Record<Wanted, string>>(
  { operator: 'an operator', operand: 'a number or a name', bracket: '")"', commaOrBracket: '"," or ")"' },
  { operator: 'um operador', operand: 'um número ou nome', bracket: '")"', commaOrBracket: '"," ou ")"' },
);

const DECIMALS = translated(
  'Write decimals with a point, as in 0.5, and no thousands separator.',
  'Escreva os decimais com ponto, como em 0.5, e sem separador de milhar.',
);

const ONLY_COMPARED = translated(
  'Text can only be compared with other text, by == or !=.',
  'Um texto só pode ser comparado com outro texto, por == ou !=.',
);

/** By what was typed, mostly out of a habit from Excel or another language. */
const CURES = translated<Partial<Record<string, string>>>(
  {
    '%': 'Write 5% as 0.05.',
    ';': 'Separate arguments with commas, and write decimals with a point.',
    '&': 'Write "and".',
    '|': 'Write "or".',
    '!': 'Write "not".',
    '“': 'Use straight quotes: "text".',
    '"': 'Close the text with a second ".',
    "'": "Close the text with a second '.",
    '[': 'Close the heading with ].',
    '**': 'Write a power as a ^ b.',
    '=>': 'Write >=.',
    '=<': 'Write <=.',
  },
  {
    '%': 'Escreva 5% como 0.05.',
    ';': 'Separe os argumentos com vírgula, e escreva os decimais com ponto.',
    '&': 'Escreva `and`.',
    '|': 'Escreva `or`.',
    '!': 'Escreva `not`.',
    '“': 'Use aspas retas: "texto".',
    '"': 'Feche o texto com outra ".',
    "'": "Feche o texto com outra '.",
    '[': 'Feche o nome da coluna com ].',
    '**': 'Escreva a potência como a ^ b.',
    '=>': 'Escreva >=.',
    '=<': 'Escreva <=.',
  },
);

/** Formulas that cannot be understood. */
export const FORMULAS = translated(
  {
    tooLong: ({ limit }: Limit) => [
      `The formula is longer than the limit of ${limit} characters.`,
      'Move parts of it to plan.define.',
    ],
    tooDeep: ({ limit }: Limit) => [`The formula nests deeper than the limit of ${limit} levels.`, 'Simplify it.'],
    tooManyTerms: ({ limit }: Limit) => `The formulas pass the limit of ${limit} terms in all.`,
    strayCharacter: ({ character }: Of<'strayCharacter'>) => [
      `"${character}" has no meaning here.`,
      CURES.en[character],
    ],
    numberTooLarge: ({ text }: Of<'numberTooLarge'>) => `${text} is too large.`,
    endsEarly: ({ wanted }: Of<'endsEarly'>) => [
      `The formula ends where ${WANTED.en[wanted]} should be.`,
      'Complete it.',
    ],
    unexpected: ({ found, wanted, pair }: Of<'unexpected'>) => [
      `Found "${found}" where ${WANTED.en[wanted]} should be.`,
      found === ',' ? DECIMALS.en : (CURES.en[pair] ?? 'The operators are + - * / ^ < <= > >= == != and or not.'),
    ],
    unknownFunction: ({ name, known }: Of<'unknownFunction'>) => [
      `There is no function "${name}".`,
      known && `Use ${known.join(', ')}.`,
    ],
    argumentCount: ({ name, fewest, most, given }: Of<'argumentCount'>) => [
      `${name} takes ${fewest}${most === fewest ? '' : ` or ${most ?? 'more'}`} argument${most === 1 ? '' : 's'}, not ${given}.`,
      'Commas separate arguments, and decimals take a point.',
    ],
    tableKeys: ({ name, keys }: Of<'tableKeys'>) => [
      `The table ${name} takes ${keys.map((key) => `${key.name} (${key.isText ? 'text' : 'a number'})`).join(', then ')}.`,
      'Give just these, in this order. A key is text unless the table has only numbers or bands for it.',
    ],
    circle: ({ names }: Of<'circle'>) => [
      `The named formulas use each other in a circle: ${names.join(' → ')}.`,
      'Break the circle.',
    ],
    leadingEquals: () => ['A formula does not start with "=".', 'Remove it.'],
    chainedComparison: () => ['Comparisons cannot be chained.', 'Write "a < b and b < c".'],
    commaInNumber: () => [
      'This comma looks like part of a number.',
      `${DECIMALS.en} If it separates two arguments, put a space after it.`,
    ],
    noSuchDate: () => ['There is no such date.', 'Write the year, the month and the day, as in date(2019, 11, 13).'],
    dateAsText: () => ['A date in quotes is text.', 'Write it as date(2019, 11, 13): the year, the month and the day.'],
    unquotedSex: () => ['The letter has no quotes.', 'Write "M" or "F".'],
    unknownSex: () => ['sex is always "M" or "F".', 'Compare it with one of those.'],
    textForNumber: () => ['Text is used where a number is needed.', ONLY_COMPARED.en],
    numberForText: () => ['A number is compared or mixed with text.', ONLY_COMPARED.en],
    atCharacter: ({ fault, character }: { fault: Message; character: number }) => [
      `${fault.message.slice(0, -1)} (character ${character}).`,
      fault.cure,
    ],
  },
  {
    tooLong: ({ limit }) => [
      `A fórmula passa do limite de ${limit} caracteres.`,
      'Leve partes dela para `plan.define`.',
    ],
    tooDeep: ({ limit }) => [`A fórmula passa do limite de ${limit} níveis de aninhamento.`, 'Simplifique-a.'],
    tooManyTerms: ({ limit }) => `As fórmulas passam do limite de ${limit} termos ao todo.`,
    strayCharacter: ({ character }) => [`"${character}" não tem significado aqui.`, CURES['pt-BR'][character]],
    numberTooLarge: ({ text }) => `${text} é grande demais.`,
    endsEarly: ({ wanted }) => [`A fórmula termina onde deveria haver ${WANTED['pt-BR'][wanted]}.`, 'Complete-a.'],
    unexpected: ({ found, wanted, pair }) => [
      `Há "${found}" onde deveria haver ${WANTED['pt-BR'][wanted]}.`,
      found === ','
        ? DECIMALS['pt-BR']
        : (CURES['pt-BR'][pair] ?? 'Os operadores são `+ - * / ^ < <= > >= == != and or not`.'),
    ],
    unknownFunction: ({ name, known }) => [`Não existe a função "${name}".`, known && `Use ${known.join(', ')}.`],
    argumentCount: ({ name, fewest, most, given }) => [
      `A função ${name} recebe ${fewest}${most === fewest ? '' : ` ou ${most ?? 'mais'}`} argumento${most === 1 ? '' : 's'}, e não ${given}.`,
      'A vírgula separa os argumentos, e os decimais levam ponto.',
    ],
    tableKeys: ({ name, keys }) => [
      `A tabela ${name} recebe ${keys.map((key) => `${key.name} (${key.isText ? 'texto' : 'número'})`).join(', depois ')}.`,
      'Informe só estas chaves, nesta ordem. Uma chave é texto, a menos que a tabela só traga números ou faixas para ela.',
    ],
    circle: ({ names }) => [
      `Há referência circular entre as fórmulas nomeadas: ${names.join(' → ')}.`,
      'Desfaça o ciclo.',
    ],
    leadingEquals: () => ['A fórmula não deve começar com "=".', 'Remova o sinal.'],
    chainedComparison: () => ['As comparações não podem ser encadeadas.', 'Escreva `a < b and b < c`.'],
    commaInNumber: () => [
      'Esta vírgula parece fazer parte de um número.',
      `${DECIMALS['pt-BR']} Se ela separa dois argumentos, ponha um espaço depois dela.`,
    ],
    noSuchDate: () => ['Esta data não existe.', 'Escreva o ano, o mês e o dia, como em `date(2019, 11, 13)`.'],
    dateAsText: () => [
      'Uma data entre aspas é um texto.',
      'Escreva-a como `date(2019, 11, 13)`: o ano, o mês e o dia.',
    ],
    unquotedSex: () => ['A letra está sem aspas.', 'Escreva "M" ou "F".'],
    unknownSex: () => ['`sex` é sempre "M" ou "F".', 'Compare com um desses valores.'],
    textForNumber: () => ['Há um texto onde é preciso um número.', ONLY_COMPARED['pt-BR']],
    numberForText: () => ['Um número é comparado ou misturado com texto.', ONLY_COMPARED['pt-BR']],
    atCharacter: ({ fault, character }) => [`${fault.message.slice(0, -1)} (caractere ${character}).`, fault.cure],
  },
);
