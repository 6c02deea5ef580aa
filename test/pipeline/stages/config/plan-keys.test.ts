import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { describeProblem } from '../../../../pipeline/messages/problems.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { folderWith } from '../../../support/files.js';

const HEAD = `valuation_date: 2025-12-31
roster: roster.csv
payments: { per_year: 13 }
economy: { discount_rate: 0.05 }
mortality: { healthy: at-2000-basic-male }
`;
const ENGLISH = /\b(the|is|it|of|and|or|with|has|must|give|write|undefined|object)\b(?<![-_]\w+)/i;

/** Each problem as "line severity: key: message cure", once its Portuguese is seen to be Portuguese. */
async function said(text) {
  const problems = await loadConfig(join(folderWith({ 'f.yaml': HEAD + text }), 'f.yaml')).then(
    ({ warnings }) => warnings,
    (error) => error.problems,
  );
  for (const { message, cure } of problems.map((problem) => inLanguage(structuredClone(problem), 'pt-BR')))
    expect(`${message} ${cure ?? ''}`).not.toMatch(ENGLISH);
  return problems.map((problem) => describeProblem({ ...problem, file: 'f' }).slice(2));
}

const gives = async (text, ...patterns) =>
  expect(await said(text)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));

/** The benefit is on line 8. `more` is under `plan`, unless it starts a section of its own. */
const benefit = (keys, more = '', exit = 'retirement') =>
  `plan:\n  benefits:\n    b: { exit: ${exit}, ${keys} }\n${more}`;
const pension = (keys, more = '') =>
  benefit(`form: pension, amount: service * salary, ${keys}`, `${more}\nfamily: { married: 0.8 }`);
const lumpSum = (amount, keys = '', more = '', exit = 'retirement') =>
  benefit(`form: lump-sum, amount: '${amount}', ${keys}`, more, exit);
/** The rate is on line 8. */
const withTable = (rate) =>
  `tables:\n  r: { by: [service, age], values: { 0: { 20: 0.1 } } }\ndecrements: { withdrawal: ${rate} }`;

