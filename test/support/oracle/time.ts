export const FIRST_YEAR = 2026;

export const ageOf = (model, months) => Math.floor((months + (model.ages === 'last-birthday' ? 0 : 6)) / 12);

/** Age x, service s, and the discount v(z) of a payment at time z. */
export function timeOf(model, member) {
  const curve = [model.economy.discount_rate].flat();
  const v = (z) => (1 + curve[Math.min(curve.length, Math.max(1, Math.ceil(z))) - 1]) ** -z;
  return { x: ageOf(model, member.ageMonths), s: member.service, v };
}
