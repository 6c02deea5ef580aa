import type { Annuity } from '../model/annuities.js';
import type { Award } from '../model/benefits.js';
import type { Contributed } from '../model/contributions.js';
import type { Inactive } from '../model/inactive.js';
import { Method } from '../model/method.js';
import type { Leg, Pension } from '../pensions/legs.js';
import { sum } from '../sum.js';
import { byCause, CAUSES, type Basis, type Cause } from '../basis/basis.js';
import { unlessFaulty } from '../basis/fault.js';
import type { Member } from '../basis/member.js';
import { discountFactor } from '../basis/time.js';
import type { Evaluation } from '../worksheet/evaluate.js';
import { Table, type Lookup, type Node } from '../worksheet/graph.js';
import { rolledForward } from './bases.js';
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

/** A benefit's payments in the year, and the value at the year's end of the `rest`. */
type Split = Pick<Assumed, 'benefits' | 'pvBenefits' | 'pvContributions'> & { rest: number };

/** For two valuations at one date. */
export function noTimePassing(member: Member): Assumed {
  return { stayer: member, exits: [], widowing: 0, benefits: 0, pvBenefits: 0, pvContributions: 0, expires: false };
}

/** Reads each member's expected year from the first row of their worksheet, under the opening basis. */
export class AssumedYear {
  /** What 1 grows to in the year. */
  readonly accumulation: number;
  private readonly now: Method;
  private readonly later: Method;
  private readonly survivorPensions: Node[];
  private readonly lookups = new Map<Annuity, Lookup>();

  constructor(
    private readonly basis: Basis,
    private readonly measure: Measure,
  ) {
    this.accumulation = 1 / discountFactor(basis, 1);
    this.now = new Method(basis);
    this.later = new Method(rolledForward(basis, 1));
    const { pay, service } = this.now.career;
    const { view } = pay.addTo(new Table(service.span), 0.5);
    this.survivorPensions = basis.plan.benefits
      .filter(({ form, exits }) => form === 'survivor-pension' && exits.includes('death'))
      .map(({ amount }) => view.formula(amount, 'amount'));
  }

  of(member: Member): Assumed {
    return member.status === 'active' ? this.ofActive(member) : this.ofInactive(member);
  }

  /** The salary or benefit at the year's end, if the status has not changed. */
  amountAYearOn(member: Member): number {
    return this.now.advance(member).amount;
  }

  /** Why an active who is on no roster any more most likely left. */
  likelyExit(member: Member): Cause {
    const { service, awards } = this.now.career;
    const steps = this.now.evaluation(member);
    const { death, withdrawal, retirement } = byCause((cause) => steps.number(service.leaving[cause]));
    const retiresToPension = awards.some(
      ({ stream, annuity, table }) => annuity && stream.causes.includes('retirement') && steps.holds(table.when),
    );
    if (retirement > withdrawal && !retiresToPension) return 'retirement';
    return withdrawal === 0 && death > 0 ? 'death' : 'withdrawal';
  }

  /** About what the plan would pay the member's spouse, in roster units. */
  survivorPension(member: Member): number {
    if (member.status === 'beneficiary') return 0;
    if (member.status !== 'active') return this.basis.plan.inPayment.reversion * member.amount;
    const steps = this.now.evaluation(member);
    return sum(this.survivorPensions, (amount) => unlessFaulty(() => steps.number(amount)) ?? 0);
  }

  private ofActive(member: Member): Assumed {
    const { service, awards, onPay } = this.now.career;
    const steps = this.now.evaluation(member);
    const due = awards.filter(({ table }) => steps.holds(table.when));
    const splits = due.map((award) => ({ award, ...this.ofAward(award, steps) }));
    const shareOf = (cause: Cause, { stream: { causes, moment } }: Award): number => {
      if (!causes.includes(cause) || moment === 'start') return Number(causes.includes(cause));
      return steps.number(service.dependent[cause]) / sum(causes, (other) => steps.number(service.dependent[other]));
    };
    return {
      stayer: this.now.advance(member, steps),
      exits: CAUSES.map((exit) => ({
        exit,
        chance: steps.number(service.leaving[exit]),
        left: sum(splits, ({ award, rest }) => rest * shareOf(exit, award)),
      })),
      widowing: 0,
      benefits: sum(splits, ({ benefits }) => benefits),
      pvBenefits: sum(splits, ({ pvBenefits }) => pvBenefits),
      pvContributions:
        sum(splits, ({ pvContributions }) => pvContributions) +
        sum(this.credited(onPay), ({ presentValue }) => steps.number(presentValue)),
      expires: false,
    };
  }

