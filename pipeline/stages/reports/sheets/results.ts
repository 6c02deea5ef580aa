import { sum } from '../../../../src/sum.js';
import { SEXES, STATUSES } from '../../../../src/basis/member.js';
import type { Valuation } from '../../valuation/result.js';
import type { Block, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, methodFields, opening, provisionFields, ratio, tableOf, type Field } from './parts.js';
import { ageBand, bandLabel, subtotals, type Subtotal } from './subtotals.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

type Row = Pick<Subtotal, 'members' | 'years' | 'figures'> & { label: string };

/** The members' sums in each way that the sheets divide them. */
type Divided = Record<'status' | 'sex' | 'band', Map<number, Subtotal>>;

/** The provision's sheet, and the methods' unless the only one is the aggregate, which has no results by group. */
export function resultsSheets(valuation: Valuation): Sheet[] {
  const { ageGroups, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language]];
  const divided = {
    status: subtotals(ageGroups, ({ status }) => STATUSES.indexOf(status)),
    sex: subtotals(ageGroups, ({ sex }) => SEXES.indexOf(sex)),
    band: subtotals(ageGroups, ageBand),
  };
  const sheetOf = ({ sheet, title }: { sheet: string; title: string }, fields: Field<Row>[]): Sheet => ({
    name: sheet,
    blocks: [...opening(title, valuation), ...byMembership(valuation, divided, fields)],
  });
  const provision = sheetOf(words.results, [
    field(terms.members, 'count', ({ members }) => members),
    field(terms.averageAge, 'decimal', ({ years, members }) => ratio(years, members)),
    ...provisionFields(valuation),
  ]);
  const ofMethods = methodFields(valuation);
  return ofMethods.length > 0 ? [provision, sheetOf(words.methods, ofMethods)] : [provision];
}

function byMembership({ ageGroups, totals, language }: Valuation, divided: Divided, fields: Field<Row>[]): Block[] {
  const [terms, words] = [TERMS[language], RESULTS[language].results];
  const total: Row = {
    label: terms.total,
    members: sum(ageGroups, ({ members }) => members),
    years: sum(ageGroups, ({ members, age }) => members * age),
    figures: totals,
  };
  const by = (title: string, parts: Map<number, Subtotal>, labelOf: (key: number) => string): Table =>
    tableOf<Row>(
      [field(title, 'text', ({ label }) => label), ...fields],
      [...parts].map(([key, subtotal]) => ({ ...subtotal, label: labelOf(key) })),
      total,
    );
  return [
    heading(words.byStatus),
    by(terms.heading.status, divided.status, (key) => terms.statuses[STATUSES[key]]),
    heading(words.bySex),
    by(terms.heading.sex, divided.sex, (key) => terms.sexes[SEXES[key]]),
    heading(words.byAge),
    by(terms.heading.ageBand, divided.band, bandLabel),
  ];
}
