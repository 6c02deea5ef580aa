import type { Basis, Cause } from '../basis/basis.js';
import { unlessFaulty } from '../basis/fault.js';
import { STATUSES, withAmounts, type Member, type Status } from '../basis/member.js';
import type { Expression } from '../formula/syntax.js';
import type { Inactive } from '../model/inactive.js';
import { Method } from '../model/method.js';
import { View } from '../model/view.js';
import { sum } from '../sum.js';
import { Table, type Node } from '../worksheet/graph.js';
import { AssumedActive } from './assumed-active.js';
import { AssumedInactive } from './assumed-inactive.js';
import { nothingAssumed, type Assumed } from './assumed.js';
import { Clock } from './clock.js';
import { everyYear, FirstRows } from './first-rows.js';
import { partWay } from './part-year.js';
import { elapsedYears, type Elapsed } from './period.js';
import { rolledForward, withCarried } from '../basis/roll-forward.js';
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
  private readonly statuses = new Map<Status, AssumedActive | AssumedInactive>();
  /** Of what is carried: as this basis expects it year by year, and as the closing roster gives it. */
  private readonly carried = { expected: new Map<Status, FirstRows>(), listed: new Map<Status, FirstRows>() };
  private readonly anniversaries = new Map<number, Later>();
  private readonly methods = new Map<Basis, Method>();
  private readonly survivorPensions: Node[];

  constructor(
    readonly basis: Basis,
    readonly terms: Terms,
  ) {
    const { elapsed, inflation } = terms;
    this.clock = new Clock(basis, elapsed.years, inflation);
    this.now = this.methodOf(basis);
    this.atEnd = this.later(elapsed);
    if (elapsed.isWhole) this.anniversaries.set(elapsed.years, this.atEnd);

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
    const advanced = this.advancing(member);
    const assumed = nothingAssumed(partWay(member, advanced, this.terms.elapsed));
    if (this.clock.years > 0) this.ofStatus(member.status).addTo(assumed, member, advanced);
    return assumed;
  }

  /** The member at the period's end, if their status has not changed. */
  stayer(member: Member): Member {
    return partWay(member, this.advancing(member), this.terms.elapsed);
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
    return withAmounts(stayer, stayer.amount, numbers);
  }

  /** The names under which a `stayer` has the balances of accounts. */
  balances(): string[] {
    return this.now.career.carried.formulas.flatMap(([{ key, expression }]) =>
      [key, columnOf(expression) ?? []].flat(),
    );
  }

  /** What a row of the closing roster gives for the carried formulas, by their keys, if there are any. */
  carriedBy(member: Member): Record<string, number> | undefined {
    if (this.now.of(member.status).carried.formulas.length === 0) return undefined;
    const method = this.methodOf(this.atEnd.rolled);
    const steps = carriedRows(this.carried.listed, method, member.status, 0).of(member);
    const values: Record<string, number> = {};
    for (const [{ key }, value] of method.of(member.status).carried.formulas)
      values[key] = unlessFaulty(() => steps.number(value)) ?? NaN;
    return values;
  }

  likelyExit(member: Member): Cause {
    return (this.ofStatus('active') as AssumedActive).likelyExit(member);
  }

  /** About what the plan would pay the member's spouse, in roster units. */
  survivorPension(member: Member): number {
    const steps = this.now.evaluation(member);
    const known = (amount: Node): number => unlessFaulty(() => steps.number(amount)) ?? 0;
    if (member.status === 'active') return sum(this.survivorPensions, known);
    const { annuity, paid } = this.now.of(member.status) as Inactive;
    return known(paid.amounts[annuity.parts.findIndex(({ of }) => of === 'family')] ?? 0);
  }

  /** Gives the member at each whole time. */
  private advancing(member: Member): (time: number) => Member {
    const rows = carriedRows(this.carried.expected, this.now, member.status, this.clock.reach);
    const known: (Member | undefined)[] = [undefined, undefined, undefined];
    return (time) => (known[time] ??= this.now.advance(member, rows.of(member), time));
  }

  private ofStatus(status: Status): AssumedActive | AssumedInactive {
    let own = this.statuses.get(status);
    if (own) return own;
    const { now, clock, terms } = this;
    const later = (time: number): Method => this.methodOf(this.anniversary(time).carried);
    own =
      status === 'active'
        ? new AssumedActive(now, clock, terms.measure)
        : new AssumedInactive(now, status, clock, terms.measure, later);
    this.statuses.set(status, own);
    return own;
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

/** Those of a status's carried amount and formulas, up to the year `last`. Each is compiled when it is first needed. */
function carriedRows(known: Map<Status, FirstRows>, method: Method, status: Status, last: number): FirstRows {
  let rows = known.get(status);
  if (rows) return rows;
  const { amount, formulas } = method.of(status).carried;
  rows = new FirstRows(method, everyYear(last + 1), last + 1, [[[amount, ...formulas.map(([, value]) => value)]]]);
  known.set(status, rows);
  return rows;
}

function columnOf(expression: Expression): string | undefined {
  if (expression.kind === 'defined') return columnOf(expression.body);
  return expression.kind === 'column' ? expression.name : undefined;
}
