import type { Life } from '../basis/basis.js';
import { each } from '../each.js';

/** Someone whose survival matters. `male` is 1 or 0, and `age` is at time 0. */
export interface Person<Value = number> {
  mortality: Life;
  /** Which of that mortality's cases applies, where it goes by the member's roster columns. */
  group: Value;
  male: Value;
  age: Value;
}

/** A person who is taken as alive at the time `since`, which is no later than the pension's start. */
export interface Living<Value = number> extends Person<Value> {
  since: Value;
}

/** Payments on or after the member's death are to survivors, whoever gets them. */
export type Payee = 'member' | 'survivor';

/**
 * One run of payments. It is paid on each date on which all who must be `alive` are, and all who must be `dead` are.
 * It depends on two people at most.
 */
export interface Leg<Value = number> {
  payee: Payee;
  /** Which of the pension's amounts it pays. The first is the pension itself, or the family's if there is no other. */
  part: number;
  /** What that amount is as a share of the pension; 1 if a formula gives it. */
  share: Value;
  /** That the payee exists. */
  chance: Value;
  /** What must have become of the pension's holder by its start. */
  holder: 'alive' | 'dead';
  alive: Living<Value>[];
  dead: Living<Value>[];
  /** In whole years from the pension's start. */
  start: Value;
  end: Value;
  /** In years of the valuation, in which children's ages are whole: it is paid in those from one up to the other. */
  from: Value;
  until: Value;
  /** On each anniversary of the pension's start. */
  indexation: Value;
  /** It is one lump sum, in the middle of the pension's year in which the one person `alive` dies. */
  onDeath: boolean;
}

/** A pension of 1 a year: all that its value depends on. The model gives it in nodes, and it is priced in numbers. */
export interface Pension<Value = number> {
  awarded: Value;
  start: Value;
  /** They are alive at the award, and the legs take them as alive at the start. */
  holder: Living<Value>;
  legs: Leg<Value>[];
}

/** The same pension, with each of its values in another form. */
export function mapPension<From, To>(pension: Pension<From>, change: (value: From) => To): Pension<To> {
  const living = ({ mortality, group, male, age, since }: Living<From>): Living<To> => ({
    mortality,
    group: change(group),
    male: change(male),
    age: change(age),
    since: change(since),
  });
  return {
    awarded: change(pension.awarded),
    start: change(pension.start),
    holder: living(pension.holder),
    legs: each(pension.legs, (leg) => ({
      payee: leg.payee,
      part: leg.part,
      share: change(leg.share),
      chance: change(leg.chance),
      holder: leg.holder,
      alive: each(leg.alive, living),
      dead: each(leg.dead, living),
      start: change(leg.start),
      end: change(leg.end),
      from: change(leg.from),
      until: change(leg.until),
      indexation: change(leg.indexation),
      onDeath: leg.onDeath,
    })),
  };
}
