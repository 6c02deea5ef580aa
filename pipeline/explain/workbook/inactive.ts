import { pensionInPayment } from '../../../src/benefits/pension.js';
import { memberMethods, methodColumn } from '../../../src/valuation/columns.js';
import { note } from '../../reports/valuation/parts.js';
import { PLAN } from '../../reports/valuation/words/plan.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { CellList } from '../live/blocks.js';
import { fx, type Term } from '../live/term.js';
import { contributionRules } from '../subject.js';
import { WORDS } from '../words.js';
import { Annuities } from './annuities.js';
import { Lives } from './lives.js';
import type { Calculation, Model } from './model.js';
import { addFactors, addPensionContributions, type Award } from './pension.js';
import { SHEETS } from './words.js';

/** The pension of a member who is no longer active. */
export function inactiveCalculation(model: Model): Calculation {
  const { basis, member, language, inputs } = model;
  const words = WORDS[language];
  // A spouse is laid out even with no reversion or no chance of one, since the reader may change those.
  const { plan, family } = basis;
  const widest = {
    ...basis,
    family: { ...family, married: 1 },
    plan: { ...plan, inPayment: { ...plan.inPayment, reversion: 1 } },
  };
  const { recipient, spouse, start } = pensionInPayment(widest, member);
  const lives = new Lives(model, [recipient, spouse ?? []].flat(), 0, start);

  const startAge = member.status === 'deferred' ? (member.startAge ?? plan.inPayment.startAge) : undefined;
  const award: Award = { recipient, chance: 1, fraction: 0 };
  if (startAge !== undefined) {
    const input = inputs.age('member', words.startAge, startAge);
    award.waiting = { input, startAge, time: () => 0, age: () => lives.of(recipient).age.at(0) };
  }
  if (spouse) {
    const reversion = inputs.cell(
      'plan',
      { label: PLAN[language].reversion, format: 'percent' },
      plan.inPayment.reversion,
    );
    award.spouse = { person: spouse, chance: member.spouse ? 1 : inputs.married(), reversion };
  }
  const endAge = member.endAge === undefined ? undefined : inputs.age('member', words.endAge, member.endAge);
  const annuities = new Annuities(model, lives, endAge && ((t) => fx`${lives.of(recipient).age.at(t)} < ${endAge}`));

  const list = new CellList();
  const benefit = list.line({ label: words.benefit, format: 'money' }, inputs.amount());
  const factors = addFactors(model, list, annuities, award);
  const pvfb = list.line({ label: TERMS[language].pvfb, format: 'money' }, fx`${benefit} * ${factors.whole.at(0)}`);
  const contributions = addPensionContributions(
    model,
    list,
    factors,
    () => benefit,
    () => [],
  );

  const figures: Record<string, Term> = { pvfb };
  for (const [name, value] of contributions) figures[`pvfc_${name}`] = value;
  for (const method of memberMethods(basis)) figures[methodColumn(method, 'liability')] = pvfb;
  const notes = [SHEETS[language].pension.note, words.inactiveNote, ...contributionRules(basis, 'pension', language)];
  return {
    figures,
    sheets: [{ ...SHEETS[language].pension, blocks: [list, ...notes.map(note)] }, ...annuities.sheets()],
  };
}
