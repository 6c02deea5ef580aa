import { normalLimit } from '../../../../src/experience/fit/distributions.js';
import type { Fit, Tests } from '../../../../src/experience/fit/fit.js';
import type { Ratio } from '../../../../src/experience/fit/ratio.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import type { Block, Cell, Format, Table } from '../../../io/workbook/types.js';
import { field, heading, note, tableOf, type Field } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { groupNames, stated } from './conclusion.js';
import type { Findings } from './findings.js';
import { WORDS } from './words.js';

function ratioFields<Item>(
  { language, confidence }: Findings,
  of: (item: Item) => Ratio | undefined,
  isMoney = false,
): Field<Item>[] {
  const words = WORDS[language];
  const interval = words.interval(stated(language, confidence));
  return [
    field(words.actual, isMoney ? 'money' : 'count', (item) => of(item)?.actual),
    field(words.expected, isMoney ? 'money' : 'decimal', (item) => of(item)?.expected),
    field(words.ae, 'percent', (item) => of(item)?.ae),
    field(words.low, 'percent', (item) => of(item)?.low, interval),
    field(words.high, 'percent', (item) => of(item)?.high, interval),
  ];
}

/** A row for each table: by number with its verdict, or by amount. */
export function overviewTable(findings: Findings, weight: 'byNumber' | 'byAmount' = 'byNumber'): Table {
  const { experience, fits, language } = findings;
  const words = WORDS[language];
  const fields: Field<number>[] = [
    field(words.table, 'text', (at) => experience.tables[at]),
    ...ratioFields<number>(findings, (at) => fits[at][weight], weight === 'byAmount'),
  ];
  if (weight === 'byNumber') fields.push(field(words.verdict, 'text', (at) => words.verdicts[fits[at].verdict]));
  return tableOf(fields, [...fits.keys()]);
}

const FORMATS: Partial<Record<keyof Tests, Format>> = {
  ks: 'factor',
  ksShape: 'factor',
  signs: 'whole',
  runs: 'whole',
  msdPooled: 'rate',
};

export function testsBlocks({ experience, fits, language, confidence }: Findings): Block[] {
  const words = WORDS[language];
  const level = 1 - confidence;
  const blocks = ({ tests, bands, p, verdict }: Fit, at: number): Block[] => {
    const rows = (Object.keys(words.tests) as (keyof Tests)[]).map((name): Cell[] => {
      const test = tests[name];
      const result = !test ? 'none' : test.p < level ? 'fails' : 'passes';
      const value = { value: test?.value, format: FORMATS[name] };
      return [...words.tests[name], value, test?.p, { value: words.results[result], strong: result === 'fails' }];
    });
    const columns: Table['columns'] = [
      { heading: words.test, format: 'text' },
      { heading: words.asks, format: 'text' },
      { heading: words.statistic, format: 'decimal' },
      { heading: words.p, format: 'percent' },
      { heading: words.result, format: 'text' },
    ];
    const total = [...words.together, undefined, p, words.verdicts[verdict]];
    return [heading(experience.tables[at]), note(words.cells(bands.length)), { kind: 'table', columns, rows, total }];
  };
  return fits.length > 0 ? [note(words.testsNote(stated(language, level))), ...fits.flatMap(blocks)] : [];
}

export function groupsBlocks(findings: Findings): Block[] {
  const { experience, parts, language } = findings;
  const [words, terms] = [WORDS[language], TERMS[language]];
  const rows = parts.flatMap((part) => part.fits.map((fit, table) => ({ ...part, fit, table })));
  type Row = (typeof rows)[number];
  const groups = experience.groupBy.flatMap((name, at) =>
    builtInColumn(name) === 'sex'
      ? []
      : field<Row>(name, 'text', ({ group }) => groupNames(group, findings)[at] ?? words.all),
  );
  const byAmount = field<Row>(words.weights.amount, 'percent', ({ fit }) => fit.byAmount?.ae);
  const fields: Field<Row>[] = [
    ...groups,
    field(terms.heading.sex, 'text', ({ sex }) => (sex ? terms.sexes[sex] : words.all)),
    field(words.table, 'text', ({ table }) => experience.tables[table]),
    ...ratioFields<Row>(findings, ({ fit }) => fit.byNumber),
    ...(rows[0]?.fit.byAmount ? [byAmount] : []),
    field(words.p, 'percent', ({ fit }) => fit.p),
    field(words.verdict, 'text', ({ fit }) => words.verdicts[fit.verdict]),
  ];
  return rows.length > 0 ? [{ ...tableOf(fields, rows), filter: true }] : [];
}

/** Pay growth, the share married and the age gap, against what was assumed. */
export function averagesBlocks({ averages, language, confidence }: Findings): Block[] {
  const words = WORDS[language];
  const interval = words.interval(stated(language, confidence));
  const rows = averages.map(({ assumption, total: { lives, actual, standardError, assumed } }): Cell[] => {
    const format = assumption === 'age_gap' ? 'decimal' : 'percent';
    // Lives that are all alike give no measure of chance.
    const reach = standardError ? standardError * normalLimit(confidence) : undefined;
    const limits = [-1, 1].map((side) => reach && actual + side * reach);
    const result =
      reach && assumed !== undefined ? words.within[Math.abs(assumed - actual) <= reach ? 'yes' : 'no'] : undefined;
    return [
      words.averaged[assumption],
      lives,
      ...[actual, ...limits, assumed].map((value): Cell => ({ value, format })),
      result,
    ];
  });
  const columns: Table['columns'] = [
    { heading: words.assumption, format: 'text' },
    { heading: words.count, format: 'count' },
    { heading: words.actual, format: 'decimal' },
    { heading: words.low, format: 'decimal', group: interval },
    { heading: words.high, format: 'decimal', group: interval },
    { heading: words.assumed, format: 'decimal' },
    { heading: words.result, format: 'text' },
  ];
  return rows.length > 0 ? [note(words.averagesNote), { kind: 'table', columns, rows }] : [];
}
