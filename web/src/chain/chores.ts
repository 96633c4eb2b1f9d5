/** What needs a holder, and the one order that does all of it that can be done. */

import { isReapable } from '../rules/actions';
import { isWithdrawable, type Chore, type Chores } from '../rules/chores';
import { rewardsLapse } from '../rules/claims';
import { isDue } from '../rules/farms';
import { unusedShare } from '../rules/gauges';
import { isPayable } from '../rules/incentives';
import { BILLION, sum } from '../rules/numbers';
import { call, type Order } from './calls';
import type { Chain } from './chain';
import { readDelegates } from './delegation';
import { farmClaims, readNamedLocks, readPositions, unboostedShare } from './farms';
import { readGaugeList, readShares } from './gauges';
import { readEarnings, readIncentiveClaims } from './incentives';
import { readLocks } from './locks';
import { openPollsOf, readReap } from './parting';
import { readPolls } from './polls';
import { readRewardClaims, readUnclaimed } from './rewards';
import { readVoter, removals, type Standing, type Voter } from './votes';

/** The power that goes to no gauge, or to one that was removed. */
async function readIdlePower(chain: Chain, owner: string): Promise<bigint> {
  const gauges = await readGaugeList(chain);
  const active = new Set(gauges.filter(({ removed }) => !removed).map(({ id }) => id));
  if (active.size === 0) return 0n;
  const idle = [...(await readShares(chain, owner))].map(([{ power }, shares]) => {
    const counted = new Map([...shares].filter(([id]) => active.has(id)));
    return (power * unusedShare(counted)) / BILLION;
  });
  return sum(idle);
}

/** The open polls in which some of the account's power has no vote, and no delegate to cast it. */
async function readUnvoted(
  chain: Chain,
  owner: string,
  voter?: Voter,
): Promise<Pick<Chores, 'polls' | 'delegatePolls'>> {
  if (!voter?.standings.size || !chain.has.delegation) return { polls: [], delegatePolls: [] };
  const [{ open }, delegates] = await Promise.all([readPolls(chain), readDelegates(chain, owner)]);
  const where = (isUnvoted: (standing: Standing) => boolean): number[] =>
    open.flatMap(({ index, stale }) => {
      const standing = voter.standings.get(index);
      return standing && !stale && isUnvoted(standing) ? [index] : [];
    });
  return {
    polls: where(({ powers, byLock }) =>
      [...powers.keys()].some((id) => !byLock.has(id) && !delegates.has(id)),
    ),
    delegatePolls: where(({ delegated, asDelegate }) => delegated > 0n && !asDelegate),
  };
}

export async function readChores(chain: Chain, owner: string): Promise<Chores> {
  const { escrow, has } = chain;
  const [locks, unclaimed, earnings, voter, idlePower, positions, named] = await Promise.all([
    readLocks(chain, owner),
    readUnclaimed(chain, owner),
    readEarnings(chain, owner),
    readVoter(chain, owner),
    readIdlePower(chain, owner),
    readPositions(chain, owner),
    readNamedLocks(chain, owner),
  ]);
  const farms = positions.filter(isDue);
  const boosters = farms.some(({ amount }) => amount > 0n) ? named.kept : [];
  const earners = new Set([...earnings.map(({ lock }) => lock), ...boosters]);
  const strong = locks.filter(({ power }) => power > 0n);
  return {
    withdrawals: locks.filter((lock) => isWithdrawable(escrow, lock)),
    rewards: locks.flatMap((lock) => {
      const due = unclaimed.get(lock.id);
      const lapses = due && has.rewardDetails ? rewardsLapse(escrow, lock, due) : undefined;
      return due?.amount ? [{ lock: lock.id, amount: due.amount, lapses }] : [];
    }),
    incentives: earnings.filter(isPayable),
    farms,
    // Only those with nothing to lose: the chain itself keeps a lock whose rewards are unpaid.
    reaps: locks.filter(
      (lock) =>
        isReapable(escrow, has, lock, unclaimed.get(lock.id)) &&
        !earners.has(lock.id) &&
        lock.feeDue === 0n &&
        openPollsOf(voter, lock.id).length === 0,
    ),
    spentVotes: [...(voter?.spent ?? [])].flatMap(([poll, votes]) => removals(poll, votes)),
    ...(await readUnvoted(chain, owner, voter)),
    idlePower,
    lacksBoost:
      positions.some(({ staked }) => staked > 0n) &&
      unboostedShare(chain) < BILLION &&
      strong.length > 0 &&
      !strong.some(({ id }) => id === named.nextWeek),
  };
}

/** Each call stands alone, so that an asset which cannot be paid holds nothing else up. */
export async function readChoreOrder(
  chain: Chain,
  owner: string,
  chosen: Partial<Pick<Chores, Chore>>,
): Promise<Order> {
  const { withdrawals = [], rewards = [], incentives = [], spentVotes = [], reaps = [] } = chosen;
  const claimants = [...rewards.map(({ lock }) => lock), ...reaps.map(({ id }) => id)];
  const [rewardClaims, incentiveClaims, reapings] = await Promise.all([
    readRewardClaims(chain, 'claim', owner, claimants),
    readIncentiveClaims(chain, incentives),
    Promise.all(reaps.map(({ id }) => readReap(chain, id, owner))),
  ]);
  const groups = [
    ...withdrawals.map(({ id }) => [call('VoteEscrow', 'withdraw', { lock: BigInt(id) })]),
    ...rewardClaims,
    ...incentiveClaims,
    ...(chosen.farms ?? []).map((position) => farmClaims(owner, position)),
    ...spentVotes.map((removal) => [removal]),
    ...reapings.map((reap) => [reap]),
  ];
  return { groups, harmless: 'NothingToClaim' };
}
