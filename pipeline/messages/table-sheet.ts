import { translated, type Language } from '../../src/language.js';

/** A column of figures or, in a table with its ages across, the line that they are on. */
export interface ColumnName {
  heading: string;
  letter: string;
  line?: number;
}

const MOST_LISTED = 12;

const LIST = translated(
  { line: 'line', more: (count: number) => ` and ${count} more` },
  { line: 'linha', more: (count) => ` e mais ${count}` },
);

function firstFew(names: string[], language: Language): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? LIST[language].more(more) : '');
}

export function quotedHeadings(headings: string[], language: Language): string {
  const names = headings.map((heading) => `"${heading.slice(0, 60)}"`);
  return firstFew(names, language);
}

function listed(columns: ColumnName[], language: Language): string {
  const place = ({ letter, line }: ColumnName): string => (line ? `${LIST[language].line} ${line}` : letter);
  const names = columns.map((column) => `"${column.heading}" (${place(column)})`);
  return firstFew(names, language);
}

const quoted = (sheets: string[]): string => sheets.map((name) => `"${name}"`).join(', ');

const SETTLE_AGES = translated(
  'To settle it, set "by" to entry-age or attained-age.',
  'Para não haver dúvida, defina `by: entry-age` ou `by: attained-age`.',
);

/** Where a table is in its file, and what its rows and columns stand for. */
export const TABLE_SHEET = translated(
  {
    emptyFile: () => 'The file is empty.',
    noSuchSheet: ({ sheets }: { sheets: string[] }) => ['There is no such sheet.', `It has ${quoted(sheets)}.`],
    severalSheets: ({ sheets }: { sheets: string[] }) => [
      `Several sheets hold tables: ${quoted(sheets)}.`,
      'Name one with "sheet".',
    ],
    noAges: ({ headings }: { headings: string[] }) => [
      `No column of ages or of years of service was found among the headings ${quotedHeadings(headings, 'en')}.`,
      'Head it "age", "idade" or "service", with a whole number in each row and the rates beside it. If it is the first column, you may instead set "by" to age or service.',
    ],
    firstColumnAssumed: () => 'The first column has no heading, and is taken for the ages.',
    agesOrService: ({ first, last }: { first: number; last: number }) => [
      `Nothing says whether ${first} to ${last} are ages or years of service.`,
      'Set "by" to age or service.',
    ],
    yearsAlone: () => [
      'No column of ages was found, and these years could be of service, of age or of the calendar.',
      'Set "by" to service or age. A rate by calendar year alone is a formula of "year".',
    ],
    noNumbers: () => 'There is no column of numbers beside the ages.',
    noSuchColumn: ({ meant, columns }: { meant?: string; columns: ColumnName[] }) => [
      'There is no such column of figures.',
      meant ? `Did you mean "${meant}"?` : `The columns are ${listed(columns, 'en')}.`,
    ],
    severalColumns: ({ columns }: { columns: ColumnName[] }) => [
      `${columns.length} ${columns[0].line ? 'rows' : 'columns'} could be the table: ${listed(columns, 'en')}.`,
      `Name one with "column", by its heading${columns[0].line ? '' : ' or its letter'}.`,
    ],
    notRates: () => [
      'By its heading, this column holds neither yearly probabilities nor survivors.',
      'If it does, set "values" to qx, px or lx.',
    ],
    totals: () => 'A row of totals is left out.',
    blankEnd: ({ age }: { age: string }) => `Age ${age} has no figure, so the table lacks it.`,
    band: () => [
      'This is an abridged table: it has a group of years.',
      'A rate is needed for every single year. In a config, a map of ages can give one rate to a group.',
    ],
    notWhole: ({ year }: { year: boolean }) => `Not a whole ${year ? 'year' : 'age'}.`,
    notANumber: ({ decimal }: { decimal?: string }) =>
      `Not a number${decimal ? ` with "${decimal}" as the decimal mark` : ''}.`,
    doubtfulMark: () => [
      'The mark in this number could set off decimals or thousands.',
      'Set "decimal" to "." or ",".',
    ],
    splitNumber: () => [
      'The row has more cells than there are headings, as if a decimal comma had split a number.',
      'Save the file with semicolons between cells, or with decimal points.',
    ],
    notADuration: () => 'Not a duration.',
    durationsNotYears: () => ['The durations are not in years.', 'Give yearly rates.'],
    belowEntryAge: () => 'The age is below the age at entry.',
    selectAgesAssumed: ({ attained }: { attained: boolean }) => [
      `The ages of this select table are taken as ${attained ? 'attained ages' : 'ages at entry'}.`,
      SETTLE_AGES.en,
    ],
    attainedByRates: () => [
      'The ages of this select table are taken as attained ages, since only then do its rates rise with the years since selection.',
      SETTLE_AGES.en,
    ],
    oddYears: ({ first }: { first: number }) => [
      `The years start at ${first}, so they are neither calendar years nor years since entry.`,
      'Write calendar years in full, such as 2026, and years since entry from 0 or 1.',
    ],
    yearsSinceEntry: ({ first }: { first: number }) =>
      `The years start at ${first}, so they are taken as years since entry, not calendar years.`,
    calendarOrBirth: () => [
      'The years could be calendar years or years of birth.',
      'Set "years" to calendar or birth.',
    ],
    takenAsCalendar: () => [
      'The years of these survivors are taken as calendar years.',
      'To settle it, set "years" to calendar or birth.',
    ],
  },
  {
    emptyFile: () => 'O arquivo está vazio.',
    noSuchSheet: ({ sheets }) => ['Não há aba com este nome.', `O arquivo tem ${quoted(sheets)}.`],
    severalSheets: ({ sheets }) => [`Há tábuas em várias abas: ${quoted(sheets)}.`, 'Indique uma em `sheet`.'],
    noAges: ({ headings }) => [
      `Não há coluna de idades nem de tempo de serviço entre os cabeçalhos ${quotedHeadings(headings, 'pt-BR')}.`,
      'Dê a ela o cabeçalho "idade" ou "tempo de serviço", com um número inteiro em cada linha e as taxas ao lado. Se é a primeira coluna, basta definir `by: age` ou `by: service`.',
    ],
    firstColumnAssumed: () => 'A primeira coluna não tem cabeçalho, e é lida como a das idades.',
    agesOrService: ({ first, last }) => [
      `Nada indica se os números de ${first} a ${last} são idades ou anos de serviço.`,
      'Defina `by: age` ou `by: service`.',
    ],
    yearsAlone: () => [
      'Não há coluna de idades, e estes anos podem ser de serviço, de idade ou civis.',
      'Defina `by: service` ou `by: age`. Uma taxa só por ano civil se escreve como fórmula de `year`.',
    ],
    noNumbers: () => 'Não há coluna de números ao lado das idades.',
    noSuchColumn: ({ meant, columns }) => [
      'Não há coluna de valores com este nome.',
      meant ? `Seria "${meant}"?` : `As colunas são ${listed(columns, 'pt-BR')}.`,
    ],
    severalColumns: ({ columns }) => [
      `${columns.length} ${columns[0].line ? 'linhas' : 'colunas'} podem ser a tábua: ${listed(columns, 'pt-BR')}.`,
      `Indique uma em \`column\`, pelo cabeçalho${columns[0].line ? '' : ' ou pela letra'}.`,
    ],
    notRates: () => [
      'Pelo cabeçalho, esta coluna não traz probabilidades anuais nem sobreviventes.',
      'Se traz, defina `values` como qx, px ou lx.',
    ],
    totals: () => 'Uma linha de totais foi ignorada.',
    blankEnd: ({ age }) => `A idade ${age} não tem valor, e fica fora da tábua.`,
    band: () => [
      'Esta tábua é abreviada: tem uma faixa de anos.',
      'É preciso uma taxa para cada ano. Na configuração, um mapa de idades pode dar a mesma taxa a uma faixa.',
    ],
    notWhole: ({ year }) => `Não é ${year ? 'um ano inteiro' : 'uma idade inteira'}.`,
    notANumber: ({ decimal }) => `Não é um número${decimal ? ` com "${decimal}" como separador decimal` : ''}.`,
    doubtfulMark: () => [
      'O separador deste número pode ser de decimais ou de milhares.',
      'Defina `decimal` como "." ou ",".',
    ],
    splitNumber: () => [
      'A linha tem mais células que cabeçalhos, como se uma vírgula decimal tivesse partido um número.',
      'Salve o arquivo com ponto e vírgula entre as células, ou com ponto decimal.',
    ],
    notADuration: () => 'Não é uma duração.',
    durationsNotYears: () => ['As durações não estão em anos.', 'Informe taxas anuais.'],
    belowEntryAge: () => 'A idade é menor que a idade de entrada.',
    selectAgesAssumed: ({ attained }) => [
      `As idades desta tábua seleta são lidas como idades ${attained ? 'atingidas' : 'de entrada'}.`,
      SETTLE_AGES['pt-BR'],
    ],
    attainedByRates: () => [
      'As idades desta tábua seleta são lidas como idades atingidas, pois só assim as taxas crescem com o tempo desde a seleção.',
      SETTLE_AGES['pt-BR'],
    ],
    oddYears: ({ first }) => [
      `Os anos começam em ${first}, e por isso não são anos civis nem anos desde a entrada.`,
      'Escreva os anos civis com quatro dígitos, como 2026, e os anos desde a entrada a partir de 0 ou 1.',
    ],
    yearsSinceEntry: ({ first }) =>
      `Os anos começam em ${first}, e são lidos como anos desde a entrada, e não como anos civis.`,
    calendarOrBirth: () => ['Os anos podem ser civis ou de nascimento.', 'Defina `years: calendar` ou `years: birth`.'],
    takenAsCalendar: () => [
      'Os anos destes sobreviventes são lidos como anos civis.',
      'Para não haver dúvida, defina `years: calendar` ou `years: birth`.',
    ],
  },
);
