import { translated } from '../../src/language.js';

/** Finding a roster's columns by their headings. `headings` is the row's own text, as one list. */
export const ROSTER_HEADINGS = translated(
  {
    noHeadings: () => [
      'No row of headings was found.',
      'A roster needs id, sex and birth_date or age. Map other names under `columns`.',
    ],
    unknownHeadings: ({ headings, missing }: { headings: string; missing: string[] }) => [
      `No row of headings was recognised. The likeliest has: ${headings}.`,
      `No column was found for ${missing.join(', ')}. Map each under \`columns\`, or give it under \`values\`.`,
    ],
    noColumnOrValue: ({ name, headings, example }: { name: string; headings: string; example: string }) => [
      `No column was found for ${name}.`,
      `Map it under \`columns\`, or give it a value, as in \`values: {${name}: ${example}}\`. The headings are: ${headings}.`,
    ],
    noColumn: ({ name, headings }: { name: string; headings: string }) => [
      `No column was found for ${name}.`,
      `Map it under \`columns\`. The headings are: ${headings}.`,
    ],
    noStatus: ({ headings }: { headings: string }) => [
      'No column or name gives the status.',
      `Set \`status\`, or map it under \`columns\`. The headings are: ${headings}.`,
    ],
    twoColumns: ({ name, headings }: { name: string; headings: string }) => [
      `More than one column could be ${name}: ${headings}.`,
      'Choose one under `columns`, or list them there to read the first that is filled.',
    ],
    noSuchHeading: ({ heading, name, headings }: { heading: string; name: string; headings: string }) => [
      `The heading "${heading}", given for ${name}, was not found.`,
      `The headings are: ${headings}.`,
    ],
    statusAgainstName: () => [
      'The name and the benefits are those of inactive members, but this column calls them active.',
      'Set `status` and `columns: {status: null}`, or map the column under `columns` if it is right.',
    ],
    memberAboveHeadings: () => [
      'This row looks like a member, but is above the headings.',
      'Move it below them, or remove it.',
    ],
    otherPeriod: ({ perYear }: { perYear: number }) => [
      `The heading names a period that does not fit ${perYear} such amounts a year.`,
      'Check `payments.per_year`.',
    ],
    absentText: ({ name }: { name: string }) => [
      `There is no column for "${name}", so formulas find it empty for these members.`,
      'Map it under `columns`.',
    ],
    spanishPensioner: () => [
      '"Pensionista" is read as a survivor, but in Spanish it may be a retired member.',
      'Say which with `status` or `codes.status`.',
    ],
  },
  {
    noHeadings: () => [
      'Não foi encontrada a linha de cabeçalho.',
      'O cadastro precisa de matrícula, sexo e nascimento ou idade. Indique outros nomes em `columns`.',
    ],
    unknownHeadings: ({ headings, missing }) => [
      `Não foi reconhecida a linha de cabeçalho. A mais provável tem: ${headings}.`,
      `Não foi encontrada coluna para ${missing.join(', ')}. Indique cada uma em \`columns\` ou dê o valor em \`values\`.`,
    ],
    noColumnOrValue: ({ name, headings, example }) => [
      `Não foi encontrada coluna para ${name}.`,
      `Indique-a em \`columns\` ou dê um valor, como em \`values: {${name}: ${example}}\`. Os cabeçalhos são: ${headings}.`,
    ],
    noColumn: ({ name, headings }) => [
      `Não foi encontrada coluna para ${name}.`,
      `Indique-a em \`columns\`. Os cabeçalhos são: ${headings}.`,
    ],
    noStatus: ({ headings }) => [
      'Nenhuma coluna ou nome indica a situação.',
      `Defina \`status\` ou indique a coluna em \`columns\`. Os cabeçalhos são: ${headings}.`,
    ],
    twoColumns: ({ name, headings }) => [
      `Mais de uma coluna pode ser ${name}: ${headings}.`,
      'Escolha uma em `columns` ou liste-as ali, para ler a primeira preenchida.',
    ],
    noSuchHeading: ({ heading, name, headings }) => [
      `O cabeçalho "${heading}", indicado para ${name}, não foi encontrado.`,
      `Os cabeçalhos são: ${headings}.`,
    ],
    statusAgainstName: () => [
      'O nome e os benefícios são de assistidos, mas esta coluna os chama de ativos.',
      'Defina `status` e `columns: {status: null}` ou, se a coluna estiver certa, indique-a em `columns`.',
    ],
    memberAboveHeadings: () => [
      'Esta linha parece um participante, mas está acima do cabeçalho.',
      'Mova-a para baixo dele ou remova-a.',
    ],
    otherPeriod: ({ perYear }) => [
      `O cabeçalho indica um período que não condiz com ${perYear} valores por ano.`,
      'Confira `payments.per_year`.',
    ],
    absentText: ({ name }) => [
      `Não há coluna para "${name}", que fica vazio nas fórmulas para estes participantes.`,
      'Indique-a em `columns`.',
    ],
    spanishPensioner: () => [
      '"Pensionista" é lido como beneficiário de pensão, mas em espanhol pode ser aposentado.',
      'Diga qual com `status` ou `codes.status`.',
    ],
  },
);
