/** Whether closing a campaign would give its creator the refund. */

import { AccountId } from 'polkadot-api';
import type { Campaign } from '../rules/incentives';
import type { Call } from '../rules/polls';
import { call } from './calls';
import type { Chain } from './chain';
import { closeCampaign } from './incentives';
import { toTransaction } from './packing';
import { offers } from './runtime';

const STRANGER = AccountId().dec(new Uint8Array(32).fill(2));

/**
 * Whether the refund cannot be paid. The creator's own closing can succeed without it, but a
 * stranger's cannot, so that is the one to rehearse.
 */
export async function readIsRefundStuck(chain: Chain, campaign: Campaign): Promise<boolean> {
  const { api, existentialDeposit, here, statics } = chain;
  const { apis, tx } = statics.compat;
  if (!offers(apis.VoteEscrowApi.rehearse, tx.Incentives.abandon_campaign)) return false;
  const calls = closeCampaign(campaign);
  const whole: Call =
    calls.length > 1
      ? { type: 'Utility', value: { type: 'batch_all', value: { calls } } }
      : calls[0];
  const bytes = await toTransaction(chain, whole).getEncodedData();
  const answer = await api.apis.VoteEscrowApi.rehearse(STRANGER, bytes, existentialDeposit, here);
  return !answer.success;
}

export const abandonCampaign = (campaign: Campaign): Call[] =>
  closeCampaign(campaign).map(() =>
    call('Incentives', 'abandon_campaign', { campaign: campaign.id }),
  );
