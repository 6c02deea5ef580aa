import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkRoster } from '../../../../pipeline/commands/check/check.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { run } from '../../../../pipeline/run.js';
import { headline } from '../../../../pipeline/stages/reports/headline.js';
import { filingsOf } from '../../../../pipeline/stages/valuation/filings.js';
import { buildServiceTables } from '../../../../pipeline/stages/service-tables/service-tables.js';
import { Segmenter, SegmentTallies } from '../../../../src/fund/segments.js';
import { Tally } from '../../../../src/fund/tally.js';
import { typicalActive } from '../../../../src/fund/typical.js';
import { Valuer } from '../../../../src/fund/valuer.js';
import { folderWith } from '../../../support/files.js';
import { brokenIdentities, readFlow, readLines } from '../../../support/filings.js';
import { edit } from '../../../support/small-fund.js';
import { aged, batchOf, configOf, expectFigures } from '../../../support/valuing.js';
import { readBack } from '../reports/read-back.js';

// Members are paid on 1 January at ages up to 66, and spouses up to 68. Actives retire at 65, unless at the end of
// the year before a tenth die and a fifth are disabled. So every flow can be written down.
const dyingAt = (last) =>
  `age,qx\n${Array.from({ length: last + 1 }, (_, age) => `${age},${+(age === last)}\n`).join('')}`;
const FILES = {
  'member.csv': dyingAt(66),
  'spouse.csv': dyingAt(68),
  'rates.csv': 'duracao,taxa\n1,4.1\n2,4.2\n3,4.3\n',
};
const pension = (exit, amount) => ({ exit, form: 'pension', amount, reversion: 0.5 });
const BASIS = {
  economy: { discount_rate: 0.06, discount_at: 'year-end' },
  mortality: { healthy: { table: 'member.csv' }, spouse: { table: 'spouse.csv' } },
  decrements: { death: 0.1, disability: 0.2, conversion: 'none', exit_timing: 'end-of-year', final_age: 65 },
  family: { married: 1 },
  plan: {
    benefits: {
      old_age: pension('retirement', 'salary'),
      ill: pension('disability', 'salary'),
      widow: { exit: 'death', form: 'survivor-pension', amount: 'salary' },
      funeral: { exit: 'death', form: 'lump-sum', amount: 100 },
    },
    in_payment: { reversion: 0.5 },
    contributions: {
      own: { base: 'salary', amount: '0.14 * salary' },
      state: { base: 'salary', amount: '0.2 * salary' },
      levy: { base: 'pension', amount: '0.1 * benefit' },
    },
  },
};
const RPPS = {
  employer_contributions: ['state'],
  classes: { teacher: 'kind == "teacher"', special: 'kind == "special"' },
};
const member = (status, age, amount, kind = '', fund = 'a') =>
  aged(age, { status, amount, service: status === 'active' ? 9 : 0, texts: { kind, fund } });
const TEACHER = member('active', 64, 1e6, 'teacher');
const MEMBERS = [
  TEACHER,
  member('retired', 65, 2e5, 'special'),
  member('disabled', 66, 3e5, 'teacher'),
  member('beneficiary', 67, 4e5),
];

const v = (years, rate = 0.06) => (1 + rate) ** -years;
const valueOf = (flows, rate = 0.06, first = 1) =>
  flows.reduce((total, amount, t) => total + amount * v(t + first, rate), 0);

