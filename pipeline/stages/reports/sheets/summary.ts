import { sum } from '../../../../src/sum.js';
import type { Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Chart, Line, Sheet } from '../../../io/workbook/types.js';
import {
  assetLines,
  fundingTable,
  interestLines,
  leftOutNotice,
  methodsTable,
  provisionsTable,
  terminalLines,
} from './key-figures.js';
import { heading, note, ratio } from './parts.js';
import { DATA } from '../words/data.js';
import { SUMMARY } from '../words/summary.js';
import { TERMS } from '../words/terms.js';

export function summarySheet(valuation: Valuation, chart: Chart): Sheet {
  const { name, valuationDate, language, version } = valuation;
  const words = SUMMARY[language];
  return {
    name: words.sheet,
    blocks: [
      { kind: 'title', text: name },
      note(TERMS[language].valuationAt(displayed(valuationDate, 'date', language))),
      ...cautions(valuation),
      ...provisions(valuation),
      ...terminalFunding(valuation),
      ...funding(valuation),
      ...methods(valuation),
      heading(words.measures),
      { kind: 'lines', lines: [...interestLines(valuation), ...payLines(valuation)] },
      chart,
      heading(words.glossary),
      { kind: 'lines', lines: words.meanings.map(([label, value]) => ({ label, value })) },
      note(`${words.colophon(version)} ${words.methodVersion(valuation.basis.methodVersion)}`),
    ],
  };
}

function cautions(valuation: Valuation): Block[] {
  const { screening, warnings, language } = valuation;
  const count = screening.counts.warnings + warnings.length;
  const text = leftOutNotice(valuation);
  const blocks: Block[] = [];
  if (count > 0)
    blocks.push(note(SUMMARY[language].warnings(displayed(count, 'count', language), DATA[language].problems.sheet)));
  if (text !== undefined) blocks.push({ kind: 'notice', text });
  return blocks;
}

function provisions(valuation: Valuation): Block[] {
  const words = SUMMARY[valuation.language];
  const table = provisionsTable(valuation);
  const isNegative = table.total?.some((cell) => typeof cell === 'number' && cell < 0);
  return [
    heading(words.provisions),
    table,
    note(words.provisionsNote),
    ...(isNegative ? [note(words.negativeNote)] : []),
  ];
}

function terminalFunding(valuation: Valuation): Block[] {
  const words = SUMMARY[valuation.language];
  const lines = terminalLines(valuation);
  if (lines.length === 0) return [];
  const names = valuation.basis.plan.benefits
    .filter(({ financing }) => financing === 'terminal')
    .map(({ name }) => name);
  return [
    heading(words.terminal),
    { kind: 'lines', lines },
    note(words.terminalNote(names.join(', '))),
    note(words.terminalCaution),
  ];
}

function funding(valuation: Valuation): Block[] {
  const words = SUMMARY[valuation.language];
  const table = fundingTable(valuation);
  if (!table) return [];
  return [
    heading(words.funding),
    ...verdict(valuation),
    { kind: 'lines', lines: assetLines(valuation) },
    table,
    ...(valuation.amortisationYears === undefined ? [] : [note(words.amortisationNote)]),
  ];
}

/** The one sentence that a trustee looks for. */
function verdict({ measures, language }: Valuation): Block[] {
  const position = measures.funding?.find(({ against }) => against === 'reserve');
  if (position?.fundedRatio === undefined) return [];
  const { fundedRatio, surplus } = position;
  const amount = displayed(Math.abs(surplus), 'money', language);
  return [note(SUMMARY[language].verdict(displayed(fundedRatio, 'percent', language), amount, surplus < 0))];
}

function methods(valuation: Valuation): Block[] {
  const words = SUMMARY[valuation.language];
  const notes = valuation.basis.methods.map((method) =>
    method === 'aggregate' ? words.aggregateNote : words.methodsNote,
  );
  return notes.length > 0 ? [heading(words.methods), methodsTable(valuation), ...[...new Set(notes)].map(note)] : [];
}

function payLines({ basis, totals, measures, language }: Valuation): Line[] {
  const words = SUMMARY[language];
  const onPay = basis.plan.contributions.filter(({ base }) => base === 'salary');
  const contributionRate = ratio(
    sum(onPay, ({ name }) => totals[`pvfc_${name}`]),
    totals.pv_salaries,
  );
  const lines: Line[] = [
    { label: words.firstYearPay, value: measures.firstYearPay, format: 'money' },
    { label: words.pvSalaries, value: totals.pv_salaries, format: 'money' },
  ];
  return contributionRate
    ? [...lines, { label: words.contributionRate, value: contributionRate, format: 'percent' }]
    : lines;
}
