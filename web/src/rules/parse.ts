/** Reading what people type, in their notation. Anything that could be read in two ways is refused. */

import type { Parsed, Token } from './model';
import { NOTATION, type Notation } from './notation';
import { BILLION } from './numbers';

const PLAIN = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
/** Three digits after a lone mark: thousands to some readers, decimals to others. */
const LONE_MARK = /^0*([1-9]\d*)([.,])(\d{3})$/;
/** A small `m` is not among them: wallets write it for a thousandth. */
const SCALED = /^(.*[\d.,]) ?(?:([kKM])|[eE]([+-]?\d{1,2}))$/;
const LARGEST = 2n ** 128n - 1n;
/** A percentage with this many decimals is a whole number of billionths. */
export const PERCENT_DECIMALS = 7;

const tidy = (typed: string): string => typed.replace(/\s+/g, ' ').trim();

/** The digits before and after the decimal mark. */
function digitsOf(
  text: string,
  isScaled: boolean,
  { decimal, group }: Notation,
): Parsed<[whole: string, fraction: string]> {
  const lone = LONE_MARK.exec(text);
  if (lone) {
    const [, before, mark, after] = lone;
    if (mark === group && !isScaled && GROUPED.test(text)) return { value: [before + after, ''] };
    // Three zeros are far likelier to be someone else's thousand than anyone's decimals.
    if (mark === decimal && after !== '000') return { value: [before, after] };
    const small = toInput(BigInt(before + after), 3, { decimal, group });
    return { error: `That can be read in two ways. Write ${before}${after}, or ${small}.` };
  }
  const [plain, grouped] = [PLAIN.exec(text), GROUPED.exec(text)];
  const [whole, fraction = ''] = plain ? [plain[1], plain[2]] : [grouped?.[1], grouped?.[3]];
  if (whole === undefined || !/\d/.test(text)) {
    return { error: `Write a number such as 1250${decimal}5.` };
  }
  return { value: [whole.replace(/\D/g, ''), fraction] };
}

/** A decimal number such as `1,250.5`, `10k` or `1e3`, times 10^`decimals`. */
export function parseDecimal(typed: string, decimals: number, notation = NOTATION): Parsed<bigint> {
  const text = tidy(typed);
  if (text === '') return {};
  if (/\d ?m$/.test(text)) {
    return { error: 'That can be read in two ways. Write M for millions, or use digits alone.' };
  }
  const [, number = text, letter, exponent = 0] = SCALED.exec(text) ?? [];
  const scale = letter ? (letter === 'M' ? 6 : 3) : Number(exponent);
  const { value: digits, error } = digitsOf(number, number !== text, notation);
  if (!digits) return { error };

  const scaled = BigInt(digits.join('')) * 10n ** BigInt(decimals + Math.max(scale, 0));
  const divisor = 10n ** BigInt(digits[1].length + Math.max(-scale, 0));
  if (scaled % divisor !== 0n) {
    return { error: decimals ? `Use ${decimals} decimal places at most.` : 'Use a whole number.' };
  }
  const value = scaled / divisor;
  return value > LARGEST ? { error: 'That is more than the chain can count.' } : { value };
}

/** An amount, with or without its symbol; or a percentage of `whole`, where there is one. */
export function parseAmount(
  typed: string,
  { symbol, decimals }: Token,
  whole?: bigint,
  notation = NOTATION,
): Parsed<bigint> {
  const text = tidy(typed);
  if (text.endsWith('%') && whole !== undefined) {
    const { value, error } = parsePercent(text);
    return value === undefined ? { error } : { value: (whole * value) / BILLION };
  }
  // Anyone can give an asset a symbol such as "000" or "k", which must not eat part of a number.
  const bare = parseDecimal(text, decimals, notation);
  if (!bare.error) return bare;
  const names = [symbol, symbol.replace(/ #\d+$/, '')].filter((name) => /^\p{L}/u.test(name));
  for (const name of names) {
    const isName = (part: string): boolean => part.toLowerCase() === name.toLowerCase();
    let rest = '';
    if (isName(text.slice(-name.length))) rest = text.slice(0, -name.length);
    else if (isName(text.slice(0, name.length))) rest = text.slice(name.length);
    if (rest) return parseDecimal(rest, decimals, notation);
  }
  return /\d ?\p{L}{3,}$/u.test(text) ? { error: `Write the amount in ${symbol}.` } : bare;
}

/** The exact text that `parseDecimal` reads back as `value`. */
export function toInput(value: bigint, decimals: number, { decimal } = NOTATION): string {
  const digits = value.toString().padStart(decimals + 1, '0');
  const cut = digits.length - decimals;
  const fraction = digits.slice(cut).replace(/0+$/, '');
  return digits.slice(0, cut) + (fraction && decimal + fraction);
}

/** A percentage from 0 to 100, in billionths. */
export function parsePercent(typed: string): Parsed<bigint> {
  if (tidy(typed) === '') return {};
  // No share has thousands, so either mark is a decimal one.
  const [, whole, fraction = ''] = PLAIN.exec(tidy(typed).replace(/ ?%$/, '')) ?? [];
  const places = fraction.replace(/0+$/, '');
  if (!(whole || fraction) || places.length > PERCENT_DECIMALS) {
    return { error: `Write a percentage such as 12${NOTATION.decimal}5.` };
  }
  const value = BigInt(whole + places.padEnd(PERCENT_DECIMALS, '0'));
  return value > BILLION ? { error: 'A share is 100% at most.' } : { value };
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
