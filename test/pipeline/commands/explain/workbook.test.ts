import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { explanationWorkbook } from '../../../../pipeline/commands/explain/workbook/index.js';
import { SENSITIVITIES, varied } from '../../../../src/basis/sensitivities.js';
import { inYears } from '../../../../src/formula/dates.js';
import {
  explained,
  liveFigures,
  oneOfEachStatus,
  REAL_PLANS,
  realMember,
  subjectOf,
} from '../../../support/explaining.js';
import { oracle } from '../../../support/oracle/index.js';
import { randomPlans, rosters } from '../../../support/plans.js';
import { coveringMembers } from '../../../support/random-plans/covering.js';
import { hasLibreOffice, openWorkbook, recalculated, rowsOf, staleCells } from '../../../support/spreadsheet.js';
import { aged, basisOf, expectFigures, valued } from '../../../support/valuing.js';

const CLOSE = { absolute: 1e-4, relative: 1e-9 };
const METHODS = ['puc', 'tuc', 'ean-percent', 'ean-amount'];

const figuresOf = (basis, member) => valued(basis, [member]).members[0];
/** Those that would be written, without the time that writing and reading take. */
const storedFigures = ({ sheets: [{ blocks }] }) =>
  Object.fromEntries(blocks.find(({ kind }) => kind === 'table').rows.map((row) => [row[4].value, row[1].value]));
const verdictOf = (book) => rowsOf(book.Sheets.Result).find(([label]) => label === 'Check')[1];

/** Members of random plans: actives, and each of the other statuses in turn. */
function randomMembers(count) {
  const statuses = ['retired', 'disabled', 'beneficiary', 'active', 'deferred', 'active', 'active', 'active'];
  const members = fc.sample(rosters, 12 * count).flat();
  return fc.sample(randomPlans(), count).map(({ config, model }, index) => {
    const member = members.filter(({ status }) => status === statuses[index % statuses.length])[index];
    return { config, member, figures: oracle(model, member).figures };
  });
}

/** Every status of every real plan takes LibreOffice too long for each run, and is left to one with RUNS set. */
async function realMembers() {
  if (!process.env.RUNS) return [await realMember('rpps', '0000020'), await realMember('career-average', '0000026')];
  const members = [];
  for (const plan of REAL_PLANS) members.push(...(await oneOfEachStatus(plan)));
  return members;
}

describe('over random plans with every key, and real ones', () => {
  const cases = [];
  beforeAll(async () => {
    for (const { config, member, figures } of [...coveringMembers(), ...randomMembers(Number(process.env.RUNS ?? 3))])
      cases.push({ expected: figures, path: await explained(await basisOf(config), member) });
    for (const { basis, member, expected } of await realMembers())
      cases.push({ expected, path: await explained(basis, member) });
  }, 3_600_000);

  it('the stored results are those of a payment-by-payment computation', () => {
    for (const { path, expected } of cases) expectFigures(liveFigures(openWorkbook(path)), expected, CLOSE);
  });

  it.skipIf(!hasLibreOffice)(
    'LibreOffice gets them too, and every stored cell, from the formulas alone',
    () => {
      recalculated(cases).forEach((book, index) => {
        expect(staleCells(openWorkbook(cases[index].path), book).slice(0, 3)).toEqual([]);
        expectFigures(liveFigures(book), cases[index].expected, CLOSE);
        expect(verdictOf(book)).toMatch(/agrees/);
      });
    },
    3_600_000,
  );
});

const OWN_TABLE = Array.from({ length: 101 }, (_, age) =>
  age === 100 ? 1 : Number((0.0002 * 1.08 ** age).toFixed(6)),
);
const tableFile = (rates) => ({ 'own.csv': `age,qx\n${rates.map((q, age) => `${age},${q}\n`).join('')}` });

