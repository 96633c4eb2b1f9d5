/** Farms: gauges that pay those who stake an asset, with a boost for those who also lock. */

import { formatDecimal } from './format';
import type { Asset } from './model';
import { BILLION, FIXED, max } from './numbers';

export interface Farm {
  gauge: number;
  asset: Asset;
  staked: bigint;
}

/** An account's stake in a farm, and what it has earned in the weeks that have ended. */
export interface Position {
  gauge: number;
  staked: bigint;
  amount: bigint;
  /** What a full boost would have added. */
  unearned: bigint;
  /** How many claims of `maxWeeks` take it all. */
  claims: number;
  maxWeeks: number;
  /** Whether the last claim gives the deposit back. */
  closes: boolean;
  /** When the oldest week that is not claimed leaves the chain's history. */
  lapses: number;
}

/** How a position stands in the running week. Both parts are times 10^18. */
export interface Boost {
  /** Its part of the farm's stake. */
  share: bigint;
  /** How much of that share it earns. */
  earned: bigint;
  /** The power that a full boost needs. Missing if none is enough. */
  fullPower?: bigint;
}

export interface NamedLocks {
  thisWeek?: number;
  nextWeek?: number;
  /** Those that boost a week which may be unclaimed. */
  kept: number[];
}

export const isDue = ({ claims, amount, closes }: Position): boolean =>
  claims > 0 && (amount > 0n || closes);

/** What a position gets of a week's `pay`, if stakes and power stay as they are. */
export function weekEarnings(pay: bigint, { share, earned }: Boost): bigint {
  return (pay * share * earned) / FIXED ** 2n;
}

/** The part of an `amount` that a lock added. `unboosted` is in billionths of the `full` share. */
export function boostIn(amount: bigint, full: bigint, unboosted: bigint): bigint {
  return max(amount - (full * unboosted) / BILLION, 0n);
}

/** How many times an unboosted stake's pay `earned` is, such as "1.75×". */
export function formatBoost(earned: bigint, unboosted: bigint): string {
  return `${formatDecimal((earned * BILLION) / unboosted, 18, 2)}×`;
}
