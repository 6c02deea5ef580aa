// `--json` prints a trace as it is, so its keys are public. The steps are for one person, and `figures` for the row.
import type { Value } from '../../../src/formula/operators.js';
import type { Annuity, Paid } from '../../../src/model/annuities.js';
import type { Award } from '../../../src/model/benefits.js';
import type { Career } from '../../../src/model/career.js';
import { choicesAmong, type Offer } from '../../../src/model/choice.js';
import type { Contributed } from '../../../src/model/contributions.js';
import type { Inactive } from '../../../src/model/inactive.js';
import type { Method } from '../../../src/model/method.js';
import type { View } from '../../../src/model/view.js';
import { sum } from '../../../src/sum.js';
import { byCause, type Life } from '../../../src/basis/basis.js';
import { unlessFaulty } from '../../../src/basis/fault.js';
import { ageInYears, SEXES, type Member, type Sex } from '../../../src/basis/member.js';
import type { Figures } from '../../../src/basis/results.js';
import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import type { Node, Table } from '../../../src/worksheet/graph.js';
import { dateAt } from './dates.js';
import type { Row } from './find-member.js';
import { pensionYears, type PensionYear } from './pension-years.js';

export interface Trace extends Omit<Row, 'member'>, Pick<Member, 'status' | 'sex' | 'count'> {
  age: number;
  /** The roster columns that formulas use. */
  columns: Record<string, Value>;
  /** Those of them that are dates. */
  dates: Record<string, string>;
  career?: object;
  pension?: PensionSteps;
  figures: Figures;
}

export interface PensionSteps {
  mortality: Life;
  start_age: number;
  end_age?: number;
  spouse?: { sex: Sex; age: number; assumed: boolean; chance: number; reversion: number };
  children: Child[];
  years: PensionYear[];
  [key: string]: unknown;
}

/** `age` is at time 0, and below 0 for one who is assumed to be born later. They are dependants before year `until`. */
type Child = { age: number; until: number; assumed: boolean };

/** Every step from a roster row to its figures. @throws ValuationFault as the valuation itself would. */
export function traceMember(
  method: Method,
  steps: Evaluation,
  { member, ...place }: Row,
  valuationDate: string,
): Trace {
  const { status, sex, count, numbers, texts } = member;
  const figures = method.figures(member, steps);
  const filled = Object.entries(numbers).filter(([, value]) => !Number.isNaN(value));
  const dates = (member.dates ?? []).map((name) => [name, dateAt(numbers[name], valuationDate)]);
  const tracer = new Tracer(method, steps, member);
  const model = method.of(status);
  return {
    ...{ ...place, status, sex, age: ageInYears(member.ageMonths, method.basis.ages), count },
    columns: { ...Object.fromEntries(filled), ...texts },
    dates: Object.fromEntries(dates.filter(([, date]) => date !== undefined)),
    ...('awards' in model ? { career: tracer.career(model) } : { pension: tracer.pension(model) }),
    figures,
  };
}

const LUMP_SUM = { annuity_factor: 1, own_factor: 1, spouse_factor: 0 };

/** What a spouse with no children gets after the member's own pension, or −1. */
function spousePart({ parts }: Annuity): number {
  return parts.findIndex(({ dependants }, part) => part > 0 && dependants?.spouse === 1 && dependants.children === 0);
}

class Tracer {
  constructor(
    private readonly method: Method,
    private readonly steps: Evaluation,
    private readonly member: Member,
  ) {}

