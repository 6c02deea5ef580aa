import type { Averaged } from '../../../src/experience/averages.js';
import type { ProposalKind } from '../../../src/experience/advice/advise.js';
import { addUp, type Axis, type ExposureMethod } from '../../../src/experience/cells.js';
import type { Verdict } from '../../../src/experience/fit/fit.js';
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
  /** The fit of each table, by its name. A/E and its limits are left out where no exit is expected. */
  tests: Record<string, { ae?: number; ae_low?: number; ae_high?: number; p: number; verdict: Verdict }>;
  /** The rates to adopt in place of the first table, and the file that holds them. Left out if none is advised. */
  recommended?: { proposal: ProposalKind; file: string };
  warnings: Problem[];
}

export function summarise(found: Study, language: Language = found.config.settings.language): StudySummary {
  const { config, experience, lives } = found;
  const { fits, advice, adoption, warnings } = found.findings;
  const { proposals, recommended } = advice;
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
    tests: Object.fromEntries(
      fits.map(({ byNumber: { ae, low, high }, p, verdict }, at) => [
        tables[at],
        { ae, ae_low: low, ae_high: high, p, verdict },
      ]),
    ),
    ...(recommended && {
      recommended: { proposal: recommended.kind, file: adoption.files[proposals.indexOf(recommended)] },
    }),
    warnings: warnings.map((warning) => inLanguage(warning, language)),
  };
}
