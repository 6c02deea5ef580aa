import { memberAt, STATUSES, type Member } from '../../../src/basis/member.js';
import { profileOf, type Entrants } from '../../../src/forecast/entrants.js';
import { futureGeneration } from '../../../src/forecast/future-generation.js';
import { ForecastFault, Projector, type Projected } from '../../../src/forecast/project.js';
import { say, sayFault } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { refuse } from '../../messages/problems.js';
import type { EntrantSettings } from '../config/forecast/members-form.js';
import { flatGrowth } from '../config/forecast/read-members.js';
import type { Config } from '../config/load.js';
import { eachBatch } from '../roster/read-roster.js';
import { idAt } from '../roster/rows/batch.js';
import type { RosterBatch } from '../roster/types.js';
import type { Valuation } from '../valuation/result.js';
import { readProfile } from './read-profile.js';
import type { ProjectedFund } from './result.js';

const RECENT_YEARS = 3;

/** Projects a roster that has been valued. Any warnings on the entrants' profile join the valuation's. */
export async function projectFund(config: Config, years: number, valuation: Valuation): Promise<ProjectedFund> {
  const { basis, experience = config, settings } = config;
  try {
    const { intakes, ...projection } = await projectMembers(config, years, valuation);
    const regime = valuation.filings?.rpps;
    const shown = intakes.filter(({ t }) => t <= (settings.forecast?.years ?? years));
    return { ...projection, futureFiles: regime ? futureGeneration(basis, regime.funds, regime.rules, shown) : [] };
  } catch (error) {
    if (!(error instanceof ForecastFault)) throw error;
    const { fault, id, t } = error;
    const { places } = error.ofExperience ? experience : config;
    const message = say.projection.later({ id, year: basis.firstYear + t, fault: sayFault(fault.detail) });
    return refuse({ ...places.placeOfKey(fault.key), ...message });
  }
}

async function projectMembers(config: Config, years: number, valuation: Valuation): Promise<Projected> {
  const { basis, experience = config } = config;
  const settings = config.settings.forecast?.entrants;
  const profile = settings?.profile === undefined ? undefined : await readProfile(config, settings.profile);
  valuation.warnings.push(...(profile?.warnings ?? []));
  const within = settings && !profile ? (settings.hired_within ?? RECENT_YEARS) : -1;

  const begin = (): [Projector, Member[]] => [new Projector(basis, experience.basis, years), []];
  let projector!: Projector;
  let hires: Member[] = [];
  const project = (batch: RosterBatch): void => {
    projector.add(batch, (row) => idAt(batch, row));
    for (let row = 0; row < batch.length; row++)
      if (STATUSES[batch.status[row]] === 'active' && batch.service[row] <= within) hires.push(memberAt(batch, row));
  };
  await eachBatch(config.roster, project, () => ([projector, hires] = begin()));
  return projector.finish(settings && entrantsOf(config, settings, profile?.members ?? hires, valuation));
}

function entrantsOf(config: Config, settings: EntrantSettings, models: Member[], { ageGroups }: Valuation): Entrants {
  const { basis, experience = config, places } = config;
  const { headcount: path, headcount_growth: growth = 0, hired_within: years = RECENT_YEARS } = settings;
  const fail = (key: string, message: Message): never =>
    refuse({ ...places.placeOfKey(`forecast.${key}`), ...message });
  if (!path && !ageGroups.some(({ status }) => status === 'active')) fail('entrants', say.projection.noActives());
  const profile = profileOf(models, basis.ages);
  if (profile.length === 0 && settings.profile) fail('entrants.profile', say.projection.emptyProfile());
  if (profile.length === 0) fail('entrants.hired_within', say.projection.noRecentHires({ years }));
  return {
    profile,
    payGrowth: (settings.pay_growth ?? flatGrowth(experience.basis)) as number,
    headcount: (t, today) => (path ? path[Math.min(t, path.length) - 1] : today * (1 + growth) ** t),
  };
}
