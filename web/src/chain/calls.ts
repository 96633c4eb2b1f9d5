/** Calls as plain data, checked against the generated types. */

import type { ChainCalls } from '@polkadot-api/descriptors';
import { Enum } from 'polkadot-api';
import type { Plan } from '../rules/model';
import type { Call } from '../rules/polls';

/** All that one press of a button asks for. */
export interface Order {
  /** The calls of a group go in one transaction, however many transactions it takes. */
  groups: Call[][];
  /** If set, each call stands alone, and one that fails with this error had nothing to do. */
  harmless?: string;
  /** The deposit that the form shows by itself: less than 0 if it comes back. */
  deposit?: bigint;
  /** The same for one in the chain's own token, whatever is locked. */
  nativeDeposit?: bigint;
}

export interface Failure {
  /** The chain's first error. */
  error: unknown;
  /** How many steps of a batch were refused, and how many were done all the same. */
  refused: number;
  done: number;
}

/** An order that got into a block, and failed there. */
export class Refused extends Error {
  constructor(
    words: string,
    readonly failure: Failure,
  ) {
    super(words);
  }
}

export function call<P extends keyof ChainCalls, N extends keyof ChainCalls[P] & string>(
  pallet: P,
  name: N,
  args: ChainCalls[P][N],
): Call {
  return { type: pallet, value: { type: name, value: args } };
}

/** Calls that succeed or fail together, as far as they fit in one transaction. */
export function orderOf(...calls: Call[]): Order {
  return { groups: calls.map((call) => [call]) };
}

export const toAddress = (address: string): Enum<{ Id: string }> => Enum('Id', address);

export function createLock(amount: bigint, { type, ...value }: Plan): Call {
  const plan = { type, value } as ChainCalls['VoteEscrow']['create_lock']['plan'];
  return call('VoteEscrow', 'create_lock', { amount, plan });
}
