/** Referenda: where one stands, and what it needs to pass. */

import { chainText, plural } from './format';
import { BILLION, billionths, max, min } from './numbers';
import { formatDateTime, formatDuration, MINUTE } from './time';

export const VOTES = ['Aye', 'Nay', 'Abstain'] as const;
export type Vote = (typeof VOTES)[number];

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

/** What a proposer wrote about a poll. Nothing holds the call to it. */
export interface About {
  title: string;
  description?: string;
}

/** The call, or why it cannot be shown. */
export type Proposal = Call | 'missing' | 'undecodable';

export interface OpenPoll {
  index: number;
  /** Missing if the runtime no longer has it. */
  track?: Track;
  call: Proposal;
  tally: Tally;
  submitted: number;
  proposer: string;
  hasDeposit: boolean;
  deciding?: { since: number; confirming?: number };
  stale: boolean;
  /** Support is measured against this, if there was less power at the snapshot. */
  floor: bigint;
}

export interface EndedPoll {
  index: number;
  outcome: 'Approved' | 'Rejected' | 'Cancelled' | 'TimedOut' | 'Killed';
  block: number;
  /** Only the deposits that can be taken back. */
  submission?: Deposit;
  decision?: Deposit;
}

/** An ended poll as it stood in its last block. */
export interface Past extends Pick<OpenPoll, 'call' | 'tally' | 'proposer'> {
  /** When it ended. */
  time: number;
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
  const { tally, track, deciding, stale, floor } = poll;
  const elapsed = BigInt(deciding ? Math.max(block - deciding.since, 0) : 0);
  const x = min(billionths(elapsed, BigInt(track?.decisionPeriod ?? 0)), BILLION);
  const measure = (part: bigint, whole: bigint, threshold?: Threshold): Measure => ({
    value: stale ? 0n : billionths(part, whole),
    needed: threshold && { now: thresholdAt(threshold, x), last: thresholdAt(threshold, BILLION) },
  });
  return {
    approval: measure(tally.ayes, tally.ayes + tally.nays, track?.approval),
    support: measure(tally.ayes + tally.abstentions, max(tally.total, floor), track?.support),
  };
}

/** What turns the referenda's block numbers into times. */
export interface Pace {
  block: number;
  now: number;
  /** Missing if the chain does not tell it. */
  secondsABlock?: number;
  /** For how many blocks a poll waits for its deposit. */
  timeout: number;
}

/** Such as "in about 3 minutes (4 Mar 2027, 12:03 UTC)". */
function deadline({ block, now, secondsABlock }: Pace, end: number): string {
  const blocks = Math.max(end - block, 0);
  if (!secondsABlock) return `in ${plural(blocks, 'block')}`;
  const left = Math.round(blocks * secondsABlock);
  return `in ${left < MINUTE ? '' : 'about '}${formatDuration(left)} (${formatDateTime(now + left)})`;
}

/** A poll's phase, and what comes next. */
export function phaseOf(poll: OpenPoll, pace: Pace): { name: string; next: string } {
  const { deciding, track } = poll;
  const when = (end: number): string => deadline(pace, end);
  if (poll.stale) {
    return {
      name: 'Stale',
      next: 'It has been open too long for its snapshot to be fair, and cannot pass.',
    };
  }
  if (deciding?.confirming !== undefined) {
    return {
      name: 'Confirming',
      next: `It passes ${when(deciding.confirming)} if it stays ahead.`,
    };
  }
  if (deciding) {
    const end = deciding.since + (track?.decisionPeriod ?? 0);
    return { name: 'Deciding', next: `It fails ${when(end)} unless it reaches both thresholds.` };
  }
  if (!poll.hasDeposit) {
    return {
      name: 'Needs a deposit',
      next: `It takes votes, but lapses ${when(poll.submitted + pace.timeout)} unless someone places its deposit.`,
    };
  }
  const prepared = poll.submitted + (track?.preparePeriod ?? 0);
  if (prepared > pace.block)
    return { name: 'Preparing', next: `Deciding starts ${when(prepared)}.` };
  return { name: 'Queued', next: 'Deciding starts when its track has room.' };
}

const TITLE_LENGTH = 120;
const DESCRIPTION_LENGTH = 2_000;

function fieldsOf(text: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return typeof parsed === 'object' && parsed ? { ...parsed } : undefined;
  } catch {
    return undefined;
  }
}

/** Text with its line breaks, and no other control characters, cut to `length`. */
function tidy(text: unknown, length: number): string {
  if (typeof text !== 'string') return '';
  const lines = text.trim().replaceAll('\t', ' ').split(/\r?\n/);
  const whole = [...lines.map((line) => chainText(new TextEncoder().encode(line))).join('\n')];
  return whole.length > length ? `${whole.slice(0, length).join('')}…` : whole.join('');
}

/** A poll's metadata: JSON with a `title` and a `description`, or text with the title first. */
export function readAbout(bytes: Uint8Array): About | undefined {
  const text = new TextDecoder().decode(bytes).trim();
  if (text.includes('\ufffd')) return undefined;
  const [first, ...rest] = text.split('\n');
  const fields = fieldsOf(text) ?? { title: first, description: rest.join('\n') };
  const title = tidy(fields.title, TITLE_LENGTH);
  const description = tidy(fields.description ?? fields.content, DESCRIPTION_LENGTH);
  return title ? { title, description: description || undefined } : undefined;
}
