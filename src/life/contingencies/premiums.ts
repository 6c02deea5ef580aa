import { check, checkChoice, checkFinite, checkNotNegative, checkSpan, refusal } from '../check.js';
import { discount } from '../interest/discount.js';
import type { PaymentMethod } from '../interest/payment-pattern.js';
import { checkFrequency, type Frequency } from '../interest/rates.js';
import { intactAt } from '../status/intact-at.js';
import { joint } from '../status/several-lives.js';
import type { Status } from '../status/status.js';
import { annuityFrom, type AnnuityOptions } from './annuity.js';
import {
  endowment,
  insurance,
  pureEndowment,
  type EndowmentOptions,
  type InsuranceOptions,
  type PureEndowmentOptions,
} from './insurance.js';

export const COVERS = ['insurance', 'endowment', 'pure-endowment', 'annuity'] as const;

/** A cover, with the options of the function that values it. */
export type Benefit = (
  | ({ cover: 'insurance' } & InsuranceOptions)
  | ({ cover: 'endowment' } & EndowmentOptions)
  | ({ cover: 'pure-endowment' } & PureEndowmentOptions)
  | ({ cover: 'annuity' } & AnnuityOptions)
) & { moment?: 1 };

/** Premiums are level, and paid in advance from time 0 while the status is intact. */
export interface PremiumOptions {
  /** Unless given: until the cover ends or, for an annuity, until it starts. */
  premiumTerm?: number;
  /** 1 unless given. */
  premiumFrequency?: Frequency;
  /** `exact` unless given. */
  premiumMethod?: PaymentMethod;
}

export type Policy = Benefit & PremiumOptions;

export interface ReserveOptions {
  /** Years since the policy began. */
  duration: number;
  /** The yearly premium: the net premium, unless given. */
  premium?: number;
  /** Who is alive at `duration`, at their ages then. Unless given, all that is known is that the status is intact. */
  given?: Status;
}

/**
 * The net level premium, as a total for the year. A net single premium is just the cover's value.
 *
 * @example netPremium(life(table, 30), { cover: 'endowment', rate: 0.06, term: 20, amount: 50_000 })
 */
export function netPremium(status: Status, policy: Policy): number {
  const premiums = premiumsFrom(0, status, policy);
  check(premiums > 0, 'premiumTerm', 'paid', 0);
  return benefitsFrom(0, status, policy) / premiums;
}

/**
 * The prospective reserve of a policy in force: future benefits less future premiums. It is taken just before the
 * premium, annuity-due payment or maturity that falls at `duration`, and just after any payment in arrears.
 *
 * @example reserve(life(table, 30), { cover: 'endowment', rate: 0.06, term: 20, duration: 10 })
 */
export function reserve(status: Status, options: Policy & ReserveOptions): number {
  const { duration, premium, given, ...rest } = options;
  const policy = rest as Policy;
  checkDuration(duration, policy);
  if (premium !== undefined) checkFinite('premium', premium);
  const yearly = premium ?? netPremium(status, policy);
  const inForce = intactAt(status, duration, given);
  if (policy.cover === 'annuity' && policy.after) policy.after = intactAt(policy.after, duration);
  const shortfall = benefitsFrom(duration, inForce, policy) - yearly * premiumsFrom(duration, inForce, policy);
  return shortfall / discount(policy.rate, duration);
}

function checkDuration(duration: number, policy: Policy): void {
  checkNotNegative('duration', duration);
  const { defer = 0, term = Infinity, premiumMethod } = policy;
  check(duration <= defer + term, 'duration', 'inPolicy', duration, defer + term);
  const approximate = 'method' in policy && (policy.method ?? 'exact') !== 'exact';
  const broken =
    (approximate && duration > defer && (duration - defer) % 1) || (premiumMethod === 'woolhouse' && duration % 1);
  check(!broken, 'duration', 'policyYears', duration);
}

/** On a status known to be intact at `from`, only an annuity has earlier payments to leave out. */
function benefitsFrom(from: number, status: Status, policy: Policy): number {
  checkChoice('cover', policy.cover, COVERS);
  check((policy.moment ?? 1) === 1, 'moment', 'mean', policy.moment);
  const others = { cover: undefined, premiumTerm: undefined, premiumFrequency: undefined, premiumMethod: undefined };
  switch (policy.cover) {
    case 'insurance':
      return insurance(status, { ...policy, ...others });
    case 'endowment':
      return endowment(status, { ...policy, ...others });
    case 'pure-endowment':
      return pureEndowment(status, { ...policy, ...others });
    case 'annuity':
      return annuityFrom(from, status, { ...policy, ...others });
  }
}

function premiumsFrom(from: number, status: Status, policy: Policy): number {
  const { rate, defer = 0, term = Infinity, premiumFrequency = 1, premiumMethod = 'exact' } = policy;
  const after = policy.cover === 'annuity' ? policy.after : undefined;
  const { premiumTerm = policy.cover === 'annuity' && !after ? defer : defer + term } = policy;
  checkNotNegative('defer', defer);
  checkSpan('term', term);
  checkSpan('premiumTerm', premiumTerm);
  checkFrequency('premiumFrequency', premiumFrequency);
  checkChoice('premiumMethod', premiumMethod, ['exact', 'woolhouse']);
  if (premiumTerm > defer + term) {
    throw refusal('outlast', { years: premiumTerm }, 'premiumTerm');
  }
  // A reversionary annuity is paid for until either life fails.
  const payer = after ? joint(status, after) : status;
  return annuityFrom(from, payer, { rate, term: premiumTerm, frequency: premiumFrequency, method: premiumMethod });
}
