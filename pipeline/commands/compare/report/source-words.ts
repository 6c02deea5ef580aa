import type { Source } from '../../../../src/gain-loss/sources.js';
import { translated } from '../../../../src/language.js';

type Described = Record<Source, [label: string, meaning: string]>;

/** The sources of gain and loss, and what each means. */
export const SOURCE_WORDS = translated(
  {
    sheet: 'Sources',
    title: 'Losses and gains by source',
    source: 'Source',
    loss: 'Loss or gain (−)',
    meaning: 'What it measures',
    chart: 'Losses and gains (−) by source',
    path: 'The movement in brief',
    described: {
      salary: ['Salaries', 'Pay of those who stayed active, against the pay assumed.'],
      accounts: ['Accounts', 'Balances of those who stayed active, against the credits and interest assumed.'],
      pension_increases: ['Pension increases', 'Pensions of those who lived on, against the indexation assumed.'],
      recalculation: [
        'Amounts worked out anew',
        'Floors, death grants and contributions on a pension that do not rise in step with it.',
      ],
      retirement: ['Retirement', 'Retirements and the pensions granted, against those assumed.'],
      withdrawal: ['Withdrawal', 'Leavers and their deferred pensions, against those assumed.'],
      disability: ['Disability', 'New disability pensions, against those assumed.'],
      death: ['Death in service', "Deaths of actives and their survivors' pensions, against those assumed."],
      inactive_mortality: [
        'Mortality of inactives',
        'Deaths of pensioners, deferred members and spouses, against those assumed.',
      ],
      new_entrants: ['New entrants', 'The liability of actives who joined in the period.'],
      data_changes: [
        'Data changes',
        'Corrected dates, sex, service and other columns; rows left out; pensioners who appeared.',
      ],
      part_year: ['Part year', 'The rounding of ages, service and terms, between dates that are not anniversaries.'],
      after_amendment: [
        'Experience on the amendment',
        'What the amendment is worth for the closing roster, against what was expected of it.',
      ],
      demographic_assumptions: [
        'Demographic assumptions',
        'Changes of mortality, decrements, family and the age rule.',
      ],
      financial_assumptions: [
        'Financial assumptions',
        'Changes of discount rate, pay growth, indexation and capacity factor.',
      ],
      plan_changes: ['Plan changes', 'Changes of benefits, eligibility, contributions and the payments in a year.'],
      method_changes: [
        'Changes of method',
        "The same members and basis, under the later run's method_version, payment pattern, attribution and financing.",
      ],
      unexplained: ['Unexplained', 'What the sources leave of the closing figure.'],
    } as Described,
  },
  {
    sheet: 'Origens',
    title: 'Perdas e ganhos por origem',
    source: 'Origem',
    loss: 'Perda ou ganho (−)',
    meaning: 'O que mede',
    chart: 'Perdas e ganhos (−) por origem',
    path: 'A movimentação em resumo',
    described: {
      salary: ['Salários', 'Salários de quem continuou ativo, contra os projetados.'],
      accounts: ['Contas', 'Saldos de quem continuou ativo, contra os créditos e juros projetados.'],
      pension_increases: ['Reajuste de benefícios', 'Benefícios de quem sobreviveu, contra o reajuste projetado.'],
      recalculation: [
        'Valores recalculados',
        'Pisos, pecúlios e contribuições sobre o benefício que não acompanham o seu reajuste.',
      ],
      retirement: ['Aposentadoria', 'Aposentadorias e benefícios concedidos, contra os esperados.'],
      withdrawal: ['Rotatividade', 'Desligamentos e benefícios diferidos, contra os esperados.'],
      disability: ['Invalidez', 'Novas aposentadorias por invalidez, contra as esperadas.'],
      death: ['Morte de ativos', 'Mortes de ativos e pensões que deixaram, contra as esperadas.'],
      inactive_mortality: [
        'Mortalidade de inativos',
        'Mortes de assistidos, diferidos e cônjuges, contra as esperadas.',
      ],
      new_entrants: ['Novos entrados', 'O passivo dos ativos que entraram no período.'],
      data_changes: [
        'Alterações cadastrais',
        'Correção de datas, sexo, tempo e outras colunas; linhas não avaliadas; inativos que surgiram.',
      ],
      part_year: [
        'Fração de ano',
        'Arredondamento de idades, tempos e prazos, entre datas que não distam anos inteiros.',
      ],
      after_amendment: [
        'Experiência sobre a alteração',
        'O valor da alteração do plano no cadastro final, contra o que dela se esperava.',
      ],
      demographic_assumptions: [
        'Hipóteses demográficas',
        'Mudança de mortalidade, decrementos, família e regra de idade.',
      ],
      financial_assumptions: [
        'Hipóteses financeiras',
        'Mudança de juros, crescimento salarial, reajuste e fator de capacidade.',
      ],
      plan_changes: [
        'Alterações do plano',
        'Mudança de benefícios, elegibilidade, contribuições e número de pagamentos no ano.',
      ],
      method_changes: [
        'Mudanças de método',
        'Os mesmos participantes e bases, com a method_version, a forma de pagamento, a atribuição e o regime da avaliação final.',
      ],
      unexplained: ['Não explicado', 'O que as origens deixam por explicar do valor final.'],
    },
  },
);
