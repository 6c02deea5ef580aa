import { translated } from '../../../../src/language.js';
import { ACTUARIAL_TERMS } from '../../../../src/model/terms.js';

/** The profession's terms, which several sheets share. */
export const TERMS = translated(
  {
    ...ACTUARIAL_TERMS.en,
    status: {
      active: 'Active',
      deferred: 'Deferred',
      retired: 'Retired',
      disabled: 'Disabled',
      beneficiary: 'Beneficiary',
    },
    statuses: {
      active: 'Actives',
      deferred: 'Deferred members',
      retired: 'Retired members',
      disabled: 'Disabled members',
      beneficiary: 'Beneficiaries',
    },
    sexes: { F: 'Women', M: 'Men' },
    heading: { status: 'Status', sex: 'Sex', age: 'Age', ageBand: 'Age band', service: 'Service', year: 'Year' },
    members: 'Members',
    inactives: 'Inactives',
    averageAge: 'Average age',
    total: 'Total',
    salaries: 'Pay',
    benefits: 'Benefits',
    contributions: 'Contributions',
    valuationAt: (date: string) => `Actuarial valuation at ${date}`,
  },
  {
    ...ACTUARIAL_TERMS['pt-BR'],
    status: {
      active: 'Ativo',
      deferred: 'Diferido',
      retired: 'Aposentado',
      disabled: 'Inválido',
      beneficiary: 'Pensionista',
    },
    statuses: {
      active: 'Ativos',
      deferred: 'Diferidos',
      retired: 'Aposentados',
      disabled: 'Aposentados por invalidez',
      beneficiary: 'Pensionistas',
    },
    sexes: { F: 'Mulheres', M: 'Homens' },
    heading: {
      status: 'Situação',
      sex: 'Sexo',
      age: 'Idade',
      ageBand: 'Faixa etária',
      service: 'Tempo de serviço',
      year: 'Ano',
    },
    members: 'Participantes',
    inactives: 'Inativos',
    averageAge: 'Idade média',
    total: 'Total',
    salaries: 'Salários',
    benefits: 'Benefícios',
    contributions: 'Contribuições',
    valuationAt: (date) => `Avaliação atuarial em ${date}`,
  },
);
