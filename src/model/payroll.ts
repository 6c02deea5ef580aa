import { translated } from '../language.js';
import { CAUSES, type Basis } from '../basis/basis.js';
import { fx, type Node, type Step } from '../worksheet/graph.js';
import type { Service } from './exits.js';
import { COUNT, instalments, yearlyUnits } from './inputs.js';
import type { Flow } from './model.js';
import { heading } from './terms.js';

const HEADINGS = {
  whole: heading('factor', 'PV of a whole year', 'VA de um ano inteiro'),
  lost: heading('factor', 'Lost on leaving', 'Perdido na saída'),
  factor: heading('factor', 'Pay factor', 'Fator salarial', 'pay_factor'),
  value: heading('money', 'PV of pay', 'VA dos salários', 'pv_salary'),
};

const NOTES = {
  factor: translated(
    'The pay factor is the present value of a year of pay at 1 roster unit, probability included.',
    'O fator salarial é o valor atual de um ano de salário igual a 1, já com a probabilidade.',
  ),
  'start-of-year': translated('Exits happen at the start of the year.', 'As saídas ocorrem no início do ano.'),
  'mid-year': translated('Exits happen in the middle of the year.', 'As saídas ocorrem no meio do ano.'),
  'end-of-year': translated('Exits happen at the end of the year.', 'As saídas ocorrem no fim do ano.'),
};

/** What those in service are paid. */
export interface Payroll {
  /** The present value of a level roster unit over the year, and of the year's pay. */
  factor: Step;
  value: Step;
  /** The fund's cash flows of an amount that is paid as pay is. */
  flows(account: 'salaries' | 'contribution', name: string, amount: Node): Flow[];
}

export function addPayroll(basis: Basis, service: Service): Payroll {
  const { table, t, working, whileWorking: when, staying, salary } = service;
  const { exitTiming } = basis.decrements;
  /** One unit over a year is `whole` for someone who stays, and `lost` less for someone who leaves in it. */
  const expected = (year?: Node): Node => {
    const part = (title: 'whole' | 'lost'): Node => {
      const value = fx`${yearlyUnits(basis)} * ${instalments(basis, title === 'lost', year)}`;
      return year === undefined ? value : table.step(HEADINGS[title], value);
    };
    const whole = part('whole');
    const lost = exitTiming === 'mid-year' ? part('lost') : exitTiming === 'start-of-year' ? whole : 0;
    return fx`${working} * (${whole} - ${lost} * (1 - ${staying}))`;
  };
  const [factor, asPaid] = [table.step(HEADINGS.factor, expected(t)), expected()];
  service.notes.push(NOTES[exitTiming], NOTES.factor);
  return {
    factor,
    value: table.step(HEADINGS.value, fx`${salary} * ${factor}`),
    flows: (account, name, amount) =>
      [asPaid, factor].map((unit) => {
        const value = fx`${COUNT} * ${unit} * ${amount}`;
        return { form: 'yearly', account, name, discounted: unit === factor, table, when, value };
      }),
  };
}

/** The expected number who leave by each cause. */
export function exitFlows({ table, span, retireAtStart, working, whileWorking, dependent }: Service): Flow[] {
  const flow = { form: 'yearly', account: 'exits', table } as const;
  return [
    { ...flow, name: 'retirement', when: span.running, value: fx`${COUNT} * (${span.state} * ${retireAtStart})` },
    ...CAUSES.filter((cause) => dependent[cause] !== 0).map((name) => ({
      ...flow,
      name,
      when: whileWorking,
      value: fx`${COUNT} * ${working} * ${dependent[name]}`,
    })),
  ];
}
