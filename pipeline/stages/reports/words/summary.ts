import { translated } from '../../../../src/language.js';

export const SUMMARY = translated(
  {
    sheet: 'Summary',
    leftOut: (rejected: string, read: string) =>
      `Incomplete: ${rejected} of the ${read} roster rows could not be valued, and no figure here includes them. See rejected.csv.`,
    warnings: (count: string, sheet: string) => `Warnings to review: ${count}. See the sheet "${sheet}".`,
    provisions: 'Provisions',
    granted: 'Benefits granted',
    toBeGranted: 'Benefits to be granted',
    shortSides: ['Granted', 'To be granted'],
    less: 'Less: ',
    provisionsNote:
      'Benefits granted are those of retired and disabled members and of beneficiaries. Benefits to be granted are those of active and deferred members.',
    negativeNote: 'A negative provision means that future contributions are worth more than future benefits.',
    terminal: 'Terminal funding',
    terminalShare: "As a share of the first year's pay",
    terminalNote: (names: string) =>
      `Benefits funded when they start: ${names}. The cost is the present value of those expected to be awarded in the first year. They are in no other figure or cash flow.`,
    terminalCaution: "The plan's contribution rates should leave this cost out, or the provision is too low.",
    methods: 'Funding methods',
    method: 'Method',
    shareOfPay: '% of pay',
    methodsNote:
      "Each method's liability includes the whole value of the benefits granted, and of deferred ones. Unlike the provision, it does not deduct the plan's contributions.",
    aggregateNote:
      'The aggregate method takes the assets as its liability, and spreads over future pay what they and the contributions on pensions do not cover.',
    funding: 'Funding position',
    against: 'Measured against',
    obligation: 'Liability',
    assets: 'Assets',
    surplus: 'Surplus or deficit',
    fundedRatio: 'Funded ratio',
    amortisation: 'Yearly amortisation',
    amortisationYears: 'Years over which a deficit is amortised',
    amortisationNote: 'The amortisation is a level payment at the end of each year, at the discount rate.',
    verdict: (ratio: string, amount: string, isDeficit: boolean) =>
      `The assets cover ${ratio} of the provision, which leaves a ${isDeficit ? 'deficit' : 'surplus'} of ${amount}.`,
    measures: 'Other measures',
    discountRate: 'Discount rate',
    equivalentRate: 'Single rate equivalent to the curve',
    duration: 'Duration of all benefits, in years',
    pucDuration: 'Duration of accrued benefits (PUC), in years',
    firstYearPay: "Present value of the first year's pay",
    pvSalaries: 'Present value of all future pay',
    contributionRate: 'Contributions on pay, as a share of future pay',
    chart: 'Expected benefits and contributions by year',
    glossary: 'Glossary',
    meanings: [
      [
        'Present value',
        "What future payments are worth at the valuation date, allowing for interest and for each one's chance of being made.",
      ],
      [
        'Future benefits (PVFB)',
        'The present value of all that the plan expects to pay to its present members and their survivors.',
      ],
      [
        'Future contributions (PVFC)',
        'The present value of the contributions that the plan expects to receive for them.',
      ],
      ['Provision', 'Future benefits less future contributions: what the plan should hold today.'],
      ['Accrued liability', 'The part of future benefits that a funding method assigns to service already given.'],
      [
        'Normal cost',
        "The part that the method assigns to the coming year. As a share of pay, it is divided by the present value of that year's pay.",
      ],
      [
        'Funded ratio',
        'The assets divided by the liability. Below 100% there is a deficit, which is shown with a minus sign.',
      ],
      [
        'Duration',
        'The average time until benefits are paid, weighted by present value. The longer it is, the more the discount rate matters.',
      ],
    ],
    methodVersion: (version: number) => `Method version ${version}.`,
    colophon: (version: string) =>
      `Calculated by Lastro ${version}. Amounts are in the roster's currency. Totals are added before rounding, so they may differ by cents from the sum of the figures shown.`,
  },
  {
    sheet: 'Resumo',
    leftOut: (rejected, read) =>
      `Avaliação incompleta: os valores não incluem as linhas rejeitadas do cadastro (${rejected} de ${read}). Veja rejected.csv.`,
    warnings: (count, sheet) => `Avisos a examinar: ${count}. Veja a aba "${sheet}".`,
    provisions: 'Provisões matemáticas',
    granted: 'Benefícios concedidos (PMBC)',
    toBeGranted: 'Benefícios a conceder (PMBaC)',
    shortSides: ['PMBC', 'PMBaC'],
    less: '(−) ',
    provisionsNote:
      'A PMBC abrange aposentados, inválidos e pensionistas. A PMBaC abrange os participantes ativos e os que têm benefício diferido.',
    negativeNote: 'Uma provisão negativa indica que as contribuições futuras valem mais que os benefícios futuros.',
    terminal: 'Repartição de capitais de cobertura',
    terminalShare: 'Em % da folha do primeiro ano',
    terminalNote: (names) =>
      `Benefícios financiados na concessão: ${names}. O custo é o valor atual dos que se espera conceder no primeiro ano. Eles não entram em nenhum outro valor nem no fluxo.`,
    terminalCaution: 'As alíquotas de contribuição do plano devem excluir este custo, ou a provisão fica subestimada.',
    methods: 'Métodos de financiamento',
    method: 'Método',
    shareOfPay: '% da folha',
    methodsNote:
      'O passivo de cada método inclui todo o VABF dos benefícios concedidos e dos diferidos. Ao contrário da provisão matemática, não deduz as contribuições do plano.',
    aggregateNote:
      'O método agregado toma o patrimônio como passivo e distribui pelos salários futuros o que ele e as contribuições sobre benefícios não cobrem.',
    funding: 'Resultado atuarial',
    against: 'Em relação a',
    obligation: 'Passivo',
    assets: 'Patrimônio de cobertura',
    surplus: 'Superávit ou déficit',
    fundedRatio: 'Índice de cobertura',
    amortisation: 'Amortização anual',
    amortisationYears: 'Prazo de amortização do déficit, em anos',
    amortisationNote: 'A amortização é uma prestação constante, paga ao fim de cada ano, à taxa de juros atuarial.',
    verdict: (ratio, amount, isDeficit) =>
      `O patrimônio cobre ${ratio} da provisão matemática, com ${isDeficit ? 'déficit' : 'superávit'} de ${amount}.`,
    measures: 'Outros indicadores',
    discountRate: 'Taxa de juros atuarial',
    equivalentRate: 'Taxa única equivalente à curva',
    duration: 'Duração do passivo, em anos',
    pucDuration: 'Duração do serviço passado (PUC), em anos',
    firstYearPay: 'Valor atual da folha do primeiro ano',
    pvSalaries: 'Valor atual dos salários futuros (VASF)',
    contributionRate: 'Contribuições sobre salários, em % do VASF',
    chart: 'Benefícios e contribuições esperados por ano',
    glossary: 'Glossário',
    meanings: [
      [
        'Valor atual',
        'Quanto valem pagamentos futuros na data da avaliação, considerados os juros e a probabilidade de cada um ocorrer.',
      ],
      [
        'VABF',
        'Valor atual dos benefícios futuros: tudo o que o plano espera pagar aos participantes atuais e a seus dependentes.',
      ],
      ['VACF', 'Valor atual das contribuições futuras que o plano espera receber por esses participantes.'],
      [
        'PMBC e PMBaC',
        'Provisões matemáticas de benefícios concedidos e a conceder. Cada uma é o VABF menos o VACF: o que o plano deveria ter hoje.',
      ],
      ['Passivo atuarial', 'A parte do VABF que um método de financiamento atribui ao serviço já prestado.'],
      [
        'Custo normal',
        'A parte que o método atribui ao próximo ano. Em % da folha, é dividido pelo valor atual dos salários desse ano.',
      ],
      [
        'Índice de cobertura',
        'O patrimônio dividido pelo passivo. Abaixo de 100% há déficit, mostrado com sinal negativo.',
      ],
      [
        'Duração',
        'O prazo médio dos pagamentos de benefícios, ponderado pelo valor atual. Quanto maior, mais pesa a taxa de juros.',
      ],
    ],
    methodVersion: (version) => `Versão ${version} do método.`,
    colophon: (version) =>
      `Calculado pelo Lastro ${version}. Valores na moeda do cadastro. Os totais são somados antes do arredondamento e podem diferir em centavos da soma das parcelas exibidas.`,
  },
);
