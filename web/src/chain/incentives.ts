/** Reading campaigns, and claiming from them. */

import { Enum } from 'polkadot-api';
import { claimSteps } from '../rules/claims';
import type { Campaign, Earning } from '../rules/incentives';
import type { Asset } from '../rules/model';
import { chunks, range } from '../rules/numbers';
import type { Call } from '../rules/polls';
import { weekOf } from '../rules/time';
import { readAsset } from './assets';
import { call } from './calls';
import { allPages, PAGE, type Api, type Chain } from './chain';
import { readGaugeList } from './gauges';
import { readLock, readLocks, readPoints } from './locks';
import { offers } from './runtime';

type Raw = Awaited<ReturnType<Api['apis']['IncentivesApi']['campaigns']>>[number];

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
    const queries = api.apis.IncentivesApi;
    const lists = offers(chain.statics.compat.apis.IncentivesApi.all_campaigns)
      ? [allPages<Raw>((last) => queries.all_campaigns(last?.id, PAGE, here))]
      : (await readGaugeList(chain)).map(({ id }) =>
          allPages<Raw>((last) => queries.campaigns(id, last?.id, PAGE, here)),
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

/** How many claims each of one campaign's earnings takes, in their order. */
async function readClaimCounts(chain: Chain, id: number, earnings: Earning[]): Promise<number[]> {
  const { api, has, here } = chain;
  if (has.claimCounts) {
    const pages = chunks(earnings, PAGE).map((page) =>
      api.apis.IncentivesApi.claims_needed(
        id,
        page.map(({ lock }) => BigInt(lock)),
        here,
      ),
    );
    const counts = new Map((await Promise.all(pages)).flat());
    return earnings.map(({ lock }) => counts.get(BigInt(lock)) ?? 0);
  }
  // A guess: the first claim also does the catching up, and a busy lock gets spares.
  const guesses = earnings.map(async ({ lock, weeks, catchUpCalls }, i) => {
    const known = weeks > 1 ? await readLock(chain, lock) : undefined;
    const changes = known ? (await readPoints(chain, known)).length : 0;
    return claimSteps(weeks, changes).length + (i === 0 ? catchUpCalls : 0);
  });
  return Promise.all(guesses);
}

/** The claims for each earning. Only where `has.claimCounts` are they sure to take it all. */
export async function readIncentiveClaims(
  chain: Chain,
  earnings: readonly Earning[],
): Promise<Call[][]> {
  const groups = [...new Set(earnings.map(({ campaign }) => campaign.id))].map(async (campaign) => {
    const own = earnings.filter((earning) => earning.campaign.id === campaign);
    const counts = await readClaimCounts(chain, campaign, own);
    return own.map(({ lock, weeks }, i) =>
      range(counts[i]).map(() =>
        call('Incentives', 'claim', { campaign, lock: BigInt(lock), max_weeks: weeks }),
      ),
    );
  });
  return (await Promise.all(groups)).flat().filter((calls) => calls.length > 0);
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
