import { z } from 'zod';
import { fold } from '../../../src/fold.js';
import { inputsOf } from '../../../src/formula/uses.js';
import type { Result } from '../../../src/basis/basis.js';
import { say } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { entriesAt, isMapping, type Mapping } from './mapping.js';
import { formula } from './rate-forms.js';
import type { FormulaReader } from './read-formulas.js';

export const resultForm = z.union([
  formula.describe('Its value today: for actives or, if it uses benefit, for the others.'),
  z.strictObject({
    first_age: formula.optional().describe('The age at the first anniversary of the valuation at which this holds.'),
    first_date: formula.optional().describe('The first day since hire on which this holds.'),
    date: formula.optional().describe('A time on the axis of t, such as birth_date + 65, to be given as a date.'),
    value: formula.optional().describe('What to give in place of that age or date, as it is then.'),
  }),
]);

/** The columns that `members.csv` has or may have of its own. */
const TAKEN =
  /^(id|status|sex|age|service|reserve|terminal_cost|pv_salaries|pvf[bc](_.*)?|(puc|tuc|ean_\w+)_(liability|normal_cost))$/;

/** The extra columns of `members.csv`. They are sound only if no error is reported. */
export function readResults(config: Mapping, formulas: FormulaReader, problems: ConfigProblems): Result[] {
  return entriesAt(config, ['results']).map(([name, given]): Result => {
    const path = ['results', name];
    if (TAKEN.test(fold(name))) problems.error(path, say.basis.resultNameTaken());
    if (!isMapping(given)) {
      const value = formulas.readResult(path, given, 'today');
      const isInPayment = value && inputsOf(value.expression).has('benefit');
      return { name, value: isInPayment ? formulas.readResult(path, given, 'inPayment') : value };
    }
    if (given.date !== undefined) {
      if (Object.keys(given).length > 1) problems.error(path, say.basis.resultForm());
      return { name, value: formulas.read([...path, 'date'], given.date, 'career', 'number'), isDate: true };
    }
    const kinds = (['age', 'date'] as const).filter((of) => given[`first_${of}`] !== undefined);
    if (kinds.length !== 1) problems.error(path, say.basis.resultForm());
    const [of = 'age'] = kinds;
    const use = of === 'age' ? 'career' : 'onDay';
    const condition = formulas.read([...path, `first_${of}`], given[`first_${of}`], use, 'condition');
    const value = formulas.readResult([...path, 'value'], given.value, use);
    return { name, value, first: condition && { of, condition } };
  });
}
