import { inputsOf } from '../../../src/formula/uses.js';
import type { Basis } from '../../../src/basis/basis.js';
import { type Language, translated } from '../../../src/language.js';
import type { Complaints } from './complaints.js';

const WORDS = translated(
  {
    notFrozen: (variable: string): [string, string] => [
      `tuc freezes service, salary and final_average, but not ${variable}: what grows with ${variable} is taken as already earned, and has no normal cost.`,
      'Write what is still to be earned with service. For the years from today use service less a roster column that holds the service today, in place of t.',
    ],
    fullyEarned: [
      'This retirement benefit does not use service, so tuc takes it as fully earned today.',
      'If it is earned over the career, multiply it by the part earned, such as min(1, service / 35), or use puc.',
    ],
  },
  {
    notFrozen: (variable) => [
      `O método tuc congela service, salary e final_average, mas não ${variable}: o que cresce com ${variable} é tido como já adquirido, e fica sem custo normal.`,
      'Escreva com service o que ainda será adquirido. Para os anos a partir de hoje, use service menos uma coluna do cadastro com o tempo de serviço de hoje, no lugar de t.',
    ],
    fullyEarned: [
      'Este benefício de aposentadoria não usa service, e por isso o método tuc o considera todo adquirido hoje.',
      'Se ele é adquirido ao longo da carreira, multiplique-o pela parte adquirida, como min(1, service / 35), ou use puc.',
    ],
  },
);

/** The traditional unit credit finds the accrued benefit by freezing service and pay, and sees no other way of accruing. */
export function warnOfUnfrozenAmounts({ methods, plan }: Basis, language: Language, complaints: Complaints): void {
  const words = WORDS[language];
  for (const { amount, exits } of methods.includes('tuc') ? plan.benefits : []) {
    const inputs = inputsOf(amount.expression);
    const path = amount.key.split('.');
    const clock = (['t', 'year'] as const).find((variable) => inputs.has(variable));
    if (clock) complaints.warn(path, ...words.notFrozen(clock));
    else if (exits.includes('retirement') && !inputs.has('service'))
      complaints.warn(path, words.fullyEarned[0], words.fullyEarned[1]);
  }
}
