/** Whether closing a campaign would give its creator the refund. */

import { AccountId } from 'polkadot-api';
import type { Campaign } from '../rules/incentives';
import type { Call } from '../rules/polls';
import { call } from './calls';
import type { Chain } from './chain';
import { closeCampaign } from './incentives';
import { batch } from './packing';
import { rehearse } from './rehearsal';
import { offers } from './runtime';

const STRANGER = AccountId().dec(new Uint8Array(32).fill(2));

/**
 * Whether the refund cannot be paid. The creator's own closing can succeed without it, but a
 * stranger's cannot, so that is the one to rehearse.
 */
export async function readIsRefundStuck(chain: Chain, campaign: Campaign): Promise<boolean> {
  if (!chain.has.rehearsals || !offers(chain.statics.compat.tx.Incentives.abandon_campaign)) {
    return false;
  }
  const credit = chain.token.minimum;
  const { failure } = await rehearse(chain, STRANGER, batch(closeCampaign(campaign)), { credit });
  return failure !== undefined;
}

export const abandonCampaign = (campaign: Campaign): Call[] =>
  closeCampaign(campaign).map(() =>
    call('Incentives', 'abandon_campaign', { campaign: campaign.id }),
  );
