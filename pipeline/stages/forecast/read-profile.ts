import { columnsUsedBy, formulasOf, formulasOfSplits } from '../../../src/basis/formulas.js';
import { memberAt, type Member } from '../../../src/basis/member.js';
import { carriedColumns } from '../../../src/forecast/outcome.js';
import { withCarried } from '../../../src/basis/roll-forward.js';
import type { Problem } from '../../messages/problems.js';
import type { EntrantSettings } from '../config/forecast/members-form.js';
import type { Config } from '../config/load.js';
import { rosterEntries } from '../config/roster-entries.js';
import { eachBatch, screeningError } from '../roster/read-roster.js';

/** A profile may give an age alone, so these dates are worked out from the age and the service. */
const OWN_DATES: Record<string, (member: Member) => number> = {
  birth_date: ({ ageMonths }) => -ageMonths / 12,
  hire_date: ({ service }) => -service,
};

/** The active members of a file of entrants. It is a roster that needs no id, status or service. @throws InputError */
export async function readProfile(
  config: Config,
  profile: NonNullable<EntrantSettings['profile']>,
): Promise<{ members: Member[]; warnings: Problem[] }> {
  const [entry] = rosterEntries(profile) as Config['roster']['entries'];
  const needed = columnsOfEntrants(config);
  const derived = needed.filter(({ name }) => Object.hasOwn(OWN_DATES, name)).map(({ name }) => name);
  const request = {
    ...config.roster,
    entries: [{ status: 'active' as const, ...entry, values: { id: 'row-', service: 0, ...entry.values } }],
    columns: needed.filter(({ name }) => !derived.includes(name)),
  };
  let members: Member[] = [];
  const screening = await eachBatch(
    request,
    (batch) => {
      for (let row = 0; row < batch.length; row++) {
        const member = memberAt(batch, row);
        for (const name of derived) member.numbers[name] = OWN_DATES[name](member);
        members.push({ ...member, dates: [...(member.dates ?? []), ...derived] });
      }
    },
    () => (members = []),
  );
  if (screening.counts.errors > 0) throw screeningError(screening);
  return { members: members.filter(({ status }) => status === 'active'), warnings: screening.problems };
}

/** Not those of pensions in payment, nor opening balances. */
function columnsOfEntrants({ basis, experience, roster }: Config): Config['roster']['columns'] {
  const used = [basis, experience?.basis ?? basis].flatMap((each) => {
    const { plan, ...rest } = withCarried(each, new Set(carriedColumns(each)));
    const ofActives = formulasOf({ ...rest, plan: { ...plan, inPayment: { reversion: 0 } } });
    return columnsUsedBy([...ofActives, ...formulasOfSplits(each)]);
  });
  return roster.columns.filter((column) => used.some(({ name, type }) => name === column.name && type === column.type));
}
