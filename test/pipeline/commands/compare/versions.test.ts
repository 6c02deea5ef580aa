import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { folderWith, readCsv, readJson } from '../../../support/files.js';
import { expectFigures, SMALLEST_CONFIG } from '../../../support/valuing.js';
import { readBack } from '../../stages/reports/read-back.js';

describe('a change of method version', () => {
  // With no interest and no exits, the liability is 1,200 a year of service. Version 1 misses a month of it.
  const config = (date, keys) =>
    JSON.stringify({
      ...SMALLEST_CONFIG,
      ...{ valuation_date: date, economy: { discount_rate: 0 }, decrements: { death: 0, final_age: 60 } },
      plan: { benefits: { cash: { exit: 'retirement', form: 'lump-sum', amount: '1200 * service' } } },
      ...keys,
    });

  it.each([
    [1, 2, 'en', 'Changes of method', 100],
    [2, 1, 'pt-BR', 'Mudanças de método', -100],
  ])('from %i to %i has its own line, in %s', async (from, to, language, label, loss) => {
    const cwd = folderWith({
      'roster.csv': 'id,status,sex,birth_date,hire_date,salary\n1,active,F,1985-12-31,2016-01-01,100\n',
      'old.json': config('2025-12-31', { method_version: from }),
      'new.json': config('2026-12-31', { method_version: to, language }),
    });
    for (const name of ['old', 'new']) expect(lastro(['value', `${name}.json`, '--out', name], { cwd }).status).toBe(0);
    const { stdout } = lastro(['compare', 'old', 'new', '--out', 'out'], { cwd });
    expect(stdout).toMatch(new RegExp(`^${label} +${loss}[.,]00`, 'm'));

    const movement = readJson(join(cwd, 'out/movement.json'));
    expect(movement).toMatchObject({ opening_method_version: from, closing_method_version: to, queries: {} });
    expectFigures(movement.losses, { method_changes: loss, data_changes: 0, plan_changes: 0, unexplained: 0 });
    const [row] = readCsv(join(cwd, 'out/movement.csv'), { delimiter: language === 'en' ? ',' : ';' });
    expect(parseFloat(row.method_changes)).toBe(loss);
    const { names, rows } = await readBack((path) => copyFileSync(join(cwd, 'out/movement.xlsx'), path));
    for (const sheet of names.slice(0, 2)) expect(rows(sheet).find(([first]) => first === label)[1]).toBeCloseTo(loss);
  });

  it('is seen from a run folder of format 1', () => {
    const older = join(import.meta.dirname, '../../io/run-folder/format-1');
    const keys = { extends: join(older, 'inputs/valuation.json'), method_version: 2, input_version: 1 };
    const cwd = folderWith({ 'new.json': JSON.stringify(keys) });
    lastro(['value', 'new.json', '--out', 'new'], { cwd });
    const movement = JSON.parse(
      lastro(['compare', older, 'new', '--out', 'out', '--json', '--method', 'ean-percent'], { cwd }).stdout,
    );
    expect(movement).toMatchObject({ opening_method_version: 1, closing_method_version: 2 });
    const { opening, closing, losses } = movement;
    expect(closing - opening).toBeGreaterThan(1);
    expectFigures(losses, { method_changes: closing - opening, data_changes: 0, unexplained: 0 });
  });
});
