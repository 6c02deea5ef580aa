import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { folderWith, project, readCsv } from '../../../support/files.js';
import { expectNear, expectPrinted } from '../../../support/library.js';
import { readBack } from '../../stages/reports/read-back.js';
import { byAge } from '../../io/tables/loading.js';

const config = (mortality, decrements) =>
  JSON.stringify({
    valuation_date: '2025-12-31',
    roster: 'roster.csv',
    economy: { discount_rate: 0.25 },
    payments: { per_year: 1, frequency: 1 },
    mortality: { healthy: mortality },
    decrements: { death: 0, final_age: 43, exit_timing: 'end-of-year', ...decrements },
    plan: { benefits: { grant: { exit: 'withdrawal', form: 'lump-sum', amount: 1000 } } },
  });
const FILES = {
  'select.csv': 'entry_age,1,2,ultimate\n40,0.5,0.4,0.1\n41,0.3,0.2,1\n',
  'cut.csv': byAge('age,lx', 0, 80, (age) => 1000 - age),
  'roster.csv':
    'id,sex,status,age,service,salary\nnew,M,active,40,0,1\nlate,M,active,41,0.5,1\n' +
    'second,M,active,41,1,1\nsettled,M,active,42,9,1\n',
  'select.json': config('at-49-male', { withdrawal: 'select.csv' }),
  'cut.json': config('cut.csv'),
};

function run(...args) {
  const cwd = folderWith(FILES);
  return { ...lastro(args, { cwd }), csv: (name = 'out.csv') => readCsv(join(cwd, name)), cwd };
}
const column = (rows, name) => rows.map((row) => Number(row[name]));

describe('lastro table list', () => {
  it('prints each table, and writes its credits too', () => {
    expect(run('table', 'list').stdout).toMatch(/^at-49-male +mortality +male +0 +109 +AT-49/m);
    const vindas = run('table', 'list', '--out', 'out.csv')
      .csv()
      .find(({ id }) => id === 'alvaro-vindas');
    expect(vindas).toMatchObject({ title: 'Álvaro Vindas', notes: expect.stringContaining('age 78') });
  });
});

describe('lastro table show', () => {
  it('prints the commutation columns of the worked example', () => {
    const lines = run('table', 'show', 'at-2000-basic-male', '--rate', '5%').stdout.trim().split('\n');
    expect(lines).toHaveLength(117);
    const [headings, , ...rows] = lines.map((line) => line.trim().replaceAll(',', '').split(/ +/));
    const figures = { age: '10', Dx: '61018.55', Nx: '1223961.946', Cx: '22.66403', Mx: '2734.648' };
    for (const [name, figure] of Object.entries(figures))
      expectPrinted(Number(rows[9][headings.indexOf(name)]), figure);
  });

  it('follows a select life into a workbook', async () => {
    const flags = ['--age', '40', '--radix', '100', '--rate', '0'];
    const { rows, names } = await readBack((out) => run('table', 'show', 'select.csv', ...flags, '--out', out));
    const [headings, first, ...later] = rows(names[0]);
    expect(headings.join(' ')).toBe('age qx px lx dx ex ex_complete Dx Nx Sx Cx Mx Rx');
    // l = 100, 50, 30, 27.
    const expected = [40, 0.5, 0.5, 100, 50, 1.07, 1.57, 100, 207, 398, 50, 100, 207];
    expect(first).toEqual(expected.map((value) => expect.closeTo(value, 10)));
    expect(later.map((row) => row[1])).toEqual([0.4, 0.1, 1]);
  });

  it('leaves out the sums that a table which stops early cannot give', () => {
    const { stderr, csv } = run('table', 'show', 'ibge-2024-male', '--rate', '0.05', '--out', 'out.csv');
    expect(Object.keys(csv()[0])).toEqual(['age', 'qx', 'px', 'lx', 'dx', 'Dx', 'Cx']);
    expect([csv().length, stderr]).toEqual([90, expect.stringContaining('--continue-with')]);
  });

  it('shows other tables as their rates', () => {
    const { cwd } = run('table', 'show', 'scale-aa-male', '--language', 'pt-BR', '--out', 'out.csv');
    expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toMatch(/^age;rate\n1;0,02\n/);
  });

  it.each([
    [['at-49-male', '--rate', '5'], 'Write 5% as 0.05'],
    [['at-49-male', '--radix', 'many'], 'Not a number'],
    [['at-49-male', '--age', '150'], 'covers ages 0 to 109'],
    [['select.csv', '--out', 'select.csv'], 'overwrite an input'],
  ])('refuses %j', (args, message) => {
    expect(run('table', 'show', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('lastro service-table', () => {
  it('prints the classroom table', () => {
    const { stdout } = run(
      'service-table',
      project('config/service-table.yaml'),
      '--entry-age',
      '30',
      '--radix',
      '100',
    );
    expect(stdout).toMatch(/^M +45 +\S+ +0\.001161/m);
  });

  it('follows an entrant through a select table', () => {
    const flags = ['--entry-age', '40', '--radix', '100', '--sex', 'F', '--out', 'out.csv'];
    const rows = run('service-table', 'select.json', ...flags).csv();
    expect(column(rows, 'l')).toEqual([100, 50, 30, 27].map((l) => expect.closeTo(l, 10)));
    expectNear(rows[0].M_withdrawal / rows[0].D, 0.5 * 0.8 + 0.2 * 0.8 ** 2 + 0.03 * 0.8 ** 3);
  });

  it('does not replace the roster', () => {
    const { status, cwd } = run('service-table', 'select.json', '--out', 'roster.csv');
    expect([status, readFileSync(join(cwd, 'roster.csv'), 'utf8')]).toEqual([2, FILES['roster.csv']]);
  });
});

describe('a table file in a valuation', () => {
  it('is a select decrement, by age at hire and years of service', () => {
    const members = run('value', 'select.json', '--out', 'out').csv('out/members.csv');
    // 1000 at the end of the year of withdrawal, with v = 0.8, until all retire at 43:
    // 400 + 0.5·0.4·640 + 0.3·0.1·512; 240 + 0.7·0.2·640; 320 + 0.6·0.1·640; 0.1·800.
    expect(column(members, 'pvfb')).toEqual([543.36, 329.6, 358.4, 80]);
  });

  it('is refused for pensions if its survivors are cut off', () => {
    const refusal = { status: 2, stderr: expect.stringContaining('stops at age 79 without reaching 1') };
    expect(run('value', 'cut.json', '--out', 'out')).toMatchObject(refusal);
  });
});
