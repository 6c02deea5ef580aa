import { benefitStreams } from '../../../src/benefits/streams.js';
import { entryTime } from '../../../src/funding/methods.js';
import type { MemberMethod } from '../../../src/valuation/basis.js';
import { Career } from '../../../src/valuation/career.js';
import { memberMethods, methodColumn } from '../../../src/valuation/columns.js';
import { careerRates } from '../../../src/valuation/formulas.js';
import { ratesWithin } from '../../../src/valuation/rates.js';
import { heading, note } from '../../reports/valuation/parts.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { CellList, span } from '../live/blocks.js';
import { fx, plus, type Term } from '../live/term.js';
import { benefitRules, contributionRules, definitionsIn, streamTitle } from '../subject.js';
import { formulasOfStream } from '../trace.js';
import { WORDS } from '../words.js';
import { Annuities } from './annuities.js';
import { exitTable, recipientsOf, type Exits } from './exits.js';
import { Lives } from './lives.js';
import { entryAgeNormal, unitCredit, type Funded } from './methods.js';
import type { Calculation, LiveSheet, Model } from './model.js';
import { earliestAveraged, Pay } from './pay.js';
import { serviceNotes, serviceTable, type Service } from './service.js';
import { SHEETS } from './words.js';

/** The tables reach this many years further back than they need, so that the reader can raise the service. */
const SPARE_YEARS = 5;

/** What the tables of an active member are built on. */
interface Frame {
  pay: Pay;
  annuities: Annuities;
  finalAge: Term;
  /** The first year of the career from entry, and the last of any. */
  first: number;
  last: number;
}

/** An active member's pay, service table, benefits and funding methods. */
export function activeCalculation(model: Model): Calculation {
  const { basis, language } = model;
  const methods = memberMethods(basis);
  const entryMethods = methods.filter((method) => method.startsWith('ean'));
  const frame = frameOf(model, entryMethods.length > 0);
  const { pay, annuities } = frame;
  const { service, benefits } = tablesOver(model, frame, span(0, frame.last));

  const figures: Record<string, Term> = { pvfb: valueOf(benefits), pv_salaries: service.pvPay.total() };
  for (const benefit of basis.plan.benefits)
    figures[`pvfb_${benefit.name}`] = valueOf(benefits.filter(({ stream }) => stream.benefit === benefit));
  for (const { name } of basis.plan.contributions)
    figures[`pvfc_${name}`] = plus([service, ...benefits].map(({ contributions }) => contributions.get(name) ?? 0));
  const record = (method: MemberMethod, { liability, normalCost, blocks }: Funded): LiveSheet['blocks'] => {
    figures[methodColumn(method, 'liability')] = liability;
    figures[methodColumn(method, 'normal_cost')] = normalCost;
    return blocks;
  };

  const credits = (['puc', 'tuc'] as const)
    .filter((method) => methods.includes(method) && benefits.length > 0)
    .map((method) => ({
      name: SHEETS[language].methods[method],
      title: TERMS[language].method[method],
      about: WORDS[language][`${method}Note`],
      blocks: record(method, unitCredit(model, method, pay, benefits)),
    }));
  const entry =
    entryMethods.length > 0 ? entryAgeSheets(model, frame, service, figures.pvfb, entryMethods, record) : [];
  const serviceSheet = { ...SHEETS[language].service, blocks: [service.grid, ...serviceNotes(model).map(note)] };
  const benefitSheets = benefits.map((exits, index) => benefitSheet(model, exits, index));
  return {
    figures,
    sheets: [...pay.sheets(), serviceSheet, ...benefitSheets, ...credits, ...entry, ...annuities.sheets()],
  };
}

