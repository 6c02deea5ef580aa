import { untranslated } from '../../../../src/language.js';

const formula = (text, value) => ({
  key: 'key',
  text,
  expression: value === undefined ? { kind: 'variable', name: 'age' } : { kind: 'number', value },
});
const constant = (value) => ({ kind: 'formula', formula: formula(String(value), value) });
const table = (name, adjustments = {}, rates = Array.from({ length: 100 }, (_, age) => (age + 1) / 100)) => ({
  kind: 'table',
  key: 'key',
  role: 'mortality',
  adjustments,
  table: { shape: 'aggregate', name, firstAge: 55, rates },
});
const causes = (death, disability, withdrawal, retirement) => ({ death, disability, withdrawal, retirement });

const BASIS = {
  methodVersion: 2,
  firstYear: 2026,
  ages: 'nearest-birthday',
  economy: {
    discountRate: 0.04125,
    discountAt: 'payment',
    salaryGrowth: constant(0.015),
    indexation: 0,
    capacityFactor: 0.98,
  },
  payments: { perYear: 13, frequency: 12, timing: 'due', method: 'exact' },
  mortality: {
    healthy: { kind: 'by-sex', F: table('at-2000-female'), M: table('at-2000-male', { shift: -2, scale: 0.9 }) },
    disabled: table('winklevoss'),
    spouse: table('at-83'),
  },
  decrements: {
    rates: causes(
      table('at-49'),
      constant(0),
      { kind: 'formula', formula: formula('if(age <= 50, 0.02, 0)') },
      {
        kind: 'when',
        rate: table('ages', {}, [0.1, 0.03, 0.03, 0.03, 0, ...Array(70).fill(1)]),
        when: formula('service >= 10'),
      },
    ),
    conversion: 'udd',
    exitTiming: 'mid-year',
    retirementTiming: 'start-of-year',
    finalAge: 75,
  },
  family: { married: constant(0.85), marriedAt: 'start', children: [], ageGap: 3, unknownSpouse: 'assumed' },
  plan: {
    definitions: [{ ...formula('0.02 * service * final_average(3)'), name: 'earned' }],
    accounts: [],
    factors: [],
    benefits: [
      { name: 'retirement', exits: ['retirement'], form: 'pension', amount: formula('earned'), reversion: 0.6 },
      { name: 'grant', exits: ['death', 'disability'], form: 'lump-sum', amount: formula('2 * salary'), reversion: 0 },
    ].map((benefit) => ({ ...benefit, attribution: 'linear', financing: 'advance' })),
    inPayment: { reversion: 0.6, startAge: 60 },
    contributions: [{ name: 'member', base: 'salary', amount: formula('0.1 * salary') }],
  },
  methods: ['puc'],
  results: [],
};

const figures = (pvfb, retirement, grant, salaries, pvfc, liability, normalCost) => ({
  pvfb,
  pvfb_retirement: retirement,
  pvfb_grant: grant,
  pv_salaries: salaries,
  pvfc,
  pvfc_member: pvfc,
  reserve: pvfb - pvfc,
  puc_liability: liability,
  puc_normal_cost: normalCost,
});

/** Round figures, so that a test can add them up by eye. They are not a valuation of anyone. */
export const GROUPS = [
  {
    status: 'active',
    sex: 'F',
    age: 30,
    members: 3,
    amount: 9000,
    service: 15,
    figures: figures(100_000, 90_000, 10_000, 400_000, 40_000, 20_000, 4000),
  },
  {
    status: 'active',
    sex: 'M',
    age: 34,
    members: 1,
    amount: 5000,
    service: 9,
    figures: figures(200_000, 170_000, 30_000, 300_000, 30_000, 80_000, 6000),
  },
  {
    status: 'deferred',
    sex: 'F',
    age: 45,
    members: 1,
    amount: 1000,
    service: 0,
    figures: figures(50_000, 0, 0, 0, 0, 50_000, 0),
  },
  {
    status: 'retired',
    sex: 'M',
    age: 70,
    members: 2,
    amount: 7000,
    service: 0,
    figures: figures(900_000, 0, 0, 0, 0, 900_000, 0),
  },
];

const cashFlow = (t) => ({
  t,
  year: 2026 + t,
  salaries: 180_000 - 60_000 * t,
  benefits: 91_000 + 11_000 * t,
  contributions: 18_000 - 6000 * t,
  pvSalaries: 170_000 - 60_000 * t,
  pvBenefits: 90_000,
  pvContributions: 17_000 - 6000 * t,
  byBenefit: { retirement: 10_000 * t, grant: 1000 * t },
  byStatus: { deferred: 0, retired: 91_000, disabled: 0, beneficiary: 0 },
  byContribution: { member: 18_000 - 6000 * t },
  toMembers: 91_000 + 10_000 * t,
  toSurvivors: 1000 * t,
  exits: t < 2 ? causes(0.25, 0, 0.5, 0.25 + 2 * t) : causes(0, 0, 0, 0),
});

