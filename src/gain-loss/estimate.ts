import { AssumedPeriod, type Terms } from './assumed-period.js';
import { enterLines, expectedLines } from './expected-lines.js';
import { Liabilities } from './liabilities.js';
import type { Census } from './matched-member.js';
import type { Period } from './period.js';
import type { Divided, PartWork, ToMatch } from './reconcile.js';
import { datesOf, listedAt, PAGE, workingOrder } from './roster.js';
import { AT, expectedClosing, noAmounts } from './sources.js';
import { cannotValue } from './workings.js';

export interface EstimateOptions extends Pick<ToMatch, 'measure' | 'elapsed'> {
  period: Period;
  /** At the closing date. Without it, the opening basis goes on. */
  discountRate?: number;
}

export interface Estimated {
  opening: Census;
  terms: Terms;
  period: Period;
  discountRate?: number;
}

export interface EstimatedPart {
  /** Of the roster. */
  page: number;
}

/**
 * The liability at a later date with no new roster: what is left of the opening members' benefits, with their further
 * service, if all goes as assumed. Rolled forward at the new rate, that is their value at the new rate.
 */
export function divideEstimate(opening: Census, options: EstimateOptions): Divided<Estimated, EstimatedPart> {
  const { measure, elapsed, period, discountRate } = options;
  const terms = { measure, elapsed, inflation: period.inflation, dates: datesOf([opening.members]) };
  const parts = opening.members.pages.map((_, page) => ({ page }));
  return { subject: { opening, terms, period, discountRate }, rounds: [() => parts], queries: () => [] };
}

export function estimator({
  opening: { basis, members },
  terms,
  period,
  discountRate,
}: Estimated): PartWork<EstimatedPart> {
  const before = new AssumedPeriod(basis, terms);
  const after =
    discountRate === undefined
      ? undefined
      : new AssumedPeriod({ ...basis, economy: { ...basis.economy, discountRate } }, terms);
  const liabilities = new Liabilities(terms.measure);
  return function* ({ page }, { experience }) {
    for (const place of workingOrder(members.pages[page], basis.ages)) {
      const member = listedAt(members, page * PAGE + place);
      const { id, count } = member;
      const assumed = before.of(member);
      const lines = expectedLines(before, liabilities, period.rate, member, assumed);
      const remeasured = after ? expectedLines(after, liabilities, period.rate, member, after.of(member)) : lines;
      if (!lines || !remeasured) cannotValue(member, terms.measure);
      experience.expect(assumed, count);
      const amounts = noAmounts();
      enterLines(amounts, lines, count);
      amounts[AT.closing] = count * expectedClosing(remeasured);
      amounts[AT.financial_assumptions] = count * (expectedClosing(remeasured) - expectedClosing(lines));
      yield { place, id, row: member, after: [], amounts, settled: undefined };
    }
  };
}
