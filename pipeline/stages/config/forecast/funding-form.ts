import { z } from 'zod';
import { LARGEST_FIGURE } from '../../../../src/basis/fault.js';
import { MEMBER_METHODS } from '../../../../src/basis/basis.js';
import { name, section, yearlyRate } from '../forms.js';

const share = z.number().min(0).max(2).meta({ fraction: true });
const money = z.number().min(-LARGEST_FIGURE).max(LARGEST_FIGURE);
const term = z.int().min(1).max(100);

const amortisationForm = z.strictObject({
  years: term.describe('The term over which a deficit is paid off.'),
  period: z
    .enum(['layered', 'closed', 'open'])
    .default('layered')
    .describe("layered: each year's new deficit has its own term. closed: one end date. open: a new term every year."),
  growth: z
    .union([z.enum(['pay']), yearlyRate])
    .default(0)
    .describe('Yearly growth of the payments. pay keeps them a level share of the projected payroll.'),
  lag: z.int().min(0).max(10).default(0).describe('Years between finding a deficit and the first payment on it.'),
  layers: z
    .array(z.strictObject({ balance: money, years: term }))
    .default([])
    .describe('Those already being paid, each with its balance at the valuation date and the years that it has left.'),
  surplus: z.enum(['amortised', 'kept']).default('amortised').describe('kept: a surplus never cuts the normal cost.'),
  unused_credit: z
    .enum(['carried', 'lapses'])
    .default('carried')
    .describe("What becomes of a credit that is larger than the year's cost."),
});

const smoothingForm = z.strictObject({
  years: z.int().min(2).max(30).describe('The years over which a gain or loss on the assets is recognised.'),
  method: z.enum(['straight-line', 'offset', 'blend']).default('straight-line'),
  expected_on: z
    .enum(['market', 'smoothed'])
    .default('market')
    .describe('The value on which the discount rate is expected to be earned.'),
  corridor: z
    .number()
    .min(0)
    .lt(1)
    .meta({ fraction: true })
    .optional()
    .describe('0.2 keeps the smoothed value within 80% to 120% of the market value.'),
  deferred: z
    .array(money)
    .default([])
    .describe('Gains not yet recognised at the valuation date, by year, the latest first. A loss is negative.'),
});

export const policyForm = section({
  replaces: z
    .array(name)
    .optional()
    .describe("The plan's contributions whose place the sponsor's payment takes. The others go on."),
  share_of_pay: share.optional().describe('The sponsor pays this fixed share of pay.'),
  method: z
    .enum(['reserve', ...MEMBER_METHODS, 'aggregate'])
    .optional()
    .describe('The sponsor meets the normal cost under this method, and the expenses.'),
  amortisation: amortisationForm.optional().describe('The sponsor also pays off the deficit.'),
  floor: share.optional().describe('The least that the sponsor pays, as a share of pay. 0 if left out.'),
  cap: share.optional().describe('The most that the sponsor pays, as a share of pay.'),
  timing: z
    .enum(['with-pay', 'year-start', 'mid-year', 'year-end'])
    .default('with-pay')
    .describe('When in the year the sponsor pays.'),
  smoothing: smoothingForm.optional().describe('The deficit is measured on a smoothed value of the assets.'),
});

export const expensesForm = section({
  amount: money.min(0).default(0).describe('Paid from the assets in the first year.'),
  growth: yearlyRate.default(0).describe('Yearly growth of the amount.'),
  share_of_pay: z.number().min(0).max(0.5).meta({ fraction: true }).default(0),
  share_of_assets: z.number().min(0).max(0.1).meta({ fraction: true }).default(0),
});

export type PolicySettings = z.output<typeof policyForm>;
