// Every rate and formula comes as a pair: as a config says it, and as a plain function of the variables, which the oracle
// uses so that it shares no code with the product.
import fc from 'fast-check';

export const constant = (value) => [value, () => value];
export const oneOf = (...choices) => fc.constantFrom(...choices);

/** Left out about as often as not. */
export const maybe = (...choices) => fc.option(oneOf(...choices), { nil: undefined, freq: 2 });
export const seldom = (...choices) => fc.oneof({ arbitrary: oneOf(undefined), weight: 3 }, oneOf(...choices));

/** The config's side (0) or the oracle's (1) of every pair in `value`. Keys that are left out stay out. */
export function side(value, index) {
  if (Array.isArray(value)) return typeof value[1] === 'function' ? value[index] : value;
  if (typeof value !== 'object') return value;
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(given.map(([key, item]) => [key, side(item, index)]));
}

export const named = (items) => Object.fromEntries(items.map((value, index) => [`n${index}`, value]));
