import { fold } from '../../../../src/fold.js';
import { ties } from '../../../../src/statement/fault.js';
import type { Grouping } from '../../../../src/statement/grouping.js';
import { FLOWS, type Settlement, type Stated } from '../../../../src/statement/stated.js';
import type { AtEachDate } from '../../../../src/statement/statement.js';
import { say } from '../../../messages/catalogue.js';
import { refuse } from '../../../messages/problems.js';
import type { KeyPlaces } from '../../../stages/config/config-problems.js';
import type { Settings } from '../../../stages/config/schema.js';
import type { StatementSettings } from '../../../stages/config/statement-form.js';
import { yearsBetween } from '../dates.js';

type Section = NonNullable<StatementSettings['groups']>[string];
type Level = Section['asset_ceiling'];

/** What the note needs of each run's config. */
export type Accounts = Pick<Settings, 'valuation_date' | 'assets' | 'statement'>;

const MOST_NAMES = 20;

const closingOf = (level: Level): number | undefined => (typeof level === 'object' ? level.closing : level);

/** What two configs say of the period between them, for the plan and for each group. */
export function readStated(
  { opening: older, closing: newer }: AtEachDate<Accounts>,
  grouping: Grouping,
  places: KeyPlaces,
  isEstimate = false,
): { plan: Stated; groups: Stated[] } {
  const [from, to] = [older.valuation_date, newer.valuation_date];
  // Between two runs of one date nothing is paid, whatever they say of the period that led to it.
  const hasPeriod = yearsBetween(from, to) > 0;
  const at = (path: string[]): object => places.placeOfKey(path.join('.'));

  const payments = (given: Section['settlements'], path: string[]): Settlement[] | undefined => {
    if (given === undefined || !hasPeriod) return undefined;
    return [given].flat().map((entry) => {
      if (typeof entry === 'number') return { amount: entry };
      const { date, ...amounts } = entry;
      if (date !== undefined && (date < from || date > to))
        refuse({ ...at(path), value: date, ...say.statement.outsidePeriod({ from, to }) });
      return { ...amounts, time: date === undefined ? undefined : yearsBetween(from, date) };
    });
  };
  const level = (now: Level, before: Level, path: string[]): Partial<AtEachDate> => {
    const [stated, found] = [typeof now === 'object' && hasPeriod ? now.opening : undefined, closingOf(before)];
    if (stated !== undefined && found !== undefined && !ties(stated, found))
      refuse({ ...at(path), ...say.statement.openingDiffers({ stated, found }) });
    return { opening: stated ?? found, closing: closingOf(now) };
  };
  const read = (path: string[], now: Section = {}, before: Section = {}): Stated => {
    const ceiling = level(now.asset_ceiling, before.asset_ceiling, [...path, 'asset_ceiling']);
    if (typeof now.asset_ceiling === 'number') ceiling.opening ??= now.asset_ceiling;
    return {
      path,
      ...Object.fromEntries([...FLOWS, 'settlements' as const].map((key) => [key, payments(now[key], [...path, key])])),
      assets: level(now.assets, before.assets, [...path, 'assets']),
      asset_ceiling: ceiling,
      assets_transferred: hasPeriod ? now.assets_transferred : undefined,
    };
  };

  const hasAssets = ({ assets, statement }: Accounts): boolean =>
    assets !== undefined || Object.values(statement?.groups ?? {}).some((group) => group.assets !== undefined);
  const rollsAssets = isEstimate && older.assets !== 0 && hasAssets(older) && !hasAssets(newer);
  if (!rollsAssets && newer.statement && older.assets && newer.assets === undefined)
    refuse({ ...at(['assets']), ...say.statement.assetsGone({ opening: older.assets }) });
  const names = grouping.columns.length > 0 ? grouping.names : [];
  const given = Object.keys(newer.statement?.groups ?? {});
  given.forEach((name, index) => {
    const place = at(['statement', 'groups', name]);
    if (grouping.find(name) === undefined)
      refuse({ ...place, ...say.statement.unknownGroup({ known: names.slice(0, MOST_NAMES) }) });
    if (given.slice(0, index).map(fold).includes(fold(name))) refuse({ ...place, ...say.statement.repeatedGroup() });
  });
  const ofGroup = ({ statement }: Accounts, name: string): [string, Section?] =>
    Object.entries(statement?.groups ?? {}).find(([key]) => fold(key) === fold(name)) ?? [name];
  return {
    plan: {
      ...read(
        ['statement'],
        { ...newer.statement, assets: newer.assets },
        { ...older.statement, assets: older.assets },
      ),
      rollsAssets,
    },
    groups: grouping.names.map((name) => {
      const [key, now] = ofGroup(newer, name);
      return read(['statement', 'groups', key], now, ofGroup(older, name)[1]);
    }),
  };
}
