// The oracle's formulas are plain functions of what they see. These are the parts that JavaScript lacks.

/** Whether a > b by more than rounding. */
export const exceeds = (a, b) => a - b > 1e-12 + 1e-14 * Math.abs(b);

export const floor = (value) => Math.round(value) - +exceeds(Math.round(value), value);
export const ceil = (value) => 0 - floor(-value);

/** A key's value, whether it is a formula or a constant. */
export const valueOf = (key, seen) => (typeof key === 'function' ? key(seen) : key);

/** A lookup table as a function. `values` has one level for each key. */
export function lookupTable({ values, between = 'step' }) {
  function search(level, [key, ...rest]) {
    if (key === undefined) return level;
    if (typeof key === 'string') return search(level[key] ?? missing(key), rest);
    const keys = Object.keys(level)
      .map(Number)
      .sort((a, b) => a - b);
    const below = keys.findLast((each) => !exceeds(each, key)) ?? missing(key);
    const above = keys.find((each) => each > below);
    const value = search(level[below], rest);
    if (between !== 'linear' || above === undefined || !exceeds(key, below)) return value;
    return value + ((search(level[above], rest) - value) * (key - below)) / (above - below);
  }
  return (...keys) => search(values, keys);
}

function missing(key) {
  throw new Error(`The table has nothing for ${key}`);
}
