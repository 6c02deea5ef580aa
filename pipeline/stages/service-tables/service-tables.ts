import { ValuationFault } from '../../../src/basis/fault.js';
import { SEXES } from '../../../src/basis/member.js';
import type { ServiceTable } from '../../../src/basis/results.js';
import { DEFAULT_ENTRY_AGE, serviceTable } from '../../../src/fund/service-table.js';
import type { Tally } from '../../../src/fund/tally.js';
import type { Traits } from '../../../src/fund/typical.js';
import { inLanguage, say, sayFault } from '../../messages/catalogue.js';
import type { Problem } from '../../messages/problems.js';
import type { Config } from '../config/load.js';

export interface ServiceTables {
  tables: ServiceTable[];
  warnings: Problem[];
}

/**
 * The multiple-decrement table of each sex, for an entrant as young as the roster's youngest active and otherwise like
 * its typical one. The plan's formulas need not suit an imagined entrant: that is worth a warning, not the run.
 */
export function buildServiceTables(
  { basis, settings, places }: Config,
  { tallies: [base], typicalActive }: { tallies: Tally[]; typicalActive?: Traits },
): ServiceTables {
  const ages = base.ageGroups().flatMap(({ status, age }) => (status === 'active' ? age : []));
  const age = settings.report.entry_age ?? (ages.length > 0 ? Math.min(...ages) : DEFAULT_ENTRY_AGE);
  try {
    const entrant = { amount: 0, numbers: {}, texts: {}, ...typicalActive, age };
    return {
      tables: SEXES.map((sex) => serviceTable(basis, { ...entrant, sex }, settings.report.radix)),
      warnings: [],
    };
  } catch (error) {
    if (!(error instanceof ValuationFault)) throw error;
    // With no active, the entrant has none of the roster's columns, and nobody misses the table.
    if (ages.length === 0 && settings.report.entry_age === undefined) return { tables: [], warnings: [] };
    const warning = inLanguage(say.fault.noServiceTable({ age, fault: sayFault(error.detail) }), settings.language);
    return { tables: [], warnings: [{ severity: 'warning', ...places.placeOfKey(error.key), ...warning }] };
  }
}
