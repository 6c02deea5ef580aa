import { Evaluation } from '../worksheet/evaluate.js';
import { partsOf, type Node } from '../worksheet/graph.js';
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
  const key: Node[] = [];
  const nobody = new Evaluation({ facts: {} });
  const sources = mapPension(pension, (node) => {
    const varies = partsOf([node]).some(
      ({ kind }) => kind === 'fact' || kind === 'column' || kind === 'year' || kind === 'step',
    );
    terms.push(node);
    if (varies && !key.includes(node)) key.push(node);
    return varies ? { term: key.indexOf(node), value: NaN } : { term: -1, value: nobody.number(node) };
  });
  return {
    terms,
    key,
    pensionOf: (values) => mapPension(sources, ({ term, value }) => (term < 0 ? value : values[term])),
  };
}
