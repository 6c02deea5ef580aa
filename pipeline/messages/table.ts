import { translated } from '../../src/language.js';

/** A table's name and, if another continues it, what that name is made of. */
export interface NamedTable {
  name: string;
  joined?: { first: string; sequel: string; age?: number; service?: number };
}

const KINDS = translated(
  {
    mortality: 'a mortality table',
    rate: 'a table of probabilities',
    decrement: 'a table of disability, withdrawal or other exits',
    improvement: 'an improvement scale',
    growth: 'a table of pay growth',
  },
  {
    mortality: 'uma tábua de mortalidade',
    rate: 'uma tábua de probabilidades',
    decrement: 'uma tábua de invalidez, rotatividade ou outras saídas',
    improvement: 'uma escala de melhoria da mortalidade',
    growth: 'uma tabela de crescimento salarial',
  },
);
type Kind = keyof typeof KINDS.en;

const SOURCES = translated(
  {
    bundled: 'a bundled table',
    csv: 'a CSV file',
    xtbml: 'an XTbML file',
    soa: "the Society of Actuaries' export",
    namedAxes: 'a file that names its axes',
    notSelect: 'a table that is not select',
    noYears: 'a table without years',
  },
  {
    bundled: 'uma tábua incluída no Lastro',
    csv: 'um arquivo CSV',
    xtbml: 'um arquivo XTbML',
    soa: 'um arquivo exportado pela Society of Actuaries',
    namedAxes: 'um arquivo que nomeia seus eixos',
    notSelect: 'uma tábua que não é seleta',
    noYears: 'uma tábua sem anos',
  },
);
export type TableSource = keyof typeof SOURCES.en;

/** Which table is meant, whether it suits its use, and the Society of Actuaries' formats. */
export const TABLE = translated(
  {
    name: ({ name }: NamedTable) => name,
    noSuchTable: ({ meant }: { meant: string[] }) => [
      'There is no such bundled table or file.',
      meant.length > 0 ? `Did you mean ${meant.join(' or ')}?` : 'See lastro table list.',
    ],
    /** The reason is the schema validator's, which has only English. */
    badOption: ({ reason }: { reason: string }) => `${reason}.`,
    idleOption: ({ source }: { source: TableSource }) => [
      `This option does not apply to ${SOURCES.en[source]}.`,
      'Leave it out.',
    ],
    repeatedFlag: () => 'Given more than once.',
    notAPart: () => ['Not a part.', 'Give a number from 1, or "ultimate".'],
    whichPart: ({ count, parts }: { count: number; parts: string }) => [
      `The file has ${count === 1 ? 'one table' : `${count} tables`}.`,
      `Choose with "part": ${parts}.`,
    ],
    noUltimatePart: () => ['This is not a select table, so it has no ultimate part.', 'Leave out "part".'],
    wrongKind: ({ kind, use }: { kind: Kind; use: Kind }) => [
      `This is ${KINDS.en[kind]}, where ${KINDS.en[use]} is needed.`,
      kind === 'improvement' ? 'Give it as "improvement", beside a "table" and its "base_year".' : undefined,
    ],
    byServiceAlone: ({ use }: { use: Kind }) => [
      `This table goes by years of service alone, where ${KINDS.en[use]} by age is needed.`,
      'It can be the rate of withdrawal, disability or retirement, or of salary growth. If its years are ages, set "by" to age.',
    ],
    selectScale: () => [
      'This table goes by years since entry, where an improvement scale goes by calendar year.',
      'Write the years in full, such as 2026.',
    ],
    tailOfRates: ({ use }: { use: 'improvement' | 'growth' }) =>
      `A Gompertz tail is for probabilities, not rates of ${use}.`,
    oddAxes: ({ axes }: { axes: string[] }) => [
      `Its axes are ${axes.join(' and ') || 'not named'}.`,
      'A table goes by age, by duration, by age and year, or by age and duration.',
    ],
    notWholeKey: () => 'Not a whole age, year or duration.',
    scalingDiffers: () => 'The select and the ultimate rates have different scaling factors.',
    cutShort: () => 'This table has no rates: the file is cut short.',
    stopsBeforeEnd: ({ last }: { last: string }) => `The rates stop before ${last}, where the file says they end.`,
    /** The reason is the XML parser's, which has only English. */
    damagedXml: ({ reason }: { reason: string }) => `The XML is damaged: ${reason}`,
    notXtbml: () => ['This XML holds no XTbML table.', 'Save the table as CSV or XLSX.'],
  },
  {
    name: ({ name, joined }) =>
      joined
        ? `${joined.first}, seguida de ${joined.sequel} a partir ${joined.age === undefined ? `de ${joined.service} anos de serviço` : `dos ${joined.age} anos`}`
        : name,
    noSuchTable: ({ meant }) => [
      'Não há tábua incluída no Lastro nem arquivo com este nome.',
      meant.length > 0 ? `Seria ${meant.join(' ou ')}?` : 'Veja `lastro table list`.',
    ],
    badOption: () => 'Opção desconhecida, ou com valor inválido.',
    idleOption: ({ source }) => [`Esta opção não se aplica a ${SOURCES['pt-BR'][source]}.`, 'Remova-a.'],
    repeatedFlag: () => 'Opção informada mais de uma vez.',
    notAPart: () => ['Não é uma parte do arquivo.', 'Informe um número a partir de 1, ou `ultimate`.'],
    whichPart: ({ count, parts }) => [
      `O arquivo tem ${count === 1 ? 'uma tábua' : `${count} tábuas`}.`,
      `Escolha com \`part\`: ${parts}.`,
    ],
    noUltimatePart: () => ['Esta tábua não é seleta, e por isso não tem a parte das taxas finais.', 'Remova `part`.'],
    wrongKind: ({ kind, use }) => [
      `Esta é ${KINDS['pt-BR'][kind]}, e aqui é preciso ${KINDS['pt-BR'][use]}.`,
      kind === 'improvement' ? 'Informe-a em `improvement`, ao lado de `table` e de seu `base_year`.' : undefined,
    ],
    byServiceAlone: ({ use }) => [
      `Esta tábua é só por tempo de serviço, e aqui é preciso ${KINDS['pt-BR'][use]} por idade.`,
      'Ela serve para rotatividade, invalidez, aposentadoria ou crescimento salarial. Se os anos são idades, defina `by: age`.',
    ],
    selectScale: () => [
      'Esta tábua é por anos desde a entrada, e uma escala de melhoria é por ano civil.',
      'Escreva os anos com quatro dígitos, como 2026.',
    ],
    tailOfRates: ({ use }) =>
      `A cauda de Gompertz serve para probabilidades, e não para taxas de ${use === 'growth' ? 'crescimento' : 'melhoria'}.`,
    oddAxes: ({ axes }) => [
      `Os eixos desta tábua ${axes.join('') ? `são ${axes.join(' e ')}` : 'não têm nome'}.`,
      'Uma tábua é por idade, por duração, por idade e ano, ou por idade e duração.',
    ],
    notWholeKey: () => 'Não é uma idade, um ano ou uma duração em número inteiro.',
    scalingDiffers: () => 'As taxas seletas e as finais têm fatores de escala diferentes.',
    cutShort: () => 'Esta tábua não tem taxas: o arquivo está incompleto.',
    stopsBeforeEnd: ({ last }) => `As taxas terminam antes de ${last}, que o arquivo indica como fim.`,
    damagedXml: () => 'O XML está danificado.',
    notXtbml: () => ['Este XML não contém uma tábua XTbML.', 'Salve a tábua como CSV ou XLSX.'],
  },
);
