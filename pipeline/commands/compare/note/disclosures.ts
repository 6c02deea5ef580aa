import { CAUSES, LIVES, type Basis } from '../../../../src/basis/basis.js';
import { STATUSES } from '../../../../src/basis/member.js';
import { DATES } from '../../../../src/statement/statement.js';
import { sum } from '../../../../src/sum.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Cell, Column, Table } from '../../../io/workbook/types.js';
import { field, heading, note, ratio, tableOf } from '../../../stages/reports/sheets/parts.js';
import { percentage, rateInWords } from '../../../stages/reports/sheets/rate-words.js';
import { ASSUMPTIONS } from '../../../stages/reports/words/assumptions.js';
import { RESULTS } from '../../../stages/reports/words/results.js';
import { SUMMARY } from '../../../stages/reports/words/summary.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import type { Noted } from './draw-up.js';
import { NOTE } from './words.js';

/** The last year of each band of maturity but the open one. */
const BANDS = [1, 2, 3, 4, 5, 10, 20, 30];

const latestFirst = DATES.toReversed();

export function assumptionsTable({ note: { bases, position }, dates, language }: Noted): Table {
  const [words, terms] = [ASSUMPTIONS[language], TERMS[language]];
  const row = (label: string, of: (basis: Basis) => string): Cell[] => [
    label,
    ...latestFirst.map((date) => of(bases[date])),
  ];
  const discount = (basis: Basis): string => {
    const { discountRate: curve } = basis.economy;
    if (typeof curve === 'number') return percentage(curve, language);
    const rates = curve.map((rate) => percentage(rate, language)).join('; ');
    const equivalent = basis === bases.closing ? position.equivalentRate : undefined;
    return NOTE[language].assumptions.curve(rates, displayed(equivalent, 'fine-percent', language));
  };
  const indexation = ({ economy, plan }: Basis): string => {
    const rate = percentage(economy.indexation, language);
    return [...plan.benefits, plan.inPayment].some((own) => own.indexation) ? words.unlessOwn(rate) : rate;
  };
  const atStart = ({ decrements: { retirementAtStart: rate } }: Basis): string =>
    rate ? rateInWords(rate, language) : words.rate.none;
  return {
    kind: 'table',
    columns: [
      { heading: RESULTS[language].scenarios.assumption, format: 'text' },
      ...latestFirst.map((date): Column => ({ heading: displayed(dates[date], 'date', language), format: 'text' })),
    ],
    rows: [
      row(SUMMARY[language].discountRate, discount),
      row(words.salaryGrowth, ({ economy }) => rateInWords(economy.salaryGrowth, language)),
      row(words.indexation, indexation),
      row(words.capacityFactor, ({ economy }) => displayed(economy.capacityFactor, 'number', language)),
      ...LIVES.map((life) =>
        row(`${words.mortality}: ${words.life[life]}`, ({ mortality }) => rateInWords(mortality[life], language)),
      ),
      ...CAUSES.map((cause) =>
        row(`${words.decrements}: ${terms.cause[cause]}`, ({ decrements }) =>
          rateInWords(decrements.rates[cause], language),
        ),
      ),
      ...(DATES.some((date) => bases[date].decrements.retirementAtStart)
        ? [row(words.retirementAtStart, atStart)]
        : []),
      row(words.married, ({ family }) => rateInWords(family.married, language)),
    ],
  };
}

export function sensitivityTable({ note: { position }, language }: Noted): Table {
  const [words, own] = [RESULTS[language].scenarios, NOTE[language].assumptions];
  const base = position.obligation;
  const rows = position.sensitivities.map(({ of, direction, obligation }): Cell[] => [
    `${words.of[of]} ${direction === 'up' ? '+' : '−'}${words.step[of]}`,
    ...(obligation === undefined
      ? [own.unavailable]
      : [obligation, obligation - base, ratio(obligation - base, Math.abs(base))]),
  ]);
  return {
    kind: 'table',
    columns: [
      { heading: words.assumption, format: 'text' },
      { heading: own.obligation, format: 'money' },
      { heading: words.change, format: 'money' },
      { heading: words.percentChange, format: 'percent' },
    ],
    rows: [[words.base, base].map((value) => ({ value, strong: true })), ...rows],
  };
}

export function profileBlocks(comparison: Noted): Block[] {
  const { note: drawn, period, measure, language } = comparison;
  const { byStatus, obligation, duration, paymentsByYear } = drawn.position;
  const [{ total, assumptions, profile: words }, terms] = [NOTE[language], TERMS[language]];
  const statuses = STATUSES.map((status) => ({ label: terms.statuses[status], ...byStatus[status] }));
  const bands = [...BANDS, Infinity].map((to, at) => {
    const from = BANDS[at - 1] ?? 0;
    const label = to === Infinity ? words.after(from) : to === from + 1 ? words.year(to) : words.years(from + 1, to);
    return { label, amount: sum(paymentsByYear.slice(from, to)) };
  });
  const all = sum(paymentsByYear);
  return [
    heading(words.byStatus),
    tableOf<(typeof statuses)[0]>(
      [
        field(terms.heading.status, 'text', ({ label }) => label),
        field(assumptions.obligation, 'money', (row) => row.obligation),
        field(words.share, 'percent', (row) => ratio(row.obligation, obligation)),
        field(terms.members, 'count', ({ members }) => members),
      ],
      statuses.filter(({ members }) => members > 0),
      { label: total, obligation, members: sum(statuses, ({ members }) => members) },
    ),
    heading(words.maturity),
    tableOf<(typeof bands)[0]>(
      [
        field(words.due, 'text', ({ label }) => label),
        field(words.payments, 'money', ({ amount }) => amount),
        field(words.share, 'percent', ({ amount }) => ratio(amount, all)),
      ],
      bands,
      { label: total, amount: all },
    ),
    note(`${measure === 'puc' ? words.accrued : words.all}${period.inflation === 0 ? '' : ` ${words.real}`}`),
    ...(duration === undefined
      ? []
      : [{ kind: 'lines', lines: [{ label: words.duration, value: duration, format: 'decimal' }] } satisfies Block]),
    heading(words.next),
    nextYearTable(comparison),
    note(words.nextNote(displayed(drawn.comingYear.rate, 'fine-percent', language))),
  ];
}

function nextYearTable({ note: { nextYear, isFunded }, language }: Noted): Table {
  const { item, amount, lines, profile: words } = NOTE[language];
  return {
    kind: 'table',
    columns: [
      { heading: item, format: 'text' },
      { heading: amount, format: 'money' },
    ],
    rows: [
      [{ value: lines.serviceCost, indent: true }, nextYear.service_cost],
      [{ value: lines.netInterest, indent: true }, nextYear.net_interest],
      [{ value: lines.expenses, indent: true }, nextYear.expenses],
      [words.expense, nextYear.profit_or_loss].map((value) => ({ value, strong: true })),
      [isFunded ? lines.employer : lines.employerDirect, nextYear.employer_contributions],
      [lines.member, nextYear.member_contributions],
      [words.benefits, nextYear.benefits],
      ...Object.entries(nextYear.plan_contributions).map(([name, expected]) => [words.byRules(name), expected]),
    ],
  };
}
