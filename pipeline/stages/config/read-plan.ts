import type { Formula } from '../../../src/formula/syntax.js';
import {
  LIVES,
  type Benefit,
  type Factor,
  type PENSION_FORMULAS,
  type PensionTerms,
  type Plan,
} from '../../../src/basis/basis.js';
import type { Quantity } from '../../../src/basis/fault.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import type { ConfigProblems } from './config-problems.js';
import { entriesAt, isMapping, valueAt, type KeyPath, type Mapping } from './mapping.js';
import type { FormulaReader, FormulaUse } from './read-formulas.js';
import type { RateReader } from './read-rates.js';

type Term = [key: string, quantity: Quantity, forms: Benefit['form'][], use?: FormulaUse];

const TERMS: Record<(typeof PENSION_FORMULAS)[number], Term> = {
  revaluation: ['revaluation', 'growth', ['pension']],
  indexation: ['indexation', 'growth', ['pension', 'survivor-pension']],
  term: ['term', 'number', ['pension', 'survivor-pension']],
  guarantee: ['guarantee', 'number', ['pension']],
  survivors: ['survivors', 'amount', ['pension', 'survivor-pension'], 'survivors'],
  deathInDeferment: ['death_in_deferment', 'condition', ['pension']],
  deathGrant: ['death_grant', 'amount', ['pension'], 'pension'],
  spouseTerm: ['spouse_term', 'number', ['survivor-pension'], 'spouseTerm'],
};

/** As a formula, `guarantee: true` would be one year, and `yes` a roster column. */
function slipIn(given: unknown, quantity: Quantity): Message | undefined {
  if (quantity === 'condition')
    return /^(yes|no|sim|n[aã]o)$/i.test(String(given)) ? say.configKey.wrongKind({ kind: 'boolean' }) : undefined;
  if (typeof given === 'boolean') return say.configKey.wrongKind({ kind: 'number' });
  return quantity === 'number' && Number(given) < 0 ? say.configKey.tooLow({ limit: 0, inclusive: true }) : undefined;
}

/** Reads a plan whatever the schema found in it, so that every error comes at once. It is sound only if there are none. */
export class PlanReader {
  constructor(
    private readonly config: Mapping,
    private readonly formulas: FormulaReader,
    private readonly rates: RateReader,
    private readonly problems: ConfigProblems,
  ) {}

  /** Call it after the basis' other formulas are read, since it lists the named ones that are used. */
  async read(): Promise<Plan> {
    const { config, formulas } = this;
    const factors: Factor[] = [];
    for (const [name] of entriesAt(config, ['plan', 'factors'])) factors.push(await this.factor(name));
    const benefits = entriesAt(config, ['plan', 'benefits']).map(([name]) => this.benefit(name));
    const inPayment = this.terms(['plan', 'in_payment'], 'pension', 'inPayment');
    const contributions = entriesAt(config, ['plan', 'contributions']).map(([name, contribution]) => {
      const base = valueAt(contribution, ['base']) as 'salary' | 'pension';
      const use = base === 'pension' ? 'pension' : 'career';
      return { name, base, amount: this.formula(['plan', 'contributions', name, 'amount'], use, 'amount') as Formula };
    });
    const { accounts } = formulas;
    return { definitions: formulas.definitions(), accounts, factors, benefits, inPayment, contributions };
  }

  private formula(path: KeyPath, use: FormulaUse, quantity: Quantity): Formula | undefined {
    return this.formulas.read(path, valueAt(this.config, path), use, quantity);
  }

  private async factor(name: string): Promise<Factor> {
    const path = ['plan', 'factors', name];
    const [rate, given] = ['rate', 'mortality'].map((key) => valueAt(this.config, [...path, key]));
    const life = LIVES.find((each) => each === given);
    const mortality = life ?? (await this.rates.read([...path, 'mortality'], given, 'pension')) ?? 'healthy';
    return { name, rate: rate as number, mortality };
  }

  private benefit(name: string): Benefit {
    const path = ['plan', 'benefits', name];
    const given = <Value>(key: string): Value | undefined => valueAt(this.config, [...path, key]) as Value;
    const form = given('form') as Benefit['form'];
    const attribution = given<'linear' | 'formula'>('attribution') ?? 'linear';
    const end = (key: string): Formula | undefined => this.formula([...path, 'attribution', key], 'benefit', 'number');
    return {
      name,
      exits: [...new Set([given('exit')].flat())] as Benefit['exits'],
      form,
      when: this.formula([...path, 'when'], 'benefit', 'condition'),
      share: this.formula([...path, 'share'], 'benefit', 'probability'),
      amount: this.formula([...path, 'amount'], 'benefit', 'amount') as Formula,
      ...this.terms(path, form, 'benefit'),
      choice: given('choice'),
      attribution: isMapping(attribution) ? { from: end('from'), to: end('to') } : attribution,
      financing: given('financing') ?? 'advance',
    };
  }

  private terms(path: KeyPath, form: Benefit['form'], usual: FormulaUse): PensionTerms {
    const { config, problems } = this;
    const [startAge, reversion = 0] = ['start_age', 'reversion'].map((key) => valueAt(config, [...path, key]));
    const terms: PensionTerms = { reversion: 0 };
    const isKnown = ['lump-sum', 'pension', 'survivor-pension'].includes(form);
    for (const [term, [key, quantity, forms, use = usual]] of Object.entries(TERMS) as [keyof typeof TERMS, Term][]) {
      const given = valueAt(config, [...path, key]);
      if (given === undefined) continue;
      const slip = slipIn(given, quantity);
      if (slip) problems.error([...path, key], slip, given);
      else if (forms.includes(form)) terms[term] = this.formula([...path, key], use, quantity);
      else if (isKnown && usual === 'benefit') problems.error([...path, key], say.basis.notForForm({ form, forms }));
    }
    if (form === 'pension') {
      if (reversion && terms.survivors) problems.error([...path, 'reversion'], say.basis.reversionAndSurvivors());
      const age = typeof startAge === 'string' ? this.formula([...path, 'start_age'], usual, 'number') : startAge;
      return { ...terms, startAge: age as PensionTerms['startAge'], reversion: reversion as number };
    }
    for (const key of isKnown ? ['start_age', 'reversion'] : [])
      if (valueAt(config, [...path, key])) problems.warn([...path, key], say.basisWarning.noEffectOnForm({ form }));
    return terms;
  }
}
