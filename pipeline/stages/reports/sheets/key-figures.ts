import { sum } from '../../../../src/sum.js';
import { type Method, methodColumn } from '../../../../src/basis/basis.js';
import { isGranted } from '../../../../src/basis/member.js';
import type { FundingPosition, AgeGroup } from '../../../../src/basis/results.js';
import type { Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Line, Table } from '../../../io/workbook/types.js';
import { field, ratio, shareOfPay, tableOf } from './parts.js';
import { SUMMARY } from '../words/summary.js';
import { TERMS } from '../words/terms.js';

// The summary sheet and the terminal both show these, so the two cannot disagree.

export function leftOutNotice({ screening: { read, rejected }, language }: Valuation): string | undefined {
  if (rejected.rows === 0) return undefined;
  return SUMMARY[language].leftOut(
    displayed(rejected.rows, 'count', language),
    displayed(read.rows, 'count', language),
  );
}

export function provisionsTable({ ageGroups, totals, language }: Valuation): Table {
  const [terms, words] = [TERMS[language], SUMMARY[language]];
  const sides = [
    ageGroups.filter(({ status }) => isGranted(status)),
    ageGroups.filter(({ status }) => !isGranted(status)),
  ];
  const money = (column: string): number[] => [
    ...sides.map((side) => sum(side, ({ figures }) => figures[column])),
    totals[column],
  ];
  const count = (side: AgeGroup[]): number => sum(side, ({ members }) => members);
  return {
    kind: 'table',
    columns: [
      { heading: '', format: 'text' },
      ...[words.granted, words.toBeGranted, terms.total].map((heading) => ({ heading, format: 'money' as const })),
    ],
    rows: [
      [terms.members, ...[...sides, ageGroups].map((side) => ({ value: count(side), format: 'count' as const }))],
      [terms.pvfb, ...money('pvfb')],
      [words.less + terms.pvfc, ...money('pvfc')],
    ],
    total: [terms.reserve, ...money('reserve')],
  };
}

export function methodsTable({ basis, totals, assets, measures, language }: Valuation): Table {
  const [terms, words] = [TERMS[language], SUMMARY[language]];
  const results = basis.methods.map((method) => {
    if (method === 'aggregate') return { method, liability: assets, ...measures.aggregate };
    const normalCost = totals[methodColumn(method, 'normal_cost')];
    const liability = totals[methodColumn(method, 'liability')];
    return { method, liability, normalCost, rate: ratio(normalCost, measures.firstYearPay) };
  });
  return tableOf<(typeof results)[number]>(
    [
      field(words.method, 'text', ({ method }) => terms.method[method]),
      field(terms.liability, 'money', ({ liability }) => liability),
      field(terms.normalCost, 'money', ({ normalCost }) => normalCost),
      field(words.shareOfPay, 'percent', ({ rate }) => rate),
    ],
    results,
  );
}

/** Undefined without the assets. */
export function fundingTable({ measures: { funding }, amortisationYears, language }: Valuation): Table | undefined {
  if (!funding?.length) return undefined;
  const [terms, words] = [TERMS[language], SUMMARY[language]];
  const fields = [
    field<FundingPosition>(words.against, 'text', ({ against }) =>
      against === 'reserve' ? terms.reserve : terms.method[against as Method],
    ),
    field<FundingPosition>(words.obligation, 'money', ({ liability }) => liability),
    field<FundingPosition>(words.surplus, 'money', ({ surplus }) => surplus),
    field<FundingPosition>(words.fundedRatio, 'percent', ({ fundedRatio }) => fundedRatio),
  ];
  if (amortisationYears !== undefined)
    fields.push(field(words.amortisation, 'money', ({ amortisation }) => amortisation));
  return tableOf(fields, funding);
}

export function assetLines({ assets, amortisationYears, language }: Valuation): Line[] {
  const words = SUMMARY[language];
  const lines: Line[] = [
    { label: words.assets, value: assets, format: 'money' },
    { label: words.amortisationYears, value: amortisationYears, format: 'number' },
  ];
  return lines.filter(({ value }) => value !== undefined);
}

/** None unless a benefit has `financing: terminal`. */
export function terminalLines(valuation: Valuation): Line[] {
  const { totals, language } = valuation;
  const lines: Line[] = [
    { label: TERMS[language].terminalCost, value: totals.terminal_cost, format: 'money' },
    { label: SUMMARY[language].terminalShare, value: shareOfPay(valuation, totals.terminal_cost), format: 'percent' },
  ];
  return lines.filter(({ value }) => value !== undefined);
}

/** The discount rate and the durations, where the fund has them. */
export function interestLines({ basis, measures, language }: Valuation): Line[] {
  const words = SUMMARY[language];
  const { discountRate } = basis.economy;
  const lines: Line[] = [
    typeof discountRate === 'number'
      ? {
          label: words.discountRate,
          value: discountRate,
          format: Number(discountRate.toFixed(4)) === discountRate ? 'percent' : 'fine-percent',
        }
      : { label: words.equivalentRate, value: measures.equivalentRate, format: 'percent' },
    { label: words.duration, value: measures.duration, format: 'decimal' },
    { label: words.pucDuration, value: measures.pucDuration, format: 'decimal' },
  ];
  return lines.filter(({ value }) => value !== undefined);
}
