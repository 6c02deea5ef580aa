import { SEXES, STATUSES } from '../../../src/valuation/member.js';
import type { Group } from '../../../src/valuation/results.js';
import type { Valuation } from '../../result.js';
import type { Sheet, Table } from '../workbook/types.js';
import { field, heading, moneyFields, opening, ratio, sumOf, tableOf } from './parts.js';
import { ageBand, bandLabel, subtotals, type Subtotal } from './subtotals.js';
import { RESULTS } from './words/results.js';
import { TERMS } from './words/terms.js';

type Row = Pick<Subtotal, 'members' | 'years' | 'figures'> & { label: string };

export function resultsSheet(valuation: Valuation): Sheet {
  const { groups, totals, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language].results];
  const total: Row = {
    label: terms.total,
    members: sumOf(groups, ({ members }) => members),
    years: sumOf(groups, ({ members, age }) => members * age),
    figures: totals,
  };
  const by = (title: string, keyOf: (group: Group) => number, labelOf: (key: number) => string): Table =>
    tableOf<Row>(
      [
        field(title, 'text', ({ label }) => label),
        field(terms.members, 'count', ({ members }) => members),
        field(terms.averageAge, 'decimal', ({ years, members }) => ratio(years, members)),
        ...moneyFields(valuation),
      ],
      [...subtotals(groups, keyOf)].map(([key, subtotal]) => ({ ...subtotal, label: labelOf(key) })),
      total,
    );
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.title, valuation),
      heading(words.byStatus),
      by(
        terms.heading.status,
        ({ status }) => STATUSES.indexOf(status),
        (key) => terms.statuses[STATUSES[key]],
      ),
      heading(words.bySex),
      by(
        terms.heading.sex,
        ({ sex }) => SEXES.indexOf(sex),
        (key) => terms.sexes[SEXES[key]],
      ),
      heading(words.byAge),
      by(terms.heading.ageBand, ageBand, bandLabel),
    ],
  };
}
