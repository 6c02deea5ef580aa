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
  const known = new Map<Node, { term: number; value: number }>();
  const sourceOf = (node: Node): { term: number; value: number } => {
    const varies = partsOf([node]).some(
      ({ kind }) => kind === 'fact' || kind === 'column' || kind === 'year' || kind === 'step',
    );
    terms.push(node);
    return varies ? { term: key.push(node) - 1, value: NaN } : { term: -1, value: nobody.number(node) };
  };
  const sources = mapPension(pension, (node) => {
    if (!known.has(node)) known.set(node, sourceOf(node));
    return known.get(node) as ReturnType<typeof sourceOf>;
  });
  return {
    terms,
    key,
    pensionOf: (values) => mapPension(sources, ({ term, value }) => (term < 0 ? value : values[term])),
  };
}
