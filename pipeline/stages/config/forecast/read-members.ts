import type { Basis } from '../../../../src/basis/basis.js';
import { constantOf } from '../../../../src/model/view.js';
import { say } from '../../../messages/catalogue.js';
import type { ConfigProblems } from '../config-problems.js';
import type { Layer } from '../layer.js';
import { entriesAt, type Mapping } from '../mapping.js';
import type { TableSource } from '../read-rates.js';
import { readChanged, type Scenario } from '../scenarios.js';
import type { ForecastSettings } from './form.js';
import { experienceKeys } from './members-form.js';

const EXPERIENCE = ['forecast', 'experience'];

/** The basis that the members follow in a forecast, if it is not the valuation's. */
export async function readExperience(
  config: Mapping,
  layers: Layer[],
  tables: TableSource,
  problems: ConfigProblems,
): Promise<Omit<Scenario, 'name'> | undefined> {
  const changes = entriesAt(config, EXPERIENCE).filter(([key]) => Object.hasOwn(experienceKeys, key));
  if (changes.length === 0 || problems.hasErrors) return undefined;
  return readChanged(config, EXPERIENCE, Object.fromEntries(changes), { layers, tables, problems });
}

/** The growth of salaries, if it is one number. */
export function flatGrowth({ economy: { salaryGrowth } }: Basis): number | undefined {
  return salaryGrowth.kind === 'formula' ? constantOf(salaryGrowth.formula.expression) : undefined;
}

/** @param basis The one that the members follow. */
export function checkMembers({ entrants, experience }: ForecastSettings, basis: Basis, problems: ConfigProblems): void {
  const { benefits, inPayment } = basis.plan;
  const at = (key: string): string[] => ['forecast', 'entrants', key];
  if (entrants?.profile !== undefined && entrants.hired_within !== undefined)
    problems.error(at('hired_within'), say.projection.notWith({ key: 'profile' }));
  if (entrants?.headcount && entrants.headcount_growth !== undefined)
    problems.error(at('headcount_growth'), say.projection.notWith({ key: 'headcount' }));
  if (entrants && (entrants.pay_growth ?? flatGrowth(basis)) === undefined)
    problems.error(at('pay_growth'), say.projection.needsPayGrowth());

  const own = [...benefits, { ...inPayment, name: 'in_payment' }].filter(({ indexation }) => indexation);
  if (experience.economy?.indexation !== undefined && own.length > 0) {
    const names = own.map(({ name }) => name);
    problems.warn([...EXPERIENCE, 'economy', 'indexation'], say.projection.ownIncreases({ names }));
  }
  for (const { name, financing } of benefits)
    if (financing === 'terminal') problems.warn(['plan', 'benefits', name, 'financing'], say.projection.terminal());
}
