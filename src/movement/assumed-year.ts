import type { UnitValue } from '../benefits/pension-values.js';
import { pensionInPayment, type Pension } from '../benefits/pension.js';
import { evaluate } from '../formula/evaluate.js';
import { sum } from '../sum.js';
import type { Basis, Cause } from '../valuation/basis.js';
import { Career } from '../valuation/career.js';
import { byCause } from '../valuation/exits.js';
import { ValuationFault } from '../valuation/fault.js';
import { MOST_MONTHS, type Member } from '../valuation/member.js';
import { Projection, type Award, type Payout, type ProjectedYear } from '../valuation/projection.js';
import { discountFactor } from '../valuation/time.js';
import { rolledForward } from './bases.js';
import { RememberedPensions } from './first-year.js';
import type { Measure } from './sources.js';

/** The ways in which a member is assumed to leave their status. */
export type Exit = Cause | 'inactive_mortality';

export interface AssumedExit {
  exit: Exit;
  chance: number;
  /** The liability that these exits leave at the year's end, their chance included. */
  left: number;
}

/** What the opening basis expects of one member in the year, for a `count` of 1. */
export interface Assumed {
  /** The member at the year's end, if their status has not changed. */
  stayer: Member;
  exits: AssumedExit[];
  /** The liability that the deaths of spouses are expected to release, from members who live on. */
  widowing: number;
  benefits: number;
  pvBenefits: number;
  /** Of the contributions that the measure takes credit for. */
  pvContributions: number;
  /** Whether a temporary pension reaches its end. */
  expires: boolean;
}

/** For two valuations at one date. */
export function noTimePassing(member: Member): Assumed {
  return { stayer: member, exits: [], widowing: 0, benefits: 0, pvBenefits: 0, pvContributions: 0, expires: false };
}

/** Works out each member's expected year from the opening basis alone. */
export class AssumedYear {
  /** What 1 grows to in the year. */
  readonly accumulation: number;
  private readonly pensions: RememberedPensions;
  private readonly now: Projection;
  private readonly later: Projection;

  constructor(
    private readonly basis: Basis,
    private readonly measure: Measure,
  ) {
    const rolled = rolledForward(basis, 1);
    this.accumulation = 1 / discountFactor(basis, 1);
    this.pensions = new RememberedPensions(basis);
    this.now = new Projection(basis, this.pensions);
    this.later = new Projection(rolled, new RememberedPensions(rolled));
  }

  of(member: Member): Assumed {
    return member.status === 'active' ? this.ofActive(member) : this.ofInactive(member);
  }

  /** The salary or benefit at the year's end, if the status has not changed. */
  amountAYearOn(member: Member): number {
    if (member.status === 'active') return payAYearOn(new Career(this.basis, member));
    return member.amount * (pensionInPayment(this.basis, member).start === 0 ? 1 + this.basis.economy.indexation : 1);
  }

  /** Why an active who is on no roster any more most likely left. */
  likelyExit(member: Member): Cause {
    const [year] = this.now.years(new Career(this.basis, member));
    const { death, withdrawal, retirement } = exitChances(year);
    const retiresToPension = year.payouts.some(
      ({ stream, pension }) => pension && stream.causes.includes('retirement'),
    );
    if (retirement > withdrawal && !retiresToPension) return 'retirement';
    return withdrawal === 0 && death > 0 ? 'death' : 'withdrawal';
  }

  /** About what the plan would pay the member's spouse, in roster units. */
  survivorPension(member: Member): number {
    const { benefits, inPayment } = this.basis.plan;
    if (member.status !== 'active') return member.status === 'beneficiary' ? 0 : inPayment.reversion * member.amount;
    const scope = new Career(this.basis, member).scopeAt(0, 0.5);
    const pensions = benefits.filter(({ form, exits }) => form === 'survivor-pension' && exits.includes('death'));
    return sum(pensions, ({ amount }) => evaluate(amount.expression, scope) || 0);
  }

  private ofActive(member: Member): Assumed {
    const career = new Career(this.basis, member);
    const [year] = this.now.years(career);
    const chances = exitChances(year);
    const awards = year.payouts.map((payout) => ({ payout, ...this.split(payout, payout.probability) }));
    const leftBy = byCause((cause) => sum(awards, ({ payout, rest }) => rest * shareOf(cause, payout, year)));
    return {
      stayer: {
        ...older(member),
        service: later(member.service),
        amount: payAYearOn(career),
      },
      exits: Object.entries(chances).map(([cause, chance]) => ({
        exit: cause as Cause,
        chance,
        left: leftBy[cause as Cause],
      })),
      widowing: 0,
      benefits: sum(awards, ({ benefits }) => benefits),
      pvBenefits: sum(awards, ({ pvBenefits }) => pvBenefits),
      pvContributions:
        sum(awards, ({ pvContributions }) => pvContributions) +
        (this.measure === 'reserve' ? year.payFactor * sum(year.contributions) : 0),
      expires: false,
    };
  }

