// The keys of a Brazilian fund's filings. A figure of law that has not been read in its source is always one of them.
import { z } from 'zod';
import { LARGEST_FIGURE } from '../../../src/basis/fault.js';
import { MEMBER_METHODS } from '../../../src/basis/basis.js';
import { LEDGER_ITEMS } from '../../../src/brazil/ledger-accounts.js';
import { BENEFIT_KINDS, LIMIT_BASES, REGIMES } from '../../../src/brazil/rules.js';
import { say } from '../../messages/catalogue.js';
import { name, named, section, yearlyRate } from './forms.js';
import { formula, rate } from './rate-forms.js';

const money = z.number().min(0).max(LARGEST_FIGURE);
const share = z.number().min(0).max(1).meta({ fraction: true });
const factor = z.number().min(0).max(100);
const years = z.int().min(1).max(100);
const growth = z.number().min(0).max(0.5).meta({ fraction: true });

export const YEAR_RANGE = /^\s*((?:19|2[01])\d\d)\s*(?:(\+)|[-–]\s*((?:19|2[01])\d\d))?\s*$/;
const byYear = (value: z.ZodNumber): z.ZodRecord<z.ZodString, z.ZodNumber> =>
  z.record(z.string().regex(YEAR_RANGE, say.configRule.years().code), value);
const shares = z.union([share, byYear(share)]);

const amounts = byYear(money).optional().describe('For each year, such as {2026: 900000, 2027-2055: 1200000}.');
const ofPay = shares.optional().describe("Of the pay of today's actives: one share, or one for each year.");
const ofBenefits = shares.optional().describe('Of the benefits: one share, or one for each year.');
const onPay = section({ amounts, share_of_pay: ofPay });
const onBenefits = section({ amounts, share_of_benefits: ofBenefits });
const sides = section({ granted: onBenefits, to_be_granted: onBenefits });

/** Their lines in the DRAA. */
export const SEGMENTS = {
  fixed_income: 500101,
  variable_income: 500201,
  real_estate: 500301,
  being_adjusted: 500401,
  not_subject_to_limits: 500501,
  other: 509001,
};
const OTHER_FUNDS = ['800101', '800201', '800301', '800401', '800501', '800601', '800701'];
const moneyBy = (keys: string[]): z.ZodObject<Record<string, z.ZodOptional<z.ZodNumber>>, z.core.$strict> =>
  z.strictObject(Object.fromEntries(keys.map((key) => [key, money.optional()])));

const items = z.array(z.literal(LEDGER_ITEMS.map((item) => Number(item) || item))).default([]);

const parameterRates = name.optional().describe('The name of a lookup table of rates by duration, under tables.');
const durationPoint = z
  .number()
  .min(0)
  .max(1)
  .default(0.5)
  .describe('When in its year a flow falls, for the duration.');