  private ofAward({ annuity, contributions, ...award }: Award, steps: Evaluation): Split {
    const [chance, amount, discount] = [award.probability, award.amount, award.discount].map((step) =>
      steps.number(step),
    );
    if (annuity) return this.ofPension(annuity, contributions, steps, amount, chance, discount);
    return { benefits: chance * amount, pvBenefits: chance * amount * discount, pvContributions: 0, rest: 0 };
  }

  private ofInactive(member: Member): Assumed {
    const { annuity, contributions } = this.now.of(member.status) as Inactive;
    const steps = this.now.evaluation(member);
    const stayer = this.now.advance(member, steps);
    const pension = annuity.pensionOf(steps.key(annuity.lookup));
    const { holder, start, legs } = pension;
    const dies = this.now.prices.lifetimes.rate(holder, 0);
    const { benefits, pvBenefits, pvContributions } = this.ofPension(annuity, contributions, steps, member.amount);
    // Until a pension starts there is no spouse to lose, or to leave anything to.
    const { left, widowing } = start === 0 ? this.reversions(pension, stayer, dies) : { left: 0, widowing: 0 };
    const exits: AssumedExit[] = [{ exit: 'inactive_mortality', chance: dies, left }];
    return { stayer, exits, widowing, benefits, pvBenefits, pvContributions, expires: start + legs[0].end <= 1 };
  }

  /** At the year's end, the legs that wait for the member's death: those it has started, and those whose payee died. */
  private reversions({ legs }: Pension, stayer: Member, dies: number): { left: number; widowing: number } {
    const { annuity, contributions } = this.later.of(stayer.status) as Inactive;
    const steps = this.later.evaluation(stayer);
    const started = this.lookup(annuity, 1, (pension, leg) =>
      this.later.prices.presentValue(pension, { ...leg, dead: [] }),
    );
    let [left, widowing] = [0, 0];
    legs.forEach(({ share, chance, alive, dead }, leg) => {
      if (dead.length === 0 || share * chance === 0) return;
      const goesOn = alive.reduce((p, person) => p * (1 - this.now.prices.lifetimes.rate(person, 0)), 1);
      const net = share * stayer.amount - this.taken(contributions, leg, steps);
      left += dies * goesOn * net * steps.lookUp(started)[leg];
      widowing += (1 - dies) * (1 - goesOn) * net * steps.number(annuity.factors[leg]);
    });
    return { left, widowing };
  }

  private ofPension(
    annuity: Annuity,
    contributions: Contributed[],
    steps: Evaluation,
    amount: number,
    chance = 1,
    discount = 1,
  ): Split {
    const firstYear = steps.lookUp(this.lookup(annuity, 2, (pension, leg) => this.now.prices.firstYear(pension, leg)));
    const split = { benefits: 0, pvBenefits: 0, pvContributions: 0, rest: 0 };
    annuity.pension.legs.forEach(({ share }, leg) => {
      const [paid, value] = [firstYear[2 * leg], firstYear[2 * leg + 1]];
      const [gross, taken] = [chance * amount * steps.number(share), chance * this.taken(contributions, leg, steps)];
      split.benefits += gross * paid;
      split.pvBenefits += gross * value;
      split.pvContributions += taken * value;
      split.rest += (gross - taken) * (discount * steps.number(annuity.factors[leg]) - value) * this.accumulation;
    });
    return split;
  }

  /** So many more `values` for each leg of an annuity's pension, kept by the annuity's own key. */
  private lookup(annuity: Annuity, values: number, ofLeg: (pension: Pension, leg: Leg) => number | number[]): Lookup {
    if (!this.lookups.has(annuity)) {
      const compute = (key: ArrayLike<number>): number[] => {
        const pension = annuity.pensionOf(key);
        return pension.legs.flatMap((leg) => ofLeg(pension, leg));
      };
      this.lookups.set(annuity, { ...annuity.lookup, width: values * annuity.lookup.width, compute });
    }
    return this.lookups.get(annuity) as Lookup;
  }

  private taken(contributions: Contributed[], leg: number, steps: Evaluation): number {
    return sum(this.credited(contributions), ({ amounts }) => steps.number(amounts[leg]));
  }

  private credited(contributions: Contributed[]): Contributed[] {
    return this.measure === 'reserve' ? contributions : [];
  }
}
