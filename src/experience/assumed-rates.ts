import { CAUSES, type Basis, type Cause, type Life } from '../basis/basis.js';
import type { Member, Status } from '../basis/member.js';
import { competingCauses } from '../model/exits.js';
import { inPaymentView } from '../model/inactive.js';
import { Method } from '../model/method.js';
import { fx, plus, Table, type Node } from '../worksheet/graph.js';

export const LIFE_OF: Record<Exclude<Status, 'active'>, Life> = {
  deferred: 'healthy',
  retired: 'healthy',
  disabled: 'disabled',
  beneficiary: 'spouse',
};

/** What a valuation assumed of each member in its first year. Each reading may throw a ValuationFault. */
export class AssumedRates {
  private readonly method: Method;
  private readonly exits: Record<Status, Node>;
  private readonly marriage: Node;

  constructor(basis: Basis, cause: string) {
    const { pay, service } = (this.method = new Method(basis)).career;
    const { rates, conversion } = basis.decrements;
    // A table apart, since the career's own has no rates for someone who is sure to retire at once, and yet may die.
    const { view } = pay.addTo(new Table(service.span), 0);
    const given = (own: Cause): Node =>
      own === 'retirement' ? service.independent.retirement : view.rate(rates[own], 'probability');
    const studied = CAUSES.find((known) => known === cause);
    // Rates that are given as dependent allow for the other exits, as the exposure does by stopping at them.
    const competing = conversion === 'none' ? competingCauses(basis) : [];
    const others = studied && competing.includes(studied) ? competing.filter((other) => other !== studied) : [];
    const active = studied ? fx`min(1, ${given(studied)} / (1 - min(1, ${plus(others.map(given))}) / 2))` : 0;

    const inPayment = inPaymentView(basis, new Table('one'));
    const deaths = Object.entries(LIFE_OF).map(([status, life]) => [
      status,
      inPayment.rate(basis.mortality[life], 'probability'),
    ]);
    this.exits = { active, ...Object.fromEntries(deaths) };
    this.marriage = inPayment.rate(basis.family.married, 'probability');
  }

  /** The independent rate of the cause. For a member who is not active, that of death. */
  exit(member: Member): number {
    return this.method.evaluation(member).number(this.exits[member.status]);
  }

  married(member: Member): number {
    return this.method.evaluation(member).number(this.marriage);
  }

  aYearOn(member: Member): Member {
    return this.method.advance(member);
  }
}
