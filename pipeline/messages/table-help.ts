import { translated } from '../../src/language.js';

/** Of the keys beside `table` in a config, which are also flags. */
export const TABLE_OPTION_HELP = translated(
  {
    group: 'Reading a table:',
    sheet: 'The sheet that holds the table, in a workbook with several.',
    column: 'The heading of the column to read, in a file with several tables side by side.',
    values:
      'What the figures are, if the heading does not say: rates (qx), chances of survival (px) or survivors (lx).',
    unit: 'The unit of the figures, if the file does not say.',
    part: 'Which table of a file with several: its number, from 1, or "ultimate" to leave out the select rates.',
    by: 'What the table goes by, if the file does not say: age, service or, in a select table, entry-age or attained-age.',
    years: 'What the years of a grid are, if the file does not say: calendar years, or years of birth.',
    entry_ages: 'The rates of entry ages that a select table skips: interpolate, or those of the nearest or lower one.',
    decimal: 'The decimal mark, if the figures leave it in doubt.',
    continue_with: 'How a table that stops early goes on: another table, or "gompertz" for a fitted tail.',
  },
  {
    group: 'Leitura da tábua:',
    sheet: 'A aba que contém a tábua, se a pasta de trabalho tem várias.',
    column: 'O cabeçalho da coluna a ler, se o arquivo tem várias tábuas lado a lado.',
    values:
      'O que são os valores, se o cabeçalho não diz: taxas (qx), probabilidades de sobrevivência (px) ou sobreviventes (lx).',
    unit: 'A unidade dos valores, se o arquivo não diz.',
    part: 'Qual das tábuas do arquivo: seu número, a partir de 1, ou "ultimate" para deixar de fora as taxas seletas.',
    by: 'O que indexa a tábua, se o arquivo não diz: age, service ou, em uma tábua seleta, entry-age ou attained-age.',
    years: 'O que são os anos de uma grade, se o arquivo não diz: anos civis (calendar) ou de nascimento (birth).',
    entry_ages:
      'As taxas das idades de entrada que a tábua seleta pula: interpoladas (interpolate), as da mais próxima (nearest) ou as da anterior (lower).',
    decimal: 'O separador decimal, se os valores deixam dúvida.',
    continue_with:
      'Como continua uma tábua que termina cedo: com outra tábua, ou com "gompertz" para uma cauda ajustada.',
  },
);

export const TABLE_HELP = translated(
  {
    command: 'List the bundled tables, or show any table with its commutation columns',
    list: 'List the bundled tables',
    show: 'Show a life table with its commutation columns',
    which: 'Say list or show.',
    table: "A bundled table's id, or a file.",
    out: 'Write a .csv or .xlsx file, at full precision, instead of printing.',
    language: 'pt-BR uses semicolons and decimal commas.',
    rate: 'Yearly interest for the commutation columns, such as 0.05.',
    age: 'The age to start at. In a select table, the age at selection.',
    radix: 'Survivors at the first age.',
    year: 'The calendar year at the first age, if rates change by year.',
    shift: 'Read the table at age + shift.',
    scale: 'Multiply the rates.',
    improvement: 'An improvement scale: a bundled id or a file.',
    baseYear: "The year of the table's rates, for --improvement.",
  },
  {
    command: 'Lista as tábuas incluídas, ou mostra qualquer tábua com suas colunas de comutação',
    list: 'Lista as tábuas incluídas',
    show: 'Mostra uma tábua de vida com suas colunas de comutação',
    which: 'Diga list ou show.',
    table: 'O identificador de uma tábua incluída, ou um arquivo.',
    out: 'Grava um arquivo .csv ou .xlsx, com todas as casas decimais, em vez de exibir.',
    language: 'pt-BR usa ponto e vírgula entre as células e vírgula decimal.',
    rate: 'A taxa anual de juros das colunas de comutação, como 0.05.',
    age: 'A idade inicial. Em uma tábua seleta, a idade de seleção.',
    radix: 'Os sobreviventes na primeira idade.',
    year: 'O ano civil na primeira idade, se as taxas mudam com o ano.',
    shift: 'Lê a tábua na idade + shift.',
    scale: 'Multiplica as taxas.',
    improvement: 'Uma escala de melhoria da mortalidade: uma incluída, ou um arquivo.',
    baseYear: 'O ano das taxas da tábua, para --improvement.',
  },
);
