import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Basis } from '../../../../src/basis/basis.js';
import { attempt } from '../../../io/output/paths.js';
import { say } from '../../../messages/catalogue.js';
import type { ConfigProblems } from '../config-problems.js';
import { valueAt, type KeyPath } from '../mapping.js';
import type { TableSource } from '../read-rates.js';
import type { Settings } from '../schema.js';
import { forecastFiles } from './files.js';
import type { PolicySettings } from './funding-form.js';
import { checkMembers } from './read-members.js';
import { checkRisk } from './read-risk.js';

/** Finds the forecast's settings that cannot work, and adds the files that it names to those that a run keeps. */
export function checkForecast(settings: Settings, basis: Basis, tables: TableSource, problems: ConfigProblems): void {
  const { forecast, assets } = settings;
  if (!forecast) return;
  for (const path of forecastFiles(settings)) {
    const file = String(valueAt(settings, path));
    let isFile = false;
    attempt(() => void (isFile = statSync(file).isFile()));
    if (isFile) tables.files.add(resolve(file));
    else problems.error(path, say.forecast.noSuchFile(), file);
  }

  if (assets === undefined) {
    const given = {
      policies: Object.keys(forecast.policies).length > 0,
      expenses: Object.values(forecast.expenses).some(Boolean),
      bond_rate: forecast.bond_rate !== undefined,
      'experience.return': forecast.experience.return !== undefined,
    };
    for (const [key, isGiven] of Object.entries(given))
      if (isGiven) problems.error(['forecast', ...key.split('.')], say.forecast.needsAssets());
  }
  checkMembers(forecast, basis, problems);
  if (forecast.risk) checkRisk(forecast.risk, assets !== undefined, problems);
  checkMethod(['forecast', 'method'], forecast.method, basis, problems);
  if (forecast.bond_rate !== undefined && valueAt(forecast, ['entrants']) && !basis.methods.includes('ean-percent'))
    problems.error(['forecast', 'bond_rate'], say.forecast.needsEntryAge());
  for (const [name, policy] of Object.entries(forecast.policies))
    checkPolicy(['forecast', 'policies', name], policy, basis, problems);
}

function checkMethod(path: KeyPath, method: PolicySettings['method'], basis: Basis, problems: ConfigProblems): void {
  if (method !== undefined && method !== 'reserve' && !basis.methods.includes(method))
    problems.error(path, say.forecast.methodNotValued({ method }), method);
}

function checkPolicy(path: KeyPath, policy: PolicySettings, basis: Basis, problems: ConfigProblems): void {
  const { replaces, share_of_pay: share, method, amortisation, floor = 0, cap = Infinity, smoothing } = policy;
  const at = (...keys: PropertyKey[]): KeyPath => [...path, ...keys];
  const names = basis.plan.contributions.map(({ name }) => name);
  const paysCost = method !== undefined || amortisation !== undefined;

  checkMethod(at('method'), method, basis, problems);
  if (share !== undefined && paysCost) problems.error(at('share_of_pay'), say.forecast.twoRules());
  if ((share !== undefined || paysCost) && replaces === undefined && names.length > 0)
    problems.error(path, say.forecast.replacesWhat({ names }));
  for (const [index, name] of (replaces ?? []).entries())
    if (!names.includes(name)) problems.error(at('replaces', index), say.forecast.noSuchContribution({ names }), name);
  for (const key of ['floor', 'cap'] as const)
    if (policy[key] !== undefined && !paysCost) problems.error(at(key), say.forecast.nothingToLimit());
  if (floor > cap) problems.error(at('floor'), say.forecast.floorOverCap(), floor);

  if (amortisation && method === 'aggregate') problems.error(at('amortisation'), say.forecast.aggregateHasNoDeficit());
  if (amortisation && amortisation.period !== 'layered') {
    if (amortisation.layers.length > 0) problems.error(at('amortisation', 'layers'), say.forecast.onlyLayered());
    if (amortisation.unused_credit === 'lapses')
      problems.error(at('amortisation', 'unused_credit'), say.forecast.onlyLayered());
  }
  if (smoothing && smoothing.deferred.length >= smoothing.years)
    problems.error(at('smoothing', 'deferred'), say.forecast.tooManyDeferred({ most: smoothing.years - 1 }));
}
