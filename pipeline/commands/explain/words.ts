import { translated } from '../../../src/language.js';

/** What the terminal says, and the workbook where it says the same. */
export const WORDS = translated(
  {
    member: (id: string) => `Member ${id}`,
    scenario: (name: string) => `Scenario ${name}`,
    row: 'Roster row',
    count: 'Members in the row',
    salary: 'Salary',
    benefit: 'Benefit',
    service: 'Service',
    discountRate: 'Discount rate',
    curve: 'Spot rates by term',

    discount: 'Discount',

    mortality: 'Mortality',
    life: { healthy: 'Healthy', disabled: 'Disabled', spouse: 'Spouse' },
    noRows: 'It applies in no year of this member.',
    startAge: 'Starts at age',
    endAge: 'Ends at age',
    spouse: 'Spouse',
    spouseIs: (sex: string, age: number, assumed: boolean) =>
      `${sex}, ${age}, ${assumed ? 'assumed' : 'on the roster'}`,
    survival: 'Survival',
    survivalNote: 'A spouse is followed from the start of the pension.',
    alive: 'Chance alive',
    spouseAge: "Spouse's age",
    spouseQ: "Spouse's q",
    spouseAlive: 'Spouse alive',
    payments: 'Expected payments',
    paymentsNote: 'Each instalment is discounted from its own date. The discount shown is to the start of the year.',
    toMember: 'To the member',
    toSpouse: 'To the spouse',

    figures: 'The figures in members.csv',
    column: 'Column',
    reserveNote: 'Provision = PVFB − PVFC.',
    countNote: (count: string) => `The steps above are for one person. These figures are for the row's ${count}.`,
    written: (path: string) => `The workbook is ${path}.`,
    othersRejected: (rows: number) => `Invalid rows of other members: ${rows}. lastro check lists them.`,
    otherVersion: (version: string) =>
      `The run was made by Lastro ${version}. lastro verify tells whether this version gives the same figures.`,
    workbookDiffers: (path: string) =>
      `The formulas of ${path} do not give Lastro's figures; its first sheet shows which. Look for a comparison or a floor that falls exactly on its limit, where a spreadsheet rounds to 15 digits.`,
  },
  {
    member: (id) => `Participante ${id}`,
    scenario: (name) => `Cenário ${name}`,
    row: 'Linha do cadastro',
    count: 'Participantes na linha',
    salary: 'Salário',
    benefit: 'Benefício',
    service: 'Tempo de serviço',
    discountRate: 'Taxa de juros',
    curve: 'Taxas à vista por prazo',

    discount: 'Desconto',

    mortality: 'Mortalidade',
    life: { healthy: 'Válido', disabled: 'Inválido', spouse: 'Cônjuge' },
    noRows: 'Não se aplica em nenhum ano deste participante.',
    startAge: 'Idade de início',
    endAge: 'Idade de término',
    spouse: 'Cônjuge',
    spouseIs: (sex, age, assumed) => `${sex}, ${age}, ${assumed ? 'família padrão' : 'do cadastro'}`,
    survival: 'Sobrevivência',
    survivalNote: 'O cônjuge é acompanhado a partir do início da renda.',
    alive: 'Prob. de estar vivo',
    spouseAge: 'Idade do cônjuge',
    spouseQ: 'q do cônjuge',
    spouseAlive: 'Cônjuge vivo',
    payments: 'Pagamentos esperados',
    paymentsNote: 'Cada parcela é descontada da sua própria data. O desconto exibido é o do início do ano.',
    toMember: 'Ao participante',
    toSpouse: 'Ao cônjuge',

    figures: 'Os valores de members.csv',
    column: 'Coluna',
    reserveNote: 'Provisão matemática = VABF − VACF.',
    countNote: (count) => `Os passos acima são de uma pessoa. Estes valores são das ${count} da linha.`,
    written: (path) => `A planilha está em ${path}.`,
    othersRejected: (rows) => `Linhas inválidas de outros participantes: ${rows}. Use lastro check para ver a lista.`,
    otherVersion: (version) =>
      `A avaliação foi feita pelo Lastro ${version}. lastro verify diz se esta versão chega aos mesmos valores.`,
    workbookDiffers: (path) =>
      `As fórmulas de ${path} não chegam aos valores do Lastro; a primeira aba mostra quais. Procure uma comparação ou um floor que caia exatamente no limite, onde a planilha arredonda a 15 dígitos.`,
  },
);
