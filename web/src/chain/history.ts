/** Reading an account's past from the chain's present state. */

import { changesOf, type Change, type Income } from '../rules/history';
import type { Lock } from '../rules/model';
import { range } from '../rules/numbers';
import { weekOf, weeksOn } from '../rules/time';
import { PAGE, type Chain } from './chain';
import { readCampaigns } from './incentives';
import { readLocks, readPoints } from './locks';
import { lockTopic } from './memo';
import { offers } from './runtime';

/** Whether the chain tells what a lock earned week by week. */
export function tellsIncome({ statics }: Chain): Record<'rewards' | 'incentives', boolean> {
  const { RewardsApi, IncentivesApi } = statics.compat.apis;
  return { rewards: offers(RewardsApi.earnings), incentives: offers(IncentivesApi.earnings) };
}

/** Every change that the chain has kept of an owner's locks, newest first. */
export async function readChanges(chain: Chain, owner: string): Promise<Change[]> {
  const locks = await readLocks(chain, owner);
  const each = locks.map(async (lock) => changesOf(lock, await readPoints(chain, lock)));
  return (await Promise.all(each)).flat().sort((a, b) => b.time - a.time || b.lock - a.lock);
}

type Earned = { week: bigint; amount: bigint; is_due: boolean };

function toIncomes(weeks: Earned[], source: Omit<Income, 'week' | 'amount' | 'isDue'>): Income[] {
  return weeks
    .filter(({ amount }) => amount > 0n)
    .map(({ week, amount, is_due: isDue }) => ({ ...source, week: Number(week), amount, isDue }));
}

const livedUntil = ({ terms }: Lock): number => (terms.type === 'Closed' ? terms.at : Infinity);

export async function readRewardIncomes(chain: Chain, owner: string): Promise<Income[]> {
  const { api, escrow, here, memo, rewardToken: asset } = chain;
  if (!tellsIncome(chain).rewards) return [];
  const locks = await readLocks(chain, owner);
  const pages = locks.flatMap((lock) => {
    const first = Math.max(weekOf(escrow, lock.created), weeksOn(escrow, -escrow.historyWeeks));
    const count = Math.ceil((Math.min(livedUntil(lock) + 1, weekOf(escrow)) - first) / escrow.week);
    return range(Math.ceil(Math.max(count, 0) / PAGE)).map(async (page) => {
      const from = BigInt(first + page * PAGE * escrow.week);
      const weeks = Math.min(count - page * PAGE, PAGE);
      const key = `rewards of ${lock.id} ${from} ${weeks}`;
      const found = await memo.get(key, ['Rewards', lockTopic(lock.id)], () =>
        api.apis.RewardsApi.earnings(BigInt(lock.id), from, weeks, here),
      );
      return toIncomes(found, { lock: lock.id, asset });
    });
  });
  return (await Promise.all(pages)).flat();
}

export async function readIncentiveIncomes(chain: Chain, owner: string): Promise<Income[]> {
  const { api, escrow, here, memo } = chain;
  if (!tellsIncome(chain).incentives) return [];
  const [locks, campaigns] = await Promise.all([readLocks(chain, owner), readCampaigns(chain)]);
  const paying = campaigns.filter(
    ({ start, claimsEnd }) => start < weekOf(escrow) && escrow.now < claimsEnd,
  );
  const pairs = paying.flatMap(({ id, gauge, asset, start, end }) =>
    locks
      .filter((lock) => lock.created < end && livedUntil(lock) >= start)
      .map(async ({ id: lock }) => {
        const key = `incentives of ${lock} ${id} ${weekOf(escrow)}`;
        const found = await memo.get(key, [lockTopic(lock)], () =>
          api.apis.IncentivesApi.earnings(id, BigInt(lock), here),
        );
        return toIncomes(found, { lock, asset, campaign: { id, gauge } });
      }),
  );
  return (await Promise.all(pairs)).flat();
}
