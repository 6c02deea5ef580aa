import { exitPension, type Person } from '../../../src/benefits/pension.js';
import type { Stream } from '../../../src/benefits/streams.js';
import { PLAN } from '../../reports/valuation/words/plan.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { Grid, type Series } from '../live/blocks.js';
import { fx, plus, times, type Term } from '../live/term.js';
import { WORDS } from '../words.js';
import type { Annuities } from './annuities.js';
import type { Model } from './model.js';
import { addClock, type Clock, type Pay } from './pay.js';
import { addFactors, addPensionContributions, type Award } from './pension.js';
import type { Service } from './service.js';
import { Translator } from './translate.js';
import { SHEETS } from './words.js';

/** One benefit, for an exit in each year of a service table. */
export interface Exits {
  stream: Stream;
  grid: Grid;
  probability: Series;
  /** What turns an amount into its present value. */
  weights(t: number): Term[];
  presentValue: Series;
  contributions: Map<string, Term>;
}

/** Who may be paid under a benefit: the spouse too where there is no reversion, since the reader may add one. */
export function recipientsOf({ basis, trace }: Model, { benefit, causes }: Stream): Person[] {
  const forms = {
    'lump-sum': [],
    'survivor-pension': ['survivor-pension'],
    pension: ['pension', 'survivor-pension'],
  } as const;
  return forms[benefit.form].map((form) => exitPension(basis, { ...benefit, form }, causes[0], trace, 0).recipient);
}

export function exitTable(model: Model, stream: Stream, pay: Pay, service: Service, annuities: Annuities): Exits {
  const { language, inputs } = model;
  const [words, sheet] = [WORDS[language], SHEETS[language].benefit];
  const { benefit, fraction } = stream;
  const { when, share } = benefit;
  const isPast = service.grid.rows[0] < 0;
  const grid = new Grid(service.grid.rows, fraction === 0 ? 2 : 3);
  const clock = addClock(model, grid, pay.service, fraction);
  const salary = grid.add({ heading: words.salary, format: 'money' }, (t) => pay.salary.at(t));
  const translator = new Translator(model, grid, {
    ...clock.view((t) => salary.at(t)),
    finalAverage: (years, t) => pay.average(years, clock.time.at(t), salary.at(t)),
    inUse: isPast ? (t) => fx`${service.inService.at(t)} > 0` : undefined,
    group: words.named,
  }).prepare([share ?? [], benefit.amount].flat());
  if (when) translator.condition(when, grid.rows[0]);

  const leaving = (t: number): Term =>
    stream.moment === 'start'
      ? fx`${service.inService.at(t)} * ${service.retireAtStart.at(t)}`
      : fx`${service.working.at(t)} * ${plus(stream.causes.map((cause) => (service.dependent.get(cause) as Series).at(t)))}`;
  const leaves = grid.add({ heading: when || share ? sheet.leaving : words.probability, format: 'rate' }, leaving);
  const taking = (t: number): Term => {
    const part = share ? translator.formula(share, t) : 1;
    return fx`IF(${leaves.at(t)} == 0, 0, ${when ? fx`IF(${translator.condition(when, t)}, ${part}, 0)` : part})`;
  };
  const takes = (when || share) && grid.add({ heading: sheet.taking, format: 'percent' }, taking);
  const probability = takes
    ? grid.add({ heading: words.probability, format: 'rate' }, (t) => fx`${leaves.at(t)} * ${takes.at(t)}`)
    : leaves;
  const amount = grid.add(
    { heading: words.amount, format: 'money' },
    (t) => fx`IF(${probability.at(t)} == 0, 0, ${translator.formula(benefit.amount, t)})`,
  );

  const factors =
    benefit.form === 'lump-sum' ? undefined : addFactors(model, grid, annuities, awardOf(model, stream, clock));
  const discount = grid.add({ heading: words.discount, format: 'rate' }, (t) => inputs.discount(clock.time.at(t)));
  const weights = (t: number): Term[] => [probability.at(t), factors?.whole.at(t) ?? 1, discount.at(t)];
  const presentValue = grid.add({ heading: TERMS[language].presentValue, format: 'money' }, (t) =>
    times([amount.at(t), ...weights(t)]),
  );
  const contributions =
    factors && !isPast
      ? addPensionContributions(
          model,
          grid,
          factors,
          (t) => amount.at(t),
          (t) => [probability.at(t), discount.at(t)],
        )
      : new Map();
  return { stream, grid, probability, weights, presentValue, contributions };
}

function awardOf(model: Model, stream: Stream, clock: Clock): Award {
  const { language, inputs } = model;
  const { benefit, fraction } = stream;
  const [recipient, spouse] = recipientsOf(model, stream);
  if (!spouse) return { recipient, chance: inputs.married(), fraction };

  const plan = PLAN[language];
  const label = (text: string): string => `${benefit.name}: ${text.toLowerCase()}`;
  const reversion = inputs.cell('plan', { label: label(plan.reversion), format: 'percent' }, benefit.reversion);
  const { startAge } = benefit;
  return {
    recipient,
    chance: 1,
    fraction,
    spouse: { person: spouse, chance: inputs.married(), reversion },
    waiting:
      startAge === undefined
        ? undefined
        : {
            input: inputs.age('plan', label(plan.startAge), startAge),
            startAge,
            time: (t) => clock.time.at(t),
            age: (t) => clock.age.at(t),
          },
  };
}
