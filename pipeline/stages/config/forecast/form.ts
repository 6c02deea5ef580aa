import { z } from 'zod';
import { MEMBER_METHODS } from '../../../../src/basis/basis.js';
import { about } from '../../../messages/config-keys.js';
import { named, section, yearlyRate } from '../forms.js';
import { expensesForm, policyForm } from './funding-form.js';
import { entrantsForm, experienceKeys } from './members-form.js';
import { riskForm } from './risk-form.js';

export const MOST_YEARS = 150;

const yearlyReturn = z.number().gt(-1).lt(1).meta({ fraction: true });

/** A file is named by a key called `file`, at any depth: that is how it comes to be kept in the run folder. */
export const forecastForm = section({
  years: z.int().min(1).max(MOST_YEARS).meta(about('forecastYears')),
  experience: section({
    return: z
      .union([yearlyReturn, z.array(yearlyReturn).min(1)])
      .optional()
      .describe("What the assets earn: one rate, or each year's, the last going on. The discount rate if left out."),
    ...experienceKeys,
  }),
  entrants: entrantsForm,
  method: z
    .enum(['reserve', ...MEMBER_METHODS])
    .optional()
    .describe('The liability of the funded ratio. The first of methods if left out.'),
  expenses: expensesForm,
  policies: named(policyForm).describe("Funding policies by name. The first is forecast.csv's."),
  bond_rate: yearlyRate.optional().describe("The municipal bond rate, for GASB 67's single discount rate."),
  risk: riskForm.optional().describe('How the results vary with the returns, and with the lives themselves.'),
});

export type ForecastSettings = z.output<typeof forecastForm>;
