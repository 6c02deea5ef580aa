import { CAUSES, type Cause } from '../../../../src/basis/basis.js';
import type { Sex } from '../../../../src/basis/member.js';
import type { ServiceTable, ServiceTableRow } from '../../../../src/basis/results.js';
import type { Language } from '../../../../src/language.js';
import type { Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Format, Sheet } from '../../../io/workbook/types.js';
import { field, opening, tableOf, type Field } from './parts.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

type Row = ServiceTableRow & { sex: Sex };

export function serviceTablesSheet(valuation: Valuation): Sheet | undefined {
  const { serviceTables, language } = valuation;
  if (serviceTables.length === 0) return undefined;
  const [terms, words] = [TERMS[language], RESULTS[language].serviceTables];
  const byCause = (group: string, format: Format, of: (row: Row) => Record<Cause, number>): Field<Row>[] =>
    CAUSES.map((cause) => field(terms.cause[cause], format, (row) => of(row)[cause], group));
  const fields: Field<Row>[] = [
    field(terms.heading.sex, 'text', ({ sex }) => sex),
    field(terms.heading.age, 'whole', ({ age }) => age),
    field(terms.heading.service, 'number', ({ service }) => service),
    ...byCause(words.independent, 'rate', ({ independent }) => independent),
    ...byCause(words.dependent, 'rate', ({ dependent }) => dependent),
    field(words.survivors, 'decimal', ({ l }) => l),
    ...byCause(words.leavers, 'decimal', ({ d }) => d),
    ...(['D', 'N', 'S'] as const).map((name) => field<Row>(name, 'decimal', (row) => row[name], words.commutation)),
    ...(['C', 'M', 'R'] as const).flatMap((name) =>
      byCause(`${words.commutation} ${name}`, 'decimal', (row) => row[name]),
    ),
  ];
  const rows = serviceTables.flatMap(({ sex, rows: career }) => career.map((row) => ({ ...row, sex })));
  const cohorts = serviceTables.map((table) => cohort(table, language)).join('\n');
  const table = { ...tableOf(fields, rows), filter: true, keyColumns: 2 };
  return { name: words.sheet, blocks: [...opening(words.sheet, valuation, cohorts), table] };
}

function cohort({ sex, radix, entryAge, assumed }: ServiceTable, language: Language): string {
  const who = RESULTS[language].serviceTables.cohort(
    TERMS[language].sexes[sex],
    displayed(radix, 'count', language),
    String(entryAge),
  );
  const details = Object.entries(assumed).map(([name, value]) => `${name} = ${displayed(value, 'number', language)}`);
  return details.length > 0 ? `${who} (${details.join('; ')}).` : `${who}.`;
}
