import { describe, expect, it } from 'vitest';
import { credibility } from '../../src/experience/advice/credibility.js';
import { fitLaws } from '../../src/experience/advice/makeham.js';
import { smooth, whittakerHenderson } from '../../src/experience/advice/whittaker.js';
import { bandsOf, joined } from '../../src/experience/fit/bands.js';
import { testFit } from '../../src/experience/fit/fit.js';
import { ratioByNumber } from '../../src/experience/fit/ratio.js';
import * as statistics from '../../src/experience/fit/statistics.js';
import { sum } from '../../src/sum.js';
import { firstTable, ratesOf, studyOf } from '../support/experience.js';
import { readCsv, shared } from '../support/files.js';
import { studyOf as runOn } from '../support/studying.js';

const read = (file) => readCsv(shared('outside', file), { cast: true });

function expectWithin(found, wanted, relative) {
  expect([found].flat().length).toBe([wanted].flat().length);
  [found].flat().forEach((value, at) => {
    const each = [wanted].flat()[at];
    expect(Math.abs(value - each)).toBeLessThanOrEqual(relative * Math.abs(each) + 1e-150);
  });
}

describe("E3: actxps's intervals and credibility", () => {
  const summary = read('experience/actxps-summary.csv').filter(({ weight }) => weight === 'count');
  const cells = read('experience/actxps-by-age.csv').map(({ sex, age, n_claims, exposure, q_exp }) => ({
    ...{ sex, age, exposure },
    ...{ actual: n_claims, rate: q_exp },
  }));

  it.each(['all', 'F', 'M'])('by number, for %s', (group) => {
    const peer = summary.find((row) => row.group === group);
    const own = cells.filter(({ sex }) => group === 'all' || sex === group);
    const { byNumber } = testFit(studyOf(own), firstTable, 0.95);
    const { z, factor } = credibility(byNumber, { probability: 0.95, tolerance: 0.05 });
    expectWithin([byNumber.ae, z, factor * peer.q_exp], [peer.ae_q_exp, peer.credibility, peer.adj_q_exp], 1e-9);
    // Its limits are whole numbers of deaths: quantiles at the observed rate, where ours are exact.
    expectWithin([byNumber.low, byNumber.high], [peer.ae_q_exp_lower, peer.ae_q_exp_upper], 3 / byNumber.actual);
  });
});

it("E3 by amount, on Lastro's own day count and the variance of E4", async () => {
  const peer = read('experience/actxps-summary.csv').find(({ by, weight }) => by === 'all' && weight === 'amount');
  const study = await runOn({
    census: shared('outside/experience/census.csv'),
    ...{ from: '2020-01-01', to: '2024-12-31' },
    tables: { at2000: { male: 'at-2000-basic-male', female: 'at-2000-basic-female' } },
  });
  const [row] = study.read('tests.csv');
  expectWithin(Number(row.ae), 1.047446467, 1e-9);
  expectWithin(Number(row.amount_ae), peer.ae_q_exp, 1e-4);
  // Its variance is from the moments of the weights over its own rows, at one rate for all ages.
  expectWithin([row.amount_ae_low, row.amount_ae_high].map(Number), [peer.ae_q_exp_lower, peer.ae_q_exp_upper], 0.005);
  const squaredVariation = (peer['.weight_sq'] * peer['.weight_n']) / peer['.weight'] ** 2 - 1;
  const deviation = peer.claims * Math.sqrt((squaredVariation + 1 - peer.q_obs) / peer.n_claims);
  const standard = { probability: 0.95, tolerance: 0.05 };
  expectWithin(credibility({ actual: peer.claims, deviation }, standard).z, peer.credibility, 1e-5);

  // Worked out life by life, in Python.
  const own = study.read('credibility.csv').find(({ weight }) => weight === 'amount').credibility;
  const found = [row.amount_ae, row.amount_ae_low, row.amount_ae_high, own].map(Number);
  expectWithin(found, [0.9263819324, 0.860227258, 0.9962742147, 0.6875256657], 1e-9);
});

describe("E5: R's tests, on single ages", () => {
  const input = read('experience/adherence-input.csv');

  it.each(read('experience/adherence-expected.csv'))('$table × $scale', (peer) => {
    const rate = ratesOf(peer.table);
    const study = studyOf(
      input.map(({ age, lives, deaths }) => ({ age, exposure: lives, actual: deaths, rate: peer.scale * rate(age) })),
    );
    const bands = bandsOf(study, firstTable);
    const { ae, low, high } = ratioByNumber(joined(bands), 'central', 0.95);
    const [chi, signs, runs] = [
      statistics.chiSquare(bands, 'expected'),
      statistics.signsTest(bands),
      statistics.runsTest(bands),
    ];
    const z = statistics.zTest({ ...joined(bands), variance: peer.expected });
    const found = {
      ...{ ae, ae_low: low, ae_high: high, chi2: chi.value, chi2_p_df_n: chi.p },
      chi2_p_df_n_less_1: statistics.chiSquare(bands, 'expected', 1).p,
      chi2_binomial: statistics.chiSquare(bands, 'variance').value,
      ks: statistics.kolmogorovSmirnovOfShape(bands).value,
      ...{ positives: signs.value, signs_p: signs.p, positive_groups: runs.value, groups_p: runs.p },
      ...{ cum_dev_z: z.value, cum_dev_p: z.p },
    };
    for (const [name, value] of Object.entries(found)) expectWithin(value, peer[name], 1e-8);

    const { tests } = testFit(study, firstTable, 0.95);
    expect(tests.ks.p < 0.001).toBe(Math.abs(peer.ae - 1) > 0.1);
  });
});

