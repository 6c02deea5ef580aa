import type { Figures } from '../../../src/valuation/results.js';
import type { MemberResult, Valuation } from '../../result.js';
import { displayed } from '../workbook/formats.js';
import type { Sheet } from '../workbook/types.js';
import { field, moneyFields, opening, tableOf } from './parts.js';
import { RESULTS } from './words/results.js';
import { TERMS } from './words/terms.js';

export function membersSheet(valuation: Valuation): Sheet {
  const { members, membersLimit, screening, totals, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language].members];
  if (!members) {
    const pointer = words.tooMany(
      displayed(screening.valued.rows, 'count', language),
      displayed(membersLimit, 'count', language),
    );
    return { name: words.sheet, blocks: opening(words.title, valuation, pointer) };
  }
  const table = tableOf<Partial<MemberResult> & { figures: Figures }>(
    [
      field(words.id, 'text', ({ id }) => id),
      field(terms.heading.status, 'text', ({ status }) => status && terms.status[status]),
      field(terms.heading.sex, 'text', ({ sex }) => sex),
      field(terms.heading.age, 'whole', ({ age }) => age),
      field(terms.heading.service, 'decimal', ({ service }) => service),
      ...moneyFields(valuation, true),
    ],
    members,
    { id: terms.total, figures: totals },
  );
  return {
    name: words.sheet,
    blocks: [...opening(words.title, valuation, words.note), { ...table, filter: true, keyColumns: 1 }],
  };
}
