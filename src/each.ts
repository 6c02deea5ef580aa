/**
 * `map`, for the lists that hot code reads. Once it is optimised, `map` itself gives another kind of array, and all
 * that reads them would be compiled again.
 */
export function each<From, To>(items: readonly From[], change: (item: From) => To): To[] {
  const changed: To[] = [];
  for (let at = 0; at < items.length; at++) changed.push(change(items[at]));
  return changed;
}