describe('an error names its line and cure', () => {
  it.each([
    [lumpSum(1, 'term: 5'), /^8: error: plan.benefits.b.term: A lump-sum cannot.*make the form pension/],
    [pension('spouse_term: 3'), /^8: .*spouse_term: A pension cannot.*survivor-pension/],
    [pension('term: -1'), /^8: .*term = "-1": It must be at least 0/],
    [pension('guarantee: true'), /^8: .*guarantee = "true": It must be a number/],
    [pension('death_in_deferment: sim'), /^8: .*true or false/],
    [pension('indexation: 2'), /^8: .*indexation.*Write 2% as 0.02/],
    [pension('death_grant: 2.000'), /^8: .*death_grant.*Write 2000 if/],
    [pension('survivors: salary * spouse'), /^8: .*salary has no meaning.*benefit, spouse, children/],
    [pension('reversion: 0.5, survivors: benefit'), /^8: .*reversion.*Keep one/],
    [pension('attribution: { form: 3 }'), /^8: .*attribution.form.*Did you mean from/],
    [pension(`when: 'hire_date < date(31, 12, 2003)'`), /^8: .*no such date.*the year, the month and the day/],
    [pension('when: hire_date < "2003-12-31"'), /^8: .*in quotes is text.*date\(2019, 11, 13\)/],
    [pension(`share: 'f(1, 2)'`, '  factors: { f: { rate: 0.06 } }'), /^8: .*f takes 1 argument, not 2/],
    ['plan:\n  define: { d: a * 2 }\n  accounts:\n    a: { credit: d }', /^9: .*a.credit.*uses a.*as interest/],
    ['plan:\n  accounts:\n    a: { opening: a }', /^8: .*a.opening.*give the account another name/],
    ['plan:\n  accounts:\n    a: { interest: 3 }', /^8: .*a.interest.*Write 3% as 0.03/],
    ['plan:\n  accounts:\n    Salary: { credit: 1 }', /^8: .*Salary: This name is taken/],
    ['plan:\n  define: { a: 1 }\n  accounts:\n    A: { credit: 1 }', /^9: .*A: This name is taken/],
    ['plan:\n  factors:\n    exp: { rate: 0.06 }', /^8: .*exp: This name is taken/],
    ['plan:\n  factors:\n    f: { rate: 6 }', /^8: .*f.rate.*Write 6% as 0.06/],
    ['tables:\n  max: { values: { 0: 1 } }', /^7: .*max: This name is taken/],
    ['tables:\n  turn-over: { values: { 0: 1 } }', /^7: .*No formula could call.*letters/],
    ['tables:\n  a: { 0: 1 }', /^7: .*tables.a.0.*under values/],
    ['tables:\n  a: { file: a.csv, by: "x, y" }', /^7: .*\[x, y\]/],
    [withTable('r(service)'), /^8: .*takes service \(a number\), then age \(a number\)/],
    [withTable(`'r(service, sex)'`), /^8: .*then age \(a number\) \(character 12\)/],
    [withTable('r'), /^8: .*is a lookup table.*'r\(service, age\)'/],
    [withTable('{ table: r, scale: 2 }'), /^8: .*withdrawal.table.*is a lookup table/],
    ['decrements: { withdrawal: { by: age, cases: { 20: 0.1 } } }', /^6: .*by = "age".*map of ages/],
    ['decrements: { death: { table: at-49-male, min: 4 } }', /^6: .*death.min.*Write 4% as 0.04/],
    ['decrements: { retirement_at_start: { 60: 30 } }', /^6: .*retirement_at_start.60.*A probability/],
    ['family: { married: 80 }', /^6: .*Write 80% as 0.8/],
  ])('%j', gives);

  it('of each account in a circle', () =>
    gives('plan:\n  accounts:\n    a: { credit: b }\n    b: { credit: a }', /^8: .*uses b/, /^9: .*uses a/));

  it('of cases written beside by', () =>
    gives(
      'decrements:\n  withdrawal: { by: grade, teacher: 0.1 }',
      /cases: It is missing/,
      /^7: .*\{by: COLUMN, cases/,
    ));
});

describe('a likely slip gets a warning', () => {
  it.each([
    ['tables:\n  a: { values: { 0: 1 } }', /^7: warning: tables.a: No formula uses it/],
    ['plan:\n  accounts:\n    a: { credit: 1 }', /^8: warning: plan.accounts.a: No formula uses it/],
    ['plan:\n  factors:\n    f: { rate: 0.06 }', /^8: warning: plan.factors.f: No formula uses it/],
    [pension('choice: x'), /^8: warning: plan.benefits.b.choice: No other benefit/],
    [pension('indexation: 0.5'), /^8: warning: .*indexation: 0.5 means 50%/],
    [pension('revaluation: 0.02'), /^8: warning: .*no effect without start_age/],
    [pension('death_in_deferment: true'), /^8: warning: .*no effect without survivors/],
    [pension('survivors: 0.6'), /^8: warning: .*survivors: This is 0.6 in money/],
    [pension('survivors: benefit * children'), /^8: warning: .*children is always 0/],
    [pension('attribution: { from: 20, to: 10 }'), /^8: warning: .*attributed linearly/],
    [lumpSum('salary', 'attribution: formula'), /^8: warning: .*attribution: .*fully earned today/],
    [lumpSum('a', '', '  accounts: { a: { credit: 0.06 } }'), /^9: warning: .*a.credit: This is 0.06 in money/],
    [lumpSum('f(65)', '', '  factors: { f: { rate: 0.6 } }'), /^9: warning: .*f.rate: 0.6 means 60%/],
    [
      lumpSum('a', '', '  accounts: { a: { interest: r(year) + 0.01 } }\ntables: { r: { values: { 0: 3 } } }'),
      /^9: warning: .*a.interest: 3 means 300%/,
    ],
    [benefit('form: pension, amount: service, survivors: benefit'), /^8: warning: .*family.married is 0/],
    ['plan: { in_payment: { survivors: benefit } }', /^6: warning: .*survivors: Only spouses on the roster/],
    ['family: { children: [29] }', /^6: warning: family.children: .*without family.child_age_limit/],
    ['family: { children: [2], child_age_limit: 21 }', /^6: warning: family.children: .*when the member is 2/],
    [withTable(`'r(floor(age), service)'`), /^8: warning: .*is given age.*Write r\(service, age\)/],
  ])('%j', gives);

  it('but not a table that only a scenario uses, or one that it removes', () =>
    gives(`tables: { a: { values: { 0: 0.1 } } }
scenarios: { with: { decrements: { withdrawal: a(age) } }, without: { tables: { a: null }, ages: last-birthday } }`));
});

describe('under tuc', () => {
  const frozen = (amount, more = '') => lumpSum(amount, '', `${more}\nmethods: [tuc]`);

  it.each([
    frozen('a', `  accounts: { a: { credit: salary, interest: 'if(t < 0, 0.01, 0.03)' } }`),
    frozen('service * salary * min(1, (t - birth_date) / 65)'),
    frozen('service * salary * if(t - joined >= 20, 1, 0.8)'),
  ])('accounts, exact ages and conditions on dates are no slip: %j', (text) => gives(text));

  it('service counted from a date is not frozen', () => gives(frozen('(t - hire_date) * salary'), /but not t/));

  it('nor is projected service', () => gives(frozen('projected_service * salary'), /fully earned today/));
});

describe('under puc, a benefit that stops growing', () => {
  const LEAVERS = '[retirement, withdrawal]';
  const SCALE = 'tables: { months: { values: { a: { 0: 0, 5: 3, 12: 9 }, b: { 0: 0, 20: 6 } }, between: linear } }';

  it.each([
    [lumpSum('min(service, 16) * final_average(1)'), /after 16 years.*\{ from: service - 16 \}.*attribution: formula/],
    [lumpSum('counted * f(65)', '', `  define: { counted: 'min(service + prior, 20)' }\n  factors: { f: { rate: 0 } }`), /after 20 /], // prettier-ignore
    [lumpSum('months(grade, service) * salary', '', SCALE, LEAVERS), /after 20 years.*Write attribution: formula\./],
    [lumpSum('max(1518, min(12, service / 2) * salary)', '', '', LEAVERS), /after 24 years/],
    [lumpSum(10000, 'when: service >= 10', '', LEAVERS), /after 10 years.*Write attribution: \{ to: 10 \}/],
    [lumpSum('if(service > 5, salary, 0)', '', '', LEAVERS), /after 5 years.*Write attribution: \{ to: 5 \}/],
  ])('is warned of, with the attribution to write: %j', async (text, pattern) => {
    await gives(text, pattern);
    await gives(text, /^8: warning: plan.benefits.b.amount/);
  });

  it.each([
    lumpSum('0.02 * service * final_average(min(3, service))', 'when: service >= 10'),
    lumpSum('0.02 * min(service, 35) * final_average(3)'),
    lumpSum('min(8157, max(1518, 0.02 * service * salary))'),
    lumpSum('min(service, if(sex == "F", 30, 40)) * salary'),
    lumpSum('3 * salary'),
    lumpSum('3 * salary', 'when: service >= 2', '', 'death'),
    lumpSum('a', 'when: service >= 2', '  accounts: { a: { credit: salary } }'),
    benefit('form: pension, amount: salary, when: age >= 65 and service >= 25'),
    lumpSum('min(service, 16) * salary', 'attribution: linear'),
    lumpSum('min(service, 16) * salary', 'financing: terminal'),
    lumpSum('min(service, 16) * salary', '', 'methods: [tuc]'),
  ])('is not seen in %j', (text) => gives(text));
});
