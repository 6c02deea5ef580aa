import fc from 'fast-check';
import { evaluate as mathjs } from 'mathjs/number';
import { describe, expect, it } from 'vitest';
import { inLanguage, sayFormulaFault } from '../../../pipeline/messages/catalogue.js';
import { FormulaChecker } from '../../../src/formula/check.js';
import { evaluate } from '../../../src/formula/evaluate.js';
import { FormulaError } from '../../../src/formula/formula-error.js';
import { parseFormula } from '../../../src/formula/parse.js';

const SCOPE = {
  sex: 'F',
  age: 40,
  service: 2.5,
  numbers: { bonus: 7, 'Tempo Anterior': 3, empty: NaN },
  texts: { cargo: ' Técnico' },
};
const value = (text) => evaluate(new FormulaChecker().check(parseFormula(text)), SCOPE);

describe('formulas', () => {
  it.each([
    ['1 + 2 * 3 ^ 2', 19],
    ['-2 ^ 2', -4],
    ['2 ^ 3 ^ 2', 512],
    ['2 ^ -1 * 4', 2],
    ['8 / 4 / 2 - 1 - 1', -1],
    ['.5e1 + +1', 6],
    ['not age > 50', 1],
    ['not 0 and 0', 0],
    ['1 or 0 and 0', 1],
    ['3 * (age <= 40)', 3],
    ['IF(Age = 40 AND sex <> "m", 1, 2)', 1],
    ['max(1,2,3) + min(4, 5)', 7],
    ['round(2.5) + round(-0.5) + floor(-0.5)', 1],
    ['floor((58 / 12 + 4) * 12)', 106],
    ['(0.1 + 0.2 == 0.3) + (0.1 + 0.2 > 0.3) + (1 - 0.9 >= 0.1)', 2],
    ['(1e9 + 0.01 > 1e9) + floor(0.999999)', 1],
    ['round(1.005, 2)', 1.01],
    ['round(1250, -2)', 1300],
    ['bonus + [Tempo Anterior]', 10],
    ['cargo == "tecnico"', 1],
    ['if(age > 1, "a", "b") == \'A\'', 1],
    ['if(true, 1, empty) + (0 and empty) + (1 or empty)', 2],
  ])('%s is %d', (text, expected) => expect(value(text)).toBe(expected));

  it.each([
    'empty > 1',
    'empty != 1',
    'if(empty, 1, 2)',
    'not empty',
    '1 and empty',
    'max(empty, 1)',
    'if(0 / 0 < 1, 1, 2)',
  ])('%s stays unknown', (text) => expect(value(text)).toBeNaN());

  it.each([
    ['0,5 * age', /point/],
    ['max(0,5 * age, 1000)', /point/],
    ['5% * age', /0\.05/],
    ['2 ** 3', /\^/],
    ['1 < age < 5', /and/],
    ['if(age > 1; 1; 2)', /commas/],
    ['if(1, 2)', /3 arguments/],
    ['sqrt(2)', /no function/],
    ['sex == "male"', /"M" or "F"/],
    ['sex == F', /Write "M" or "F"/],
    ['=2 * salary', /does not start with/],
    ['service => 3', /Write >=/],
    ['min(salary, 8.157,41)', /part of a number/],
    ['min(salary, 8,157.41)', /part of a number/],
    ['max(salary,1518,50)', /part of a number/],
    ['sex + 1', /Text/],
    ['age == "40"', /text/],
    ['(1 + 2', /ends/],
    ['', /ends/],
    ['1e999', /too large/],
    ['process.exit(1)', /no meaning|Found/],
    ['constructor("return 1")()', /Found/],
    ['('.repeat(400), /limit/],
    [Array(400).fill('1').join('+'), /limit/],
    ['1'.padEnd(10_001), /limit/],
  ])('refuses %s', (text, words) => {
    let error;
    try {
      value(text);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(FormulaError);
    const [english, portuguese] = ['en', 'pt-BR'].map((language) => {
      const { message, cure = '' } = inLanguage(sayFormulaFault(error.detail), language);
      return `${message} ${cure}`;
    });
    expect(english).toMatch(words);
    expect(portuguese).not.toMatch(/\b(the|is|it|with|write|where|takes|undefined|object)\b/i);
  });

  it('agrees with mathjs on random arithmetic', () => {
    const { sum } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('1', '2', '3', '0.5', '1.5e0', 'age', 'service'),
        tie('sum').map((inner) => `(${inner})`),
        fc.tuple(fc.constantFrom('min', 'max'), tie('sum'), tie('sum')).map(([name, a, b]) => `${name}(${a}, ${b})`),
      ),
      sum: fc
        .array(fc.tuple(fc.constantFrom('+', '-', '*', '/', '^'), fc.constantFrom('', '', '-'), tie('atom')), {
          minLength: 1,
          maxLength: 4,
        })
        .map((terms) => terms.flat().slice(1).join(' ')),
    }));
    fc.assert(
      fc.property(sum, (text) => {
        const ours = value(text);
        // mathjs's min and max pass over a NaN, where ours keep it.
        fc.pre(Number.isFinite(ours));
        expect(Math.abs(ours - mathjs(text, { age: 40, service: 2.5 }))).toBeLessThanOrEqual(1e-12 * Math.abs(ours));
      }),
      { numRuns: 500 },
    );
  });

  it('gives a number or a clear error for any text', () => {
    const piece = fc.oneof(
      fc.constantFrom(...'( ) , - ^ not and if min age sex "a" [ ] 1 . e == <'.split(' ')),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        try {
          expect(value(pieces.join(''))).toBeTypeOf('number');
        } catch (error) {
          expect(error).toBeInstanceOf(FormulaError);
        }
      }),
      { numRuns: 3000 },
    );
  });
});
