/** Amounts and times: the chain's units, and how people read and write them. */

/** One token, in base units. */
export const UNIT = 10n ** 12n;

/** Times are Unix seconds. */
export const DAY = 86_400;
export const WEEK = 7 * DAY;

/** Each unit's length, and its names. */
const UNITS: [number, RegExp][] = [
  [1, /^(s|secs?|seconds?)$/i],
  [60, /^(m|mins?|minutes?)$/i],
  [3_600, /^(h|hrs?|hours?)$/i],
  [DAY, /^(d|days?)$/i],
  [WEEK, /^(w|wks?|weeks?)$/i],
  [30 * DAY, /^(mos?|months?)$/i],
  [365 * DAY, /^(y|yrs?|years?)$/i],
];
/** A number, its unit, and whatever leads to the next number. */
const TERM = /(?=\.?\d)(\d*)(?:\.(\d+))?\s*([a-z]+)(?:,?\s+and\s+(?!$)|,(?!$)\s*|\s*)/giy;

/** The name of the week that `time` is in: its first second. */
export function weekOf(time: number): number {
  return time - (time % WEEK);
}

/**
 * Reads a duration such as `4w`, `1.5 weeks` or `1y 3d`, as seconds, rounded up. A month is 30 days
 * and a year is 365.
 */
export function parseDuration(text: string): number {
  const refuse = (why: string): never => {
    throw new Error(`"${text}" is not a duration: ${why}`);
  };
  const advice = 'write 1y, 6mo, 4w, 3d, 12h, 30m, 45s, 1w3d or "1.5 weeks"';
  const written = text.trim().replace(/^\+/, '');
  const terms = [...written.matchAll(TERM)];
  if (terms.length === 0 || terms.map(([term]) => term).join('') !== written) refuse(advice);

  let seconds = 0n;
  for (const [, whole, decimals = '', unit] of terms) {
    if (unit === 'M') refuse('M could be minutes or months, so write m or mo');
    const [length] = UNITS.find(([, names]) => names.test(unit)) ?? refuse(advice);
    const scale = 10n ** BigInt(decimals.length);
    seconds += (BigInt(whole + decimals) * BigInt(length) + scale - 1n) / scale;
  }
  if (seconds > Number.MAX_SAFE_INTEGER) throw new Error(`"${text}" is too long a duration`);
  return Number(seconds);
}

/** Base units as `1,234.5678 UNIT`, cut off after four decimals. */
export function formatAmount(amount: bigint): string {
  const decimals = ((amount % UNIT) / (UNIT / 10_000n)).toString().padStart(4, '0');
  return `${(amount / UNIT).toLocaleString('en-US')}.${decimals} UNIT`;
}

/** A time as `2030-01-31 12:00 UTC`. */
export function formatDate(time: number): string {
  return `${new Date(time * 1_000).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
