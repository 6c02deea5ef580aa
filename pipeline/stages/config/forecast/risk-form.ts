import { z } from 'zod';
import { name, named, section, yearlyRate } from '../forms.js';

/** Each year's outcomes are held for all of them, to find their percentiles. */
export const MOST_TRIALS = 50_000;

const assetClass = z.strictObject({
  weight: z
    .number()
    .min(0)
    .max(1)
    .meta({ fraction: true })
    .describe('Its share of the assets at the start of each year.'),
  expected_return: yearlyRate.describe("The arithmetic mean of a year's return."),
  volatility: z.number().min(0).lt(1).meta({ fraction: true }).describe("The standard deviation of a year's return."),
});

const trialsFile = z.strictObject({
  file: z.string().min(1),
  sheet: z.union([z.string(), z.number()]).optional(),
  unit: z.enum(['fraction', 'percent']).optional().describe('Of the returns that have no % sign.'),
});

const levels = (most: number): z.ZodOptional<z.ZodType<number | number[]>> => {
  const level = z.number().min(0).max(most).meta({ fraction: true });
  return z.union([level, z.array(level).max(10)]).optional();
};

export const riskForm = section({
  seed: z.int().min(0).max(2_147_483_647).default(1).describe('The same seed gives the same results.'),
  asset_classes: named(assetClass).describe('Random returns are drawn for these, each lognormal.'),
  correlations: named(z.record(name, z.number().min(-1).max(1))).describe(
    'Of each pair of asset classes, as in equities: { bonds: 0.2 }.',
  ),
  trials: z
    .int()
    .min(100)
    .max(MOST_TRIALS)
    .optional()
    .describe('How many paths of returns to draw. 10,000 if left out.'),
  returns: trialsFile.optional().describe('A file of trials, in place of asset_classes.'),
  funded_ratio_below: levels(3).describe('The funded ratios whose chance of being passed is wanted.'),
  contributions_above: levels(2).describe('The same for the contributions, as shares of pay.'),
  lives: z.boolean().default(true).describe('false leaves out the spread of the liability from the lives themselves.'),
});

export type RiskSettings = z.output<typeof riskForm>;