/** By the columns that are filled, from the first year. */
const BENEFITS = {
  213001: [2e5, 2e5],
  214001: [3e5],
  215001: [4e5, 4e5 + 1.5e5, 1e5 + 1.5e5, 1e5],
  222000: [0, 7e5, 7e5],
  224000: [0, 2e5, 2e5],
  225000: [0, 1e5, 1e5, 1e5, 1e5],
  226000: [0, 0, 0, 4.5e5, 4.5e5],
  227000: [10],
};
const LEVIES = {
  111301: [2e4, 2e4],
  111401: [3e4],
  112000: [4e4, 5.5e4, 2.5e4, 1e4],
  123200: [0, 7e4, 7e4],
  123400: [0, 2e4, 2e4],
  124200: [0, 0, 0, 3.5e4, 3.5e4],
  124400: [0, 0, 0, 1e4, 1e4],
  124500: [0, 1e4, 1e4, 1e4, 1e4],
};
const addedUp = (columns, keep = /./) =>
  [0, 1, 2, 3, 4].map((t) =>
    Object.entries(columns).reduce((total, [code, flows]) => total + (keep.test(code) ? (flows[t] ?? 0) : 0), 0),
  );
const NET = addedUp(BENEFITS).map((paid, t) => paid - addedUp(LEVIES)[t]);
const reserve = (rate = 0.06, first = 1) => valueOf(NET, rate, first) - 3.4e5 * v(first, rate);

/** The first fund's filing, made in this thread. */
async function filed(rpps = {}, keys = {}, members = MEMBERS) {
  const config = await configOf({ ...BASIS, assets: 1e6, rpps: { ...RPPS, ...rpps }, ...keys }, FILES);
  const [batch, segmenter, fund] = [batchOf(members), new Segmenter(config.basis), new Tally(config.basis)];
  const [parts, segments] = [segmenter.divide(batch), new SegmentTallies(fund)];
  const { tallies } = new Valuer(config.basis).valueGroups(
    batch,
    parts.map(({ rows }) => rows),
  );
  for (const tally of tallies) fund.add(tally);
  for (const part of [...segmenter.unchanged(parts, tallies), ...segmenter.revalue(batch, parts)]) segments.add(part);
  const roster = { tallies: [fund], typicalActive: typicalActive(batch) };
  const serviceTables = buildServiceTables(config, roster).tables;
  return filingsOf(config, { ...roster, serviceTables, segments: segments.all(), totals: fund.totals(), cashFlows: [] })
    .rpps.funds[0];
}

function expectColumns(columns, expected) {
  for (const [code, flows] of Object.entries<number[]>(expected))
    expect(
      columns[code].slice(0, 6).map((amount) => Number(amount.toFixed(3)) + 0),
      code,
    ).toEqual([0, 1, 2, 3, 4, 5].map((t) => Number((flows[t] ?? 0).toFixed(3)) + 0));
}

