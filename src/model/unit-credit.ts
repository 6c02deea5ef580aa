import { translated, untranslated, type Label } from '../language.js';
import type { Basis } from '../basis/basis.js';
import { fx, plus, Table, total, YEAR, type Node, type Step } from '../worksheet/graph.js';
import type { Award } from './benefits.js';
import type { Funding } from '../basis/results.js';
import type { Flow, Sheet } from './model.js';
import { addClock, SALARY, SERVICE, type Clock, type Pay } from './pay.js';
import { COMMON, heading, term, under } from './terms.js';
import { View } from './view.js';

const HEADINGS = {
  past: heading('rate', 'Share earned by today', 'Parte adquirida até hoje'),
  coming: heading('rate', 'Share earned in the year', 'Parte adquirida no ano'),
  unit: heading('factor', 'PV of 1 unit', 'VA de 1'),
  liability: { format: 'money', label: term((terms) => terms.liability), key: 'liability' },
  normalCost: { format: 'money', label: term((terms) => terms.normalCost), key: 'normal_cost' },
} as const;

const WORDS = {
  puc: translated(
    'Liability = PV × service today ÷ service at exit. Normal cost = PV × min(1, exit time) ÷ service at exit.',
    'Passivo = VA × tempo de serviço hoje ÷ tempo na saída. Custo normal = VA × mín(1, momento da saída) ÷ tempo na saída.',
  ),
  tuc: translated(
    "The liability values the amount on today's service and pay, and the normal cost what a year adds to that amount.",
    'O passivo avalia o benefício com o tempo de serviço e o salário de hoje; o custo normal, o que um ano lhe acrescenta.',
  ),
  today: translated('Accrued today', 'Acumulado hoje'),
  inAYear: translated('Accrued in a year', 'Acumulado em um ano'),
};

/** How a method splits one benefit between past service and the coming year. */
export interface Credit extends Funding<Step> {
  /** For `tuc`: the amount on today's service and pay, and on those of a year later. */
  accrued?: [Step, Step];
  flows: Flow[];
}

export interface UnitCredit extends Funding<Node> {
  sheet: Sheet;
  /** One for each award. */
  credits: Credit[];
}

export function unitCredit(basis: Basis, method: 'puc' | 'tuc', pay: Pay, awards: Award[]): UnitCredit {
  const credits = awards.map((award) => {
    const { rows, title, when } = award.table;
    const table = Object.assign(new Table(rows), { title, when });
    const clock = addClock(basis, table, award.stream.fraction);
    const { liability, normalCost, ...rest } =
      method === 'puc' ? projected(table, clock, award) : traditional(table, clock, award, pay);
    return {
      ...rest,
      liability: table.step(HEADINGS.liability, liability),
      normalCost: table.step(HEADINGS.normalCost, normalCost),
    };
  });
  const tables = credits.map(({ liability }) => liability.table);
  return {
    credits,
    liability: plus(credits.map(({ liability }) => total(liability))),
    normalCost: plus(credits.map(({ normalCost }) => total(normalCost))),
    sheet: {
      name: untranslated(method.toUpperCase()),
      title: term((terms) => terms.method[method]),
      about: [WORDS[method]],
      tables,
      notes: [],
    },
  };
}

type Split = Funding<Node> & Pick<Credit, 'accrued' | 'flows'>;

function projected(table: Table, { time, service }: Clock, award: Award): Split {
  const value = table.step(under(undefined, COMMON.presentValue), award.presentValue);
  const past = table.step(HEADINGS.past, fx`if(${service}, ${SERVICE} / ${service}, 1)`);
  const coming = table.step(HEADINGS.coming, fx`if(${service}, min(1, ${time}) / ${service}, 0)`);
  return {
    liability: fx`${value} * ${past}`,
    normalCost: fx`${value} * ${coming}`,
    flows: [award.flow('accrued', past)],
  };
}

function traditional(table: Table, clock: Clock, award: Award, pay: Pay): Split {
  /** The amount, had service and pay stopped growing at time `end`. */
  const frozen = (group: Label, end: Node, paid: Node): Step => {
    const service = table.step(under(group, COMMON.service), fx`${SERVICE} + ${end}`);
    const salary = table.step(under(group, COMMON.salary), paid);
    const average = pay.average(end, fx`${end} * ${SALARY}`, salary);
    const view = new View(table, { variables: { ...clock.variables, service, salary }, average, group });
    return table.step(under(group, COMMON.amount), view.formula(award.stream.benefit.amount, 'amount'), {
      when: table.when,
    });
  };
  const today = frozen(WORDS.today, 0, SALARY);
  const inAYear = frozen(WORDS.inAYear, fx`min(1, ${clock.time})`, pay.inYear(fx`min(1, ${YEAR})`));
  const unit = table.step(HEADINGS.unit, fx`${award.probability} * ${award.unitValue}`);
  return {
    liability: fx`${today} * ${unit}`,
    normalCost: fx`(${inAYear} - ${today}) * ${unit}`,
    accrued: [today, inAYear],
    flows: [],
  };
}
