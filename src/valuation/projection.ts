import { PensionValues, type UnitValue } from '../benefits/pension-values.js';
import { exitPension, pensionInPayment, type Pension } from '../benefits/pension.js';
import { benefitStreams, type Stream } from '../benefits/streams.js';
import type { Basis } from './basis.js';
import type { Career, CareerYear } from './career.js';
import { checkedValue } from './fault.js';
import type { Member } from './member.js';
import { payYear } from './payroll.js';
import { discountFactor } from './time.js';

/** A contribution on one pension, in the order of the plan's contributions. All 0 for one on salary. */
export interface PensionContribution {
  /** In roster units, from the recipient's pension and from the spouse's. */
  own: number;
  spouse: number;
  presentValue: number;
}

/** A lump sum or a pension, valued as if it were sure to fall due. */
export interface Award {
  amount: number;
  reversion: number;
  /** Left out for a lump sum. */
  pension?: Pension;
  unit: UnitValue;
  /** The present value of one unit of `amount`, reversion included. */
  factor: number;
  contributions: PensionContribution[];
}

/** One benefit for one exit time. */
export interface Payout extends Award {
  stream: Stream;
  t: number;
  time: number;
  /** The chance of the exit, times the share of leavers who take the benefit. */
  probability: number;
  /** probability × amount × factor. */
  presentValue: number;
}

export interface ProjectedYear extends CareerYear {
  /** The present value of a level roster unit of pay over the year, probability included. */
  payFactor: number;
  /** In roster units, in the order of the plan's contributions; 0 for one on pensions. */
  contributions: number[];
  payouts: Payout[];
}

/**
 * Values members step by step, and keeps every step. It is the plain counterpart of the generated kernel: tests hold
 * the two together, and it is what explains a member and names a formula at fault.
 */
export class Projection {
  readonly streams: Stream[];

  constructor(
    readonly basis: Basis,
    readonly pensions = new PensionValues(basis),
  ) {
    this.streams = benefitStreams(basis);
  }

  /** An active member's years, for someone in service at time `first`. Contributions are only due from time 0. */
  *years(career: Career, first = 0): Generator<ProjectedYear> {
    for (const year of career.years(first)) {
      const working = year.inService * (1 - year.retireAtStart);
      const { whole, lost } = payYear(this.basis, year.t);
      const contributions = this.basis.plan.contributions.map(({ base, amount }) =>
        base === 'salary' && working > 0 && first === 0 ? checkedValue(amount, year.scope, 'amount') : 0,
      );
      const payouts = this.streams.flatMap((stream) => this.payout(career, year, stream, first === 0) ?? []);
      yield { payFactor: working * (whole - lost * (1 - year.staying)), contributions, payouts, ...year };
    }
  }

  /** The pension of a member who is no longer active. */
  inPayment(member: Member): Award {
    const pension = pensionInPayment(this.basis, member);
    return this.pensionAward(member, pension, member.amount, this.basis.plan.inPayment.reversion, true);
  }

  private payout(career: Career, year: CareerYear, stream: Stream, contributes: boolean): Payout | undefined {
    const { benefit, causes } = stream;
    const competing = causes.reduce((sum, cause) => sum + year.competing[cause], 0);
    const leaving =
      year.inService * (stream.moment === 'start' ? year.retireAtStart : (1 - year.retireAtStart) * competing);
    if (leaving === 0) return undefined;

    const time = year.t + stream.fraction;
    const scope = career.scopeAt(year.t, time);
    if (benefit.when && !checkedValue(benefit.when, scope, 'condition')) return undefined;
    const probability = leaving * (benefit.share ? checkedValue(benefit.share, scope, 'probability') : 1);
    if (probability === 0) return undefined;

    const amount = checkedValue(benefit.amount, scope, 'amount');
    const person = { sex: career.member.sex, age: career.age };
    const award =
      benefit.form === 'lump-sum'
        ? this.lumpSumAward(amount, time)
        : this.pensionAward(
            career.member,
            exitPension(this.basis, benefit, causes[0], person, time),
            amount,
            benefit.reversion,
            contributes,
          );
    // The spread comes last, here and above: V8 is far slower to add properties after one.
    return { stream, t: year.t, time, probability, presentValue: probability * amount * award.factor, ...award };
  }

  private lumpSumAward(amount: number, time: number): Award {
    const factor = discountFactor(this.basis, time);
    const contributions = this.basis.plan.contributions.map(() => ({ own: 0, spouse: 0, presentValue: 0 }));
    return { amount, reversion: 0, unit: { own: factor, spouse: 0 }, factor, contributions };
  }

  private pensionAward(
    member: Member,
    pension: Pension,
    amount: number,
    reversion: number,
    contributes: boolean,
  ): Award {
    const unit = this.pensions.unitValue(pension);
    const { sex, numbers, texts } = member;
    const contributions = this.basis.plan.contributions.map(({ base, amount: formula }) => {
      // Where there is no pension there is nothing to take a contribution from, whatever the formula says.
      const on = (benefit: number): number =>
        contributes && base === 'pension' && benefit > 0
          ? checkedValue(formula, { sex, benefit, numbers, texts }, 'amount')
          : 0;
      const [own, spouse] = [on(amount), unit.spouse > 0 ? on(reversion * amount) : 0];
      return { own, spouse, presentValue: own * unit.own + spouse * unit.spouse };
    });
    return { amount, reversion, pension, unit, factor: unit.own + reversion * unit.spouse, contributions };
  }
}
