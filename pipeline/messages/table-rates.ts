import { translated } from '../../src/language.js';
import { comma } from './message.js';

type Age = { age: number };
/** Where a rate is: at an age, or else at years of service. */
type At = { age?: number; service?: number };
type Along = { along: 'age' | 'year' | 'duration' | 'service' };

const at = ({ age, service }: At): string => (age === undefined ? `service ${service}` : `age ${age}`);
const em = ({ age, service }: At): string => (age === undefined ? `no tempo de serviço ${service}` : `aos ${age} anos`);

const EIXOS = {
  age: { cada: 'idade', um: 'a idade', varios: 'as idades' },
  year: { cada: 'ano', um: 'o ano', varios: 'os anos' },
  duration: { cada: 'duração', um: 'a duração', varios: 'as durações' },
  service: { cada: 'ano de serviço', um: 'o tempo de serviço', varios: 'os tempos de serviço' },
};

const firstKeys = (keys: number[]): string => `${keys.slice(0, 4).join(', ')}${keys.length > 4 ? ', …' : ''}`;
const outline = (ages: number[]): string =>
  (ages.length > 4 ? [...ages.slice(0, 3), '…', ages.at(-1)] : ages).join(', ');

/** A table's figures: their gaps, their unit, and how they end. */
export const TABLE_RATES = translated(
  {
    noRates: () => 'The table has no rates.',
    notAnAge: () => 'Not an age in years.',
    notService: () => 'Not years of service.',
    repeated: ({ along, at, line }: Along & { at: number; line?: number }) => [
      `There is a second figure for ${along} ${at}: the first is on line ${line}.`,
      'If the file holds several tables, give each its own column, sheet or file.',
    ],
    abridged: ({ along, atEntry, keys }: Along & { atEntry: boolean; keys: number[] }) => [
      `This is an abridged table: its ${along}s${atEntry ? ' at entry' : ''} are ${firstKeys(keys)}.`,
      `A rate is needed for every single ${along}${atEntry ? ' at entry' : ''}${along === 'year' ? ', or one year chosen with "column"' : ''}.`,
    ],
    gap: ({ along, from, to, age }: Along & { from: number; to: number; age?: number }) => {
      const missing = from === to ? `${along} ${from}` : `${along}${along === 'service' ? '' : 's'} ${from} to ${to}`;
      return [
        `There is a gap: no figure for ${missing}${age === undefined ? '' : ` at age ${age}`}.`,
        along === 'service' ? 'Where years share a rate, write them as a group, such as 5-9.' : undefined,
      ];
    },
    unevenYears: ({ age, own, others }: Age & { own: number[]; others: number[] }) =>
      `There is a gap: age ${age} has the years ${own.join(' to ')}, and others ${others.join(' to ')}.`,

    notYearlyRates: ({ values, use }: { values: string; use: 'improvement' | 'growth' }) =>
      `The figures are ${values}, where yearly rates of ${use} are needed.`,
    doubtfulUnit: ({ per, stated = `1 in ${per}` }: { stated?: string; per: number }) => [
      `The file speaks of ${stated} rates, but its figures could as well be fractions.`,
      `Set "unit" to ${stated} or to fraction.`,
    ],
    outOfRange: ({ least, more, survivors, ...place }: At & { least: number; more?: number; survivors?: boolean }) => {
      const cure = survivors
        ? 'If the figures are survivors, set "values" to lx.'
        : 'If the figures are per mille or per cent, set "unit" to per-mille or percent.';
      return [
        `The rate at ${at(place)} is outside ${least} to 1.`,
        more === undefined ? undefined : `So are ${more} more. ${cure}`,
      ];
    },
    largeRate: ({ rate, ...place }: At & { rate: number }) => [
      `The rate at ${at(place)} is ${rate} a year.`,
      'If the figures are per cent, set "unit" to percent.',
    ],
    fallWithAge: ({ first }: { first: number }) => [
      `The figures fall with age from ${first}, as those of survival do.`,
      'Set "values" to px or lx, or to qx if they are rates of death.',
    ],

    closingOne: ({ age }: Age) => `The 1 at age ${age} is taken as certain death, whatever the unit.`,
    openAgeNotLast: ({ age }: Age) => `The open group ${age}+ is followed by later ages.`,
    openAgeLeftOut: ({ age }: Age) => `The open group ${age}+ is no yearly rate, so the table stops at age ${age - 1}.`,
    ratesAfterOne: ({ age }: Age) => `Nobody outlives the rate of 1 at age ${age}, yet lower rates follow it.`,
    jumpToOne: ({ age, before }: Age & { before: number }) => [
      `The rate jumps from ${before} to 1 at age ${age}, as that of an open group does.`,
      'Nobody is taken to live longer, which understates pensions. Set "continue_with" to gompertz or a table.',
    ],
    lowLastRate: ({ age, rate }: Age & { rate: number }) => [
      `The rate at age ${age} is only ${rate}.`,
      'Check the unit, and that the table is not padded with zeros.',
    ],

    noSurvivors: () => 'The table starts with no survivors.',
    negativeSurvivors: () => 'Survivors cannot be negative.',
    survivorsRise: ({ before }: { before: number }) => `The survivors rise from ${before}, a year earlier.`,
    noSurvivorsToJoin: () => 'These select survivors have no ultimate ones to join.',
    survivorsCutOff: ({ age }: Age) => [
      `The survivors stop at age ${age} with many still alive, so the rates stop at age ${age - 1}.`,
      `If nobody outlives age ${age}, add age ${age + 1} with 0 survivors.`,
    ],

    noUltimate: () => 'The table has no ultimate rates, so the longest duration at each age stands for them.',
    noFirstYear: ({ age }: Age) => `There is a gap: a life selected at ${age} has no rate in its first year.`,
    gapBeforeUltimate: ({ age, joins }: Age & { joins: number }) =>
      `There is a gap: a life selected at ${age} has no rate at age ${joins}.`,
    youngestLeftOut: ({ age }: Age) => `Lives selected before age ${age} lack their first rates, and are left out.`,
    youngestFilled: ({ age }: Age) =>
      `Lives selected before age ${age} lack their first rates, so any ultimate rates stand in.`,
    firstRatesFilled: ({ age }: Age) =>
      `A life selected at ${age} lacks its first rates, so the ultimate rates stand in.`,
    entryAgesSkipped: ({ ages }: { ages: number[] }) => [
      `The table has only the entry ages ${outline(ages)}, so the rates of those between are interpolated.`,
      'To choose, set "entry_ages" to interpolate, nearest or lower.',
    ],

    serviceFromOne: () => [
      'The service starts at 1, which is taken as the first year, before any is completed.',
      'If they are completed years, add a row for 0.',
    ],
    openServiceNotLast: () => 'This open group is followed by later years.',
    stopsAtService: ({ last }: { last: number }) => [
      `The table stops at service ${last}, so later years have a rate of 0.`,
      'If its last rate goes on, write a + after its last year. If rates by age follow, set "continue_with" to their table.',
    ],
  },
  {
    noRates: () => 'A tábua não tem taxas.',
    notAnAge: () => 'Não é uma idade em anos.',
    notService: () => 'Não é um tempo de serviço em anos.',
    repeated: ({ along, at, line }) => [
      `Há um segundo valor para ${EIXOS[along].um} ${at}: o primeiro está na linha ${line}.`,
      'Se o arquivo tem várias tábuas, ponha cada uma em sua coluna, aba ou arquivo.',
    ],
    abridged: ({ along, atEntry, keys }) => [
      `Esta tábua é abreviada: ${EIXOS[along].varios}${atEntry ? ' de entrada' : ''} são ${firstKeys(keys)}.`,
      `É preciso uma taxa para cada ${EIXOS[along].cada}${atEntry ? ' de entrada' : ''}${along === 'year' ? ', ou escolher um só ano em `column`' : ''}.`,
    ],
    gap: ({ along, from, to, age }) => {
      const missing = from === to ? `${EIXOS[along].um} ${from}` : `${EIXOS[along].varios} de ${from} a ${to}`;
      return [
        `Há uma lacuna: falta valor para ${missing}${age === undefined ? '' : `, aos ${age} anos`}.`,
        along === 'service' ? 'Se vários anos têm a mesma taxa, escreva-os como faixa, como 5-9.' : undefined,
      ];
    },
    unevenYears: ({ age, own, others }) =>
      `Há uma lacuna: a idade ${age} tem os anos de ${own.join(' a ')}, e outras têm os de ${others.join(' a ')}.`,

    notYearlyRates: ({ values, use }) =>
      `Os valores são ${values}, e aqui são necessárias taxas anuais de ${use === 'growth' ? 'crescimento' : 'melhoria'}.`,
    doubtfulUnit: ({ per, stated }) => [
      `O arquivo fala em taxas por ${per}, mas os valores também podem ser frações.`,
      `${stated ? `Defina \`unit: ${stated}\` ou` : 'Converta-os em frações, e defina'} \`unit: fraction\`.`,
    ],
    outOfRange: ({ least, more, survivors, ...place }) => {
      const cure = survivors
        ? 'Se os valores são sobreviventes, defina `values: lx`.'
        : 'Se os valores são por mil ou percentuais, defina `unit: per-mille` ou `unit: percent`.';
      return [
        `A taxa ${em(place)} está fora do intervalo de ${least} a 1.`,
        more === undefined ? undefined : `${more > 0 ? `O mesmo vale para mais ${more}. ` : ''}${cure}`,
      ];
    },
    largeRate: ({ rate, ...place }) => [
      `A taxa ${em(place)} é de ${comma(rate)} ao ano.`,
      'Se os valores são percentuais, defina `unit: percent`.',
    ],
    fallWithAge: ({ first }) => [
      `Os valores caem com a idade a partir de ${comma(first)}, como os de sobrevivência.`,
      'Defina `values` como px ou lx, ou como qx se são taxas de mortalidade.',
    ],

    closingOne: ({ age }) => `O 1 aos ${age} anos é lido como morte certa, qualquer que seja a unidade.`,
    openAgeNotLast: ({ age }) => `Há idades maiores depois do grupo aberto ${age}+.`,
    openAgeLeftOut: ({ age }) => `O grupo aberto ${age}+ não é uma taxa anual, e a tábua termina aos ${age - 1} anos.`,
    ratesAfterOne: ({ age }) => `Ninguém sobrevive à taxa 1 aos ${age} anos, mas há taxas menores depois dela.`,
    jumpToOne: ({ age, before }) => [
      `A taxa salta de ${comma(before)} para 1 aos ${age} anos, como a de um grupo etário aberto.`,
      'Ninguém vive além dessa idade, o que subestima as rendas. Defina `continue_with` como gompertz ou outra tábua.',
    ],
    lowLastRate: ({ age, rate }) => [
      `A taxa aos ${age} anos é de apenas ${comma(rate)}.`,
      'Confira a unidade, e se a tábua não foi completada com zeros.',
    ],

    noSurvivors: () => 'A tábua começa sem sobreviventes.',
    negativeSurvivors: () => 'O número de sobreviventes não pode ser negativo.',
    survivorsRise: ({ before }) => `Os sobreviventes aumentam: eram ${comma(before)} um ano antes.`,
    noSurvivorsToJoin: () => 'Estes sobreviventes seletos não têm continuação na coluna final.',
    survivorsCutOff: ({ age }) => [
      `A coluna de sobreviventes termina aos ${age} anos com muitos ainda vivos, e as taxas vão só até os ${age - 1}.`,
      `Se ninguém passa dos ${age} anos, inclua a idade ${age + 1} com 0 sobreviventes.`,
    ],

    noUltimate: () => 'A tábua não tem taxas finais, e em seu lugar vale a maior duração de cada idade.',
    noFirstYear: ({ age }) => `Há uma lacuna: a idade de seleção ${age} não tem taxa no primeiro ano.`,
    gapBeforeUltimate: ({ age, joins }) => `Há uma lacuna: a idade de seleção ${age} não tem taxa aos ${joins} anos.`,
    youngestLeftOut: ({ age }) =>
      `As idades de seleção abaixo de ${age} anos não têm as primeiras taxas, e ficam de fora.`,
    youngestFilled: ({ age }) =>
      `As idades de seleção abaixo de ${age} anos não têm as primeiras taxas, e em seu lugar valem as taxas finais que houver.`,
    firstRatesFilled: ({ age }) =>
      `Faltam as primeiras taxas da idade de seleção ${age}, e em seu lugar valem as taxas finais.`,
    entryAgesSkipped: ({ ages }) => [
      `A tábua só tem as idades de entrada ${outline(ages)}, e as taxas das intermediárias são interpoladas.`,
      'Para escolher, defina `entry_ages` como `interpolate`, `nearest` ou `lower`.',
    ],

    serviceFromOne: () => [
      'O tempo de serviço começa em 1, lido como o primeiro ano, antes de completar algum.',
      'Se são anos completos, inclua uma linha para 0.',
    ],
    openServiceNotLast: () => 'Há anos posteriores a este grupo aberto.',
    stopsAtService: ({ last }) => [
      `A tábua termina no tempo de serviço ${last}, e os anos seguintes têm taxa 0.`,
      'Se a última taxa continua, escreva + depois do último ano. Se seguem taxas por idade, indique a tábua delas em `continue_with`.',
    ],
  },
);
