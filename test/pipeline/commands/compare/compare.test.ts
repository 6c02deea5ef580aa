import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { beforeAll, describe, expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { folderWith, project, readCsv, readJson } from '../../../support/files.js';
import { expectFigures, SMALLEST_CONFIG } from '../../../support/valuing.js';

const total = (values) => values.reduce((sum, value) => sum + Number(value), 0);

describe('the example years', () => {
  const cwd = folderWith({ 'bad.csv': 'Exits\nid,cause,beneficiary\n9,death,\n0000011,fired,\n0000035,death,x\n' });
  const run = (...args) => lastro(args, { cwd });
  const at = (...parts) => join(cwd, ...parts);

  beforeAll(() => {
    for (const config of ['years/2023', 'years/2024', 'years/2025', 'anos/2024', 'anos/2025']) {
      expect(run('value', project(`config/${config}.yaml`), '--out', config).status).toBe(0);
    }
  });

  it("go from one run's figure to the next one's, member by member", () => {
    const { status, stdout } = run(
      'compare',
      'years/2024',
      'years/2025',
      '--out',
      'en',
      '--exits',
      project('data/exits/2025.csv'),
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/Unexplained +0\.00/);
    const movement = readJson(at('en/movement.json'));
    const [older, newer] = [2024, 2025].map((year) => readJson(at(`years/${year}/summary.json`)).totals);
    const benefits = Number(readCsv(at('years/2024/cashflows.csv'))[0].benefits);
    const cent = { absolute: 0.005 };
    expectFigures(
      movement,
      { opening: older.puc_liability, normal_cost: older.puc_normal_cost, benefits, closing: newer.puc_liability },
      cent,
    );
    const { opening, normal_cost, interest, losses, closing } = movement;
    expect(opening + normal_cost + interest - benefits + total(Object.values(losses))).toBeCloseTo(closing, 2);
    expect(Object.keys(losses).filter((source) => Math.abs(losses[source]) < 0.005)).toEqual(['unexplained']);

    const rows = readCsv(at('en/movement.csv'));
    const columns = { opening, normal_cost, interest, benefits, ...losses, closing };
    expectFigures(
      Object.fromEntries(Object.keys(columns).map((name) => [name, total(rows.map((row) => row[name]))])),
      columns,
      { absolute: 0.005 * rows.length },
    );
    const statuses = readCsv(project('data/years/2025-12-31.csv')).map((row) => row.status);
    for (const to of new Set(statuses))
      expect(total(Object.values(movement.members).map((row) => row[to]))).toBe(
        statuses.filter((status) => status === to).length,
      );
    expect(readCsv(at('en/queries.csv'))).toMatchObject([
      { id: '0000046', query: 'birth_date', old: '1970-02-28', new: '1969-02-28' },
    ]);
  });

  it('give the same figures in Portuguese, in a statement that adds up', async () => {
    const english = JSON.parse(
      run('compare', 'years/2024', 'years/2025', '--out', 'json', '--json', '--exits', project('data/exits/2025.csv'))
        .stdout,
    );
    expect(
      run('compare', 'anos/2024', 'anos/2025', '--out', 'pt', '--quiet', '--exits', project('data/saidas/2025.csv')),
    ).toMatchObject({ status: 0, stdout: '' });
    expect(readJson(at('pt/movement.json')).losses).toEqual(english.losses);

    const sheet = (await new ExcelJS.Workbook().xlsx.readFile(at('pt/movement.xlsx'))).getWorksheet('Movimentação');
    const lines = sheet.getRows(1, 20).filter((row) => typeof row.getCell(2).value === 'number');
    const closing = lines.pop();
    expect(closing.values.slice(1, 3)).toEqual(['Passivo em 31/12/2025', english.closing]);
    const main = lines.filter((row) => row.getCell(1).alignment.indent === closing.getCell(1).alignment.indent);
    expect(total(main.map((row) => row.getCell(2).value))).toBeCloseTo(english.closing, 2);
  });

  it.each([
    [['years/2025', 'years/2024'], /Give the earlier run first/],
    [['years/2023', '.'], /not a run folder/],
    [['years/2023', 'years/2024', '--method', 'aggregate'], /--method = "aggregate".*reserve/],
    [
      ['years/2023', 'years/2024', '--exits', 'bad.csv'],
      /bad.csv:3: error: id = "9".*\nbad.csv:4: error: cause = "fired".*\nbad.csv:5: error: beneficiary = "x"/,
    ],
  ])('refuse %j', (args, message) => {
    expect(run('compare', ...args, '--out', 'refused')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(at('refused'))).toBe(false);
  });

  it('are never replaced by their reconciliation, nor reconciled once altered', () => {
    expect(run('compare', 'years/2023', 'years/2024', '--out', 'years/2024').status).toBe(2);
    expect(existsSync(at('years/2024/members.csv'))).toBe(true);
    appendFileSync(at('years/2023/summary.json'), ' ');
    expect(run('compare', 'years/2023', 'years/2024', '--out', 'altered').stderr).toMatch(
      /summary.json.*changed since the run/,
    );
  });
});

describe('small funds', () => {
  // With no interest and no exits, the liability is the sum that past service has earned.
  const config = (date, roster, amount) =>
    JSON.stringify({
      ...SMALLEST_CONFIG,
      ...{ valuation_date: date, roster, economy: { discount_rate: 0 }, decrements: { death: 0, final_age: 60 } },
      plan: { benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount } } },
    });
  const losses = (newDate, newRoster) => {
    const cwd = folderWith({
      'old.csv': 'id,status,sex,age,service,salary,rate\n=1+1,active,F,40,10,100,2\n',
      'old.json': config('2025-12-31', 'old.csv', 'rate * service * salary'),
      'new.csv': newRoster,
      'new.json': config(newDate, 'new.csv', '3 * service * salary'),
    });
    for (const name of ['old', 'new']) expect(lastro(['value', `${name}.json`, '--out', name], { cwd }).status).toBe(0);
    const { stdout } = lastro(['compare', 'old', 'new', '--out', 'out', '--json'], { cwd });
    expect(readCsv(join(cwd, 'out/movement.csv'))[0]).toMatchObject({ id: "'=1+1", new_id: "'=1+1" });
    const rounded = Object.entries(JSON.parse(stdout).losses).map(([source, loss]) => [
      source,
      Math.round(100 * loss) / 100,
    ]);
    return Object.fromEntries(rounded.filter(([, loss]) => loss !== 0));
  };

  it('read a column that only the earlier plan uses', () => {
    const roster = 'id,status,sex,age,service,salary,rate\n=1+1,active,F,41,11,100,2.5\n2,active,M,30,1,10,1\n';
    expect(losses('2026-12-31', roster)).toEqual({ new_entrants: 10, data_changes: 550, plan_changes: 570 });
  });

  it('carry it over when it has left the roster', () => {
    const roster = 'id,status,sex,age,service,salary\n=1+1,active,F,41,11,100\n2,active,M,30,1,10\n';
    expect(losses('2026-12-31', roster)).toEqual({ new_entrants: 30, plan_changes: 1100 });
  });

  it('point out a stated death of someone who is still there', () => {
    const cwd = folderWith({
      'roster.csv': 'id,status,sex,birth_date,hire_date,salary\n1,active,F,1985-12-31,2015-12-31,100\n',
      'old.json': config('2025-12-31', 'roster.csv', 'service * salary'),
      'new.json': config('2026-12-31', 'roster.csv', 'service * salary'),
      'exits.csv': 'id,cause\n1,death\n',
    });
    for (const name of ['old', 'new']) lastro(['value', `${name}.json`, '--out', name], { cwd });
    const { stdout } = lastro(['compare', 'old', 'new', '--out', 'out', '--exits', 'exits.csv'], { cwd });
    expect(stdout).toContain('Stated exits that the rosters do not plainly bear out: 1.');
    expect(readCsv(join(cwd, 'out/queries.csv'))).toMatchObject([
      { id: '1', query: 'exit_not_seen', old: 'death', new: 'active' },
    ]);
  });

  it('have lines for accounts, recalculation and terminal funding where the plan has a use for them', () => {
    const roster = (paidIn, pension) =>
      [
        'id,status,sex,birth_date,hire_date,salary,benefit,paid_in,child_birth_date,points',
        `1,active,F,1985-12-31,2025-01-01,100,,${paidIn},,7`,
        `2,retired,M,1942-12-31,,,${pension},,2015-12-31,7`,
      ].join('\n');
    const keys = (year) =>
      JSON.stringify({
        ...SMALLEST_CONFIG,
        ...{ valuation_date: `${year}-12-31`, roster: `${year}.csv`, economy: { discount_rate: 0, indexation: 0.1 } },
        mortality: { healthy: 'if(age >= 84, 1, 0)' },
        decrements: { disability: 'if(age == 40, 0.1, 0)', final_age: 60 },
        family: { married: 0, child_age_limit: 21 },
        plan: {
          accounts: { savings: { opening: 'paid_in', credit: 'salary' } },
          benefits: {
            cash: {
              exit: 'retirement',
              form: 'lump-sum',
              when: 't - hire_date >= 21',
              amount: 'savings',
              attribution: 'formula',
            },
            ill: { exit: 'disability', form: 'lump-sum', amount: 1000, financing: 'terminal' },
          },
          in_payment: { survivors: '0.2 * benefit * children', death_grant: '3 * benefit' },
        },
        ...{ groups: ['status'], results: { doubled: '2 * points' } },
      });
    const cwd = folderWith({
      ...{ '2025.csv': roster(500, 100), '2025.json': keys(2025) },
      ...{ '2026.csv': roster(640, 110), '2026.json': keys(2026) },
    });
    for (const name of ['2025', '2026'])
      expect(lastro(['value', `${name}.json`, '--out', name], { cwd }).status).toBe(0);
    expect(lastro(['compare', '2025', '2026', '--out', 'out'], { cwd }).stdout).toMatch(/terminal funding +100\.00/);

    // She had a tenth of a chance of forfeiting 600 for the 1,000. His grant is now three times 110, and not 100.
    const { losses: found, ...movement } = readJson(join(cwd, 'out/movement.json'));
    const none = Object.fromEntries(Object.keys(found).map((source) => [source, 0]));
    expectFigures(found, { ...none, accounts: 40, disability: 60, recalculation: 30 }, { absolute: 0.005 });
    expectFigures(movement, { normal_cost: 90 + 100, terminal_cost: 100, benefits: 100 + 100 });
    const [active, retired] = readCsv(join(cwd, 'out/movement.csv'));
    expect(Object.keys(active).slice(-4)).toEqual(['closing', 'accounts', 'recalculation', 'terminal_cost']);
    expect([active.accounts, active.terminal_cost, retired.recalculation].map(Number)).toEqual([40, 100, 30]);
  });

  it('reconcile two runs of one date', () => {
    expect(losses('2025-12-31', 'id,status,sex,age,service,salary\n=1+1,active,F,40,10,110\n')).toEqual({
      salary: 200,
      plan_changes: 1100,
    });
  });
});
