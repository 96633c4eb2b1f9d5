/** Reading what people type. Anything that could be read in two ways is refused. */

import type { Parsed } from './model';
import { BILLION } from './numbers';

const PLAIN = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
/** Three digits after a lone mark: thousands to some readers, decimals to others. */
const UNCLEAR_COMMA = /^0*[1-9]\d*,\d{3}$/;
const UNCLEAR_POINT = /^[1-9]\d{0,2}\.\d{3}$/;
const LARGEST = 2n ** 128n - 1n;
/** A percentage with this many decimals is a whole number of billionths. */
export const PERCENT_DECIMALS = 7;

/** Whether a locale writes a thousand as `1.000`, or one and a half as `1,5`. */
export function hasDecimalComma(locale?: string): boolean {
  return (1.5).toLocaleString(locale).includes(',');
}

/** A decimal number, times 10^`decimals`. */
export function parseDecimal(
  typed: string,
  decimals: number,
  decimalComma = hasDecimalComma(),
): Parsed<bigint> {
  const text = typed.replace(/\s/g, ' ').trim();
  if (text === '') return {};
  if (UNCLEAR_COMMA.test(text) || (decimalComma && UNCLEAR_POINT.test(text))) {
    const [whole, rest] = text.split(/[.,]/);
    return { error: `That can be read in two ways. Write ${whole}${rest}, or ${whole}.${rest}0.` };
  }

  const plain = PLAIN.exec(text);
  const grouped = GROUPED.exec(text);
  const [whole, fraction = ''] = plain ? [plain[1], plain[2]] : [grouped?.[1], grouped?.[3]];
  if (whole === undefined || !/\d/.test(text)) return { error: 'Write a number such as 1250.5.' };

  const places = fraction.replace(/0+$/, '');
  if (places.length > decimals) {
    return { error: decimals ? `Use ${decimals} decimal places at most.` : 'Use a whole number.' };
  }
  const value = BigInt(whole.replace(/\D/g, '') + places.padEnd(decimals, '0'));
  return value > LARGEST ? { error: 'That is more than the chain can count.' } : { value };
}

/** The exact text that `parseDecimal` reads back as `value`, in any locale. */
export function toInput(value: bigint, decimals: number): string {
  const digits = value.toString().padStart(decimals + 1, '0');
  const cut = digits.length - decimals;
  const text = `${digits.slice(0, cut)}.${digits.slice(cut)}`.replace(/\.?0*$/, '');
  return UNCLEAR_POINT.test(text) ? `${text}0` : text;
}

/** A percentage from 0 to 100, in billionths. */
export function parsePercent(typed: string): Parsed<bigint> {
  const text = typed.replace(/%\s*$/, '');
  // No share has thousands, so a lone mark is a decimal one.
  const parsed = parseDecimal(
    text.replace(/^(\s*\d*),(\d*\s*)$/, '$1.$2'),
    PERCENT_DECIMALS,
    false,
  );
  if (parsed.error) return { error: 'Write a percentage such as 12.5.' };
  return (parsed.value ?? 0n) > BILLION ? { error: 'A share is 100% at most.' } : parsed;
}

/** A whole number of weeks from `least` to `most`. */
export function parseWeeks(typed: string, least: number, most: number): Parsed<number> {
  const value = /^\s*\d+\s*$/.test(typed) ? Number(typed) : NaN;
  if (value >= least && value <= most) return { value };
  return { error: `Choose a whole number of weeks from ${least} to ${most}.` };
}

/** `parsed`, unless `check` has something to say against its value. */
export function refine<T>(parsed: Parsed<T>, check: (value: T) => string | undefined): Parsed<T> {
  const error = parsed.value === undefined ? undefined : check(parsed.value);
  return error ? { error } : parsed;
}
