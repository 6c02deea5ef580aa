import { givesText } from '../../../../src/formula/uses.js';
import type { Result } from '../../../../src/basis/basis.js';
import type { MemberResult, Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Format, Sheet } from '../../../io/workbook/types.js';
import { field, methodFields, opening, provisionFields, tableOf } from './parts.js';
import { RESULTS } from '../words/results.js';
import { TERMS } from '../words/terms.js';

/** It has no total, which sorting would mix in with the members. */
export function membersSheet(valuation: Valuation): Sheet {
  const { members, membersLimit, screening, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language].members];
  if (!members) {
    const pointer = words.tooMany(
      displayed(screening.valued.rows, 'count', language),
      displayed(membersLimit, 'count', language),
    );
    return { name: words.sheet, blocks: opening(words.title, valuation, pointer) };
  }
  const table = tableOf<MemberResult>(
    [
      field(words.id, 'text', ({ id }) => id),
      field(terms.heading.status, 'text', ({ status }) => terms.status[status]),
      field(terms.heading.sex, 'text', ({ sex }) => sex),
      field(terms.heading.age, 'whole', ({ age }) => age),
      field(terms.heading.service, 'decimal', ({ service }) => service),
      ...provisionFields(valuation, true),
      ...methodFields(valuation),
      ...valuation.basis.results.map((result, at) =>
        field(result.name, formatOf(result), ({ results }: MemberResult) => results?.[at]),
      ),
    ],
    members,
  );
  return {
    name: words.sheet,
    blocks: [...opening(words.title, valuation, words.note), { ...table, filter: true, keyColumns: 1 }],
  };
}

function formatOf({ value, first, isDate }: Result): Format {
  if (isDate) return 'date';
  if (value) return givesText(value.expression) ? 'text' : 'decimal';
  return first?.of === 'date' ? 'date' : 'whole';
}
