import type { Basis, Benefit } from '../basis/basis.js';
import type { Member, Status } from '../basis/member.js';
import type { Later } from './assumed-period.js';
import { assumptionsBetween, differ, rulesOf } from './bases.js';
import type { Liabilities, MemberValuer } from './liabilities.js';
import type { ListedMember } from './matched-member.js';
import type { PriceLevel } from './price-level.js';
import { rowsByStep } from './restate.js';
import { BASIS_CHANGES, type Source } from './sources.js';
import type { UnitChange } from './units.js';

/** A row of the closing roster under the opening basis, and then after each change of basis. */
export interface StepLiabilities {
  liabilities: number[];
  /** An earlier basis could not value the member, and was given the next one's figure. */
  incomplete: boolean;
}

export interface Bases {
  opening: Basis;
  atEnd: Later;
  closing: Basis;
  /** Those on the closing roster. */
  statuses: ReadonlySet<Status>;
  units?: UnitChange;
}

interface Step {
  basis: Basis;
  isReal: boolean;
  /** Once it has been needed. */
  valuer?: MemberValuer;
}

const stepTo = (basis: Basis, isReal: boolean): Step => ({ basis, isReal, valuer: undefined });

/** The way from the opening basis to the closing one, at the closing date. Its figures are in that date's money. */
export class BasisSteps {
  readonly sources: Source[];
  /** The keys of the assumptions whose change, or part of it, comes with the plan's. */
  readonly withPlan: string[];
  readonly changesPlan: boolean;
  /** Whether the plan changes first, as it does if it was amended before the closing date. */
  readonly planFirst: boolean;
  private readonly steps: Step[];
  private readonly carried: Step;

  constructor(
    { opening, atEnd, closing, statuses, units }: Bases,
    private readonly liabilities: Liabilities,
    private readonly prices: PriceLevel,
    isAmendedEarly: boolean,
  ) {
    const { rolled } = atEnd;
    this.carried = stepTo(atEnd.carried, true);
    const plan = withMethodOf(rolled, closing);
    const isRewritten = units !== undefined || differ(rulesOf(opening), rulesOf(plan));
    const { bases, withPlan } = assumptionsBetween(rolled, plan, statuses, units, !isRewritten);
    const isSame = [opening, bases[1]].some((basis) => !differ(basis.plan, plan.plan));
    const isPaidAlike = !differ(opening.payments, {
      ...plan.payments,
      ...(units && { perYear: opening.payments.perYear }),
    });
    this.withPlan = withPlan;
    this.changesPlan = !isSame || !isPaidAlike || withPlan.length > 0;
    this.planFirst = isAmendedEarly && this.changesPlan;

    const [demographic, financial, ofPlan, method] = BASIS_CHANGES;
    const steps = (real: Basis[], nominal: Basis[]): Step[] =>
      [...real, ...nominal].map((basis, at) => stepTo(basis, at < real.length));
    if (this.planFirst) {
      const amended = assumptionsBetween(plan, rolled, statuses, units).bases[1];
      this.steps = steps([rolled], [amended, assumptionsBetween(amended, plan, statuses).bases[0], plan, closing]);
      this.sources = ['after_amendment', demographic, financial, method];
    } else {
      this.steps = steps([rolled, ...bases], [plan, closing]);
      // A real basis expects the plan's ceilings and floors to rise with prices. If they have not, nothing was amended.
      this.sources = [
        demographic,
        financial,
        this.changesPlan || prices.index === 1 ? ofPlan : 'recalculation',
        method,
      ];
    }
  }

  /** On the opening basis. NaN for a member whom it cannot value. */
  atClosing(member: Member, isCarried: boolean): number {
    return this.liability(isCarried ? this.carried : this.steps[0], member);
  }

  /** @param atFirst The row as the opening basis sees it. */
  byStep(member: ListedMember, atFirst = member): StepLiabilities | undefined {
    const rows = rowsByStep(member, atFirst, this.planFirst);
    const liabilities = [NaN, NaN, NaN, NaN, NaN];
    let incomplete = false;
    for (let at = rows.length - 1; at >= 0; at--) {
      const found = this.liability(this.steps[at], rows[at]);
      if (Number.isNaN(found) && at === rows.length - 1) return undefined;
      incomplete ||= Number.isNaN(found);
      liabilities[at] = Number.isNaN(found) ? liabilities[at + 1] : found;
    }
    return { liabilities, incomplete };
  }

  /** A basis in real terms values a row in its own date's prices, so that its fixed amounts rise with them too. */
  private liability(step: Step, member: Member): number {
    const { isReal } = step;
    const valuer = (step.valuer ??= this.liabilities.on(step.basis));
    if (!valuer.value(isReal ? this.prices.deflated(member) : member)) return NaN;
    return isReal ? valuer.liability * this.prices.index : valuer.liability;
  }
}

/**
 * A later basis, with the earlier one's choices of how to measure a plan: those that are neither a rule of it nor an
 * assumption. It is the later basis itself if they agree.
 */
export function withMethodOf(earlier: Basis, later: Basis): Basis {
  const kindOf = ({ attribution }: Benefit): string => (typeof attribution === 'string' ? attribution : 'window');
  const benefits = later.plan.benefits.map((benefit) => {
    const old = earlier.plan.benefits.find(({ name }) => name === benefit.name);
    if (!old || (old.financing === benefit.financing && kindOf(old) === kindOf(benefit))) return benefit;
    // The ages in a window follow the plan's own.
    const { attribution } = kindOf(old) === kindOf(benefit) ? benefit : old;
    return { ...benefit, financing: old.financing, attribution };
  });
  const { methodVersion } = earlier;
  // When pensions are paid is a rule of the plan. Only the way of valuing the instalments is an approximation.
  const payments = { ...later.payments, method: earlier.payments.method };
  const agree =
    methodVersion === later.methodVersion &&
    !differ(payments, later.payments) &&
    benefits.every((benefit, at) => benefit === later.plan.benefits[at]);
  return agree ? later : { ...later, methodVersion, payments, plan: { ...later.plan, benefits } };
}