const rates = causes(0.001, 0.002, 0.02, 0);
const lives = causes(100, 200, 2000, 0);
const serviceRow = {
  age: 20,
  service: 0,
  independent: rates,
  dependent: rates,
  l: 1e5,
  d: lives,
  D: 4e4,
  N: 7e5,
  S: 9e6,
  C: lives,
  M: lives,
  R: lives,
};

export function fund(changes = {}) {
  const groups = changes.ageGroups ?? GROUPS;
  const totals = Object.fromEntries(
    Object.keys((groups[0] ?? GROUPS[0]).figures).map((name) => [
      name,
      groups.reduce((sum, group) => sum + group.figures[name], 0),
    ]),
  );
  const valued = { rows: groups.length, salaries: 14_000, benefits: 8000 };
  const none = { rows: 0, salaries: 0, benefits: 0 };
  const control = { read: valued, valued, rejected: none, excluded: none };
  const source = {
    file: '/funds/2025/roster.csv',
    understood: [untranslated('UTF-8')],
    columns: { id: 'Matrícula' },
    ...control,
  };
  return {
    name: 'Fundo Exemplo',
    valuationDate: '2025-12-31',
    language: 'en',
    version: '1.2.3',
    basis: BASIS,
    totals,
    measures: { firstYearPay: 80_000, duration: 14.256 },
    normalCosts: [['puc', { retirement: 9000, grant: 1000 }]],
    ageGroups: groups,
    groupColumns: [],
    byGroup: [],
    cashFlows: [0, 1, 2].map(cashFlow),
    serviceTables: ['F', 'M'].map((sex) => ({ sex, entryAge: 20, radix: 1e5, assumed: {}, rows: [serviceRow] })),
    scenarios: [],
    members: groups.map(({ status, sex, age, figures }, index) => ({ id: `00${index}`, status, sex, age, figures })),
    membersLimit: 10_000,
    screening: {
      ...control,
      sources: [source],
      problems: [],
      counts: { errors: 0, warnings: 0 },
      skipped: [],
      excludedRows: [],
      files: [source.file],
    },
    warnings: [],
    ...changes,
  };
}

/** With assets, a curve, scenarios and a rejected row: everything that is optional. */
export function eventfulFund(changes = {}) {
  const { basis, totals, measures, screening } = fund();
  const moved = (change) => ({ ...totals, pvfb: totals.pvfb + change, reserve: totals.reserve + change });
  const sensitivity = (of, direction, change) => ({
    name: `${of}-${direction}`,
    sensitivity: { of, direction },
    totals: moved(change),
  });
  const problem = {
    severity: 'error',
    file: screening.files[0],
    line: 7,
    column: 'sex',
    value: '=1+1',
    message: 'This is no sex.',
    cure: 'Use F or M.',
  };
  return fund({
    basis: { ...basis, methods: ['puc', 'aggregate'], economy: { ...basis.economy, discountRate: [0.031, 0.04125] } },
    assets: 1_100_000,
    amortisationYears: 15,
    measures: {
      ...measures,
      equivalentRate: 0.041,
      aggregate: { liability: 1_100_000, rate: 0.2143, normalCost: 17_143 },
      funding: [
        { against: 'reserve', liability: 1_180_000, surplus: -80_000, fundedRatio: 0.9322, amortisation: 7000 },
        { against: 'puc', liability: 1_050_000, surplus: 50_000, fundedRatio: 1.0476, amortisation: 0 },
      ],
    },
    scenarios: [
      {
        name: 'On TUC',
        totals: {
          pvfb: 1_260_000,
          pvfc: 70_000,
          reserve: 1_190_000,
          pv_salaries: 700_000,
          tuc_liability: 990_000,
          tuc_normal_cost: 5000,
        },
      },
      sensitivity('mortality', 'up', -20_000),
      sensitivity('mortality', 'down', 22_000),
      sensitivity('discount_rate', 'up', -130_000),
      sensitivity('discount_rate', 'down', 160_000),
    ],
    screening: {
      ...screening,
      read: { rows: 5, salaries: 16_500, benefits: 8000 },
      rejected: { rows: 1, salaries: 2500, benefits: 0 },
      problems: [problem],
      counts: { errors: 1, warnings: 2 },
      skipped: [{ file: screening.files[0], line: 1, reason: untranslated('A title.') }],
    },
    ...changes,
  });
}
