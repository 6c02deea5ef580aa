import { translated } from '../../src/language.js';

type Names = { names: string[] };

/** Faults in the section `forecast`, and in its funding policies. */
export const FORECAST = translated(
  {
    noSection: () => ['The config has no section forecast.', 'Add one, such as forecast: { years: 30 }.'],
    noSuchFile: () => ['There is no such file.', "Check the path, which starts from the config's folder."],
    needsAssets: () => [
      "It needs the fund's assets.",
      'Give assets, or remove this key to project the liabilities alone.',
    ],
    methodNotValued: ({ method }: { method: string }) => [
      'The config does not value this method.',
      `Add ${method} to methods.`,
    ],
    needsEntryAge: () => [
      "The single rate needs future members' service cost, which is the entry-age normal cost.",
      'Add ean-percent to methods.',
    ],
    twoRules: () => [
      'A policy pays either a fixed share of pay, or the cost under a method.',
      'Remove share_of_pay, or both method and amortisation. For a least share, use floor.',
    ],
    replacesWhat: ({ names }: Names) => [
      "The policy does not say which of the plan's contributions stop.",
      `List them in replaces, from ${names.join(', ')}, or write replaces: [] if all go on.`,
    ],
    noSuchContribution: ({ names }: Names) => [
      'The plan has no such contribution.',
      names.length > 0 ? `It has ${names.join(', ')}.` : 'It has none, so remove replaces.',
    ],
    nothingToLimit: () => [
      'It limits a cost, and the policy pays none.',
      'Add method or amortisation, or remove this key.',
    ],
    floorOverCap: () => ['The floor is above the cap.', 'Lower the floor, or raise the cap.'],
    aggregateHasNoDeficit: () => [
      'The aggregate method has no deficit to amortise.',
      'Remove amortisation, or choose another method.',
    ],
    onlyLayered: () => ['It applies only to layers.', 'Write period: layered, or remove this key.'],
    tooManyDeferred: ({ most }: { most: number }) => [
      `Only the last ${most} years can have anything left to recognise.`,
      'Shorten the list, or smooth over more years.',
    ],
    noPayroll: () => [
      'The fund has no payroll, so a share of it pays nothing.',
      'Use an amortisation with a rate of growth, and no cap.',
    ],
    tooLarge: ({ column, year, limit }: { column: string; year: number; limit: number }) => [
      `In ${year}, ${column} comes to more than can be held to the cent (${limit.toExponential()}).`,
      'Check the rates of growth and of return, or forecast fewer years.',
    ],
  },
  {
    noSection: () => ['A configuração não tem a seção `forecast`.', 'Inclua uma, como `forecast: { years: 30 }`.'],
    noSuchFile: () => ['Este arquivo não existe.', 'Confira o caminho, que parte da pasta da configuração.'],
    needsAssets: () => [
      'Depende do patrimônio do plano.',
      'Informe `assets`, ou retire esta chave para projetar só os passivos.',
    ],
    methodNotValued: ({ method }) => ['A configuração não avalia este método.', `Inclua ${method} em \`methods\`.`],
    needsEntryAge: () => [
      'A taxa única depende do custo do serviço dos futuros participantes, que é o custo normal por idade de entrada.',
      'Inclua `ean-percent` em `methods`.',
    ],
    twoRules: () => [
      'Uma política paga um percentual fixo da folha, ou então o custo por um método.',
      'Retire `share_of_pay`, ou então `method` e `amortisation`. Para um percentual mínimo, use `floor`.',
    ],
    replacesWhat: ({ names }) => [
      'A política não diz quais contribuições do plano cessam.',
      `Liste-as em \`replaces\`, dentre ${names.join(', ')}, ou escreva \`replaces: []\` se todas continuam.`,
    ],
    noSuchContribution: ({ names }) => [
      'O plano não tem esta contribuição.',
      names.length > 0 ? `Ele tem ${names.join(', ')}.` : 'Ele não tem nenhuma; retire `replaces`.',
    ],
    nothingToLimit: () => [
      'Limita um custo, e a política não paga nenhum.',
      'Inclua `method` ou `amortisation`, ou retire esta chave.',
    ],
    floorOverCap: () => ['O piso está acima do teto.', 'Reduza o piso, ou aumente o teto.'],
    aggregateHasNoDeficit: () => [
      'O método agregado não tem déficit a amortizar.',
      'Retire `amortisation`, ou escolha outro método.',
    ],
    onlyLayered: () => ['Só se aplica à amortização em camadas.', 'Escreva `period: layered`, ou retire esta chave.'],
    tooManyDeferred: ({ most }) => [
      `Só os últimos ${most} anos podem ter algo a reconhecer.`,
      'Encurte a lista, ou suavize em mais anos.',
    ],
    noPayroll: () => [
      'O plano não tem folha salarial, e um percentual dela não paga nada.',
      'Use uma amortização com taxa de crescimento, e sem teto.',
    ],
    tooLarge: ({ column, year, limit }) => [
      `Em ${year}, o valor de ${column} é grande demais para ter precisão de centavos (${limit.toExponential()}).`,
      'Confira as taxas de crescimento e de rentabilidade, ou projete menos anos.',
    ],
  },
);
