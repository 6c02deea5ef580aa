import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { readCsv, readJson } from '../../../support/files.js';
import { FUND, fundFolder, ROSTER } from '../../../support/fund.js';

function value(keys = {}, files = {}, flags = []) {
  const cwd = fundFolder(keys, files);
  const path = (name = '') => join(cwd, 'out', name);
  return { ...lastro(['value', 'fund.json', '--out', 'out', ...flags], { cwd }), path };
}

const MONEY = `pvfb pvfb_pension pvfb_grant pv_salaries pvfc pvfc_member reserve
puc_liability puc_normal_cost ean_percent_liability ean_percent_normal_cost`.split(/\s/);

describe('a run', () => {
  const { status, stdout, stderr, path } = value({ sensitivities: true });
  const { totals } = readJson(path('summary.json'));
  const [members, flows] = ['members.csv', 'cashflows.csv'].map((name) => readCsv(path(name)));
  const total = (rows, column) => rows.reduce((sum, row) => sum + Number(row[column]), 0);

  it('prints the provision and where the files are, in plain text', () => {
    expect(status).toBe(0);
    expect(stdout).toContain(
      totals.reserve.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    );
    expect(stdout).toContain(join('out', 'valuation.xlsx'));
    expect(stdout + stderr).not.toContain('\x1b');
  });

  it('writes the columns of the manual', () => {
    expect(Object.keys(members[0])).toEqual(['id', 'status', 'sex', 'age', 'service', ...MONEY]);
    expect(Object.keys(totals)).toEqual(MONEY);
    expect(Object.keys(readCsv(path('scenarios.csv'))[0])).toEqual(['scenario', ...MONEY]);
    expect(Object.keys(flows[0]).join(' ')).toBe(
      't year salaries benefits contributions pv_salaries pv_benefits pv_contributions benefit_pension benefit_grant ' +
        'inactive_deferred inactive_retired inactive_disabled inactive_beneficiary contribution_member ' +
        'to_members to_survivors',
    );
    expect(readCsv(path('service-table.csv'))[0]).toMatchObject({
      sex: 'F',
      age: '46',
      l: '100000',
      independent_withdrawal: '0.02',
    });
  });

  it('keeps the roster’s order and ids', () => {
    expect(members.map(({ id, age }) => `${id}:${age}`).join(' ')).toBe('007:46 008:60 009:51 010:76 011:55 012:81');
  });

  it('has members, cash flows and totals that agree', () => {
    for (const column of MONEY) expect(total(members, column)).toBeCloseTo(totals[column], 1);
    expect(total(flows, 'pv_benefits')).toBeCloseTo(totals.pvfb, 2);
    expect(total(flows, 'pv_contributions')).toBeCloseTo(totals.pvfc, 2);
    expect(total(flows, 'pv_salaries')).toBeCloseTo(totals.pv_salaries, 2);
  });

  it('in pt-BR differs only by semicolons and decimal commas', () => {
    const portuguese = value({ sensitivities: true, language: 'pt-BR' });
    for (const name of ['members.csv', 'cashflows.csv', 'service-table.csv', 'scenarios.csv']) {
      const english = readFileSync(path(name), 'utf8');
      expect(readFileSync(portuguese.path(name), 'utf8')).toBe(english.replaceAll(',', ';').replaceAll('.', ','));
    }
    expect(readJson(portuguese.path('summary.json')).totals).toEqual(totals);
  });
});

it('takes --roster from the working folder and --date in place of the config’s', () => {
  const files = {
    'basis/fund.json': JSON.stringify(FUND),
    'old.csv': 'id,status,sex,birth_date,benefit\nA,retired,F,1950-01-01,10\n',
  };
  const cwd = fundFolder({}, files);
  const flags = ['--out', 'out', '--roster', 'old.csv', '--date', '2020-06-15', '--json'];
  const printed = JSON.parse(lastro(['value', 'basis/fund.json', ...flags], { cwd }).stdout);
  expect(printed).toMatchObject({ exit_status: 0, valuation_date: '2020-06-15' });
  expect(readCsv(join(cwd, 'out/members.csv'))).toMatchObject([{ id: 'A', age: '70' }]);
  expect(readCsv(join(cwd, 'out/cashflows.csv'))[0].year).toBe('2020');
});

describe('the exit status', () => {
  const badRow = { 'roster.csv': ROSTER.replace('1950-04-30', '1950-04-31') };
  const failing = {
    benefits: { b: { exit: 'death', form: 'lump-sum', amount: '50 - age' } },
    in_payment: { start_age: 60 },
  };

  it.each([
    ['a bad config', [{ ages: 'last', asets: 1 }], /fund\.json:\d+: error: ages.*\n.*asets.*Did you mean assets/],
    ['a bad row', [{}, badRow], /roster\.csv:5: error: birth_date/],
    ['a formula that fails for a member', [{ plan: failing }], /plan\.benefits\.b\.amount: For member 007/],
    ['a bad date', [{}, {}, ['--date', '31/12/2025']], /YYYY-MM-DD/],
  ])('is 2 for %s, and nothing is written', (_, given, words) => {
    const { status, stderr, path } = value(...given);
    expect([status, existsSync(path())]).toEqual([2, false]);
    expect(stderr).toMatch(words);
  });

  it('is 3 when rows are left out, which even --quiet tells', () => {
    const { status, stdout, stderr, path } = value({ on_invalid: 'skip' }, badRow, ['--quiet']);
    expect([status, stdout]).toEqual([3, '']);
    expect(stderr).toContain('rejected.csv');
    expect(readJson(path('summary.json')).rows).toEqual({ read: 6, valued: 5, rejected: 1 });
    expect(readCsv(path('rejected.csv'))).toMatchObject([{ id: '010' }]);
  });
});