const PLAN = {
  economy: { discount_rate: 0.05, salary_growth: 0.02, indexation: 0, capacity_factor: 1 },
  payments: { per_year: 13, frequency: 4 },
  mortality: { healthy: './own.csv' },
  decrements: { disability: 0.003, withdrawal: 0.02, retirement: { '60+': 0.5 }, final_age: 64 },
  family: { married: 0, age_gap: 3 },
  plan: {
    define: {
      accrual: 0.02,
      earned: 'accrual * (service + prior) * final_average(3) * if(grade == "Técnico", 1.2, 1)',
    },
    benefits: {
      old: { exit: ['retirement', 'disability'], form: 'pension', amount: 'earned', reversion: 0 },
      vested: { exit: 'withdrawal', form: 'pension', amount: 'earned', when: 'service >= 5', start_age: 60 },
      widow: { exit: 'death', form: 'survivor-pension', amount: '0.5 * earned' },
    },
    in_payment: { reversion: 0, start_age: 60 },
    contributions: {
      pay: { base: 'salary', amount: '0.08 * salary' },
      pension: { base: 'pension', amount: '0.1 * max(0, benefit - 500)' },
    },
  },
  methods: METHODS,
};
const COLUMNS = { numbers: { prior: 2 }, texts: { grade: 'general' } };
const ACTIVE = aged(52, { service: 6.25, amount: 4000, ...COLUMNS });
const DEFERRED = aged(55, { status: 'deferred', sex: 'F', amount: 2500, endAge: 85, ...COLUMNS });

const withKeys = (changes, keys = PLAN) => {
  const changed = structuredClone(keys);
  for (const [path, value] of Object.entries(changes)) {
    const steps = path.split('.');
    steps.slice(0, -1).reduce((part, step) => part[step], changed)[steps.at(-1)] = value;
  }
  return changed;
};

const MARRIED = { 'Chance of having a spouse': 0.8 };
const CURVE = withKeys({ 'economy.discount_rate': [0.03, 0.04, 0.05] });

const REAL = {
  ...withKeys({ 'payments.frequency': 2, 'decrements.final_age': 60, 'economy.discount_at': 'mid-year' }),
  tables: {
    merit: { values: { 0: 0.05, 3: 0.03, 25: 0.01 }, between: 'linear' },
    turnover: { values: { general: { 0: 0.2, 4: 0.05 }, special: { 0: 0.1, 2: 0.08, 7: 0.02 }, other: { 0: 0.3 } } },
    reduction: { values: { 0: { 40: 0.3, 65: 1 }, 20: { 40: 0.4, 55: 0.8, 60: 1 } }, between: 'linear' },
  },
  mortality: { healthy: { by: 'grade', cases: { other: 'tv-73-77' }, else: './own.csv' } },
  family: { married: { '0-61': 0.8, '62+': 0.5 }, age_gap: 3, children: [44, 47], child_age_limit: 21 },
  plan: {
    factors: { equivalence: { rate: 0.06 } },
    accounts: { savings: { credit: 'salary', interest: 0.021 } },
    benefits: {
      old: {
        exit: 'retirement',
        form: 'pension',
        amount: 'savings * reduction(service, age) / equivalence(age) * if(joined < date(2015, 2, 14), 1.1, 1)',
        guarantee: 5,
        death_grant: 900,
      },
      vested: {
        ...{ exit: 'withdrawal', choice: 'best', form: 'pension', amount: '0.005 * savings', attribution: 'formula' },
        ...{
          start_age: '58 + prior',
          survivors: 'benefit * (0.5 * spouse + 0.1 * children)',
          death_in_deferment: true,
        },
      },
      refund: { exit: 'withdrawal', choice: 'best', form: 'lump-sum', amount: '0.8 * savings' },
    },
  },
  methods: ['puc', 'ean-percent'],
};
// Neither table has a value before entry, where the sheets have spare rows.
Object.assign(REAL.economy, { salary_growth: 'merit(service)' });
Object.assign(REAL.decrements, { withdrawal: 'turnover(grade, service)' });
const joined = (...date) => inYears(...date) - 2026;
const IN_REAL = {
  ...ACTIVE,
  ageMonths: 12 * 56,
  numbers: { prior: 2, joined: joined(2015, 2, 14) },
  dates: ['joined'],
};

