import { CAUSES } from '../../../../src/basis/basis.js';
import { STATUSES, type Status } from '../../../../src/basis/member.js';
import { LIFE_OF } from '../../../../src/experience/assumed-rates.js';
import type { Experience } from '../../../../src/experience/cells.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import type { Config } from '../../config/load.js';
import type { StudySettings } from '../schema.js';
import { assumed } from './fragment.js';
import { assumptionsFor, type Assumption } from './keys.js';

/** What the advice is about. */
export interface Scope {
  /** Left out where a valuation has no key for these rates, so that only tables are written. */
  assumption?: Assumption;
  /** The experience of the lives that the key is for. */
  experience: Experience;
  /** Theirs, if they are not all of the study's. */
  statuses?: Status[];
  /** It may hold lives that have another mortality, and they cannot be told apart. */
  isMixed?: boolean;
}

const keyOf = (status: Status): Assumption =>
  status === 'active' ? 'decrements.death' : `mortality.${LIFE_OF[status]}`;

/** Runs bring the deaths of every status, but the disabled, say, must not weigh on the table of the healthy. */
export function scopeOf(experience: Experience, settings: StudySettings, valuation?: Config): Scope {
  const { cause, by, cells, groupBy } = experience;
  if (cause !== 'death') {
    const usual = CAUSES.some((each) => each === cause) ? assumptionsFor(cause)[0] : undefined;
    return { experience, assumption: settings.assumption ?? usual };
  }
  // A valuation takes no mortality by service alone.
  if (by === 'service') return { experience };
  const studied = settings.statuses ?? STATUSES;
  const assumption = settings.assumption ?? assumptionsFor(cause).find((key) => studied.map(keyOf).includes(key));
  if (!settings.runs || !valuation || !assumption) return { experience, assumption };

  const { rate } = assumed(valuation, assumption);
  const statuses = studied.filter((status) => assumed(valuation, keyOf(status)).rate === rate);
  if (statuses.length === studied.length) return { experience, assumption };
  const column = groupBy.findIndex((name) => builtInColumn(name) === 'status');
  const own = cells.filter(({ group }) => statuses.some((status) => status === group[column]));
  if (own.length === cells.length) return { experience, assumption };
  if (!own.some(({ exposure }) => exposure > 0)) return { experience, assumption, isMixed: true };
  const present = statuses.filter((status) => own.some(({ group }) => group[column] === status));
  return { experience: { ...experience, cells: own }, assumption, statuses: present };
}
