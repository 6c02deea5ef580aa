import { joint, lastSurvivor, type Status } from '../../../src/index.js';
import { CERTAIN } from '../../../src/life/status/intact-at.js';
import { say } from '../../messages/catalogue.js';
import { CaseFault } from './case-fault.js';
import { FIELDS, optionOf, type Case, type Field, type FieldName } from './fields.js';
import { calculationOf, chosen, type Calculation } from './functions.js';
import type { Models } from './models.js';

export interface Valued {
  value: number;
  /** How payments within the year were valued, if there are any. */
  method?: string;
}

/** Columns that would change the answer if they applied. To ignore one would give a plausible wrong number. */
const MUST_APPLY: readonly FieldName[] = [
  'term',
  'defer',
  'timing',
  'moment',
  'duration',
  'amount',
  'survival_amount',
  'method',
  'pattern',
  'indexation',
  'guaranteed',
];

/** Values cases. Policies that differ only in amount share one computation. */
export function caseValuer(models: Models, defaults: Case): (own: Case) => Valued {
  const known = new Map<string, Valued>();
  return (own) => {
    const field = (name: FieldName): unknown => own[name] ?? defaults[name];
    const proportional = field('survival_amount') === undefined && field('premium') === undefined;
    const amount = proportional && own.amount !== 1 ? (own.amount as number | undefined) : undefined;
    // Any amount but 1 is valued as 2, and scaled, so that it is still refused where it does not apply.
    const standard = amount === undefined ? own : { ...own, amount: 2 };
    const key = JSON.stringify(standard);
    let valued = known.get(key);
    if (!valued) known.set(key, (valued = valueCase(standard, defaults, models)));
    if (amount === undefined) return valued;

    const value = valued.value * (amount / 2) ** ((field('moment') ?? 1) === 1 ? 1 : 2);
    if (!Number.isFinite(value)) throw new CaseFault('amount', say.calc.tooLarge());
    return { value, method: valued.method };
  };
}

function checkFields({ takes, needs, fixed }: Calculation, own: Case, given: Case): void {
  for (const name of needs) {
    if (given[name] === undefined) throw new CaseFault(name, say.calc.needed({ name: String(given.function) }));
  }
  for (const name of MUST_APPLY) {
    const { neutral }: Field = FIELDS[name];
    if (own[name] === undefined || takes.includes(name) || own[name] === (fixed?.[name] ?? neutral)) continue;
    throw new CaseFault(name, say.calc.idle({ name: String(given.function) }));
  }
}

function valueCase(own: Case, defaults: Case, models: Models): Valued {
  const given = Object.assign({}, defaults, own);
  const calculation = calculationOf(given);
  checkFields(calculation, own, given);
  const options: Record<string, unknown> = { ...calculation.fixed };
  for (const name of calculation.takes) if (given[name] !== undefined) options[optionOf(name)] = given[name];
  const { status, after } = calculation.certain ? { status: CERTAIN } : statusOf(given, models.lives(given));
  if (after) {
    if (calculation.cover !== 'annuity') throw new CaseFault('status', say.calc.notAnAnnuity());
    options.after = after;
  }
  const value = calculation.value(status, options as never);
  if (Number.isFinite(value)) return { value, method: methodOf(options) };
  throw new CaseFault('duration', say.calc.infiniteForce());
}

function statusOf(given: Case, lives: Status[]): { status: Status; after?: Status } {
  if (given.status === undefined && lives.length === 1) return { status: lives[0] };
  const kind = chosen(given, 'status', ['single', 'joint', 'last', 'reversionary']);
  if (kind === 'single') {
    if (lives.length > 1) throw new CaseFault('status', say.calc.notSingle({ lives: lives.length }));
    return { status: lives[0] };
  }
  if (lives.length === 1) throw new CaseFault('ages', say.calc.oneLife({ status: kind }));
  if (kind !== 'reversionary') return { status: (kind === 'joint' ? joint : lastSurvivor)(...lives) };
  if (lives.length > 2) throw new CaseFault('ages', say.calc.notTwoLives());
  return { status: lives[1], after: lives[0] };
}

function methodOf(options: Record<string, unknown>): string | undefined {
  const { frequency = 1, method = 'exact', premiumFrequency = 1, premiumMethod = 'exact' } = options;
  const benefits = frequency === 1 ? [] : [method];
  const premiums = premiumFrequency === 1 ? [] : [`${premiumMethod} premiums`];
  return [...benefits, ...premiums].join(' with ') || undefined;
}
