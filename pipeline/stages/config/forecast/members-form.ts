import { z } from 'zod';
import { rosterEntry } from '../../roster/entry.js';
import { yearlyRate } from '../forms.js';
import { rate } from '../rate-forms.js';

/** The assumptions that experience may differ from, written as in a scenario. */
export const experienceKeys = {
  economy: z
    .strictObject({
      salary_growth: rate.optional().describe('How pay really grows.'),
      indexation: yearlyRate
        .optional()
        .describe('The increases really granted to pensions that have none of their own.'),
    })
    .optional(),
  decrements: z
    .strictObject({
      death: rate.optional(),
      disability: rate.optional(),
      withdrawal: rate.optional(),
      retirement: rate.optional(),
      retirement_at_start: rate.optional(),
    })
    .optional()
    .describe('How active members really leave.'),
};

const entrants = z.strictObject({
  profile: z
    .union([z.string().min(1), rosterEntry])
    .optional()
    .describe('A roster of typical entrants: sex, age, salary and count. The recent hires if left out.'),
  hired_within: z.number().gt(0).max(50).optional().describe('The most service that a recent hire has. 3 if left out.'),
  pay_growth: yearlyRate
    .optional()
    .describe('Yearly growth of starting pay. That of salaries if left out, which must then be one number.'),
  headcount: z
    .array(z.number().min(0).max(1e9))
    .min(1)
    .optional()
    .describe('The actives wanted at the start of years 1, 2, …, the last going on.'),
  headcount_growth: yearlyRate.optional().describe('Yearly growth of the actives. With neither, leavers are replaced.'),
});

export const entrantsForm = z
  .preprocess((value) => value ?? {}, entrants)
  .optional()
  .describe('New entrants. Without it the fund is closed.');

export type EntrantSettings = z.output<typeof entrants>;
