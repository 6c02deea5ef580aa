import { elapsedYears, LONGEST_PERIOD } from '../../../src/gain-loss/period.js';
import type { Timing } from '../../../src/gain-loss/reconcile.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import type { Run } from '../../stages/config/saved/open-run.js';
import type { StatementSettings } from '../../stages/config/statement-form.js';
import { elapsedBetween, yearsBetween } from './dates.js';

/** The period from one run to another. */
export function timingOfRuns(older: Run, newer: Run): Timing {
  const [from, to] = [older, newer].map(({ manifest }) => manifest.valuation_date);
  if (!isPeriod(from, to)) refuse({ file: newer.folder, ...say.compare.datesApart({ from, to, older: older.folder }) });
  return timingOf(from, to, newer.config.settings.statement, newer.folder);
}

export function isPeriod(from: string, to: string): boolean {
  return from <= to && yearsBetween(from, to) <= LONGEST_PERIOD;
}

/** @param file Where the `statement` is. */
export function timingOf(from: string, to: string, statement: StatementSettings | undefined, file: string): Timing {
  const { interest, inflation, amendment_date: date } = statement ?? {};
  const elapsed = elapsedBetween(from, to);
  // Two runs of one date may share a statement, which then tells of the time before both.
  if (elapsed.years === 0) return { elapsed, interest };
  if (date === undefined) return { elapsed, interest, inflation };
  if (date < from || date > to)
    refuse({ file, column: 'statement.amendment_date', value: date, ...say.compare.amendedOutside({ from, to }) });
  const until = elapsedBetween(from, date);
  const amended = until.years === elapsed.years ? undefined : until.years === 0 ? elapsedYears(0) : until;
  return { elapsed, interest, inflation, amended };
}
