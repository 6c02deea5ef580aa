import { inEachLanguage, translated, untranslated, type Label } from '../language.js';
import type { Basis } from '../basis/basis.js';
import { fx, plus, Table, total, YEAR, type Node, type Step } from '../worksheet/graph.js';
import type { Paid } from './annuities.js';
import type { Award } from './benefits.js';
import type { Funding } from '../basis/results.js';
import { SALARY, SERVICE } from './inputs.js';
import type { Flow, Funded, Remark, Sheet } from './model.js';
import { addClock, type Clock, type Pay } from './pay.js';
import { COMMON, heading, term, under } from './terms.js';
import { View, type Scope } from './view.js';

const HEADINGS = {
  past: heading('rate', 'Share earned by today', 'Parte adquirida até hoje'),
  coming: heading('rate', 'Share earned in the year', 'Parte adquirida no ano'),
  from: heading('decimal', 'Earned from service', 'Adquirido a partir do tempo'),
  to: heading('decimal', 'Earned until service', 'Adquirido até o tempo'),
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
  formula: translated(
    "Attributed by its formula: the liability values the amount on today's service and projected pay, and the normal cost what a year's service adds.",
    'Atribuído pela sua fórmula: o passivo avalia o benefício com o tempo de serviço de hoje e o salário projetado; o custo normal, o que um ano de serviço lhe acrescenta.',
  ),
  window: translated(
    'Attributed evenly between two lengths of service, or from hire to exit if none lies between them.',
    'Atribuído por igual entre dois tempos de serviço, ou da admissão à saída se não houver intervalo entre eles.',
  ),
  today: translated('Accrued today', 'Acumulado hoje'),
  inAYear: translated('Accrued in a year', 'Acumulado em um ano'),
};

/** How a method splits one benefit between past service and the coming year. */
export interface Credit extends Funding<Step> {
  /** Where the amount is frozen: as it is today, and a year later. */
  accrued?: [Step, Step];
  flows: Flow[];
}

export interface UnitCredit extends Funded {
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
      method === 'tuc' || award.stream.benefit.attribution === 'formula'
        ? byFormula(method, table, clock, award, pay)
        : byService(table, clock, award);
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
    normalCostOf: (name) =>
      plus(credits.flatMap(({ normalCost }, at) => (awards[at].stream.benefit.name === name ? total(normalCost) : []))),
    sheet: {
      name: untranslated(method.toUpperCase()),
      title: term((terms) => terms.method[method]),
      about: [WORDS[method]],
      tables,
      notes: method === 'puc' ? attributions(basis) : [],
    },
  };
}

function attributions({ plan }: Basis): Remark[] {
  return plan.benefits.flatMap(({ name, attribution }): Remark[] => {
    if (attribution === 'linear') return [];
    const named = (label: Label): Label => inEachLanguage((language) => `${name}: ${label[language]}`);
    if (attribution === 'formula') return [named(WORDS.formula)];
    const ends = (['from', 'to'] as const).flatMap((end) =>
      attribution[end] ? { label: named(HEADINGS[end].label), rule: attribution[end] } : [],
    );
    return [named(WORDS.window), ...ends];
  });
}

type Split = Funding<Node> & Pick<Credit, 'accrued' | 'flows'>;

/** Evenly over the service from hire to exit, or over a window within it. */
function byService(table: Table, { time, service }: Clock, award: Award): Split {
  const { name, attribution } = award.stream.benefit;
  const value = table.step(under(undefined, COMMON.presentValue), award.presentValue);
  const year = fx`min(1, ${time})`;
  let shares = [fx`if(${service}, ${SERVICE} / ${service}, 1)`, fx`if(${service}, ${year} / ${service}, 0)`];
  if (typeof attribution === 'object') {
    const { when } = table;
    const [first, last] = [attribution.from, attribution.to].map((end) => end && award.view.formula(end, 'number'));
    const from = first === undefined ? 0 : table.step(HEADINGS.from, fx`max(0, ${first})`, { when });
    const to = last === undefined ? service : table.step(HEADINGS.to, fx`min(${last}, ${service})`, { when });
    const [now, then] = [SERVICE, fx`${SERVICE} + ${year}`].map(
      (served) => fx`max(0, min(1, (${served} - ${from}) / (${to} - ${from})))`,
    );
    shares = [now, fx`${then} - ${now}`].map((share, at) => fx`if(${to} > ${from}, ${share}, ${shares[at]})`);
  }
  const [past, coming] = [table.step(HEADINGS.past, shares[0]), table.step(HEADINGS.coming, shares[1])];
  return {
    liability: fx`${value} * ${past}`,
    normalCost: fx`${value} * ${coming}`,
    flows: award.paid.flows('accrued', name, fx`${award.probability} * ${past}`),
  };
}

/** By what the benefit's own formula gives on the service to date. The traditional method freezes pay as well. */
function byFormula(method: 'puc' | 'tuc', table: Table, clock: Clock, award: Award, pay: Pay): Split {
  const { probability, discount, unitValue, stream, view } = award;
  const [groups, ends] = [
    [WORDS.today, WORDS.inAYear],
    [0, fx`min(1, ${clock.time})`],
  ];
  /** The amount, had service and credits stopped growing so many `years` from now. */
  const frozen = (years: 0 | 1): Step => {
    const [group, end] = [groups[years], ends[years]];
    const service = table.step(under(group, COMMON.service), fx`${SERVICE} + ${end}`);
    const scope: Scope = {
      ...view.scope,
      variables: { ...view.scope.variables, ...clock.variables, service },
      account: (account) => pay.accounts.seen(account, stream.fraction, years),
      when: undefined,
      group,
    };
    if (method === 'tuc') {
      const salary = table.step(under(group, COMMON.salary), years === 0 ? SALARY : pay.inYear(fx`min(1, ${YEAR})`));
      scope.variables.salary = salary;
      scope.average = pay.average(end, fx`${end} * ${SALARY}`, salary);
    }
    const amount = new View(table, scope).formula(stream.benefit.amount, 'amount');
    return table.step(under(group, COMMON.amount), amount, { when: table.when });
  };
  const accrued: [Step, Step] = [frozen(0), frozen(1)];
  const paid = (years: 0 | 1): Paid => award.on(table, accrued[years], groups[years]);
  const flowsOf = (today: Paid): Flow[] => today.flows('accrued', stream.benefit.name, probability);

  if (unitValue !== undefined) {
    const unit = table.step(HEADINGS.unit, fx`${probability} * ${unitValue}`);
    const [liability, normalCost] = [fx`${accrued[0]} * ${unit}`, fx`(${accrued[1]} - ${accrued[0]}) * ${unit}`];
    return { liability, normalCost, accrued, flows: method === 'puc' ? flowsOf(paid(0)) : [] };
  }
  const [today, inAYear] = [paid(0), paid(1)];
  return {
    liability: fx`${probability} * ${today.worth} * ${discount}`,
    normalCost: fx`${probability} * (${inAYear.worth} - ${today.worth}) * ${discount}`,
    accrued,
    flows: method === 'puc' ? flowsOf(today) : [],
  };
}
