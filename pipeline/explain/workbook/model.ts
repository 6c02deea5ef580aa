import type { Prose } from '../../reports/workbook/types.js';
import type { CellList, Grid } from '../live/blocks.js';
import type { Term } from '../live/term.js';
import type { Subject } from '../subject.js';
import type { Inputs } from './inputs.js';
import type { Instalments } from './instalments.js';
import type { RateTables } from './rate-tables.js';

/** The member, and the parts of the workbook that any formula may refer to. */
export interface Model extends Subject {
  inputs: Inputs;
  tables: RateTables;
  instalments: Instalments;
}

export interface LiveSheet {
  name: string;
  title?: string;
  /** A sentence for the top of the sheet, and for the list of sheets. */
  about: string;
  blocks: (Prose | Grid | CellList)[];
}

/** The sheets that lead to one person's figures, and those figures by their column in `members.csv`. */
export interface Calculation {
  sheets: LiveSheet[];
  figures: Record<string, Term>;
}
