import { fold } from '../../../src/fold.js';
import { CHART_OF_2021 } from '../../../src/brazil/ledger-accounts.js';
import type { Coded, FundRules, GivenFlow, Schedule } from '../../../src/brazil/rules.js';
import { sum } from '../../../src/sum.js';
import { say } from '../../messages/catalogue.js';
import type { ConfigProblems } from './config-problems.js';
import { fundForm, SEGMENTS, YEAR_RANGE, type FundSettings, type RppsSettings } from './filings-form.js';
import { valueAt, type KeyPath } from './mapping.js';

/** The fund of a regime that names none. */
const ONLY_FUND = 'RPPS';

/** The columns of the cash-flow file that a fund's keys fill. */
const GIVEN: Coded<string[]> = {
  119900: ['compensation', 'receivable', 'granted'],
  129000: ['compensation', 'receivable', 'to_be_granted'],
  219901: ['compensation', 'payable', 'granted'],
  229000: ['compensation', 'payable', 'to_be_granted'],
  130101: ['amortisation_plan'],
  130201: ['instalments'],
  239901: ['expenses'],
};

type Yearly = number | Record<string, number> | undefined;

/** A fund's name as it goes into the names of its files, on any system. */
export function fileSuffix(name: string): string {
  return (fold(name).match(/[a-z0-9]+/g) ?? []).join('-');
}

export function readFunds(rpps: RppsSettings, assets: number | undefined, problems: ConfigProblems): FundRules[] {
  const named = Object.entries(rpps.funds);
  const entries: typeof named = named.length > 0 ? named : [[ONLY_FUND, fundForm.parse({})]];
  const funds = entries.map(([name, fund], index) => {
    const path = ['rpps', 'funds', name];
    const before = entries.slice(0, index);
    if (entries.length > 1 && ['', ...before.map(([other]) => fileSuffix(other))].includes(fileSuffix(name)))
      problems.error(path, say.filings.fundName());
    const taker = before.find(([, other]) => other.when === undefined);
    if (taker) problems.error(['rpps', 'funds', taker[0]], say.filings.takesEveryone());
    const own = fund.assets ?? (entries.length === 1 ? assets : undefined);
    if (own === undefined)
      problems.error(named.length > 0 ? path : ['rpps'], say.filings.noAssets({ several: entries.length > 1 }));
    return readFund(name, { ...fund, assets: own }, problems);
  });
  const total = sum(funds.flatMap((fund) => Object.values(fund.assets)));
  if (assets !== undefined && !problems.hasErrors && Math.abs(total - assets) > 0.005)
    problems.warn(['assets'], say.filings.assetsDiffer({ total }));
  return funds;
}

function readFund(name: string, fund: FundSettings, problems: ConfigProblems): FundRules {
  const flowAt = (keys: string[]): GivenFlow => {
    const [amounts, shareOfPay, shareOfBenefits] = ['amounts', 'share_of_pay', 'share_of_benefits'].map((key) =>
      readSchedule(['rpps', 'funds', name, ...keys, key], valueAt(fund, [...keys, key]) as Yearly, problems),
    );
    return { amounts, shareOfPay, shareOfBenefits };
  };
  const bySegment = typeof fund.assets === 'object' ? fund.assets : { other: fund.assets };
  const accounts = Object.entries(fund.accounts ?? {}).map(([account, { caption, add, subtract }]) => ({
    account,
    caption,
    add: add.map(String),
    subtract: subtract.map(String),
  }));
  return {
    name,
    regime: fund.regime,
    title: fund.title,
    assets: Object.fromEntries(Object.entries(SEGMENTS).map(([key, code]) => [code, bySegment[key] ?? 0])),
    otherFunds: { ...fund.other_funds } as Coded,
    given: Object.fromEntries(Object.entries(GIVEN).map(([code, keys]) => [code, flowAt(keys)])),
    coversShortfall: fund.cover_shortfall ?? fund.regime === 'pay-as-you-go',
    accounts: fund.accounts ? accounts : CHART_OF_2021[fund.regime],
    previousRate: fund.previous_rate,
    targetReturn: fund.target_return,
    yearsTargetMet: fund.years_target_met,
  };
}

export function readSchedule(path: KeyPath, given: Yearly, problems: ConfigProblems): Schedule {
  if (typeof given === 'number') return [{ from: 0, to: Infinity, value: given }];
  const schedule: Schedule = [];
  for (const [key, value] of Object.entries(given ?? {})) {
    const [, first, open, last = first] = YEAR_RANGE.exec(key) as RegExpExecArray;
    const [from, to] = [Number(first), open ? Infinity : Number(last)];
    if (from > to) problems.error([...path, key], say.filings.yearsReversed());
    else if (schedule.some((other) => other.from <= to && from <= other.to))
      problems.error([...path, key], say.filings.yearTwice());
    schedule.push({ from, to, value });
  }
  return schedule;
}
