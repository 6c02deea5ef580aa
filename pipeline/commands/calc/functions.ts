import * as library from '../../../src/index.js';
import { say } from '../../messages/catalogue.js';
import { nearest } from '../../messages/suggest.js';
import { CaseFault } from './case-fault.js';
import type { Case, FieldName } from './fields.js';

/** One value of the `function` column. The library checks its options, so they are passed on as they were read. */
export interface Calculation {
  /** The columns that become its options. */
  takes: readonly FieldName[];
  needs: readonly FieldName[];
  /** Options that its name settles. */
  fixed?: Record<string, unknown>;
  /** What the library calls it, if it can be a policy's cover. */
  cover?: library.Policy['cover'];
  /** It depends on no life. */
  certain?: boolean;
  value(status: library.Status, options: never): number;
}

const PAYMENTS = ['rate', 'term', 'defer', 'amount', 'frequency', 'pattern', 'indexation'] as const;
const INSURANCE: Calculation = {
  takes: [...PAYMENTS, 'moment', 'method'],
  needs: ['rate'],
  cover: 'insurance',
  value: library.insurance,
};
const ANNUITY: Calculation = {
  takes: [...INSURANCE.takes, 'timing', 'guaranteed'],
  needs: ['rate'],
  cover: 'annuity',
  value: library.annuity,
};

const varying = (level: Calculation, pattern: library.Pattern): Calculation => ({
  ...level,
  takes: level.takes.filter((field) => field !== 'pattern'),
  fixed: { pattern },
});
const atDuration = (value: (status: library.Status, time: number) => number): Calculation => ({
  takes: ['duration'],
  needs: ['duration'],
  value: (status, { duration }: { duration: number }) => value(status, duration),
});
const expectation = (curtate: boolean): Calculation => ({
  takes: ['term', 'moment'],
  needs: [],
  fixed: { curtate },
  value: library.expectation,
});

const CALCULATIONS = new Map<string, Calculation>([
  ['survival', atDuration(library.survival)],
  ['force', atDuration(library.force)],
  ['density', atDuration(library.density)],
  [
    'failure',
    {
      takes: ['duration', 'defer'],
      needs: ['duration'],
      value: (status, { duration, defer }: Record<string, number>) => library.failure(status, duration, { defer }),
    },
  ],
  ['curtate-expectation', expectation(true)],
  ['complete-expectation', expectation(false)],
  ['insurance', INSURANCE],
  ['increasing-insurance', varying(INSURANCE, 'increasing')],
  ['decreasing-insurance', varying(INSURANCE, 'decreasing')],
  [
    'pure-endowment',
    {
      takes: ['rate', 'term', 'defer', 'amount', 'moment'],
      needs: ['rate', 'term'],
      cover: 'pure-endowment',
      value: library.pureEndowment,
    },
  ],
  [
    'endowment',
    {
      takes: [...INSURANCE.takes, 'survival_amount'],
      needs: ['rate', 'term'],
      cover: 'endowment',
      value: library.endowment,
    },
  ],
  ['annuity', ANNUITY],
  ['increasing-annuity', varying(ANNUITY, 'increasing')],
  ['decreasing-annuity', varying(ANNUITY, 'decreasing')],
  [
    'annuity-certain',
    {
      takes: [...PAYMENTS, 'timing'],
      needs: ['rate'],
      certain: true,
      value: (_, options) => library.annuityCertain(options),
    },
  ],
]);

const COVERS = [...CALCULATIONS].filter(([, { cover }]) => cover).map(([name]) => name);
const FUNCTIONS = [...CALCULATIONS.keys(), 'net-premium', 'reserve'];
const PREMIUMS = ['premium_term', 'premium_frequency', 'premium_method'] as const;

export function calculationOf(given: Case): Calculation {
  const name = chosen(given, 'function', FUNCTIONS);
  const plain = CALCULATIONS.get(name);
  if (plain) return plain;
  const { takes, needs, fixed, cover } = CALCULATIONS.get(chosen(given, 'cover', COVERS)) as Calculation;
  const premium = { takes: [...takes, ...PREMIUMS], needs, fixed: { ...fixed, cover }, cover };
  if (name === 'net-premium') return { ...premium, value: library.netPremium };
  return {
    ...premium,
    takes: [...premium.takes, 'duration', 'premium'],
    needs: [...needs, 'duration'],
    value: library.reserve,
  };
}

/** The word in a field, which must be one of some choices. */
export function chosen(given: Case, field: FieldName, choices: readonly string[]): string {
  const word = given[field] as string | undefined;
  if (word !== undefined && choices.includes(word)) return word;
  const meant = word && nearest(word, choices);
  throw new CaseFault(field, say.calc.notAChoice({ field, missing: word === undefined, meant, choices }));
}
