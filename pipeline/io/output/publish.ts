import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { InputError, type Problem } from '../../messages/problems.js';
import { isClaim } from './claim.js';
import { exchange, type Exchange, moveWithoutOverwriting, previousIn, stagingIn, WHOLE } from './exchange.js';
import { remove } from './file-system.js';
import type { Lock } from './lock.js';
import { ownedParts, readRecord, RECORD } from './ownership.js';
import { attempt, copyPermissions, entryAt, isWithin } from './paths.js';
import { say } from '../../messages/catalogue.js';

/** Replaces the previous results by the staged ones: the folder as one if it can, and otherwise file by file. */
export function publish({ target, scratch }: Lock): void {
  const staging = stagingIn(scratch);
  if (!entryAt(target)) return exchange({ outgoing: [], incoming: [WHOLE] }, scratch, target);
  const record = readRecord(target);
  const owned = ownedParts(target, record);
  if (owned[0] !== WHOLE) return exchange(planInPlace(owned, staging, target), scratch, target);
  if (mustStay(target) || !copyPermissions(statSync(target), staging)) {
    const contents = readdirSync(target).filter((name) => isListed(record, name));
    return exchange(planInPlace(contents, staging, target), scratch, target);
  }
  exchange({ outgoing: [WHOLE], incoming: [WHOLE] }, scratch, target);
  attempt(() => rescueLateArrivals(previousIn(scratch, 0), record, target));
}

function isListed(record: Set<string>, name: string): boolean {
  return record.has(name.normalize()) || record.has(`${name.normalize()}/`);
}

/** Replacing the working folder would strand the user's shell; Windows will not move a folder that is on show. */
function mustStay(target: string): boolean {
  return process.platform === 'win32' || isWithin(target, process.cwd());
}

/** A file saved in the folder just before it was replaced has left with the previous results. */
function rescueLateArrivals(previous: string, record: Set<string>, target: string): void {
  // A rival that was just trying the lock has lost sight of its claim, which must not come back to block others.
  const unwanted = [...ownedParts(previous, record), ...readdirSync(previous).filter(isClaim)];
  for (const name of unwanted) remove(join(previous, name));
  moveWithoutOverwriting(previous, target);
}

/** The record leaves first and arrives last, so a folder that has one holds a whole run. */
function planInPlace(owned: string[], staging: string, target: string): Exchange {
  const leaving = new Set(owned);
  const clashes: Problem[] = [];
  const arrivals = (folder: string): string[] =>
    readdirSync(join(staging, folder), { withFileTypes: true }).flatMap((entry) => {
      const name = posix.join(folder, entry.name);
      const existing = entryAt(join(target, name));
      if (!existing || leaving.has(name)) return [name];
      if (existing.isDirectory() && entry.isDirectory()) return arrivals(name);
      clashes.push({ severity: 'error', file: join(target, name), ...say.output.foreignFile() });
      return [];
    });
  const incoming = arrivals(WHOLE);
  if (clashes.length > 0) throw new InputError(clashes);
  const recordLast = (one: string, other: string): number => Number(one === RECORD) - Number(other === RECORD);
  return { outgoing: owned.toSorted(recordLast).reverse(), incoming: incoming.sort(recordLast) };
}
