import { evaluate, type Scope } from '../../../src/formula/evaluate.js';
import type { Expression } from '../../../src/formula/syntax.js';
import { inputsOf, partsOf } from '../../../src/formula/uses.js';
import type { Benefit } from '../../../src/basis/basis.js';
import { SEXES } from '../../../src/basis/member.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';

/** A cap of this many years or more is a whole career, and few members work long past it. */
const FULL_CAREER = 35;
const LONGEST_CAREER = 50;
/** A floor or a ceiling in money binds at some of these, and a cap on service at all of them. */
const SALARIES = [1e3, 1e4, 1e5];

/** Says so if a benefit stops growing with service well before a career ends, which linear attribution ignores. */
export function stoppedGrowing({ amount, when, exits, form }: Benefit): Message | undefined {
  const inputs = inputsOf(amount.expression);
  const cap = inputs.has('account') ? undefined : lastChange(amount.expression);
  if (cap === undefined) return undefined;
  const isForLeavers = exits.includes('withdrawal');
  if (cap.years > 0) return say.basisWarning.stoppedGrowing({ ...cap, isForLeavers });

  // A pension that waits for an age, and cover against death or disability, are not what vests.
  if (!when || inputs.has('t') || !(isForLeavers || exits.includes('retirement'))) return undefined;
  const waits = (['age', 't', 'year'] as const).some((clock) => inputsOf(when.expression).has(clock));
  const vesting = waits && form !== 'lump-sum' ? undefined : lastChange(when.expression);
  return vesting?.years ? say.basisWarning.stoppedGrowing({ ...vesting, isForLeavers }) : undefined;
}

/** The years of service after which a formula is level for every trial member, and whether it gets there in one step. */
function lastChange(expression: Expression): { years: number; isStep: boolean } | undefined {
  let latest: ReturnType<typeof lastChange>;
  for (const member of trialMembers(expression)) {
    const at = (service: number): number => evaluate(expression, { ...member, service, projected_service: service });
    const final = at(LONGEST_CAREER);
    if (!(final > 0)) continue;
    // Just past the year, so that "more than 10" and "at least 10" are both 10.
    const isFinal = (years: number): boolean => Math.abs(at(years + 1e-6) / final - 1) < 1e-9;
    let years = FULL_CAREER - 1;
    if (!isFinal(years)) return undefined;
    while (years > 0 && isFinal(years - 1)) years--;
    if (latest && latest.years >= years) continue;
    if (at(years - 0.5) > final) return undefined;
    latest = { years, isStep: years < 2 || !(at(years - 1.5) < at(years - 0.5)) };
  }
  return latest;
}

/** The roster is not read yet: its numbers are tried as 0 and 1, and its texts as those that the formula's tables have. */
function trialMembers(expression: Expression): Scope[] {
  const parts = partsOf(expression);
  const columns = parts.filter((part) => part.kind === 'column').map(({ name }) => name);
  const listed = parts
    .filter((part) => part.kind === 'lookup')
    .flatMap(({ table, args }) =>
      args.flatMap((arg, key) => (arg.kind === 'column' ? [{ column: arg.name, texts: table.keys[key].texts }] : [])),
    );
  const count = Math.min(10, Math.max(1, ...listed.map(({ texts = [] }) => texts.length)));
  const textSets = Array.from({ length: count }, (_, index) =>
    Object.fromEntries(listed.map(({ column, texts = [''] }) => [column, texts[index % texts.length]])),
  );
  const numberSets = [0, 1].map((value) => Object.fromEntries(columns.map((name) => [name, value])));
  return SEXES.flatMap((sex) =>
    SALARIES.flatMap((salary) =>
      textSets.flatMap((texts) =>
        numberSets.map((numbers) => ({
          sex,
          salary,
          texts,
          numbers,
          age: 65,
          t: 10,
          year: 2040,
          finalAverage: salary,
          factor: 10,
        })),
      ),
    ),
  );
}
