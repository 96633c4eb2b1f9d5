/** Reading and claiming the weekly rewards. */

import { lastWeekEnds } from '../rules/actions';
import {
  CLAIM_WEEKS,
  claimSteps,
  type Permission,
  type Unclaimed,
  type YieldModel,
} from '../rules/claims';
import type { Lock } from '../rules/model';
import { chunks, range } from '../rules/numbers';
import type { Call } from '../rules/polls';
import { weekOf, weeksOn } from '../rules/time';
import { call } from './calls';
import { readEach, type Chain } from './chain';
import { readLocks, readPoints } from './locks';
import { lockTopic } from './memo';

/** The node works out every unclaimed week of each lock, so one query is kept short. */
const LOCKS_A_QUERY = 100;

/** The first version of the queries tells the amount alone. */
async function guessUnclaimed({ api, escrow, here, memo }: Chain, lock: Lock): Promise<Unclaimed> {
  const amount = await memo.get(
    `claimable ${lock.id} ${weekOf(escrow)}`,
    ['Rewards', lockTopic(lock.id)],
    () => api.apis.RewardsApi.claimable(BigInt(lock.id), here),
  );
  const last = lock.terms.type === 'Closed' ? lastWeekEnds(escrow, lock.terms.at) : Infinity;
  const lived = (Math.min(last, weekOf(escrow)) - weekOf(escrow, lock.created)) / escrow.week;
  return { amount, weeks: Math.min(lived, escrow.historyWeeks), isLast: last <= escrow.now };
}

/** What each of an owner's locks has yet to claim. */
export async function readUnclaimed(chain: Chain, owner: string): Promise<Map<number, Unclaimed>> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.rewards) return new Map();
  const locks = await readLocks(chain, owner);
  if (!has.rewardDetails) {
    const guesses = await readEach(locks, (lock) => guessUnclaimed(chain, lock));
    return new Map([...guesses].map(([lock, guess]) => [lock.id, guess]));
  }
  const pages = chunks(
    locks.map(({ id }) => BigInt(id)),
    LOCKS_A_QUERY,
  ).map((ids) =>
    memo.get(`unclaimed ${weekOf(escrow)} ${ids.join()}`, ['Rewards', ...ids.map(lockTopic)], () =>
      api.apis.RewardsApi.unclaimed(ids, here),
    ),
  );
  const all = (await Promise.all(pages)).flat();
  return new Map(
    all.map(({ lock, amount, weeks, is_last }) => [
      Number(lock),
      { amount, weeks, isLast: is_last },
    ]),
  );
}

export interface RewardSettings {
  recipient?: string;
  permission?: Permission;
}

export async function readRewardSettings(chain: Chain, owner: string): Promise<RewardSettings> {
  const { api, has, here, memo } = chain;
  if (!has.rewardDetails) return {};
  return memo.get(`reward settings ${owner}`, ['Rewards'], async () => {
    const [recipient, permission] = await Promise.all([
      api.apis.RewardsApi.recipient(owner, here),
      api.apis.RewardsApi.claim_permission(owner, here),
    ]);
    return { recipient, permission: permission.type };
  });
}

/** The target yield, if there is one. The first version of the queries tells only today's rate. */
export async function readYieldModel(chain: Chain): Promise<YieldModel | undefined> {
  const { api, has, here, memo, statics } = chain;
  if (!has.rewards) return undefined;
  const unit = statics.constants.Rewards.TokenUnit;
  if (!has.rewardDetails) {
    const apy = await api.apis.RewardsApi.apy(here);
    return apy ? { intercept: apy, slope: 0n, floor: 0n, multiplier: 1n, unit } : undefined;
  }
  const model = await memo.get('yield', ['Rewards'], () => api.apis.RewardsApi.yield_model(here));
  return model && { ...model, multiplier: BigInt(model.multiplier), unit };
}

/** The pot of each of the last `count` weeks that is settled, oldest first. */
export async function readPots(
  chain: Chain,
  count: number,
): Promise<[week: number, pot: bigint][]> {
  const { api, escrow, has, here, memo } = chain;
  if (!has.rewardDetails) return [];
  const first = Math.max(weeksOn(escrow, -count), 0);
  const weeks = await memo.get(`pots ${first} ${count}`, ['Rewards'], () =>
    api.apis.RewardsApi.weeks(BigInt(first), count, here),
  );
  const settled = weeks.filter(([, { status }]) => status.type === 'Settled');
  return settled.map(([week, { pot }]) => [Number(week), pot]);
}

export type Payout = 'claim' | 'compound';

/** For each of some of an owner's locks, the calls that claim or compound all that it is owed. */
export async function readRewardClaims(
  chain: Chain,
  payout: Payout,
  owner: string,
  ids: readonly number[],
): Promise<Call[][]> {
  const { api, has, here } = chain;
  if (!has.rewards) return [];
  const [all, unclaimed] = await Promise.all([
    readLocks(chain, owner),
    readUnclaimed(chain, owner),
  ]);
  const wanted = new Set(ids);
  const locks = all.filter(({ id }) => wanted.has(id));
  const pages = chunks(has.claimCounts ? locks : [], LOCKS_A_QUERY).map((page) =>
    api.apis.RewardsApi.claims_needed(
      page.map(({ id }) => BigInt(id)),
      here,
    ),
  );
  const counts = new Map((await Promise.all(pages)).flat());

  const groups = locks.map(async (lock) => {
    const weeks = unclaimed.get(lock.id)?.weeks ?? 0;
    // A claim for fewer weeks declares less weight, so that more of them fit in a transaction.
    const steps = has.claimCounts
      ? range(counts.get(BigInt(lock.id)) ?? 0).map(() => Math.min(weeks || 1, CLAIM_WEEKS))
      : claimSteps(weeks, (await readPoints(chain, lock)).length);
    return steps.map((max_weeks) => call('Rewards', payout, { lock: BigInt(lock.id), max_weeks }));
  });
  return (await Promise.all(groups)).filter((calls) => calls.length > 0);
}
