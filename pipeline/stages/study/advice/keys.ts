import { z } from 'zod';
import { CAUSES, LIVES } from '../../../../src/basis/basis.js';
import { section } from '../../config/forms.js';

export const ASSUMPTIONS = [
  ...LIVES.map((life) => `mortality.${life}` as const),
  ...CAUSES.map((cause) => `decrements.${cause}` as const),
];
export type Assumption = (typeof ASSUMPTIONS)[number];

const chance = z.number().min(0.5).max(0.9999).meta({ fraction: true });

/** The keys of a study's config that govern its tests and its advice. */
export const adviceKeys = {
  confidence: chance.default(0.95).describe('Of the intervals. The level of the tests is 1 less this.'),
  credibility: section({
    probability: chance.default(0.95),
    tolerance: z.number().gt(0).max(0.5).meta({ fraction: true }).default(0.05),
  }).describe('Experience is fully credible if it lies within the tolerance of the truth with this probability.'),
  valuation: z
    .string()
    .min(1)
    .optional()
    .describe(
      "A valuation's config or run folder, which is valued again with each set of rates that the study offers.",
    ),
  assumption: z
    .enum(ASSUMPTIONS)
    .optional()
    .describe('The key of a valuation that the rates are for. For deaths it is mortality.healthy unless given.'),
};

/** The keys that may take a cause's rates, the usual one first. A cause of the user's own may go in any decrement. */
export function assumptionsFor(cause: string): Assumption[] {
  const isUsual = CAUSES.some((usual) => usual === cause);
  return ASSUMPTIONS.filter((key) =>
    key.startsWith('mortality') ? cause === 'death' : !isUsual || key === `decrements.${cause}`,
  );
}
