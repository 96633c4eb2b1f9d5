/** Campaigns, which pay a gauge's voters. */

import type { ApiPromise } from '@polkadot/api';
import { eventOf, send } from './chain.js';
import type { Account, Receipt } from './chain.js';
import { checkedCalls } from './checked.js';
import { UNIT } from './units.js';

/** The chain's token, or one of `pallet-assets`. */
export type Asset = 'Native' | { WithId: number };

/** What a campaign offers. Amounts are in the asset's base units. */
export interface Offer {
  gauge: number;
  asset: Asset;
  amount: bigint;
  /** From 1 to 52, counted from the next week's start. */
  weeks: number;
  /** The most that it pays for 1 UNIT of power in a week; `null` for no limit. */
  maxPerUnit: bigint | null;
}

/** 1 as a `FixedU128`, in which the chain takes a price for a base unit of power. */
const FIXED_ONE = 10n ** 18n;

/** Starts a campaign. The receipt carries its id. */
export async function createCampaign(
  api: ApiPromise,
  creator: Account,
  { gauge, asset, amount, weeks, maxPerUnit }: Offer,
): Promise<Receipt & { campaign: number }> {
  const maxPerVote = maxPerUnit === null ? null : (maxPerUnit * FIXED_ONE) / UNIT;
  const call = checkedCalls(api).incentives.createCampaign(gauge, asset, amount, weeks, maxPerVote);
  const receipt = await send(api, creator, call);
  const { campaign } = eventOf<{ campaign: number }>(receipt, 'incentives.CampaignCreated');
  return { ...receipt, campaign };
}
