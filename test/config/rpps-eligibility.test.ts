import { describe, expect, it } from 'vitest';
import { servant, underTemplate } from '../support/rpps.js';

const RULES = ['art4', 'art4_integral', 'art10', 'art20', 'art40_a', 'art40_b', 'ec41_art2', 'ec41_art6', 'ec47'];
const RULE_DATES = Object.fromEntries(RULES.map((rule) => [rule, { date: `data_${rule}` }]));
const TEACHER = 3;

/** The projection looks once a year, on the day after the valuation's anniversary: 1 January. */
const nextAnniversary = (date) => Number(date.slice(0, 4)) + (date.endsWith('-01-01') ? 0 : 1);
const yearOfRetirement = (member) => member.flows().find(({ byBenefit }) => byBenefit.aposentadoria > 0).year;
const daysApart = (a, b) => (Date.parse(a) - Date.parse(b)) / 86_400_000;

/**
 * Each case is a name, a person, what is reported for them, and the source's date, with the days by which ours differs.
 * @param named Whether that is one rule's date and not the earliest. The projection is then made to wait for that rule.
 */
function examples(cases, changes, named = false) {
  const waitFor = RULES.reduce((rest, rule) => `if(aguarda == "${rule}", data_${rule}, ${rest})`, 'nunca');
  const rows = cases.map(([, person, rule]) => (named ? { ...person, aguarda: rule } : person));
  const waiting = { decrements: { final_age: 100 }, define: { ...changes.define, data_de_saida: waitFor } };
  let members;
  it.each(cases.map(([name, , rule, date, off = 0], row) => ({ name, rule, date, off, row })))(
    '$name: $rule on $date',
    async ({ rule, date, off, row }) => {
      members ??= await underTemplate(rows, { ...changes, ...(named && { ...waiting, results: RULE_DATES }) });
      const member = members[row];
      expect(daysApart(member[named ? rule : 'elegivel_em'], date)).toBe(off);
      if (!named) expect(member.regra).toBe(rule);
      const year = nextAnniversary(date);
      expect([yearOfRetirement(member), member.saida_projetada]).toEqual([year, `${year}-01-01`]);
    },
  );
}

describe('the examples published for EC 103', () => {
  // The sources give age and time of contribution on 13/11/2019. Where they give no entry, all of it is public service.
  const people = {
    1: servant('F', '13/08/1965', '13/06/1999', { prior: 9 * 365 }),
    2: servant('M', '13/11/1969', '13/11/2000', { prior: 8 * 365 }),
    3: servant('F', '13/11/1967', '13/11/2004', { prior: 13 * 365 }),
    4: servant('M', '13/11/1958', '13/11/1984'),
    5: servant('F', '13/11/1963', '13/11/1989'),
    6: servant('M', '13/11/1959', '13/11/1989'),
    7: servant('F', '13/11/1962', '13/11/1994'),
  };
  const of = (cases) => cases.map(([number, ...rest]) => [number, people[number], ...rest]);
  const valuation_date = '2019-12-31';

  describe('by the rule that the source names', () => {
    const cases = [
      [1, 'ec41_art6', '2020-08-13'],
      [1, 'art20', '2022-08-13'],
      [1, 'art4', '2022-08-13'],
      [2, 'ec41_art6', '2029-11-13'],
      [2, 'art4_integral', '2034-11-13'],
      [2, 'art20', '2035-11-13'],
      [3, 'art40_a', '2022-11-13'],
      [3, 'art20', '2024-11-13'],
      [4, 'art4', '2019-11-13'],
      [5, 'art4', '2019-11-13'],
      [6, 'art20', '2029-11-13'],
      [7, 'art20', '2029-11-13'],
      [7, 'art10', '2024-11-13'],
    ];
    examples(of(cases), { valuation_date }, true);
  });

  describe('at the earliest', () => {
    const cases = [
      [1, 'EC 103 art. 20', '2022-08-13'],
      [2, 'EC 103 art. 4', '2033-11-13'],
      [3, 'EC 103 art. 20', '2024-11-13'],
      // These two meet an earlier rule too on the reform's very day, and keep its full pay.
      [4, 'EC 47 art. 3', '2019-11-13'],
      [5, 'EC 47 art. 3', '2019-11-13'],
      [6, 'EC 103 art. 10', '2024-11-13'],
      [7, 'EC 103 art. 4', '2024-11-13'],
    ];
    examples(of(cases), { valuation_date });
  });
});

