import { yearlyUnits } from '../../../../src/model/inputs.js';
import type { LegSource } from '../../../../src/model/model.js';
import type { Person } from '../../../../src/pensions/legs.js';
import { partsOf, type Node } from '../../../../src/worksheet/graph.js';
import { fx, times, type Term } from '../live/term.js';
import { personAt } from '../subject.js';
import type { AnnuityTable } from './annuities.js';
import type { LiveTable } from './live-table.js';
import type { Life } from './lives.js';
import { SHEETS } from './words.js';

/** The value of one roster unit on a leg, when its pension is awarded: the spreadsheet's counterpart of `Prices`. */
export function legFactor({ pension, legs: [leg] }: LegSource, table: LiveTable, row: number): Term {
  const { book, evaluation } = table;
  const { inputs, annuities, subject } = book;
  const words = SHEETS[subject.language].pension;
  const chance = table.term(leg.chance, row);
  if (chance === 0) return 0;
  const lifeOf = (person: Person<Node>): Life => annuities.lives.of(personAt(person, evaluation));
  const [awarded, start] = [pension.awarded, pension.start].map((time) => (each: number) => table.term(time, each));
  const waits = (each: number): Term => fx`${start(each)} > ${awarded(each)}`;
  const mayWait = pension.start !== pension.awarded;

  const step = (key: unknown, heading: string, content: (each: number) => Term): Term =>
    table.extra(key, { heading, format: 'factor' }, content).at(row);
  const { survivors } = lifeOf(pension.holder);
  const discount = (time: Term): Term => (time === 0 ? 1 : inputs.discount(time));
  const deferral = !mayWait
    ? []
    : [
        step(
          pension,
          words.survival,
          (each) => fx`IF(${waits(each)}, ${survivors(start(each))} / ${survivors(awarded(each))}, 1)`,
        ),
        step(pension.legs, words.discount, (each) => fx`${discount(start(each))} / ${discount(awarded(each))}`),
      ];

  // A pension starts at once, or at an age whose fraction of a year the reader may not change.
  const fraction = evaluation.number(pension.awarded);
  const age = partsOf([pension.start]).find((part) => part.kind === 'input' && part.wholeYears);
  const [atOnce, later] = [fraction, age ? evaluation.number(age) : fraction].map((time) =>
    annuities.startingLike(time),
  );
  const indexation = table.term(leg.indexation, row);

  /** The payments from `years` after the start on. Those that need a death are one annuity less another. */
  const from = (years: Node, each: number, alive = leg.alive.map(lifeOf), dead = leg.dead.map(lifeOf)): Term => {
    if (dead.length > 0)
      return fx`${from(years, each, alive, dead.slice(1))} - ${from(years, each, [dead[0], ...alive], dead.slice(1))}`;
    const read = (annuity: AnnuityTable, isAtOnce: boolean): Term => {
      if (years !== 0) return annuity.deferred(alive, indexation, start(each), table.term(years, each));
      return isAtOnce
        ? annuity.on(alive, indexation).at(each + Math.floor(fraction))
        : annuity.lookUp(alive, indexation, start(each));
    };
    return later === atOnce
      ? read(later, !mayWait)
      : fx`IF(${waits(each)}, ${read(later, false)}, ${read(atOnce, true)})`;
  };
  const annuity = step(leg, leg.dead.length > 0 ? words.reversionary : words.annuity, (each) => from(leg.start, each));
  const after =
    table.term(leg.end, row) === Infinity ? 0 : step(leg.alive, words.afterEnd, (each) => from(leg.end, each));
  return times([table.term(yearlyUnits(subject.basis), row), ...deferral, chance, fx`${annuity} - ${after}`]);
}
