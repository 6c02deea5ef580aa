import type { Life } from '../basis/basis.js';

/** Someone whose survival matters. `male` is 1 or 0, and `age` is at time 0. */
export interface Person<Value = number> {
  mortality: Life;
  male: Value;
  age: Value;
}

/**
 * One run of payments. Its people are taken as alive when the pension starts, and it is paid on each date on which all
 * who must be `alive` are, and all who must be `dead` are. It depends on two people at most.
 */
export interface Leg<Value = number> {
  payee: 'member' | 'spouse';
  /** The part of the pension that it pays. */
  share: Value;
  /** That the payee exists. */
  chance: Value;
  alive: Person<Value>[];
  dead: Person<Value>[];
  /** In whole years from the pension's start. */
  start: Value;
  end: Value;
  /** On each anniversary of the pension's start. */
  indexation: Value;
}

/** A pension of 1 a year: all that its value depends on. The model gives it in nodes, and it is priced in numbers. */
export interface Pension<Value = number> {
  awarded: Value;
  start: Value;
  /** Nothing is paid unless they live from the award to the start. */
  holder: Person<Value>;
  legs: Leg<Value>[];
}

/** The same pension, with each of its values in another form. */
export function mapPension<From, To>(pension: Pension<From>, change: (value: From) => To): Pension<To> {
  const person = ({ mortality, male, age }: Person<From>): Person<To> => ({
    mortality,
    male: change(male),
    age: change(age),
  });
  return {
    awarded: change(pension.awarded),
    start: change(pension.start),
    holder: person(pension.holder),
    legs: each(pension.legs, (leg) => ({
      payee: leg.payee,
      share: change(leg.share),
      chance: change(leg.chance),
      alive: each(leg.alive, person),
      dead: each(leg.dead, person),
      start: change(leg.start),
      end: change(leg.end),
      indexation: change(leg.indexation),
    })),
  };
}

/** Once it is optimised, `map` gives another kind of array, and the code that prices legs would be compiled again. */
function each<From, To>(items: From[], change: (item: From) => To): To[] {
  const changed: To[] = [];
  for (let at = 0; at < items.length; at++) changed.push(change(items[at]));
  return changed;
}
