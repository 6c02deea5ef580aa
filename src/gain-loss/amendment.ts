import type { Member } from '../basis/member.js';
import { ValuationFault } from '../basis/fault.js';
import { sum } from '../sum.js';
import { AssumedPeriod, rolledOver } from './assumed-period.js';
import { assumptionsBetween } from './bases.js';
import { withMethodOf, type Bases } from './basis-steps.js';
import { expectedLines, type Lines } from './expected-lines.js';
import type { Liabilities } from './liabilities.js';
import type { ListedMember } from './matched-member.js';
import type { Elapsed, Period } from './period.js';
import { scaled, type PriceLevel } from './price-level.js';
import { AT, expectedClosing, noAmounts, OF_BENEFITS, type Amounts } from './sources.js';
import { restate } from './units.js';

/** What an amendment adds to an opening row. */
export interface Added {
  amounts: Amounts;
  /** Its date, in years from the opening one. */
  time: number;
  /** To the obligation of the whole row, had nobody left: at that date, and at the period's end. */
  staying: { atDate: number; atEnd: number };
}

/**
 * A change of plan before the closing date. The opening roster is carried to its date as assumed, and valued there under
 * both plans on the opening assumptions. The difference is its cost, and the rest of the period is on the new terms.
 */
export class Amendment {
  private readonly until: AssumedPeriod;
  /** From its date to the period's end. */
  private readonly rest: Record<'old' | 'new', AssumedPeriod>;

  /** @param elapsed From the opening date to the amendment's. */
  constructor(
    private readonly bases: Bases,
    private readonly whole: AssumedPeriod,
    elapsed: Elapsed,
    private readonly period: Period,
    private readonly liabilities: Liabilities,
    private readonly prices: PriceLevel,
  ) {
    const { opening, closing, statuses, units } = bases;
    const { terms, clock } = whole;
    const level = clock.prices(elapsed.years);
    this.until = new AssumedPeriod(opening, { ...terms, elapsed, inflation: level - 1 });

    const old = this.until.atEnd.rolled;
    const amended = withMethodOf(old, rolledOver(closing, between(terms.elapsed, elapsed), terms.dates));
    const after = { ...terms, elapsed: between(elapsed, terms.elapsed), inflation: prices.index / level - 1 };
    this.rest = {
      old: new AssumedPeriod(old, after),
      new: new AssumedPeriod(assumptionsBetween(amended, old, statuses, units).bases[1], after),
    };
  }

  /**
   * Undefined if either plan cannot value the row at that date.
   * @param later What the closing roster has of them that the new plan may need.
   * @param isSettled Only then is `staying.atEnd` worked out.
   */
  of(before: ListedMember, later: Partial<Member>, isSettled: boolean): Added | undefined {
    const { until, rest, prices, period } = this;
    const { stayer, exits } = until.of(before);
    const listed = until.asListed(stayer);
    const [old, amended] = [[rest.old, listed] as const, [rest.new, this.onNewPlan(listed, later)] as const].map(
      ([plan, member]) => ({
        lines: this.lines(plan, member),
        atEnd: isSettled ? this.liabilities.of(plan.atEnd.carried, plan.stayer(member)) : undefined,
      }),
    );
    const whole = before.count * (1 + until.clock.inflation);
    const weight = whole * (1 - sum(exits, ({ chance }) => chance));
    const [was, is] = [old.lines, amended.lines];
    if (!was || !is) return undefined;
    const added = (line: keyof Lines): number => weight * (is[line] / prices.index - was[line]);
    // A normal cost is valued at the opening date, whenever it arises.
    const [cost, discount] = [added('normalCost'), 1 / until.clock.accumulation];
    const charged = (years: number): number => (1 + period.rate) ** years;
    const amounts = noAmounts();
    amounts[AT.plan_changes] = added('opening');
    amounts[AT.normalCost] = cost * discount;
    amounts[AT.terminalCost] = added('terminalCost') * discount;
    amounts[AT.interest] = added('interest') + cost * (1 - discount);
    for (const line of ['benefits', ...OF_BENEFITS] as const) amounts[AT[line]] = added(line);
    if (typeof this.whole.basis.economy.discountRate !== 'number')
      amounts[AT.curveInterest] =
        added('curveInterest') + cost * (discount * charged(period.years) - charged(rest.new.clock.years));
    amounts[AT.after_amendment] = weight * (expectedClosing(was) - expectedClosing(is) / prices.index);

    const [from, to] = [old, amended].map(({ atEnd }) => atEnd?.liability ?? 0);
    const staying = {
      atDate: whole * (is.opening / prices.index - was.opening),
      atEnd: before.count * (to - from * prices.index),
    };
    return { amounts, time: until.clock.years, staying };
  }

  private lines(rest: AssumedPeriod, member: Member): Lines | undefined {
    try {
      return expectedLines(rest, this.liabilities, this.period.rate, member, rest.of(member));
    } catch (error) {
      if (error instanceof ValuationFault) return undefined;
      throw error;
    }
  }

  /** The new plan is written in the closing roster's units and prices. */
  private onNewPlan(member: Member, later: Partial<Member> = {}): Member {
    const { units } = this.bases;
    const raised = this.prices.raised(member);
    const own = units ? scaled(raised, units.columns, (amount) => amount / restate(units, 1)) : raised;
    const numbers = { ...later.numbers };
    for (const name of later.dates ?? []) numbers[name] += this.rest.new.terms.elapsed.shift;
    return {
      ...own,
      ...later,
      numbers: { ...numbers, ...own.numbers },
      texts: { ...later.texts, ...own.texts },
      dates: [...new Set([...(later.dates ?? []), ...(own.dates ?? [])])],
    };
  }
}

function between(from: Elapsed, to: Elapsed): Elapsed {
  const years = to.years - from.years;
  return {
    years,
    shift: to.shift - from.shift,
    calendarYears: to.calendarYears - from.calendarYears,
    isWhole: from.isWhole && to.isWhole,
  };
}
