import { lifetimesOf } from '../../../src/model/mortality.js';
import type { Lifetimes } from '../../../src/pensions/lifetimes.js';
import { LIVES, type Rate } from '../../../src/basis/basis.js';
import { SEXES, type Sex } from '../../../src/basis/member.js';
import { ratesWithin } from '../../../src/basis/rates.js';
import type { AgeGroup } from '../../../src/basis/results.js';
import { CLOSING_AGE } from '../../../src/basis/time.js';
import { say, sayTable } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import type { Config } from '../config/load.js';
import type { Problem } from '../../messages/problems.js';

/** Below this share of survivors, closing a table by force moves no figure that matters. */
const NEGLIGIBLE = 1e-4;

/** Where the basis does not cover the members that it was used on. */
export function basisWarnings(
  { basis, places }: Config,
  groups: AgeGroup[],
  youngest: Lifetimes['youngest'],
): Problem[] {
  const warnings = new Map<string, Problem>();
  const warn = (key: string, message: Message): void =>
    void warnings.set(key + message.message, { severity: 'warning', ...places.placeOfKey(key), ...message });

  const actives = groups.filter(({ status }) => status === 'active');
  const uses = SEXES.flatMap((sex) => [
    ...LIVES.map((life) => ({ rate: basis.mortality[life], sex, age: youngest[life][sex] })),
    {
      rate: basis.decrements.rates.death,
      sex,
      age: Math.min(...actives.filter((group) => group.sex === sex).map(({ age }) => age)),
    },
  ]);
  for (const { rate, sex, age } of uses) {
    for (const { key, name, firstAge } of tablesStartingAfter(rate, sex, age)) {
      warn(key, say.basisWarning.tableStartsLate({ table: name, age: firstAge }));
    }
  }

  const lifetimes = lifetimesOf(basis);
  for (const life of LIVES) {
    const unclosed = SEXES.some((sex, male) => {
      const age = youngest[life][sex];
      return (
        age < CLOSING_AGE &&
        lifetimes.survival({ mortality: life, group: 0, male, age }, 0, CLOSING_AGE - age) > NEGLIGIBLE
      );
    });
    if (unclosed) warn(`mortality.${life}`, say.basisWarning.unclosedMortality({ age: CLOSING_AGE }));
  }

  if (actives.length > 0 && basis.plan.benefits.length === 0) {
    warn('plan.benefits', say.basisWarning.noBenefits());
  }
  return [...warnings.values()];
}

function tablesStartingAfter(rate: Rate, sex: Sex, age: number): { key: string; name: Message; firstAge: number }[] {
  return ratesWithin(rate, sex).flatMap((part) => {
    if (part.kind !== 'table') return [];
    const { table, adjustments, key } = part;
    const firstSelect =
      table.shape === 'select' ? table.firstSelectAge + table.selectRates[0].lastIndexOf(null) + 1 : Infinity;
    const firstAge = Math.min(firstSelect, table.firstAge);
    return age + (adjustments.shift ?? 0) < firstAge ? { key, name: sayTable(table), firstAge } : [];
  });
}
