/** The dates that a holder should not miss. */

import type { Chores } from './chores';
import { maturesAt } from './exit';
import { formatTokens, listLocks } from './format';
import { labelAmong, type ListedGauge } from './gauges';
import type { Earning } from './incentives';
import type { Escrow, Lock, Token } from './model';
import { sum } from './numbers';

export interface Deadline {
  /** The same for the same matter, so that a calendar moves an entry rather than repeat it. */
  id: string;
  time: number;
  title: string;
  text: string;
  /** Whether something is lost then, so that the reminder must come before. */
  isLoss: boolean;
}

export interface Holdings {
  locks: Lock[];
  rewards: Chores['rewards'];
  earnings: Earning[];
  gauges: readonly ListedGauge[];
}

const earliest = (times: number[]): number => times.reduce((a, b) => Math.min(a, b), Infinity);

export function deadlinesOf(escrow: Escrow, token: Token, holdings: Holdings): Deadline[] {
  const { locks, rewards, earnings, gauges } = holdings;
  const unlocks = locks.map((lock): Deadline => {
    const isCurve = lock.terms.type === 'Curve';
    return {
      id: `lock-${lock.id}`,
      time: lock.withdrawableAt ?? maturesAt(escrow, lock.terms),
      title: `Lock #${lock.id} ${isCurve ? 'can leave its curve' : 'unlocks'}`,
      text: `It holds ${formatTokens(lock.amount, token)}.`,
      isLoss: false,
    };
  });

  const claims = (parts: { lock: number; amount: bigint }[], asset: Token): string =>
    `Claim ${formatTokens(sum(parts.map(({ amount }) => amount)), asset)} for ${listLocks(parts.map(({ lock }) => lock))} before then, or the oldest week is lost.`;
  const campaigns = new Map(earnings.map(({ campaign }) => [campaign.id, campaign]));
  const incentives = [...campaigns.values()].map(({ id, gauge, asset }): Deadline => {
    const parts = earnings.filter(({ campaign }) => campaign.id === id);
    return {
      id: `campaign-${id}`,
      time: earliest(parts.map(({ lapses }) => lapses)),
      title: `Incentives start to lapse: ${labelAmong(gauges, gauge)}`,
      text: claims(parts, asset),
      isLoss: true,
    };
  });
  const weekly: Deadline = {
    id: 'rewards',
    time: earliest(rewards.map(({ lapses }) => lapses ?? Infinity)),
    title: 'Rewards start to lapse',
    text: claims(rewards, token),
    isLoss: true,
  };
  return [...unlocks, ...incentives, weekly]
    .filter(({ time }) => time > escrow.now && time < Infinity)
    .sort((a, b) => a.time - b.time);
}
