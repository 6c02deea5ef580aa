import { inEachLanguage, translated, untranslated } from '../language.js';
import type { Basis } from '../basis/basis.js';
import { fx, plus, Table, times, type Node, type Step } from '../worksheet/graph.js';
import type { Annuity, Paid } from './annuities.js';
import type { Sheet } from './model.js';
import { addClock } from './pay.js';
import { exitsInWords, type Stream } from './streams.js';
import { heading, under } from './terms.js';

const HEADINGS = {
  value: heading('money', 'PV if chosen', 'VA se escolhido'),
  withFamily: heading('money', 'PV if chosen, with a family', 'VA se escolhido, com família'),
  alone: heading('money', 'PV if chosen, with no family', 'VA se escolhido, sem família'),
  winsWithFamily: heading('whole', 'Best with a family', 'Melhor com família'),
  winsAlone: heading('whole', 'Best with no family', 'Melhor sem família'),
};

const WORDS = {
  name: translated('Choices', 'Escolhas'),
  choice: translated('Choice', 'Escolha'),
  about: translated(
    'Of the benefits to which a leaver is entitled, only the one with the greatest present value is paid: the first, on a tie.',
    'Dos benefícios a que tem direito, quem sai recebe só o de maior valor atual; em caso de empate, o primeiro.',
  ),
  values: translated(
    'Each present value is at time 0, for someone who is sure to leave then, before any share or contribution.',
    'Cada valor atual é no momento 0, para quem com certeza sai naquele momento, antes de qualquer proporção ou contribuição.',
  ),
  apart: translated(
    "Against a survivor's pension, those with a family and those without choose apart. That pension is for the first alone.",
    'Diante de uma pensão por morte, quem tem família e quem não tem escolhem em separado. Essa pensão é só para os primeiros.',
  ),
};

/** One of the benefits among which a leaver gets the most valuable. `choose` gives its two open steps their formulas. */
export interface Offer {
  stream: Stream;
  /** 1 where there is such an exit, and the benefit's `when` holds. */
  entitled: Step;
  amount: Step;
  annuity?: Annuity;
  paid: Paid;
  discount: Step;
  /** The share of the leavers for whom it is the best. */
  chosen: Step;
  /** For a pension that has a survivor's pension among its rivals: the same for those with a family, over `chosen`. */
  familyWeight?: Step;
  /** Where leavers choose apart: the chance of a family, and whether it is the best with one and with none. */
  byFamily?: [married: Node, withFamily: Node, alone: Node];
  /** What is compared: its present value, or that to a leaver with a family and to one without. */
  values?: Node[];
}

/** Whether two streams are offered to the same leavers. Those of a choice have one cause each. */
export function areRivals({ benefit, moment, causes }: Stream, other: Stream): boolean {
  const { choice } = benefit;
  return (
    choice !== undefined && choice === other.benefit.choice && moment === other.moment && causes[0] === other.causes[0]
  );
}

/** The offers that are made to the same leavers. */
export function choicesAmong(offers: Offer[]): Offer[][] {
  const choices = offers.map(({ stream }) => offers.filter((other) => areRivals(stream, other.stream)));
  return choices.filter(([first], index) => first === offers[index]);
}

export function choose(offers: Offer[]): void {
  choicesAmong(offers).forEach(decide);
}

/** Rivals side by side, for a reader. No figure comes from it. */
export function choiceSheet(basis: Basis, offers: Offer[]): Sheet {
  const choices = choicesAmong(offers).filter(({ length }) => length > 1);
  const tables = choices.map((rivals) => {
    const [{ stream, entitled }] = rivals;
    const table = new Table(entitled.table.rows);
    table.title = inEachLanguage(
      (language) => `${WORDS.choice[language]}: ${stream.benefit.choice} (${exitsInWords(stream, language)})`,
    );
    table.when = { test: plus(rivals.map((offer) => offer.entitled)) };
    addClock(basis, table, stream.fraction);
    for (const offer of rivals) {
      const steps = new Set([offer.entitled, offer.amount, ...(offer.values ?? []), offer.chosen]);
      for (const step of [...steps].filter((node): node is Step => node !== 0))
        table.step(under(untranslated(offer.stream.benefit.name), step.heading), step);
    }
    return table;
  });
  const isApart = choices.flat().some(({ values = [] }) => values.length > 1);
  return { name: WORDS.name, about: [WORDS.about], tables, notes: [WORDS.values, ...(isApart ? [WORDS.apart] : [])] };
}

