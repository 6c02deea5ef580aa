// The keys of a real plan, as patterns for the lines of a config.
const TERMS = ['start_age', 'revaluation', 'indexation', 'term', 'guarantee', 'survivors', 'death_grant'];
const FORMULA = '=.*[a-z]';

export const REAL_KEYS = [
  ...['exp\\(', 'ln\\(', 'ceil\\(', 'date\\(', 'birth_date', 'hire_date', 'projected_service'].map(
    (word) => `=.*\\b${word}`,
  ),
  ...['between=linear', 'values.\\d+=', 'values.F.\\d', 'values.\\d+.F', 'values.\\d+.\\d+='].map(
    (key) => `^.tables.\\w+.${key}`,
  ),
  ...['opening', 'credit', 'interest'].map((key) => `^.plan.accounts.\\w+.${key}=`),
  ...['amount', 'when'].map((key) => `^.plan.benefits.\\w+.${key}=.*savings`),
  ...[
    '^.decrements.*savings',
    '^.plan.contributions.*accrued',
    '^.plan.factors.\\w+.rate',
    '^.plan.factors.\\w+.mortality',
  ],
  ...['mortality.healthy', 'mortality.spouse', 'decrements.withdrawal', 'economy.salary_growth', 'family.married'].map(
    (key) => `^.${key}.by=`,
  ),
  ...['mortality', 'decrements'].flatMap((key) => [`^.${key}.\\w+.min=`, `^.${key}.\\w+.max=`]),
  ...['payment', 'year-start', 'mid-year', 'year-end'].map((point) => `discount_at=${point}`),
  ...[
    'retirement_at_start',
    'married.male',
    'married_at=start',
    'married_at=exit',
    'family.children',
    'child_age_limit',
  ],
  ...['benefits.\\w+', 'in_payment'].flatMap((place) => [
    ...TERMS.map((key) => `${place}.${key}${FORMULA}`),
    `${place}.death_in_deferment=true`,
  ]),
  ...['spouse_term=.*spouse_age', 'choice=', 'amount=.*0.1 \\+ 0.2', 'financing=terminal'],
  ...['=linear', '=formula', '.from=', '.to='].map((way) => `attribution${way}`),
];

/** A line `path=value` for each leaf of a config. */
const linesOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, item]) => linesOf(item, `${path}.${key}`))
    : [`${path}=${value}`];

export function realKeysIn(configs) {
  const text = configs.flatMap((config) => linesOf(config)).join('\n');
  return REAL_KEYS.filter((key) => new RegExp(key, 'm').test(text));
}
