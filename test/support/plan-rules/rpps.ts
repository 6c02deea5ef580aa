import { exceeds, floor, lookupTable } from '../oracle/formulas.js';
import { rateBySex, tableRate } from '../oracle/rates.js';
import { date } from '../oracle/time.js';
import { withDefaults } from './defaults.js';

const levy = lookupTable({
  between: 'linear',
  values: { 0: 0, 1518: 113.85, 2793.88: 228.6792, 4190.83: 396.3132, 8157.41: 951.6344, 1008157.41: 165951.6344 },
});
const widowYears = lookupTable({ values: { 0: 3, 22: 6, 28: 10, 31: 15, 42: 20, 45: 120 } });
const [REFORM, PARITY] = [date(2019, 11, 13), date(2003, 12, 31)];
const reaches = (value, limit) => !exceeds(limit, value);

function rights(v) {
  const [age, contributed, inPublic] = [v.t - v.birth_date, v.service + v.prior_service, v.t - v.public_since];
  const [woman, relief] = [v.sex === 'F', v.category === 'teacher' ? 5 : 0];
  const aged = (hers, his) => reaches(age, (woman ? hers : his) - relief);
  const needed = (woman ? 30 : 35) - relief;
  const points = Math.min((woman ? 86 : 96) - relief + v.year - 2019, woman ? (relief ? 92 : 100) : 105 - relief);
  const toll = Math.max(0, needed - (contributed - v.t + REFORM));
  const transition = v.public_since <= REFORM && reaches(inPublic, 20);
  const byPoints = transition && aged(57, 62) && reaches(contributed, needed) && reaches(age + contributed, points);
  const byToll = transition && aged(57, 60) && reaches(contributed, needed + toll);
  const byAge = aged(62, 65) && reaches(contributed, 25) && reaches(inPublic, 10);
  const full = v.public_since <= PARITY && (byToll || (byPoints && aged(62, 65)));
  return { eligible: byPoints || byToll || byAge, byToll, full };
}

const mean = (v) => (v.service > 0 ? v.account('pay_total') / v.service : v.salary);
const reduced = (v) => Math.max(1518, mean(v) * (0.6 + 0.02 * Math.max(0, floor(v.service + v.prior_service) - 20)));
const survivors = (v) => Math.max(1518, v.benefit * Math.min(1, 0.5 + 0.1 * (v.spouse + v.children)));

export default withDefaults({
  ages: 'last-birthday',
  economy: { discount_rate: 0.049, salary_growth: () => 0.01, capacity_factor: 0.98, discount_at: 'year-end' },
  payments: { per_year: 13 },
  mortality: {
    healthy: rateBySex(tableRate('br-ems-sb-2021-male'), tableRate('br-ems-sb-2021-female')),
    disabled: tableRate('iapb-57-disabled'),
  },
  decrements: {
    disability: tableRate('alvaro-vindas', {}, false),
    withdrawal: (v) => (rights(v).eligible ? 0 : 0.01),
    retirement: (v) => +rights(v).eligible,
  },
  family: { married: 0.75, age_gap: 3, children: [29, 33], child_age_limit: 21 },
  plan: {
    accounts: { pay_total: { credit: (v) => v.salary } },
    benefits: {
      retirement: {
        exit: ['retirement'],
        form: 'pension',
        amount: (v) => (rights(v).full ? v.salary : rights(v).byToll ? Math.max(1518, mean(v)) : reduced(v)),
        indexation: (v) => (rights(v).full ? 0.005 : 0),
        survivors,
      },
      disability: { exit: ['disability'], form: 'pension', amount: reduced, survivors, financing: 'terminal' },
      death: {
        exit: ['death'],
        form: 'survivor-pension',
        amount: reduced,
        survivors,
        spouse_term: (v) => widowYears(Math.max(0, v.spouse_age)),
      },
    },
    in_payment: { start_age: 65, indexation: (v) => 0.005 * v.parity, survivors },
    contributions: {
      servant: { base: 'salary', amount: (v) => levy(v.salary) },
      employer: { base: 'salary', amount: (v) => 0.22 * v.salary },
      pensioner: { base: 'pension', amount: (v) => Math.max(0, levy(v.benefit) - levy(8157.41)) },
    },
  },
});
