import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLOWS } from '../../../../src/statement/stated.js';
import { DATES } from '../../../../src/statement/statement.js';
import { toJson } from '../../../io/output/json.js';
import { VERSION } from '../../../io/package-path.js';
import { writeWorkbook } from '../../../io/workbook/index.js';
import type { Block, Cell, Format, Sheet } from '../../../io/workbook/types.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { planSheet } from '../../../stages/reports/sheets/plan.js';
import { SUMMARY } from '../../../stages/reports/words/summary.js';
import type { Noted } from './draw-up.js';
import { subtitle } from '../report/statement.js';
import { noteCautions } from './cautions.js';
import { assumptionsTable, profileBlocks, sensitivityTable } from './disclosures.js';
import { statementJson } from './json.js';
import { experienceTable, RollForwards, type Shown } from './roll-forwards.js';
import { sideBySide } from './side-by-side.js';
import { basisBlocks, summaryBlocks } from './summary.js';
import { NOTE } from './words.js';

export const NOTE_WORKBOOK = 'statement.xlsx';
export const NOTE_JSON = 'statement.json';

export async function writeNote(folder: string, comparison: Noted, earlier?: Shown): Promise<void> {
  const { name, language } = comparison;
  writeFileSync(join(folder, NOTE_JSON), toJson(statementJson(comparison)));
  await writeWorkbook(join(folder, NOTE_WORKBOOK), { language, title: name, sheets: noteSheets(comparison, earlier) });
}

function noteSheets(comparison: Noted, earlier?: Shown): Sheet[] {
  const { note: drawn, name, dates, language } = comparison;
  const { summary, movements, assumptions, profile, groups } = NOTE[language];
  const sheet = (words: { sheet: string; title: string }, blocks: Block[]): Sheet => ({
    name: words.sheet,
    blocks: [{ kind: 'title', text: words.title }, note(subtitle(comparison)), ...blocks],
  });
  const periods = [comparison, ...(earlier ? [earlier] : [])].map((period) => new RollForwards(period, language));
  const rules = (date: (typeof DATES)[number]): Sheet =>
    planSheet({ name, valuationDate: dates[date], language, basis: drawn.bases[date] });
  const { obligation, assets } = drawn.statement;
  const memoranda = [
    { label: movements.expectedBenefits, value: drawn.expectedBenefits },
    ...(drawn.isFunded ? [{ label: movements.actualReturn, value: assets.interest + assets.return }] : []),
  ];
  return [
    sheet(summary, [
      ...noteCautions(comparison).map((text): Block => ({ kind: 'notice', text })),
      ...summaryBlocks(comparison, periods),
      ...basisBlocks(comparison),
      note(SUMMARY[language].colophon(VERSION)),
    ]),
    sheet(movements, [
      periods[0].table,
      note(movements.note),
      { kind: 'lines', lines: memoranda.map((line) => ({ ...line, format: 'money' })) },
      heading(movements.experience),
      experienceTable(comparison),
      note(movements.exitsNote),
      ...periods.slice(1).flatMap(({ table }) => [heading(NOTE[language].comparative), table]),
    ]),
    sheet(assumptions, [
      assumptionsTable(comparison),
      heading(assumptions.sensitivity),
      sensitivityTable(comparison),
      note(assumptions.note),
    ]),
    sheet(profile, profileBlocks(comparison)),
    ...(drawn.groupNames.length > 0 ? [sheet(groups, groupBlocks(comparison))] : []),
    rules('closing'),
    ...(Math.abs(obligation.past_service_cost) >= 0.005
      ? [{ ...rules('opening'), name: NOTE[language].earlierPlan }]
      : []),
  ];
}

function groupBlocks({ note: drawn, language }: Noted): Block[] {
  const { total, groups: words, profile, lines } = NOTE[language];
  const { plan, groups } = drawn.stated;
  const accounts = [
    ...drawn.groups
      .map((account, at) => ({ ...account, heading: drawn.groupNames[at] || words.blank }))
      .sort((one, other) => one.heading.localeCompare(other.heading, language, { numeric: true })),
    { ...drawn, heading: total },
  ];
  const table = sideBySide(accounts, language);
  const row = (label: string, of: (account: (typeof accounts)[0]) => number | undefined, format?: Format): Cell[] => [
    { value: label, indent: !format },
    ...accounts.map((account) => ({ value: of(account), format })),
  ];
  table.rows.push(
    [{ value: profile.next, strong: true }],
    row(profile.expense, ({ nextYear }) => nextYear.profit_or_loss),
    row(lines.employer, ({ nextYear }) => nextYear.employer_contributions),
    row(profile.duration, ({ position }) => position.duration, 'decimal'),
  );
  const hasAssetsShared = DATES.some(
    (date) => plan.assets[date] && groups.some(({ assets }) => assets[date] === undefined),
  );
  const shared = [
    ...(hasAssetsShared ? [words.by.assets] : []),
    ...FLOWS.filter((key) => plan[key] && groups.some((group) => !group[key])).map((key) => words.by[key]),
  ];
  return [note(words.note), ...(shared.length > 0 ? [note(words.shared(shared.join('; ')))] : []), table];
}
