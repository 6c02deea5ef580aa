import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { workbookPaths } from '../../../../pipeline/commands/explain/destination.js';
import { findMember } from '../../../../pipeline/commands/explain/find-member.js';
import { lastro } from '../../../support/cli.js';
import { liveFigures } from '../../../support/explaining.js';
import { folderWith, readCsv } from '../../../support/files.js';
import { openWorkbook } from '../../../support/spreadsheet.js';
import { expectFigures, SMALLEST_CONFIG } from '../../../support/valuing.js';

const ROSTER = `id,status,sex,age,service,salary,benefit,count
007,active,F,58,10,3000,,2
7,retired,M,70,,,1200,1
1.50,retired,F,80,,,900,1
twin,retired,M,66,,,100,1
twin,beneficiary,F,67,,,200,1
broken,active,M,40,5,lots,,1
Nº 12/3,retired,M,75,,,500,1
`;

const KEYS = {
  ...SMALLEST_CONFIG,
  on_invalid: 'skip',
  decrements: { final_age: 60 },
  plan: { benefits: { old: { exit: 'retirement', form: 'pension', amount: '0.02 * service * salary' } } },
  scenarios: { cheap: { economy: { discount_rate: 0.08 } } },
};

function fund(keys = {}, roster = ROSTER) {
  const cwd = folderWith({ 'config.json': JSON.stringify({ ...KEYS, ...keys }), 'roster.csv': roster });
  const run = (...args) => lastro(args, { cwd });
  const json = (...args) => JSON.parse(run('explain', ...args, '--json').stdout);
  const find = async (id, line) => findMember((await loadConfig(join(cwd, 'config.json'))).roster, id, line);
  return { cwd, run, json, find };
}

describe('finding a member', () => {
  const { find } = fund();

  it('suggests ids that are near an unknown one, the nearest first', async () => {
    await expect(find('07')).rejects.toThrow('No row of the roster has it. Did you mean "007", "7"');
    await expect(find('no 123')).rejects.toThrow('Did you mean "Nº 12/3"');
    await expect(find('TWIN')).rejects.toThrow('Did you mean "twin"?');
    await expect(find('nobody at all')).rejects.toThrow('Write it as in members.csv');
  });

  it('says why a row was rejected', () =>
    expect(find('broken')).rejects.toThrow(/roster.csv:7: error: salary = "lots"/));

  it('finds each row of a repeated id, or the one on a line', async () => {
    expect((await find('twin')).rows.map(({ line }) => line)).toEqual([5, 6]);
    expect((await find('twin', 6)).rows).toMatchObject([{ member: { amount: 200 } }]);
    await expect(find('twin', 9)).rejects.toThrow(/not on line 9. It is at .*roster.csv:5, .*roster.csv:6/);
  });

  it('asks for a line when many rows share the id, and finds it past the first chunk', async () => {
    const many = fund({}, `id,status,sex,age,benefit\n${'x,retired,M,70,1\n'.repeat(99_998)}x,retired,M,70,42\n`);
    await expect(many.find('x')).rejects.toThrow(/99999 rows have it.*--line/);
    expect((await many.find('x', 100_000)).rows).toMatchObject([{ member: { amount: 42 } }]);
  });
});

describe('--out', () => {
  const folder = folderWith({ 'roster.xlsx': '', 'run/.lastro-files.json': '{"format":1,"files":["valuation.xlsx"]}' });

  it('names a workbook inside a folder, adds the ending, and numbers repeats', () => {
    expect(workbookPaths(folder, '../a b', 1, [])).toEqual([join(folder, 'explain-.._a_b.xlsx')]);
    expect(workbookPaths('new/', '007', 1, [])).toEqual([join('new', 'explain-007.xlsx')]);
    expect(workbookPaths('audit.2025', '007', 2, [])).toEqual(['audit.2025-1.xlsx', 'audit.2025-2.xlsx']);
  });

  it("spares the inputs and a run's results", () => {
    expect(() => workbookPaths(join(folder, 'roster'), '1', 1, [join(folder, 'roster.xlsx')])).toThrow('an input');
    expect(() => workbookPaths(join(folder, 'run/valuation.xlsx'), '1', 1, [])).toThrow("a run's result");
  });
});