  private ofInactive(member: Member): Assumed {
    const award = this.now.inPayment(member);
    const { recipient, start, end = Infinity, spouse } = award.pension as Pension;
    const inPayment = start === 0;
    const stayer = { ...older(member), amount: this.amountAYearOn(member) };
    const dies = this.pensions.lifetimes.rate(recipient, 0);
    const { benefits, pvBenefits, pvContributions } = this.split(award, 1);
    const assumed = { stayer, benefits, pvBenefits, pvContributions, expires: end <= 1 };
    // Until a pension starts there is no spouse to lose, or to leave anything to.
    if (!inPayment || !spouse)
      return { exits: [{ exit: 'inactive_mortality', chance: dies, left: 0 }], widowing: 0, ...assumed };

    const spouseDies = this.pensions.lifetimes.rate(spouse, 0);
    const next = this.later.inPayment(stayer);
    const pension = pensionInPayment(this.later.basis, stayer);
    const alone = { ...pension, recipient: pension.spouse ?? spouse, chance: spouse.chance, spouse: undefined };
    const toSpouse = this.net(next).spouse;
    const left = dies * (1 - spouseDies) * toSpouse * this.later.pensions.unitValue(alone).own;
    const widowing = (1 - dies) * spouseDies * toSpouse * next.unit.spouse;
    return { exits: [{ exit: 'inactive_mortality', chance: dies, left }], widowing, ...assumed };
  }

  /** An award's payments in the year, and the value at the year's end of the `rest`. */
  private split(
    award: Award,
    chance: number,
  ): Pick<Assumed, 'benefits' | 'pvBenefits' | 'pvContributions'> & { rest: number } {
    const { paid, value } = award.pension
      ? this.pensions.firstYear(award.pension)
      : { paid: { own: 1, spouse: 0 }, value: award.unit };
    const [gross, net] = [{ own: award.amount, spouse: award.amount * award.reversion }, this.net(award)];
    const worth = (amounts: UnitValue, units: UnitValue): number =>
      chance * (amounts.own * units.own + amounts.spouse * units.spouse);
    return {
      benefits: worth(gross, paid),
      pvBenefits: worth(gross, value),
      pvContributions: worth(gross, value) - worth(net, value),
      rest: (worth(net, award.unit) - worth(net, value)) * this.accumulation,
    };
  }

  /** The recipient's and the spouse's amounts, less any contributions that the measure takes credit for. */
  private net({ amount, reversion, contributions }: Award): UnitValue {
    const credited = this.measure === 'reserve' ? contributions : [];
    return {
      own: amount - sum(credited, ({ own }) => own),
      spouse: amount * reversion - sum(credited, ({ spouse }) => spouse),
    };
  }
}

/** Someone who was sure to leave, and stays, is owed the assumed rise too. The basis need not have one for them. */
function payAYearOn({ pay, member }: Career): number {
  try {
    return pay.at(1);
  } catch (error) {
    if (error instanceof ValuationFault) return member.amount;
    throw error;
  }
}

function exitChances({ retireAtStart, competing }: ProjectedYear): Record<Cause, number> {
  return byCause((cause) => (cause === 'retirement' ? retireAtStart : 0) + (1 - retireAtStart) * competing[cause]);
}

/** The part of a payout that is due to one of its causes. */
function shareOf(cause: Cause, { stream: { causes, moment } }: Payout, { competing }: ProjectedYear): number {
  if (!causes.includes(cause)) return 0;
  return moment === 'start' ? 1 : competing[cause] / sum(causes, (other) => competing[other]);
}

function older(member: Member): Member {
  const aged = (months: number): number => Math.min(months + 12, MOST_MONTHS);
  const { spouse } = member;
  return {
    ...member,
    ageMonths: aged(member.ageMonths),
    spouse: spouse && { ...spouse, ageMonths: aged(spouse.ageMonths) },
  };
}

/** Whole months give the very number that the next roster will, where adding 1 could differ in the last bit. */
function later(service: number): number {
  const months = Math.round(12 * service);
  return months / 12 === service ? (months + 12) / 12 : service + 1;
}
