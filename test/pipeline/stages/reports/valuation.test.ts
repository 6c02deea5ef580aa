import { describe, expect, test } from 'vitest';
import { writeValuationWorkbook } from '../../../../pipeline/stages/reports/sheets/index.js';
import { eventfulFund, fund, GROUPS } from './fund.js';
import { readBack } from './read-back.js';

const written = (valuation) => readBack((path) => writeValuationWorkbook(path, valuation));
const textOf = (book, name) => book.rows(name).flat().join('\n');

describe('a fund with everything', async () => {
  const book = await written(eventfulFund());

  test('the summary counts deferred members among benefits to be granted', () => {
    expect(book.labelled('Summary', 'Provision').slice(0, 2)).toEqual([
      [900_000, 280_000, 1_180_000],
      [1_180_000, -80_000, 0.9322, 7000],
    ]);
    expect(book.labelled('Summary', 'Projected unit credit')).toContainEqual([1_050_000, 10_000, 0.125]);
    expect(book.labelled('Summary', 'Aggregate')).toEqual([[1_100_000, 17_143, 0.2143]]);
    expect(textOf(book, 'Summary')).toContain('cover 93.22% of the provision, which leaves a deficit of 80,000.00.');
    expect(textOf(book, 'Summary')).toContain('Incomplete: 1 of the 5 roster rows');
  });

  test('groups add up by status, sex and age band, with ages weighted by count', () => {
    const actives = [4, 31, 700_000, 300_000, 70_000, 230_000];
    expect(book.labelled('Methods', 'Actives')).toEqual([[100_000, 10_000]]);
    expect(book.labelled('Methods', 'Men')).toEqual([[980_000, 6000]]);
    expect(book.labelled('Results', 'Actives')).toEqual([actives]);
    expect(book.labelled('Results', '30–34')).toEqual([actives]);
    expect(book.labelled('Results', 'Men')).toEqual([[3, 58, 300_000, 1_100_000, 30_000, 1_070_000]]);
    expect(book.labelled('Benefits', 'grant')).toEqual([
      [10_000, 30_000, 40_000, 0.032],
      [1000, 0.0125],
    ]);
    expect(book.labelled('Benefits', 'Benefits granted')).toEqual([[0, 900_000, 900_000, 0.72]]);
    expect(book.labelled('Benefits', 'Benefits to be granted')[0].slice(2)).toEqual([350_000, 0.28]);
  });

  test('the membership has averages, and empty bands between the others', () => {
    expect(book.labelled('Membership', 'Actives')).toEqual([[4, 31, 6, 14_000, 3500]]);
    expect(book.labelled('Membership', '30–34')).toEqual([[1, 0, 3, 0, 4]]);
    expect(book.labelled('Membership', '50–54')).toEqual([[0, 0, 0, 0, 0]]);
  });

  test('cash flows and exits have totals', () => {
    expect(book.labelled('Cash flows', 'Total')[0].slice(1, 5)).toEqual([360_000, 306_000, 36_000, -270_000]);
    expect(book.labelled('Exits', 2027)).toEqual([[3, 0.25, 0, 0.5, 2.25, 3]]);
  });

  test('a scenario shows the methods that it has, and changes only where the base has them too', () => {
    expect(book.labelled('Scenarios', 'On TUC')).toEqual([
      [1_190_000, 10_000, 10_000 / 1_180_000, 1_260_000, 70_000],
      [990_000, undefined, undefined, 5000],
    ]);
    expect(book.rows('Scenarios').filter(([label]) => label.includes('±'))).toEqual([
      ['Discount rate ±1 point', 160_000, -130_000],
      ['Mortality rates ±10%', 22_000, -20_000],
    ]);
  });

  test('the basis is put in words', () => {
    expect(book.labelled('Assumptions', 'Healthy')[0][0]).toBe(
      'Women: Table at-2000-female\nMen: Table at-2000-male, read at age − 2, multiplied by 0.9',
    );
    expect(book.labelled('Assumptions', 'Retirement')[0][0]).toBe(
      '10% at 55; 3% at 56–58; 100% at 60+\nOnly when: service >= 10',
    );
    expect(book.labelled('Assumptions', 2)).toEqual([[0.04125]]);
    expect(book.labelled('Plan', 'On leaving by')).toEqual([['Retirement'], ['Death, Disability']]);
  });

  test('the data reconcile, and name no folder', () => {
    expect(['Valued', 'Rejected', 'Read'].flatMap((stage) => book.labelled('Data', stage))).toEqual([
      [4, 14_000, 8000],
      [1, 2500, 0],
      [5, 16_500, 8000],
    ]);
    expect(book.labelled('Warnings', 'Error')).toEqual([
      ['roster.csv', 7, 'sex', '=1+1', 'This is no sex. Use F or M.'],
    ]);
    expect(textOf(book, 'Warnings')).toContain('2 more');
    expect(book.parts['xl/sharedStrings.xml']).not.toContain('/funds');
  });

  test('members keep their ids as text', () => {
    expect(book.labelled('Members', '002')[0].slice(0, 7)).toEqual(['Deferred', 'F', 45, undefined, 0, 50_000, 0]);
  });
});

