import { inEachLanguage, translated, untranslated } from '../language.js';
import { fx, plus, Table, type Condition, type Node, type Step } from '../worksheet/graph.js';
import { addAnnuity, FACTOR_NOTE, type Annuity } from './annuities.js';
import { addPensionContributions, type Contributed } from './contributions.js';
import type { Service } from './exits.js';
import { COUNT, discount as discountAt } from './inputs.js';
import type { Account, Flow, Given, Remark, Sheet } from './model.js';
import type { Pay } from './pay.js';
import { exitPension } from './pension-forms.js';
import type { Stream } from './streams.js';
import { ACTUARIAL_TERMS, COMMON, heading } from './terms.js';

const HEADINGS = {
  leaving: heading('rate', 'Chance of this exit', 'Prob. desta saída'),
  taking: heading('percent', 'Share who take it', 'Proporção que recebe'),
  probability: heading('rate', 'Probability', 'Probabilidade', 'probability'),
  discount: heading('rate', 'Discount', 'Desconto', 'discount'),
};

const WORDS = {
  benefit: translated('Benefit', 'Benefício'),
  atStart: translated('retirement at the start of the year', 'aposentadoria no início do ano'),
  'lump-sum': translated('A lump sum.', 'Pagamento único.'),
  pension: translated("A pension for the member's life.", 'Renda vitalícia ao participante.'),
  'survivor-pension': translated("A pension for the spouse's life.", 'Pensão vitalícia ao cônjuge.'),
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
  amount: Step;
  /** None for a lump sum. */
  annuity?: Annuity;
  discount: Step;
  /** The present value of one unit of `amount`, were it sure to fall due. */
  unitValue: Node;
  presentValue: Step;
  contributions: Contributed[];
  /** The fund's cash flow of some `part` of the benefit. */
  flow(account: Account, part?: Node): Flow;
}

export function benefitTable(given: Given, stream: Stream, pay: Pay, service: Service): Award {
  const { basis } = given;
  const { benefit, fraction } = stream;
  const { span } = service;
  const isPast = span.first !== 0;
  const table = Object.assign(new Table(span), { title: titleOf(stream) });
  const clock = pay.addTo(table, fraction, isPast ? span.running : undefined);
  const when = benefit.when && clock.view.formula(benefit.when, 'condition');
  const share = benefit.share && clock.view.formula(benefit.share, 'probability');
  const earned = clock.view.formula(benefit.amount, 'amount');

  const [within, chance] =
    stream.moment === 'start'
      ? [span.running, fx`${span.state} * ${service.retireAtStart}`]
      : [
          service.whileWorking,
          fx`${service.working} * ${plus(stream.causes.map((cause) => service.dependent[cause]))}`,
        ];
  const isForAll = when === undefined && share === undefined;
  let probability = table.step(isForAll ? HEADINGS.probability : HEADINGS.leaving, chance);
  let due: Condition = { test: probability, within };
  if (!isForAll) {
    const taking = table.step(
      HEADINGS.taking,
      when === undefined ? (share as Node) : fx`if(${when}, ${share ?? 1}, 0)`,
      { when: due },
    );
    probability = table.step(HEADINGS.probability, fx`${probability} * ${taking}`);
    due = { test: probability, within: due };
  }
  table.when = due;

  const amount = table.step(COMMON.amount, earned, { when: due });
  const annuity =
    benefit.form === 'lump-sum' ? undefined : addAnnuity(given, table, exitPension(basis, table, stream, clock.time));
  const discount = table.step(HEADINGS.discount, discountAt(basis, clock.time));
  const [expected, unitValue] = [fx`${probability} * ${amount}`, fx`${annuity?.factor ?? 1} * ${discount}`];
  const presentValue = table.step(COMMON.presentValue, fx`${expected} * ${unitValue}`);
  const contributions =
    annuity && !isPast ? addPensionContributions(basis, table, annuity, { amount, probability, discount }) : [];
  const flow = (account: Account, part: Node = 1): Flow => {
    const { name } = benefit;
    const value = fx`${expected} * ${part}`;
    return (
      annuity?.flow(account, name, value) ?? {
        form: 'lump-sum',
        account,
        name,
        fraction,
        table,
        when: due,
        value: fx`${COUNT} * ${value}`,
      }
    );
  };
  return {
    ...clock,
    stream,
    table,
    probability,
    amount,
    annuity,
    discount,
    unitValue,
    presentValue,
    contributions,
    flow,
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
      ...(annuity ? [WORDS.ofPension, FACTOR_NOTE] : [WORDS.ofLumpSum]),
      ...contributions.map(({ rule }) => rule),
    ],
  };
}

function titleOf({ benefit, moment, causes }: Stream): Table['title'] {
  return inEachLanguage((language) => {
    const exits = causes.map((cause) => ACTUARIAL_TERMS[language].cause[cause].toLowerCase()).join(', ');
    return `${WORDS.benefit[language]}: ${benefit.name} (${moment === 'start' ? WORDS.atStart[language] : exits})`;
  });
}
