/** Reading campaigns, and claiming from them. */

import { Enum } from 'polkadot-api';
import type { Asset, Campaign, Earning } from '../rules/incentives';
import { chunks, range } from '../rules/numbers';
import type { Call } from '../rules/polls';
import { weekOf } from '../rules/time';
import { readAsset } from './assets';
import { call } from './calls';
import { allPages, PAGE, type Api, type Chain } from './chain';
import { readGauges } from './gauges';
import { readLocks } from './locks';

type Raw = Awaited<ReturnType<Api['apis']['IncentivesApi']['campaigns']>>[number];

/** One `close_campaign` forgets this many locks that claimed. */
const CLAIMANTS_A_CLOSING = 256;

async function toCampaign(chain: Chain, raw: Raw): Promise<Campaign> {
  return {
    id: raw.id,
    gauge: raw.gauge,
    creator: raw.creator,
    asset: await readAsset(chain, raw.asset.value),
    status: raw.asset_status.type,
    maxPerVote: raw.max_per_vote,
    start: Number(raw.start),
    end: Number(raw.end),
    claimsEnd: Number(raw.claims_end),
    funded: raw.funded,
    paid: raw.paid,
    claimants: raw.cursors,
    nextWeek: raw.next_week,
  };
}

/** Every campaign that has not been closed, newest first. */
export async function readCampaigns(chain: Chain): Promise<Campaign[]> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.incentives) return [];
  const topics = ['Incentives', 'Gauges', 'VoteEscrow', 'Assets'];
  return memo.get(`campaigns ${weekOf(escrow)}`, topics, async () => {
    const lists = (await readGauges(chain)).map(({ id }) =>
      allPages<Raw>((last) => api.apis.IncentivesApi.campaigns(id, last?.id, PAGE, here)),
    );
    const all = (await Promise.all(lists)).flat().sort((a, b) => b.id - a.id);
    return Promise.all(all.map((raw) => toCampaign(chain, raw)));
  });
}

/** What an owner's locks can claim, from every campaign. */
export async function readEarnings(chain: Chain, owner?: string): Promise<Earning[]> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.incentives) return [];
  const ids = (await readLocks(chain, owner)).map(({ id }) => BigInt(id));
  if (ids.length === 0) return [];
  const due = (await readCampaigns(chain)).filter(
    ({ start, claimsEnd }) => start < weekOf(escrow) && escrow.now < claimsEnd,
  );
  const pages = due.flatMap((campaign) =>
    chunks(ids, PAGE).map(async (locks) => {
      const key = `earnings ${campaign.id} ${weekOf(escrow)} ${locks.join()}`;
      const found = await memo.get(key, ['Incentives'], () =>
        api.apis.IncentivesApi.unclaimed(campaign.id, locks, here),
      );
      return found.map(({ lock, amount, weeks, lapses, catch_up_calls: catchUpCalls }) => {
        return {
          campaign,
          lock: Number(lock),
          amount,
          weeks,
          lapses: Number(lapses),
          catchUpCalls,
        };
      });
    }),
  );
  return (await Promise.all(pages)).flat();
}

/** The claims for each earning. The first on a campaign also does its catching up. */
export function earningCalls(earnings: readonly Earning[]): Call[][] {
  const caughtUp = new Set<number>();
  return earnings.map(({ campaign: { id }, lock, weeks, catchUpCalls }) => {
    const count = caughtUp.has(id) ? 1 : 1 + catchUpCalls;
    caughtUp.add(id);
    return range(count).map(() =>
      call('Incentives', 'claim', { campaign: id, lock: BigInt(lock), max_weeks: weeks }),
    );
  });
}

export function campaignRules({ statics }: Chain): {
  deposit: bigint;
  maxWeeks: number;
  claimWeeks: number;
} {
  const { CampaignDeposit, MaxWeeks, ClaimWeeks } = statics.constants.Incentives;
  return { deposit: CampaignDeposit, maxWeeks: MaxWeeks, claimWeeks: ClaimWeeks };
}

export function createCampaign(
  gauge: number,
  { id }: Asset,
  amount: bigint,
  weeks: number,
  max_per_vote?: bigint,
): Call {
  const asset = id === undefined ? Enum('Native') : Enum('WithId', id);
  return call('Incentives', 'create_campaign', { gauge, asset, amount, weeks, max_per_vote });
}

export function closeCampaign({ id, claimants }: Campaign): Call[] {
  const count = Math.max(Math.ceil(claimants / CLAIMANTS_A_CLOSING), 1);
  return range(count).map(() => call('Incentives', 'close_campaign', { campaign: id }));
}
