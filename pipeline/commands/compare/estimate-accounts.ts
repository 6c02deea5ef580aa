import { z } from 'zod';
import { say } from '../../messages/catalogue.js';
import { InputError } from '../../messages/problems.js';
import { ConfigProblems, type KeyPlaces } from '../../stages/config/config-problems.js';
import { readLayer } from '../../stages/config/layer.js';
import { valueAt } from '../../stages/config/mapping.js';
import { basisKeys, runKeys } from '../../stages/config/schema.js';
import type { Run } from '../../stages/config/saved/open-run.js';
import { validate } from '../../stages/config/validate.js';
import type { Accounts } from './note/stated.js';

const form = z.strictObject({ assets: basisKeys.assets, statement: runKeys.statement });

/** What the later run's config would say, were there one: the closing `assets`, and the period's `statement`. */
export function readEstimateAccounts(
  { config }: Run,
  date: string,
  file?: string,
): { accounts: Accounts; places: KeyPlaces } {
  const interest = config.settings.statement?.interest;
  const inherited = { valuation_date: date, ...(interest && { statement: { interest } }) };
  if (file === undefined) return { accounts: inherited, places: { placeOfKey: () => ({ column: '--statement' }) } };

  const layer = readLayer(file);
  const problems = new ConfigProblems([layer]);
  const given = validate(form, layer.data, [], problems);
  // Either changes who is owed what, and only a roster can show that.
  const groups = Object.keys(given?.statement?.groups ?? {}).map((name) => ['statement', 'groups', name]);
  const events = [['statement', 'amendment_date'], ...[['statement'], ...groups].map((at) => [...at, 'settlements'])];
  for (const path of events) if (valueAt(given, path) !== undefined) problems.error(path, say.compare.needsRoster());
  if (!given || problems.hasErrors) throw new InputError(problems.all);
  const statement = given.statement ? { interest, ...given.statement } : inherited.statement;
  return { accounts: { valuation_date: date, assets: given.assets, statement }, places: problems };
}
