/** Campaigns that pay a gauge's voters. A vote is one token of power, for one week. */

import { formatDecimal } from './format';
import type { Asset, Parsed, Token } from './model';
import { FIXED } from './numbers';
import { parseDecimal } from './parse';

const FIXED_DECIMALS = 18;
const PRICE_DIGITS = 4;

/** What a campaign offers in one week. */
export interface Offer {
  budget: bigint;
  spend: bigint;
  /** Base units for a base unit of power, times 10^18. Missing while nobody votes. */
  price?: bigint;
}

export interface Campaign {
  id: number;
  gauge: number;
  creator: string;
  asset: Asset;
  status: 'Live' | 'Frozen' | 'Gone';
  maxPerVote?: bigint;
  start: number;
  end: number;
  claimsEnd: number;
  funded: bigint;
  paid: bigint;
  /** How many locks have claimed. */
  claimants: number;
  nextWeek?: Offer;
}

/** What one lock can claim from one campaign. */
export interface Earning {
  campaign: Campaign;
  lock: number;
  amount: bigint;
  weeks: number;
  /** When its oldest part can no longer be claimed. */
  lapses: number;
  /** The claims on this campaign that will only catch up, before one pays. */
  catchUpCalls: number;
}

/** A price as tokens of the asset for one vote, to the nearest four significant digits. */
export function formatPrice(price: bigint, asset: Token, power: Token): string {
  const [value, decimals] = [
    price * 10n ** BigInt(power.decimals),
    asset.decimals + FIXED_DECIMALS,
  ];
  const places = Math.max(decimals - value.toString().length + PRICE_DIGITS, 2);
  // The chain rounds a week's spend down, which would make a limit of 0.001 read as 0.0009999.
  const half = 10n ** BigInt(Math.max(decimals - places, 0)) / 2n;
  return `${formatDecimal(value + half, decimals, places)} ${asset.symbol}`;
}

/** Tokens of the asset for one vote, as a price. */
export function parsePrice(typed: string, asset: Token, power: Token): Parsed<bigint> {
  const { value, error } = parseDecimal(typed, asset.decimals);
  if (value === undefined) return { error };
  const price = (value * FIXED) / 10n ** BigInt(power.decimals);
  if (price >= 2n ** 128n) return { error: 'That is more than the chain can count.' };
  return price > 0n ? { value: price } : { error: 'Leave this empty to set no limit.' };
}

/** The sum for each asset, in the order in which the assets first appear. */
export function byAsset(parts: readonly (readonly [Asset, bigint])[]): [Asset, bigint][] {
  const sums = new Map<string, [Asset, bigint]>();
  for (const [asset, amount] of parts) {
    sums.set(asset.key, [asset, (sums.get(asset.key)?.[1] ?? 0n) + amount]);
  }
  return [...sums.values()].filter(([, amount]) => amount > 0n);
}

/** What a gauge pays a vote next week; or, while nobody votes for it, the budgets that wait. */
export function gaugeOffer(
  campaigns: readonly Campaign[],
  gauge: number,
): Record<'prices' | 'waiting', [Asset, bigint][]> {
  const offers = campaigns.flatMap(({ gauge: paid, status, asset, nextWeek }) =>
    paid === gauge && status === 'Live' && nextWeek ? [{ asset, ...nextWeek }] : [],
  );
  return {
    prices: byAsset(offers.map(({ asset, price }) => [asset, price ?? 0n])),
    waiting: byAsset(
      offers.map(({ asset, price, budget }) => [asset, price === undefined ? budget : 0n]),
    ),
  };
}

export const isPayable = ({ campaign }: Earning): boolean => campaign.status === 'Live';
