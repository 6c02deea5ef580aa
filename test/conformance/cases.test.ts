import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lastro } from '../support/cli.js';
import { folderWith, readCsv, readJson, shared } from '../support/files.js';
import { expectFigures } from '../support/valuing.js';

const TO_THE_CENT = { absolute: 0.01, relative: 1e-9 };
const LABELS = ['id', 'status', 'sex', 'age', 'service', 't', 'year'];

function expectRows(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  expect(Object.keys(actual[0]).slice(0, Object.keys(expected[0]).length)).toEqual(Object.keys(expected[0]));
  expected.forEach((row, index) => {
    const cells = Object.entries(row);
    expect(actual[index]).toMatchObject(Object.fromEntries(cells.filter(([name]) => LABELS.includes(name))));
    const money = cells.filter(([name]) => !LABELS.includes(name)).map(([name, value]) => [name, Number(value)]);
    expectFigures(actual[index], Object.fromEntries(money), TO_THE_CENT);
  });
}

describe.each(readdirSync(shared('cases')))('the case %s', (name) => {
  const out = join(folderWith(), 'out');
  const expected = (file) => shared('cases', name, 'expected', file);
  const result = lastro(['value', shared('cases', name, 'valuation.yaml'), '--out', out]);

  it('runs', () => expect(result).toMatchObject({ status: 0 }));

  it.each(['members.csv', 'cashflows.csv'])('matches %s', (file) =>
    expectRows(readCsv(join(out, file)), readCsv(expected(file))),
  );

  it('matches the totals', () => {
    const [{ totals, rows }, wanted] = [readJson(join(out, 'summary.json')), readJson(expected('summary.json')).totals];
    expect(Object.keys(totals)).toEqual(Object.keys(wanted));
    expectFigures(totals, wanted, TO_THE_CENT);
    const { length } = readCsv(expected('members.csv'));
    expect(rows).toEqual({ read: length, valued: length, rejected: 0 });
  });
});
