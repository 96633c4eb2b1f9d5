/** What a ballot starts from, and what it would earn. */

import type { Gauge, Shares } from './gauges';
import { byAsset, type Campaign } from './incentives';
import type { Asset, Escrow, Lock } from './model';
import { BILLION, descending, FIXED, max, min, sum } from './numbers';
import { isPredictable, powerAt } from './power';
import { weeksOn } from './time';

export interface Voter {
  lock: Lock;
  /** Its votes on the chain. */
  shares: Shares;
  /** Its power at the start of next week, when a vote cast now first counts. */
  power: bigint;
}

/** The locks that have power, or will have. A vote with any other would only cost a fee. */
export function votersOf(escrow: Escrow, shares: ReadonlyMap<Lock, Shares>): Voter[] {
  return [...shares]
    .filter(([{ power, terms }]) => power > 0n || terms.type === 'Curve')
    .map(([lock, shares]) => ({
      lock,
      shares,
      power: isPredictable(escrow, lock) ? powerAt(escrow, lock, weeksOn(escrow, 1)) : lock.power,
    }));
}

/** The lock whose votes fill the ballot: the strongest of those that have any. */
export function modelAmong(voters: readonly Voter[]): Voter | undefined {
  return voters
    .filter(({ shares }) => shares.size > 0)
    .sort((a, b) => descending(a.power, b.power))
    .at(0);
}

/** The weight that these locks give a gauge next week: as they vote now, or with `share` each. */
export function weightGiven(voters: readonly Voter[], gauge: number, share?: bigint): bigint {
  const parts = voters.map(({ power, shares }) => power * (share ?? shares.get(gauge) ?? 0n));
  return sum(parts) / BILLION;
}

/** What campaigns would pay these locks for next week with `share` each, if nobody else moved. */
export function wouldEarn(
  gauge: Gauge,
  campaigns: readonly Campaign[],
  voters: readonly Voter[],
  share: bigint,
): [Asset, bigint][] {
  const others = max(gauge.weightNext - weightGiven(voters, gauge.id), 0n);
  const weight = others + weightGiven(voters, gauge.id, share);
  if (weight === 0n || gauge.removed) return [];
  const payouts = campaigns.flatMap(({ gauge: paid, status, asset, maxPerVote, nextWeek }) => {
    if (paid !== gauge.id || status !== 'Live' || !nextWeek) return [];
    const { budget } = nextWeek;
    const spend = maxPerVote === undefined ? budget : min(budget, (maxPerVote * weight) / FIXED);
    return voters.map(({ power }) => [asset, (spend * power * share) / BILLION / weight] as const);
  });
  return byAsset(payouts);
}

/** What campaigns would pay these locks for next week, with the votes that they have. */
export function earnsNow(
  gauges: readonly Gauge[],
  campaigns: readonly Campaign[],
  voters: readonly Voter[],
): [Asset, bigint][] {
  const byId = new Map(gauges.map((gauge) => [gauge.id, gauge]));
  const parts = voters.flatMap((voter) =>
    [...voter.shares].flatMap(([id, share]) => {
      const gauge = byId.get(id);
      return gauge ? wouldEarn(gauge, campaigns, [voter], share) : [];
    }),
  );
  return byAsset(parts);
}
