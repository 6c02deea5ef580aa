export const FIRST_YEAR = 2026;

export const ageOf = (model, months) => Math.floor((months + (model.ages === 'last-birthday' ? 0 : 6)) / 12);

/** A date on the axis of t. */
export function date(year, month, day) {
  const days = new Date(Date.UTC(year, month, 0)).getUTCDate();
  return year - FIRST_YEAR + (month - 1 + (day - 1) / days) / 12;
}

/** Age x, service s, and the discount `v` of a payment at time z that belongs to a cash-flow year. */
export function timeOf(model, member) {
  const curve = [model.economy.discount_rate].flat();
  const point = { 'year-start': 0, 'mid-year': 0.5, 'year-end': 1 }[model.economy.discount_at];
  const forces = curve.map(Math.log1p);
  function v(z, year) {
    const from = point === undefined ? z : year + point;
    return Math.exp(-from * forces[Math.min(curve.length, Math.max(1, Math.ceil(from))) - 1]);
  }
  return { x: ageOf(model, member.ageMonths), s: member.service, v };
}
