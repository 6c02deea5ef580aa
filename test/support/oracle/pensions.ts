// A benefit is a list of streams. Each has who it goes `to`, its `amountOf` the benefit's amount, and the expected
// `payments` of 1 of that. A stream that needs the `family` is worked out as if the family were certain.
import { startFrom } from './factors.js';
import { dependentChildren } from './family.js';
import { floor, valueOf } from './formulas.js';
import { living } from './lives.js';

/** When a pension that is awarded at `time` starts. Only a formula's age is rounded. */
export function startOf(valuation, startAge, seen, time) {
  if (typeof startAge === 'function') return startFrom(valuation, startAge(seen), time);
  return Math.max(time, (startAge ?? 0) - valuation.x);
}

/** A pension's `keys`, evaluated on what is `seen` at the `time` of its award. */
export function termsOf({ model }, keys, seen, time, start) {
  const years = (key, otherwise) => (key === undefined ? otherwise : Math.max(0, floor(valueOf(key, seen) + 0.5)));
  return {
    time,
    start,
    revalued: (1 + (valueOf(keys.revaluation, seen) ?? 0)) ** (start - time),
    indexation: valueOf(keys.indexation, seen) ?? model.economy.indexation,
    term: years(keys.term, Infinity),
    guarantee: years(keys.guarantee, 0),
    spouseTerm: years(keys.spouse_term, Infinity),
    coversDeferment: Boolean(valueOf(keys.death_in_deferment, seen)),
    survivors: keys.survivors ?? (({ benefit, spouse }) => (keys.reversion ?? 0) * benefit * spouse),
    grant: keys.death_grant,
  };
}

/** The streams of a pension on a `life`, which a survivor's pension has lost already. The `family` is optional too. */
export function pension(valuation, terms, life, family) {
  const { columns, yearly, parts } = valuation;
  const { time, start, revalued, guarantee } = terms;
  const own = life ? living(valuation, life, time) : () => 0;
  const spouse = family?.spouse ? living(valuation, family.spouse, family.from) : () => 0;
  const children = (z, arrears) => (family ? dependentChildren(valuation, family, z, arrears) : 0);
  const diedBefore = !life || terms.coversDeferment ? 1 - own(start) : 0;

  const of = (formula, facts) => (amount) => valueOf(formula, { ...columns, ...facts, benefit: amount * revalued });
  const full = (amount) => amount * revalued;
  const member = { to: 'members', isPension: true, amountOf: full, payments: [] };
  const guaranteed = { to: 'survivors', isPension: true, amountOf: full, payments: [] };
  const grant = { to: 'survivors', amountOf: of(terms.grant), payments: [] };
  const households = [[], []];
  const household = (spouse, children) =>
    (households[spouse][children] ??= {
      ...{ to: 'survivors', isPension: true, family: true, payments: [] },
      amountOf: of(terms.survivors, { spouse, children }),
    });

  const anyoneLeft = (z) => own(z) + spouse(z) + children(z, false) > 0;
  for (let k = 0; k < terms.term && (k < guarantee || anyoneLeft(start + k)); k++) {
    const indexed = yearly * (1 + terms.indexation) ** k;
    for (const { f, w, arrears } of parts) {
      const z = start + k + f;
      const year = arrears ? Math.ceil(z) - 1 : Math.floor(z);
      const pay = (stream, chance) => chance > 0 && stream.payments.push({ z, year, size: w * indexed * chance });
      const diedSince = own(start) - own(z);
      pay(member, own(z));
      if (k < guarantee) pay(guaranteed, diedSince);
      const dead = diedBefore + (k < guarantee ? 0 : diedSince);
      const [widowed, orphans] = [k < terms.spouseTerm ? spouse(z) : 0, children(z, arrears)];
      pay(household(1, orphans), dead * widowed);
      if (orphans > 0) pay(household(0, orphans), dead * (1 - widowed));
    }
    const z = start + k + 0.5;
    if (terms.grant !== undefined)
      grant.payments.push({ z, year: Math.floor(z), size: own(start + k) - own(start + k + 1) });
  }
  return [member, guaranteed, grant, ...households.flat()].filter(({ payments }) => payments.length > 0);
}
