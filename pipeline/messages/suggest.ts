import { distance } from 'fastest-levenshtein';
import { fold } from '../../src/fold.js';

/** The known name closest to a mistyped one, if any is close enough to be the one that was meant. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const word = fold(typed);
  const ranked = known
    .map((name) => ({ name, edits: distance(word, fold(name)) }))
    .filter(({ name, edits }) => edits <= Math.max(2, name.length / 3) || sharesStem(word, fold(name)))
    .sort((a, b) => a.edits - b.edits);
  return ranked[0]?.name;
}

function sharesStem(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= 4 && (a.includes(b) || b.includes(a));
}
