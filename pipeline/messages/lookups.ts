import { translated } from '../../src/language.js';
import { quotedHeadings } from './table-sheet.js';

type By = { by: string[] };
type Headings = { headings: string[] };

/** The config's lookup tables, and their files. */
export const LOOKUPS = translated(
  {
    noSource: () => ['The table has neither values nor a file.', 'Give "values", or "file" and "by".'],
    notWithValues: () => [
      'This key is for a table in a file, and this table has "values".',
      'Remove one or the other.',
    ],
    noKeyNames: () => [
      'A table in a file needs the names of its keys.',
      'List them, as in "by: [category, service]". For a grid, the key that runs down comes first.',
    ],
    empty: () => ['The table has no values.', 'Give a value for at least one key.'],
    tooManyKeys: ({ most }: { most: number }) => [`A table has at most ${most} keys.`, 'Split it into several tables.'],
    depth: ({ found, wanted }: { found: number; wanted: number }) => [
      `This value is under ${found} ${found === 1 ? 'key' : 'keys'}, and the table has ${wanted}.`,
      'Put every value under one map for each key, and name as many in "by".',
    ],
    repeatedKey: ({ keys, line }: { keys: string[]; line?: number }) => [
      `There is a second value for ${keys.join(', ')}: the first is on line ${line}.`,
      'Remove one, or add the key that tells them apart to "by".',
    ],
    textAmongNumbers: ({ key }: { key: string }) => [
      `This is no number, so every key of ${key} is taken as text, which must match exactly.`,
      'If they are numbers, write it as one, or as a band such as 55-59 or 60+.',
    ],
    bandInterpolated: () => [
      'A band has no one point to interpolate from.',
      'Write a single number, or remove "between: linear".',
    ],
    overlap: ({ next }: { next: string }) => [`This band overlaps ${next}.`, 'End it before the next key starts.'],
    gap: ({ next, after }: { next: string; after: number }) => [
      `There is a gap between this band and ${next}.`,
      `Add a key from ${after}, with 0 if that is its value.`,
    ],
    oneColumn: () => ['No row has both a key and a value.', 'Give each key a column, and put the value last.'],
    note: () => 'This row has one cell. It is taken for a note, and left out.',
    listOrGrid: ({ by }: By) => [
      'These three columns could be two keys and a value, or a grid.',
      `Head the keys' columns "${by[0]}" and "${by[1]}". For a grid, write "${by[0]} \\ ${by[1]}" in its corner.`,
    ],
    turnedGrid: ({ by }: By) => [
      `By its corner, this grid has ${by[1]} down and ${by[0]} across, but "by" says the opposite.`,
      `Write "by: [${by[1]}, ${by[0]}]", and give the keys in that order in formulas. If the corner is wrong, write "${by[0]} \\ ${by[1]}" there.`,
    ],
    gridAssumed: ({ by }: By) => [
      `This grid is read with ${by[0]} down and ${by[1]} across, as "by" has them.`,
      `To confirm it, write "${by[0]} \\ ${by[1]}" in its corner.`,
    ],
    keyTwice: ({ key, headings }: Headings & { key: string }) => [
      `Several columns could be ${key}: ${quotedHeadings(headings, 'en')}.`,
      'Give the key a heading of its own, and write that heading in "by".',
    ],
    missingColumn: ({ by, headings }: By & Headings) => [
      `The table needs a column for ${by.join(', one for ')} and one for the value. It has ${quotedHeadings(headings, 'en')}.`,
      'Make "by" list the headings of the keys, and not that of the value.',
    ],
    noSuchColumn: ({ headings }: Headings) => [
      'There is no such column of values.',
      `Set "column" to one of ${quotedHeadings(headings, 'en')}.`,
    ],
    severalValues: ({ by, headings }: By & Headings) => [
      `Beside ${by.join(' and ')}, several columns could be the value: ${quotedHeadings(headings, 'en')}.`,
      'Name one with "column", or add the missing key to "by".',
    ],
    unheaded: () => [
      'This cell has no heading above it.',
      'Give it one, or remove it. If a decimal comma has split a number, save the file with semicolons between cells.',
    ],
    noKey: () => ['The key is missing.', 'Write every key on every row, even where it repeats the one above.'],
    dateKey: () => [
      'A date cannot be a key.',
      'Write a number, such as the year. If Excel made a date of a band such as 1-5, format the cell as text and type it again.',
    ],
    noValue: () => ['The value is missing.', 'Write it, as 0 if that is meant, or remove the row.'],
    selectTable: () => ['A select table cannot be looked up from this file.', 'Save its rates as a grid in a sheet.'],
    ownKeys: ({ names }: { names: string[] }) => [
      `This table goes by ${names.join(' and ')}.`,
      `Write "by: [${names.join(', ')}]".`,
    ],
  },
  {
    noSource: () => ['A tabela não tem valores nem arquivo.', 'Informe `values`, ou `file` e `by`.'],
    notWithValues: () => ['Esta chave é de uma tabela em arquivo, e esta tabela tem `values`.', 'Retire uma das duas.'],
    noKeyNames: () => [
      'Uma tabela em arquivo precisa dos nomes de suas chaves.',
      'Liste-os, como em `by: [categoria, service]`. Em uma grade, a chave das linhas vem primeiro.',
    ],
    empty: () => ['A tabela não tem valores.', 'Informe o valor de pelo menos uma chave.'],
    tooManyKeys: ({ most }) => [`Uma tabela tem no máximo ${most} chaves.`, 'Divida-a em várias tabelas.'],
    depth: ({ found, wanted }) => [
      `Este valor está sob ${found} ${found === 1 ? 'chave' : 'chaves'}, e a tabela tem ${wanted}.`,
      'Ponha cada valor sob um mapa para cada chave, e dê o mesmo número de nomes em `by`.',
    ],
    repeatedKey: ({ keys, line }) => [
      `Há um segundo valor para ${keys.join(', ')}: o primeiro está na linha ${line}.`,
      'Retire um deles, ou acrescente a `by` a chave que os distingue.',
    ],
    textAmongNumbers: ({ key }) => [
      `Isto não é um número, e por isso todas as chaves de ${key} são lidas como texto, que precisa coincidir.`,
      'Se são números, escreva-o como número, ou como uma faixa: 55-59 ou 60+.',
    ],
    bandInterpolated: () => [
      'Uma faixa não tem um ponto único de onde interpolar.',
      'Escreva um só número, ou retire `between: linear`.',
    ],
    overlap: ({ next }) => [`Esta faixa se sobrepõe a ${next}.`, 'Termine-a antes do início da chave seguinte.'],
    gap: ({ next, after }) => [
      `Há uma lacuna entre esta faixa e ${next}.`,
      `Acrescente uma chave a partir de ${after}, com 0 se for esse o valor.`,
    ],
    oneColumn: () => ['Nenhuma linha tem chave e valor.', 'Dê uma coluna a cada chave, e ponha o valor por último.'],
    note: () => 'Esta linha tem uma só célula. É lida como uma nota, e fica de fora.',
    listOrGrid: ({ by }) => [
      'Estas três colunas podem ser duas chaves e um valor, ou uma grade.',
      `Dê às colunas das chaves os cabeçalhos "${by[0]}" e "${by[1]}". Se é uma grade, escreva "${by[0]} \\ ${by[1]}" no canto.`,
    ],
    turnedGrid: ({ by }) => [
      `Pelo canto, esta grade tem ${by[1]} nas linhas e ${by[0]} nas colunas, mas \`by\` diz o contrário.`,
      `Escreva \`by: [${by[1]}, ${by[0]}]\`, e use as chaves nessa ordem nas fórmulas. Se o canto está errado, escreva nele "${by[0]} \\ ${by[1]}".`,
    ],
    gridAssumed: ({ by }) => [
      `Esta grade é lida com ${by[0]} nas linhas e ${by[1]} nas colunas, na ordem de \`by\`.`,
      `Para confirmar, escreva "${by[0]} \\ ${by[1]}" no canto.`,
    ],
    keyTwice: ({ key, headings }) => [
      `Várias colunas podem ser ${key}: ${quotedHeadings(headings, 'pt-BR')}.`,
      'Dê à chave um cabeçalho só dela, e escreva-o em `by`.',
    ],
    missingColumn: ({ by, headings }) => [
      `A tabela precisa de uma coluna para ${by.join(', uma para ')} e uma para o valor. Ela tem ${quotedHeadings(headings, 'pt-BR')}.`,
      'Liste em `by` os cabeçalhos das chaves, sem o do valor.',
    ],
    noSuchColumn: ({ headings }) => [
      'Não há coluna de valores com este nome.',
      `Indique em \`column\` uma destas: ${quotedHeadings(headings, 'pt-BR')}.`,
    ],
    severalValues: ({ by, headings }) => [
      `Além de ${by.join(' e ')}, várias colunas podem ser o valor: ${quotedHeadings(headings, 'pt-BR')}.`,
      'Indique uma em `column`, ou acrescente a `by` a chave que falta.',
    ],
    unheaded: () => [
      'Esta célula não tem cabeçalho.',
      'Dê-lhe um, ou retire-a. Se uma vírgula decimal partiu um número, salve o arquivo com ponto e vírgula entre as células.',
    ],
    noKey: () => ['Falta a chave.', 'Escreva todas as chaves em todas as linhas, mesmo as que repetem a de cima.'],
    dateKey: () => [
      'Uma data não pode ser chave.',
      'Escreva um número, como o ano. Se o Excel transformou em data uma faixa como 1-5, formate a célula como texto e digite-a de novo.',
    ],
    noValue: () => ['Falta o valor.', 'Escreva-o, como 0 se for o caso, ou retire a linha.'],
    selectTable: () => [
      'Uma tábua seleta não pode ser consultada a partir deste arquivo.',
      'Salve suas taxas como uma grade em uma planilha.',
    ],
    ownKeys: ({ names }) => [`Esta tábua é por ${names.join(' e ')}.`, `Escreva \`by: [${names.join(', ')}]\`.`],
  },
);
