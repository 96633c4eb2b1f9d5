/** The manual's formulas for power, so that a chart needs no call for each of its points. */

import type { Curve, Escrow, Point, Stake } from './model';
import { range } from './numbers';

const EVEN_SAMPLES = 160;
/** More corners than this would not show. */
const MOST_CORNERS = 300;

/** `amount` times a curve's value at `age` seconds, rounded down. */
export function onCurve(escrow: Escrow, curve: Curve, amount: bigint, age: number): bigint {
  const length = curve.weeks * escrow.week;
  const [x, span] = [BigInt(Math.min(Math.max(age, 0), length)), BigInt(length)];
  const [c0, c1, c2, c3] = curve.coefficients.map(BigInt);
  const value = ((c3 * x + c2 * span) * x + c1 * span ** 2n) * x + c0 * span ** 3n;
  return (amount * value) / (BigInt(curve.denominator) * span ** 3n);
}

/** Whether the chain has told enough to work out this lock's power. */
export function isPredictable(escrow: Escrow, { terms }: Stake): boolean {
  return terms.type !== 'Curve' || escrow.curves.has(terms.id);
}

/** A lock's power at `time`, if nothing changes it. */
export function powerAt(escrow: Escrow, { amount, terms }: Stake, time: number): bigint {
  switch (terms.type) {
    case 'Decaying':
      return (amount * BigInt(Math.max(terms.end - time, 0))) / BigInt(escrow.fullPower);
    case 'Permanent':
      return (amount * BigInt(terms.commitment)) / BigInt(escrow.fullPower);
    case 'Curve': {
      const curve = escrow.curves.get(terms.id);
      return curve ? onCurve(escrow, curve, amount, time - terms.start) : 0n;
    }
    default:
      return 0n;
  }
}

/** The power at `time` of a lock with these points, oldest first. */
export function powerFrom(escrow: Escrow, points: readonly Point[], time: number): bigint {
  const point = points.findLast((point) => point.time <= time);
  return point ? powerAt(escrow, point, time) : 0n;
}

/** When a lock's power stops changing, if it changes at all. */
export function settlesAt(escrow: Escrow, { terms }: Stake): number | undefined {
  if (terms.type === 'Decaying') return terms.end;
  if (terms.type !== 'Curve') return undefined;
  const curve = escrow.curves.get(terms.id);
  return curve && terms.start + curve.weeks * escrow.week;
}

/** The times at which to draw: evenly spread, and on both sides of each corner. */
export function sampleTimes(from: number, to: number, corners: readonly number[]): number[] {
  const even = range(EVEN_SAMPLES + 1).map((i) =>
    Math.round(from + ((to - from) * i) / EVEN_SAMPLES),
  );
  const sharp = [...new Set(corners)].slice(0, MOST_CORNERS).flatMap((time) => [time - 1, time]);
  const inside = sharp.filter((time) => time >= from && time <= to);
  return [...new Set([...even, ...inside])].sort((a, b) => a - b);
}
