import { formulasOf } from '../../../src/basis/formulas.js';
import { fold } from '../../../src/fold.js';
import { partsOf } from '../../../src/formula/uses.js';
import { say } from '../../messages/catalogue.js';
import type { Problem } from '../../messages/problems.js';
import { PROJECTED_SERVICE } from '../roster/layout/headings.js';
import { planRoster } from '../roster/layout/plan-roster.js';
import type { Config } from './load.js';

/**
 * A roster's column named `projected_service` comes before the variable, which is younger than some configs. Gives the
 * warning of that if it is so. The roster is opened only if a formula has the name, and its faults are left for later.
 */
export async function findShadowing({ basis, places, scenarios, roster }: Config): Promise<Problem | undefined> {
  const [usedAt] = [{ basis, places }, ...scenarios.filter(({ sensitivity }) => !sensitivity)].flatMap((each) =>
    formulasOf(each.basis)
      .filter(({ expression }) =>
        partsOf(expression).some((part) => part.kind === 'variable' && part.name === PROJECTED_SERVICE),
      )
      .map(({ key }) => each.places.placeOfKey(key)),
  );
  if (!usedAt) return undefined;
  // The roster's settings spell a name as the formulas do.
  const keys = roster.entries.flatMap(({ columns, formulas, values }) =>
    Object.keys({ ...columns, ...formulas, ...values }),
  );
  const name = keys.find((key) => fold(key) === fold(PROJECTED_SERVICE)) ?? PROJECTED_SERVICE;
  const { sources } = await planRoster({ ...roster, columns: [{ name, type: 'number', usedAt }, ...roster.columns] });
  const source = sources.find(({ layout }) => layout.variables[0]?.slots.length > 0);
  return source && { severity: 'warning', ...usedAt, ...say.rosterSetting.shadowingColumn({ name }) };
}
