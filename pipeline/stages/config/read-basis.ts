import { type Basis, type Plan, type Rate, byCause } from '../../../src/basis/basis.js';
import { say } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { warnOfAttribution } from './attribution-warnings.js';
import { warnOfIdleTerms } from './no-effect.js';
import { warnOfSlips } from './warnings.js';
import { dotted, entriesAt, valueAt, type KeyPath, type Mapping } from './mapping.js';
import { RATE_KEYS } from './rate-forms.js';
import { readContributionBase, readSplits, type ReadTables } from './read-filings.js';
import { FormulaReader } from './read-formulas.js';
import { readLookups } from './read-lookups.js';
import { PlanReader } from './read-plan.js';
import { RateReader, type TableSource } from './read-rates.js';
import { readResults } from './read-results.js';
import { configSchema, type Settings } from './schema.js';
import { validate } from './validate.js';

interface Parts extends ReadTables {
  splits: Basis['splits'];
  contributionBase: Basis['contributionBase'];
  plan: Plan;
  results: Basis['results'];
}

/** Checks a whole config. Undefined if it, or anything before it, has errors. */
export async function readBasis(
  config: Mapping,
  tables: TableSource,
  problems: ConfigProblems,
): Promise<{ settings: Settings; basis: Basis; tables: ReadTables } | undefined> {
  const settings = validate(configSchema, config, [], problems);
  // These go on whatever the schema found, so that every error comes at once.
  const parts = await readParts(config, tables, problems);
  checkTogether(config, problems);
  if (!settings || problems.hasErrors) return undefined;
  const basis = assemble(settings, parts);
  warnOfSlips(basis, problems);
  warnOfAttribution(basis, config, problems);
  warnOfIdleTerms(basis, problems);
  return { settings, basis, tables: parts };
}

async function readParts(config: Mapping, tables: TableSource, problems: ConfigProblems): Promise<Parts> {
  const lookups = await readLookups(config, tables, problems);
  const reader = new FormulaReader(config, problems, lookups, tables.shadowed);
  const rateReader = new RateReader(reader, tables, problems);
  const rates: Parts['rates'] = new Map();
  for (const { path, purpose } of RATE_KEYS)
    rates.set(dotted(path), await rateReader.read(path, valueAt(config, path), purpose));
  const results = readResults(config, reader, problems);
  const splits = readSplits(config, reader);
  const contributionBase = readContributionBase(config, reader);
  const plan = await new PlanReader(config, reader, rateReader, problems).read();
  return { rates, lookups, splits, contributionBase, results, plan };
}

/** Keys that are each valid, but do not make sense together. */
function checkTogether(config: Mapping, problems: ConfigProblems): void {
  const survivorsKey = (path: KeyPath): KeyPath | undefined =>
    ['reversion', 'survivors'].map((key) => [...path, key]).find((key) => valueAt(config, key));
  if (config.assets === undefined) {
    if (Array.isArray(config.methods) && config.methods.includes('aggregate')) {
      problems.error(['methods'], say.basis.aggregateWithoutAssets());
    }
    if (config.amortisation_years !== undefined)
      problems.warn(['amortisation_years'], say.basisWarning.noEffectWithout({ key: 'assets' }));
  }
  for (const [name, benefit] of entriesAt(config, ['plan', 'benefits'])) {
    const path = ['plan', 'benefits', name];
    const [form, exit] = ['form', 'exit'].map((key) => valueAt(benefit, [key]));
    if (form === 'pension' && [exit].flat().includes('death')) {
      problems.warn([...path, 'form'], say.basisWarning.pensionAfterDeath());
    }
    if (
      (form === 'survivor-pension' || (form === 'pension' && survivorsKey(path))) &&
      valueAt(config, ['family', 'married']) === undefined
    ) {
      problems.warn(path, say.basisWarning.noSpouses());
    }
  }
  const survivors = survivorsKey(['plan', 'in_payment']);
  if (survivors && ['married', 'unknown_spouse'].every((key) => valueAt(config, ['family', key]) === undefined)) {
    problems.warn(survivors, say.basisWarning.onlyListedSpouses());
  }
}

function assemble(settings: Settings, parts: Parts): Basis {
  const { economy, payments, decrements, family } = settings;
  const none = (key: string): Rate => ({
    kind: 'formula',
    formula: { key, text: '0', expression: { kind: 'number', value: 0 } },
  });
  const rate = (key: string, otherwise = none(key)): Rate => parts.rates.get(key) ?? otherwise;
  const healthy = rate('mortality.healthy');
  const year = Number(settings.valuation_date.slice(0, 4));
  return {
    methodVersion: settings.method_version,
    firstYear: settings.valuation_date.endsWith('-12-31') ? year + 1 : year,
    ages: settings.ages,
    economy: {
      discountRate: economy.discount_rate,
      discountAt: economy.discount_at,
      salaryGrowth: rate('economy.salary_growth'),
      indexation: economy.indexation,
      capacityFactor: economy.capacity_factor,
    },
    payments: {
      perYear: payments.per_year,
      frequency: payments.frequency,
      timing: payments.timing,
      method: payments.method,
    },
    mortality: { healthy, disabled: rate('mortality.disabled', healthy), spouse: rate('mortality.spouse', healthy) },
    decrements: {
      rates: byCause((cause) => rate(`decrements.${cause}`, cause === 'death' ? healthy : undefined)),
      retirementAtStart: parts.rates.get('decrements.retirement_at_start'),
      conversion: decrements.conversion,
      exitTiming: decrements.exit_timing,
      retirementTiming: decrements.retirement_timing,
      finalAge: decrements.final_age,
    },
    family: {
      married: rate('family.married'),
      marriedAt: family.married_at,
      ageGap: family.age_gap,
      unknownSpouse: family.unknown_spouse,
      children: family.children.toSorted((one, other) => one - other),
      childAgeLimit: family.child_age_limit,
    },
    plan: parts.plan,
    methods: [...new Set(settings.methods)],
    results: parts.results,
    ...(parts.splits && { splits: parts.splits }),
    ...(parts.contributionBase && { contributionBase: parts.contributionBase }),
  };
}
