import { fold } from '../../src/fold.js';
import type { Figure, Findings, Part, TableKind } from './figures.js';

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

export function soaPart({ description, scalingFactor, axes, cells }: SoaTable, findings: Findings): Part {
  const roles = axes.map(axisRole);
  const keyOf = (keys: string[], role: string): number | undefined =>
    keys[roles.indexOf(role)] === undefined ? undefined : Number(keys[roles.indexOf(role)]);
  // The database counts durations from 1 in most tables, and from 0 in some.
  const firstDuration = cells.some(({ keys }) => keyOf(keys, 'duration') === 0) ? 0 : 1;
  const figures: Figure[] = [];
  for (const { keys, value, line } of cells) {
    if (value === undefined) continue;
    const age = keyOf(keys, 'age');
    if (age === undefined || keys.length > 2 || keys.some((_, axis) => !roles[axis])) {
      const fault = `Its axes are ${axes.join(' and ') || 'not named'}.`;
      return { description, figures: [], fault };
    }
    const odd = keys.find((key) => !/^\s*\d+\s*$/.test(key));
    if (odd !== undefined) findings.error({ line, value: odd, message: 'Not a whole age, year or duration.' });
    const duration = keyOf(keys, 'duration');
    figures.push({ age, year: keyOf(keys, 'year'), duration: duration && duration - firstDuration, value, line });
  }
  const digits = Math.abs(Number(scalingFactor ?? 0));
  return { description, figures, unit: digits > 0 ? { digits, doubtful: true } : undefined };
}

function axisRole(name: string): string | undefined {
  const words = fold(name);
  if (/birth|cohort|month|week|day|quarter/.test(words)) return undefined;
  if (/duration|service|policy year/.test(words)) return 'duration';
  if (/\bage\b/.test(words)) return 'age';
  return /year/.test(words) ? 'year' : undefined;
}
