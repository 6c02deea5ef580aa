import { Evaluation } from '../worksheet/evaluate.js';
import { partsOf, type Node } from '../worksheet/graph.js';
import { seldom } from '../worksheet/register.js';
import { indexIn } from '../worksheet/terms.js';
import { mapPension, type Pension } from './legs.js';

/**
 * A pension's key: those of its values that can vary. Whatever is kept by key is worked out from `pensionOf(key)`
 * alone, so two pensions that differ cannot share an entry.
 */
export function keyed(pension: Pension<Node>): {
  terms: Node[];
  key: Node[];
  pensionOf(key: ArrayLike<number>): Pension;
} {
  const terms: Node[] = [];
  const places = mapPension(pension, (node) => indexIn(terms, node));
  const key = terms.filter((node) =>
    partsOf([node]).some(({ kind }) => kind === 'fact' || kind === 'column' || kind === 'year' || kind === 'step'),
  );
  const varying = Int32Array.from(key, (node) => terms.indexOf(node));
  const nobody = new Evaluation({ facts: {} });
  // All come from this array, as doubles: V8 would compile the pricing again for each field that changed its kind.
  const values = Float64Array.from(terms, (node) => (key.includes(node) ? NaN : nobody.number(node)));
  const valueAt = (place: number): number => values[place];
  const pensionOf = (given: ArrayLike<number>): Pension => {
    for (let at = 0; at < varying.length; at++) values[varying[at]] = given[at];
    return mapPension(places, valueAt);
  };
  return { terms, key, pensionOf: seldom(pensionOf) };
}
