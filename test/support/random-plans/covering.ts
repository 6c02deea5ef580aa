// A few random members who between them meet every key of a real plan, for checks that are too slow for hundreds.
import fc from 'fast-check';
import { oracle } from '../oracle/index.js';
import { randomPlans, rosters } from '../plans.js';
import { REAL_KEYS, realKeysIn } from './keys.js';

const DRAWN = 400;

/** An active's keys are those of the assumptions and of the benefits that are worth something; a deferred's, `in_payment`. */
function keysMet({ config, member }, figures) {
  const { in_payment, benefits, ...plan } = config.plan;
  if (member.status !== 'active') return !figures || figures.pvfb > 0 ? realKeysIn([{ plan: { in_payment } }]) : [];
  const isPaid = ([name, { financing }]) => !figures || figures[financing ? 'terminal_cost' : `pvfb_${name}`] > 0;
  const paid = Object.fromEntries(Object.entries(benefits).filter(isPaid));
  // The twin of a tie is there to lose it.
  const tie = realKeysIn([{ plan: { benefits } }]).filter((key) => key.includes('0.1'));
  return Object.keys(paid).length > 0
    ? [...realKeysIn([{ ...config, plan: { ...plan, benefits: paid } }]), ...tie]
    : [];
}

/** Each has a `config`, a `member` and the oracle's `figures`. */
export function coveringMembers() {
  const members = fc.sample(rosters, DRAWN).flat();
  // Short careers make small workbooks.
  const actives = members.filter(({ status, ageMonths, service }) => {
    return status === 'active' && ageMonths > 12 * 50 && ageMonths < 12 * 60 && service > 3 && service < 15;
  });
  const deferred = members.filter(
    ({ status, ageMonths }) => status === 'deferred' && ageMonths < 12 * 56 && ageMonths > 12 * 40,
  );
  const candidates = fc
    .sample(randomPlans(), DRAWN)
    .flatMap((plan, index) => [actives, deferred].map((some) => ({ ...plan, member: some[index % some.length] })))
    .map((candidate) => ({ ...candidate, keys: keysMet(candidate) }));

  const chosen = [];
  for (let wanted = REAL_KEYS; wanted.length > 0;) {
    const gain = ({ keys }) => keys.filter((key) => wanted.includes(key)).length;
    const best = candidates.reduce((one, other) => (gain(other) > gain(one) ? other : one));
    if (gain(best) === 0) throw new Error(`No random member meets ${wanted.join(', ')}.`);
    if (best.figures) {
      chosen.push(best);
      wanted = wanted.filter((key) => !best.keys.includes(key));
    } else {
      // The oracle is slow, so it is asked only about the likeliest, who may then prove to meet fewer.
      best.figures = oracle(best.model, best.member).figures;
      best.keys = keysMet(best, best.figures);
    }
  }
  return chosen;
}
