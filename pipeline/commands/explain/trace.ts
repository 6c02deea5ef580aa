// `--json` prints a trace as it is, so its keys are public. The steps are for one person, and `figures` for the row.
import type { Value } from '../../../src/formula/operators.js';
import type { Award } from '../../../src/model/benefits.js';
import type { Career } from '../../../src/model/career.js';
import type { Contributed } from '../../../src/model/contributions.js';
import type { Inactive } from '../../../src/model/inactive.js';
import type { Method } from '../../../src/model/method.js';
import type { View } from '../../../src/model/view.js';
import type { Pension, Person } from '../../../src/pensions/legs.js';
import { PaymentLedger } from '../../../src/pensions/payment-ledger.js';
import { sum } from '../../../src/sum.js';
import { byCause, type Life } from '../../../src/basis/basis.js';
import { unlessFaulty } from '../../../src/basis/fault.js';
import { ageInYears, SEXES, type Member, type Sex } from '../../../src/basis/member.js';
import type { Figures } from '../../../src/basis/results.js';
import { discountFactor } from '../../../src/basis/time.js';
import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import type { Table } from '../../../src/worksheet/graph.js';
import type { Row } from './find-member.js';

export interface Trace extends Omit<Row, 'member'>, Pick<Member, 'status' | 'sex' | 'count'> {
  age: number;
  /** The roster columns that formulas use. */
  columns: Record<string, Value>;
  career?: object;
  pension?: PensionSteps;
  figures: Figures;
}

export interface PensionSteps {
  mortality: Life;
  start_age: number;
  end_age?: number;
  spouse?: { sex: Sex; age: number; assumed: boolean; chance: number; reversion: number };
  years: PensionYear[];
  [key: string]: unknown;
}

export interface PensionYear extends Record<
  't' | 'year' | 'to_member' | 'to_spouse' | 'discount' | 'present_value',
  number
> {
  member: LifeYear;
  /** From the start of the pension, when the spouse is taken to be alive. */
  spouse?: LifeYear;
}

type LifeYear = { age: number; q?: number; alive: number };

/** Every step from a roster row to its figures. @throws ValuationFault as the valuation itself would. */
export function traceMember(method: Method, steps: Evaluation, { member, ...place }: Row): Trace {
  const { status, sex, count, numbers, texts } = member;
  const figures = method.figures(member, steps);
  const filled = Object.entries(numbers).filter(([, value]) => !Number.isNaN(value));
  const tracer = new Tracer(method, steps, member);
  const model = method.of(status);
  return {
    ...{ ...place, status, sex, age: ageInYears(member.ageMonths, method.basis.ages), count },
    columns: { ...Object.fromEntries(filled), ...texts },
    ...('awards' in model ? { career: tracer.career(model) } : { pension: tracer.pension(model) }),
    figures,
  };
}

class Tracer {
  constructor(
    private readonly method: Method,
    private readonly steps: Evaluation,
    private readonly member: Member,
  ) {}

  career(career: Career): object {
    const { steps } = this;
    const { pay, service, onPay, awards, entryAge } = career;
    const years = steps.years(service.span);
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
      benefits: awards.map((award, index) => ({
        name: award.stream.benefit.name,
        causes: award.stream.causes,
        moment: award.stream.moment,
        exits: years.filter((t) => steps.holds(award.table.when, t)).map((t) => this.exit(career, index, t)),
      })),
      from_entry: entryAge
        ? [...this.fromEntry(entryAge, 1), ...this.fromEntry(career, steps.number(entryAge.reachesToday))]
        : [],
      entry_age: [...(entryAge?.methods ?? [])].map(([method, { liability }]) => ({
        method,
        ...this.row(liability.table),
      })),
    };
  }

  pension({ annuity, contributions }: Inactive): PensionSteps {
    const pension = annuity.pensionOf(this.steps.key(annuity.lookup));
    const { holder, start, legs } = pension;
    const widowed = legs.find(({ dead, share, chance }) => dead.length > 0 && share * chance > 0);
    const [spouse] = widowed?.alive ?? [];
    return {
      benefit: this.member.amount,
      mortality: holder.mortality,
      start_age: holder.age + start,
      end_age: this.member.endAge,
      spouse: widowed && {
        sex: SEXES[spouse.male],
        age: spouse.age,
        assumed: !this.member.spouse,
        chance: widowed.chance,
        reversion: widowed.share,
      },
      years: this.pensionYears(pension, spouse),
      ...this.factors(annuity, 0),
      contributions: contributions.map((paid) => this.contribution(paid, 0)),
    };
  }

  private exit({ awards, unitCredits }: Career, index: number, t: number): object {
    const { table, time, view, annuity, contributions } = awards[index];
    const credits = [...unitCredits].map(([method, { credits: all }]) => {
      const { accrued = [], liability, normalCost } = all[index];
      const values = [accrued[0], accrued[1], liability, normalCost].map((step) => step && this.steps.number(step, t));
      return [method, { accrued: values[0], accrued_next: values[1], liability: values[2], normal_cost: values[3] }];
    });
    return {
      ...this.row(table, t),
      time: this.steps.number(time, t),
      formulas: this.named([view], t),
      ...this.factors(annuity, t),
      contributions: contributions.map((paid) => this.contribution(paid, t)),
      ...Object.fromEntries(credits),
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

  private factors(annuity: Award['annuity'], t: number): object {
    const [own = 1, spouse = 0] = annuity?.factors.map((factor) => this.steps.number(factor, t)) ?? [];
    return { annuity_factor: this.steps.number(annuity?.factor ?? 1, t), own_factor: own, spouse_factor: spouse };
  }

  private contribution({ name, views, amounts, presentValue }: Contributed, t: number): object {
    const [own, spouse = 0] = amounts.map((amount) => this.steps.number(amount, t));
    return {
      name,
      formulas: this.named([views[0]], t),
      own,
      spouse,
      present_value: this.steps.number(presentValue, t),
    };
  }

  private pensionYears(pension: Pension, spouse?: Person): PensionYear[] {
    const { basis, prices } = this.method;
    const ledgers = [new PaymentLedger(), new PaymentLedger()];
    for (const leg of pension.legs)
      ledgers[Number(leg.part > 0)].addPension(prices.expectedPayments(pension, leg), this.member.amount * leg.share);
    const payments = ledgers.map((ledger) => ledger.payments());
    const life = (person: Person, from: number, t: number): LifeYear => {
      const alive = prices.lifetimes.survival(person, from, t);
      return { age: person.age + t, q: alive > 0 ? prices.lifetimes.rate(person, t) : undefined, alive };
    };
    const last = payments.flat().reduce((latest, { t }) => Math.max(latest, t), 0);
    return Array.from({ length: last + 1 }, (_, t) => {
      const [toMember, toSpouse] = payments.map((dated) => dated.filter((payment) => payment.t === t));
      return {
        t,
        year: basis.firstYear + t,
        member: life(pension.holder, 0, t),
        spouse: spouse && t >= pension.start ? life(spouse, pension.start, t) : undefined,
        to_member: sum(toMember, ({ amount }) => amount),
        to_spouse: sum(toSpouse, ({ amount }) => amount),
        discount: discountFactor(basis, t),
        present_value: sum([...toMember, ...toSpouse], ({ amount, time }) => amount * discountFactor(basis, time)),
      };
    });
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