describe('lastro explain', () => {
  const { cwd, run, json } = fund({ keep_roster: false });
  run('value', 'config.json', '--out', 'run');
  const members = readCsv(join(cwd, 'run/members.csv'));
  const money = (row) =>
    Object.fromEntries(
      Object.entries(row)
        .slice(5)
        .map(([name, value]) => [name, Number(value)]),
    );
  const TO_THE_CENT = { absolute: 0.005 };

  it('ends on the figures of members.csv, in the terminal and in the workbook', () => {
    const { status, stdout } = run('explain', 'config.json', '007', '--out', 'audit/');
    expect(status).toBe(0);
    for (const [name, value] of Object.entries(members[0]).slice(5))
      expect(stdout.replaceAll(',', '')).toMatch(new RegExp(`^${name} +${value}\\b`, 'm'));
    expectFigures(liveFigures(openWorkbook(join(cwd, 'audit/explain-007.xlsx'))), money(members[0]), TO_THE_CENT);
  });

  it('keeps an id as text', () => expect(json('config.json', '1.50').members).toMatchObject([{ id: '1.50', line: 4 }]));

  it('explains each row of a repeated id, with a workbook each', () => {
    const result = json('config.json', 'twin', '--out', 'twins/');
    result.members.forEach(({ figures }, row) => expectFigures(figures, money(members[3 + row]), TO_THE_CENT));
    expect(readdirSync(join(cwd, 'twins'))).toEqual(['explain-twin-1.xlsx', 'explain-twin-2.xlsx']);
  });

  it('explains a scenario as that config alone would be', () => {
    const alone = fund({ economy: { discount_rate: 0.08 } }).json('config.json', '7');
    expect(json('config.json', '7', '--scenario', 'cheap').members[0].figures).toEqual(alone.members[0].figures);
    expect(run('explain', 'config.json', '7', '--scenario', 'cheep').stderr).toContain('Did you mean cheap?');
  });

  it('refuses a file that is not a workbook', () => {
    expect(run('explain', 'config.json', '7', '--out', 'roster.csv').status).toBe(2);
    expect(readFileSync(join(cwd, 'roster.csv'), 'utf8')).toBe(ROSTER);
  });

  it('explains from a run folder, whose roster may have moved', () => {
    renameSync(join(cwd, 'roster.csv'), join(cwd, 'moved.csv'));
    expect(json('run', '7')).toMatchObject({ exit_status: 2 });
    const [member] = json('run', '7', '--roster', 'moved.csv').members;
    expectFigures(member.figures, money(members[1]), TO_THE_CENT);
    expect(member.file).toMatch(/lastro-test-.*roster.csv$/);
  });
});

it('explains a good row among bad ones, in Portuguese, and says that they are there', () => {
  const { status, stdout, stderr } = fund({ on_invalid: 'fail', language: 'pt-BR' }).run('explain', 'config.json', '7');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Benefício +1\.200,00/);
  expect(stderr).toContain('Linhas inválidas de outros participantes: 1.');
});

it('names the formula that fails for the member, and writes nothing', () => {
  const { cwd, run } = fund({
    plan: { benefits: { old: { exit: 'retirement', form: 'pension', amount: '5 - service' } } },
  });
  const { status, stderr } = run('explain', 'config.json', '007', '--out', 'a.xlsx');
  expect([status, existsSync(join(cwd, 'a.xlsx'))]).toEqual([2, false]);
  expect(stderr).toMatch(/plan.benefits.old.amount: For member 007 \(roster.csv:2\): .* gives -7/);
});

it('warns when a spreadsheet would take another branch', () => {
  const amount = 'if(service + 0.3000000000001 > service + 0.3, 1000, 0)';
  const keys = { plan: { benefits: { old: { exit: 'retirement', form: 'lump-sum', amount } } } };
  const { run } = fund(keys, 'id,status,sex,age,service,salary\n1,active,F,60,0,1\n');
  expect(run('explain', 'config.json', '1', '--out', 'a').stderr).toContain("a.xlsx do not give Lastro's figures");
});
