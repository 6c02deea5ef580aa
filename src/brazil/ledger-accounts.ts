import { sum } from '../sum.js';
import type { Coded, LedgerAccount, Regime } from './rules.js';
import { STATEMENT_LINES } from './statement-layout.js';
import { cents } from './statement.js';

/** What an account may be made of: the statement's lines, and line 139901 in its two parts. */
export const LEDGER_ITEMS = [...STATEMENT_LINES.map(([code]) => String(code)), 'cover_granted', 'cover_to_be_granted'];

const account = (number: string, caption: string, add: string[], subtract: string[] = []): LedgerAccount => ({
  account: `2.2.7.2.1.${number}`,
  caption,
  add,
  subtract,
});

function provisions(granted: string, toBeGranted: string, plan: string): LedgerAccount[] {
  const less = (number: string, caption: string, ...items: string[]): LedgerAccount =>
    account(number, `(-) ${caption} ${plan}`, [], items);
  return [
    account(`${granted}.01`, `Aposentadorias, pensões e outros benefícios concedidos do ${plan}`, ['210000']),
    less(`${granted}.02`, 'Contribuições do ente para o'),
    less(`${granted}.03`, 'Contribuições do aposentado para o', '111000'),
    less(`${granted}.04`, 'Contribuições do pensionista para o', '112000'),
    less(`${granted}.05`, 'Compensação previdenciária do', '119900'),
    account(`${toBeGranted}.01`, `Aposentadorias, pensões e outros benefícios a conceder do ${plan}`, ['220000']),
    less(`${toBeGranted}.02`, 'Contribuições do ente para o', '121000'),
    less(`${toBeGranted}.03`, 'Contribuições do ativo para o', '122000', '123000', '124000'),
    less(`${toBeGranted}.04`, 'Compensação previdenciária do', '129000'),
  ];
}

/** The PCASP of 2021. The chart changes every year, so a config may give another. */
export const CHART_OF_2021: Record<Regime, LedgerAccount[]> = {
  funded: [
    ...provisions('03', '04', 'plano previdenciário'),
    account('05.98', '(-) Outros créditos do plano de amortização', [], ['130101']),
  ],
  'pay-as-you-go': [
    ...provisions('01', '02', 'plano financeiro'),
    account('01.07', '(-) Cobertura de insuficiência financeira', [], ['cover_granted']),
    account('02.06', '(-) Cobertura de insuficiência financeira', [], ['cover_to_be_granted']),
  ].sort((one, other) => (one.account < other.account ? -1 : 1)),
};

export type Balance = LedgerAccount & { balance: number };

export function balances(accounts: LedgerAccount[], lines: Coded): Balance[] {
  // The assets pay the pensions in payment first, and the cover pays the rest of them.
  const granted = Math.min(lines[139901], Math.max(0, lines[300000] - lines[500000]));
  const items: Record<string, number> = {
    ...lines,
    cover_granted: granted,
    cover_to_be_granted: lines[139901] - granted,
  };
  const of = (names: string[]): number => sum(names, (name) => items[name] ?? 0);
  return accounts.map((each) => ({ ...each, balance: cents(of(each.add) - of(each.subtract)) }));
}
