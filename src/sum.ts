/** Adds up numbers, or a number taken from each item. */
export function sum(items: readonly number[]): number;
export function sum<T>(items: readonly T[], valueOf: (item: T) => number): number;
export function sum<T>(items: readonly T[], valueOf: (item: T) => number = Number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
