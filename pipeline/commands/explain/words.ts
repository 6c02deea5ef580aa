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

    discountedFrom: 'Payments are discounted from',
    point: {
      payment: 'their own dates',
      'year-start': 'the start of their year',
      'mid-year': 'the middle of their year',
      'year-end': 'the end of their year',
    },
    dateIs: (date: string, time: string) => `${date} (time ${time})`,
    factor: (name: string, rate: string) =>
      `${name}(A): the value at the exit of 1 a year for life from age A, at ${rate}, on its own mortality.`,
    lookup: {
      step: (name: string) => `${name}(…): a lookup table, in steps.`,
      linear: (name: string) => `${name}(…): a lookup table, linear between its keys.`,
    },
    children: 'Dependent children',
    assumedChildren: 'Assumed children',
    bornAt: (ages: string, limit: number) => `born at the member's ages ${ages}; dependants until age ${limit}`,
    childrenAre: (ages: string, limit: number, assumed: boolean) =>
      `aged ${ages} today, ${assumed ? 'assumed' : 'on the roster'}; until age ${limit}`,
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
    survivalNote: {
      start: 'A spouse is followed from the start of the pension.',
      exit: 'A spouse is followed from today.',
    },
    alive: 'Chance alive',
    spouseAge: "Spouse's age",
    spouseQ: "Spouse's q",
    spouseAlive: 'Spouse alive',
    payments: 'Expected payments',
    paymentsNote: {
      ownDate: 'Each instalment is discounted from its own date. The discount shown is to the start of the year.',
      onePoint: "All of a year's payments have the discount shown.",
    },
    payee: {
      to_member: 'To the member',
      to_spouse: 'To the spouse',
      to_children: 'To children alone',
      guaranteed: 'Under the guarantee',
      death_grant: 'Death grant',
    },

    figures: 'The figures in members.csv',
    column: 'Column',
    reserveNote: 'Provision = PVFB − PVFC.',
    countNote: (count: string) => `The steps above are for one person. These figures are for the row's ${count}.`,
    written: (path: string) => `The workbook is ${path}.`,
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

    discountedFrom: 'Pagamentos descontados',
    point: {
      payment: 'das suas próprias datas',
      'year-start': 'do início do seu ano',
      'mid-year': 'do meio do seu ano',
      'year-end': 'do fim do seu ano',
    },
    dateIs: (date, time) => `${date} (momento ${time})`,
    factor: (name, rate) =>
      `${name}(A): o valor, na saída, de 1 por ano, vitalício desde a idade A, a ${rate}, com mortalidade própria.`,
    lookup: {
      step: (name) => `${name}(…): tabela de consulta, em degraus.`,
      linear: (name) => `${name}(…): tabela de consulta, linear entre as chaves.`,
    },
    children: 'Filhos dependentes',
    assumedChildren: 'Filhos da família padrão',
    bornAt: (ages, limit) => `nascidos nas idades ${ages} do participante; dependentes até os ${limit} anos`,
    childrenAre: (ages, limit, assumed) =>
      `${ages} anos hoje, ${assumed ? 'família padrão' : 'do cadastro'}; até os ${limit} anos`,
    discount: 'Desconto',

    mortality: 'Mortalidade',
    life: { healthy: 'Válido', disabled: 'Inválido', spouse: 'Cônjuge' },
    noRows: 'Não se aplica em nenhum ano deste participante.',
    startAge: 'Idade de início',
    endAge: 'Idade de término',
    spouse: 'Cônjuge',
    spouseIs: (sex, age, assumed) => `${sex}, ${age}, ${assumed ? 'família padrão' : 'do cadastro'}`,
    survival: 'Sobrevivência',
    survivalNote: {
      start: 'O cônjuge é acompanhado a partir do início da renda.',
      exit: 'O cônjuge é acompanhado a partir de hoje.',
    },
    alive: 'Prob. de estar vivo',
    spouseAge: 'Idade do cônjuge',
    spouseQ: 'q do cônjuge',
    spouseAlive: 'Cônjuge vivo',
    payments: 'Pagamentos esperados',
    paymentsNote: {
      ownDate: 'Cada parcela é descontada da sua própria data. O desconto exibido é o do início do ano.',
      onePoint: 'Todos os pagamentos de um ano têm o desconto exibido.',
    },
    payee: {
      to_member: 'Ao participante',
      to_spouse: 'Ao cônjuge',
      to_children: 'Só aos filhos',
      guaranteed: 'Pela garantia',
      death_grant: 'Pecúlio por morte',
    },

    figures: 'Os valores de members.csv',
    column: 'Coluna',
    reserveNote: 'Provisão matemática = VABF − VACF.',
    countNote: (count) => `Os passos acima são de uma pessoa. Estes valores são das ${count} da linha.`,
    written: (path) => `A planilha está em ${path}.`,
  },
);
