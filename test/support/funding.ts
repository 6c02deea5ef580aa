/** An amount paid at one point of the year. */
export const paidAt = (timing, rate, paid) => ({ paid, atStart: paid / (1 + rate) ** timing });

/** A fund from a list of years, with every flow at `timing`. Its target is `puc`. */
export function fundOf({ rate, assets, timing = 0, expenses = {} }, years) {
  const flow = (amount = 0) => (typeof amount === 'number' ? paidAt(timing, rate, amount) : amount);
  return {
    curve: rate,
    assets,
    target: 'puc',
    expenses: { amount: 0, growth: 0, shareOfPay: 0, shareOfAssets: 0, ...expenses },
    onPensions: [],
    usualTiming: timing,
    years: years.map(({ pay, benefits, contributions = {}, liability = 0, cost = 0, figures }) => ({
      salaries: flow(pay),
      benefits: flow(benefits),
      contributions: Object.fromEntries(Object.entries(contributions).map(([name, paid]) => [name, flow(paid)])),
      figures: { pvfb: liability, puc_liability: liability, puc_normal_cost: cost, ...figures },
    })),
  };
}

export const byYear = (length, year) => Array.from({ length }, (_, t) => year(t));

export const amortising = (rule, policy = {}) => ({
  name: 'test',
  replaces: [],
  method: 'puc',
  floor: 0,
  amortisation: {
    period: 'layered',
    growth: 0,
    lag: 0,
    layers: [],
    surplus: 'amortised',
    unusedCredit: 'carried',
    ...rule,
  },
  ...policy,
});

export const smoothing = (rule) => ({ years: 5, method: 'straight-line', expectedOn: 'market', deferred: [], ...rule });

/** The fund and returns of the PenSim runs: payroll 200 rising 3%, a liability of 5 times it, and flows at the start. */
export const PENSIM = {
  fund: fundOf(
    { rate: 0.07, assets: 750 },
    byYear(40, (t) => {
      const pay = 200 * 1.03 ** t;
      const benefits = 5.12 * pay - (5 * 1.03 * pay) / 1.07;
      return { pay, liability: 5 * pay, cost: 0.12 * pay, benefits, contributions: { member: 0.05 * pay } };
    }),
  ),
  returns: [-0.25, 0.12, 0.18, 0.02, -0.08, 0.25, 0.07, 0.3, 0.07],
};