export const fundForm = section({
  regime: z.enum(REGIMES).default('funded'),
  when: formula.optional().describe("A condition on the roster's columns. Without it, everyone who is left."),
  assets: z
    .union([money, moneyBy(Object.keys(SEGMENTS))])
    .optional()
    .describe("One amount, or one for each segment. A lone fund has the config's assets."),
  discount_rate: yearlyRate
    .optional()
    .describe("The fund's own, at which its members are valued again for its filings."),
  previous_rate: yearlyRate.optional().describe("The last valuation's, which weights the duration."),
  target_return: yearlyRate.optional().describe('The investment target, which caps the rate that is allowed.'),
  years_target_met: z.int().min(0).max(5).default(0).describe('Of the last five.'),
  compensation: section({ receivable: sides, payable: sides }).describe('Compensação previdenciária.'),
  amortisation_plan: onPay.describe('The one in force.'),
  instalments: section({ amounts }).describe("Of the employer's debts."),
  expenses: section({ amounts, share_of_pay: ofPay, share_of_benefits: ofBenefits }),
  cover_shortfall: z.boolean().optional().describe('The treasury pays what is missing. True if pay-as-you-go.'),
  other_funds: moneyBy(OTHER_FUNDS).optional().describe("The balances of the DRAA's 800 series, by code."),
  accounts: z
    .record(name, z.strictObject({ caption: z.string().max(300).default(''), add: items, subtract: items }))
    .optional()
    .describe("The PCASP accounts, each made of the DRAA's codes. They replace the chart of 2021."),
  title: z
    .string()
    .regex(/^[^;"\r\n]{1,300}$/)
    .optional()
    .describe("The cash-flow file's first line."),
});

export const rppsForm = z.strictObject({
  funds: named(fundForm).describe('By name. One funded plan if left out.'),
  employer_contributions: z.array(name).describe("The names of the plan's contributions that the employer pays."),
  contribution_base: formula.optional().describe("An active's pay that bears contributions. All of it if left out."),
  classes: section({
    teacher: formula.optional().describe("A condition on the roster's columns."),
    special: formula.optional().describe('The same, for the other special retirements.'),
  }),
  benefits: named(z.enum(BENEFIT_KINDS)).describe('The columns of a benefit, where its exit and form do not tell.'),
  first_instant: z.literal([0, 1]).default(1).describe('1 discounts each year from its end, and 0 from its start.'),
  retirees_reversions: z
    .enum(['survivors', 'retirement', 'to-be-granted'])
    .default('survivors')
    .describe("The column of the pensions that today's retirees will leave."),
  rates_include_terminal_cost: z
    .boolean()
    .optional()
    .describe("True takes the terminal benefits' share of pay out of the contributions."),
  cost_method: z
    .enum([...MEMBER_METHODS, 'aggregate'])
    .optional()
    .describe('Of the normal cost. The first of methods if left out.'),
  duration_point: durationPoint,
  duration_includes_compensation: z.boolean().default(true).describe('Counts the compensação payable as a benefit.'),
  parameter_rates: parameterRates,
  rreo_includes_return: z.boolean().default(true).describe('Counts the return on the assets as income.'),
  minimum_mortality: rate.optional().describe("The table whose expectations of life the config's must reach."),
  minimum_disability: rate.optional().describe("The table whose rates the config's must reach."),
  minimum_salary_growth: yearlyRate.default(0.01),
  maximum_turnover: share.default(0.01),
  maximum_compensation: share.default(0.05).describe('Receivable, as a share of the benefits to be granted.'),
  amortisation: section({
    limit: z.enum(LIMIT_BASES).default('none').describe('What the LDA, which is left unamortised, is based on.'),
    years: years.optional().describe('The term. The longest that the limit allows if left out.'),
    granted_first: z.boolean().default(true).describe('The assets cover the pensions in payment first.'),
    duration_factor: factor.default(1.75).describe('The LDA, in percent for each year of duration.'),
    life_expectancy_offset: factor.default(2).describe("The LDA in percent is the inactives' expectation less this."),
    years_without_limit: years.default(35),
    duration_multiple: factor.default(2).describe('The longest term, in durations.'),
    retirement_multiple: factor.default(1.5).describe('The longest term for the actives, in mean times to retirement.'),
    payroll_growth: growth.default(0.01).describe('Of the payroll that the schedules are shares of.'),
    share_growth: growth.default(0.02).describe('Yearly, of the rising share: 0.02 takes 10% of pay to 10.2%.'),
    interest_share: shares.default(1).describe("Of the year's interest, which its payment must reach."),
  }),
});

export const efpcForm = section({
  provisions: z
    .enum(['reserve', ...MEMBER_METHODS])
    .default('reserve')
    .describe('reserve is benefits less contributions. A method gives its liability.'),
  pricing_adjustment: z
    .number()
    .min(-LARGEST_FIGURE)
    .max(LARGEST_FIGURE)
    .default(0)
    .describe('Ajuste de precificação.'),
  duration_point: durationPoint,
  parameter_rates: parameterRates,
  deficit: section({
    share: share.default(0.01).describe('Of the provisions, for each year of duration past the offset.'),
    offset: factor.default(4),
    least_share: share.default(0.01).describe('The least that a plan amortises, as a share of the provisions.'),
    term_multiple: factor.default(1.5).describe('The longest term, in durations.'),
  }),
  contingency: section({
    base: share.default(0.1),
    share: share.default(0.01).describe('Added to the base for each year of duration.'),
    most: share.default(0.25),
    revision_years: years.default(3).describe('After which a special reserve requires the plan to be revised.'),
  }),
  corridor: section({
    floor_share: share.default(0.7).describe('The lowest rate, as a share of the parameter rate.'),
    margin: share.default(0.004).describe('The highest is the parameter rate plus this.'),
  }),
});

export type RppsSettings = z.output<typeof rppsForm>;
export type FundSettings = z.output<typeof fundForm>;
export type EfpcSettings = z.output<typeof efpcForm>;
