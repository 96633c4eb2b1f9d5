/** Whole-number arithmetic that `bigint` lacks. */

/** 100% as a `Perbill`. */
export const BILLION = 1_000_000_000n;

/** 1 as a `FixedU128`. */
export const FIXED = 10n ** 18n;

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const divideUp = (a: bigint, b: bigint): bigint => (a + b - 1n) / b;

export function sum(values: Iterable<bigint>): bigint {
  let total = 0n;
  for (const value of values) total += value;
  return total;
}

/** `part` of `whole` in billionths, rounded down; 0 of nothing. */
export function billionths(part: bigint, whole: bigint): bigint {
  return whole === 0n ? 0n : (part * BILLION) / whole;
}

/** Orders the largest first. */
export const descending = (a: bigint, b: bigint): number => Number(b > a) - Number(a > b);

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** `items` in runs of at most `size`. */
export function chunks<T>(items: readonly T[], size: number): T[][] {
  return range(Math.ceil(items.length / size)).map((i) => items.slice(i * size, (i + 1) * size));
}
