import { translated } from '../../src/language.js';
import { CENSUS_ROWS } from './census-rows.js';
import { namingField } from './field.js';
import { ROW_ERRORS } from './row-errors.js';
import { ROW_WARNINGS } from './row-warnings.js';

/** One topic, since one reader raises them all, and their codes are in users' JSON. */
export const ROSTER_ROWS = namingField(
  translated(
    { ...ROW_ERRORS.en, ...ROW_WARNINGS.en, ...CENSUS_ROWS.en },
    { ...ROW_ERRORS['pt-BR'], ...ROW_WARNINGS['pt-BR'], ...CENSUS_ROWS['pt-BR'] },
  ),
);
