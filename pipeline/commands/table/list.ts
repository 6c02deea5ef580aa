import type { OutputFlags } from './command.js';
import { writeTable } from '../../io/workbook/write-table.js';
import { bundledTables } from '../../io/tables/bundled.js';
import { refuseRepeats } from '../table-flags.js';

const PRINTED = ['id', 'kind', 'sex', 'first_age', 'last_age', 'title'] as const;
/** Too long for a terminal. */
const CREDITS = ['publisher', 'source', 'notes'] as const;

export async function listTables({ out, language }: OutputFlags): Promise<void> {
  refuseRepeats({ out, language });
  const fields = out === undefined ? PRINTED : [...PRINTED, ...CREDITS];
  await writeTable(
    {
      title: 'Tables',
      language,
      columns: fields.map((heading) => ({ heading, format: heading.endsWith('_age') ? 'whole' : 'text' })),
      rows: bundledTables().map((entry) => fields.map((field) => entry[field])),
    },
    out,
  );
}