describe('the cash-flow file', () => {
  it('sends benefits and contributions to their columns by class and payee', async () => {
    const { file } = await filed();
    const share = (code) => valueOf(BENEFITS[code]) / valueOf(addedUp(BENEFITS, /^22/));
    const onPay = [2, 4, 5, 6, 7].flatMap((place) => [
      [121000 + 100 * place, [2e5 * share(220000 + 1000 * place)]],
      [122000 + 100 * place, [1.4e5 * share(220000 + 1000 * place)]],
    ]);
    const income = addedUp(LEVIES).map((amount, t) => amount + (t === 0 ? 3.4e5 : 0));
    expectColumns(file.columns, {
      ...BENEFITS,
      ...LEVIES,
      ...Object.fromEntries(onPay),
      109001: [1e6],
      190000: income,
      240000: addedUp(BENEFITS),
    });
  });

  it.each([
    ['retirement', { 213001: [2e5, 2e5, 1e5, 1e5], 215001: [4e5, 4e5], 112000: LEVIES[112000] }],
    ['to-be-granted', { 226000: [0, 1.5e5, 2.5e5, 5.5e5, 4.5e5], 124300: [0, 0, 1e4, 1e4], 112000: [4e4, 4e4] }],
  ])("may put retirees' reversions under %s", async (retirees_reversions, columns) =>
    expectColumns((await filed({ retirees_reversions })).file.columns, columns),
  );

  it.each([
    [1, 'year-end', [0.9434, 0.89, 0.83962, 0.79209, 0.74725]],
    [0, 'year-start', [1, 0.9434, 0.89, 0.83962, 0.79209]],
  ])(
    'from instant %i totals to the provisions at %s, but for the rounded factors',
    async (first, discount_at, factors) => {
      const { file, lines, bridge } = await filed(
        { first_instant: first },
        { economy: { discount_rate: 0.06, discount_at } },
      );
      const rounded = NET.reduce((total, amount, t) => total + amount * factors[t], -3.4e5 * factors[0]);
      expect(file.columns[100401].slice(0, 5)).toEqual(factors);
      expect(Math.abs(rounded - reserve(0.06, first))).toBeGreaterThan(1);
      expectFigures(bridge, { reserve: reserve(0.06, first), timing: 0, rounding: reserve(0.06, first) - rounded });
      expect(file.result).toBeCloseTo(1e6 - rounded, 5);
      expect(lines[300000] + lines[400000]).toBeCloseTo(reserve(0.06, first), 1);
    },
  );

  it('takes the contribution base for the pay, and for every share of it', async () => {
    const rpps = { contribution_base: 'min(salary, 4e5)', funds: { a: { expenses: { share_of_pay: 0.02 } } } };
    const { file, lines, costPlan, bridge } = await filed(rpps);
    expectColumns(file.columns, { 109001: [4e5], 239901: [8e3], 121000: [2e5] });
    expect(lines[109001]).toBeCloseTo(4e5 * v(1), 2);
    expect(costPlan.payroll).toBeCloseTo(4e5 * v(1), 4);
    expect(bridge.reserve).toBeCloseTo(reserve(), 4);
  });

  it('shows what another timing leaves', async () => {
    const { bridge } = await filed({}, { economy: { discount_rate: 0.06, discount_at: 'year-start' } });
    expect(bridge.timing).toBeCloseTo(reserve(0.06, 0) - reserve(), 5);
  });

  it("gives each row a curve's forward rate", async () => {
    const { file, bridge } = await filed({}, { economy: { discount_rate: [0.02, 0.04], discount_at: 'year-end' } });
    expectColumns(file.columns, { 100301: [2, 100 * (1.04 ** 2 / 1.02 - 1), 4, 4, 4, 4] });
    expect(bridge.timing).toBeCloseTo(0, 5);
  });

  it('takes the flows that the config gives, and the statement and the accounts follow', async () => {
    const fund = {
      assets: { fixed_income: 7e5, real_estate: 3e5 },
      compensation: {
        receivable: { granted: { amounts: { '2020-2027': 5000 } }, to_be_granted: { share_of_benefits: 0.05 } },
        payable: { granted: { share_of_benefits: { 2027: 0.01 } }, to_be_granted: { amounts: { 2029: 70 } } },
      },
      amortisation_plan: { amounts: { '2027-2028': 1e5 }, share_of_pay: 0.03 },
      instalments: { amounts: { 2026: 800 } },
      expenses: { share_of_pay: 0.02 },
    };
    const { file, lines, accounts, bridge } = await filed({ funds: { only: fund } });
    const given = {
      ...{
        119900: [5000, 5000],
        129000: addedUp(BENEFITS, /^22/).map((paid) => 0.05 * paid),
        219901: [0, 7500],
        229000: [0, 0, 0, 70],
      },
      ...{ 130101: [3e4, 1e5, 1e5], 130201: [800], 239901: [2e4] },
    };
    expectColumns(file.columns, given);
    const provisions = reserve() + valueOf(addedUp(given, /^2/)) - valueOf(addedUp(given, /^1[12]/));
    const result = 1e6 + valueOf(addedUp(given, /^13/)) - provisions;
    const expected = {
      213000: valueOf(BENEFITS[213001]),
      219900: 7500 * v(2),
      227000: 20010 * v(1),
      500101: 7e5,
      600100: result,
      900200: 920010,
    };
    expectFigures(lines, expected, { absolute: 0.05 });
    expect(brokenIdentities(lines, 1e-6)).toEqual([]);
    expect(file.result - bridge.rounding).toBeCloseTo(result, 5);
    expect(accounts.reduce((total, { balance }) => total + balance, 0)).toBeCloseTo(
      provisions - valueOf(given[130101]),
      1,
    );
  });

  it('covers the shortfall of a pay-as-you-go fund once its assets are spent', async () => {
    const { file, lines, projection, accounts, costPlan } = await filed({
      funds: { only: { regime: 'pay-as-you-go' } },
    });
    const left = (1e6 * 1.06 - (NET[0] - 3.4e5)) * 1.06;
    expectColumns(file.columns, { 139901: [0, NET[1] - left, ...NET.slice(2)] });
    expect(lines[600000]).toBe(0);
    expect(projection.runsOutIn).toBe(2027);
    const granted = valueOf(addedUp(BENEFITS, /^21/)) - valueOf(addedUp(LEVIES, /^11/));
    expect(accounts.find(({ account }) => account === '2.2.7.2.1.01.07').balance).toBeCloseTo(1e6 - granted, 1);
    expect(costPlan.costs.at(-1).cost / costPlan.payroll).toBeCloseTo(0.9, 10);
  });
});