function frameOf(model: Model, fromEntry: boolean): Frame {
  const { basis, member, language, inputs } = model;
  const words = SHEETS[language].inputs;
  const career = new Career(basis, member);
  const { finalAge } = basis.decrements;
  const last = Math.max(0, finalAge - career.age);
  const entry = fromEntry ? entryTime(career) : 0;
  const first = fromEntry ? entry - SPARE_YEARS : 0;
  const averaged = earliestAveraged(career, entry, last);

  // A select table's rates are values, read at the member's completed years.
  const isSelect = careerRates(basis).some((rate) =>
    ratesWithin(rate, member.sex).some((part) => part.kind === 'table' && part.table.shape === 'select'),
  );
  const least = isSelect ? Math.floor(member.service) : 0;
  const bound = Math.floor(member.service) + 1 + (isSelect ? 0 : SPARE_YEARS);
  const service = inputs.cell(
    'member',
    { label: WORDS[language].service, format: 'factor', note: words.between(least, bound) },
    member.service,
  );
  const lastAge = career.age + last;
  const final = inputs.cell('assumptions', { label: WORDS[language].finalAge, note: words.atMost(lastAge) }, finalAge);
  inputs.limits.push(fx`${service} >= ${least}`, fx`${service} < ${bound}`, fx`${final} <= ${lastAge}`);

  const people = benefitStreams(basis).flatMap((stream) => recipientsOf(model, stream));
  const starts = basis.plan.benefits.map(({ startAge = 0 }) => startAge - career.age);
  return {
    pay: new Pay(model, service, averaged === undefined ? first : averaged - SPARE_YEARS - 1, last + 1),
    annuities: new Annuities(model, new Lives(model, people, first, Math.max(last + 1, ...starts))),
    finalAge: final,
    first,
    last,
  };
}

function tablesOver(
  model: Model,
  frame: Frame,
  years: number[],
  entry?: Term,
): { service: Service; benefits: Exits[] } {
  const service = serviceTable(model, frame.pay, years, frame.finalAge, entry);
  const benefits = benefitStreams(model.basis).map((stream) =>
    exitTable(model, stream, frame.pay, service, frame.annuities),
  );
  return { service, benefits };
}

function valueOf(benefits: Exits[]): Term {
  return plus(benefits.map(({ presentValue }) => presentValue.total()));
}

function benefitSheet({ basis, language }: Model, { stream, grid, contributions }: Exits, index: number): LiveSheet {
  const words = WORDS[language];
  const notes = [
    ...definitionsIn(basis, formulasOfStream(stream)),
    ...(stream.benefit.form === 'lump-sum' ? [words.lumpSumNote] : [words.exitNote, SHEETS[language].pension.note]),
    ...(contributions.size > 0 ? contributionRules(basis, 'pension', language) : []),
  ];
  return {
    name: `${index + 1} ${stream.benefit.name}`,
    title: streamTitle(stream, language),
    about: benefitRules(stream, language),
    blocks: [grid, ...notes.map(note)],
  };
}

function entryAgeSheets(
  model: Model,
  frame: Frame,
  future: Service,
  futureBenefits: Term,
  methods: MemberMethod[],
  record: (method: MemberMethod, funded: Funded) => LiveSheet['blocks'],
): LiveSheet[] {
  const { language } = model;
  const { entryAge: words, pastService, pastBenefits } = SHEETS[language];
  const list = new CellList();
  const entry = list.line({ label: words.entry, format: 'whole' }, fx`-INT(${frame.pay.service})`);
  const { service: past, benefits } = tablesOver(model, frame, span(frame.first, -1), entry);
  const career = {
    future,
    past,
    reachesToday: list.line(
      { label: words.reachesToday, format: 'rate' },
      fx`IF(${entry} == 0, 1, ${past.working.at(-1)} * ${past.staying.at(-1)})`,
    ),
    partYear:
      model.basis.methodVersion === 1
        ? 0
        : fx`(${frame.pay.service} + ${entry}) * ${model.inputs.units()} * ${model.inputs.discount(entry)}`,
    entrySalary: frame.pay.inYear(entry),
    pastBenefits: list.line({ label: words.pastBenefits, format: 'money' }, valueOf(benefits)),
    pvfb: list.line({ label: TERMS[language].pvfb, format: 'money' }, futureBenefits),
  };
  const tables = benefits.flatMap(({ stream, grid }) => [heading(streamTitle(stream, language)), grid]);
  return [
    { ...words, blocks: [list, ...methods.flatMap((method) => record(method, entryAgeNormal(model, method, career)))] },
    { ...pastService, blocks: [past.grid] },
    ...(tables.length > 0 ? [{ ...pastBenefits, blocks: tables }] : []),
  ];
}
