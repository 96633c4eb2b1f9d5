/** Voting in referenda, for oneself and as a delegate. */

import type { ApiPromise } from '@polkadot/api';
import { big, send, unwrap } from './chain.js';
import type { Account, Integer, Receipt, State } from './chain.js';
import { checkedCalls } from './checked.js';

export type Vote = 'Aye' | 'Nay' | 'Abstain';

/** The power cast in a poll, and all that there was at its snapshot. */
export interface Tally<Amount = bigint> {
  ayes: Amount;
  nays: Amount;
  abstentions: Amount;
  total: Amount;
}

/** Votes with a lock. If it is delegated, this takes its power from the delegate's vote. */
export async function vote(
  api: ApiPromise,
  owner: Account,
  poll: number,
  lock: number,
  side: Vote,
): Promise<Receipt> {
  return send(api, owner, checkedCalls(api).escrowVoting.vote(poll, lock, side));
}

/** Votes with all that was delegated to the signer at the poll's snapshot. */
export async function voteAsDelegate(
  api: ApiPromise,
  delegate: Account,
  poll: number,
  side: Vote,
): Promise<Receipt> {
  return send(api, delegate, checkedCalls(api).escrowVoting.voteAsDelegate(poll, side));
}

/** The power delegated to an account at a past or future time. */
export async function delegatedPowerAt(
  state: State,
  account: string,
  time: number,
): Promise<bigint> {
  return big(unwrap(await state.call.votingApi.delegatedPowerAt(account, time)));
}

/** A poll's tally, or `undefined` unless the poll is ongoing. */
export async function tallyOf(state: State, poll: number): Promise<Tally | undefined> {
  const info = (await state.query.referenda.referendumInfoFor(poll)).toPrimitive();
  const tally = (info as { ongoing?: { tally: Tally<Integer> } } | null)?.ongoing?.tally;
  if (!tally) return undefined;
  return {
    ayes: BigInt(tally.ayes),
    nays: BigInt(tally.nays),
    abstentions: BigInt(tally.abstentions),
    total: BigInt(tally.total),
  };
}
