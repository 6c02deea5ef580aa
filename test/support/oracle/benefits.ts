import { chancesOf } from './choices.js';
import { assumedFamily, familyTime } from './family.js';
import { valueOf } from './formulas.js';
import { memberOn } from './lives.js';
import { pension, startOf, termsOf } from './pensions.js';
import { discounted } from './results.js';

/** The benefits that an exit gives, each with its `amount` and its `streams`, which now have their `chance`. */
export function benefitsOn(valuation, cause, chance, t, time) {
  if (chance === 0) return [];
  const seen = valuation.view(t, time);
  const offers = Object.entries(valuation.model.plan.benefits)
    .filter(([, { exit, when }]) => exit.includes(cause) && (when?.(seen) ?? true))
    .map(([name, benefit]) => {
      const { streams, married } = FORMS[benefit.form](valuation, benefit, { cause, seen, t, time });
      return { name, benefit, amount: benefit.amount(seen), married, streams: discounted(valuation, streams) };
    });
  return offers.map((offer) => {
    const taken = chance * (valueOf(offer.benefit.share, seen) ?? 1);
    const { atAll, withFamily } = chancesOf(offer, offers);
    const streams = offer.streams.map((stream) => ({
      ...stream,
      chance: taken * (stream.family ? withFamily : atAll),
    }));
    return { ...offer, streams: streams.filter((stream) => stream.chance > 0) };
  });
}

/** Each form's `streams`, and the chance of the family that they may need. */
const FORMS = {
  'lump-sum': (valuation, benefit, { cause, t, time }) => ({
    streams: [
      {
        to: cause === 'death' ? 'survivors' : 'members',
        amountOf: (amount) => amount,
        payments: [{ z: time, year: t, size: 1 }],
      },
    ],
    married: 0,
  }),

  pension(valuation, benefit, { cause, seen, time }) {
    const start = startOf(valuation, benefit.start_age, seen, time);
    const life = memberOn(valuation, valuation.model.mortality[cause === 'disability' ? 'disabled' : 'healthy']);
    const family = assumedFamily(valuation, familyTime(valuation, time, start));
    const terms = termsOf(valuation, benefit, seen, time, start);
    return { streams: pension(valuation, terms, life, family), married: family.chance };
  },

  'survivor-pension'(valuation, benefit, { seen, time }) {
    const family = assumedFamily(valuation, time);
    const keys = { ...benefit, reversion: 1 };
    const terms = termsOf(valuation, keys, { ...seen, spouse_age: family.spouse.age + time }, time, time);
    return { streams: pension(valuation, terms, undefined, family), married: family.chance };
  },
};
