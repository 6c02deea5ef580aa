import { describe, expect, it } from 'vitest';
import { retiree, servant, survivor, underTemplate } from '../support/rpps.js';

// Nobody leaves but as a test says, so a year's cash flow is 13 monthly amounts.
const CERTAIN = {
  economy: { salary_growth: 0 },
  mortality: { healthy: 'if(age < 100, 0, 1)' },
  decrements: { disability: 0, exit_timing: 'start-of-year' },
};
const cents = (yearly) => Math.round((100 * yearly) / 13) / 100;
const certain = (rows, { decrements, ...changes } = {}) =>
  underTemplate(rows, { ...CERTAIN, ...changes, decrements: { ...CERTAIN.decrements, ...decrements } });

/** Each one's first monthly payment of a benefit. */
async function first(benefit, rows, changes) {
  const paid = (member) => member.flows().map(({ byBenefit }) => byBenefit[benefit]);
  return (await certain(rows, changes)).map((member) => cents(paid(member).find((amount) => amount > 0)));
}

describe('a retirement pension', () => {
  // Retires on 01/01/2026 with 26 years.
  const byAge = (more) => servant('M', '01/01/1961', '01/01/2010', { prior: 10 * 365, ...more });
  // 60 on 01/01/2026, with 38 years, when the toll asks for 38.1: so a year later.
  const byToll = (hired, more) =>
    servant('M', '01/01/1966', `01/01/${hired}`, { prior: (hired - 1988) * 365, ...more });

  it('is 60% of the mean and 2% for each whole year over 20, between the minimum wage and any ceiling', async () => {
    const people = [byAge(), byAge({ prior: 11 * 365 - 1 }), byAge({ pay: 1600 }), byAge({ IN_PREV_COMP: 1 })];
    expect(await first('aposentadoria', people)).toEqual([7200, 7200, 1518, cents(13 * 0.72 * 8157.41)]);
    const define = { inicio_da_complementar: 'date(2010, 1, 1)' };
    expect(await first('aposentadoria', [byAge()], { define })).toEqual([cents(13 * 0.72 * 8157.41)]);
  });

  const growing = { economy: { salary_growth: 0.02 } };
  /** Of pay that is 10,000 in 2026, over the years up to the start of `end`. */
  const mean = (years, end) => {
    const pay = (back) => 10_000 * 1.02 ** (end - back - 2026);
    const whole = Array.from({ length: Math.floor(years) }, (_, back) => pay(back + 1));
    return (whole.reduce((a, b) => a + b) + (years % 1) * pay(Math.floor(years) + 1)) / years;
  };
  const monthly = (...amounts) => amounts.map((amount) => cents(13 * amount));

  it('is full pay after the toll for those who entered by 2003, and otherwise the mean since July 1994', async () => {
    const people = [byToll(2003), byToll(2004), byToll(2003, { IN_PREV_COMP: 1 }), byAge()];
    expect(await first('aposentadoria', people, growing)).toEqual(
      monthly(10_200, mean(32.5, 2027), Math.min(8157.41, mean(32.5, 2027)), 0.72 * mean(26, 2026)),
    );
  });

  it('follows pay only with parity', async () => {
    const members = await certain([byToll(2003), byToll(2004)], { define: { reajuste_com_paridade: 0.01 } });
    expect(members.map((member) => cents(member.flows()[2].benefits))).toEqual([10_100, 10_000]);
  });

  it('is in proportion to 20 years when it is compulsory', async () => {
    const person = servant('M', '01/01/1951', '01/01/2018');
    expect(await first('aposentadoria', [person])).toEqual([0.6 * 4000]);
    expect(await first('aposentadoria', [person], { define: { reformado: false } })).toEqual(
      monthly((10_000 * 8) / 35),
    );
  });

  it('is on the best 80% of pay under the earlier rules: whole, in proportion, or less 5% a year', async () => {
    const people = [
      byToll(2004),
      byAge(),
      // At 56, four years early. He has 39 years, and needs 37.3 with a toll of 10%; EC 47 wants a longer career.
      servant('M', '01/01/1970', '01/01/1987', { DT_ING_CARREIRA: '01/01/2020' }),
    ];
    const best = mean(0.8 * 31.5, 2026);
    const define = { reformado: false, ec41_art2_pedagio: 0.1 };
    expect(await first('aposentadoria', people, { ...growing, define })).toEqual(
      monthly(best, (26 / 35) * mean(0.8 * 26, 2026), 0.8 * best),
    );
  });

  it('is the better of an acquired right, as it stood at the reform, and the new rule', async () => {
    // Both were 60 by the reform: one with 18 years then and 24 now, the other with 28 and 34.
    const people = ['2001', '1991'].map((year) => servant('F', '13/11/1957', `13/11/${year}`));
    const define = { art20_idade: 200, art4_idade: 200 };
    expect(await first('aposentadoria', people, { define })).toEqual(monthly((10_000 * 18) / 30, (10_000 * 28) / 30));
    const later = servant('F', '13/11/1957', '13/11/2000');
    expect(await first('aposentadoria', [later], { define })).toEqual([7000]);
  });
});