function decide(rivals: Offer[]): void {
  const forSurvivors = rivals.filter(({ stream }) => stream.benefit.form === 'survivor-pension');
  if (forSurvivors.length === 0) {
    const values = rivals.map((offer) => addBefore(offer, HEADINGS.value, fx`${offer.paid.worth} * ${offer.discount}`));
    return rivals.forEach((offer, index) => {
      offer.values = [values[index]];
      offer.chosen.body = wins(rivals, values, index);
    });
  }

  // A survivor's pension is worth nothing to a leaver with no family, so each kind of leaver chooses apart.
  const isApart = plus(forSurvivors.map(({ entitled }) => entitled));
  const values = rivals.map((offer) => valuesApart(offer, isApart));
  const [withFamily, alone] = [0, 1].map((kind) => values.map((pair) => pair[kind]));
  const chances = forSurvivors.map(({ annuity, entitled }) => fx`${entitled} * ${annuity?.family?.chance ?? 0}`);
  const married = chances.reduce((one, other) => fx`max(${one}, ${other})`);
  rivals.forEach((offer, index) => {
    const { chosen, familyWeight } = offer;
    offer.values = values[index];
    // Its own value has the chance of a family in it.
    if (forSurvivors.includes(offer)) return void (chosen.body = wins(rivals, withFamily, index));
    const yes = addBefore(offer, HEADINGS.winsWithFamily, wins(rivals, withFamily, index));
    const no = addBefore(offer, HEADINGS.winsAlone, wins(rivals, alone, index));
    chosen.body = fx`${no} + ${married} * (${yes} - ${no})`;
    offer.byFamily = [married, yes, no];
    if (familyWeight) familyWeight.body = fx`if(${chosen}, ${yes} / ${chosen}, 0)`;
  });
}

/** To a leaver who has the family, and to one who has not. */
function valuesApart(offer: Offer, isApart: Node): Node[] {
  const { annuity, paid, discount, stream } = offer;
  if (!annuity?.family) return new Array(2).fill(addBefore(offer, HEADINGS.value, fx`${paid.worth} * ${discount}`));
  const { parts, factors, family } = annuity;
  const [toFamily, own] = [true, false].map((wanted) =>
    plus(
      parts.map(({ of }, part) => ((of === 'family') === wanted ? fx`${paid.amounts[part]} * ${factors[part]}` : 0)),
    ),
  );
  const ifSure = fx`if(${family.chance}, ${toFamily} / ${family.chance}, 0)`;
  const value = (title: 'withFamily' | 'alone', part: Node): Node =>
    addBefore(offer, HEADINGS[title], fx`(${own} + ${part}) * ${discount}`);
  if (stream.benefit.form === 'survivor-pension') return [value('withFamily', ifSure), 0];
  return [
    value('withFamily', fx`if(${isApart}, ${ifSure}, ${toFamily})`),
    value('alone', fx`if(${isApart}, 0, ${toFamily})`),
  ];
}

/** 1 if no rival that is on offer is worth more. Of two that are worth the same, the first wins. */
function wins(rivals: Offer[], values: Node[], own: number): Node {
  const against = rivals.map(({ entitled }, other) => {
    if (other === own) return 1;
    const isBetter = other < own ? fx`${values[own]} > ${values[other]}` : fx`${values[other]} <= ${values[own]}`;
    return fx`if(${entitled}, ${isBetter}, 1)`;
  });
  return times(against);
}

/** A column that leads to `chosen`. */
function addBefore({ chosen }: Offer, title: Step['heading'], body: Node): Step {
  const { steps } = chosen.table;
  const step = chosen.table.step(title, body, { when: chosen.when });
  steps.splice(steps.indexOf(chosen), 0, steps.pop() as Step);
  return step;
}
