/** Referenda: where one stands, and what it needs to pass. */

import { plural } from './format';
import { BILLION, billionths, max, min } from './numbers';

export type Vote = 'Aye' | 'Nay' | 'Abstain';

/** A threshold that falls over the decision period. All figures are billionths. */
export type Threshold =
  | { type: 'LinearDecreasing'; value: { length: number; floor: number; ceil: number } }
  | {
      type: 'SteppedDecreasing';
      value: { begin: number; end: number; step: number; period: number };
    }
  | { type: 'Reciprocal'; value: { factor: bigint; x_offset: bigint; y_offset: bigint } };

export interface Track {
  name: string;
  decisionDeposit: bigint;
  preparePeriod: number;
  decisionPeriod: number;
  approval: Threshold;
  support: Threshold;
}

export interface Tally {
  ayes: bigint;
  nays: bigint;
  abstentions: bigint;
  total: bigint;
  snapshot: number;
}

export interface Deposit {
  who: string;
  amount: bigint;
}

/** A call as the chain decodes it. */
export interface Call {
  type: string;
  value: { type: string; value: unknown };
}

export interface OpenPoll {
  index: number;
  /** Missing if the runtime no longer has it. */
  track?: Track;
  /** The call, or why it cannot be shown. */
  call: Call | 'missing' | 'undecodable';
  tally: Tally;
  submitted: number;
  proposer: string;
  hasDeposit: boolean;
  deciding?: { since: number; confirming?: number };
  stale: boolean;
}

export interface EndedPoll {
  index: number;
  outcome: 'Approved' | 'Rejected' | 'Cancelled' | 'TimedOut' | 'Killed';
  block: number;
  /** Only the deposits that can be taken back. */
  submission?: Deposit;
  decision?: Deposit;
}

/** A threshold when `x` billionths of the decision period have passed. */
export function thresholdAt({ type, value }: Threshold, x: bigint): bigint {
  switch (type) {
    case 'LinearDecreasing': {
      const [length, floor, ceil] = [value.length, value.floor, value.ceil].map(BigInt);
      return x >= length ? floor : ceil - ((ceil - floor) * x) / length;
    }
    case 'SteppedDecreasing': {
      const steps = x / max(BigInt(value.period), 1n);
      return max(BigInt(value.begin) - steps * BigInt(value.step), BigInt(value.end));
    }
    case 'Reciprocal': {
      const divisor = x + value.x_offset;
      if (divisor === 0n) return BILLION;
      return min(max((value.factor * BILLION) / divisor + value.y_offset, 0n), BILLION);
    }
  }
}

export interface Measure {
  value: bigint;
  /** What it must be now, and at the end of the decision period. */
  needed?: { now: bigint; last: bigint };
}

export function measures(poll: OpenPoll, block: number): Record<'approval' | 'support', Measure> {
  const { tally, track, deciding, stale } = poll;
  const elapsed = BigInt(deciding ? Math.max(block - deciding.since, 0) : 0);
  const x = min(billionths(elapsed, BigInt(track?.decisionPeriod ?? 0)), BILLION);
  const measure = (part: bigint, whole: bigint, threshold?: Threshold): Measure => ({
    value: stale ? 0n : billionths(part, whole),
    needed: threshold && { now: thresholdAt(threshold, x), last: thresholdAt(threshold, BILLION) },
  });
  return {
    approval: measure(tally.ayes, tally.ayes + tally.nays, track?.approval),
    support: measure(tally.ayes + tally.abstentions, tally.total, track?.support),
  };
}

/** A poll's phase, and what comes next. */
export function phaseOf(poll: OpenPoll, block: number): { name: string; next: string } {
  const { deciding, track } = poll;
  const until = (end: number): string => plural(Math.max(end - block, 0), 'block');
  if (poll.stale) {
    return {
      name: 'Stale',
      next: 'It has been open too long for its snapshot to be fair, and cannot pass.',
    };
  }
  if (deciding?.confirming !== undefined) {
    return {
      name: 'Confirming',
      next: `It passes in ${until(deciding.confirming)} if it stays ahead.`,
    };
  }
  if (deciding) {
    const end = deciding.since + (track?.decisionPeriod ?? 0);
    return { name: 'Deciding', next: `It has ${until(end)} left to reach both thresholds.` };
  }
  if (!poll.hasDeposit) {
    return {
      name: 'Needs a deposit',
      next: 'It takes votes, but is not decided until someone places its deposit.',
    };
  }
  const prepared = poll.submitted + (track?.preparePeriod ?? 0);
  if (prepared > block)
    return { name: 'Preparing', next: `Deciding starts in ${until(prepared)}.` };
  return { name: 'Queued', next: 'Deciding starts when its track has room.' };
}
