import { Experience } from './experience.js';
import type { Query } from './queries.js';

/** What is noted of the members on the way, beside their movements. */
export interface Findings {
  experience: Experience;
  queries: Query[];
  /** The keys of the terms in years that should have fallen, and for someone have not. */
  restarted: Set<string>;
}

export function noFindings(): Findings {
  return { experience: new Experience(), queries: [], restarted: new Set() };
}

/** @param part It may have come from another thread, as data alone. */
export function addFindings(total: Findings, part: Findings): void {
  total.experience.add(part.experience);
  for (const query of part.queries) total.queries.push(query);
  for (const key of part.restarted) total.restarted.add(key);
}