/** `inputs` are typed into the workbook of `of`; `keys`, `member` and `rates` say the same to Lastro. */
const CHANGES = {
  salary: { inputs: { Salary: 5100.5, 'Members in the row': 3 }, member: { amount: 5100.5, count: 3 } },
  'the discount rate': { inputs: { 'Discount rate': 0.035 }, keys: { 'economy.discount_rate': 0.035 } },
  'a spot rate': { plan: CURVE, inputs: { 2: 0.09 }, keys: { 'economy.discount_rate': [0.03, 0.09, 0.05] } },
  'longer service': { inputs: { Service: 11.75 }, member: { service: 11.75 } },
  'no service': { inputs: { Service: 0 }, member: { service: 0 } },
  'growth, indexation and units': {
    inputs: { 'Pay growth': 0.04, 'Pension increases': 0.015, 'Capacity factor': 0.97, 'Roster amounts in a year': 14 },
    keys: {
      'economy.salary_growth': 0.04,
      'economy.indexation': 0.015,
      'economy.capacity_factor': 0.97,
      'payments.per_year': 14,
    },
  },
  'a spouse and a reversion where there were none': {
    inputs: { ...MARRIED, 'old: part that passes to the spouse': 0.6 },
    keys: { 'family.married': 0.8, 'plan.benefits.old.reversion': 0.6 },
  },
  "the plan's numbers": {
    inputs: { accrual: 0.025, 'vested: starts no earlier than age': 57, 'decrements.withdrawal': 0.1, 'Final age': 62 },
    keys: {
      'plan.define.accrual': 0.025,
      'plan.benefits.vested.start_age': 57,
      'decrements.withdrawal': 0.1,
      'decrements.final_age': 62,
    },
  },
  'roster columns': {
    inputs: { prior: 7, grade: ' TÉCNICO ' },
    member: { numbers: { prior: 7 }, texts: { grade: 'tecnico' } },
  },
  'a rate of mortality': { sheet: 'Tables', inputs: { 58: 0.2 }, rates: OWN_TABLE.with(58, 0.2) },
  "a real plan's terms, dates and groups": {
    ...{ plan: REAL, of: IN_REAL },
    inputs: {
      ...{ Service: 2.5, prior: 4.5, grade: 'Special', 'old: years guaranteed': 12, 'equivalence: interest': 0.04 },
      // Excel's number for 13 February 2015.
      ...{ joined: 42048, 'savings: interest': 0.05 },
    },
    keys: {
      'plan.benefits.old.guarantee': 12,
      'plan.factors.equivalence.rate': 0.04,
      'plan.accounts.savings.interest': 0.05,
    },
    member: { service: 2.5, numbers: { prior: 4.5, joined: joined(2015, 2, 13) }, texts: { grade: 'special' } },
  },
  "a lookup table's value": {
    ...{ plan: REAL, of: IN_REAL, sheet: 'Lookup tables', inputs: { 3: 0.09 } },
    keys: { 'tables.merit.values.3': 0.09 },
  },
  "a deferred member's pension": {
    of: DEFERRED,
    inputs: {
      Benefit: 900,
      'Starts at age': 66,
      'Ends at age': 75,
      'Discount rate': 0.02,
      'Part that passes to the spouse': 0.7,
      ...MARRIED,
    },
    keys: { 'economy.discount_rate': 0.02, 'family.married': 0.8, 'plan.in_payment.reversion': 0.7 },
    member: { amount: 900, startAge: 66, endAge: 75 },
  },
};

const BEYOND = {
  service: { inputs: { Service: 12 } },
  'final age': { inputs: { 'Final age': 65 } },
  'starting age': { inputs: { 'vested: starts no earlier than age': 60.5 } },
  'group of mortality': { plan: REAL, of: IN_REAL, inputs: { grade: 'other' } },
  guarantee: {
    plan: withKeys({ 'plan.in_payment.guarantee': 5 }),
    of: { ...DEFERRED, endAge: undefined },
    inputs: { 'Years guaranteed': 60 },
  },
};

async function edited({ plan = PLAN, of = ACTIVE, sheet = 'Inputs', inputs }) {
  const path = await explained(await basisOf(plan, tableFile(OWN_TABLE)), of);
  const rows = rowsOf(openWorkbook(path).Sheets[sheet]);
  const column = sheet === 'Tables' ? 'ABCD'[rows.find((row) => row[0] === 'Age').indexOf('mortality healthy')] : 'B';
  const rowOf = (label) => rows.findIndex((row) => String(row[0]) === label && row.length > 1) + 1;
  return { path, edits: Object.entries(inputs).map(([label, value]) => [sheet, column + rowOf(label), value]) };
}

