/** Rewards: how many calls a claim takes, and what a lock can expect. */

import type { Escrow, Stake } from './model';
import { FIXED, max, range, sum } from './numbers';
import { powerAt } from './power';
import { weekOf } from './time';

/** The most weeks that one claim takes. */
export const CLAIM_WEEKS = 52;
/** A claim reads at least this many of a lock's changes before it may stop early. */
const CHANGES_A_CLAIM = 180;

export type Permission = 'OwnerOnly' | 'AnyoneMayClaim' | 'AnyoneMayCompound' | 'AnyoneMayDoBoth';

export interface Unclaimed {
  amount: bigint;
  /** The weeks that have ended and are not claimed, or a bound on them where the chain does not say. */
  weeks: number;
  /** Whether the lock is closed and has no weeks to come. */
  isLast: boolean;
}

/** The target yield. Percentages are times 10^18. */
export interface YieldModel {
  intercept: bigint;
  /** What each million tokens of power take off. */
  slope: bigint;
  floor: bigint;
  multiplier: bigint;
  /** The base units in a token. */
  unit: bigint;
}

/** The `max_weeks` of each call that it takes to claim `weeks`, with spares for a busy lock. */
export function claimSteps(weeks: number, changes = 0): number[] {
  const steps = range(Math.ceil(weeks / CLAIM_WEEKS));
  const spares = range(weeks > 1 ? Math.floor(changes / CHANGES_A_CLAIM) : 0);
  if (spares.length) return [...steps, ...spares].map(() => Math.min(weeks, CLAIM_WEEKS));
  return steps.map((step) => Math.min(weeks - step * CLAIM_WEEKS, CLAIM_WEEKS));
}

/** When the oldest week that a lock has not claimed leaves the chain's history. */
export function rewardsLapse(escrow: Escrow, { terms }: Stake, { weeks }: Unclaimed): number {
  const closed = terms.type === 'Closed' ? weekOf(escrow, terms.at) + escrow.week : Infinity;
  return Math.min(closed, weekOf(escrow)) + (escrow.historyWeeks - weeks) * escrow.week;
}

/** What a unit of power earns in 52 weeks at this total, in percent times 10^18. */
export function apyAt(model: YieldModel, totalPower: bigint): bigint {
  const fall = (model.slope * totalPower) / (model.unit * 1_000_000n);
  return max(model.floor, model.intercept - fall) * model.multiplier;
}

/** The yield of a new lock over its first 52 weeks, if the others' power stays as it is. */
export function expectedYield(escrow: Escrow, model: YieldModel, stake: Stake): bigint {
  const weekly = range(52).map((week) => {
    const power = powerAt(escrow, stake, escrow.now + Math.floor((week + 0.5) * escrow.week));
    return (power * apyAt(model, escrow.totalPower + power)) / (5_200n * FIXED);
  });
  return sum(weekly);
}
