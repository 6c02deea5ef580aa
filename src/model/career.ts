import { translated } from '../language.js';
import { memberMethods, type MemberMethod } from '../basis/basis.js';
import { fx, plus, Table, total } from '../worksheet/graph.js';
import { benefitSheet, benefitTables, valueOf, type Award } from './benefits.js';
import { choiceSheet, type Offer } from './choice.js';
import { addPayContributions, contributionBaseFlows, type Contributed } from './contributions.js';
import { entryAge, type EntryAge } from './entry-age.js';
import { yearsInService, type Service } from './exits.js';
import { figures } from './figures.js';
import { COUNT } from './inputs.js';
import type { Flow, Funded, Given, Model } from './model.js';
import { Pay } from './pay.js';
import { addPayroll, exitFlows, type Payroll } from './payroll.js';
import { unitCredit, type UnitCredit } from './unit-credit.js';

const SERVICE_SHEET = {
  name: translated('Service table', 'Tábua de serviço'),
  about: [
    translated(
      'The rates of exit, the chance of being in service, and the present value of pay and its contributions.',
      'As taxas de saída, a probabilidade de estar em atividade e o valor atual dos salários e das contribuições.',
    ),
  ],
};

/** The method for an active member. */
export interface Career extends Model {
  pay: Pay;
  service: Service;
  payroll: Payroll;
  onPay: Contributed[];
  /** The benefits that are funded in advance, and those that are funded when they start. */
  awards: Award[];
  terminal: Award[];
  /** Those of either kind that are in a choice, in the plan's order. */
  offers: Offer[];
  unitCredits: Map<MemberMethod, UnitCredit>;
  entryAge?: EntryAge;
}

export function career(given: Given): Career {
  const { basis } = given;
  const pay = new Pay(basis);
  const service = yearsInService(basis, pay);
  const payroll = addPayroll(basis, service);
  const baseFlows = contributionBaseFlows(basis, service, payroll);
  const onPay = addPayContributions(basis, service, payroll);
  const { funded: awards, terminal, offers } = benefitTables(given, pay, service);
  const contributions = [...onPay, ...awards.flatMap((award) => award.contributions)];

  const methods = memberMethods(basis);
  const unitCredits = new Map<MemberMethod, UnitCredit>();
  for (const method of ['puc', 'tuc'] as const)
    if (methods.includes(method)) unitCredits.set(method, unitCredit(basis, method, pay, awards));
  const fromEntry = methods.filter((method) => !unitCredits.has(method));
  const entry = fromEntry.length > 0 ? entryAge(given, fromEntry, pay, payroll, awards) : undefined;

  const credits = [...unitCredits.values()];
  const funding = (method: MemberMethod): Funded => (unitCredits.get(method) ?? entry?.methods.get(method)) as Funded;
  const normalCosts = methods.flatMap((method) =>
    basis.plan.benefits.map(({ name }): Flow => {
      const value = fx`${COUNT} * ${funding(method).normalCostOf(name)}`;
      return { form: 'normal-cost', method, name, table: new Table('one'), value };
    }),
  );
  const terminalCosts = terminal.map(({ stream, presentValue }): Flow => {
    const value = fx`${COUNT} * ${total(presentValue, 0)}`;
    return { form: 'terminal-cost', name: stream.benefit.name, table: new Table('one'), value };
  });
  return {
    ...{ pay, service, payroll, onPay, awards, terminal, offers, unitCredits, entryAge: entry },
    figures: figures(basis, {
      pvfb: valueOf(awards),
      benefit: (name) => valueOf(awards, name),
      salaries: total(payroll.value),
      contribution: (name) =>
        plus(contributions.filter((paid) => paid.name === name).map(({ presentValue }) => total(presentValue))),
      terminalCost: plus(terminal.map(({ presentValue }) => total(presentValue, 0))),
      funding,
    }),
    flows: [
      ...payroll.flows('salaries', '', service.salary),
      ...baseFlows,
      ...exitFlows(service),
      ...awards.flatMap(({ paid, stream, probability }) => paid.flows('benefit', stream.benefit.name, probability)),
      ...[...contributions, ...credits.flatMap((method) => method.credits)].flatMap(({ flows }) => flows),
      ...normalCosts,
      ...terminalCosts,
    ],
    carried: {
      amount: pay.salary,
      formulas: [...pay.accounts.ledgers].flatMap(([{ opening }, { balance }]) =>
        opening ? [[opening, balance]] : [],
      ),
    },
    sheets: [
      pay.sheet,
      pay.accounts.sheet(),
      { ...SERVICE_SHEET, tables: [service.table], notes: [...service.notes, ...onPay.map(({ rule }) => rule)] },
      ...[...awards, ...terminal].map(benefitSheet),
      choiceSheet(basis, offers),
      ...credits.map(({ sheet }) => sheet),
      ...(entry?.sheets ?? []),
    ].filter(({ tables }) => tables.length > 0),
  };
}