describe("a law firm's examples of the earlier rules, in years of 365 days", () => {
  const between = (from, to) => daysApart(`${to}-01-01`, `${from}-01-01`);
  const person = (sex, born, from, to, hired, category = 1) =>
    servant(sex, `01/01/${born}`, `01/01/${hired}`, { prior: between(from, to), category });
  const define = { reformado: false, dias_no_ano: 365 };
  const cases = [
    [8, person('M', 1930, 1950, 1972, 1995), 'art40_a', '2007-12-24'],
    [10, person('F', 1935, 1950, 1962, 1995, TEACHER), 'art40_a', '2007-12-26'],
    [11, person('M', 1930, 1950, 1960, 1990), 'ec41_art6', '2014-12-24'],
    [12, person('M', 1954, 1980, 1980, 1980), 'art40_b', '2019-01-01'],
    [13, person('F', 1930, 1950, 1990, 1995), 'ec41_art6', '2014-12-27'],
    // The source counts the seven leap days of these 26 years, and the template a quarter of one for each year.
    [14, person('M', 1949, 1957, 1967, 1979), 'ec41_art2', '2004-12-25', 1],
  ];
  examples(cases, { valuation_date: '2003-12-31', define }, true);
  const hiredLater = [9, person('M', 1930, 1950, 2000, 2005), 'art40_a', '2014-12-30'];
  examples([hiredLater], { valuation_date: '2005-12-31', define }, true);
});

describe('examples worked out from the law', () => {
  const valuation_date = '2021-12-31';
  const teacher = servant('F', '01/06/1975', '01/02/2000', { category: TEACHER });
  const older = servant('M', '01/03/1968', '01/03/1995', { prior: 9 * 365 });
  const younger = servant('M', '01/07/1995', '01/07/2021');

  describe('without a reform', () => {
    const cases = [
      ['the teacher', teacher, 'EC 41 art. 6', '2025-06-01'],
      ['the older man', older, 'EC 47 art. 3', '2025-03-01'],
      // Those nine years with their two leap days.
      ['the older man, by days', { ...older, NU_TEMPO_RGPS: 3287 }, 'EC 47 art. 3', '2025-03-01', -1],
      ['the younger man', younger, 'CF art. 40 III a', '2056-07-01'],
    ];
    examples(cases, { valuation_date, define: { reformado: false } });
  });

  describe('under EC 103', () => {
    const cases = [
      // The source's toll is in days. Here each month is a twelfth of a year, February too.
      ['the teacher', teacher, 'EC 103 art. 20', '2030-04-23', -4],
      ['the older man', older, 'EC 103 art. 20', '2028-03-01'],
      ['the younger man', younger, 'EC 103 art. 10', '2060-07-01'],
      ['hired at 68', servant('M', '10/05/1952', '10/05/2020'), 'Compulsória', '2027-05-10'],
      ['born in February', servant('M', '15/02/1995', '01/07/2021'), 'EC 103 art. 10', '2060-02-15'],
      // 86 points at 55.5 years of age and 30.5 of contribution.
      ['exposed', servant('M', '01/03/1975', '01/03/2000', { category: 5 }), 'EC 103 art. 21', '2030-09-01'],
      ['exposed later', servant('M', '01/03/1990', '01/03/2020', { category: 5 }), 'Especial', '2050-03-01'],
      ['police', servant('M', '01/03/1990', '01/03/2012', { category: 4 }), 'Especial', '2045-03-01'],
      ['disabled', servant('F', '01/03/1990', '01/03/2012', { category: 2 }), 'Especial', '2040-03-01'],
      ['a new post', { ...older, DT_ING_CARGO: '20/06/2024' }, 'EC 103 art. 20', '2029-06-20'],
      // She has 93 points on 1 December 2026. On 1 January she is short of 94, but the right is hers.
      [
        'points that rise',
        servant('F', '01/12/1965', '01/12/2005', { prior: 11 * 365 }),
        'EC 103 art. 4',
        '2026-12-01',
      ],
    ];
    examples(cases, { valuation_date: '2024-12-31' });
    examples(
      [
        ['the teacher', teacher, 'art10', '2032-06-01'],
        ['the teacher', teacher, 'art4', '2033-10-01'],
      ],
      { valuation_date },
      true,
    );
  });

  describe('under a later local reform', () => {
    const cases = [
      ['the older man', older, 'EC 47 art. 3', '2025-03-01'],
      // Her 25 years were complete by the reform, so there is no toll.
      ['the teacher', teacher, 'EC 103 art. 20', '2027-06-01'],
    ];
    examples(cases, { valuation_date, define: { data_da_reforma: 'date(2025, 4, 1)' } });
  });
});

