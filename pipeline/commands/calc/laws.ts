import { constantForce, deMoivre, gompertz, makeham, type SurvivalModel } from '../../../src/index.js';
import { ActuarialError } from '../../../src/life/check.js';
import { NumberParser } from '../../io/input/number-parser.js';
import { Evidence } from '../../io/input/evidence.js';
import { say, sayRefusal } from '../../messages/catalogue.js';
import { CaseFault } from './case-fault.js';
import { optionOf } from './fields.js';

const LAWS = new Map<string, { make: (options: never) => SurvivalModel; example: string }>([
  ['de-moivre', { make: deMoivre, example: 'limit_age=100' }],
  ['constant-force', { make: constantForce, example: 'force=0.02' }],
  ['gompertz', { make: gompertz, example: 'b=0.0001 c=1.086' }],
  ['makeham', { make: makeham, example: 'a=0.0007 b=0.00005 c=1.096' }],
]);

/** The law that a text such as `gompertz(b=0.0001 c=1.086)` names, or undefined if it names none. */
export function readLaw(text: string): SurvivalModel | undefined {
  const [, name = '', inside = ''] = /^([a-z-]+) *(?:\((.*)\))?$/.exec(text.toLowerCase()) ?? [];
  const law = LAWS.get(name);
  if (!law) return undefined;
  const example = `${name}(${law.example})`;
  const parameters = inside
    .replace(/ *= */g, '=')
    .split(/[ ;]+|, *(?=[a-z])/)
    .filter(Boolean)
    .map((parameter) => {
      const [key, digits = ''] = parameter.split(/=(.*)/);
      // No parameter runs into thousands, so either mark is decimal.
      const value = new NumberParser().parseText(digits, digits.includes(',') ? Evidence.second : Evidence.first);
      if (Number.isNaN(value)) throw new CaseFault('table', say.calc.badParameter({ parameter, example }));
      return [optionOf(key), value] as const;
    });
  if (new Map(parameters).size < parameters.length)
    throw new CaseFault('table', say.calc.repeatedParameter({ example }));
  try {
    return law.make(Object.fromEntries(parameters) as never);
  } catch (error) {
    throw error instanceof ActuarialError
      ? new CaseFault('table', say.calc.badLaw({ refusal: sayRefusal(error), example }))
      : error;
  }
}
