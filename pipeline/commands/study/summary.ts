import type { Averaged } from '../../../src/experience/averages.js';
import { addUp, type Axis, type ExposureMethod } from '../../../src/experience/cells.js';
import type { Language } from '../../../src/language.js';
import { inLanguage } from '../../messages/catalogue.js';
import type { Problem } from '../../messages/problems.js';
import type { Study } from './study.js';

interface Totals {
  actual: number;
  /** In years. */
  exposure: number;
  /** By the table's name. */
  expected: Record<string, number>;
}

/** The content of `study.json`. */
export interface StudySummary extends Totals {
  name: string;
  cause: string;
  method: ExposureMethod;
  by: Axis;
  from?: string;
  to?: string;
  lives: { read: number; used: number; rejected: number; outside: number };
  /** The same totals, with each life weighted by its amount. */
  amount?: Totals;
  /** Those that the input shows. */
  assumptions: Partial<Record<Averaged, { lives: number; actual: number; standard_error?: number; assumed?: number }>>;
  warnings: Problem[];
}

export function summarise(found: Study, language: Language = found.config.settings.language): StudySummary {
  const { config, experience, lives, problems } = found;
  const { cause, method, by, period, tables } = experience;
  const [{ actual, exposure, expected, amount }] = addUp(experience, () => []);
  const byTable = (basis: 'count' | 'amount'): Record<string, number> =>
    Object.fromEntries(tables.map((name, table) => [name, expected[table][basis]]));
  return {
    name: config.name,
    cause,
    method,
    by,
    ...period,
    lives,
    actual,
    exposure,
    expected: byTable('count'),
    ...(amount && { amount: { actual: amount.actual, exposure: amount.exposure, expected: byTable('amount') } }),
    assumptions: Object.fromEntries(
      found.averages.map(({ assumption, total: { lives, actual, standardError, assumed } }) => [
        assumption,
        { lives, actual, standard_error: standardError, assumed },
      ]),
    ),
    warnings: [...config.warnings, ...problems]
      .filter(({ severity }) => severity === 'warning')
      .map((warning) => inLanguage(warning, language)),
  };
}
