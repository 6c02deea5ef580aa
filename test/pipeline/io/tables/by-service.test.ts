import { describe, expect, it } from 'vitest';
import { rateInWords } from '../../../../pipeline/stages/reports/sheets/rate-words.js';
import { tableRate } from '../../../../src/life/mortality/rate-table.js';
import { aged, basisOf, valued } from '../../../support/valuing.js';
import { load } from './loading.js';

const loadExits = (content, options) => load(content, { use: 'rate', ...options });
const firstYears = (table, age) => [0, 1, 2, 3, 4, 5].map((service) => tableRate(table, age, 0, service));

describe('a table by service alone', () => {
  const STEPS = [0.2, 0.1, 0.1, 0.05, 0.05, 0.05];

  it.each([
    ['Tempo de Serviço (anos);Rotatividade (%)\n0;20,0\n1 a 2;10\n3 ou mais;5'],
    ['Years of Service,Male,Female\n<1,15%,20%\n1-2,12%,10%\n3+,1%,5%', { column: 'Female' }],
    ['Service,Rate\nLess than 1,0.2\n1 but less than 3,0.1\n3 or more,0.05'],
    ['service,rate\n0-1,0.2\n1-3,0.1\nmore than 3,0.05'],
    ['service,rate\n0,0.2\n1-2,0.1\nmore than 2,0.05'],
    ['Años de servicio;Tasa\n0;0,2\n1;0,1\n2;0,1\n3 o más;0,05'],
    ['Ancienneté;Taux\n0;0,2\n1;0,1\n2;0,1\n3 et plus;0,05'],
    ['policy year,rate\n1,0.2\n2,0.1\n3,0.1\n4+,0.05'],
    ['service,0,1,2,3+\nrate,0.2,0.1,0.1,0.05'],
    ['sex,service,rate\nM,0+,0.3\nF,0,0.2\nF,1-2,0.1\nF,3+,0.05', { part: 2 }],
    ['faixa,taxa\n0,0.2\n1-2,0.1\n3+,0.05', { by: 'service' }],
  ])('is read from %j', async (content, options) => {
    const table = await loadExits(content, options);
    expect([firstYears(table, 25), firstYears(table, 60), table.warnings]).toEqual([STEPS, STEPS, '']);
  });

  it('warns that it stops, unless rates by age follow', async () => {
    const content = 'yos,term_rate\n0,0.15\n1,0.12\n2,0.10\n';
    const table = await loadExits(content);
    expect(firstYears(table, 40)).toEqual([0.15, 0.12, 0.1, 0, 0, 0]);
    expect(table.warnings).toContain('stops at service 2, so later years have a rate of 0');
    const withdrawal = { table: 'early.csv', continue_with: 'later.csv' };
    const files = { 'early.csv': content, 'later.csv': 'age,rate\n40,0.03\n41,0.02' };
    const { decrements } = await basisOf({ decrements: { withdrawal } }, files);
    expect(firstYears(decrements.rates.withdrawal.table, 41)).toEqual([0.15, 0.12, 0.1, 0.02, 0.02, 0.02]);
  });

  it('says how it takes a start at 1', async () => {
    const table = await loadExits('service,rate\n1,0.2\n2+,0.1');
    expect([tableRate(table, 30, 0, 0), table.warnings]).toEqual([0.2, expect.stringContaining('as the first year')]);
    expect(firstYears(await loadExits('completed service,rate\n1,0.2\n2+,0.1'), 30).slice(0, 3)).toEqual([0, 0.2, 0.1]);
  });

  it('gives a valuation the rates of exit and pay growth at completed years', async () => {
    const basis = await basisOf(
      {
        economy: { discount_rate: 0, salary_growth: 'merit.csv' },
        decrements: { death: 0, withdrawal: 'exits.csv', final_age: 43 },
        plan: { benefits: { grant: { exit: 'retirement', form: 'lump-sum', amount: '1000 * salary' } } },
      },
      { 'exits.csv': 'yos,rate\n0,0.5\n1,0.2\n2+,0.1', 'merit.csv': 'service,rate\n0-1,0.1\n2+,0.02' },
    );
    const [member] = valued(basis, [aged(40, { service: 1.5 })]).members;
    expect(member.pvfb).toBeCloseTo(1000 * (0.8 * 0.9 * 0.9) * (1.1 * 1.02 * 1.02), 8);
    expect(rateInWords(basis.decrements.rates.withdrawal, 'en')).toMatch(
      /by completed years of service: 50[.0]*% at 0; 20[.0]*% at 1; 10[.0]*% at 2\+$/,
    );
  });

  it.each([
    ['goes by years of service alone', 'service,qx\n0,0.05\n1,0.03', { use: 'mortality' }],
    ['no figure for service 1 to 4', 'service,rate\n0,0.2\n5,0.1\n10,0.05'],
    ['a second figure for service 2', 'service,rate\n0-3,0.2\n2,0.1'],
    ['could be of service, of age or of the calendar', 'years,rate\n0,0.2\n1,0.1'],
    ['Nothing says whether 0 to 1 are ages or years of service', '0,0.2\n1,0.1'],
    [
      ':2: error: No column of ages or of years of service was found among the headings "faixa", "taxa"',
      'Exits\nfaixa,taxa\n0,0.2',
    ],
  ])('is refused with "%s"', (message, content, options) =>
    expect(loadExits(content, options)).rejects.toThrow(message),
  );
});
