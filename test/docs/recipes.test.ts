import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadConfig } from '../../pipeline/stages/config/load.js';
import { inThisThread, screenRoster } from '../../pipeline/stages/roster/read-roster.js';
import { Valuer } from '../../src/fund/valuer.js';
import { folderWith, project, readCsv } from '../support/files.js';
import { page } from '../support/manual.js';
import { expectFigures } from '../support/valuing.js';

const { 'The base': BASE, ...RECIPES } = Object.fromEntries(
  page('docs/recipes.md')
    .split(/^#+ /m)
    .map((section) => [section.split('\n')[0], /```yaml\n(.*?)```/s.exec(section)?.[1]])
    .filter(([, config]) => config),
);

async function valued(recipe, member) {
  const roster = `${Object.keys(member)}\n${Object.values(member)}\n`;
  const folder = folderWith({ 'base.yaml': BASE, 'plan.yaml': `extends: base.yaml\n${recipe}`, 'roster.csv': roster });
  const config = await loadConfig(join(folder, 'plan.yaml'));
  const valuer = new Valuer(config.basis);
  let figures;
  const { screening, faults } = await screenRoster(
    config.roster,
    inThisThread((batch) => (figures = valuer.value(batch).figures)),
  );
  expect([...config.warnings, ...faults, ...screening.problems]).toEqual([]);
  return Object.fromEntries(valuer.layout.columns.map((name, column) => [name, figures[column]]));
}

const born = (age) => `${2025 - age}-12-31`;
const man = (status, age) => ({ id: 1, status, sex: 'M', birth_date: born(age) });
const active = (age, service, more) => ({
  ...man('active', age),
  hire_date: `${2026 - service}-01-01`,
  salary: 50_000,
  ...more,
});
const retired = (age, benefit, more) => ({ ...man('retired', age), benefit, ...more });

// The expected figures are sums over payments, from the published rates alone.
const sum = (count, term) => Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b, 0);
const v = (years, rate = 0.05) => (1 + rate) ** -years;
const pay = (t) => 50_000 * 1.02 ** t;

function life(id, { shift = 0, scale = 1 } = {}) {
  const rates = new Map(readCsv(project('tables', `${id}.csv`)).map(({ age, qx }) => [Number(age), Number(qx)]));
  const q = (age) => ((rates.get(age + shift) ?? 1) === 1 ? 1 : Math.min(1, scale * rates.get(age + shift)));
  const l = [1];
  for (let age = 0; age < 250; age++) l.push(age < 20 ? 1 : l[age] * (1 - q(age)));
  const at = (age) => l[Math.floor(age)] * (1 - (age % 1) * q(Math.floor(age)));
  return { q, p: (age, years) => at(age + years) / at(age) };
}

const { q, p } = life('at-2000-basic-male');
/** Of a yearly amount that depends on the time, paid monthly in advance. */
const monthly = (amount, rate) => sum(1200, (month) => (amount(month / 12) * v(month / 12, rate)) / 12);
const annuity = (age, alive = p, rate = undefined) => monthly((z) => alive(age, z), rate);
/** Of a pension of 1, n years from now. */
const deferred = (age, n) => p(age, n) * v(n) * annuity(age + n);
/** Over the mid-year withdrawals, at 5% a year until 50. */
const onLeaving = (age, worth) =>
  sum(50 - age, (t) => p(age, t) * 0.95 ** t * 0.05 * (1 - q(age + t) / 2) * v(t + 0.5) * worth(t));

