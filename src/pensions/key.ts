import { Evaluation } from '../worksheet/evaluate.js';
import { partsOf, type Node } from '../worksheet/graph.js';
import { mapPension, type Pension } from './legs.js';

export interface FromKey {
  pensionOf(key: ArrayLike<number>): Pension;
  /** The same in an object that the next call overwrites, which is several times as fast. */
  lentPension(key: ArrayLike<number>): Pension;
}

/** Where one of a pension's values is. */
interface Cell {
  owner: Record<string, number>;
  field: string;
}

/**
 * A pension's key: those of its values that can vary. Whatever is kept by key is worked out from `pensionOf(key)`
 * alone, so two pensions that differ cannot share an entry.
 */
export function keyed(pension: Pension<Node>): FromKey & { terms: Node[]; key: Node[] } {
  const nodes: Node[] = [];
  const own = mapPension(pension, (node) => (nodes.push(node), NaN));
  const terms = [...new Set(nodes)];
  const key = terms.filter((node) =>
    partsOf([node]).some(({ kind }) => kind === 'fact' || kind === 'column' || kind === 'year' || kind === 'step'),
  );
  const nobody = new Evaluation({ facts: {} });
  const varying: (Cell & { term: number })[] = [];
  blanksOf(own).forEach(({ owner, field }, at) => {
    const term = key.indexOf(nodes[at]);
    owner[field] = term < 0 ? nobody.number(nodes[at]) : 0;
    if (term >= 0) varying.push({ owner, field, term });
  });
  const lentPension = (values: ArrayLike<number>): Pension => {
    for (let at = 0; at < varying.length; at++) varying[at].owner[varying[at].field] = values[varying[at].term];
    return own;
  };
  return { terms, key, lentPension, pensionOf: (values) => mapPension(lentPension(values), (value) => value) };
}

/** In the order in which `mapPension` comes to them. */
function blanksOf(owner: object): Cell[] {
  return Object.entries(owner).flatMap(([field, value]) =>
    typeof value === 'object' ? blanksOf(value) : Number.isNaN(value) ? { owner: owner as Cell['owner'], field } : [],
  );
}
