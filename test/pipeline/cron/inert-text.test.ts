import fs from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { lastro } from '../../support/cli.js';
import { readCsv, readJson } from '../../support/files.js';
import { readBack } from '../stages/reports/read-back.js';
import { fundWith, VALUE } from './fund.js';

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const grant = (amount) => ({ exit: 'retirement', form: 'lump-sum', amount });

/** The members retire at once, so a lump sum is worth its amount. */
const AT_ONCE = { decrements: { final_age: 60 } };

describe.each([
  ['en', ','],
  ['pt-BR', ';'],
])('in %s', (language, delimiter) => {
  test('text that looks like a formula stays text in every CSV file and in the workbook', async () => {
    const ids = ['=1+1', '+1+1', '-1+1', '@SUM(1+1)', 'a;=1+1', 'a,=1+1', '"=1+1'];
    const roster = [
      '=1+1,status,sex,age,service,salary,=2+2',
      ...ids.map((id) => `${quoted(id)},active,F,60,5,100,=1+1`),
    ];
    const keys = {
      ...AT_ONCE,
      language,
      name: '=1+1',
      on_invalid: 'skip',
      roster: { file: '=1+1.csv', columns: { id: '=1+1' } },
      plan: {
        benefits: { '=1+1': grant('-1 + 1 + salary') },
        contributions: { '@1+1': { base: 'salary', amount: 1 } },
      },
      scenarios: { '=1+1': { economy: { discount_rate: 0.1 } } },
    };
    const cwd = fundWith(keys, { '=1+1.csv': [...roster, '=3+3,active,=1+1,60,5,100,=1+1\n'].join('\n') });
    expect(lastro(VALUE, { cwd }).status).toBe(3);

    const out = join(cwd, 'out');
    const files = fs.readdirSync(out).filter((name) => name.endsWith('.csv'));
    expect(files).toEqual(expect.arrayContaining(['members.csv', 'rejected.csv', 'scenarios.csv', 'cashflows.csv']));
    const cells = files.flatMap((name) => parse(fs.readFileSync(join(out, name)), { delimiter, bom: true }).flat());
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && !/^-[\d.,e-]+$/.test(cell))).toEqual([]);
    const written = readCsv(join(out, 'members.csv'), { delimiter }).map(({ id }) => id);
    expect(written).toEqual(ids.map((id, row) => (row < 4 ? `'${id}` : id)));

    const { names, rows, parts } = await readBack((path) => fs.copyFileSync(join(out, 'valuation.xlsx'), path));
    expect(names.flatMap((name) => rows(name).flat())).toEqual(expect.arrayContaining(ids));
    expect(rows(names[0])[0]).toEqual(['=1+1']);
    const formulas = Object.values(parts).flatMap((xml) => xml.match(/<(?:c:)?f[ >][^<]*/g) ?? []);
    expect(formulas.length).toBeGreaterThan(0);
    expect(formulas.filter((formula) => /1 ?\+ ?1/.test(formula))).toEqual([]);
  });
});

describe('no code runs from', () => {
  // If any of these ran, the command would end with status 42.
  const FRAGMENTS = [
    '");process.exit(42);("',
    "');process.exit(42);('",
    '${process.exit(42)}',
    '*/process.exit(42)/*',
    '\u2028process.exit(42)//',
    'd => process.exit(42)',
  ];
  const BUILT_IN = ['constructor', 'toString', 'hasOwnProperty', 'prototype'];

  test('the name of a benefit, contribution or scenario, an id, a heading or a text in a formula', () => {
    const names = [...FRAGMENTS, ...BUILT_IN];
    const each = (value) => Object.fromEntries(names.map((name, index) => [name, value(name, index)]));
    const isNamed = (name) => (name.includes('"') ? 'salary' : `if(kind == "${name}", salary, 0)`);
    const plan = {
      benefits: each((name) => grant(isNamed(name))),
      contributions: each(() => ({ base: 'salary', amount: 0 })),
    };
    const lines = [...names, '__proto__'].map(
      (name) => `${quoted(name)},active,F,60,5,100,${quoted(name)}${',1'.repeat(names.length + 1)}`,
    );
    const roster = [`id,status,sex,age,service,salary,kind,__proto__,${names.map(quoted)}`, ...lines].join('\n');
    const cwd = fundWith({ ...AT_ONCE, name: names[0], plan, scenarios: each(() => ({})) }, { 'roster.csv': roster });
    expect(lastro([...VALUE, '--quiet'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    const { totals, scenarios } = readJson(join(cwd, 'out/summary.json'));
    for (const name of names.filter((name) => name === name.trim())) {
      expect(totals[`pvfb_${name}`]).toBe(name.includes('"') ? 100 * lines.length : 100);
      expect(scenarios[name]).toEqual(totals);
    }
    expect(lastro(['verify', 'out', '--quiet'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  });

  test('a column or a named formula that JavaScript also knows', () => {
    const plan = {
      define: { toString: '2 * constructor', process: 'toString + __proto__' },
      benefits: { grant: grant('process + valueOf') },
    };
    const roster = 'id,status,sex,age,service,salary,constructor,__proto__,valueOf\n1,active,F,60,5,1,100,30,4\n';
    const cwd = fundWith({ ...AT_ONCE, plan }, { 'roster.csv': roster });
    expect(lastro([...VALUE, '--quiet'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(readJson(join(cwd, 'out/summary.json')).totals.pvfb).toBe(234);
  });

  test('a formula: each is refused at its key', () => {
    const formulas = [
      ...FRAGMENTS,
      'process.exit(42)',
      'constructor(42)',
      'age["constructor"]',
      '1; process.exit(42)',
      '`42`',
    ];
    const benefits = Object.fromEntries(formulas.map((formula, index) => [`b${index}`, grant(formula)]));
    const { status, stdout } = lastro([...VALUE, '--json'], { cwd: fundWith({ plan: { benefits } }) });
    expect(status).toBe(2);
    const keys = new Set(JSON.parse(stdout).problems.map(({ column }) => column));
    expect(keys).toEqual(new Set(Object.keys(benefits).map((name) => `plan.benefits.${name}.amount`)));
  });

  test.each([
    ['__proto__ as a key', 'scenarios: {__proto__: {assets: 1}}', 'reserved'],
    ['constructor as a key', 'constructor: {prototype: {assets: 1}}', 'constructor'],
    ['constructor as a table', 'mortality: {healthy: {table: constructor}}', 'no such bundled table'],
    ['constructor as a variable that no column gives', 'decrements: {withdrawal: constructor}', 'constructor'],
    ['a YAML tag', 'economy: {discount_rate: !!js/function "function () { process.exit(42) }"}', 'discount_rate'],
  ])('%s', (_, line, message) => {
    const roster = 'id,status,sex,age,service,salary\n1,active,F,30,5,1000\n';
    const cwd = fundWith({}, { 'fund.yaml': `extends: fund.json\n${line}`, 'roster.csv': roster });
    const ended = lastro(['value', 'fund.yaml', '--out', 'out'], { cwd });
    expect(ended).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