it.each([1, 0.5])('solves for the day that a search finds, with points that rise by %d a year', async (rise) => {
  const date = (year, seed) => `${1 + ((seed * 11) % 28)}/${3 + ((seed * 7) % 10)}/${year}`;
  const people = Array.from({ length: 300 }, (_, n) => {
    const born = 1955 + (n % 29);
    const [prior, category] = [(n * 397) % 2500, n % 3 ? 1 : TEACHER];
    return servant(n % 2 ? 'F' : 'M', date(born, n), date(born + 20 + (n % 13), 3 * n + (n >> 3)), { prior, category });
  });
  // The rules as the law words them, with no parameter of the template's.
  const define = {
    art4_pontos_por_ano: rise,
    tc: 'service + prior_service',
    menos: 'if(sex == "F", 5, 0) + if(category == "teacher", 5, 0)',
    pontos: `min(96 - menos - if(sex == "F", 5, 0) + ${rise} * (year - 2019),
      if(sex == "F" and category == "teacher", 92, 105 - menos))`,
  };
  const art4 = `t >= date(2019, 11, 13) and age >= if(year < 2022, 61, 62) - menos and tc >= 35 - menos
    and service >= 20 and age + tc >= pontos`;
  const ec47 = `hire_date <= date(1998, 12, 16) and service >= 25 and tc >= if(sex == "F", 30, 35)
    and age >= if(sex == "F", 55, 60) - floor(tc - if(sex == "F", 30, 35))`;
  const results = { ...RULE_DATES, found4: { first_date: art4 }, found47: { first_date: ec47 } };
  const members = await underTemplate(people, { define, results });
  expect(members.map(({ art4, ec47 }) => [art4, ec47])).toEqual(members.map((each) => [each.found4, each.found47]));
  expect(members.filter(({ art4, ec47 }) => art4 && ec47).length).toBeGreaterThan(100);
});

it('presumes that someone with no earlier time stated was first insured at 25', async () => {
  const people = ['', 0, 730].map((prior) => servant('M', '01/03/1980', '01/03/2020', { prior }));
  const presumed = async (define) => (await underTemplate(people, { define })).map((each) => each.anos_presumidos);
  expect(await presumed({})).toEqual([expect.closeTo(15, 9), 0, 0]);
  expect(await presumed({ zero_e_nao_informado: true })).toEqual([expect.closeTo(15, 9), expect.closeTo(15, 9), 0]);
});

it('lets people wait for full pay, or for some years, but not past the compulsory age', async () => {
  // Eligible at 64, and with full pay at 65.
  const person = servant('M', '13/11/1969', '13/11/2000', { prior: 8 * 365 });
  const changes = [
    { espera_pela_integralidade: 1 },
    { espera_pela_integralidade: 0.9, adiamento: 3 },
    { adiamento: 20 },
  ];
  const members = [];
  for (const define of changes) members.push(...(await underTemplate([person], { define })));
  expect(members.map(yearOfRetirement)).toEqual([2035, 2037, 2045]);
});

it('stops at a member of the military, whose rules it does not have', async () => {
  await expect(underTemplate([servant('M', '01/03/1980', '01/03/2000', { category: 8 })])).rejects.toMatchObject({
    fault: { detail: { code: 'keyOutsideTable', value: 'military' } },
  });
});
