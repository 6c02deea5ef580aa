import { sum } from '../sum.js';
import type { Exit } from './assumed.js';
import { ENTRANTS, LEAVERS } from './experience.js';
import type { Findings } from './findings.js';
import type { Evidence, MatchedMember } from './matched-member.js';
import type { QueryKind } from './queries.js';
import { AT, type Amounts } from './sources.js';
import type { Expected } from './successors.js';
import { enterBasisChanges, type Workings } from './workings.js';

const SURVIVOR_QUERIES: Partial<Record<Evidence, QueryKind>> = {
  pension: 'presumed_survivor',
  spouse: 'survivor_by_spouse',
  child: 'survivor_by_child',
  id: 'survivor_by_id',
};

/** Enters the liability that those who are gone released, and that of their survivors. */
export function enterDeparture(
  workings: Workings,
  findings: Findings,
  amounts: Amounts,
  matched: MatchedMember,
  { assumed, stayer }: Expected,
): void {
  const { experience, queries } = findings;
  const { before, survivors, stated, rejected, gone } = matched;
  const { id } = before;
  const isActive = before.status === 'active';
  const died = Math.min(
    gone,
    sum(survivors, ({ count }) => count),
  );
  const others = gone - died;
  const exit = exitOf(workings, matched);
  const death: Exit = isActive ? (stated?.cause ?? 'death') : 'inactive_mortality';
  const isCounted = exit === 'inactive_mortality' ? !assumed.expires : isActive;

  experience.move(before.status, LEAVERS, gone);
  const isPresumed = isActive && !stated;
  experience.exit(death, died, isPresumed && survivors.some(({ evidence }) => evidence === 'pension'));
  if (exit && isCounted) experience.exit(exit, others, isPresumed);
  if (rejected) queries.push(stated ? { kind: 'exit_rejected', id, old: stated.cause } : { kind: 'rejected', id });
  else if (!stated && others > 0) {
    if (!exit) queries.push({ kind: 'missing', id });
    else if (isCounted)
      queries.push(isActive ? { kind: 'presumed_exit', id, new: exit } : { kind: 'presumed_death', id });
  }

  amounts[AT[death]] -= died * stayer;
  amounts[AT[exit ?? 'data_changes']] -= others * stayer;
  for (const { member, evidence } of survivors) {
    const kind = SURVIVOR_QUERIES[evidence];
    if (kind) queries.push({ kind, id: member.id, old: id });
    experience.move(ENTRANTS, member.status, member.count);
    const liability = enterBasisChanges(workings, findings, amounts, member);
    amounts[AT[death]] += member.count * liability;
  }
}

/** Why those who left no survivor are gone. With no exit, it is a matter of data. */
function exitOf({ period, assumed }: Workings, { before, stated, rejected }: MatchedMember): Exit | undefined {
  if (!stated && (rejected || period.years === 0)) return undefined;
  if (before.status === 'active') return stated?.cause ?? assumed.likelyExit(before);
  return !stated || stated.cause === 'death' ? 'inactive_mortality' : stated.cause;
}
