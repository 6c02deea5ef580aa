import type { Basis } from '../basis/basis.js';
import { discountFactor, FUTURE_YEARS } from '../basis/time.js';
import { flowTitle, type FlowFile } from '../brazil/flow-file.js';
import type { FundFiling } from '../brazil/fund-filing.js';
import { classFlows, fundFlows } from '../brazil/fund-flows.js';
import { memberColumns, type ValuedColumns } from '../brazil/member-columns.js';
import { CLASSES, type RegimeRules } from '../brazil/rules.js';
import { Segmenter } from '../fund/segments.js';
import { Tally } from '../fund/tally.js';
import { Valuer } from '../fund/valuer.js';
import { withCarried } from '../basis/roll-forward.js';
import { carriedColumns } from './outcome.js';
import { attempt, type Intake } from './project.js';
import { Timeline } from './timeline.js';

/** The columns that pay for the past, which is not the entrants'. */
const OF_THE_DEFICIT = ['130101', '130201'];

/**
 * The future generation's cash-flow file of each of a regime's `funds`, or undefined for one that nobody joins.
 * @throws ForecastFault
 */
export function futureGeneration(
  basis: Basis,
  funds: FundFiling[],
  rules: RegimeRules,
  intakes: Intake[],
): (FlowFile | undefined)[] {
  const segmenter = new Segmenter(basis);
  const divided = intakes.map(({ t, batch }) => attempt(t, false, undefined, () => segmenter.divide(batch)));
  return funds.map((filing, index) => {
    const columns: ValuedColumns = { paid: {}, presentValue: {} };
    const years = new Timeline(withCarried(filing.basis, new Set(carriedColumns(basis))), (later) => ({
      valuer: new Valuer(later),
      fund: new Tally(later),
    }));
    for (const [at, { t, count, batch }] of intakes.entries()) {
      const parts = divided[at].filter(({ segment }) => segment[0] === index);
      if (parts.length === 0) continue;
      const { valuer, fund } = years.at(t);
      const rows = parts.map((part) => part.rows);
      const { tallies } = attempt(t, false, undefined, () => valuer.valueGroups(batch, rows));
      const classes = parts.map(({ segment }, part) => {
        const tally = new Tally(fund.layout.basis, fund);
        tally.add(tallies[part]);
        return classFlows(CLASSES[segment[1]], tally);
      });
      const own = memberColumns(classes, rules, (time) => discountFactor(filing.basis, t + time));
      addFrom(columns.paid, own.paid, t, count);
    }
    return Object.keys(columns.paid).length > 0 ? fileOf(filing, rules, columns) : undefined;
  });
}

function addFrom(total: ValuedColumns['paid'], part: ValuedColumns['paid'], first: number, count: number): void {
  for (const [code, amounts] of Object.entries(part)) {
    const sums = (total[Number(code)] ??= new Array<number>(FUTURE_YEARS).fill(0));
    for (let t = first; t < FUTURE_YEARS; t++) sums[t] += count * amounts[t - first];
  }
}

/** The assets and the given amounts are the current generation's. Shares of pay and of benefits hold for both. */
function fileOf({ basis, fund, setAside }: FundFiling, rules: RegimeRules, columns: ValuedColumns): FlowFile {
  const shares = Object.entries(fund.given)
    .filter(([code]) => !OF_THE_DEFICIT.includes(code))
    .map(([code, flow]) => [code, { ...flow, amounts: [] }]);
  const own = { ...fund, title: flowTitle(fund.regime, 'future'), assets: {}, given: Object.fromEntries(shares) };
  return fundFlows(basis, own, rules.firstInstant, columns, setAside).file;
}