describe('the cost plan', () => {
  const oldAge = 7e5 * (v(2) + v(3)) + 3.5e5 * (v(4) + v(5));
  const widow = valueOf(BENEFITS[225000]);
  const plan = {
    ...BASIS.plan,
    benefits: { ...BASIS.plan.benefits, widow: { ...BASIS.plan.benefits.widow, financing: 'terminal' } },
  };

  it.each([true, false])(
    'has the cost of each benefit, and rates that include the terminal cost: %s',
    async (isIncluded) => {
      const { costPlan, file, bridge } = await filed({ rates_include_terminal_cost: isIncluded }, { plan }, [
        { ...TEACHER, amount: 1e6 },
      ]);
      // A tenth of the pension is earned in the tenth and last year.
      expectFigures(Object.fromEntries(costPlan.costs.map(({ benefit, cost }) => [benefit, cost])), {
        old_age: oldAge / 10,
        widow,
      });
      expectFigures(costPlan.inForce, {
        employer: 2e5 * v(1),
        members: 1.4e5 * v(1),
        terminal: isIncluded ? 0 : widow,
      });
      // Here the widows cost more than all the contributions.
      expectColumns(file.columns, { 225000: [], 121000: [isIncluded ? 0 : 2e5] });
      expect(bridge.setAside).toBeCloseTo(isIncluded ? 3.4e5 * v(1) : 0, 5);
    },
  );

  it('takes the terminal cost from both payers in proportion', async () => {
    const decrements = { ...BASIS.decrements, death: 0.01 };
    const { file } = await filed({ rates_include_terminal_cost: true }, { plan, decrements }, [TEACHER]);
    const kept = 1 - widow / 10 / (3.4e5 * v(1));
    expectColumns(file.columns, { 121000: [2e5 * kept], 122000: [1.4e5 * kept] });
  });

  it('projects a terminal benefit like any other in a pay-as-you-go fund', async () => {
    const rpps = { rates_include_terminal_cost: true, funds: { only: { regime: 'pay-as-you-go' } } };
    expectColumns((await filed(rpps, { plan })).file.columns, { ...BENEFITS, ...LEVIES, 121000: [2e5] });
  });

  it('under the aggregate method costs the rate that balances the fund', async () => {
    const { costPlan } = await filed({}, { methods: ['aggregate'] });
    expect(costPlan.costs.reduce((total, { cost }) => total + cost, 0)).toBeCloseTo(valueOf(NET) - 1e6, 1);
  });

  it('bases the limit on the duration at the previous rate, and reads the rate at its nearest point', async () => {
    const tables = { rates: { file: 'rates.csv', by: 'duracao', unit: 'percent' } };
    const rpps = {
      parameter_rates: 'rates',
      amortisation: { limit: 'duration' },
      funds: { only: { previous_rate: 0.03 } },
    };
    const { horizons, allowedRate, amortisation } = await filed(rpps, { tables });
    const duration =
      valueOf(
        NET.map((amount, t) => amount * (t + 0.5)),
        0.03,
      ) / valueOf(NET, 0.03);
    // The three inactives have 1.5, 0.5 and 1.5 years to live.
    expectFigures(horizons, { duration, lifeExpectancy: 3.5 / 3, toRetirement: 1 });
    expect(allowedRate.rate).toBeCloseTo(0.042, 12);
    const toBeGranted = valueOf(addedUp(BENEFITS, /^22/)) - valueOf(addedUp(LEVIES, /^12/)) - 3.4e5 * v(1);
    expect(amortisation.chosen.limit).toBeCloseTo(0.0175 * duration * toBeGranted, 1);
    expect(amortisation.schedules.map(({ years }) => [years.length, years.at(-1).closing])).toEqual(
      new Array(3).fill([4, 0]),
    );
  });
});

