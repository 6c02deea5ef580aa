import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { lastro } from './cli.js';
import { folderWith, readCsv, readJson } from './files.js';
import { expectFigures } from './valuing.js';

export const TO_THE_CENT = { absolute: 0.01, relative: 1e-9 };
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

/** Holds a case's `valuation.yaml` to its `expected-2` results, and to its `expected` ones under the version given. */
export function testCase(folder, version = 1) {
  const config = join(folder, 'valuation.yaml');
  const first = join(
    folderWith({ 'v1.json': JSON.stringify({ extends: config, method_version: version }) }),
    'v1.json',
  );
  const versions = [
    { results: 'expected', file: first },
    { results: 'expected-2', file: config },
  ];
  describe.each(versions.filter(({ results }) => existsSync(join(folder, results))))(
    '$results',
    ({ results, file }) => {
      const out = join(folderWith(), 'out');
      const expected = (name) => join(folder, results, name);
      beforeAll(() => expect(lastro(['value', file, '--out', out])).toMatchObject({ status: 0 }));

      it.each(['members.csv', 'cashflows.csv'])('matches %s', (name) =>
        expectRows(readCsv(join(out, name)), readCsv(expected(name))),
      );

      it('matches the totals', () => {
        const { totals, rows } = readJson(join(out, 'summary.json'));
        const wanted = readJson(expected('summary.json')).totals;
        expect(Object.keys(totals)).toEqual(Object.keys(wanted));
        expectFigures(totals, wanted, TO_THE_CENT);
        const { length } = readCsv(expected('members.csv'));
        expect(rows).toMatchObject({ read: length, valued: length, rejected: 0 });
      });
    },
  );
}
