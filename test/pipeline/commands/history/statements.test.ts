import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { configSeries } from '../../../../pipeline/commands/history/config-series.js';
import { history } from '../../../../pipeline/commands/history/history.js';
import { exitsByDate } from '../../../../pipeline/commands/history/statements.js';
import { configDifferences } from '../../../../pipeline/commands/verify/config-differences.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { openRun } from '../../../../pipeline/stages/config/saved/open-run.js';
import { folderWith } from '../../../support/files.js';
import { BASIS, TABLE } from '../../../support/small-fund.js';
import { openWorkbook, rowsOf } from '../../../support/spreadsheet.js';

const year = (number, parent, rest) =>
  `extends: ${parent}\nvaluation_date: ${number}-12-31\nroster: ../${number}.csv\n${rest}\n`;
const roster = (age, ...ids) =>
  `id,status,sex,age,benefit,end_age\n${ids.map((id) => `${id},retired,F,${age},1000,73\n`).join('')}`;

const root = folderWith({
  'years/basis.json': JSON.stringify(BASIS),
  'years/life.csv': TABLE,
  'years/2023.yaml': year(2023, 'basis.json', 'assets: 4000'),
  'years/2024.yaml': year(
    2024,
    '2023.yaml',
    'assets: 3000\nstatement: { expenses: 10, benefits_paid: 2000, interest: spot }',
  ),
  'years/2025.yaml': year(2025, '2024.yaml', 'assets: 500\nstatement: { benefits_paid: 2050, expenses: null }'),
  '2023.csv': roster(70, 'p', 'q'),
  '2024.csv': roster(71, 'p', 'q'),
  '2025.csv': roster(72, 'p'),
  'exits/2025.csv': 'id,cause,paid,date\nq,settlement,1200,2025-12-31',
});
const at = (...parts) => join(root, ...parts);

it("does not let a year inherit another's payments", async () => {
  const statementOf = async (file, overrides) => (await loadConfig(at('years', file), overrides)).settings.statement;
  expect(await statementOf('2025.yaml')).toEqual({ benefits_paid: 2050, interest: 'spot' });
  expect(await statementOf('2024.yaml', { date: '2025-06-30' })).toEqual({ interest: 'spot' });
  writeFileSync(at('variant.yaml'), 'extends: years/2024.yaml\nstatement: { expenses: 11 }');
  expect(await statementOf('../variant.yaml')).toEqual({ expenses: 11, benefits_paid: 2000, interest: 'spot' });
});

it('shows the statements side by side, and draws one up again only when its inputs change', async () => {
  const series = configSeries([at('years')]);
  const again = () => history(series, at('out'), { exits: exitsByDate([at('exits')], series) });
  const line = (label) =>
    rowsOf(openWorkbook(at('out/history.xlsx')).Sheets.Statements)
      .find(([first]) => first === label)
      .slice(1);
  const file = (date) => statSync(at('out/statements', date, 'statement.json')).ino;

  await again();
  expect(line('Benefits paid')).toEqual([-2000, -2050]);
  // One payment of 1,000 was left.
  expect(line('Loss or gain on settlements')).toEqual([0, expect.closeTo(200, 6)]);
  expect(configDifferences(await openRun(at('out/2025-12-31')))).toEqual([]);

  const comparative = (label) =>
    rowsOf(openWorkbook(at('out/statements/2025-12-31/statement.xlsx')).Sheets.Note)
      .find(([first]) => first === label)
      .slice(1);
  expect(comparative('Administration expenses')).toEqual([0, 10]);
  // The net liability that its comparative opens with follows the earlier period.
  const [, opening] = comparative('Opening');
  writeFileSync(at('years/2023.yaml'), year(2023, 'basis.json', 'assets: 4100'));
  await again();
  expect(comparative('Opening')[1]).toBeCloseTo(opening - 100, 6);

  const first = file('2024-12-31');
  writeFileSync(at('exits/2025.csv'), 'id,cause,paid\nq,death,3000');
  const outcomes = await again();
  expect(file('2024-12-31')).toBe(first);
  expect(outcomes.map(({ status, exitStatus }) => [status, exitStatus])).toEqual(
    [0, 0, 2].map((code) => ['current', code]),
  );
  expect(outcomes[2].problems.at(-1).message).toMatch(/differ by 950\.00/);
  expect(line('Benefits paid')).toEqual([-2000]);
});
