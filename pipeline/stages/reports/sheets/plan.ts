import type { Benefit } from '../../../../src/basis/basis.js';
import type { Language } from '../../../../src/language.js';
import type { Valuation } from '../../valuation/result.js';
import type { Block, Sheet } from '../../../io/workbook/types.js';
import { opening, section } from './parts.js';
import { percentage } from './rate-words.js';
import { PLAN } from '../words/plan.js';
import { TERMS } from '../words/terms.js';

export function planSheet(valuation: Valuation): Sheet {
  const { basis, language } = valuation;
  const { benefits, inPayment, contributions, definitions } = basis.plan;
  const words = PLAN[language];
  const contributionsOn = (wanted: 'salary' | 'pension'): Block[] =>
    section(
      words.base[wanted],
      contributions.filter(({ base }) => base === wanted).map(({ name, amount }) => [name, amount.text]),
    );
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.title, valuation, words.note),
      ...benefits.flatMap((benefit) => benefitRules(benefit, language)),
      ...section(words.inPayment, [
        [words.amount, words.rosterBenefit],
        [words.reversion, percentage(inPayment.reversion, language)],
        [words.deferredAge, inPayment.startAge?.toString()],
      ]),
      ...contributionsOn('salary'),
      ...contributionsOn('pension'),
      ...section(
        words.definitions,
        definitions.map(({ name, text }) => [name, text]),
      ),
    ],
  };
}

function benefitRules(
  { name, exits, form, amount, when, share, startAge, reversion }: Benefit,
  language: Language,
): Block[] {
  const words = PLAN[language];
  return section(words.benefit(name), [
    [words.exits, exits.map((cause) => TERMS[language].cause[cause]).join(', ')],
    [words.when, when?.text],
    [words.share, share?.expression.kind === 'number' ? percentage(share.expression.value, language) : share?.text],
    [words.formLabel, words.form[form]],
    [words.amount, amount.text],
    [words.startAge, startAge?.toString()],
    [words.reversion, form === 'pension' ? percentage(reversion, language) : undefined],
  ]);
}
