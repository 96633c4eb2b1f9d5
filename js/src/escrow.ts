/** Locks and their power, with types for what `api.call.voteEscrowApi` answers. */

import type { ApiPromise } from '@polkadot/api';
import { big, eventOf, send, unwrap } from './chain.js';
import type { Account, Integer, Receipt, State } from './chain.js';
import { checkedCalls } from './checked.js';
import { formatDate } from './units.js';

/** How a new lock's power is to run. */
export type Plan =
  { Decaying: { weeks: number } } | { Permanent: { weeks: number } } | { Curve: { id: number } };

/** Where a lock stands. */
export type Terms =
  | { decaying: { end: number } }
  | { permanent: { weeks: number; commitment: number } }
  | { curve: { id: number; start: number } }
  | { queued: { id: number; until: number } }
  | { closed: { at: number } };

export interface Lock<Amount = bigint> {
  id: number;
  owner: string;
  amount: Amount;
  terms: Terms;
  power: Amount;
  /** `null` if the lock needs `startUnlock` first, or is closed. */
  withdrawableAt: number | null;
  created: number;
  deposit: Amount;
  /** The part of a closed lock's exit fee that is still on hold. */
  feeDue: Amount;
}

/** Locks `amount` of the owner's tokens. The receipt carries the new lock's id. */
export async function createLock(
  api: ApiPromise,
  owner: Account,
  amount: bigint,
  plan: Plan,
): Promise<Receipt & { lock: number }> {
  const receipt = await send(api, owner, checkedCalls(api).voteEscrow.createLock(amount, plan));
  return { ...receipt, lock: eventOf<{ lock: number }>(receipt, 'voteEscrow.LockCreated').lock };
}

/** A lock, or `undefined` if there never was one or it has been reaped. */
export async function lockOf(state: State, id: number): Promise<Lock | undefined> {
  const lock = (await state.call.voteEscrowApi.lock(id)).toPrimitive() as Lock<Integer> | null;
  if (!lock) return undefined;
  const { amount, power, deposit, feeDue } = lock;
  return {
    ...lock,
    amount: BigInt(amount),
    power: BigInt(power),
    deposit: BigInt(deposit),
    feeDue: BigInt(feeDue),
  };
}

/** A lock's power at a past or future time. */
export async function powerAt(state: State, lock: number, time: number): Promise<bigint> {
  return big(unwrap(await state.call.voteEscrowApi.powerAt(lock, time)));
}

/** The power of all locks at a past or future time. */
export async function totalPowerAt(state: State, time: number): Promise<bigint> {
  return big(unwrap(await state.call.voteEscrowApi.totalPowerAt(time)));
}

/** What leaving a lock now would cost. Throws a `Refusal` if it cannot be left for a fee. */
export async function exitFee(state: State, lock: number): Promise<bigint> {
  return big(unwrap(await state.call.voteEscrowApi.exitFee(lock)));
}

/** A lock's terms in words. */
export function describeTerms(terms: Terms): string {
  const day = (time: number): string => formatDate(time).slice(0, 10);
  if ('decaying' in terms) return `decaying to ${day(terms.decaying.end)}`;
  if ('permanent' in terms) return `permanent at ${terms.permanent.weeks} weeks`;
  if ('curve' in terms) return `on curve ${terms.curve.id}`;
  if ('queued' in terms) return `queued until ${day(terms.queued.until)}`;
  return `closed on ${day(terms.closed.at)}`;
}