describe('graduation', () => {
  const rows = read('experience/wh-portfolio-mort.csv');
  const column = (name) => rows.map((row) => row[name]);
  const crude = { actual: column('deaths'), exposure: column('central_exposure') };
  const rates = rows.map((row) => row.deaths / row.central_exposure);

  it("E6: WH's smoothing of crude rates, and of their logarithms", () => {
    const weights = crude.exposure.map((each) => (each * rows.length) / sum(crude.exposure));
    expectWithin(smooth(rates, weights, 100, 2), column('classic_100_q2_mu'), 1e-8);
    expectWithin(smooth(rates, weights, 100, 3), column('classic_100_q3_mu'), 1e-8);
    expectWithin(smooth(rates.map(Math.log), crude.actual, 1000, 2), column('log_1000_q2_log_mu'), 1e-8);
  });

  it("E6: WH's likelihood, with λ given and by REML", () => {
    const given = whittakerHenderson(crude, 1000);
    expectWithin(given.rates.map(Math.log), column('ml_1000_q2_log_mu'), 1e-8);
    expectWithin([given.deviance, given.parameters], [33.35273, 11.6243], 1e-6);
    const chosen = whittakerHenderson(crude);
    expectWithin([chosen.lambda, chosen.parameters], [9327.39, 6.848], 3e-4);
    expectWithin(chosen.rates.map(Math.log), column('ml_reml_log_mu'), 1e-5);
    expectWithin(sum(chosen.rates.map((rate, at) => rate * crude.exposure[at])), 8697, 1e-8);
  });

  it("E7: R's Gompertz, the exact Makeham, and MortalityLaws's, which stops short of it", () => {
    const { gompertz, makeham } = fitLaws(crude, 50, 'central');
    expectWithin(
      [Math.log(gompertz.b), Math.log(gompertz.c), gompertz.deviance],
      [-12.178294908, 0.111022564, 127.96335],
      1e-7,
    );
    expectWithin(
      [makeham.a, makeham.b, makeham.c, makeham.deviance],
      [0.000901734, 2.3704215e-6, 1.12769976, 102.49543],
      2e-6,
    );
    const forces = rows.map(({ age }) => makeham.a + makeham.b * makeham.c ** age);
    expectWithin(forces, column('mortalitylaws_makeham_mu'), 0.002);
  });
});

describe('a Brazilian study of 77 deaths in eight bands', () => {
  const lives = read('brazil/adherence-exposure-by-sex-age.csv');
  const bands = read('brazil/adherence-published-bands.csv');

  /** Its deaths are known only by band, so each band is one age here. */
  function fitOf(tables) {
    const rate = { F: ratesOf(tables.F), M: ratesOf(tables.M) };
    const cells = bands.map(({ age_from, age_to, deaths }) => {
      const own = lives.filter(({ age }) => age >= age_from && age <= age_to);
      const exposure = sum(own, (row) => row.life_years);
      const expected = sum(own, (row) => row.life_years * rate[row.sex](row.age));
      return { age: age_from, actual: deaths, exposure, rate: expected / exposure };
    });
    return { ...testFit(studyOf(cells), firstTable, 0.95), unpooled: bandsOf(studyOf(cells), firstTable) };
  }

  it('has its expected deaths and chi-square, but for the life aged 100 that it reads at 99', () => {
    const { unpooled } = fitOf({ F: 'at-2000-basic-female', M: 'at-2000-basic-male' });
    const wanted = bands.map((band) => band.expected_at2000_by_sex);
    expectWithin(
      unpooled.slice(0, 7).map(({ expected }) => expected),
      wanted.slice(0, 7),
      1e-5,
    );
    const { value, p } = statistics.chiSquare(unpooled, 'expected', 1);
    expect([value, p]).toEqual([expect.closeTo(12.48945, 5), expect.closeTo(0.0856, 4)]);
  });

  it.each([
    ['at-2000-basic-male', 12.99592],
    ['at-2000-basic-female', 16.51359],
    ['at-2000-loaded-male', 12.51312],
    ['at-2000-loaded-female', 22.61182],
  ])('has nearly its chi-square on %s for all', (table, wanted) => {
    expectWithin(statistics.chiSquare(fitOf({ F: table, M: table }).unpooled, 'expected').value, wanted, 0.005);
  });

  it('fits AT-2000 by sex, and not the loaded table of women for all', () => {
    expect(fitOf({ F: 'at-2000-basic-female', M: 'at-2000-basic-male' }).verdict).toBe('fits');
    expect(fitOf({ F: 'at-2000-loaded-female', M: 'at-2000-loaded-female' }).verdict).toBe('rejected');
  });
});