it('files for a fund with no members, and for one with no actives', async () => {
  const empty = await filed({ funds: { none: { when: 'fund == "z"', assets: 10 }, rest: { assets: 0 } } });
  expect([empty.lines[600300], empty.horizons.duration, empty.amortisation.schedules]).toEqual([10, undefined, []]);
  const closed = await filed({}, { assets: 0 }, MEMBERS.slice(1));
  expect(closed.amortisation.schedules.map(({ shape }) => shape)).toEqual(['level']);
});

it("does not warn of a service table that needs an active's columns, where there is no active", async () => {
  const decrements = { ...BASIS.decrements, withdrawal: { rate: 0.1, when: 't < hire_date + 5' } };
  const config = await configOf({ ...BASIS, decrements }, FILES);
  expect(buildServiceTables(config, { tallies: [new Tally(config.basis)] })).toEqual({ tables: [], warnings: [] });
});

it('checks the assumptions against their limits', async () => {
  const keys = {
    economy: { ...BASIS.economy, salary_growth: 0.005 },
    decrements: { ...BASIS.decrements, withdrawal: 0.02 },
  };
  const limits = { minimum_mortality: { table: 'spouse.csv' }, minimum_disability: 0.15 };
  const { checks } = await filed(limits, keys, [member('active', 62, 1000), member('retired', 66, 10)]);
  const found = Object.fromEntries(checks.map((check) => [check.assumption, check]));
  expectFigures(found.healthy, { age: 64, found: 2.5, limit: 4.5 });
  expectFigures(found.disability, { age: 62, found: 3 * 0.2, limit: 3 * 0.15 });
  expectFigures(found.turnover, { found: 0.02, limit: 0.01 });
  expectFigures(found.salaryGrowth, { found: 0.005, limit: 0.01 });
  expect(found.interest.limit).toBeUndefined();
});

