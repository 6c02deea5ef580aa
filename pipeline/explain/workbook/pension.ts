import type { Person } from '../../../src/benefits/pension.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import type { Format } from '../../reports/workbook/types.js';
import type { Step, Steps } from '../live/blocks.js';
import { fx, plus, times, type Term } from '../live/term.js';
import { contributionsOn } from '../trace.js';
import { WORDS } from '../words.js';
import type { Annuities } from './annuities.js';
import type { Life } from './lives.js';
import type { Model } from './model.js';
import { Translator } from './translate.js';
import { SHEETS } from './words.js';

/** A pension that is awarded at time t + `fraction`, in each row t. */
export interface Award {
  recipient: Person;
  /** That the recipient exists. */
  chance: Term;
  fraction: number;
  /** For a pension that waits for an age: that age as an input and as it is now, and the time and age of the award. */
  waiting?: { input: Term; startAge: number; time: (row: number) => Term; age: (row: number) => Term };
  spouse?: { person: Person; chance: Term; reversion: Term };
}

/** Values at the time of the award, of one roster unit. */
export interface Factors {
  own: Step;
  spouse?: { factor: Step; reversion: Term };
  whole: Step;
}

export function addFactors(model: Model, steps: Steps, annuities: Annuities, award: Award): Factors {
  const { language, inputs } = model;
  const words = SHEETS[language].pension;
  const group = steps.rows.length > 1 ? WORDS[language].annuityFactor : undefined;
  const add = (heading: string, content: (row: number) => Term, format: Format = 'factor'): Step =>
    steps.add({ heading, format, group }, content);
  const recipient = annuities.lives.of(award.recipient);
  const { annuity, deferral } = addWaiting(model, add, annuities, award);
  const factor = (row: number, chance: Term, value: Step): Term =>
    times([inputs.units(), ...deferral(row), chance, value.at(row)]);

  const single = add(words.annuity, (row) => annuity([recipient], row));
  if (!award.spouse) {
    const own = add(words.factor, (row) => factor(row, award.chance, single));
    return { own, whole: own };
  }
  const { person, chance, reversion } = award.spouse;
  const partner = annuities.lives.of(person);
  const afterwards = add(
    words.reversionary,
    (row) => fx`${annuity([partner], row)} - ${annuity([recipient, partner], row)}`,
  );
  const own = add(words.ownFactor, (row) => factor(row, award.chance, single));
  const spouse = add(words.spouseFactor, (row) => factor(row, chance, afterwards));
  const whole = add(words.wholeFactor, (row) => fx`${own.at(row)} + ${reversion} * ${spouse.at(row)}`);
  return { own, spouse: { factor: spouse, reversion }, whole };
}

/** Where each row finds its annuities, and what carries them back from the pension's start to the award. */
function addWaiting(
  { language, inputs }: Model,
  add: (heading: string, content: (row: number) => Term, format?: Format) => Step,
  annuities: Annuities,
  { recipient, fraction, waiting }: Award,
): { annuity: (lives: Life[], row: number) => Term; deferral: (row: number) => Term[] } {
  const atOnce = annuities.startingLike(fraction);
  const onAward = (lives: Life[], row: number): Term => atOnce.on(lives).at(row + Math.floor(fraction));
  if (!waiting) return { annuity: onAward, deferral: () => [] };

  const words = SHEETS[language].pension;
  const { input, startAge, time, age } = waiting;
  const later = annuities.startingLike(startAge);
  const { survivors } = annuities.lives.of(recipient);
  const waits = (row: number): Term => fx`${input} > ${age(row)}`;
  const start = add(SHEETS[language].start, (row) => fx`${time(row)} + MAX(0, ${input} - ${age(row)})`, 'number');
  const survival = add(
    words.survival,
    (row) => fx`IF(${waits(row)}, ${survivors(start.at(row))} / ${survivors(time(row))}, 1)`,
  );
  const discount = add(
    words.discount,
    (row) => fx`${inputs.discount(start.at(row))} / ${time(row) === 0 ? 1 : inputs.discount(time(row))}`,
  );
  return {
    annuity: (lives, row) => {
      const deferred = later.lookUp(lives, start.at(row));
      return later === atOnce ? deferred : fx`IF(${waits(row)}, ${deferred}, ${onAward(lives, row)})`;
    },
    deferral: (row) => [survival.at(row), discount.at(row)],
  };
}

/**
 * The present value of each contribution on a pension of `amount`, by name.
 * @param weights What takes a value at the award to a present value.
 */
export function addPensionContributions(
  model: Model,
  steps: Steps,
  { own, spouse }: Factors,
  amount: (row: number) => Term,
  weights: (row: number) => Term[],
): Map<string, Term> {
  const { basis, language, member } = model;
  const words = WORDS[language];
  const parts = [
    { heading: words.onOwn, factor: own, benefit: amount },
    ...(spouse
      ? [
          {
            heading: words.onSpouse,
            factor: spouse.factor,
            benefit: (row: number) => fx`${spouse.reversion} * ${amount(row)}`,
          },
        ]
      : []),
  ];
  return new Map(
    contributionsOn(basis, 'pension').map(({ name, amount: formula }) => {
      const group = words.contribution(name);
      const paid = parts.map(({ heading, benefit }) => {
        const inUse = (row: number): Term => fx`${benefit(row)} > 0`;
        const translator = new Translator(model, steps, { sex: member.sex, variables: { benefit }, inUse, group });
        return steps.add(
          { heading, format: 'money', group },
          (row) => fx`IF(${inUse(row)}, ${translator.formula(formula, row)}, 0)`,
        );
      });
      const value = steps.add({ heading: TERMS[language].presentValue, format: 'money', group }, (row) =>
        times([...weights(row), plus(parts.map(({ factor }, part) => fx`${paid[part].at(row)} * ${factor.at(row)}`))]),
      );
      return [name, value.total()];
    }),
  );
}
