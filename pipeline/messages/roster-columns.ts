import { translated } from '../../src/language.js';

type Example = {
  line: number;
  value: string;
};

/** What only a whole column of a roster shows: a format in doubt, or that it matters though it is not read. */
export const ROSTER_COLUMNS = translated(
  {
    ambiguousDate: () => [
      'The dates are ambiguous: none shows whether the day or the month is first.',
      'Set `date_order` to dmy or mdy.',
    ],
    ambiguousDecimal: () => [
      'The numbers are ambiguous: none shows whether this mark is decimal or for thousands.',
      'Set `decimal` to "," or ".".',
    ],
    ambiguousSex: () => [
      'The only letter here is M, which is male in some of the roster and female in the rest.',
      'Give this file an entry of its own, with `codes: {sex: {M: M}}` or `codes: {sex: {M: F}}`.',
    ],
    conflictingDate: ({ line, value }: Example) => [
      `The column mixes day-first and month-first dates: line ${line} has "${value}".`,
      'Correct them, or set `date_order` to list the wrong ones.',
    ],
    conflictingDecimal: ({ line, value }: Example) => [
      `The column mixes decimal points and commas: line ${line} has "${value}".`,
      'Correct them, or set `decimal` to list the wrong ones.',
    ],
    conflictingSex: ({ line, value }: Example) => [
      `The column has both H and F, so M could be either sex: line ${line} has "${value}".`,
      'Map M under `codes`.',
    ],
    swappedDates: () => [
      'Only dates with a day past 12 are text, so a spreadsheet has probably swapped day and month in the others.',
      'Import the original again, or set `date_order` if they are right.',
    ],
    mixedDecimals: ({ value }: { value: string }) => [
      `The column mixes decimal points and commas, as in "${value}".`,
      'Each value could be read only one way.',
    ],
    onlyM: () => [
      'The only letter for the sex is M, which is read as male but may be mulher or mujer.',
      'Say which, with `codes: {sex: {M: M}}` or `codes: {sex: {M: F}}`.',
    ],
    unusedColumn: ({ name, heading }: { name: string; heading: string }) => [
      `The column is not read, though it looks like ${name}.`,
      `If it is, map it under \`columns\`. If not, set \`ignore: [${heading}]\`.`,
    ],
    exitDates: ({ heading, setting }: { heading: string; setting: string }) => [
      'The column is not read, so anyone with a date in it is still valued.',
      `Leave them out with \`exclude: {${setting}: ${heading}}\`. If it does not matter, set \`ignore: [${heading}]\`.`,
    ],
    exitColumn: ({ heading }: { heading: string }) => [
      'The column is not read, so anyone whom it shows to have left or died is still valued.',
      `Leave them out with \`exclude: {codes: {${heading}: [CODE]}}\`. If it does not matter, set \`ignore: [${heading}]\`.`,
    ],
    disabilityColumn: ({ heading }: { heading: string }) => [
      'The column is not read, so anyone whom it shows to be disabled is valued as healthy.',
      `Map it under \`columns\` as retirement_type or status. If it does not matter, set \`ignore: [${heading}]\`.`,
    ],
    unreadDates: ({ heading }: { heading: string }) => [
      'The column holds dates, and is not read.',
      `If they are exits or deaths, name it under \`exclude\`; if a field, such as a spouse's birth, under \`columns\`. If it does not matter, set \`ignore: [${heading}]\`.`,
    ],
    unreadChildren: ({ heading }: { heading: string }) => [
      "The column holds children's dates of birth, and no child is valued.",
      `To value them, set \`family.child_age_limit\`. If it does not matter, set \`ignore: [${heading}]\`.`,
    ],
    rivalColumn: ({ name, used }: { name: string; used: string }) => [
      `This column could also be ${name}, and differs from "${used}", which is used.`,
      `Say which is meant, as in \`columns: {${name}: ${used}}\`.`,
    ],
    overriddenStatus: ({ status }: { status: string }) => [
      `The column has a status that is not known, and the config makes every row ${status}.`,
      'Leave such rows out with `exclude: {codes: {status: [CODE]}}`, or map the code under `codes.status`.',
    ],
  },
  {
    ambiguousDate: () => [
      'As datas são ambíguas: nenhuma mostra se o dia vem antes do mês.',
      'Defina `date_order` como dmy ou mdy.',
    ],
    ambiguousDecimal: () => [
      'Os números são ambíguos: nenhum mostra se o separador é decimal ou de milhar.',
      'Defina `decimal` como "," ou ".".',
    ],
    ambiguousSex: () => [
      'A única letra aqui é M, que é masculino em parte do cadastro e mulher no restante.',
      'Dê a este arquivo uma entrada própria, com `codes: {sex: {M: M}}` ou `codes: {sex: {M: F}}`.',
    ],
    conflictingDate: ({ line, value }) => [
      `A coluna mistura datas dia/mês e mês/dia: a linha ${line} tem "${value}".`,
      'Corrija-as ou defina `date_order` para listar as erradas.',
    ],
    conflictingDecimal: ({ line, value }) => [
      `A coluna mistura ponto e vírgula decimais: a linha ${line} tem "${value}".`,
      'Corrija-os ou defina `decimal` para listar os errados.',
    ],
    conflictingSex: ({ line, value }) => [
      `A coluna tem H e F, e M pode ser qualquer dos sexos: a linha ${line} tem "${value}".`,
      'Indique M em `codes`.',
    ],
    swappedDates: () => [
      'Só as datas com dia após 12 são texto: é provável que a planilha tenha trocado dia e mês nas demais.',
      'Importe o original de novo ou, se estiverem certas, defina `date_order`.',
    ],
    mixedDecimals: ({ value }) => [
      `A coluna mistura ponto e vírgula decimais, como em "${value}".`,
      'Cada valor só admitia uma leitura.',
    ],
    onlyM: () => [
      'A única letra para o sexo é M, lida como masculino, mas que pode ser mulher.',
      'Diga qual, com `codes: {sex: {M: M}}` ou `codes: {sex: {M: F}}`.',
    ],
    unusedColumn: ({ name, heading }) => [
      `A coluna não é lida, embora pareça ser ${name}.`,
      `Se for, indique-a em \`columns\`. Se não, defina \`ignore: [${heading}]\`.`,
    ],
    exitDates: ({ heading, setting }) => [
      'A coluna não é lida, e quem tiver data nela continua sendo avaliado.',
      `Exclua-os com \`exclude: {${setting}: ${heading}}\`. Se não importa, defina \`ignore: [${heading}]\`.`,
    ],
    exitColumn: ({ heading }) => [
      'A coluna não é lida, e quem ela indica como desligado ou falecido continua sendo avaliado.',
      `Exclua-os com \`exclude: {codes: {${heading}: [CÓDIGO]}}\`. Se não importa, defina \`ignore: [${heading}]\`.`,
    ],
    disabilityColumn: ({ heading }) => [
      'A coluna não é lida, e quem ela indica como inválido é avaliado como válido.',
      `Indique-a em \`columns\` como retirement_type ou status. Se não importa, defina \`ignore: [${heading}]\`.`,
    ],
    unreadDates: ({ heading }) => [
      'A coluna contém datas e não é lida.',
      `Se forem saídas ou óbitos, indique-a em \`exclude\`; se um campo, como o nascimento do cônjuge, em \`columns\`. Se não importa, defina \`ignore: [${heading}]\`.`,
    ],
    unreadChildren: ({ heading }) => [
      'A coluna contém datas de nascimento de filhos, e nenhum filho é avaliado.',
      `Para avaliá-los, defina \`family.child_age_limit\`. Se não importa, defina \`ignore: [${heading}]\`.`,
    ],
    rivalColumn: ({ name, used }) => [
      `Esta coluna também pode ser ${name}, e difere de "${used}", que é a usada.`,
      `Diga qual vale, como em \`columns: {${name}: ${used}}\`.`,
    ],
    overriddenStatus: ({ status }) => [
      `A coluna traz situação desconhecida, e a configuração torna todas as linhas ${status}.`,
      'Exclua essas linhas com `exclude: {codes: {status: [CÓDIGO]}}` ou associe o código em `codes.status`.',
    ],
  },
);
