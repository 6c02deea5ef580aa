import { ENTRANTS, EXITS, LEAVERS } from '../../../../src/gain-loss/experience.js';
import { EXIT_QUERIES, type Query } from '../../../../src/gain-loss/queries.js';
import { BASIS_CHANGES, type Source } from '../../../../src/gain-loss/sources.js';
import { sum } from '../../../../src/sum.js';
import type { Cause } from '../../../../src/basis/basis.js';
import { STATUSES, type Status } from '../../../../src/basis/member.js';
import { isoDate } from '../../../io/input/calendar.js';
import { field, heading, note, ratio, tableOf } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Cell, Format, Sheet, Table } from '../../../io/workbook/types.js';
import type { Comparison } from '../compare.js';
import { cautions, experienceLoss, reportedLosses, statement, subtitle } from './statement.js';
import { WORDS } from './words.js';

const MOST_QUERIES = 5000;

export function comparisonSheets(comparison: Comparison): Sheet[] {
  const { movement, sources, members, experience, queries } = WORDS[comparison.language];
  const sheet = (words: { sheet: string; title: string }, blocks: Block[]): Sheet => ({
    name: words.sheet,
    blocks: [{ kind: 'title', text: words.title }, note(subtitle(comparison)), ...blocks],
  });
  const [path, bySource] = [pathTable(comparison), sourcesTable(comparison)];
  const ofMoney = [
    sheet(movement, [
      note(movement.note),
      statement(comparison),
      note(movement.benefitsNote),
      ...cautions(comparison).map((text): Block => ({ kind: 'notice', text })),
      {
        kind: 'chart',
        type: 'waterfall',
        title: movement.chart,
        table: path,
        categories: 0,
        values: 1,
        levels: [0, path.rows.length - 1],
      },
    ]),
    sheet(sources, [
      bySource,
      { kind: 'chart', type: 'tornado', title: sources.chart, table: bySource, categories: 0, series: [1] },
      heading(sources.path),
      path,
    ]),
  ];
  if (comparison.isEstimate) return ofMoney;
  return [
    ...ofMoney,
    sheet(members, [note(members.note), matrixTable(comparison)]),
    sheet(experience, experienceBlocks(comparison)),
    sheet(queries, queryBlocks(comparison)),
  ];
}

/** The steps of the waterfall, less those that did not move. */
function pathTable(comparison: Comparison): Table {
  const { movement, measure, language } = comparison;
  const { movement: words, sources } = WORDS[language];
  const steps: [string, number][] = [
    [measure === 'reserve' ? words.short.contributions : words.short.normalCost, movement.normalCost],
    [words.short.interest, movement.interest],
    [words.short.benefits, -movement.benefits],
    [words.short.experience, experienceLoss(comparison)],
    ...[...BASIS_CHANGES, 'unexplained' as const].map((source): [string, number] => [
      sources.described[source][0],
      movement.losses[source],
    ]),
  ];
  return {
    kind: 'table',
    columns: [
      { heading: words.item, format: 'text' },
      { heading: words.amount, format: 'money' },
    ],
    rows: [
      [words.short.opening, movement.opening],
      ...steps.filter(([, amount]) => Math.abs(amount) >= 0.005),
      [words.short.closing, movement.closing],
    ],
  };
}

export function sourcesTable(comparison: Comparison): Table {
  const { movement, language } = comparison;
  const { sources: words, movement: shared } = WORDS[language];
  const row = (source: Source): { label: string; loss: number; meaning?: string } => ({
    label: words.described[source][0],
    loss: movement.losses[source],
    meaning: words.described[source][1],
  });
  return tableOf<ReturnType<typeof row>>(
    [
      field(words.source, 'text', ({ label }) => label),
      field(words.loss, 'money', ({ loss }) => loss),
      field(shared.share, 'percent', ({ loss }) => ratio(loss, Math.abs(movement.opening))),
      field(words.meaning, 'text', ({ meaning }) => meaning),
    ],
    reportedLosses(comparison).map(row),
    { label: TERMS[language].total, loss: sum(Object.values(movement.losses)) },
  );
}

