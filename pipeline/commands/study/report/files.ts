import { addUp } from '../../../../src/experience/cells.js';
import type { Fit } from '../../../../src/experience/fit/fit.js';
import { limitsOfExits, type Ratio } from '../../../../src/experience/fit/ratio.js';
import { probabilityOf } from '../../../../src/experience/advice/curve.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import { csvWithNames, type CsvValue } from '../../../io/output/csv.js';
import { rounded } from '../exposure-csv.js';
import type { Findings } from './findings.js';

type Row = [heading: string, value: CsvValue][];

const row = (values: Record<string, CsvValue>, prefix = ''): Row =>
  Object.entries(values).map(([heading, value]) => [prefix + heading, value]);

const ratioRow = ({ actual, expected, ae, low, high }: Ratio, prefix?: string): Row =>
  row({ actual, expected, ae, ae_low: low, ae_high: high }, prefix);

function fitRow({ byNumber, byAmount, bands, tests, msd, p, verdict }: Fit): Row {
  const test = (name: string, found?: { value: number; p: number }): Row =>
    row({ [name]: found?.value, [`${name}_p`]: found?.p });
  return [
    ...ratioRow(byNumber),
    ...test('chi_square', tests.chiSquare),
    ...row({ chi_square_df: tests.chiSquare?.degrees }),
    ...test('ks', tests.ks),
    ...test('z', tests.z),
    ...test('signs', tests.signs),
    ...test('runs', tests.runs),
    ...test('msd', tests.msdPooled),
    ...row({ cells: bands.length, p, verdict }),
    ...test('chi_square_customary', tests.chiSquareCustomary),
    ...test('ks_customary', tests.ksShape),
    ...row({ msd_customary: msd }),
    ...(byAmount ? ratioRow(byAmount, 'amount_') : []),
  ];
}

const briefRow = ({ byNumber, tests: { chiSquare }, p, verdict }: Fit): Row =>
  row({
    ae: byNumber.ae,
    chi_square: chiSquare?.value,
    chi_square_p: chiSquare?.p,
    chi_square_df: chiSquare?.degrees,
    p,
    verdict,
  });

function groupRows({ experience: { tables, groupBy }, parts }: Findings): Row[] {
  return parts.flatMap(({ group, sex, fits }) => {
    const own = groupBy
      .map((name, at): Row[number] => [name, group[at]])
      .filter(([name]) => builtInColumn(name) !== 'sex');
    return fits.map((fit, at) => [...own, ...row({ sex, table: tables[at] }), ...fitRow(fit)]);
  });
}

function rankingRows({ advice }: Findings): Row[] {
  return advice.rankings.flatMap(({ sex, ranked }) =>
    ranked.map(({ candidate, scale, shift, parameters, deviance, bic, fit, published }, at) => [
      ...row({ sex, rank: at + 1, table: candidate.name, scale, shift, parameters, deviance, bic }),
      ...briefRow(fit),
      ...row({ ae: published.byNumber.ae, p: published.p, verdict: published.verdict }, 'published_'),
    ]),
  );
}

function credibilityRows({ advice, experience }: Findings): Row[] {
  return advice.blends.map(({ table, sex, weight, ratio: { actual, expected, ae }, full, z, factor }) =>
    row({ table: experience.tables[table], sex, weight, actual, expected, ae, full, credibility: z, factor }),
  );
}

function graduationRows({ advice }: Findings): Row[] {
  return advice.graduations.flatMap(({ sex, ages: [from, to], whittaker, gompertz, makeham }) =>
    Object.entries({ whittaker, gompertz, makeham }).map(([method, found]) => {
      const { parameters, deviance, lambda, a, b, c } = found as Partial<typeof whittaker & typeof makeham>;
      return row({ sex, method, from, to, parameters, deviance, lambda, a, b, c });
    }),
  );
}

/** As yearly probabilities, whatever the method of exposure. */
function rateRows({ experience, advice, confidence }: Findings): Row[] {
  const { by, method } = experience;
  return addUp(experience, (cell) => [cell.sex, cell[by]])
    .filter(({ exposure }) => exposure > 0)
    .map((total) => ({ ...total, sex: total.key.sex, at: total.key[by] as number }))
    .sort((one, other) => (one.sex ?? '').localeCompare(other.sex ?? '') || one.at - other.at)
    .map(({ sex, at, actual, exposure, expected }) => {
      const rate = (exits: number): number => probabilityOf(exits / exposure, method);
      const [low, high] = limitsOfExits({ actual, exposure }, method, confidence).map(rate);
      return [
        ...row({ sex, [by]: at, actual, exposure, observed: rate(actual), observed_low: low, observed_high: high }),
        ...expected.map(({ count }, table): Row[number] => [`rate_${experience.tables[table]}`, rate(count)]),
        ...advice.proposals.map(({ kind, curve }): Row[number] => [kind.replace('-', '_'), curve(sex, at)]),
      ];
    });
}

function adviceRows({ advice, adoption }: Findings): Row[] {
  return advice.proposals.map((proposal, at) => [
    ...row({ proposal: proposal.kind, recommended: String(proposal === advice.recommended) }),
    ...row({ file: adoption.files[at], parameters: proposal.parameters }),
    ...briefRow(proposal.fit),
  ]);
}

function liabilityRows({ advice, adoption: { valued } }: Findings): Row[] {
  if (!valued) return [];
  const names = ['base', ...advice.proposals.map(({ kind }) => kind)];
  return [valued.base, ...valued.changed].map((totals, at) => [
    ['proposal', names[at]],
    ...Object.keys(valued.base).map((column): Row[number] => [column, Number(totals[column].toFixed(2))]),
  ]);
}

/** The content of each CSV file of the tests and the advice, by its name. One with no rows is left out. */
export function findingsCsv(findings: Findings): [name: string, content: string][] {
  const { experience, fits, language } = findings;
  const files: Record<string, Row[]> = {
    'tests.csv': fits.map((fit, at) => [['table', experience.tables[at]], ...fitRow(fit)]),
    'tests-by-group.csv': groupRows(findings),
    'ranking.csv': rankingRows(findings),
    'credibility.csv': credibilityRows(findings),
    'graduation.csv': graduationRows(findings),
    'rates.csv': rateRows(findings),
    'advice.csv': adviceRows(findings),
    'liability.csv': liabilityRows(findings),
  };
  // Money keeps its cents, however large it is.
  const shown = ([, value]: Row[number], isMoney: boolean): CsvValue =>
    typeof value === 'number' && !isMoney ? rounded(value) : value;
  return Object.entries(files)
    .filter(([, rows]) => rows.length > 0)
    .map(([name, rows]) => {
      const values = rows.map((own) => own.map((cell) => shown(cell, name === 'liability.csv')));
      return [name, csvWithNames([rows[0].map(([heading]) => heading), ...values], language)];
    });
}
