import { translated } from '../../../../src/language.js';

/** Why a row, a sheet or a file was skipped. */
export const SKIPS = translated(
  {
    title: ({ text }: { text: string }) => `Title: ${text}`,
    emptyRows: ({ count }: { count: number }) => `Empty rows: ${count}`,
    note: ({ text }: { text: string }) => `Note: ${text}`,
    beside: ({ text }: { text: string }) => `Notes beside the data, starting with: ${text}`,
    heading: () => 'The headings again',
    total: ({ text }: { text: string }) => `Total: ${text}`,
    notRoster: () => 'Not a roster',
    notChosen: () => 'A sheet that the config does not name',
    otherFile: () => 'Not a CSV file or an Excel workbook',
  },
  {
    title: ({ text }) => `Título: ${text}`,
    emptyRows: ({ count }) => `Linhas vazias: ${count}`,
    note: ({ text }) => `Anotação: ${text}`,
    beside: ({ text }) => `Anotações ao lado dos dados, a começar por: ${text}`,
    heading: () => 'Cabeçalho repetido',
    total: ({ text }) => `Total: ${text}`,
    notRoster: () => 'Não é um cadastro',
    notChosen: () => 'Aba que a configuração não indica',
    otherFile: () => 'Não é arquivo CSV nem planilha do Excel',
  },
);

export type SkipReason = keyof typeof SKIPS.en;

/** How a source was understood. */
export const UNDERSTOOD = translated(
  {
    csv: (encoding: string, separator: string) => `${encoding} text, separated by ${separator}`,
    headingLine: (line: number) => `headings on line ${line}`,
    statusFromColumn: () => 'status from its column',
    statusFromConfig: (status: string) => `status ${status}, from the config`,
    statusFromName: (status: string) => `status ${status}, from the name`,
    statusFromLayout: (status: string) => `status ${status}, from the headings`,
    sprev: "the Ministry's layout (SPREV)",
    dependants: (rows: number, spouses: number) => `dependants: ${rows}, of whom spouses: ${spouses}`,
    children: (count: number) => `children: ${count}`,
    unreadChildren: (count: number) => `children: ${count}, not valued without family.child_age_limit`,
    inDays: (name: string, days: number) => `${name} in years of ${days} days`,
    asDates: (name: string) => `${name} read as dates`,
    date1: 'day before month',
    date2: 'month before day',
    decimal1: 'decimal point',
    decimal2: 'decimal comma',
    sex2: 'M is female',
    byValues: (format: string, headings: string) => `${format} in ${headings}`,
    bySetting: (format: string, headings: string) => `${format} in ${headings}, as the config says`,
    byNeighbours: (format: string, headings: string) => `${format} in ${headings}, as in the file's other columns`,
    byOtherFiles: (format: string, headings: string) => `${format} in ${headings}, as in the roster's other files`,
    givenValue: (name: string, value: string) => `${name} is ${value} where the file has none, from the config`,
    orHireDate: (name: string) => `${name} is the hire date where the file has none`,
    inRows: (rule: string, rows: number) => `${rule} (rows: ${rows})`,
    givenId: (name: string, prefix: string) => `${name} is "${prefix}" and the line number where the file has none`,
    serials: (headings: string) => `plain numbers in ${headings} read as date serials`,
    firstYear: (year: number) => `two-digit years from ${year}`,
    unread: (headings: string) => `columns not read: ${headings}`,
  },
  {
    csv: (encoding, separator) => `texto ${encoding}, separado por ${separator}`,
    headingLine: (line) => `cabeçalho na linha ${line}`,
    statusFromColumn: () => 'situação pela coluna',
    statusFromConfig: (status) => `situação ${status}, pela configuração`,
    statusFromName: (status) => `situação ${status}, pelo nome`,
    statusFromLayout: (status) => `situação ${status}, pelo cabeçalho`,
    sprev: 'leiaute do Ministério (SPREV)',
    dependants: (rows, spouses) => `dependentes: ${rows}, dos quais cônjuges: ${spouses}`,
    children: (count) => `filhos: ${count}`,
    unreadChildren: (count) => `filhos: ${count}, não avaliados sem family.child_age_limit`,
    inDays: (name, days) => `${name} em anos de ${days} dias`,
    asDates: (name) => `datas em ${name}`,
    date1: 'dia antes do mês',
    date2: 'mês antes do dia',
    decimal1: 'ponto decimal',
    decimal2: 'vírgula decimal',
    sex2: 'M é mulher',
    byValues: (format, headings) => `${format} em ${headings}`,
    bySetting: (format, headings) => `${format} em ${headings}, conforme a configuração`,
    byNeighbours: (format, headings) => `${format} em ${headings}, como nas outras colunas do arquivo`,
    byOtherFiles: (format, headings) => `${format} em ${headings}, como nos outros arquivos do cadastro`,
    givenValue: (name, value) => `${name} é ${value} onde o arquivo não informa, pela configuração`,
    orHireDate: (name) => `${name} é a data de ingresso no ente onde o arquivo não informa`,
    inRows: (rule, rows) => `${rule} (linhas: ${rows})`,
    givenId: (name, prefix) => `${name} é "${prefix}" e o número da linha onde o arquivo não informa`,
    serials: (headings) => `números em ${headings} lidos como datas seriais`,
    firstYear: (year) => `anos de dois dígitos a partir de ${year}`,
    unread: (headings) => `colunas não lidas: ${headings}`,
  },
);

/** The screening, as the terminal has it. */
export const SUMMARY = translated(
  {
    columnsRead: (columns: string) => `columns: ${columns}`,
    skippedAt: (place: string, reason: string) => `Skipped ${place}: ${reason}`,
    moreSkipped: (count: number) => `And ${count} more, not listed`,
    excludedAt: (place: string, id: string, column: string, value: string) =>
      `Excluded ${place}: member ${id}, ${column} = "${value}"`,
    plusExcludedRows: (line: string, excluded: string) => `${line} + ${excluded} excluded`,
    plusExcluded: (line: string, excluded: string) => `${line} + ${excluded} excluded`,
    rowCount: (rows: string) => `rows: ${rows}`,
    reconciled: (read: string, valued: string, rejected: string) =>
      `Rows: ${read} read = ${valued} valued + ${rejected} rejected`,
    salaries: (read: string, valued: string, rejected: string) =>
      `Salaries: ${read} read = ${valued} valued + ${rejected} rejected`,
    benefits: (read: string, valued: string, rejected: string) =>
      `Benefits: ${read} read = ${valued} valued + ${rejected} rejected`,
  },
  {
    columnsRead: (columns) => `colunas: ${columns}`,
    skippedAt: (place, reason) => `Ignorado ${place}: ${reason}`,
    moreSkipped: (count) => `E mais ${count}, não listados`,
    excludedAt: (place, id, column, value) => `Excluído ${place}: participante ${id}, ${column} = "${value}"`,
    plusExcludedRows: (line, excluded) => `${line} + ${excluded} excluídas`,
    plusExcluded: (line, excluded) => `${line} + ${excluded} excluídos`,
    rowCount: (rows) => `linhas: ${rows}`,
    reconciled: (read, valued, rejected) => `Linhas: ${read} lidas = ${valued} avaliadas + ${rejected} rejeitadas`,
    salaries: (read, valued, rejected) => `Salários: ${read} lidos = ${valued} avaliados + ${rejected} rejeitados`,
    benefits: (read, valued, rejected) => `Benefícios: ${read} lidos = ${valued} avaliados + ${rejected} rejeitados`,
  },
);
