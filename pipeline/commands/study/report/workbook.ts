import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Line, Sheet, Workbook } from '../../../io/workbook/types.js';
import { inLanguage } from '../../../messages/catalogue.js';
import { describeProblem } from '../../../messages/problems.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { adviceBlocks, rankingBlocks } from './advice-sheets.js';
import { conclusionOf, exitsOf, stated } from './conclusion.js';
import type { Findings } from './findings.js';
import { averagesBlocks, groupsBlocks, overviewTable, testsBlocks } from './fit-sheets.js';
import { ratesBlocks, ratesBySex, type RatesOfSex } from './rates-sheet.js';
import { WORDS } from './words.js';

export const STUDY_WORKBOOK = 'study.xlsx';

export function studyWorkbook(findings: Findings): Workbook {
  const { name, language, experience } = findings;
  const words = WORDS[language];
  const date = (day: string): string => displayed(day, 'date', language);
  const period = experience.period ? [words.period(date(experience.period.from), date(experience.period.to))] : [];
  const whose = note([name, words.study(exitsOf(findings)), ...period].join(' · '));
  const rates = ratesBySex(findings);
  const content: Record<keyof typeof words.sheets, Block[]> = {
    conclusion: conclusionBlocks(findings, rates),
    tests: testsBlocks(findings),
    rates: ratesBlocks(rates, findings),
    groups: groupsBlocks(findings),
    ranking: rankingBlocks(findings),
    advice: adviceBlocks(findings),
    averages: averagesBlocks(findings),
    data: dataBlocks(findings),
  };
  const sheets = (Object.keys(content) as (keyof typeof content)[])
    .filter((key) => content[key].length > 0)
    .map((key): Sheet => ({
      name: words.sheets[key],
      blocks: [{ kind: 'title', text: words.sheets[key] }, whose, ...content[key]],
    }));
  return { language, title: name, sheets };
}

function conclusionBlocks(findings: Findings, rates: RatesOfSex[]): Block[] {
  const { fits, language, confidence } = findings;
  const words = WORDS[language];
  const { headline, paragraphs, cautions } = conclusionOf(findings);
  return [
    heading(headline),
    ...paragraphs.map((text): Block => ({ kind: 'paragraph', text })),
    ...cautions.map((text): Block => ({ kind: 'notice', text })),
    ...(fits.length > 0 ? [heading(words.weights.number), overviewTable(findings)] : []),
    ...(fits[0]?.byAmount ? [heading(words.weights.amount), overviewTable(findings, 'byAmount')] : []),
    ...rates.map(({ chart }) => chart),
    note(words.chartNote(stated(language, confidence))),
  ];
}

/** The rest are in `study.json`. */
const MOST_WARNINGS = 200;

function dataBlocks({ experience, lives, warnings, language }: Findings): Block[] {
  const words = WORDS[language];
  const lines: Line[] = [
    ...(['read', 'used', 'rejected', 'outside'] as const).map((key): Line => ({
      label: words.lives[key],
      value: lives[key],
      format: 'count',
    })),
    { label: words.exposureMethod, value: words.methods[experience.method] },
  ];
  const notes = warnings
    .slice(0, MOST_WARNINGS)
    .map((warning) => note(describeProblem({ ...inLanguage(warning, language), severity: undefined })));
  return [{ kind: 'lines', lines }, ...(notes.length > 0 ? [heading(words.warnings), ...notes] : [])];
}
