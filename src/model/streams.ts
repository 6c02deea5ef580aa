import { translated, type Language } from '../language.js';
import type { Basis, Benefit, Cause } from '../basis/basis.js';
import { competingCauses } from './exits.js';
import { ACTUARIAL_TERMS } from './terms.js';

const AT_START = translated('retirement at the start of the year', 'aposentadoria no início do ano');

/** When in the year competing exits happen. */
const EXIT_FRACTION = { 'start-of-year': 0, 'mid-year': 0.5, 'end-of-year': 1 };

/** One way in which a benefit falls due each year: exits that share a moment and a unit value. */
export interface Stream {
  benefit: Benefit;
  /** Retirement before the year begins, or one of the causes that compete within it. */
  moment: 'start' | 'competing';
  /** When in the year. */
  fraction: number;
  causes: Cause[];
}

export function exitsInWords({ moment, causes }: Stream, language: Language): string {
  if (moment === 'start') return AT_START[language];
  return causes.map((cause) => ACTUARIAL_TERMS[language].cause[cause].toLowerCase()).join(', ');
}

export function benefitStreams(basis: Basis): Stream[] {
  const fraction = EXIT_FRACTION[basis.decrements.exitTiming];
  return basis.plan.benefits.flatMap((benefit) => {
    const causes = competingCauses(basis).filter((cause) => benefit.exits.includes(cause));
    // The disabled follow their own mortality, which matters to a pension of their own and to nothing else.
    // In a choice, each cause has its own rivals.
    const apart = (cause: Cause): boolean =>
      benefit.choice !== undefined || (benefit.form === 'pension' && cause === 'disability');
    const streams: Stream[] = [
      // Even where retirement competes, those at the final age retire at once.
      { benefit, moment: 'start', fraction: 0, causes: benefit.exits.filter((cause) => cause === 'retirement') },
      { benefit, moment: 'competing', fraction, causes: causes.filter((cause) => !apart(cause)) },
      ...causes.filter(apart).map((cause): Stream => ({ benefit, moment: 'competing', fraction, causes: [cause] })),
    ];
    return streams.filter((stream) => stream.causes.length > 0);
  });
}