  career(career: Career): object {
    const { steps } = this;
    const { pay, service, onPay, awards, terminal, offers, entryAge } = career;
    const years = steps.years(service.span);
    const benefit = (award: Award, among: number[]): object => ({
      name: award.stream.benefit.name,
      causes: award.stream.causes,
      moment: award.stream.moment,
      exits: among.filter((t) => steps.holds(award.table.when, t)).map((t) => this.exit(career, award, t)),
    });
    return {
      service: this.member.service,
      salary: this.member.amount,
      years: years.map((t) => ({
        ...this.row(service.table, t),
        year: this.method.basis.firstYear + t,
        formulas: this.named([pay.view, service.view], t),
        independent: byCause((cause) => steps.number(service.independent[cause], t)),
        dependent: byCause((cause) => steps.number(service.dependent[cause], t)),
        contributions: onPay.map(({ name, amounts, presentValue }) => ({
          name,
          amount: steps.number(amounts[0], t),
          present_value: steps.number(presentValue, t),
        })),
      })),
      accounts: [...pay.accounts.ledgers].map(([{ name }, { credit, interest, balance }]) => ({
        name,
        years: steps.yearsKnown([balance]).map((t) => {
          const values = [balance, credit, interest].map((node) => unlessFaulty(() => steps.number(node, t)));
          return { t, balance: values[0], credit: values[1], interest: values[2] };
        }),
      })),
      benefits: awards.map((award) => benefit(award, years)),
      terminal_benefits: terminal.map((award) => benefit(award, [0])),
      choices: choicesAmong(offers).map((rivals) => this.choice(rivals, years)),
      from_entry: entryAge
        ? [...this.fromEntry(entryAge, 1), ...this.fromEntry(career, steps.number(entryAge.reachesToday))]
        : [],
      entry_age: [...(entryAge?.methods ?? [])].map(([method, { liability }]) => ({
        method,
        ...this.row(liability.table),
      })),
    };
  }

  pension({ annuity, paid, contributions }: Inactive): PensionSteps {
    const { member, steps } = this;
    const pension = annuity.pensionOf(steps.key(annuity.lookup));
    const { holder, start, legs } = pension;
    const amounts = paid.amounts.map((amount) => steps.number(amount));
    const part = spousePart(annuity);
    const widowed = legs.find((leg) => leg.part === part && leg.share * leg.chance > 0 && leg.end > 0);
    const [spouse] = widowed?.alive ?? [];
    return {
      benefit: member.amount,
      mortality: holder.mortality,
      start_age: holder.age + start,
      end_age: member.endAge,
      spouse: widowed && {
        sex: SEXES[spouse.male],
        age: spouse.age,
        assumed: !member.spouse,
        chance: widowed.chance,
        reversion: annuity.parts[part].formula ? amounts[0] && amounts[part] / amounts[0] : widowed.share,
      },
      years: pensionYears(this.method.prices, pension, amounts, spouse),
      ...this.annuity(annuity, paid, member.amount, 0),
      contributions: contributions.map((due) => this.contribution(due, annuity, 0)),
    };
  }

  private exit({ pay, awards, unitCredits }: Career, award: Award, t: number): object {
    const { steps } = this;
    const { table, time, view, stream, amount, annuity, paid, contributions } = award;
    const index = awards.indexOf(award);
    const credits = [...(index < 0 ? [] : unitCredits)].map(([method, { credits: all }]) => {
      const { accrued = [], liability, normalCost } = all[index];
      const values = [accrued[0], accrued[1], liability, normalCost].map((step) => step && steps.number(step, t));
      return [method, { accrued: values[0], accrued_next: values[1], liability: values[2], normal_cost: values[3] }];
    });
    const accounts = [...pay.accounts.ledgers.keys()].map((account) => [
      account.name,
      unlessFaulty(() => steps.number(pay.accounts.seen(account, stream.fraction), t)),
    ]);
    return {
      ...this.row(table, t),
      time: steps.number(time, t),
      formulas: this.named([view], t),
      accounts: Object.fromEntries(accounts),
      ...(annuity ? this.annuity(annuity, paid, steps.number(amount, t), t) : LUMP_SUM),
      value: steps.number(paid.worth, t),
      contributions: contributions.map((due) => this.contribution(due, annuity as Annuity, t)),
      ...Object.fromEntries(credits),
    };
  }

  private choice(rivals: Offer[], years: number[]): object {
    const { steps } = this;
    const [{ stream }] = rivals;
    const offered = (t: number): object[] =>
      rivals
        .filter(({ entitled }) => unlessFaulty(() => steps.number(entitled, t)))
        .map(({ stream: { benefit }, amount, values = [], chosen }) => {
          const [paid, share, value, alone] = [amount, chosen, ...values].map((node) =>
            unlessFaulty(() => steps.number(node, t)),
          );
          return { name: benefit.name, amount: paid, present_value: value, without_family: alone, chosen: share };
        });
    const exits = years.map((t) => ({ t, time: t + stream.fraction, benefits: offered(t) }));
    return {
      name: stream.benefit.choice,
      causes: stream.causes,
      moment: stream.moment,
      exits: exits.filter(({ benefits }) => benefits.length > 0),
    };
  }

