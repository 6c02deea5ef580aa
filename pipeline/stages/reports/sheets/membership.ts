import { sum } from '../../../../src/sum.js';
import { SEXES, STATUSES, type Sex } from '../../../../src/basis/member.js';
import type { AgeGroup } from '../../../../src/basis/results.js';
import type { Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Cell, Chart, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, note, opening, ratio, tableOf, type Field } from './parts.js';
import { ageBand, bandLabel, subtotals, type Subtotal } from './subtotals.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

type Membership = Pick<Valuation, 'name' | 'valuationDate' | 'language' | 'basis' | 'ageGroups'>;

export function membershipSheet(valuation: Membership): Sheet {
  const { basis, language } = valuation;
  const words = RESULTS[language].membership;
  const table = byAge(valuation);
  const pyramid: Chart = {
    kind: 'chart',
    type: 'pyramid',
    title: words.chart,
    table,
    categories: 0,
    left: [1, 2],
    right: [3, 4],
  };
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.sheet, valuation),
      heading(words.byStatus),
      byStatus(valuation),
      note(words.note(displayed(basis.payments.perYear, 'number', language))),
      ...(table.rows.length > 1 ? [pyramid] : []),
      heading(words.byAge),
      table,
    ],
  };
}

function byStatus({ ageGroups: groups, language }: Membership): Table {
  const [terms, words] = [TERMS[language], RESULTS[language].membership];
  const statusOf = ({ status }: AgeGroup): number => STATUSES.indexOf(status);
  const people = groups.map((group) => ({ ...group, figures: {} }));
  const bySex = subtotals(people, (group) => statusOf(group) * SEXES.length + SEXES.indexOf(group.sex));
  const rows = [...subtotals(people, statusOf)].flatMap(([index, whole]) => {
    const cells = (label: string, { members, years, service, amount }: Subtotal, strong: boolean): Cell[] => {
      const averageService = STATUSES[index] === 'active' ? ratio(service, members) : undefined;
      const values = [label, members, ratio(years, members), averageService, amount, ratio(amount, members)];
      return values.map((value) => ({ value, strong, indent: !strong }));
    };
    const parts = SEXES.flatMap((sex, offset) => {
      const part = bySex.get(index * SEXES.length + offset);
      return part ? [cells(terms.sexes[sex], part, false)] : [];
    });
    return [cells(terms.statuses[STATUSES[index]], whole, true), ...parts];
  });
  const everyone = sum(groups, ({ members }) => members);
  return {
    kind: 'table',
    columns: [
      { heading: terms.heading.status, format: 'text' },
      { heading: terms.members, format: 'count' },
      { heading: terms.averageAge, format: 'decimal' },
      { heading: words.averageService, format: 'decimal' },
      { heading: words.amount, format: 'money' },
      { heading: words.averageAmount, format: 'money' },
    ],
    rows,
    total: [
      terms.total,
      everyone,
      ratio(
        sum(groups, ({ members, age }) => members * age),
        everyone,
      ),
    ],
  };
}

/** Every band from the youngest to the oldest, empty or not, so that the pyramid keeps its shape. */
function byAge({ ageGroups: groups, language }: Membership): Table {
  type Row = { label: string; groups: AgeGroup[] };
  const terms = TERMS[language];
  const bands = groups.map(ageBand);
  const rows: Row[] = [];
  for (let band = Math.min(...bands); band <= Math.max(...bands); band++) {
    rows.push({ label: bandLabel(band), groups: groups.filter((group) => ageBand(group) === band) });
  }
  const count = (title: string, counts: (group: AgeGroup) => boolean, side?: string): Field<Row> =>
    field(title, 'count', (row) => sum(row.groups.filter(counts), ({ members }) => members), side);
  const side = (wanted: Sex): Field<Row>[] => [
    count(terms.statuses.active, ({ sex, status }) => sex === wanted && status === 'active', terms.sexes[wanted]),
    count(terms.inactives, ({ sex, status }) => sex === wanted && status !== 'active', terms.sexes[wanted]),
  ];
  const fields = [
    field<Row>(terms.heading.ageBand, 'text', ({ label }) => label),
    ...side('M'),
    ...side('F'),
    count(terms.total, () => true),
  ];
  return tableOf(fields, rows, { label: terms.total, groups });
}
