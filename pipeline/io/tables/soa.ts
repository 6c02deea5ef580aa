import { fold } from '../../../src/fold.js';
import { say } from '../../messages/catalogue.js';
import type { Figure, Findings, Part, TableKind } from './figures.js';
import { FIRST_CALENDAR_YEAR, withoutCalendar } from './generations.js';
import type { TableReference } from './reference.js';
import { agesSaidIn, fromAttainedAges, settleSelectAges } from './select-ages.js';
import { refuseOptions } from './use.js';

/** A table of the Society of Actuaries' database, as both XTbML and its CSV export describe it. */
export interface SoaTable {
  description?: string;
  scalingFactor?: string;
  /** The axes' names, outermost first. */
  axes: string[];
  /** Each value, with its position on each axis. Empty cells are kept, with no value: they show where an axis starts. */
  cells: { keys: string[]; value?: number; line: number }[];
}

export function soaKind(contentType = ''): TableKind | undefined {
  if (/projection scale|improvement/i.test(contentType)) return 'improvement';
  if (/mortality|cso|life table/i.test(contentType)) return 'mortality';
  return /termination|incidence|recovery|remarriage/i.test(contentType) ? 'decrement' : undefined;
}

/** @param about What the file says of all its tables. */
export function soaParts(tables: SoaTable[], about: string, reference: TableReference, findings: Findings): Part[] {
  const { by, years, part: wanted } = reference;
  if (by === 'age' || by === 'service') refuseOptions(reference, ['by'], 'namedAxes', findings);
  const parts = tables.map((table) => soaPart(table, findings));
  return parts.map((part, index) => {
    const isSelect = part.figures.some(({ duration, byService }) => duration !== undefined && !byService);
    const isWanted = (wanted ?? 1) === index + 1;
    if (!isSelect || !isWanted) return { ...part, byBirth: years === 'birth' };
    if (findings.inputVersion === 1 && !by) return part;
    const { axes, description } = tables[index];
    const named = axes.some((axis) => /attained/i.test(axis)) ? 'attained-age' : undefined;
    const said = by ?? named ?? agesSaidIn(description ?? '') ?? agesSaidIn(about) ?? agesSaidIn(axes.join('. '));
    const ultimate = parts[index + 1]?.figures.filter(({ duration }) => duration === undefined) ?? [];
    const ages = said ?? settleSelectAges(part.figures, ultimate, { custom: 'entry-age', firm: true }, findings);
    return ages === 'attained-age' ? { ...part, figures: fromAttainedAges(part.figures, findings) } : part;
  });
}

function soaPart({ description, scalingFactor, axes, cells }: SoaTable, findings: Findings): Part {
  const roles = axes.map((name, axis) => {
    const role = axisRole(name);
    const keys = cells.flatMap((cell) => cell.keys[axis] ?? []).map(Number);
    const counts = role === 'year' && keys.some((key) => key < FIRST_CALENDAR_YEAR);
    return counts && withoutCalendar(keys, { line: cells[0].line }, findings) ? 'duration' : role;
  });
  const byService = roles.length === 1 && roles[0] === 'duration';
  const keyOf = (keys: string[], role: string): number | undefined =>
    keys[roles.indexOf(role)] === undefined ? undefined : Number(keys[roles.indexOf(role)]);
  // The database counts durations from 1 in most tables, and from 0 in some.
  const firstDuration = cells.some(({ keys }) => keyOf(keys, 'duration') === 0) ? 0 : 1;
  const figures: Figure[] = [];
  for (const { keys, value, line } of cells) {
    if (value === undefined) continue;
    const age = byService ? 0 : keyOf(keys, 'age');
    if (age === undefined || keys.length > 2 || keys.some((_, axis) => !roles[axis])) {
      return { description, figures: [], fault: say.table.oddAxes({ axes }) };
    }
    const odd = keys.find((key) => !/^\s*\d+\s*$/.test(key));
    if (odd !== undefined) findings.error({ line, value: odd, ...say.table.notWholeKey() });
    const duration = keyOf(keys, 'duration');
    figures.push({
      age,
      year: keyOf(keys, 'year'),
      duration: duration && duration - firstDuration,
      byService,
      value,
      line,
    });
  }
  const digits = Math.abs(Number(scalingFactor ?? 0));
  return { description, figures, unit: digits > 0 ? { digits, uncertain: true } : undefined };
}

function axisRole(name: string): string | undefined {
  const words = fold(name);
  if (/birth|cohort|month|week|day|quarter/.test(words)) return undefined;
  if (/duration|service|policy year/.test(words)) return 'duration';
  if (/\bage\b/.test(words)) return 'age';
  return /year/.test(words) ? 'year' : undefined;
}
