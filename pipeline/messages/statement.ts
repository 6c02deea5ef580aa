import { translated, type Language } from '../../src/language.js';
import type { Gap } from '../../src/statement/fault.js';
import { showNumber } from './show-number.js';

/** Both amounts, and the difference. */
const shown = (language: Language, { stated, found }: Gap): string[] =>
  [stated, found, Math.abs(stated - found)].map((amount) => showNumber(language, amount, 2));

const gap =
  (language: Language, words: (stated: string, found: string, difference: string) => string[]) =>
  (details: Gap): string[] => {
    const [stated, found, difference] = shown(language, details);
    return words(stated, found, difference);
  };

/** Amounts of a period that cannot tie, and faults in the payments of a list of exits. */
export const STATEMENT = translated(
  {
    groupsDiffer: gap('en', (stated, found, by) => [
      `The plan has ${stated}, and the groups add up to ${found}: they differ by ${by}.`,
      "Correct one, or leave out one group's figure, and it is given the rest.",
    ]),
    leaversDiffer: gap('en', (stated, found, by) => [
      `This comes to ${stated}, and with the file of exits the payments come to ${found}: they differ by ${by}.`,
      'It must include what those leavers were paid. Correct it or the file.',
    ]),
    unfunded: gap('en', (stated, found, by) => [
      `The plan has no assets, so the employer paid ${found}, and not ${stated}: they differ by ${by}.`,
      'Give both runs their assets, correct benefits_paid, or remove this key.',
    ]),
    transfersDiffer: gap('en', (_, found) => [
      `The groups' assets_transferred add up to ${found}, and not to 0.`,
      'What one group receives, another gives: write that as a negative amount.',
    ]),
    openingDiffers: gap('en', (stated, found, by) => [
      `It opens at ${stated}, and the earlier run closed at ${found}: they differ by ${by}.`,
      "Correct one, or leave out opening, and the earlier run's is used.",
    ]),
    assetsGone: ({ opening }: { opening: number }) => [
      `The earlier run has assets of ${showNumber('en', opening, 2)}, and this one has none.`,
      'Give the closing assets, even if they are 0.',
    ],
    noPrice: ({ id }: { id: string }) => [
      `Member ${id} was settled, and nothing gives the price.`,
      'Give it in the column paid of the file of exits, or give the total as statement.settlements.',
    ],
    notSettled: ({ id }: { id: string }) => [
      `Member ${id} is said to have been settled, but is still on the later roster, or was not valued in the earlier run.`,
      'Remove one of the rows. For a partial settlement, give its amount and obligation in statement.settlements.',
    ],
    outsidePeriod: ({ from, to }: { from: string; to: string }) => [
      `This date is not in the period from ${from} to ${to}.`,
      'Correct it, or compare the runs that open and close its period.',
    ],
    unknownGroup: ({ known }: { known: string[] }) => [
      'Neither roster has this group.',
      known.length > 0
        ? `Use one of: ${known.join(', ')}.`
        : 'Name the roster column that tells the groups apart, as in groups: [sponsor].',
    ],
    repeatedGroup: () => ['This group is given twice.', 'Keep one.'],
    notAmount: () => ['This is not an amount paid.', 'Write a number from 0, with its cents, such as 1500.00.'],
    notDate: () => ['This is not a date that can be read one way only.', 'Write it as YYYY-MM-DD.'],
    paidTwice: () => ['An earlier row gives what this member was paid.', 'Give the whole amount on one row.'],
  },
  {
    groupsDiffer: gap('pt-BR', (stated, found, by) => [
      `O plano tem ${stated}, e os grupos somam ${found}: a diferença é de ${by}.`,
      'Corrija um dos valores, ou omita o de um grupo, que ficará com o restante.',
    ]),
    leaversDiffer: gap('pt-BR', (stated, found, by) => [
      `O total é ${stated}, e com o arquivo de saídas os pagamentos somam ${found}: a diferença é de ${by}.`,
      'Ele deve incluir o que foi pago a quem saiu. Corrija-o, ou corrija o arquivo.',
    ]),
    unfunded: gap('pt-BR', (stated, found, by) => [
      `O plano não tem ativos; logo, a patrocinadora pagou ${found}, e não ${stated}: a diferença é de ${by}.`,
      'Informe `assets` nas duas avaliações, corrija `benefits_paid`, ou remova esta chave.',
    ]),
    transfersDiffer: gap('pt-BR', (_, found) => [
      `Os valores de \`assets_transferred\` somam ${found}, e não 0.`,
      'O que um grupo recebe, outro cede: informe-o com sinal negativo.',
    ]),
    openingDiffers: gap('pt-BR', (stated, found, by) => [
      `O valor inicial é ${stated}, e a avaliação anterior fechou em ${found}: a diferença é de ${by}.`,
      'Corrija um deles, ou omita `opening`, e valerá o da avaliação anterior.',
    ]),
    assetsGone: ({ opening }) => [
      `A avaliação anterior tem ativos de ${showNumber('pt-BR', opening, 2)}, e esta não os informa.`,
      'Informe `assets` no fim do período, ainda que seja 0.',
    ],
    noPrice: ({ id }) => [
      `A obrigação com o participante ${id} foi liquidada, e falta o preço.`,
      'Informe-o na coluna valor pago do arquivo de saídas, ou informe o total em `statement.settlements`.',
    ],
    notSettled: ({ id }) => [
      `O participante ${id} consta como liquidado, mas continua no cadastro mais recente, ou não foi avaliado no anterior.`,
      'Remova uma das linhas. Em uma liquidação parcial, informe `amount` e `obligation` em `statement.settlements`.',
    ],
    outsidePeriod: ({ from, to }) => [
      `Esta data está fora do período de ${from} a ${to}.`,
      'Corrija-a, ou compare as avaliações que abrem e fecham o seu período.',
    ],
    unknownGroup: ({ known }) => [
      'Nenhum dos cadastros tem este grupo.',
      known.length > 0
        ? `Use um destes: ${known.join(', ')}.`
        : 'Indique a coluna do cadastro que distingue os grupos, como em `groups: [patrocinadora]`.',
    ],
    repeatedGroup: () => ['Este grupo aparece duas vezes.', 'Mantenha uma.'],
    notAmount: () => ['Não é um valor pago.', 'Escreva um número a partir de 0, com os centavos, como 1500,00.'],
    notDate: () => ['Não é uma data que se leia de um só modo.', 'Escreva-a como AAAA-MM-DD.'],
    paidTwice: () => [
      'Uma linha anterior informa o valor pago a este participante.',
      'Informe o total em uma só linha.',
    ],
  },
);
