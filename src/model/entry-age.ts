import { translated } from '../language.js';
import type { MemberMethod } from '../basis/basis.js';
import { discountPoint } from '../basis/time.js';
import { fx, Table, total, type Heading, type Node, type Step } from '../worksheet/graph.js';
import { benefitTables, valueOf, type Award } from './benefits.js';
import { yearsInService, type Service } from './exits.js';
import { discount, SERVICE, yearlyUnits } from './inputs.js';
import type { Funded, Given, Sheet } from './model.js';
import type { Pay } from './pay.js';
import { addPayroll, type Payroll } from './payroll.js';
import { heading, term } from './terms.js';

const HEADINGS = {
  entry: heading('whole', 'Time of entry', 'Momento da entrada'),
  reachesToday: heading(
    'rate',
    'Chance from entry of being in service today',
    'Probabilidade, na entrada, de estar em atividade hoje',
  ),
  pastBenefits: heading('money', 'Benefits on exits before today', 'Benefícios das saídas anteriores a hoje'),
  benefits: heading('money', 'Benefits from entry', 'Benefícios desde a entrada', 'benefits_from_entry'),
  partYear: heading(
    'money',
    'The part year before the first whole one',
    'A fração anterior ao primeiro ano inteiro',
    'part_year_pay',
  ),
  pay: heading('money', 'Pay from entry', 'Salários desde a entrada', 'pay_from_entry'),
  levelPay: heading('money', 'A level 1 from entry', 'Valor fixo de 1 desde a entrada', 'pay_from_entry'),
  level: heading('rate', 'k = their ratio', 'k = razão entre os dois', 'level'),
  future: heading('money', 'Future pay', 'Salários futuros', 'future_pay'),
  levelFuture: heading('money', 'A level 1 in future', 'Valor fixo de 1 no futuro', 'future_pay'),
  firstYear: heading('money', 'The first year of it', 'Parte do primeiro ano', 'first_year_pay'),
  liability: heading('money', 'Liability = PVFB − k × future', 'Passivo = VABF − k × futuro', 'liability'),
  normalCost: heading('money', 'Normal cost = k × first year', 'Custo normal = k × primeiro ano', 'normal_cost'),
};

const SHEETS = {
  methods: {
    name: translated('Entry age', 'Idade de entrada'),
    about: translated(
      'From entry = before today + the chance of reaching today × from today on.',
      'Desde a entrada = antes de hoje + a probabilidade de chegar a hoje × de hoje em diante.',
    ),
  },
  service: {
    name: translated('Service from entry', 'Serviço desde a entrada'),
    about: translated(
      'The service table from entry until today, for the entry-age methods. Any rows before entry are spare.',
      'A tábua de serviço da entrada até hoje, para os métodos de idade de entrada. As linhas anteriores à entrada, se houver, são de reserva.',
    ),
  },
  benefits: {
    name: translated('Benefits from entry', 'Benefícios desde a entrada'),
    about: translated(
      'The benefits on exits from entry until today, for the entry-age methods.',
      'Os benefícios das saídas da entrada até hoje, para os métodos de idade de entrada.',
    ),
  },
};

export interface EntryAge {
  sheets: Sheet[];
  /** The career from entry until today. Those who reach today go on exactly as the member does. */
  service: Service;
  awards: Award[];
  reachesToday: Step;
  methods: Map<MemberMethod, Funded<Step>>;
}

/** @param future The payroll from today on, over which the `futureAwards` are earned. */
export function entryAge(
  given: Given,
  methods: MemberMethod[],
  pay: Pay,
  future: Payroll,
  futureAwards: Award[],
): EntryAge {
  const { basis } = given;
  const shared = new Table('one');
  const entry = shared.step(HEADINGS.entry, fx`-int(${SERVICE})`);
  const service = yearsInService(basis, pay, entry);
  const past = addPayroll(basis, service);
  const { funded: awards, terminal } = benefitTables(given, pay, service);
  const carried = fx`${total(service.working, -1)} * ${total(service.staying, -1)}`;
  const reachesToday = shared.step(HEADINGS.reachesToday, fx`if(${entry}, ${carried}, 1)`);
  const pastBenefits = shared.step(HEADINGS.pastBenefits, valueOf(awards));
  const pvfb = shared.step({ format: 'money', label: term((terms) => terms.pvfb) }, valueOf(futureAwards));
  // The months before the first whole year earn benefit, so they bear cost too.
  const partYear =
    basis.methodVersion === 1
      ? 0
      : fx`(${SERVICE} + ${entry}) * ${yearlyUnits(basis)} * ${discount(basis, fx`${entry} + ${discountPoint(basis, 0)}`)}`;

  const funding = (method: MemberMethod): Funded<Step> => {
    const table = Object.assign(new Table('one'), { title: term((terms) => terms.method[method]) });
    const onPay = method === 'ean-percent';
    const [before, after] = [past, future].map((payroll) => (onPay ? payroll.value : payroll.factor));
    const payStep = (title: Heading, body: Node): Step =>
      table.step(onPay ? title : { ...title, format: 'factor' }, body);

    const benefits = table.step(HEADINGS.benefits, fx`${pastBenefits} + ${reachesToday} * ${pvfb}`);
    const part = payStep(HEADINGS.partYear, fx`${partYear} * ${onPay ? pay.inYear(entry) : 1}`);
    const fromEntry = payStep(
      onPay ? HEADINGS.pay : HEADINGS.levelPay,
      fx`${part} + ${total(before)} + ${reachesToday} * ${total(after)}`,
    );
    const level = table.step(HEADINGS.level, fx`if(${fromEntry}, ${benefits} / ${fromEntry}, 0)`);
    const toCome = payStep(onPay ? HEADINGS.future : HEADINGS.levelFuture, total(after));
    const firstYear = payStep(HEADINGS.firstYear, total(after, 0));
    return {
      liability: table.step(HEADINGS.liability, fx`${pvfb} - ${level} * ${toCome}`),
      normalCost: table.step(HEADINGS.normalCost, fx`${level} * ${firstYear}`),
      normalCostOf: (name) =>
        fx`(${valueOf(awards, name)} + ${reachesToday} * ${valueOf(futureAwards, name)}) * if(${fromEntry}, ${firstYear} / ${fromEntry}, 0)`,
    };
  };
  const results = new Map(methods.map((method) => [method, funding(method)]));
  const sheet = (part: keyof typeof SHEETS, tables: Table[]): Sheet => ({
    name: SHEETS[part].name,
    about: [SHEETS[part].about],
    tables,
    notes: [],
    brief: part !== 'methods',
  });
  const sheets = [
    sheet('methods', [shared, ...[...results.values()].map(({ liability }) => liability.table)]),
    sheet('service', [service.table]),
    sheet(
      'benefits',
      [...awards, ...terminal].map(({ table }) => table),
    ),
  ];
  return { sheets, service, awards, reachesToday, methods: results };
}
