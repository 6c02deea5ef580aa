/** What makes a roster amount `yearly`, and the `parts` w of it that are paid at fractions f of the year. */
export function paymentsOf({ payments, economy }) {
  return { yearly: payments.per_year * economy.capacity_factor, parts: pattern(payments) };
}

function pattern({ frequency: m, timing, method }) {
  const late = timing === 'immediate';
  if (method === 'exact') return Array.from({ length: m }, (_, j) => ({ f: (j + +late) / m, w: 1 / m, arrears: late }));
  const [big, small] = [(m + 1) / (2 * m), (m - 1) / (2 * m)];
  return [
    { f: 0, w: late ? small : big, arrears: false },
    { f: 1, w: late ? big : small, arrears: true },
  ];
}
