import { z } from 'zod';
import { LARGEST_FIGURE } from '../../../src/basis/fault.js';
import { isoDate, name, yearlyRate } from './forms.js';

const money = z.number().min(0).max(LARGEST_FIGURE);
const date = isoDate.optional().describe('When it was paid. The middle of the period if left out.');

const payment = z.strictObject({ amount: money, date });
const flow = z.union([money, payment, z.array(z.union([money, payment]))]).optional();

const settlement = z.strictObject({
  amount: money.describe('The price paid.'),
  date,
  obligation: money.optional().describe('The obligation settled, if the file of exits does not name its members.'),
});

const atEachDate = z.union([money, z.strictObject({ opening: money.optional(), closing: money.optional() })]);

/** What the plan has, and each of its groups may have. */
const accounts = {
  benefits_paid: flow.describe('Benefits and transfers paid, but not settlements. Those expected if left out.'),
  employer_contributions: flow,
  member_contributions: flow,
  expenses: flow.describe('Costs of administration paid from the assets, but not those of managing them.'),
  settlements: z.union([money, settlement, z.array(z.union([money, settlement]))]).optional(),
  asset_ceiling: atEachDate.optional().describe('The value of the refunds and lower contributions available.'),
};

const groupForm = z.strictObject({
  assets: atEachDate.optional(),
  assets_transferred: z
    .number()
    .min(-LARGEST_FIGURE)
    .max(LARGEST_FIGURE)
    .optional()
    .describe('What came with members from other groups, less what left with them.'),
  ...accounts,
});

export const statementForm = z.strictObject({
  ...accounts,
  groups: z
    .record(name, groupForm)
    .optional()
    .describe("Each group's own assets and flows. What is not given here is shared among the groups."),
  next_year: z
    .strictObject({
      employer_contributions: money.optional(),
      member_contributions: money.optional(),
      expenses: money.optional(),
      inflation: yearlyRate.optional(),
    })
    .optional()
    .describe("What is expected of the next twelve months. The period's own yearly rates if left out."),
  interest: z
    .enum(['equivalent', 'spot'])
    .optional()
    .describe("On a curve: interest at its single equivalent rate, the default, or at each payment's spot rate."),
  inflation: yearlyRate.optional().describe('On a basis of real rates: the rise in prices over the whole period.'),
  amendment_date: isoDate.optional().describe("When the plan's change took effect. The period's end if left out."),
});

export type StatementSettings = z.output<typeof statementForm>;
