export const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);

const FLOWS = ['benefits', 'contributions', 'salaries', 'to_members', 'to_survivors'];

/** What the other files add to: the `figures` of one life, and the `flows` of the member's whole count. */
export function resultsOf({ model: { plan }, member, v }) {
  const figures = { pvfb: 0, pv_salaries: 0 };
  for (const [name, { financing }] of Object.entries(plan.benefits)) {
    figures[`pvfb_${name}`] = 0;
    if (financing === 'terminal') figures.terminal_cost = 0;
  }
  for (const name of Object.keys(plan.contributions)) figures[`pvfc_${name}`] = 0;
  const [flows, values] = [0, 1].map(() => Object.fromEntries(FLOWS.map((kind) => [kind, []])));
  function record(kind, payments, amount) {
    for (const { z, year, size } of payments) {
      flows[kind][year] = (flows[kind][year] ?? 0) + size * amount * member.count;
      values[kind][year] = (values[kind][year] ?? 0) + size * amount * member.count * v(z, year);
    }
  }
  return { figures, flows, values, record };
}

/** Gives each stream the present `value` of its payments. */
export const discounted = ({ v }, streams) =>
  streams.map((stream) => ({ ...stream, value: total(stream.payments, ({ z, year, size }) => size * v(z, year)) }));

/** The present value of a benefit's streams, had it this `amount`. */
export const worth = (streams, amount) =>
  total(streams, ({ chance, value, amountOf }) => chance * value * amountOf(amount));

/** Records a benefit in the flows, with the contributions on it. */
export function recordBenefit({ model: { plan }, columns, figures, record }, streams, amount) {
  for (const { to, isPension, chance, value, amountOf, payments } of streams) {
    const benefit = amountOf(amount);
    for (const kind of ['benefits', `to_${to}`]) record(kind, payments, chance * benefit);
    for (const [name, { base, amount: on }] of Object.entries(plan.contributions)) {
      if (base !== 'pension' || !isPension || benefit === 0) continue;
      const due = chance * on({ ...columns, benefit });
      record('contributions', payments, due);
      figures[`pvfc_${name}`] += due * value;
    }
  }
}
