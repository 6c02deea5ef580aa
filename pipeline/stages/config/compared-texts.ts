import { fold } from '../../../src/fold.js';
import type { Expression } from '../../../src/formula/syntax.js';
import type { Basis } from '../../../src/basis/basis.js';
import { careerRates } from '../../../src/basis/formulas.js';
import type { MemberBatch } from '../../../src/basis/member.js';
import { ratesWithin } from '../../../src/basis/rates.js';
import { say } from '../../messages/catalogue.js';
import type { Problem } from '../../messages/problems.js';
import { nearest } from '../../messages/suggest.js';
import type { Config } from './load.js';
import { writtenParts } from './written-parts.js';

/** As in `category == "teacher"`, in the formula at `key`, or a case of a rate by a column. */
export interface ComparedText {
  key: string;
  column: string;
  text: string;
}

export type SeenText = Pick<ComparedText, 'column' | 'text'>;

/** Of each column in a batch: enough to suggest what was meant, without returning a whole column of ids. */
const SAMPLE = 20;

export function comparedTexts(basis: Basis): ComparedText[] {
  const unnamed = (part: Expression): Expression => (part.kind === 'defined' ? unnamed(part.body) : part);
  const compared = writtenParts(basis).flatMap(({ key, part }) => {
    if (part.kind !== 'binary') return [];
    const sides = [unnamed(part.left), unnamed(part.right)];
    const column = sides.find((side) => side.kind === 'column');
    const text = sides.find((side) => side.kind === 'text');
    // A class that goes by its own name is not mistyped, and many regimes have nobody in one.
    if (key === `rpps.classes.${text?.value}`) return [];
    return column && text?.value ? { key, column: column.name, text: text.value } : [];
  });
  const ofFactors = basis.plan.factors.flatMap(({ mortality }) => (typeof mortality === 'string' ? [] : mortality));
  const rates = [...careerRates(basis), ...Object.values(basis.mortality), basis.family.married, ...ofFactors];
  const cases = rates
    .flatMap((rate) => ratesWithin(rate))
    .flatMap((rate) => {
      const by = rate.kind === 'by' ? unnamed(rate.by.expression) : undefined;
      if (rate.kind !== 'by' || by?.kind !== 'column') return [];
      const start = rate.by.key.replace(/by$/, 'cases');
      return rate.cases.flatMap(({ text }) => (text ? { key: `${start}.${text}`, column: by.name, text } : []));
    });
  return [...compared, ...cases];
}

/** The compared texts that a batch has, and a sample of the others. */
export function textsSeen({ texts }: MemberBatch, compared: ComparedText[]): SeenText[] {
  return [...texts].flatMap(([column, { values }]) => {
    const wanted = new Set(compared.filter((each) => each.column === column).map(({ text }) => fold(text)));
    if (wanted.size === 0) return [];
    return values.filter((text, index) => index < SAMPLE || wanted.has(fold(text))).map((text) => ({ column, text }));
  });
}

/** A mistyped text is no error, as the plan may provide for a class with no members. But nobody gets its rule. */
export function unmatchedTexts(config: Config, seen: Map<string, Set<string>>): Problem[] {
  const problems = [config, ...config.scenarios].flatMap(({ basis, places }) =>
    comparedTexts(basis).flatMap(({ key, column, text }): Problem[] => {
      const values = [...(seen.get(column) ?? [])].filter(Boolean);
      if (values.some((value) => fold(value) === fold(text))) return [];
      const message = say.basisWarning.unmatchedText({ text, column, meant: nearest(text, values) });
      return [{ severity: 'warning', ...places.placeOfKey(key), ...message }];
    }),
  );
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}
