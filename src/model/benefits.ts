import { inEachLanguage, translated, untranslated, type Label } from '../language.js';
import type { Benefit } from '../basis/basis.js';
import { discountPoint } from '../basis/time.js';
import { fx, plus, Table, total, type Condition, type Node, type Step } from '../worksheet/graph.js';
import { addAmounts, addAnnuity, FACTOR_NOTE, type Annuity, type Paid } from './annuities.js';
import { areRivals, choose, type Offer } from './choice.js';
import { addPensionContributions, type Contributed } from './contributions.js';
import type { Service } from './exits.js';
import { COUNT, discount as discountAt } from './inputs.js';
import type { Flow, Given, Remark, Sheet } from './model.js';
import type { Pay } from './pay.js';
import { exitPension } from './pension-forms.js';
import { rulesOfTerms } from './pension-terms.js';
import { benefitStreams, exitsInWords, type Stream } from './streams.js';
import { COMMON, heading } from './terms.js';

const HEADINGS = {
  leaving: heading('rate', 'Chance of this exit', 'Prob. desta saída'),
  taking: heading('percent', 'Share who take it', 'Proporção que recebe'),
  entitled: heading('whole', 'Entitled', 'Tem direito'),
  chosen: heading('percent', 'Share for whom it is best', 'Proporção para quem é o melhor'),
  familyWeight: heading('rate', 'Weight of the family', 'Peso da família'),
  probability: heading('rate', 'Probability', 'Probabilidade', 'probability'),
  discount: heading('rate', 'Discount', 'Desconto', 'discount'),
};

const WORDS = {
  benefit: translated('Benefit', 'Benefício'),
  'lump-sum': translated('A lump sum.', 'Pagamento único.'),
  pension: translated('A pension to the member.', 'Renda ao participante.'),
  'survivor-pension': translated("A pension to the member's family.", 'Pensão à família do participante.'),
  terminal: translated(
    "It is funded when it starts: its only cost is the present value of year 0's exits.",
    'É financiado por repartição de capitais de cobertura: o seu único custo é o valor atual das saídas do ano 0.',
  ),
  inParts: translated(
    'Present value = probability × value when awarded × discount. That value is the sum of each amount × its annuity factor.',
    'Valor atual = probabilidade × valor na concessão × desconto. Esse valor é a soma de cada valor × o seu fator de anuidade.',
  ),
  when: translated('Only when', 'Somente quando'),
  share: translated('Share of leavers who take it', 'Proporção dos que optam por ele'),
  ofLumpSum: translated(
    'Present value = probability × amount × discount.',
    'Valor atual = probabilidade × valor × desconto.',
  ),
  ofPension: translated(
    'Present value = probability × amount × annuity factor × discount. The annuity factor is the value at the exit of 1 roster unit, with any waiting time and reversion.',
    'Valor atual = probabilidade × valor × fator de anuidade × desconto. O fator de anuidade é o valor, na saída, de um benefício igual a 1, com o diferimento e a reversão que houver.',
  ),
};

/** One benefit, for an exit in each year of a service table. */
export interface Award extends ReturnType<Pay['addTo']> {
  stream: Stream;
  table: Table;
  /** The chance of the exit, times the share of leavers who take the benefit. */
  probability: Step;
  /** The plan's `share`, or 1. */
  share: Node;
  amount: Step;
  /** None for a lump sum. */
  annuity?: Annuity;
  discount: Step;
  /** The present value of one unit of `amount`, were it sure to fall due. None unless all is in proportion to that. */
  unitValue?: Node;
  paid: Paid;
  presentValue: Step;
  contributions: Contributed[];
  /** The same benefit on another amount, in a table that has the same rows. */
  on(table: Table, amount: Node, group: Label): Paid;
  offer?: Offer;
}

/** A table for each way in which a benefit falls due. */
export function benefitTables(
  given: Given,
  pay: Pay,
  service: Service,
): { funded: Award[]; terminal: Award[]; offers: Offer[] } {
  const isTerminal = ({ benefit }: Stream): boolean => benefit.financing === 'terminal';
  // A terminal benefit has no past, but as a rival to others.
  const streams = benefitStreams(given.basis).filter(
    (stream) => service.span.first === 0 || !isTerminal(stream) || stream.benefit.choice !== undefined,
  );
  const awards = streams.map((stream) => {
    const rivals = streams.filter((other) => areRivals(stream, other)).map(({ benefit }) => benefit);
    return benefitTable(given, stream, pay, service, rivals);
  });
  const offers = awards.flatMap(({ offer }) => offer ?? []);
  choose(offers);
  return {
    offers,
    funded: awards.filter(({ stream }) => !isTerminal(stream)),
    terminal: awards.filter(({ stream }) => isTerminal(stream)),
  };
}

/** The present value of some awards, or of those of one benefit. */
export function valueOf(awards: Award[], name?: string): Node {
  const wanted = awards.filter(({ stream }) => stream.benefit.name === (name ?? stream.benefit.name));
  return plus(wanted.map(({ presentValue }) => total(presentValue)));
}