describe('a regime in two funds', () => {
  const rows = ['a', 'b'].flatMap((fund) =>
    MEMBERS.map(({ status, ageMonths, amount, texts }, at) =>
      [
        fund + at,
        status,
        'M',
        ageMonths / 12,
        ...(status === 'active' ? [9, amount, ''] : ['', '', amount]),
        texts.kind,
        fund,
      ].join(),
    ),
  );
  const roster = ['id,status,sex,age,service,salary,benefit,kind,fund', ...rows].join('\n');
  const funds = {
    Previdenciário: {
      when: 'fund == "a"',
      assets: 1e6,
      accounts: { '9.1': { caption: '=Tudo', add: [210000, 220000], subtract: [110000, 120000] } },
    },
    'Fundo Financeiro': { when: 'fund == "b"', regime: 'pay-as-you-go', assets: 0, discount_rate: 0.02 },
  };
  const keys = {
    ...BASIS,
    assets: 1e6,
    groups: ['status'],
    tables: { rates: { file: 'rates.csv', by: 'duracao', unit: 'percent' } },
    rpps: { ...RPPS, funds, parameter_rates: 'rates', minimum_mortality: { table: 'least.csv' } },
    efpc: { parameter_rates: 'rates' },
  };
  const files = { ...FILES, 'least.csv': dyingAt(66), 'roster.csv': roster };
  const out = join(folderWith(), 'out');
  let config, valuation;
  beforeAll(async () => void (valuation = await run((config = await configOf(keys, files)), out, { workers: 1 })));

  it('files for each at its own rate, and leaves the valuation and its groups as they were', () => {
    expect(readdirSync(out).filter((name) => /^(fluxo|draa|pcasp|rreo)/.test(name))).toEqual(
      ['draa', 'fluxo-atuarial', 'pcasp', 'rreo'].flatMap((name) => [
        `${name}-fundo-financeiro.csv`,
        `${name}-previdenciario.csv`,
      ]),
    );
    for (const [name, rate] of [
      ['previdenciario', 0.06],
      ['fundo-financeiro', 0.02],
    ] as const) {
      const [lines, flow] = [
        readLines(join(out, `draa-${name}.csv`)),
        readFlow(join(out, `fluxo-atuarial-${name}.csv`)),
      ];
      expect(brokenIdentities(lines, 1e-6)).toEqual([]);
      expect(lines[300000] + lines[400000]).toBeCloseTo(reserve(rate), 1);
      expectColumns(flow.columns, { ...BENEFITS, 100301: new Array(6).fill(100 * rate) });
    }
    expect(readLines(join(out, 'pcasp-previdenciario.csv'))['9.1']).toBeCloseTo(reserve(), 1);
    expect(valuation.totals.reserve).toBeCloseTo(2 * reserve(), 4);
    expect(valuation.byGroup.map(({ members }) => members)).toEqual([2, 2, 2, 2]);
    const warned = valuation.warnings.filter(({ code }) => code.startsWith('filings.'));
    expect(warned.map(({ code, details }) => [code, details.fund])).toEqual(
      Object.keys(funds).map((name) => ['filings.checksFail', name]),
    );
  });

  it('writes the workbooks in Portuguese, with what is to be confirmed', async () => {
    const open = (name) => readBack((path) => writeFileSync(path, readFileSync(join(out, name))));
    const [rpps, efpc] = [await open('rpps.xlsx'), await open('efpc.xlsx')];
    const [[funded, other]] = rpps.labelled('Resumo', 'Provisões matemáticas');
    expectFigures({ funded, other }, { funded: reserve(), other: reserve(0.02) }, { absolute: 0.05 });
    expect(rpps.labelled('A confirmar', 'Rotatividade máxima')).toEqual([['1,00%', 'rpps.maximum_turnover']]);
    const duration = valueOf(NET.map((amount, t) => amount * (t + 0.5))) / valueOf(NET);
    expect(efpc.labelled('Solvência', 'Duração do passivo, em anos')[0][0]).toBeCloseTo(duration, 10);
  });

  it('has the key figures in summary.json and at the terminal', () => {
    const { rpps, efpc } = JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8'));
    const duration = valueOf(NET.map((amount, t) => amount * (t + 0.5))) / valueOf(NET);
    const [funded, other] = Object.keys(funds).map((name) => rpps.funds[name]);
    const deficit = reserve() - 1e6;
    expectFigures(funded, { provisions: reserve(), assets: 1e6, result: -deficit, deficit }, { absolute: 0.05 });
    // The first year leaves (1,000,000 − 470,010) × 1.06, and the second needs 1,575,000.
    expect([funded.assets_run_out_in, other.assets_run_out_in]).toEqual([2027, 2026]);
    expect([other.result, other.deficit]).toEqual([0, undefined]);
    expectFigures({ rpps: funded.duration, efpc: efpc.duration }, { rpps: duration, efpc: duration });
    expect(efpc.result).toBeCloseTo(1e6 - 2 * reserve(), 4);
    expect(headline(valuation).join('\n')).toMatch(/Assets run out in +2027 +2026/);
  });

  it('is verified from its own copies of the tables, and a changed figure is found', async () => {
    rmSync(dirname(config.files.configs[0]), { recursive: true });
    expect((await verify(out, { workers: 1 })).differences).toEqual([]);
    edit(join(out, 'fluxo-atuarial-previdenciario.csv'), '0,94340;1000000,00000', '0,94340;1000001,00000');
    const { differences } = await verify(out, { workers: 1 });
    expect(differences.filter(({ line }) => line)).toMatchObject([{ line: 6, column: '109001' }]);
  });

  it('names a member who is in no fund', async () => {
    const stray = await configOf(keys, { ...files, 'roster.csv': roster.replace(/b$/, 'c') });
    const error = await run(stray, join(folderWith(), 'out'), { workers: 1 }).catch((thrown) => thrown);
    expect(error.problems).toMatchObject([
      { column: 'rpps.funds', details: { id: 'b3', fault: { code: 'fault.inNoPart' } } },
    ]);
    expect(JSON.stringify(await checkRoster(stray))).toContain('fault.inNoPart');
  });
});

