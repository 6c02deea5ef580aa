import type { Basis, Cause } from '../basis/basis.js';
import { unlessFaulty } from '../basis/fault.js';
import { STATUSES, type Member, type Status } from '../basis/member.js';
import type { Expression } from '../formula/syntax.js';
import type { Inactive } from '../model/inactive.js';
import { Method } from '../model/method.js';
import { View } from '../model/view.js';
import { sum } from '../sum.js';
import { Table, type Node } from '../worksheet/graph.js';
import { AssumedActive } from './assumed-active.js';
import { AssumedInactive } from './assumed-inactive.js';
import { noFlows, type Assumed } from './assumed.js';
import { Clock } from './clock.js';
import { partWay } from './part-year.js';
import { elapsedYears, type Elapsed } from './period.js';
import { rolledForward, withCarried } from './roll-forward.js';
import type { Measure } from './sources.js';

/** The opening basis at a later date. */
export interface Later {
  rolled: Basis;
  /** For a member who has been carried there, whose balances and terms are those expected and not a roster's. */
  carried: Basis;
}

export interface Terms {
  measure: Measure;
  elapsed: Elapsed;
  inflation: number;
  /** The roster columns that hold dates. */
  dates: ReadonlySet<string>;
}

/** What a basis expects of each member over a period. */
export class AssumedPeriod {
  readonly clock: Clock;
  readonly atEnd: Later;
  private readonly now: Method;
  private readonly active: AssumedActive;
  private readonly inactives = new Map<Status, AssumedInactive>();
  private readonly anniversaries = new Map<number, Later>();
  private readonly methods = new Map<Basis, Method>();
  private readonly survivorPensions: Node[];

  constructor(
    readonly basis: Basis,
    readonly terms: Terms,
  ) {
    const { elapsed, inflation, measure } = terms;
    this.clock = new Clock(basis, elapsed.years, inflation);
    this.now = this.methodOf(basis);
    this.atEnd = this.later(elapsed);
    if (elapsed.isWhole) this.anniversaries.set(elapsed.years, this.atEnd);
    this.active = new AssumedActive(this.now, this.clock, measure);

    const { pay, service } = this.now.career;
    const table = new Table(service.span);
    const { view } = pay.addTo(table, 0.5, undefined, this.now.factors);
    this.survivorPensions = basis.plan.benefits
      .filter(({ form, exits }) => form === 'survivor-pension' && exits.includes('death'))
      .map(({ amount, survivors }) => {
        const variables = { benefit: view.formula(amount, 'amount'), spouse: 1, children: 0 };
        return survivors ? new View(table, { variables }).formula(survivors, 'amount') : variables.benefit;
      });
  }

  of(member: Member): Assumed {
    const { now, clock } = this;
    if (clock.years === 0) return { ...noFlows(), stayer: this.stayer(member), exits: [], afresh: {}, expires: false };
    const steps = now.evaluation(member);
    const known: Member[] = [];
    const advanced = (time: number): Member => (known[time] ??= now.advance(member, steps, time));
    const stayer = partWay(member, advanced, this.terms.elapsed);
    if (member.status !== 'active') return { ...this.inactive(member.status).of(steps, advanced), stayer };

    const weight =
      clock.reach > 1 ? clock.share(1) * clock.discount(1) * steps.number(now.career.service.span.state, 1) : 0;
    const secondYear = weight > 0 ? { member: advanced(1), weight } : undefined;
    return { ...this.active.of(steps), stayer, secondYear, expires: false };
  }

  /** The member at the period's end, if their status has not changed. */
  stayer(member: Member): Member {
    return partWay(member, (time) => this.now.advance(member, undefined, time), this.terms.elapsed);
  }

  anniversary(years: number): Later {
    if (!this.anniversaries.has(years)) this.anniversaries.set(years, this.later(elapsedYears(years)));
    return this.anniversaries.get(years) as Later;
  }

  /** A `stayer` as the next roster would list them: a column that is all of a carried formula has its value. */
  asListed(stayer: Member): Member {
    const { formulas } = this.now.of(stayer.status).carried;
    if (formulas.length === 0) return stayer;
    const numbers = { ...stayer.numbers };
    for (const [{ key, expression }] of formulas) {
      const column = columnOf(expression);
      if (column !== undefined && key in numbers) numbers[column] = numbers[key];
    }
    return { ...stayer, numbers };
  }

  /** The names under which a `stayer` has the balances of accounts. */
  balances(): string[] {
    return this.now.career.carried.formulas.flatMap(([{ key, expression }]) =>
      [key, columnOf(expression) ?? []].flat(),
    );
  }

  /** What a row of the closing roster gives for the carried formulas, by their keys. */
  carriedBy(member: Member): Record<string, number> {
    if (this.now.of(member.status).carried.formulas.length === 0) return {};
    const method = this.methodOf(this.atEnd.rolled);
    const steps = method.evaluation(member);
    const { formulas } = method.of(member.status).carried;
    return Object.fromEntries(
      formulas.map(([{ key }, value]) => [key, unlessFaulty(() => steps.number(value)) ?? NaN]),
    );
  }

  likelyExit(member: Member): Cause {
    return this.active.likelyExit(this.now.evaluation(member));
  }

  /** About what the plan would pay the member's spouse, in roster units. */
  survivorPension(member: Member): number {
    const steps = this.now.evaluation(member);
    const known = (amount: Node): number => unlessFaulty(() => steps.number(amount)) ?? 0;
    if (member.status === 'active') return sum(this.survivorPensions, known);
    const { annuity, paid } = this.now.of(member.status) as Inactive;
    return known(paid.amounts[annuity.parts.findIndex(({ of }) => of === 'family')] ?? 0);
  }

  private inactive(status: Status): AssumedInactive {
    const later = (time: number): Method => this.methodOf(this.anniversary(time).carried);
    if (!this.inactives.has(status))
      this.inactives.set(status, new AssumedInactive(this.now, status, this.clock, this.terms.measure, later));
    return this.inactives.get(status) as AssumedInactive;
  }

  private later(elapsed: Elapsed): Later {
    const rolled = rolledOver(this.basis, elapsed, this.terms.dates);
    const keys = STATUSES.flatMap((status) => this.now.of(status).carried.formulas.map(([{ key }]) => key));
    return { rolled, carried: elapsed.years === 0 ? rolled : withCarried(rolled, new Set(keys)) };
  }

  private methodOf(basis: Basis): Method {
    if (!this.methods.has(basis)) this.methods.set(basis, new Method(basis));
    return this.methods.get(basis) as Method;
  }
}

/** A basis at another date, whether that is an anniversary of its own or not. */
export function rolledOver(basis: Basis, { years, shift, calendarYears }: Elapsed, dates: ReadonlySet<string>): Basis {
  const rolled = rolledForward(basis, years, dates, shift);
  const firstYear = basis.firstYear + calendarYears;
  return rolled.firstYear === firstYear ? rolled : { ...rolled, firstYear };
}

function columnOf(expression: Expression): string | undefined {
  if (expression.kind === 'defined') return columnOf(expression.body);
  return expression.kind === 'column' ? expression.name : undefined;
}
