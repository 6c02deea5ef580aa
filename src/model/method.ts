import { Prices } from '../pensions/prices.js';
import type { Basis } from '../basis/basis.js';
import { unlessFaulty } from '../basis/fault.js';
import { MOST_CHILDREN, olderBy, STATUSES, type Member, type Status } from '../basis/member.js';
import type { Figures } from '../basis/results.js';
import { Evaluation } from '../worksheet/evaluate.js';
import { partsOf, type Node } from '../worksheet/graph.js';
import { career, type Career } from './career.js';
import { Factors } from './factors.js';
import { inactive, type Inactive } from './inactive.js';
import { factsOf } from './inputs.js';
import { lifetimesOf } from './mortality.js';

/** The method under one basis: a model for each status. */
export class Method {
  readonly prices: Prices;
  readonly factors: Factors;
  readonly career: Career;
  private readonly models: (Career | Inactive)[];

  /** @param mostChildren To explain one member, it need be no more than they have on the roster. */
  constructor(
    readonly basis: Basis,
    readonly mostChildren = MOST_CHILDREN,
  ) {
    this.factors = new Factors(basis);
    this.prices = new Prices(basis, lifetimesOf(basis));
    this.career = career(this);
    this.models = STATUSES.map((status) => (status === 'active' ? this.career : inactive(this, status)));
  }

  of(status: Status): Career | Inactive {
    return this.models[STATUSES.indexOf(status)];
  }

  evaluation(member: Member): Evaluation {
    return new Evaluation(factsOf(member, this.basis.ages));
  }

  /** A member's row of results, step by step. @throws ValuationFault */
  figures(member: Member, steps = this.evaluation(member)): Figures {
    const { figures } = this.of(member.status);
    // A fault in a total counts even where the figures turn out not to need it.
    for (const part of partsOf(figures)) if (part.kind === 'total') steps.number(part);
    return Object.fromEntries(figures.map((figure) => [figure.heading.key, steps.number(figure)]));
  }

  /**
   * The member some whole years on, if they go as assumed and their status does not change. The values of the carried
   * formulas are among their `numbers`, by those formulas' keys.
   */
  advance(member: Member, steps: Pick<Evaluation, 'number'> = this.evaluation(member), years = 1): Member {
    const { status, dates } = member;
    const { amount, formulas } = this.of(status).carried;
    const numbers = dates?.length || formulas.length > 0 ? { ...member.numbers } : member.numbers;
    if (dates) for (const name of dates) numbers[name] -= years;
    for (const [{ key }, value] of formulas) numbers[key] = carried(steps, value, years);
    const later = olderBy(12 * years, member, carried(steps, amount, years), numbers);
    if (status === 'active') later.service = yearsMore(member.service, years);
    return later;
  }
}

/** Someone who was sure to leave, and stays, is owed the assumed rise too. The basis need not have one for them. */
function carried(steps: Pick<Evaluation, 'number'>, value: Node, t: number): number {
  return unlessFaulty(() => steps.number(value, t)) ?? (t > 0 ? carried(steps, value, t - 1) : NaN);
}

/** Whole months give the very number that the next roster will, where adding years could differ in the last bit. */
function yearsMore(service: number, years: number): number {
  const months = Math.round(12 * service);
  return months / 12 === service ? (months + 12 * years) / 12 : service + years;
}
