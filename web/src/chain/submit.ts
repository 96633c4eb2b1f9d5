/** Signing and sending an order, and saying what became of it. */

import { decAnyMetadata, unifyMetadata } from '@polkadot-api/substrate-bindings';
import { InvalidTxError, type TxEventsPayload } from 'polkadot-api';
import type { Call } from '../rules/polls';
import { errorPath, explain, messageOf } from '../rules/refusals';
import type { Order } from './calls';
import { ConnectionLost, type Chain } from './chain';
import { quote, toTransaction } from './packing';
import type { Account } from './wallets';

/** For how many blocks a signature is good: time enough to read it on a hardware wallet. */
export const MORTAL_BLOCKS = 128;

export interface Progress {
  step: 'signing' | 'sending';
  /** Which transaction, from 1, of how many. */
  number: number;
  of: number;
}

export interface Receipt {
  /** Settles when the blocks are final, and rejects if that turned out otherwise. */
  final: Promise<unknown>;
}

async function refusal({ client }: Chain, error: unknown, preface: string): Promise<Error> {
  const raw = await client.getMetadata((await client.getFinalizedBlock()).hash);
  const { pallets, lookup } = unifyMetadata(decAnyMetadata(raw));
  const words = explain(error, (pallet, name) => {
    const type = pallets.find((each) => each.name === pallet)?.errors?.type;
    const def = type === undefined ? undefined : lookup[type].def;
    const variants = def?.tag === 'variant' ? def.value : [];
    return variants
      .find((each) => each.name === name)
      ?.docs.join(' ')
      .trim();
  });
  return new Error(`${preface} ${words}`);
}

/** Throws if the transaction failed, or any call in its batch did. */
async function check(chain: Chain, result: TxEventsPayload, { harmless }: Order): Promise<void> {
  if (!result.ok) throw await refusal(chain, result.dispatchError, 'The chain refused.');
  const items = (result.events as Call[]).filter(({ type }) => type === 'Utility');
  const done = items.filter(({ value }) => value.type === 'ItemCompleted').length;
  const errors = items
    .filter(({ value }) => value.type === 'ItemFailed')
    .map(({ value }) => (value.value as { error: unknown }).error);
  const real = errors.filter((error) => errorPath(error).at(-1) !== harmless);
  if (real.length > 0 && done > 0) {
    const preface = `The chain refused ${real.length} of the ${done + real.length} steps, and did the rest.`;
    throw await refusal(chain, real[0], preface);
  }
  if (done === 0 && errors.length > 0)
    throw await refusal(chain, real[0] ?? errors[0], 'The chain refused.');
}

async function sign(chain: Chain, account: Account, call: Call): Promise<Uint8Array> {
  const mortality = { mortal: true, period: MORTAL_BLOCKS } as const;
  try {
    return await Promise.race([
      toTransaction(chain, call).create(account.signer, { mortality }),
      chain.lost,
    ]);
  } catch (cause) {
    const isDeclined = /cancel|reject|declin|denied/i.test(messageOf(cause));
    const why = isDeclined
      ? 'The signature was declined.'
      : `It was not signed. ${messageOf(cause)}`;
    throw new Error(`Nothing was sent. ${why}`, { cause });
  }
}

/** Resolves once the transaction has succeeded in a block. */
function broadcast(chain: Chain, signed: Uint8Array, order: Order): Promise<Receipt> {
  let included: (result: TxEventsPayload) => void;
  const inBlock = new Promise<TxEventsPayload>((resolve) => (included = resolve));
  const watched = new Promise<TxEventsPayload>((resolve, reject) => {
    chain.client.submitAndWatch(signed).subscribe({
      next(event) {
        if (event.type === 'inBestBlock') included(event);
        if (event.type === 'finalized') resolve(event);
      },
      error: reject,
    });
  });
  const ended = Promise.race([chain.lost, watched]).catch(async (cause: unknown) => {
    if (cause instanceof InvalidTxError)
      throw await refusal(chain, cause.error, 'The chain refused.');
    const what =
      cause instanceof ConnectionLost ? cause.message : 'The page lost track of the transaction.';
    throw new Error(
      `${what} The transaction may still go through: look before you send it again.`,
      { cause },
    );
  });
  const final = ended.then((result) => check(chain, result, order));
  // Whoever gets the receipt listens; a failure before then is reported below.
  final.catch(() => {});
  return Promise.race([inBlock, ended])
    .then((result) => check(chain, result, order))
    .then(() => ({ final }));
}

/** Sends an order, one transaction after another. Rejects with an error in plain words. */
export async function submit(
  chain: Chain,
  account: Account,
  order: Order,
  report: (progress: Progress) => void,
): Promise<Receipt> {
  const { calls } = await quote(chain, account.address, order);
  const finals = [];
  for (const [done, call] of calls.entries()) {
    const place = { number: done + 1, of: calls.length };
    try {
      report({ step: 'signing', ...place });
      const signed = await sign(chain, account, call);
      report({ step: 'sending', ...place });
      finals.push((await broadcast(chain, signed, order)).final);
    } catch (cause) {
      if (done === 0) throw cause;
      const before = `${done} of ${calls.length} transactions went through, but not the next.`;
      throw new Error(`${before} ${messageOf(cause)}`, { cause });
    }
  }
  return { final: Promise.all(finals) };
}