const mixed = { ...BASIS.plan, benefits: { both: pension(['retirement', 'disability'], 'salary') } };
const inFund = (fund) => ({ funds: { a: fund } });

it.each([
  ['filings.notAmong', 'rpps.employer_contributions[1]', { employer_contributions: ['levy'] }, {}],
  ['filings.notAmong', 'rpps.cost_method', { cost_method: 'tuc' }, {}],
  ['filings.notAmong', 'efpc.provisions', {}, { efpc: { provisions: 'tuc' } }],
  ['filings.mixedExits', 'plan.benefits.both.exit', {}, { plan: mixed }],
  ['filings.noAssets', 'rpps', {}, { assets: undefined }],
  ['filings.noAssets', 'rpps.funds.b', { funds: { a: { when: 'x == 1', assets: 1 }, b: {} } }, {}],
  ['filings.takesEveryone', 'rpps.funds.a', { funds: { a: { assets: 1 }, b: { assets: 1 } } }, {}],
  ['filings.fundName', 'rpps.funds.Á', { funds: { a: { when: 'x == 1', assets: 1 }, Á: { assets: 1 } } }, {}],
  [
    'filings.yearTwice',
    'rpps.funds.a.instalments.amounts.2026+',
    inFund({ instalments: { amounts: { 2030: 1, '2026+': 1 } } }),
    {},
  ],
  [
    'filings.yearsReversed',
    'rpps.funds.a.instalments.amounts.2030-2026',
    inFund({ instalments: { amounts: { '2030-2026': 1 } } }),
    {},
  ],
  ['configRule.years', 'rpps.funds.a.instalments.amounts.26', inFund({ instalments: { amounts: { 26: 1 } } }), {}],
  ['basis.unavailableInput', 'rpps.funds.a.when', inFund({ when: 'age > 50' }), {}],
  ['filings.notRatesByDuration', 'rpps.parameter_rates', { parameter_rates: 'rates.csv' }, {}],
  [
    'filings.ratesInPercent',
    'tables.rates',
    { parameter_rates: 'rates' },
    { tables: { rates: { values: { 10: 4.9 } } } },
  ],
])('refuses a config with %s at %s', async (code, column, rpps, keys) => {
  const error = await configOf({ ...BASIS, assets: 1, rpps: { ...RPPS, ...rpps }, ...keys }, FILES).catch(
    (thrown) => thrown,
  );
  const errors = error.problems.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ code, column }]);
  expect(inLanguage(errors[0], 'pt-BR').message).not.toMatch(/undefined/);
});

it('warns of a timing that the file lacks, and of assets that do not add up', async () => {
  const config = await configOf(
    { ...BASIS, assets: 1, rpps: { ...RPPS, first_instant: 0, ...inFund({ assets: 2 }) } },
    FILES,
  );
  expect(config.warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['filings.assetsDiffer', 'filings.otherTiming']),
  );
});
