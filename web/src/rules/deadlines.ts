/** The dates that a holder should not miss. */

import type { Chores } from './chores';
import { maturesAt } from './exit';
import { formatTokens, listLocks } from './format';
import { labelAmong, type ListedGauge } from './gauges';
import type { Earning } from './incentives';
import type { Escrow, Lock, Token, Tokens } from './model';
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
  farms: Chores['farms'];
  earnings: Earning[];
  gauges: readonly ListedGauge[];
}

const earliest = (times: number[]): number => times.reduce((a, b) => Math.min(a, b), Infinity);

export function deadlinesOf(escrow: Escrow, tokens: Tokens, holdings: Holdings): Deadline[] {
  const { locks, rewards, farms, earnings, gauges } = holdings;
  const unlocks = locks.map((lock): Deadline => {
    const isCurve = lock.terms.type === 'Curve';
    return {
      id: `lock-${lock.id}`,
      time: lock.withdrawableAt ?? maturesAt(escrow, lock.terms),
      title: `Lock #${lock.id} ${isCurve ? 'can leave its curve' : 'unlocks'}`,
      text: `It holds ${formatTokens(lock.amount, tokens.token)}.`,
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
    text: claims(rewards, tokens.rewardToken),
    isLoss: true,
  };
  const stakes = farms
    .filter(({ amount }) => amount > 0n)
    .map(({ gauge, amount, lapses }): Deadline => ({
      id: `farm-${gauge}`,
      time: lapses,
      title: `A farm’s pay starts to lapse: ${labelAmong(gauges, gauge)}`,
      text: `Claim ${formatTokens(amount, tokens.emissionToken)} before then, or the oldest week is lost.`,
      isLoss: true,
    }));
  return [...unlocks, ...incentives, ...stakes, weekly]
    .filter(({ time }) => time > escrow.now && time < Infinity)
    .sort((a, b) => a.time - b.time);
}
