import type { Basis } from '../../../../src/basis/basis.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import { periodOf } from '../../../../src/gain-loss/interest-rate.js';
import type { Census, StatedExit } from '../../../../src/gain-loss/matched-member.js';
import type { Period } from '../../../../src/gain-loss/period.js';
import { TieFault } from '../../../../src/statement/fault.js';
import { Grouping } from '../../../../src/statement/grouping.js';
import { GroupMovements } from '../../../../src/statement/movements.js';
import { drawUpNote, type Note } from '../../../../src/statement/note.js';
import type { Positions } from '../../../../src/statement/position.js';
import type { Stated } from '../../../../src/statement/stated.js';
import type { AtEachDate } from '../../../../src/statement/statement.js';
import { say } from '../../../messages/catalogue.js';
import { refuse } from '../../../messages/problems.js';
import type { KeyPlaces } from '../../../stages/config/config-problems.js';
import type { Run } from '../../../stages/config/saved/open-run.js';
import type { Settings } from '../../../stages/config/schema.js';
import { readExits } from '../../../stages/runs/read-exits.js';
import { addGroupColumns } from '../../../stages/runs/read-run.js';
import type { Comparison } from '../compare.js';
import { yearsBetween } from '../dates.js';
import { sourcesOf } from './json.js';
import { readStated, type Accounts } from './stated.js';

/** A note, with what it was drawn up from. */
export interface DrawnNote extends Note {
  bases: AtEachDate<Basis>;
  accounts: AtEachDate<Accounts>;
  stated: { plan: Stated; groups: Stated[] };
  /** Empty for a plan without groups. */
  groupNames: string[];
  comingYear: Period;
  /** Whether the file of exits says what leavers were paid. */
  hasLeavers: boolean;
  /** How many ids the two runs left out. */
  rejected: number;
  sources: NoteSources['sources'];
}

export type Noted = Comparison & { note: DrawnNote };

interface NoteSources {
  censuses: AtEachDate<Census>;
  accounts: AtEachDate<Accounts>;
  /** Of the later config's keys. */
  places: KeyPlaces;
  movements: GroupMovements;
  /** The hashes of the files that it comes from. */
  sources: Record<string, string>;
  exits?: ReadonlyMap<string, StatedExit>;
  exitsFile?: string;
  /** At the closing date. */
  positions: Positions;
}

/** Reads what the note needs. It can be drawn up once `movements` has been given every member's. */
export async function startNote(
  { opening: older, closing: newer }: AtEachDate<Run>,
  censuses: AtEachDate<Census>,
  exitsFile?: string,
): Promise<
  Pick<NoteSources, 'movements' | 'exits'> & { drawUp: (comparison: Comparison, positions: Positions) => DrawnNote }
> {
  const accounts = { opening: older.config.settings, closing: newer.config.settings };
  const [from, to] = [accounts.opening.valuation_date, accounts.closing.valuation_date];
  const period = { from, to, timeOf: (date: string): number => yearsBetween(from, date) };
  const exits =
    exitsFile === undefined ? undefined : await readExits(exitsFile, censuses.opening, censuses.closing, period);
  await addGroupColumns(censuses.opening, older, newer.config);
  const movements = new GroupMovements(new Grouping(groupColumnsOf(accounts.closing)), exits);
  const sources = await sourcesOf(older.folder, newer.folder, exitsFile);
  const read = { censuses, accounts, places: newer.config.places, movements, sources, exits, exitsFile };
  return { movements, exits, drawUp: (comparison, positions) => drawUp(comparison, { ...read, positions }) };
}

/** Members change their status in the ordinary way, and so it makes no group here. */
export function groupColumnsOf({ groups = [] }: Settings): string[] {
  return groups.filter((name) => builtInColumn(name) !== 'status');
}

export function drawUp(
  { period, movement, isEstimate }: Comparison,
  { censuses, accounts, places, movements, sources, exits, exitsFile, positions }: NoteSources,
): DrawnNote {
  const { grouping } = movements;
  const stated = readStated(accounts, grouping, places, isEstimate);
  const bases = { opening: censuses.opening.basis, closing: censuses.closing.basis };
  const { inflation = yearlyInflation(period), ...budget } = accounts.closing.statement?.next_year ?? {};
  const comingYear = periodOf(bases.closing, positions.plan.payments, {
    years: 1,
    inflation,
    interest: accounts.closing.statement?.interest,
  });
  try {
    return {
      ...drawUpNote({ period, movement, movements, positions, stated, next: { year: comingYear, budget } }),
      ...{ bases, accounts, stated, comingYear, sources },
      rejected: censuses.opening.rejected.size + censuses.closing.rejected.size,
      groupNames: grouping.columns.length > 0 ? grouping.names : [],
      hasLeavers: [...(exits?.values() ?? [])].some(({ paid, isSettlement }) => paid !== undefined && !isSettlement),
    };
  } catch (error) {
    if (!(error instanceof TieFault)) throw error;
    const { code, ...details } = error.detail;
    const place = 'id' in details ? { file: exitsFile } : places.placeOfKey(error.key.join('.'));
    refuse({ ...place, ...say.statement[code](details as never) });
  }
}

function yearlyInflation({ years, inflation }: Period): number {
  return years > 0 ? (1 + inflation) ** (1 / years) - 1 : 0;
}
