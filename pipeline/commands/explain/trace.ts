// `--json` prints a trace as it is, so its keys are public. The steps are for one person, and `figures` for the row.
import type { Value } from '../../../src/formula/operators.js';
import type { Annuity } from '../../../src/model/annuities.js';
import type { Award } from '../../../src/model/benefits.js';
import type { Career } from '../../../src/model/career.js';
import { choicesAmong, type Offer } from '../../../src/model/choice.js';
import type { Method } from '../../../src/model/method.js';
import { sum } from '../../../src/sum.js';
import { byCause } from '../../../src/basis/basis.js';
import { unlessFaulty } from '../../../src/basis/fault.js';
import { ageInYears, type Member } from '../../../src/basis/member.js';
import type { Figures } from '../../../src/basis/results.js';
import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import type { Table } from '../../../src/worksheet/graph.js';
import { dateAt } from './dates.js';
import type { Row } from './find-member.js';
import { PensionTracer, type PensionSteps } from './trace-pension.js';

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

class Tracer extends PensionTracer {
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

  /** The steps that have a key. */
  private row({ steps }: Table, t = 0): Record<string, number> {
    const keyed = steps.filter(({ heading }) => heading.key !== undefined);
    return Object.fromEntries(keyed.map((step) => [step.heading.key, this.steps.number(step, t)]));
  }
}
