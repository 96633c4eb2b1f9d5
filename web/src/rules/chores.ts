/** What needs a holder. */

import { stateOf } from './actions';
import { curveOf } from './exit';
import type { Position } from './farms';
import type { Earning } from './incentives';
import type { Escrow, Lock } from './model';
import type { Call } from './polls';
import { isRestricted, proxyMay } from './proxies';

export interface Chores {
  /** Locks that have ended. */
  withdrawals: Lock[];
  rewards: { lock: number; amount: bigint; lapses?: number }[];
  incentives: Earning[];
  farms: Position[];
  /** The calls that refund the deposits of votes in ended polls. */
  spentVotes: Call[];
  /** Closed locks that can be deleted with nothing lost. */
  reaps: Lock[];
  /** The open polls that the holder has yet to vote in: with their locks, and as a delegate. */
  polls: number[];
  delegatePolls: number[];
  /** The power that no gauge gets. */
  idlePower: bigint;
  /** Whether a stake will have no boost next week, though a lock could give it one. */
  lacksBoost: boolean;
}

/** Those that take a signature, and no decision. */
export type Chore = Exclude<keyof Chores, 'polls' | 'delegatePolls' | 'idlePower' | 'lacksBoost'>;

/** A lock on a curve may be free to leave too, but would lose the power that it has gained. */
export function isWithdrawable(escrow: Escrow, { terms }: Lock): boolean {
  return ['expired', 'released'].includes(stateOf(escrow, terms));
}

/** The chores that are open to a signer, who may be a proxy of this type. */
export function choresFor(escrow: Escrow, chores: Chores, proxy?: string): Chores {
  const open = <T>(call: string, items: T[]): T[] => (proxyMay(proxy, call) ? items : []);
  const isFree = (lock: Lock): boolean =>
    !isRestricted(proxy) || !curveOf(escrow, lock.terms)?.exitFee;
  return {
    withdrawals: open('VoteEscrow.withdraw', chores.withdrawals.filter(isFree)),
    rewards: open('Rewards.claim', chores.rewards),
    incentives: open('Incentives.claim', chores.incentives),
    farms: open('Farms.claim', chores.farms),
    spentVotes: open('EscrowVoting.remove_vote', chores.spentVotes),
    reaps: open('VoteEscrow.reap', chores.reaps),
    polls: open('EscrowVoting.vote', chores.polls),
    delegatePolls: open('EscrowVoting.vote_as_delegate', chores.delegatePolls),
    idlePower: proxyMay(proxy, 'Gauges.vote') ? chores.idlePower : 0n,
    lacksBoost: proxyMay(proxy, 'Farms.set_boost') && chores.lacksBoost,
  };
}

/** The chosen chores. A lock is reaped only with its rewards claimed, and its votes refunded. */
export function chosenChores(
  chores: Chores,
  skipped: readonly Chore[],
): Partial<Pick<Chores, Chore>> {
  const pick = <C extends Chore>(chore: C): Chores[C] | undefined =>
    skipped.includes(chore) ? undefined : chores[chore];
  const waiting = new Set([
    ...(pick('rewards') ? [] : chores.rewards.map(({ lock }) => lock)),
    ...(pick('spentVotes') ? [] : chores.spentVotes).map(({ value }) =>
      Number((value.value as { lock?: bigint }).lock),
    ),
  ]);
  return {
    withdrawals: pick('withdrawals'),
    rewards: pick('rewards'),
    incentives: pick('incentives'),
    farms: pick('farms'),
    spentVotes: pick('spentVotes'),
    reaps: pick('reaps')?.filter(({ id }) => !waiting.has(id)),
  };
}
