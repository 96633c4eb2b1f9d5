/** Gauges, and the shares that locks give them. */

import { formatDecimal } from './format';
import type { Parsed } from './model';
import { BILLION, sum } from './numbers';
import { parsePercent, PERCENT_DECIMALS } from './parse';

export interface ListedGauge {
  id: number;
  name: string;
  beneficiary: string;
  removed: boolean;
}

export interface Gauge extends ListedGauge {
  weightNow: bigint;
  weightNext: bigint;
}

/** Names need not differ, so the id goes wherever a gauge is chosen or signed for. */
export const gaugeLabel = ({ id, name }: Pick<Gauge, 'id' | 'name'>): string => `${name} (#${id})`;

/** The label of the gauge with this id. */
export function labelAmong(gauges: readonly ListedGauge[], id: number): string {
  const gauge = gauges.find((each) => each.id === id);
  return gauge ? gaugeLabel(gauge) : `#${id}`;
}

/** Billionths of a lock's power, by gauge. */
export type Shares = ReadonlyMap<number, bigint>;

export interface Ballot extends Parsed<Shares> {
  /** What is wrong with single fields. */
  errors: ReadonlyMap<number, string>;
  total: bigint;
}

/** Reads the percentages typed for each gauge. A blank or 0 is no vote. */
export function readBallot(typed: ReadonlyMap<number, string>, maxVotes: number): Ballot {
  const [shares, errors] = [new Map<number, bigint>(), new Map<number, string>()];
  for (const [gauge, text] of typed) {
    const { value, error } = parsePercent(text);
    if (error) errors.set(gauge, error);
    else if (value) shares.set(gauge, value);
  }
  const total = sum(shares.values());
  if (total > BILLION) {
    const [all, excess] = [total, total - BILLION].map((n) => formatDecimal(n, PERCENT_DECIMALS));
    const error = `The shares add up to ${all}%. Take ${excess}% off.`;
    return { errors, total, error };
  }
  if (shares.size > maxVotes) {
    return { errors, total, error: `A lock can vote for ${maxVotes} gauges at most.` };
  }
  return { errors, total, value: errors.size ? undefined : shares };
}

/** The billionths of a lock's power that no gauge gets. */
export const unusedShare = (shares: Shares): bigint => BILLION - sum(shares.values());

export function sameShares(a: Shares, b: Shares): boolean {
  return a.size === b.size && [...a].every(([gauge, share]) => b.get(gauge) === share);
}

/** What a gauge gets of a week's budget. A removed gauge's weight still counts in the whole. */
export function budgetShare(budget: bigint, weight: bigint, allWeight: bigint): bigint {
  return allWeight === 0n ? 0n : (budget * weight) / allWeight;
}
