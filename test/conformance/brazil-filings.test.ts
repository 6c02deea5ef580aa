import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { init } from '../../pipeline/commands/init/init.js';
import { run } from '../../pipeline/run.js';
import { flowCsv } from '../../pipeline/stages/reports/filings/csv-files.js';
import { meanTerm, netBenefits } from '../../src/brazil/duration.js';
import { flowFile, flowTitle } from '../../src/brazil/flow-file.js';
import { CHART_OF_2021 } from '../../src/brazil/ledger-accounts.js';
import { STATEMENT_LINES } from '../../src/brazil/statement-layout.js';
import { statement } from '../../src/brazil/statement.js';
import { folderWith, readCsv, shared } from '../support/files.js';
import { brokenIdentities, fieldsOf, figure, readFlow, readLines } from '../support/filings.js';

const outside = (name) => shared('outside/brazil', name);

const DERIVED = [
  100101, 100201, 100401, 111000, 121000, 122000, 123000, 124000, 190000, 210000, 220000, 240000, 250001, 260001,
  280001, 290001,
];

// The file of 2023 has ten significant digits, so its sums are out by cents. That of 2019 has five decimals, whose
// rounding earns interest for 150 years: it comes to 11 cents in 33 billion.
describe.each([
  { year: 2019, firstInstant: 0, rate: 0.06, duration: 21.855767, within: 0.01 },
  { year: 2023, firstInstant: 1, rate: 0.0507, duration: 19.125102, within: 0.1 },
] as const)('the cash-flow file of $year', ({ year, firstInstant, rate, duration, within }) => {
  const filed = readFlow(outside(`fluxo-${year}-civil-prev-ga.csv`));
  const file = flowFile({
    title: flowTitle('funded', 'current'),
    firstYear: year,
    firstInstant,
    interest: filed.columns[100301],
    returns: filed.columns[270001],
    assets: filed.assets,
    columns: Object.fromEntries(Object.entries(filed.columns).filter(([code]) => !DERIVED.includes(Number(code)))),
  });
  const rows = fieldsOf(flowCsv(file));

  it('has the same headings, to the space', () => {
    expect(rows.map((row) => row.length)).toEqual(new Array(157).fill(67));
    expect(rows.slice(0, 4)).toEqual(filed.rows.slice(0, 4));
  });

  it('has the same factors, exactly', () => expect(file.columns[100401]).toEqual(filed.columns[100401]));

  it('has every other cell, the control rows included', () => {
    const misses = filed.rows.flatMap((row, line) =>
      row.flatMap((text, column) => {
        const own = rows[line][column];
        const isSame =
          text === own ||
          (text !== '' &&
            own !== '' &&
            Math.abs(figure(own) - figure(text)) <= within + 1e-11 * Math.abs(figure(text)));
        return isSame ? [] : `line ${line + 1}, ${filed.rows[2][column]}: ${own}, not ${text}`;
      }),
    );
    expect(misses).toEqual([]);
  });

  it('gives the duration', () => expect(meanTerm(netBenefits(file.columns, true), rate, 0.5)).toBeCloseTo(duration, 5));
});

describe('the DRAA', () => {
  const book = read(readFileSync(outside('draa-compromissos-rj-2021.xlsx')));
  const filed = new Map();
  for (const row of utils.sheet_to_json<Record<string, string>>(book.Sheets[book.SheetNames[0]])) {
    const key = [row.no_ente, row.dt_envio, row.tp_plano, row.tp_massa].join();
    filed.set(key, { ...filed.get(key), [row.cd_demonstrativo]: Number(row.vl_geracao_atual ?? 0) });
  }

  it('has the codes of the filed ones', () => {
    const codes = readCsv(outside('draa-compromissos-codes.csv')).map((row) => Number(row.cd_demonstrativo));
    expect(STATEMENT_LINES.map(([code]) => code)).toEqual(codes);
  });

  it('has identities that hold on all 81, whose totals follow from their lines', () => {
    expect(filed.size).toBe(81);
    const totals = [110000, 120000, 130000, 210000, 220000, 300000, 400000, 500000, 600100, 600300];
    for (const [name, lines] of filed) {
      expect(brokenIdentities(lines, 0.05), name).toEqual([]);
      const stated = Object.fromEntries(
        Object.entries<number>(lines).filter(([code]) => !totals.includes(Number(code))),
      );
      const zeros = Object.fromEntries([227000, 239901].map((code) => [code, 0]));
      const own = statement({ presentValues: zeros, firstYear: { income: 0, outgo: 0 }, stated });
      for (const code of totals) expect(Math.abs(own[code] - (lines[code] ?? 0)), `${name} ${code}`).toBeLessThan(0.05);
    }
  });

  it("holds them on the template's filings for the Ministry's rosters", async () => {
    const folder = folderWith();
    const { config } = init(join(folder, 'rpps'), { template: 'rpps' });
    const { totals } = await run({ file: config, roster: shared('rosters/sprev') }, join(folder, 'out'));
    const lines = readLines(join(folder, 'out/draa.csv'));
    expect(brokenIdentities(lines, 1e-6)).toEqual([]);
    expect(Math.abs(lines[300000] + lines[400000] - totals.reserve)).toBeLessThan(0.1);
  });
});

it('uses only accounts that were active in the PCASP of 2021, each on its own side', () => {
  const chart = new Map(readCsv(outside('pcasp2021-provisoes.csv')).map((row) => [row.codigo_conta, row]));
  for (const { account, add } of Object.values(CHART_OF_2021).flat())
    expect(chart.get(account.replaceAll('.', ''))).toMatchObject({
      status: 'ATIVA',
      natureza_saldo: add.length > 0 ? 'C' : 'D',
    });
});
