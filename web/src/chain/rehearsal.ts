/** Trying a call on the node, which undoes it. */

import type { Asset } from '../rules/model';
import { sum } from '../rules/numbers';
import type { Call } from '../rules/polls';
import type { Failure, Order } from './calls';
import type { Chain } from './chain';
import { holdsIn, type Hold } from './holds';
import { failureIn, readerOf } from './outcomes';
import { toTransaction } from './packing';

export interface Rehearsal {
  failure?: Failure & { words: string };
  /** How much more of the chain's own token is held as deposits, if that is not the locked one. */
  nativeDeposit: bigint;
  /** Of the locked token: how much more is held as deposits, and how much less can be spent. */
  deposit: bigint;
  spent: bigint;
  /** What can be spent afterwards, any credit included. */
  left: bigint;
}

/** Runs `call` as `who`, with no fee, and with `credit` more tokens than they have. */
export async function rehearse(
  chain: Chain,
  who: string,
  call: Call,
  { harmless, credit = 0n }: Pick<Order, 'harmless'> & { credit?: bigint } = {},
): Promise<Rehearsal> {
  const bytes = await toTransaction(chain, call).getEncodedData();
  const [answer, { decodeEvents, explain }] = await Promise.all([
    // Each runtime has errors of its own.
    chain.loose.apis.VoteEscrowApi.rehearse(who, bytes, credit, chain.here),
    readerOf(chain),
  ]);
  if (!answer.success) {
    const failure = { error: answer.value, words: explain(answer.value), refused: 1, done: 0 };
    return { failure, nativeDeposit: 0n, deposit: 0n, spent: 0n, left: 0n };
  }
  const { before, after } = answer.value;
  const events = decodeEvents(answer.value.events).map(({ event }) => event);
  const [failure, holds] = [failureIn(events, harmless), holdsIn(chain, events, who)];
  const held = (purpose: Hold['purpose'], { key }: Asset): bigint =>
    sum(
      holds.map((hold) => (hold.purpose === purpose && hold.token?.key === key ? hold.amount : 0n)),
    );
  return {
    failure: failure && { ...failure, words: explain(failure.error) },
    nativeDeposit: chain.token.pallet ? held('deposit', chain.native) : 0n,
    // The chain counts a stake among the deposits.
    deposit: after.deposits - before.deposits - held('Staked', chain.token),
    spent: before.spendable - after.spendable,
    left: after.spendable,
  };
}
