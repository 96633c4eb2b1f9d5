/** Deleting a closed lock without losing what it has earned. */

import { claimSteps } from '../rules/claims';
import { isPayable, type Earning } from '../rules/incentives';
import { call, type Order } from './calls';
import type { Chain } from './chain';
import { earningCalls, readEarnings } from './incentives';
import { readLock, readPoints } from './locks';
import { claimCalls, readUnclaimed } from './rewards';
import { readVoter } from './votes';

export interface Reaping {
  rewards: bigint;
  earnings: Earning[];
  /** The open polls in which the lock can still vote, or change its vote. */
  openPolls: number[];
  order: Order;
}

/** What reaping a lock takes. With `giveUp`, it claims nothing: for tokens that cannot be paid. */
export async function readReaping(
  chain: Chain,
  id: number,
  giveUp: boolean,
): Promise<Reaping | undefined> {
  const lock = await readLock(chain, id);
  if (!lock) return undefined;
  const [unclaimed, allEarnings, voter, points] = await Promise.all([
    readUnclaimed(chain, lock.owner),
    readEarnings(chain, lock.owner),
    readVoter(chain, lock.owner),
    readPoints(chain, lock),
  ]);
  const { amount: rewards = 0n, weeks = 0 } = unclaimed.get(id) ?? {};
  const earnings = allEarnings.filter((earning) => earning.lock === id);
  const own = { lock: BigInt(id) };

  const incentives = giveUp ? [] : earningCalls(earnings.filter(isPayable)).flat();
  // The chain refuses to reap a lock with rewards due, but not one with incentives due. So those
  // must stand or fall with the reaping, which leaves no room for spare claims.
  const isAtomic = incentives.length > 0;
  const claims = claimCalls('claim', lock, claimSteps(weeks, isAtomic ? 0 : points.length));
  const forfeit = weeks > 0 ? [call('Rewards', 'forfeit', own)] : [];
  // Once the lock is gone, nothing lists its votes any more.
  const removals = [...(voter?.spent ?? [])]
    .filter(([, { byLock }]) => byLock.has(id))
    .map(([poll]) => call('EscrowVoting', 'remove_vote', { poll, ...own }));
  const calls = [
    ...incentives,
    ...(giveUp ? forfeit : claims),
    ...removals,
    call('VoteEscrow', 'reap', own),
  ];

  const openPolls = [...(voter?.standings ?? [])].filter(([, { powers }]) => powers.has(id));
  return {
    rewards,
    earnings,
    openPolls: openPolls.map(([poll]) => poll),
    order: { groups: [calls], harmless: isAtomic ? undefined : 'NothingToClaim' },
  };
}
