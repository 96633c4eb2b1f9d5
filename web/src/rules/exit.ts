/** When a lock's tokens can come out, and at what cost. */

import { formatPercent } from './format';
import type { Curve, Escrow, Stake, Terms } from './model';
import { BILLION, divideUp, max, min } from './numbers';
import { formatDate, formatDuration, weekOf } from './time';

/** An early exit allows for a lock that has grown by one part in this many, or by the least gift. */
const MARGIN_PARTS = 200n;

export function curveOf(escrow: Escrow, terms: Terms): Curve | undefined {
  return 'id' in terms ? escrow.curves.get(terms.id) : undefined;
}

/** From when a lock on a curve may start to leave. */
export function maturesAt(escrow: Escrow, terms: Terms): number {
  const minWeeks = curveOf(escrow, terms)?.minWeeks;
  return terms.type === 'Curve' && minWeeks ? terms.start + minWeeks * escrow.week : 0;
}

/** The first moment at which the tokens can be out, if the owner does their part from `time` on. */
export function earliestExit(escrow: Escrow, terms: Terms, time = escrow.now): number {
  switch (terms.type) {
    case 'Decaying':
      return terms.end;
    case 'Permanent':
      return weekOf(escrow, time + terms.commitment);
    case 'Curve':
      return Math.max(maturesAt(escrow, terms), time) + (curveOf(escrow, terms)?.cooldown ?? 0);
    case 'Queued':
      return terms.until;
    case 'Closed':
      return terms.at;
  }
}

/** What leaving early at `time` costs: the time left over the full duration, up to the highest rate. */
export function earlyFee(escrow: Escrow, { amount, terms }: Stake, time = escrow.now): bigint {
  const left = Math.max(earliestExit(escrow, terms, time) - time, 0);
  const byTime = divideUp(amount * BigInt(left), BigInt(escrow.fullPower));
  return min(byTime, divideUp(amount * BigInt(escrow.earlyExit ?? 0), BILLION));
}

/**
 * The most that an early exit signed now can cost when it runs. A permanent lock's fee steps back
 * up each week, so an exit signed just before a boundary must allow for that.
 */
export function feeLimit(escrow: Escrow, stake: Stake, patience: number): bigint {
  const [now, soon] = [escrow.now, escrow.now + patience];
  const stepped = earliestExit(escrow, stake.terms, soon);
  if (stake.terms.type !== 'Permanent' || stepped === earliestExit(escrow, stake.terms, now)) {
    return earlyFee(escrow, stake);
  }
  return earlyFee(escrow, stake, stepped - stake.terms.commitment);
}

/**
 * A lock as large as an early exit should allow for. Anyone can add a gift while the wallet is open,
 * and the fee then rises with the amount.
 */
export function withMargin({ minLock }: Escrow, stake: Stake): Stake {
  return { ...stake, amount: stake.amount + max(stake.amount / MARGIN_PARTS, minLock) };
}

/** What withdrawing from a curve costs. */
export function curveFee(escrow: Escrow, { amount, terms }: Stake): bigint {
  return (amount * BigInt(curveOf(escrow, terms)?.exitFee ?? 0)) / BILLION;
}

/** The warning before tokens are put under these terms. */
export function commitmentWarning(escrow: Escrow, terms: Terms): string {
  const early = escrow.earlyExit;
  const unless =
    early === undefined ? '' : `, unless you pay a fee of up to ${formatPercent(early)}`;
  const date = formatDate(earliestExit(escrow, terms));
  if (terms.type === 'Decaying') return `The tokens stay locked until ${date}${unless}.`;
  if (terms.type === 'Permanent') {
    const notice = formatDuration(terms.commitment);
    return `The tokens stay locked for up to ${notice} after you start to unlock${unless}.`;
  }
  if (earliestExit(escrow, terms) > escrow.now)
    return `The tokens stay locked until ${date} at least.`;
  return 'Leaving the curve gives up the power that the lock has gained.';
}