describe('a benefit of risk', () => {
  // 45 years old with 24 of contribution. The assumed children are 16 and 12, and the wife 42.
  const person = servant('M', '31/12/1980', '01/01/2002', { pay: 12_000 });
  const disabled = { decrements: { disability: 1 } };
  const dead = { decrements: { death: 1 }, family: { married: 1 } };

  it('is the same share of the mean on disability, or all of it if work caused it', async () => {
    expect(await first('invalidez', [person], disabled)).toEqual([8160]);
    expect(await first('invalidez', [person], { ...disabled, define: { invalidez_do_trabalho: 1 } })).toEqual([12_000]);
    const define = { reformado: false, invalidez_integral_anterior: 0 };
    expect(await first('invalidez', [person], { ...disabled, define })).toEqual([cents((13 * 12_000 * 24) / 35)]);
  });

  it("is 50% and 10% for each dependant on death, until the children are 21 and the spouse's term ends", async () => {
    const flows = (await certain([person], dead))[0].flows();
    const paid = [0, 4, 5, 8, 9, 19, 20].map((t) => cents(flows[t]?.benefits ?? 0));
    expect(paid).toEqual([6528, 6528, 5712, 5712, 4896, 4896, 0]);
  });

  it('was pay up to the ceiling and 70% of the rest', async () => {
    const expected = cents(13 * (8157.41 + 0.7 * (12_000 - 8157.41)));
    expect(await first('pensao_de_ativo', [person], { ...dead, define: { reformado: false } })).toEqual([expected]);
  });
});

describe('contributions', () => {
  const paid = async (name, rows, define) =>
    (await certain(rows, { define })).map((member) => cents(member.flows()[0].byContribution[name]));
  const earning = (pay, more) => servant('F', '01/01/1990', '01/01/2020', { pay, ...more });

  it("go by bands of an active's pay, up to any ceiling", async () => {
    const people = [earning(1518), earning(5000), earning(60_000), earning(60_000, { IN_PREV_COMP: 1 })];
    // To the ceiling: 113.85 + 114.8292 + 167.634 + 555.3212. Above: 842.75015 + 2304.96255 + 5042.9838 + 1214.1866.
    expect(await paid('servidor', people)).toEqual([113.85, 509.6, 10_356.52, 951.63]);
    expect(await paid('ente', people)).toEqual([303.6, 1000, 12_000, 1631.48]);
    expect(await paid('servidor', people, { progressiva: false })).toEqual([212.52, 700, 8400, 1142.04]);
  });

  it("fall on the part of a pension above the exemption, at the whole pension's bands", async () => {
    const people = [retiree(8000), retiree(15_000)];
    // 842.75015 + 16.5% of 1030.52
    expect(await paid('inativo', people)).toEqual([0, 1012.79]);
    // 114.8292 + 167.634 + 14% of 3809.17
    expect(await paid('inativo', people, { isencao_do_inativo: 'salario_minimo' })).toEqual([815.75, 1850.57]);
    expect(await paid('inativo', people, { progressiva: false })).toEqual([0, 957.96]);
  });

  it('are shared among those who share a pension', async () => {
    const people = [survivor(7500, { VL_TOT_PENSAO: 15_000 }), survivor(7500)];
    expect(await paid('inativo', people)).toEqual([506.39, 0]);
  });
});
