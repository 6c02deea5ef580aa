import { translated } from '../language.js';
import { memberMethods, type MemberMethod } from '../basis/basis.js';
import { plus, total, type Node } from '../worksheet/graph.js';
import { benefitSheet, benefitTable, type Award } from './benefits.js';
import { addPayContributions, type Contributed } from './contributions.js';
import { entryAge, type EntryAge } from './entry-age.js';
import { yearsInService, type Service } from './exits.js';
import { figures } from './figures.js';
import { type Funding } from '../basis/results.js';
import type { Given, Model } from './model.js';
import { Pay } from './pay.js';
import { addPayroll, exitFlows, type Payroll } from './payroll.js';
import { benefitStreams } from './streams.js';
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
  awards: Award[];
  unitCredits: Map<MemberMethod, UnitCredit>;
  entryAge?: EntryAge;
}

export function career(given: Given): Career {
  const { basis } = given;
  const pay = new Pay(basis);
  const service = yearsInService(basis, pay);
  const payroll = addPayroll(basis, service);
  const onPay = addPayContributions(basis, service, payroll);
  const awards = benefitStreams(basis).map((stream) => benefitTable(given, stream, pay, service));
  const contributions = [...onPay, ...awards.flatMap((award) => award.contributions)];
  const valueOf = (chosen: Award[]): Node => plus(chosen.map(({ presentValue }) => total(presentValue)));

  const methods = memberMethods(basis);
  const unitCredits = new Map<MemberMethod, UnitCredit>();
  for (const method of ['puc', 'tuc'] as const)
    if (methods.includes(method)) unitCredits.set(method, unitCredit(basis, method, pay, awards));
  const fromEntry = methods.filter((method) => !unitCredits.has(method));
  const entry = fromEntry.length > 0 ? entryAge(given, fromEntry, pay, payroll, valueOf(awards)) : undefined;

  const credits = [...unitCredits.values()];
  return {
    ...{ pay, service, payroll, onPay, awards, unitCredits, entryAge: entry },
    figures: figures(basis, {
      pvfb: valueOf(awards),
      benefit: (name) => valueOf(awards.filter(({ stream }) => stream.benefit.name === name)),
      salaries: total(payroll.value),
      contribution: (name) =>
        plus(contributions.filter((paid) => paid.name === name).map(({ presentValue }) => total(presentValue))),
      funding: (method) => (unitCredits.get(method) ?? entry?.methods.get(method)) as Funding<Node>,
    }),
    flows: [
      ...payroll.flows('salaries', '', service.salary),
      ...exitFlows(service),
      ...awards.map((award) => award.flow('benefit')),
      ...[...contributions, ...credits.flatMap((method) => method.credits)].flatMap(({ flows }) => flows),
    ],
    carried: { amount: pay.salary },
    sheets: [
      pay.sheet,
      { ...SERVICE_SHEET, tables: [service.table], notes: [...service.notes, ...onPay.map(({ rule }) => rule)] },
      ...awards.map(benefitSheet),
      ...credits.map(({ sheet }) => sheet),
      ...(entry?.sheets ?? []),
    ].filter(({ tables }) => tables.length > 0),
  };
}
