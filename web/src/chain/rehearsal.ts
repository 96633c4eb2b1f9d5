/** Trying a call on the node, which undoes it. */

import type { Call } from '../rules/polls';
import type { Failure, Order } from './calls';
import type { Chain } from './chain';
import { failureIn, readerOf } from './outcomes';
import { toTransaction } from './packing';

export interface Rehearsal {
  failure?: Failure & { words: string };
  /** How much more is held as deposits afterwards, and how much less can be spent. */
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
    chain.api.apis.VoteEscrowApi.rehearse(who, bytes, credit, chain.here),
    readerOf(chain),
  ]);
  if (!answer.success) {
    const failure = { error: answer.value, words: explain(answer.value), refused: 1, done: 0 };
    return { failure, deposit: 0n, spent: 0n, left: 0n };
  }
  const { before, after, events } = answer.value;
  const failure = failureIn(
    decodeEvents(events).map(({ event }) => event),
    harmless,
  );
  return {
    failure: failure && { ...failure, words: explain(failure.error) },
    deposit: after.deposits - before.deposits,
    spent: before.spendable - after.spendable,
    left: after.spendable,
  };
}
