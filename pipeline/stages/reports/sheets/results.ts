import { sum } from '../../../../src/sum.js';
import { SEXES, STATUSES } from '../../../../src/basis/member.js';
import type { AgeGroup } from '../../../../src/basis/results.js';
import type { Valuation } from '../../valuation/result.js';
import type { Block, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, methodFields, opening, provisionFields, ratio, tableOf, type Field } from './parts.js';
import { ageBand, bandLabel, subtotals, type Subtotal } from './subtotals.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

type Row = Pick<Subtotal, 'members' | 'years' | 'figures'> & { label: string };

export function resultsSheet(valuation: Valuation): Sheet {
  const [terms, words] = [TERMS[valuation.language], RESULTS[valuation.language].results];
  const fields: Field<Row>[] = [
    field(terms.members, 'count', ({ members }) => members),
    field(terms.averageAge, 'decimal', ({ years, members }) => ratio(years, members)),
    ...provisionFields(valuation),
  ];
  return { name: words.sheet, blocks: [...opening(words.title, valuation), ...byMembership(valuation, fields)] };
}

/** None when the only method is the aggregate, which has no results by group. */
export function methodsSheet(valuation: Valuation): Sheet | undefined {
  const words = RESULTS[valuation.language].methods;
  const fields = methodFields(valuation);
  if (fields.length === 0) return undefined;
  return { name: words.sheet, blocks: [...opening(words.title, valuation), ...byMembership(valuation, fields)] };
}

function byMembership({ ageGroups, totals, language }: Valuation, fields: Field<Row>[]): Block[] {
  const [terms, words] = [TERMS[language], RESULTS[language].results];
  const total: Row = {
    label: terms.total,
    members: sum(ageGroups, ({ members }) => members),
    years: sum(ageGroups, ({ members, age }) => members * age),
    figures: totals,
  };
  const by = (title: string, keyOf: (group: AgeGroup) => number, labelOf: (key: number) => string): Table =>
    tableOf<Row>(
      [field(title, 'text', ({ label }) => label), ...fields],
      [...subtotals(ageGroups, keyOf)].map(([key, subtotal]) => ({ ...subtotal, label: labelOf(key) })),
      total,
    );
  return [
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
  ];
}