test("Portuguese has the profession's terms and the same figures", async () => {
  const [english, portuguese] = [await written(eventfulFund()), await written(eventfulFund({ language: 'pt-BR' }))];
  for (const term of ['VABF', 'VACF', 'PMBC', 'PMBaC', 'Custo normal'])
    expect(textOf(portuguese, 'Resumo')).toContain(term);
  const figures = (book) =>
    book.names.map((name) =>
      book
        .rows(name)
        .flat()
        .filter((value) => typeof value === 'number'),
    );
  expect(figures(portuguese)).toEqual(figures(english));
});

test('a plain fund has no notice and no empty sheets', async () => {
  const book = await written(fund());
  expect(book.names.join()).not.toMatch(/Scenarios|Warnings/);
  expect(textOf(book, 'Summary')).not.toMatch(/Incomplete|Funding position/);
});

test('past the limit, the members sheet points to the CSV', async () => {
  expect(textOf(await written(fund({ members: undefined, membersLimit: 3 })), 'Members')).toMatch(
    /up to 3 .* has 4.*members\.csv/,
  );
});

test.each([
  [
    'no actives',
    { ageGroups: GROUPS.slice(2), measures: { firstYearPay: 0 }, serviceTables: [] },
    [900_000, 50_000, 950_000],
  ],
  ['one member', { ageGroups: [GROUPS[1]] }, [0, 170_000, 170_000]],
  ['nobody', { ageGroups: [], cashFlows: [], measures: { firstYearPay: 0 } }, [0, 0, 0]],
  ['only the aggregate method', { basis: { ...fund().basis, methods: ['aggregate'] } }, [900_000, 280_000, 1_180_000]],
])('a fund with %s has a report', async (_, changes, provisions) => {
  const book = await written(fund(changes));
  expect(book.labelled('Summary', 'Provision')[0]).toEqual(provisions);
  expect(Object.values(book.parts).join()).not.toMatch(/NaN|undefined|Infinity/);
});

test("a benefit's name is never taken for code", async () => {
  const name = '"]); throw 1; //';
  const renamed = JSON.parse(JSON.stringify(fund()).replaceAll('grant', JSON.stringify(name).slice(1, -1)));
  expect((await written(renamed)).labelled('Benefits', name)[0]).toEqual([10_000, 30_000, 40_000, 0.032]);
});

test('a NaN in a group is not summed away', async () => {
  const ageGroups = [{ ...GROUPS[0], figures: { ...GROUPS[0].figures, puc_liability: NaN } }, GROUPS[1]];
  await expect(written({ ...fund(), ageGroups })).rejects.toThrow(/not a number/);
});