function benefitTable(given: Given, stream: Stream, pay: Pay, service: Service, rivals: Benefit[]): Award {
  const { basis } = given;
  const { benefit, fraction } = stream;
  const { span } = service;
  const isPast = span.first !== 0;
  const table = Object.assign(new Table(span), { title: titleOf(stream) });
  const clock = pay.addTo(table, fraction, isPast ? span.running : undefined, given.factors);
  const { view, time } = clock;
  const when = benefit.when && view.formula(benefit.when, 'condition');
  const share = benefit.share && view.formula(benefit.share, 'probability');
  const earned = view.formula(benefit.amount, 'amount');

  const [within, chance] =
    stream.moment === 'start'
      ? [span.running, fx`${span.state} * ${service.retireAtStart}`]
      : [
          service.whileWorking,
          fx`${service.working} * ${plus(stream.causes.map((cause) => service.dependent[cause]))}`,
        ];
  const isForAll = when === undefined && share === undefined && rivals.length === 0;
  const leaving = table.step(isForAll ? HEADINGS.probability : HEADINGS.leaving, chance);
  const leaves: Condition = { test: leaving, within };
  const ifEntitled = (value: Node): Node => (when === undefined ? value : fx`if(${when}, ${value}, 0)`);
  const addProbability = (taken: Node, among: Condition): Condition => {
    const taking = table.step(HEADINGS.taking, taken, { when: among });
    return { test: table.step(HEADINGS.probability, fx`${leaving} * ${taking}`), within: among };
  };

  // In a choice the amount decides who takes the benefit, so it is needed for all who are entitled.
  const entitled = rivals.length > 0 ? table.step(HEADINGS.entitled, ifEntitled(1), { when: leaves }) : undefined;
  const offered = entitled
    ? { test: entitled, within: leaves }
    : isForAll
      ? leaves
      : addProbability(ifEntitled(share ?? 1), leaves);
  const amount = table.step(COMMON.amount, earned, { when: offered });
  const goesByFamily = benefit.form === 'pension' && rivals.some(({ form }) => form === 'survivor-pension');
  const familyWeight = goesByFamily ? table.step(HEADINGS.familyWeight, 0, { when: offered }) : undefined;
  const setting = { table, view, when: offered, name: benefit.name };
  const annuity =
    benefit.form === 'lump-sum'
      ? undefined
      : addAnnuity(given.prices, table, exitPension(basis, setting, stream, time), familyWeight);
  const point = annuity ? fraction : discountPoint(basis, fraction);
  const on = (into: Table, value: Node, group?: Label): Paid =>
    annuity
      ? addAmounts(annuity, into, value, offered, group)
      : lumpSum(into, value, point, shareOfDeaths(stream, service));
  const paid = on(table, amount);
  const discount = table.step(
    HEADINGS.discount,
    discountAt(basis, point === fraction ? time : fx`${clock.t} + ${point}`),
  );

  const chosen = entitled && table.step(HEADINGS.chosen, 0, { when: offered });
  table.when = chosen ? addProbability(fx`if(${chosen}, ${chosen} * ${share ?? 1}, 0)`, offered) : offered;
  const probability = table.when.test as Step;
  const isCharged = annuity && !isPast && benefit.financing !== 'terminal';
  const levied = { account: 'benefit', name: benefit.name } as const;
  const unit = annuity ? annuity.factor && fx`${annuity.terms.revalued} * ${annuity.factor}` : 1;
  const unitValue = unit && fx`${unit} * ${discount}`;
  const presentValue = table.step(
    COMMON.presentValue,
    unitValue ? fx`${probability} * ${amount} * ${unitValue}` : fx`${probability} * ${paid.worth} * ${discount}`,
  );
  return {
    ...{ ...clock, stream, table, probability, amount, annuity, discount, unitValue, paid, presentValue, on },
    share: share ?? 1,
    contributions: isCharged
      ? addPensionContributions(basis, table, annuity, paid, levied, { probability, discount })
      : [],
    offer: entitled && chosen && { stream, entitled, amount, annuity, paid, discount, chosen, familyWeight },
  };
}

/** Of a stream's exits. */
function shareOfDeaths({ causes }: Stream, { dependent }: Service): Node {
  if (!causes.includes('death') || causes.length === 1) return Number(causes.includes('death'));
  return fx`${dependent.death} / ${plus(causes.map((cause) => dependent[cause]))}`;
}

function lumpSum(table: Table, amount: Node, fraction: number, deaths: Node): Paid {
  const shares = { member: deaths === 1 ? 0 : deaths === 0 ? 1 : fx`1 - ${deaths}`, survivor: deaths };
  return {
    amounts: [amount],
    worth: amount,
    flows: (account, name, chance = 1) =>
      (['member', 'survivor'] as const).flatMap((payee): Flow | [] => {
        const value = fx`${COUNT} * (${chance} * ${amount}) * ${shares[payee]}`;
        return value === 0 ? [] : { form: 'lump-sum', account, name, fraction, payee, table, when: table.when, value };
      }),
  };
}

export function benefitSheet({ stream: { benefit }, table, annuity, contributions }: Award, index: number): Sheet {
  const rules = (['when', 'share'] as const).flatMap((key): Remark[] =>
    benefit[key] ? [{ label: WORDS[key], rule: benefit[key] }] : [],
  );
  return {
    name: untranslated(`${index + 1} ${benefit.name}`),
    title: table.title,
    about: [WORDS[benefit.form], { label: COMMON.amount.label, rule: benefit.amount }, ...rules],
    tables: [table],
    notes: [
      ...(annuity ? [annuity.factor ? WORDS.ofPension : WORDS.inParts, FACTOR_NOTE] : [WORDS.ofLumpSum]),
      ...(benefit.financing === 'terminal' ? [WORDS.terminal] : []),
      ...rulesOfTerms(benefit),
      ...contributions.map(({ rule }) => rule),
    ],
  };
}

function titleOf(stream: Stream): Table['title'] {
  return inEachLanguage(
    (language) => `${WORDS.benefit[language]}: ${stream.benefit.name} (${exitsInWords(stream, language)})`,
  );
}