describe.skipIf(!hasLibreOffice)('an auditor who changes', () => {
  const books = new Map();
  beforeAll(async () => {
    const wanted = [...Object.entries(CHANGES), ...Object.entries(BEYOND)];
    const jobs = await Promise.all(wanted.map(([, change]) => edited(change)));
    recalculated(jobs).forEach((book, index) => books.set(wanted[index][0], book));
  });

  it.each(Object.keys(CHANGES))('%s gets what Lastro gives for that change', async (name) => {
    const { plan = PLAN, of = ACTIVE, keys = {}, member, rates = OWN_TABLE } = CHANGES[name];
    const basis = await basisOf(withKeys(keys, plan), tableFile(rates));
    expectFigures(liveFigures(books.get(name)), figuresOf(basis, { ...of, ...member }), CLOSE);
    expect(verdictOf(books.get(name))).toMatch(/differs/);
  });

  it.each(Object.keys(BEYOND))('the %s beyond its limit gets no figure', (name) => {
    const figures = Object.values(liveFigures(books.get(name)));
    expect(figures.filter((figure) => typeof figure === 'number' && figure !== 0)).toEqual([]);
    expect(verdictOf(books.get(name))).toMatch(/differs/);
  });
});

/** Each with its value for a man with no service, `prior` empty and `grade` "=São  José", worked out by hand. */
const FORMULAS = {
  '10 + -2 ^ 2': 6,
  '10 + (-2) ^ 2': 14,
  '2 ^ 3 ^ 2': 512,
  '(2 ^ 3) ^ 2': 64,
  '64 * 2 ^ -2 ^ 2': 4,
  '100 - (20 - 5) - 60 / (6 / 2) * 2': 45,
  '5 - -(1 + 2)': 8,
  '10 + floor(-2.5)': 7,
  '10 + round(-2.5) + round(1.005, 2) + round(1250, -2)': 1308.01,
  '((2 > 1) == 1) + min(3 > 2, 5) + max(1 > 2, -1) + ((1 < 2) < 5)': 3,
  '(not 0) + (not 7) + (2 and 3) + (0 or 0.5)': 3,
  'ceil(2.1) + ceil(-2.1) + ceil(4) + ln(exp(3)) + max(2, ln(service))': 10,
  '12 * (date(2026, 2, 15) + date(year + 1, 1 + service, 1))': 13.5,
  'if(alias == "M", 1, 0) + bands(0.1 + 0.2 - 0.3 - service) + bands(0.7 + 0.1)': 31,
  'min(9, 1 / service) + service ^ 0': 10,
  'if(prior > 1 and service > 0, 1, 2) + if(prior > 1 or service == 0, 10, 20)': 12,
  'if(service > 0, unknown, 4)': 4,
  'if(grade == "=sao jose", 1, 0) + if(GRADE != "=São*", 2, 0) + if(grade == "", 0, 4)': 7,
  'if(kind == \'a")&("b\', 1, 0) + if("m" == sex, 2, 0) + if(sex != "f", 4, 0)': 7,
  [`${Array.from({ length: 80 }, (_, step) => `if(age == ${step}, ${step}, `).join('')}0${')'.repeat(80)}`]: 75,
  [Array.from({ length: 250 }, () => 'salary * 2').join(' + ')]: 500,
};

describe("a plan's formulas", () => {
  let path;
  const expected = Object.fromEntries(Object.values(FORMULAS).map((value, index) => [`pvfb_f${index}`, value]));
  beforeAll(async () => {
    const benefits = Object.keys(FORMULAS).map((amount, index) => [
      `f${index}`,
      { exit: 'retirement', form: 'lump-sum', amount },
    ]);
    const tables = { bands: { values: { 0: 10, 0.8: 20 } } };
    const define = { alias: 'sex', unknown: 'prior * 2', kind: 'if(age > 70, \'a")&("b\', grade)' };
    const basis = await basisOf({ tables, plan: { define, benefits: Object.fromEntries(benefits) } });
    const texts = { grade: '=São  José', GRADE: '=São  José' };
    path = await explained(basis, aged(75, { numbers: { prior: NaN }, texts }));
  });

  it('keep their meaning in the stored results', () => expectFigures(liveFigures(openWorkbook(path)), expected));

  it.skipIf(!hasLibreOffice)('keep their meaning in LibreOffice', () => {
    const [book] = recalculated([{ path }]);
    expectFigures(liveFigures(book), expected);
    expect(staleCells(openWorkbook(path), book)).toEqual([]);
  });

  it("stay within Excel's limits, use only its old functions, and hold none of the user's text", () => {
    const formulas = Object.values(openWorkbook(path).Sheets).flatMap((sheet) =>
      Object.values(sheet).flatMap(({ f }) => f ?? []),
    );
    const depthOf = (formula) =>
      [...formula].reduce(
        ([now, most], sign) => [now + (sign === '(') - (sign === ')'), Math.max(now, most)],
        [0, 0],
      )[1];
    // The writer would store a longer formula as a value, and list it on a sheet that comes first.
    expect(openWorkbook(path).SheetNames[0]).toBe('Result');
    expect(Math.max(...formulas.map(({ length }) => length))).toBeLessThan(8192);
    expect(Math.max(...formulas.map(depthOf))).toBeLessThanOrEqual(64);
    expect(formulas.filter((formula) => /jos|&/i.test(formula))).toEqual([]);
    const old =
      /^(ABS|AND|DATE|DAY|EXACT|EXP|IF|IFERROR|INT|LN|LOOKUP|LOWER|MAX|MIN|MONTH|NA|NOT|OR|ROUND|SUBSTITUTE|SUM|SUMPRODUCT|TRIM|YEAR)$/;
    expect(
      formulas.flatMap((formula) => formula.match(/[A-Z.]+(?=\()/g) ?? []).filter((name) => !old.test(name)),
    ).toEqual([]);
  });
});

it.each(REAL_PLANS)('the workbook of an active member of the plan %s stores the expected figures', async (plan) => {
  const id = { 'career-average': '0000004', indemnity: '0000005', rpps: '0000026', teachers: '0000027' }[plan];
  const { basis, member, expected } = await realMember(plan, id);
  const { workbook, agrees } = explanationWorkbook(subjectOf(basis, member));
  expectFigures(storedFigures(workbook), expected, CLOSE);
  expect(agrees).toBe(true);
});

it('the check says so when a stored figure differs', async () => {
  const subject = subjectOf(await basisOf(PLAN, tableFile(OWN_TABLE)), DEFERRED);
  subject.trace.figures.pvfb += 0.02;
  expect(explanationWorkbook(subject).agrees).toBe(false);
});

it('the workbook follows a spouse who is taken as alive after the end of the table', async () => {
  const in_payment = { start_age: 60, reversion: 0.5, term: 20, death_in_deferment: true };
  const basis = await basisOf(withKeys({ 'plan.in_payment': in_payment }), tableFile(OWN_TABLE));
  const member = { ...DEFERRED, spouse: { sex: 'M', ageMonths: 12 * 98 } };
  expectFigures(storedFigures(explanationWorkbook(subjectOf(basis, member)).workbook), figuresOf(basis, member), CLOSE);
});

it('the workbook stores the chance of a family at the age when the pension starts', async () => {
  const vested = { exit: 'withdrawal', form: 'pension', amount: 100, start_age: 60, reversion: 0.5 };
  const keys = withKeys({ 'family.married': { '0-69': 0.9, '70+': 0.2 }, 'plan.benefits': { vested } });
  const basis = await basisOf(keys, tableFile(OWN_TABLE));
  expectFigures(storedFigures(explanationWorkbook(subjectOf(basis, ACTIVE)).workbook), figuresOf(basis, ACTIVE), CLOSE);
});

it.each(SENSITIVITIES)('the workbook follows the sensitivity $of $direction', async (sensitivity) => {
  const keys = withKeys({ 'mortality.spouse': 'min(1, 0.0001 * 1.09 ^ age)', 'family.married': 0.8, methods: ['puc'] });
  const basis = varied(await basisOf(keys, tableFile(OWN_TABLE)), sensitivity);
  expectFigures(storedFigures(explanationWorkbook(subjectOf(basis, ACTIVE)).workbook), figuresOf(basis, ACTIVE), CLOSE);
});

it('the workbook follows a select table of deaths in service, and holds the service to its year', async () => {
  const basis = await basisOf(PLAN, tableFile(OWN_TABLE));
  const selectRates = Array.from({ length: 30 }, (_, age) =>
    Array.from({ length: 10 }, (_, year) => (age + year) / 2000),
  );
  const table = { shape: 'select', name: 'select', firstSelectAge: 30, selectRates, firstAge: 0, rates: OWN_TABLE };
  basis.decrements.rates.death = { kind: 'table', key: 'decrements.death', table, role: 'mortality', adjustments: {} };
  const book = openWorkbook(await explained(basis, ACTIVE));
  expectFigures(liveFigures(book), figuresOf(basis, ACTIVE), CLOSE);
  expect(rowsOf(book.Sheets.Inputs)).toContainEqual(['Service', 6.25, 'From 6 to less than 7.']);
});