export function matrixTable({ experience: { matrix }, language }: Comparison): Table {
  const [words, terms] = [WORDS[language].members, TERMS[language]];
  const counts = Object.values(matrix).flatMap((row) => Object.values(row));
  const format: Format = counts.every(Number.isInteger) ? 'count' : 'decimal';
  const row = (from: Status | typeof ENTRANTS): Cell[] => {
    const moved = Object.values(matrix[from]);
    return [
      from === ENTRANTS ? words.entrants : terms.status[from],
      from === ENTRANTS ? undefined : sum(moved),
      ...moved.map((count) => count || undefined),
    ];
  };
  const reaching = (to: Status | typeof LEAVERS): number => sum(Object.values(matrix), (moved) => moved[to]);
  return {
    kind: 'table',
    columns: [
      { heading: words.from, format: 'text' },
      { heading: words.atOpening, format },
      ...[...STATUSES.map((status) => terms.status[status]), words.leavers].map((to) => ({
        heading: to,
        format,
        group: words.to,
      })),
    ],
    rows: [...STATUSES.map(row), row(ENTRANTS)],
    total: [
      terms.total,
      sum([...STATUSES], (from) => sum(Object.values(matrix[from]))),
      ...STATUSES.map(reaching),
      reaching(LEAVERS),
    ],
  };
}

function experienceBlocks({ experience, language }: Comparison): Block[] {
  const { experience: words, sources } = WORDS[language];
  const causes = EXITS.map((exit) => ({ label: sources.described[exit][0], ...experience.exits[exit] }));
  const exits = tableOf<(typeof causes)[number]>(
    [
      field(words.cause, 'text', ({ label }) => label),
      field(words.expected, 'decimal', ({ expected }) => expected),
      field(words.actual, 'decimal', ({ actual }) => actual),
      field(words.ratio, 'percent', ({ actual, expected }) => ratio(actual, expected)),
      field(words.presumed, 'decimal', ({ presumed }) => presumed || undefined),
    ],
    causes,
  );
  const amounts = (['salaries', 'pensions'] as const).map((kind) => ({
    label: words[kind],
    ...experience.amounts[kind],
  }));
  const increases = tableOf<(typeof amounts)[number]>(
    [
      field('', 'text', ({ label }) => label),
      field(words.opening, 'money', ({ opening }) => opening),
      field(words.expected, 'money', ({ expected }) => expected, words.atClosing),
      field(words.actual, 'money', ({ actual }) => actual, words.atClosing),
      field(words.expected, 'percent', ({ opening, expected }) => ratio(expected - opening, opening), words.rise),
      field(words.actual, 'percent', ({ opening, actual }) => ratio(actual - opening, opening), words.rise),
    ],
    amounts,
  );
  return [
    heading(words.exits),
    exits,
    heading(words.increases),
    increases,
    { kind: 'chart', type: 'column', title: words.exits, table: exits, categories: 0, series: [1, 2] },
  ];
}

function queryBlocks({ queries, language }: Comparison): Block[] {
  const [words, terms] = [WORDS[language].queries, TERMS[language]];
  if (queries.length === 0) return [note(words.none)];
  const cell = ({ kind }: Query, value?: string | number, isOld = false): Cell => {
    if (value === undefined) return undefined;
    if (isOld && EXIT_QUERIES.some((known) => known === kind)) return terms.cause[value as Cause];
    if (['status', 'new_inactive', 'exit_not_seen', 'exit_other_status'].includes(kind))
      return terms.status[value as Status];
    if (kind === 'presumed_exit') return terms.cause[value as Cause];
    if (kind.endsWith('_date')) return { value: isoDate(value as number), format: 'date' };
    return typeof value === 'string'
      ? value
      : {
          value,
          format:
            Number.isInteger(value) && !['salary', 'benefit', 'presumed_match'].includes(kind) ? 'count' : 'decimal',
        };
  };
  const table = tableOf<Query>(
    [
      field(words.id, 'text', ({ id }) => id),
      field(words.query, 'text', ({ kind }) => words.kinds[kind]),
      field(words.old, 'text', (query) => cell(query, query.old, true)),
      field(words.new, 'text', (query) => cell(query, query.new)),
    ],
    queries.slice(0, MOST_QUERIES),
  );
  const count = (value: number): string => displayed(value, 'count', language);
  return [
    ...(queries.length > MOST_QUERIES ? [note(words.first(count(MOST_QUERIES), count(queries.length)))] : []),
    { ...table, filter: true, keyColumns: 1 },
  ];
}
