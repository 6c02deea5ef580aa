import type { Amortisation, Policy } from '../../../../src/forecast/funding/policy.js';
import type { Language } from '../../../../src/language.js';
import { displayed } from '../../../io/workbook/formats.js';
import { entriesAt } from '../../config/mapping.js';
import type { Statement } from '../../reports/sheets/parts.js';
import type { Forecast } from '../result.js';
import { RULES } from '../words/policies.js';
import { targetName } from './parts.js';

/** A policy in plain words. */
export function describePolicy(policy: Policy, { valuation: { language, basis } }: Forecast): string {
  const words = RULES[language];
  const { shareOfPay, method, amortisation, floor, cap, smoothing, replaces } = policy;
  const percent = (share: number): string => displayed(share, 'percent', language);
  const pays = shareOfPay !== undefined || method !== undefined;
  const sentences = [
    !pays && (replaces.length > 0 ? words.nothing : words.planOnly),
    shareOfPay !== undefined && words.share(percent(shareOfPay)),
    method && (method === 'reserve' ? words.planCost : words.cost(targetName(method, language))),
    ...(amortisation ? describeAmortisation(amortisation, language) : []),
    floor && words.floor(percent(floor)),
    cap !== undefined && words.cap(percent(cap)),
    smoothing && words.smoothing(smoothing.years),
    replaces.length > 0
      ? words.replaces(replaces.map((name) => `"${name}"`).join(', '))
      : pays && basis.plan.contributions.length > 0 && words.onTop,
  ];
  return sentences.filter(Boolean).join(' ');
}

function describeAmortisation({ period, years, growth, lag, surplus }: Amortisation, language: Language): string[] {
  const words = RULES[language];
  const payments =
    growth === 'pay'
      ? words.withPay
      : growth === 0
        ? words.level
        : words.rising(displayed(growth, 'percent', language));
  return [words[period](years, payments), ...(lag > 0 ? [words.lag(lag)] : []), words.surplus[surplus]];
}

export function assumptions({ valuation: { language }, settings, funding }: Forecast): Statement[] {
  const words = RULES[language];
  const percent = (rate: number): string => displayed(rate, 'percent', language);
  const { entrants, experience, years } = settings;
  const [growth, last] = [entrants?.headcount_growth, entrants?.headcount?.at(-1)];
  const hiring = growth
    ? words.growing(percent(growth))
    : last === undefined
      ? words.replaced
      : words.headcount(displayed(last, 'count', language));
  const changed = ['economy', 'decrements'].flatMap((part) =>
    entriesAt(experience, [part]).map(([key]) => `${part}.${key}`),
  );
  const returns = funding?.returns.slice(0, years + 1).map(percent) ?? [];
  const expenses = funding?.policies[0].path.expenses[0];
  return [
    [words.members, entrants ? hiring : words.closedFund],
    [words.experience, changed.length > 0 ? words.differs(changed.join(', ')) : words.asValued],
    [
      words.returns,
      funding && (new Set(returns).size === 1 ? words.flat(returns[0]) : words.path(returns[0], returns[years])),
    ],
    [
      words.expenses,
      funding && (expenses ? words.firstExpenses(displayed(expenses, 'count', language)) : words.noExpenses),
    ],
    [words.money, words.moneyNote],
  ];
}
