import { z } from 'zod';
import { CAUSES } from '../../../src/basis/basis.js';
import { OLDEST_MEMBER } from '../../../src/basis/member.js';
import { about } from '../../messages/config-keys.js';
import { age, name, named, section, yearlyRate } from './forms.js';
import { formula, rate } from './rate-forms.js';

const cause = z.enum(CAUSES);
const optional = (description: string): z.ZodOptional<typeof formula> => formula.optional().describe(description);

const pensionTerms = {
  reversion: z
    .number()
    .min(0)
    .max(1)
    .meta({ fraction: true })
    .default(0)
    .describe("The spouse's part of a pension after the member dies."),
  revaluation: optional('Its yearly increase until it starts. 0 if left out.'),
  indexation: optional('Its yearly increase once it has started. economy.indexation if left out.'),
  term: optional('The whole years for which it is paid at most. For life if left out.'),
  guarantee: optional('The whole years for which it is paid in full, whoever lives.'),
  survivors: optional("The survivors' starting pension, from benefit, spouse (1 or 0) and children (a count)."),
  death_in_deferment: optional('Whether survivors are paid after a death before it starts. Not, if left out.'),
  death_grant: optional("A lump sum on the pensioner's death, from benefit."),
};

const benefit = z.strictObject({
  exit: z
    .union([cause, z.array(cause).min(1)])
    .describe('The cause of exit that gives the benefit, or a list of them.'),
  form: z.enum(['lump-sum', 'pension', 'survivor-pension']),
  amount: formula.meta(about('benefit')),
  when: optional('Who is entitled. Everyone, if left out.'),
  share: optional('The part of those leavers who take this benefit. 1 if left out.'),
  start_age: z
    .union([z.number().min(0).max(OLDEST_MEMBER), z.string()])
    .optional()
    .describe("A pension waits until this age. A formula's result is rounded up to a whole age."),
  ...pensionTerms,
  spouse_term: optional(
    'The whole years for which the spouse is a dependant, in a survivor-pension. It sees spouse_age.',
  ),
  choice: name
    .optional()
    .describe('Of the benefits with this name that a leaver is entitled to, only the most valuable is paid.'),
  attribution: z
    .union([
      z.enum(['linear', 'formula']),
      z.strictObject({
        from: optional('The service from which it is earned. 0 if left out.'),
        to: optional('The service by which it is all earned. That at the exit if left out.'),
      }),
    ])
    .optional()
    .describe(
      'How puc assigns it to service: from hire to exit (linear, if left out), by its own formula, or over a window.',
    ),
  financing: z
    .enum(['advance', 'terminal'])
    .default('advance')
    .describe('terminal funds it when it starts: it is then in terminal_cost, and in no other figure.'),
});

export const planForm = section({
  define: named(formula).describe('Named formulas, which other formulas may use.'),
  accounts: named(
    z.strictObject({
      opening: optional("Today's balance. If left out, it is built from the credits on estimated past pay."),
      credit: optional('What a year adds. 0 if left out.'),
      interest: optional('What a year earns on the balance at its start. 0 if left out.'),
    }),
  ).describe('Balances that grow each year, which formulas use by name.'),
  factors: named(
    z.strictObject({
      rate: yearlyRate.describe('Its rate of interest.'),
      mortality: rate.optional().describe('The healthy mortality if left out.'),
    }),
  ).describe("Annuity factors, which a benefit's formulas call with an age."),
  benefits: named(benefit).describe('What active members get on leaving, by name.'),
  in_payment: section({
    start_age: z.union([age, z.string()]).optional().describe('When deferred pensions start, unless the roster says.'),
    ...pensionTerms,
  }).describe('For members who are no longer active.'),
  contributions: named(
    z.strictObject({
      base: z.enum(['salary', 'pension']),
      amount: formula.meta(about('contribution')),
    }),
  ).describe('What is paid in, by name.'),
});
