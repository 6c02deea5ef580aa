// These workbooks go to Brazilian readers whatever the run's language, so their words are in place, in Portuguese.
import type { FundFiling } from '../../../../src/brazil/fund-filing.js';
import type { Block, Cell, Format, Line, Sheet } from '../../../io/workbook/types.js';
import type { RegimeFilings } from '../../valuation/filings.js';
import type { Valuation } from '../../valuation/result.js';
import { note, opening } from '../sheets/parts.js';
import { SUMMARY } from '../words/summary.js';

export const LANGUAGE = 'pt-BR';

/** One fund, with all that its sheets draw on. */
export interface Subject extends FundFiling {
  valuation: Valuation;
  filings: RegimeFilings;
}

export function page(valuation: Valuation, name: string, title: string, blocks: Block[]): Sheet {
  return { name, blocks: [...opening(title, { ...valuation, language: LANGUAGE }), ...blocks] };
}

export function fundPage({ valuation, filings, fund }: Subject, name: string, title: string, blocks: Block[]): Sheet {
  return filings.funds.length > 1
    ? page(valuation, `${name} ${fund.name}`, `${title}: ${fund.name}`, blocks)
    : page(valuation, name, title, blocks);
}

export type Entry = [label: string, value: Cell, format?: Format, note?: string];

/** Money, unless a format is given. An entry with no value is left out. */
export function lines(...entries: Entry[]): Block {
  const given = entries.filter(([, value]) => value !== undefined);
  return {
    kind: 'lines',
    lines: given.map(([label, value, format = 'money', note]): Line => ({ label, value, format, note })),
  };
}

export const strong = (value: string | number | undefined, format?: Format): Cell => ({ value, format, strong: true });

export const yesOrNo = (holds: boolean): string => (holds ? 'Sim' : 'Não');

/** `verify` knows a workbook's writer by it. */
export function colophon({ version }: Valuation): Block {
  return note(SUMMARY[LANGUAGE].colophon(version));
}
