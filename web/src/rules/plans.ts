/** What a new lock can be, and each choice in plain words. */

import { maturesAt } from './exit';
import { formatDecimal, formatPercent } from './format';
import type { Curve, Escrow, Plan, Terms, Token } from './model';
import { max } from './numbers';
import { onCurve } from './power';
import { formatDate, formatDuration, formatWeeks, weekOf, weeksOn } from './time';

/** The most weeks that a decaying lock can be given now. */
export function mostWeeks(escrow: Escrow): number {
  return Math.floor((escrow.maxLock + escrow.now - weekOf(escrow)) / escrow.week);
}

export function commitmentOf(escrow: Escrow, tier: number): number {
  return Math.min(tier * escrow.week, escrow.maxLock);
}

/** The terms that a lock made now would have. */
export function termsOf(escrow: Escrow, plan: Plan): Terms {
  switch (plan.type) {
    case 'Decaying':
      return { type: 'Decaying', end: weeksOn(escrow, plan.weeks) };
    case 'Permanent':
      return { ...plan, commitment: commitmentOf(escrow, plan.weeks) };
    case 'Curve':
      return { ...plan, start: weeksOn(escrow, escrow.now % escrow.week === 0 ? 0 : 1) };
  }
}

export function curvesOnOffer(escrow: Escrow): Curve[] {
  return [...escrow.curves.values()].filter((curve) => !curve.retired);
}

/** The amount that figures are shown for, until one is typed. */
export function exampleAmount({ minLock }: Escrow, { decimals }: Token): bigint {
  return max(1_000n * 10n ** BigInt(decimals), minLock);
}

/** A quarter, a half and all of the longest lock: the lengths that charts compare. */
export function exampleWeeks(escrow: Escrow): number[] {
  const longest = Math.floor(escrow.maxLock / escrow.week);
  return [...new Set([4, 2, 1].map((part) => Math.max(Math.floor(longest / part), 1)))];
}

/** Such as "Grows from 1× to 6× over 6 weeks". */
export function curveTitle(escrow: Escrow, curve: Curve): string {
  const [first, last] = [0, Infinity].map((age) => onCurve(escrow, curve, 100n, age));
  const times = (hundredths: bigint): string => `${formatDecimal(hundredths, 2)}×`;
  if (first === last) return `Stays at ${times(first)}`;
  const verb = last > first ? 'Grows' : 'Falls';
  return `${verb} from ${times(first)} to ${times(last)} over ${formatWeeks(escrow, curve.weeks)}`;
}

/** Such as "a wait of 3 days and a fee of 1%". */
export function curveCosts({ cooldown, exitFee }: Curve): string {
  const wait = cooldown ? `a wait of ${formatDuration(cooldown)}` : 'no wait';
  return `${wait} and ${exitFee ? `a fee of ${formatPercent(exitFee)}` : 'no fee'}`;
}

/** Such as "Leave from 8 Jul 2027, with a wait of 3 days and a fee of 1%." */
export function curveExit(escrow: Escrow, curve: Curve): string {
  const first = maturesAt(escrow, termsOf(escrow, { type: 'Curve', id: curve.id }));
  return `Leave ${first > escrow.now ? `from ${formatDate(first)}` : 'at any time'}, with ${curveCosts(curve)}.`;
}
