/** Figures as text. They are cut short, never rounded up, and never pass through a float. */

import type { Token } from './model';
import { NOTATION } from './notation';
import { billionths } from './numbers';
import { PERCENT_DECIMALS, toInput } from './parse';

/** A long list has thousands of figures, and `toLocaleString` is slow on a `bigint`. */
const THOUSANDS = /\B(?=(?:\d{3})+$)/g;

const MAGNITUDES = ['thousand', 'million', 'billion'];

/** `value` / 10^`decimals` in the reader's notation, with at most `places` decimal places. */
export function formatDecimal(
  value: bigint,
  decimals: number,
  places = decimals,
  { decimal, group } = NOTATION,
): string {
  const unit = 10n ** BigInt(decimals);
  const whole = (value / unit).toString().replace(THOUSANDS, group);
  const digits = (value % unit).toString().padStart(decimals, '0');
  const fraction = digits.slice(0, Math.min(places, decimals)).replace(/0+$/, '');
  if (fraction) return whole + decimal + fraction;
  return value > 0n && value < unit ? `<0${decimal}${'1'.padStart(places, '0')}` : whole;
}

/** The exact figure for a program to read: with a point, and nothing between thousands. */
export const plainDecimal = (value: bigint, decimals: number): string =>
  toInput(value, decimals, { decimal: '.', group: '' });

export const formatCount = (count: number | bigint): string => formatDecimal(BigInt(count), 0);

/** An amount that was typed, with its size in a word: its marks alone could be misread again. */
export function formatReading(value: bigint, token: Token): string {
  const digits = (value / 10n ** BigInt(token.decimals)).toString().length;
  const size = Math.min(Math.floor((digits - 1) / 3), MAGNITUDES.length);
  if (size === 0) return formatExactly(value, token);
  const decimals = token.decimals + 3 * size;
  const about = value % 10n ** BigInt(decimals - 2) === 0n ? '' : 'about ';
  const words = `${about}${formatDecimal(value, decimals, 2)} ${MAGNITUDES[size - 1]}`;
  return `${formatExactly(value, token)} (${words})`;
}

/** An amount to read at a glance: two decimal places from 1,000 up, and four below. */
export function formatAmount(value: bigint, decimals: number): string {
  return formatDecimal(value, decimals, value >= 1_000n * 10n ** BigInt(decimals) ? 2 : 4);
}

export function formatTokens(value: bigint, { decimals, symbol }: Token): string {
  return `${formatAmount(value, decimals)} ${symbol}`;
}

/** An amount to the last base unit, for limits and for what is about to be signed. */
export function formatExactly(value: bigint, { decimals, symbol }: Token): string {
  return `${formatDecimal(value, decimals)} ${symbol}`;
}

export function formatPercent(perbill: bigint | number): string {
  return `${formatDecimal(BigInt(perbill), PERCENT_DECIMALS, 2)}%`;
}

export function formatShare(part: bigint, whole: bigint): string {
  const share = billionths(part, whole);
  return formatPercent(share === 0n && part > 0n && whole > 0n ? 1n : share);
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortAddress(address: string): string {
  return `${address.slice(0, 6)}…${address.slice(-6)}`;
}

const AND = new Intl.ListFormat('en-GB');

/** Such as "a, b and c". */
export const listOf = (items: readonly string[]): string => AND.format(items);

/** Locks by number, as in "locks #1, #2 and 5 more". */
export function listLocks(ids: readonly number[]): string {
  const names = ids.slice(0, ids.length > 4 ? 3 : 4).map((id) => `#${id}`);
  if (ids.length > 4) names.push(`${ids.length - 3} more`);
  return `${ids.length > 1 ? 'locks' : 'lock'} ${listOf(names)}`;
}

/** `NotOwner` or `max_weeks` as "Not owner" or "Max weeks". */
export function humanize(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').replaceAll('_', ' ');
  return capitalize(words.toLowerCase());
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Text from the chain, without the control characters that could reorder or hide what is near. */
export function chainText(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes).replace(/\0+$/, '');
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');
}
