/** Amounts and times: the chain's units, and how people read and write them. */

/** One token, in base units. */
export const UNIT = 10n ** 12n;

/** Times are Unix seconds. */
export const DAY = 86_400;
export const WEEK = 7 * DAY;

const SECONDS_IN: Record<string, number> = { s: 1, m: 60, h: 3_600, d: DAY, w: WEEK };

/** The name of the week that `time` is in: its first second. */
export function weekOf(time: number): number {
  return time - (time % WEEK);
}

/** Reads a duration such as `4w`, `3d` or `1w12h`, as seconds. */
export function parseDuration(text: string): number {
  if (!/^(\d+[smhdw])+$/.test(text)) {
    throw new Error(`"${text}" is not a duration: write 4w, 3d, 12h, 30m, 45s or 1w3d`);
  }
  let seconds = 0;
  for (const [, count, unit] of text.matchAll(/(\d+)(\D)/g)) {
    seconds += Number(count) * SECONDS_IN[unit];
  }
  if (!Number.isSafeInteger(seconds)) throw new Error(`"${text}" is too long a duration`);
  return seconds;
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