/** For each recipe, members and their expected figures. */
const CHECKS = {
  'Tiers by hire date': () => [
    [active(60, 15), { pvfb: 20 * 0.02 * (sum(3, (k) => pay(4 - k)) / 3) * deferred(60, 5) }],
    [active(60, 14), { pvfb: 19 * 0.015 * (sum(5, pay) / 5) * deferred(60, 5) }],
  ],
  'Early-retirement factors': () => [
    [
      active(60, 20),
      { pvfb: 0.4 * 0.02 * 22 * pay(2) * 0.85 * deferred(60, 2) + 0.6 * 0.02 * 25 * pay(5) * deferred(60, 5) },
    ],
  ],
  'The rule of 80': () => [[active(50, 20), { puc_liability: 0.02 * 20 * pay(5) * deferred(50, 5) }]],
  'A refund or a deferred pension': () =>
    [20_000, 200_000].map((paidIn) => {
      const refund = (paidIn + (paidIn * 1.03 + 3000)) / 2;
      const pension = 0.02 * 10.5 * 50_000 * deferred(49.5, 15.5);
      const taken = (worth, other) => onLeaving(49, () => (worth > other ? worth : 0));
      return [
        active(49, 10, { paid_in: paidIn }),
        { pvfb_refund: taken(refund, pension), pvfb_deferred: taken(pension, refund) },
      ];
    }),
  'Career average': () => {
    const [past, future] = [9000 * 1.025 ** 10, sum(10, (t) => (pay(t) / 50) * 1.025 ** (9 - t))];
    return [
      [
        active(55, 10, { earned: 9000 }),
        { pvfb: (past + future) * deferred(55, 10), puc_liability: past * deferred(55, 10) },
      ],
    ];
  },
  'Cash balance, converted to a pension': () => {
    const balance = 40_000 * 1.04 ** 10 + sum(10, (t) => 0.06 * pay(t) * 1.04 ** (9 - t));
    const factor = annuity(65, life('at-83-iam-female').p, 0.06);
    return [[active(55, 10, { balance: 40_000 }), { pvfb: (balance / factor) * deferred(55, 10) }]];
  },
  'A bridge': () => [[active(55, 20), { pvfb: 200 * 25 * p(55, 5) * v(5) * monthly((z) => (z < 5 ? p(60, z) : 0)) }]],
  'A guarantee': () => {
    const certain = (age, years) => monthly((z) => (z < years ? 1 : p(age, z)));
    return [
      [active(60, 20, { guarantee_left: '' }), { pvfb: 0.02 * 25 * pay(5) * p(60, 5) * v(5) * certain(65, 10) }],
      [retired(71, 20_000, { guarantee_left: 4 }), { pvfb: 20_000 * certain(71, 4) }],
    ];
  },
  'Increases before and after a pension starts': () => {
    const rising = monthly((z) => 1.01 ** Math.floor(z) * p(65, z));
    const worth = (t) => 0.02 * (10.5 + t) * pay(t) * (1.025 / 1.05) ** (19.5 - t) * p(45.5 + t, 19.5 - t) * rising;
    return [[active(45, 10), { pvfb: onLeaving(45, worth) }]];
  },
  'A family pension of 50% plus 10% a dependant': () => {
    // With both it is 70% of 2,400. With one, 60% is under the floor. The child is 21 in six years.
    const family = (z) => (z < 6 ? p(55, z) * 1680 + (1 - p(55, z)) * 1518 : p(55, z) * 1518);
    const member = retired(60, 2400, { spouse_birth_date: born(55), child_birth_date: born(15) });
    return [[member, { pvfb: 13 * monthly((z) => p(60, z) * 2400 + (1 - p(60, z)) * family(z)) }]];
  },
  'Contributions in bands': () => {
    const due = 0.05 * 30_000 + 0.08 * 50_000 + 0.12 * 20_000;
    return [[active(64, 20, { salary: 100_000 }), { pvfc: due * monthly((z) => (z < 1 ? p(64, z) : 0)) }]];
  },
  'A capped indemnity under IAS 19': () => {
    const whole = ((16 * pay(11)) / 12) * p(50, 12) * v(12);
    return [
      [active(50, 25), { puc_liability: (whole * 4) / 16, puc_normal_cost: whole / 16 }],
      [active(40, 15), { puc_liability: 0, puc_normal_cost: 0 }],
    ];
  },
  'Terminal funding': () => {
    const cost = 0.004 * (1 - q(50) / 2) * v(0.5) * 30_000 * annuity(50.5, life('winklevoss-disabled').p);
    return [[active(50, 20), { terminal_cost: cost, reserve: 0 }]];
  },
  'Mortality by group': () =>
    Object.entries({ manual: { scale: 1.2 }, teacher: { shift: -2 }, clerk: {} }).map(([category, adjustments]) => [
      retired(70, 20_000, { category }),
      { pvfb: 20_000 * annuity(70, life('at-2000-basic-male', adjustments).p) },
    ]),
  'Pay growth by service': () => [
    [active(45, 3), { pvfb: 50_000 * 1.06 ** 2 * 1.04 ** 10 * 1.02 ** 8 * p(45, 20) * v(20) }],
  ],
  'A peak of retirements at an exact age': () => {
    const during = sum(2, (t) => p(63, t) * 0.9 ** t * 0.1 * (1 - q(63 + t) / 2) * pay(t) * v(t + 0.5));
    return [[active(63, 20), { pvfb: 0.3 * pay(0) + 0.7 * (during + p(63, 2) * 0.9 ** 2 * pay(2) * v(2)) }]];
  },
};

it('every recipe has a check', () => expect(Object.keys(RECIPES)).toEqual(Object.keys(CHECKS)));

it.each(Object.keys(CHECKS))('%s', async (name) => {
  for (const [member, expected] of CHECKS[name]()) expectFigures(await valued(RECIPES[name], member), expected);
});
