import type { FundFiling } from '../../../../src/brazil/fund-filing.js';
import { cents } from '../../../../src/brazil/statement.js';
import { translated, type Language } from '../../../../src/language.js';
import type { Format, Table } from '../../../io/workbook/types.js';
import { printable } from '../../../messages/problems.js';
import type { Filings } from '../../valuation/filings.js';

/** A fund of a public regime, as it is filed. */
interface RegimeFigures {
  provisions: number;
  assets: number;
  /** With the amortisation plan in force, the instalments and the cover of a shortfall. Negative for a deficit. */
  result: number;
  /** Before the amortisation plan in force, and the part of it that may be left: the LDA. */
  deficit?: number;
  deficit_limit?: number;
  duration?: number;
  assets_run_out_in?: number;
}

interface ClosedFundFigures {
  provisions: number;
  result: number;
  duration: number;
  deficit_limit: number;
  to_amortise: number;
  contingency_reserve: number;
  special_reserve: number;
}

export interface FilingFigures {
  rpps?: { funds: Record<string, RegimeFigures> };
  efpc?: ClosedFundFigures;
}

export function filingFigures({ rpps, efpc }: Filings = {}): FilingFigures {
  return {
    rpps: rpps && { funds: Object.fromEntries(rpps.funds.map((each) => [each.fund.name, regimeFigures(each)])) },
    efpc: efpc && {
      provisions: efpc.provisions,
      result: efpc.result,
      duration: efpc.duration,
      deficit_limit: efpc.deficitLimit,
      to_amortise: efpc.toAmortise,
      contingency_reserve: efpc.contingencyReserve,
      special_reserve: efpc.specialReserve,
    },
  };
}

function regimeFigures({ lines, amortisation, horizons, projection }: FundFiling): RegimeFigures {
  return {
    provisions: cents(lines[300000] + lines[400000]),
    assets: lines[500000],
    result: lines[600000],
    deficit: amortisation?.deficit.whole,
    deficit_limit: amortisation?.chosen.limit,
    duration: horizons.duration,
    assets_run_out_in: projection.runsOutIn,
  };
}

const WORDS = translated(
  {
    title: 'As filed',
    provisions: 'Provisions',
    result: 'Actuarial result',
    duration: 'Net duration, in years',
    assets_run_out_in: 'Assets run out in',
  },
  {
    title: 'Nos demonstrativos',
    provisions: 'Provisões matemáticas',
    result: 'Resultado atuarial',
    duration: 'Duração líquida, em anos',
    assets_run_out_in: 'Os ativos se esgotam em',
  },
);

const SHOWN = [
  ['provisions', 'money'],
  ['result', 'money'],
  ['duration', 'decimal'],
  ['assets_run_out_in', 'whole'],
] satisfies [keyof RegimeFigures, Format][];

/** For the terminal, whose other figures are before the filings' own flows, rates and definition of duration. */
export function filedTable(filings: Filings | undefined, language: Language): Table {
  const { rpps, efpc } = filingFigures(filings);
  const funds: [string, Partial<RegimeFigures>][] = Object.entries(rpps?.funds ?? {});
  if (efpc) funds.push(['EFPC', efpc]);
  const shown = SHOWN.filter(([key]) => funds.some(([, figures]) => figures[key] !== undefined));
  return {
    kind: 'table',
    columns: [
      { heading: WORDS[language].title, format: 'text' },
      ...funds.map(([name]) => ({ heading: printable(name), format: 'money' as const })),
    ],
    rows: shown.map(([key, format]) => [
      WORDS[language][key],
      ...funds.map(([, figures]) => ({ value: figures[key], format })),
    ]),
  };
}
