/** Closing a campaign, and whether that would give its creator the refund. */

import { AccountId } from 'polkadot-api';
import type { Campaign } from '../rules/incentives';
import { range } from '../rules/numbers';
import type { Call } from '../rules/polls';
import { call } from './calls';
import type { Chain } from './chain';
import { batch } from './packing';
import { rehearse } from './rehearsal';
import { offers } from './runtime';

const STRANGER = AccountId().dec(new Uint8Array(32).fill(2));

/** One call forgets this many locks that claimed, at most. */
const CLAIMANTS_A_CLOSING = 256;

/** How many each call of a closing has to forget. A limit is never 0. */
const limitsOf = ({ claimants }: Campaign): number[] =>
  range(Math.max(Math.ceil(claimants / CLAIMANTS_A_CLOSING), 1)).map((done) =>
    Math.max(Math.min(claimants - done * CLAIMANTS_A_CLOSING, CLAIMANTS_A_CLOSING), 1),
  );

export const closeCampaign = (chain: Chain, campaign: Campaign): Call[] =>
  limitsOf(campaign).map((limit) =>
    offers(chain.statics.compat.tx.Incentives.close_campaign_up_to)
      ? call('Incentives', 'close_campaign_up_to', { campaign: campaign.id, limit })
      : call('Incentives', 'close_campaign', { campaign: campaign.id }),
  );

/**
 * Whether the refund cannot be paid. The creator's own closing can succeed without it, but a
 * stranger's cannot, so that is the one to rehearse.
 */
export async function readIsRefundStuck(chain: Chain, campaign: Campaign): Promise<boolean> {
  if (!chain.has.rehearsals || !offers(chain.statics.compat.tx.Incentives.abandon_campaign)) {
    return false;
  }
  const credit = chain.token.minimum;
  const closing = batch(closeCampaign(chain, campaign));
  const { failure } = await rehearse(chain, STRANGER, closing, { credit });
  return failure !== undefined;
}

export const abandonCampaign = (campaign: Campaign): Call[] =>
  limitsOf(campaign).map(() => call('Incentives', 'abandon_campaign', { campaign: campaign.id }));
