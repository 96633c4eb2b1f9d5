/** Weeks, dates and durations. Nothing here reads the device's clock. */

import { plural } from './format';
import type { Escrow } from './model';

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
/** The year of the yield model, and of lock lengths. */
export const YEAR = 52 * WEEK;

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const UNITS = [
  [YEAR, 'year'],
  [WEEK, 'week'],
  [DAY, 'day'],
  [HOUR, 'hour'],
  [MINUTE, 'minute'],
] as const;

/** The first second of the escrow's week that holds `time`. */
export function weekOf({ week, now }: Escrow, time = now): number {
  return time - (time % week);
}

/** The boundary `weeks` after the start of this week. */
export function weeksOn(escrow: Escrow, weeks: number): number {
  return weekOf(escrow) + weeks * escrow.week;
}

export function formatMonth(time: number): string {
  const date = new Date(time * 1_000);
  return `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

export function formatDate(time: number): string {
  return `${new Date(time * 1_000).getUTCDate()} ${formatMonth(time)}`;
}

export function formatDateTime(time: number): string {
  const clock = new Date(time * 1_000).toISOString().slice(-13, -8);
  return `${formatDate(time)}, ${clock} UTC`;
}

/** A duration in its largest unit and the next, such as "3 weeks 2 days". */
export function formatDuration(seconds: number): string {
  const first = UNITS.findIndex(([length]) => seconds >= length);
  if (first < 0) return 'under a minute';
  const parts = [];
  let left = seconds;
  for (const [length, name] of UNITS.slice(first, first + 2)) {
    if (left >= length) parts.push(plural(Math.floor(left / length), name));
    left %= length;
  }
  return parts.join(' ');
}

/** A number of the escrow's weeks, in years where that is a whole number. */
export function formatWeeks({ week }: Escrow, weeks: number): string {
  const isRound = week !== WEEK || weeks % 52 === 0;
  return isRound ? formatDuration(weeks * week) : plural(weeks, 'week');
}
