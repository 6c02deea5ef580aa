import { join } from 'node:path';
import { runValuation } from '../../pipeline/index.js';
import { folderWith } from './files.js';

/** One member of each status. Several are between six and twelve months past a birthday. */
export const ROSTER = `id,status,sex,birth_date,hire_date,salary,benefit,spouse_birth_date,grade,bonus
007,active,F,1980-03-10,2005-07-01,5000,,,teacher,100
008,active,M,1965-11-20,1990-02-15,9000.50,,,general,0
009,deferred,M,1975-02-01,,,1200,,general,0
010,retired,M,1950-04-30,,,3000,1955-01-15,teacher,0
011,disabled,F,1970-09-09,,,2000,,general,0
012,beneficiary,F,1945-05-05,,,1500,,general,0
`;

export const FUND = {
  name: 'Small fund',
  valuation_date: '2025-12-31',
  roster: 'roster.csv',
  economy: { discount_rate: 0.05, salary_growth: 0.02, indexation: 0.01 },
  payments: { per_year: 13 },
  mortality: { healthy: { male: 'at-2000-basic-male', female: 'at-2000-basic-female' } },
  decrements: { disability: 'alvaro-vindas', withdrawal: 0.02, retirement: { '58-61': 0.2, '62+': 1 } },
  family: { married: 0.8, age_gap: 3 },
  plan: {
    define: { earned: '0.02 * service * final_average(3)' },
    benefits: {
      pension: { exit: ['retirement', 'disability'], form: 'pension', amount: 'earned', reversion: 0.6 },
      grant: { exit: 'death', form: 'lump-sum', amount: '2 * salary' },
    },
    in_payment: { reversion: 0.6, start_age: 60 },
    contributions: { member: { base: 'salary', amount: '0.1 * salary' } },
  },
  methods: ['puc', 'ean-percent'],
};

/** A folder with `fund.json`, which is the small fund with `keys` in place of its own, and its roster. */
export const fundFolder = (keys = {}, files = {}) =>
  folderWith({ 'fund.json': JSON.stringify({ ...FUND, ...keys }, null, 2), 'roster.csv': ROSTER, ...files });

/** Its summary, with the results' folder as `out`. */
export async function valuedFund(keys = {}, files = {}, options = {}) {
  const folder = fundFolder(keys, files);
  const out = join(folder, 'out');
  return { out, ...(await runValuation(join(folder, 'fund.json'), { out, ...options })) };
}
