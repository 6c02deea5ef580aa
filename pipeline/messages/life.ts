import { translated } from '../../src/language.js';
import { ERRORS, inEnglish, type Code, type REQUIREMENTS } from '../../src/life/errors.js';
import { comma } from './message.js';

type Slots<Text> = Text extends `${string}{${infer Slot}}${infer Rest}` ? Slot | Slots<Rest> : never;

type Details<Of extends Code> = Record<Slots<(typeof ERRORS)[Of]>, string | number> & {
  limit?: string | number;
  /** The age in the table, if it is shifted. */
  readAt?: number;
  /** Leaves out the option's name, for a reader who is shown the column at fault. */
  unnamed?: boolean;
};

type Entries = { [Of in Code]: (details: Details<Of>) => string };
type Requirement = keyof typeof REQUIREMENTS;

const english = Object.fromEntries(
  Object.keys(ERRORS).map((code) => [code, (details: Record<string, unknown>) => inEnglish(code as Code, details)]),
) as unknown as Entries;

/** The models that the library names, and not the user. */
const LAWS = new Map<unknown, string>([
  ["De Moivre's law", 'lei de De Moivre'],
  ["Gompertz's law", 'lei de Gompertz'],
  ["Makeham's law", 'lei de Makeham'],
  ['a constant force', 'lei de força constante'],
]);

const modelo = (name: string | number): string => LAWS.get(name) ?? `tábua ${name}`;

const idade = ({ age, readAt }: { age: string | number; readAt?: number }): string =>
  `${comma(age)}${readAt === undefined ? '' : ` (lida como ${readAt})`}`;

const requisitos = (limit: string | number): Record<Requirement, string> => ({
  number: 'um número',
  atLeast: `um número maior ou igual a ${limit}`,
  whole: 'um número inteiro',
  rate: `um decimal maior que -1, como ${limit}`,
  probability: 'de 0 a 1',
  choice: `um destes: ${limit}`,
  object: 'um objeto de valores nomeados',
  positive: 'maior que 0',
  some: 'um ou mais',
  numbers: 'uma lista de números',
  names: 'uma lista de um ou mais nomes',
  length: `uma lista de ${limit}`,
  lengths: 'formado por listas do mesmo tamanho',
  lives: 'criado por life()',
  falling: `no máximo o anterior, ${comma(limit)}`,
  dependent: 'formado por taxas dependentes que somem no máximo 1',
  makeham: 'um número maior ou igual a -b',
  force: `uma idade em que a força da ${modelo(limit)} seja finita`,
  equivalent: 'equivalente a uma taxa maior que -1',
  frequency: 'um número inteiro de 1 a 10000, ou continuous',
  decreasing: 'informado quando o valor é decrescente',
  endowment: 'informado em um seguro dotal',
  continuous: `continuous quando o padrão é ${limit}`,
  small: 'pequeno o bastante para que o resultado seja finito',
  inTerm: `no máximo o prazo de ${comma(limit)} anos`,
  inPolicy: `no máximo os ${comma(limit)} anos da apólice`,
  reversion: '0 em uma renda de reversão',
  exact: `exact quando o padrão é ${limit}`,
  variance: 'exact para um segundo momento ou uma variância',
  curve: 'exact com uma curva de juros',
  years: 'um número inteiro de anos',
  periods: `um número inteiro de períodos de 1/${limit} de ano`,
  iDelta: 'um número inteiro de anos com i/delta',
  policyYears: 'um número inteiro de anos, a menos que o método seja exact',
  paid: 'maior que 0, para que algum prêmio seja pago',
  mean: '1 para um prêmio ou uma reserva',
});

/** With these the library describes the value in English, instead of quoting it. */
const UNQUOTED: unknown[] = ['numbers', 'decreasing', 'endowment', 'small'] satisfies Requirement[];