  /** Part of the career of an entrant, who gets to it with some `chance`. */
  private fromEntry({ service, awards }: Pick<Career, 'service' | 'awards'>, chance: number): object[] {
    const { steps } = this;
    return (chance > 0 ? steps.years(service.span) : []).map((t) => {
      const { age, salary, in_service, pay_factor, pv_salary } = this.row(service.table, t);
      const pv_benefits = sum(awards, ({ table, presentValue }) =>
        steps.holds(table.when, t) ? steps.number(presentValue, t) : 0,
      );
      const scaled = Object.entries({ in_service, pay_factor, pv_salary, pv_benefits }).map(([key, value]) => [
        key,
        chance * value,
      ]);
      return { t, age, salary, ...Object.fromEntries(scaled) };
    });
  }

  /** What one `amount` of a pension is worth, and why. */
  private annuity(
    annuity: Annuity,
    paid: Paid,
    amount: number,
    t: number,
  ): { children: Child[]; [key: string]: unknown } {
    const number = (node: Node): number => this.steps.number(node, t);
    const { parts, factor, factors, weights, terms } = annuity;
    const values = factors.map((step, part) => number(step) * number(weights[part]));
    const end = number(terms.end);
    // Where a family has a least pension, an amount of 0 is worth something, and no factor says so.
    const ofWhole = factor ? number(terms.revalued) * number(factor) : amount ? number(paid.worth) / amount : undefined;
    return {
      annuity_factor: ofWhole,
      own_factor: values[0],
      spouse_factor: values[spousePart(annuity)] ?? 0,
      terms: {
        start_time: number(terms.start),
        revaluation_factor: number(terms.revalued),
        indexation: number(terms.indexation),
        term: end === Infinity ? undefined : end,
        guarantee: number(terms.guarantee),
        death_in_deferment: number(terms.covered) === 1,
      },
      parts: parts.map(({ of, dependants }, part) => ({
        to: of === 'grant' ? 'death_grant' : of,
        ...dependants,
        amount: number(paid.amounts[part]),
        factor: values[part],
      })),
      children: this.children(annuity, t),
    };
  }

  /** Those who are still dependants when a pension starts, if any part of it goes by them. */
  private children({ family, parts, terms }: Annuity, t: number): Child[] {
    const { steps, member } = this;
    const counted = Math.max(0, ...parts.map(({ dependants }) => dependants?.children ?? 0));
    if (!family || counted === 0 || steps.number(family.chance, t) === 0) return [];
    const limit = this.method.basis.family.childAgeLimit as number;
    const assumed = member.status === 'active' || !member.children;
    return family.children
      .map((node) => steps.number(node, t))
      .filter((until) => until > steps.number(terms.start, t))
      .map((until) => ({ age: limit - until, until, assumed }));
  }

  private contribution({ name, views, amounts, presentValue }: Contributed, annuity: Annuity, t: number): object {
    const parts = amounts.map((amount) => this.steps.number(amount, t));
    return {
      name,
      formulas: this.named([views[0]], t),
      own: parts[0],
      spouse: parts[spousePart(annuity)] ?? 0,
      parts,
      present_value: this.steps.number(presentValue, t),
    };
  }

  /** The steps that have a key. */
  private row({ steps }: Table, t = 0): Record<string, number> {
    const keyed = steps.filter(({ heading }) => heading.key !== undefined);
    return Object.fromEntries(keyed.map((step) => [step.heading.key, this.steps.number(step, t)]));
  }

  /** A named formula with no value here, in a branch that is not taken, is left out. */
  private named(views: View[], t: number): Record<string, Value> {
    const values = this.method.basis.plan.definitions.map(({ name }) => {
      const node = views.find(({ named }) => named.has(name))?.named.get(name);
      return [name, node === undefined ? node : unlessFaulty(() => this.steps.value(node, t))];
    });
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }
}
