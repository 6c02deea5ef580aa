export const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);

/** What the other files add to: the `figures` of one life, and the `flows` of the member's whole count. */
export function resultsOf({ model: { plan }, member }) {
  const figures = { pvfb: 0, pv_salaries: 0 };
  for (const name of Object.keys(plan.benefits)) figures[`pvfb_${name}`] = 0;
  for (const name of Object.keys(plan.contributions)) figures[`pvfc_${name}`] = 0;
  const flows = { benefits: [], contributions: [], salaries: [] };
  const record = (kind, year, amount) => (flows[kind][year] = (flows[kind][year] ?? 0) + amount * member.count);
  return { figures, flows, record };
}
