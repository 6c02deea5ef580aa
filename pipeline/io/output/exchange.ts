import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainSystemError } from '../../messages/failure.js';
import { remove, rename } from './file-system.js';
import { entryAt, isWithin } from './paths.js';

/** What leaves the output folder and what enters it, in order, by relative path. `WHOLE` is the folder itself. */
export interface Exchange {
  outgoing: string[];
  incoming: string[];
}

export const WHOLE = '.';

export const stagingIn = (scratch: string): string => join(scratch, 'new');
export const previousIn = (scratch: string, index: number): string => join(scratch, `previous-${index}`);
const journalIn = (scratch: string): string => join(scratch, 'exchange.json');

/**
 * Moves the previous results out and then the new ones in, so that the two are never seen together. It is synchronous,
 * so no signal handler runs half way. If it fails or is killed, its journal lets `undoUnfinished` put everything back.
 */
export function exchange(plan: Exchange, scratch: string, target: string): void {
  const journal = journalIn(scratch);
  writeFileSync(`${journal}.part`, JSON.stringify(plan), { flush: true });
  rename(`${journal}.part`, journal);
  for (const { from, to, inTarget } of movesOf(plan, scratch, target)) {
    try {
      rename(from, to);
    } catch (error) {
      throw explainSystemError(error, inTarget);
    }
  }
  remove(journal);
}

/** Removes what a finished exchange left in `scratch`, to make way for another. */
export function clearExchange(scratch: string): void {
  const leftOver = readdirSync(scratch).filter((name) => /^(new|previous-\d+)$/.test(name));
  for (const name of leftOver) remove(join(scratch, name));
}

/** Reverses an exchange that did not reach its last move. It can itself be cut short and repeated. */
export function undoUnfinished(scratch: string, target: string): void {
  const journal = journalIn(scratch);
  if (!existsSync(journal)) return;
  const moves = movesOf(JSON.parse(readFileSync(journal, 'utf8')), scratch, target).reverse();
  if (entryAt(moves[0].from)) {
    for (const { from, to, inTarget } of moves) {
      // What is still in staging never moved, and whatever has its name in the target is not ours to take.
      const neverMoved = to === inTarget && entryAt(from);
      if (!neverMoved && isWithin(target, inTarget)) moveWithoutOverwriting(to, from);
    }
  }
  remove(journal);
}

/** Folders of the same name are merged: a script may have made the output folder again while it was missing. */
export function moveWithoutOverwriting(from: string, to: string): void {
  const [source, destination] = [entryAt(from), entryAt(to)];
  if (source && !destination) rename(from, to);
  else if (source?.isDirectory() && destination?.isDirectory()) {
    for (const name of readdirSync(from)) moveWithoutOverwriting(join(from, name), join(to, name));
  }
}

function movesOf(plan: Exchange, scratch: string, target: string): { from: string; to: string; inTarget: string }[] {
  const inTarget = (name: string): string => join(target, name);
  return [
    ...plan.outgoing.map(inTarget).map((from, index) => ({ from, to: previousIn(scratch, index), inTarget: from })),
    ...plan.incoming.map((name) => ({
      from: join(stagingIn(scratch), name),
      to: inTarget(name),
      inTarget: inTarget(name),
    })),
  ];
}
