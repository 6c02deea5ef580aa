import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { column, errorsOf, studyOf } from '../../../support/studying.js';

const counts = (...lines) => ({ 'counts.csv': lines.join('\n') });
const STUDY = { counts: 'counts.csv' };

describe("the Society of Actuaries' grouped lives (E2)", () => {
  const files = counts(
    'age,lives,deaths,withdrawals,start,end,earlier_exits,amount_lives,amount_deaths,amount_withdrawals',
    '65,994,4,2,0.5,1,3,1491000,5600,3000',
    '66,988,8,4,,,,1482400,11600,6000',
    '67,976,9,6,,,,1464800,12375,9000',
    '68,961,10,4,,,,1443425,14250,6000',
    '69,947,5,2,0,0.5,,1423175,6750,3000',
  );
  const tables = { rp: { 65: 0.01036, 66: 0.01141, 67: 0.01254, 68: 0.01377, 69: 0.01515 } };

  it.each([
    ['annual', 'death', [496.5, 986, 973, 959, 475.5]],
    ['distributed', 'death', [498, 986, 973, 959, 473]],
    ['central', 'death', [495.5, 982, 968.5, 954, 471.75]],
    ['annual', 'withdrawal', [496, 984, 971.5, 956, 473.25]],
  ])('give the %s exposure to %s', async (method, cause, exposure) => {
    expect(column((await studyOf({ ...STUDY, method, cause }, files)).rows, 'exposure')).toEqual(exposure);
  });

  it('give the dependent exposure, when every exit is under study', async () => {
    const all = counts('age,lives,exits,start,end', '65,994,6,0.5,1', '66,988,12,,', '69,947,7,0,0.5');
    expect(column((await studyOf(STUDY, all)).rows, 'exposure')).toEqual([497, 988, 477]);
  });

  it('give the expected deaths by number and by amount', async () => {
    const { actual, expected, amount, warnings } = await studyOf({ ...STUDY, tables }, files);
    expect([actual, expected.rp]).toEqual([36, expect.closeTo(49.0047, 4)]);
    expect([amount.actual, amount.expected.rp]).toEqual([50575, expect.closeTo(73562.7, 1)]);
    expect(warnings.map(({ code }) => code)).toContain('studyCounts.equalAmounts');
  });
});

it('reads Portuguese, and keeps to the years of the study', async () => {
  const files = counts(
    'Estudo de aderência',
    'Ano;Plano;Sexo;Idade;Expostos;Óbitos observados;Óbitos esperados',
    '2019;BD;H;60;50;1;9',
    '2020;BD;H;60;1.000,5;2;9',
    '2021;bd;H;60;2.000;-;9',
    '2021;CV;M;61;10;1;9',
    'Total;;;;3.060,5;4;36',
    'Fonte: cadastro',
  );
  const tables = { q: { male: '(year - 2019) / 1000', female: 0.1 } };
  const found = await studyOf({ ...STUDY, from: '2020-01-01', to: '2021-12-31', groups: ['plano'], tables }, files);
  expect(found.rows).toEqual([
    { plano: 'BD', sex: 'M', age: '60', actual: '2', exposure: '3000.5', expected_q: '5.0005' },
    { plano: 'CV', sex: 'F', age: '61', actual: '1', exposure: '10', expected_q: '1' },
  ]);
  expect(found.lives).toEqual({ read: 3060.5, used: 3010.5, rejected: 0, outside: 50 });
  expect(found.warnings.filter(({ code }) => code.startsWith('studyCounts'))).toEqual([]);
});

it('exposes entrants for half a year, and reads its own exposure.csv back', async () => {
  const study = { ...STUDY, by: 'service', cause: 'withdrawal' };
  const first = await studyOf(study, counts('service,lives,entrants,withdrawals,deaths,retirements', '0,100,40,9,1,2'));
  expect(first.rows).toEqual([{ sex: '', service: '0', actual: '9', exposure: '118.5' }]);
  const again = await studyOf(study, counts(readFileSync(join(first.out, 'exposure.csv'), 'utf8')));
  expect(again.rows).toEqual(first.rows);
});

it('reports every bad cell', async () => {
  const files = counts('sex,age,lives,deaths', 'F,60,5,6', 'F,61.5,5,1', 'X,62,5,1', 'F,63,,1', 'F,100+,5,-1');
  expect(await errorsOf(STUDY, files)).toEqual([
    [2, 'deaths', 'studyCounts.moreExitsThanLives'],
    [3, 'age', 'row.notWholeYears'],
    [4, 'sex', 'studyCounts.notASex'],
    [5, 'lives', 'row.missing'],
    [6, 'deaths', 'row.negative'],
    [6, 'age', 'studyCounts.band'],
  ]);
});

it('says why it takes no bands of ages', async () => {
  const files = counts('Faixa etária;Expostos;Óbitos', 'Até 59;9;1', '60 a 64;9;1', '65-69;9;1', '70 ou mais;9;1');
  expect(await errorsOf(STUDY, files)).toEqual([2, 3, 4, 5].map((line) => [line, 'Faixa etária', 'studyCounts.band']));
  const ends = counts('age_from,age_to,lives,deaths', '60,64,9,1');
  expect(await errorsOf(STUDY, ends)).toEqual([[1, undefined, 'studyCounts.band']]);
});

it('does not take an empty column for no exits', async () => {
  const errors = await errorsOf(STUDY, counts('age,lives,deaths', '60,5,', '61,5,'));
  expect(errors).toEqual([[2, 'deaths', 'studyCounts.noExitsGiven']]);
});

it('asks for what the tables go by, and takes it from the config', async () => {
  const files = counts('age,lives,dead at', '60,100,1');
  const tables = { q: { male: 0.01, female: 'year / 100000' } };
  const codes = (await errorsOf({ ...STUDY, tables }, files)).map(([, , code]) => code);
  expect(codes).toEqual(['heading.noColumn', 'heading.noColumnOrValue', 'heading.noColumn']);
  const entry = { file: 'counts.csv', columns: { actual: 'dead at' }, values: { sex: 'F' } };
  const found = await studyOf({ counts: entry, from: '2020-01-01', to: '2022-12-31', tables }, files);
  expect(found.expected.q).toBeCloseTo(2.021, 12);
});