/** The library's `ActuarialError`s. */
export const LIFE = translated<Entries>(
  { ...english, mustBe: (details) => english.mustBe(details.unnamed ? { ...details, option: 'It' } : details) },
  {
    mustBe: ({ option, unnamed, requirement, limit = '', value }) =>
      `${unnamed ? 'Deve' : `O valor de ${option} deve`} ser ${requisitos(limit)[requirement as Requirement]}${UNQUOTED.includes(requirement) ? '' : `, e não ${comma(value)}`}.`,
    unknown: ({ option, known }) => `${option} não se aplica aqui. As opções são ${known}.`,
    oneColumn: () => 'Uma tábua de vida recebe exatamente uma das colunas qx, px e lx.',
    oneMeasure: ({ known }) => `Informe exatamente um destes: ${known}.`,
    gap: ({ age, next, name }) =>
      `A idade ${age} está no lugar de ${next} na tábua ${name}, que é abreviada ou tem uma lacuna. Informe um valor para cada idade.`,
    noYear: ({ name }) => `As taxas da tábua ${name} mudam com o ano civil. Informe o ano inicial.`,
    outside: ({ name, from, to, ...life }) =>
      `A idade ${idade(life)} está fora da tábua ${name}, que vai de ${from} a ${to} anos.`,
    unselected: ({ name, entry, from, to, ...life }) =>
      `A idade ${idade(life)} implica seleção aos ${entry} anos, mas as idades de seleção da tábua ${name} vão de ${from} a ${to}. Informe os anos desde a seleção.`,
    noRate: ({ name, entry, ...life }) =>
      `A tábua ${name} não tem taxa na idade ${idade(life)} para quem foi selecionado aos ${entry} anos.`,
    nobody: ({ name, age }) => `Ninguém está vivo aos ${comma(age)} anos pela ${modelo(name)}.`,
    stops: ({ name, age }) =>
      `As taxas da tábua ${name} terminam aos ${age} anos sem chegar a 1. Informe um prazo que caiba na tábua, ou diga como ela continua.`,
    byService: ({ name }) => `A tábua ${name} é por tempo de serviço, e não pode continuar outra.`,
    noJoin: ({ name, from, sequel }) =>
      `A tábua ${name} precisa de taxas a partir dos ${from} anos, e ${sequel} não tem taxa nessa idade.`,
    endless: ({ name }) => `A tábua ${name} já tem taxa para todos os anos de serviço seguintes.`,
    notByAge: ({ name, sequel }) => `A tábua ${name} só pode continuar por idade, o que não é o caso de ${sequel}.`,
    select: ({ name }) => `A tábua ${name} é seleta, e não pode continuar por ano civil.`,
    noTail: ({ name }) => `A tábua ${name} é por tempo de serviço, e a lei de Gompertz é por idade.`,
    tooFew: ({ count, name }) =>
      `A cauda de Gompertz é ajustada a ${count} taxas menores que 1, e a tábua ${name} tem menos que isso.`,
    noRise: ({ name, from, to }) =>
      `As taxas da tábua ${name} dos ${from} aos ${to} anos não crescem como na lei de Gompertz.`,
    density: ({ total }) => `A integral da densidade é ${comma(total)}, e não 1.`,
    supplied: ({ name, value, age }) =>
      `A função ${name} vale ${comma(value)} aos ${comma(age)} anos. Se o modelo tem fim, informe limitAge.`,
    unsolved: ({ rates }) => `Não foram encontradas taxas independentes para ${rates}.`,
    outlast: ({ years }) => `Prêmios por ${comma(years)} anos durariam mais que a cobertura.`,
    diverges: () =>
      'O valor diverge, ou converge devagar demais para ser somado: os juros e a mortalidade não superam os pagamentos. Informe um prazo, uma idade limite ou uma taxa maior.',
    integral: ({ from, to }) => `A integral de ${comma(from)} a ${comma(to)} não é finita.`,
    notIntact: ({ duration }) => `O status não pode subsistir depois de ${comma(duration)} anos.`,
    noForce: ({ time }) => `Não há força de mortalidade no instante ${comma(time)}: o status já se extinguiu.`,
    cannotFail: ({ time }) => `O status não pode se extinguir no instante ${comma(time)}.`,
    noCauses: () => 'A opção causes exige uma só vida, em um modelo de múltiplos decrementos.',
  },
);
