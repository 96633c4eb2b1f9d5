/** An account's past: how its locks changed, and what they earned. */

import type { Asset, Escrow, Lock, Point, Terms } from './model';
import { weeksOn } from './time';

export interface Change extends Point {
  lock: number;
  what: string;
  /** How many tokens came or went. */
  moved: bigint;
}

/** What one lock earned in one week, from the rewards or from one campaign. */
export interface Income {
  lock: number;
  week: number;
  asset: Asset;
  amount: bigint;
  /** Whether it has yet to be claimed. */
  isDue: boolean;
  campaign?: { id: number; gauge: number };
}

function termsChange(before: Terms, after: Terms): string | undefined {
  if (after.type === 'Decaying') {
    if (before.type !== 'Decaying') return 'started to unlock';
    return after.end > before.end ? 'extended' : undefined;
  }
  if (after.type === 'Permanent') {
    if (before.type !== 'Permanent') return 'made permanent';
    return after.weeks > before.weeks ? 'notice lengthened' : undefined;
  }
  if (after.type === 'Curve' && before.type === 'Curve') {
    return after.start > before.start ? 'took a later start' : undefined;
  }
  return after.type === 'Queued' && before.type !== 'Queued' ? 'started to unlock' : undefined;
}

/** A point holds a lock's state and not the call behind it, so a top-up looks like a merge. */
function describe(before: Point, after: Point): string {
  if (after.terms.type === 'Closed') return 'closed';
  const tokens =
    after.amount !== before.amount && (after.amount > before.amount ? 'tokens added' : 'split');
  return [tokens, termsChange(before.terms, after.terms)].filter(Boolean).join(' and ');
}

/** A lock's changes, from its points, oldest first. */
export function changesOf(lock: Lock, points: readonly Point[]): Change[] {
  return points.flatMap((point, i): Change[] => {
    const change = { time: point.time, amount: point.amount, terms: point.terms, lock: lock.id };
    if (i === 0) {
      const isFirst = point.time <= lock.created;
      const what = isFirst ? 'created' : 'oldest record kept';
      return [{ ...change, what, moved: isFirst ? point.amount : 0n }];
    }
    const what = describe(points[i - 1], point);
    return what ? [{ ...change, what, moved: point.amount - points[i - 1].amount }] : [];
  });
}

export interface Gap {
  /** What is known starts here. */
  from: number;
  /** The locks that are older. */
  locks: number[];
}

/** Where a record that is kept for `weeks` cuts these locks short, if it does. */
export function gapOf(escrow: Escrow, locks: readonly Lock[], weeks: number): Gap | undefined {
  const from = weeksOn(escrow, -weeks);
  const older = locks.filter(({ created }) => created < from).map(({ id }) => id);
  return older.length > 0 ? { from, locks: older } : undefined;
}

/** The incomes of each week, newest first. */
export function byWeek(incomes: readonly Income[]): [week: number, incomes: Income[]][] {
  const weeks = new Map<number, Income[]>();
  for (const income of incomes) {
    const known = weeks.get(income.week);
    if (known) known.push(income);
    else weeks.set(income.week, [income]);
  }
  return [...weeks].sort(([a], [b]) => b - a);
}
