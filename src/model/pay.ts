import { translated } from '../language.js';
import type { Basis } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import {
  following,
  fx,
  inYear,
  Table,
  YEAR,
  type Condition,
  type Node,
  type Series,
  type Step,
} from '../worksheet/graph.js';
import { Accounts } from './accounts.js';
import { FACTS, input, SALARY, SERVICE } from './inputs.js';
import type { Given, Sheet } from './model.js';
import { COMMON, heading } from './terms.js';
import { View, type Scope } from './view.js';

const HEADINGS = {
  growth: heading('fine-percent', 'Pay growth', 'Crescimento salarial'),
  extra: {
    1: heading('fine-percent', "Added to each year's pay growth", 'Acréscimo ao crescimento salarial anual'),
    2: heading('fine-percent', 'Added to pay growth from today on', 'Acréscimo ao crescimento salarial futuro'),
  },
  summed: heading('money', 'Pay summed from time 0', 'Salários somados desde 0'),
};

const WORDS = {
  name: translated('Pay', 'Salários'),
  about: translated(
    "Each year's pay, from today's and its growth.",
    'O salário de cada ano, a partir do atual e do seu crescimento.',
  ),
  average: translated(
    'final_average(n) is the rise in the summed pay over the last n years, divided by n.',
    'final_average(n) é o aumento dos salários somados nos últimos n anos, dividido por n.',
  ),
  named: translated('Named formulas', 'Fórmulas nomeadas'),
};

/** The first columns of every table of a career. */
export interface Clock {
  t: Step;
  time: Step;
  service: Step;
  variables: Scope['variables'] & { age: Step };
}

/** @param fraction When in the year the rows' events happen. */
export function addClock(basis: Basis, table: Table, fraction = 0): Clock {
  const t = table.step(COMMON.t, YEAR);
  const time = fraction === 0 ? t : table.step(COMMON.time, fx`${YEAR} + ${fraction}`);
  const age = table.step(COMMON.age, fx`${FACTS.age} + (${YEAR} + ${fraction})`);
  const service = table.step(COMMON.service, fx`${SERVICE} + ${time}`);
  table.keyColumns = table.steps.length - 1;
  return {
    t,
    time,
    service,
    variables: { age, service, projected_service: service, t: time, year: fx`${basis.firstYear} + ${t}` },
  };
}

/** The member's pay in each year, before and after the valuation date. */
export class Pay {
  readonly salary: Step;
  readonly view: View;
  readonly sheet: Sheet;
  readonly accounts = new Accounts((table) => this.addTo(table, 0).view);
  private readonly summed: Step;

  constructor(private readonly basis: Basis) {
    const { salaryGrowth, extraGrowth = 0 } = basis.economy;
    const table = new Table('all years');
    const { variables } = addClock(basis, table);
    const salary = (this.salary = table.step(COMMON.salary, 0));
    this.view = new View(table, { variables: { ...variables, salary } });
    // Pay that has been earned is a fact, which a sensitivity does not move.
    const extra = extraGrowth && input('assumptions', HEADINGS.extra[basis.methodVersion], extraGrowth);
    const added = basis.methodVersion === 1 || extra === 0 ? extra : fx`if(${YEAR} >= 0, ${extra}, 0)`;
    const growth = table.step(
      HEADINGS.growth,
      fx`${this.view.rate(salaryGrowth, 'growth', HEADINGS.growth.label)} + ${added}`,
    );
    salary.body = {
      kind: 'series',
      opening: SALARY,
      next: fx`${salary} * (1 + ${growth})`,
      previous: fx`${following(salary)} / (1 + ${growth})`,
      unsettled: (t, next) => new ValuationFault('economy.salary_growth', { code: 'noPastPay', t, salary: next }),
    };
    // From these running totals a 30-year average costs no more than a 3-year one.
    const summed = (this.summed = table.step(HEADINGS.summed, 0, { optional: true }));
    const rules: Series = {
      kind: 'series',
      opening: 0,
      next: fx`${summed} + ${salary}`,
      previous: fx`${following(summed)} - ${salary}`,
    };
    summed.body = rules;
    const notes = [{ label: HEADINGS.growth.label, rule: salaryGrowth }, WORDS.average];
    this.sheet = { name: WORDS.name, about: [WORDS.about], tables: [table], notes };
  }

  inYear(t: Node): Node {
    return inYear(this.salary, t);
  }

  /** Opens a table with the time, age, service and pay at `fraction` of each year, and what formulas see then. */
  addTo(
    table: Table,
    fraction: number,
    when?: Condition,
    factors?: Given['factors'],
  ): Clock & { salary: Step; view: View } {
    const clock = addClock(this.basis, table, fraction);
    const salary = table.step(COMMON.salary, this.salary);
    const average = this.average(clock.time, fx`${this.summed} + ${fraction} * ${salary}`, salary);
    const view = new View(table, {
      variables: { ...clock.variables, salary },
      average,
      account: (account) => this.accounts.seen(account, fraction),
      factor: factors && ((into, name, age) => factors.add(into, name, age, clock.time)),
      when,
      group: WORDS.named,
    });
    return { ...clock, salary, view };
  }

  /** Mean pay over the years up to `end`, by when `summed` has been paid. `current` is the mean of no years. */
  average(end: Node, summed: Node, current: Node): Scope['average'] {
    return (years) => {
      if (years === 0) return current;
      const start = end === 0 ? fx`-${years}` : fx`${end} - ${years}`;
      const before = inYear(this.summed, start);
      const mean = fx`(${summed} - ((${start} - int(${start})) * ${this.inYear(start)} + ${before})) / ${years}`;
      if (typeof years === 'number') return years > 0 ? mean : NaN;
      return fx`if(${years} == 0, ${current}, if(${years} > 0, ${mean}, ${NaN}))`;
    };
  }
}
